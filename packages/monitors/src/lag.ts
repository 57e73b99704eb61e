import type { RunInfo } from '@solocron/core';

/** Milliseconds by which a run started late. The delay that its jitter asks for is not lateness. */
export function lagOf({
  startedAt,
  scheduledAt,
  jitter = 0,
}: RunInfo & { readonly startedAt: number }): number {
  return startedAt - scheduledAt - jitter;
}
