import type { RunRecord } from '../model/run-record.ts';
import type { Monitor } from '../ports/monitor.ts';
import type { Clock } from '../time/clock.ts';
import { SolocronError, show } from '../util/errors.ts';

export interface ResultHost {
  readonly clock: Clock;
  find(id: string): Promise<RunRecord | undefined>;
  listen(monitor: Monitor): () => void;
  /** Whether the locker has lost data since it took the run. */
  lostData(): Promise<boolean>;
}

const FIRST_POLL_MS = 100;
const LAST_POLL_MS = 500;
const MAX_UNKNOWN = 3;
/** After a loss of data, a replica that knew of the run has about three seconds to report it. */
const MAX_UNKNOWN_AFTER_LOSS = 15;

/** Waits for a run to end: through outages, but not for a run of which nothing is known. */
export async function awaitResult(
  host: ResultHost,
  id: string,
  signal: AbortSignal | undefined,
): Promise<RunRecord> {
  let wake = (): void => {};
  const interrupt = (): void => wake();
  const stopListening = host.listen({
    onEvent: (event) => (event.type === 'run.ended' && event.run.id === id ? wake() : undefined),
  });
  signal?.addEventListener('abort', interrupt);
  let lostData = false;
  try {
    for (let polls = 0, unknown = 0; unknown < (lostData ? MAX_UNKNOWN_AFTER_LOSS : MAX_UNKNOWN); polls++) {
      signal?.throwIfAborted();
      const woken = new Promise<void>((resolve) => {
        wake = resolve;
      });
      const run = await host.find(id).catch(unlessAway);
      if (run?.endedAt !== undefined && !run.retried) return run;
      unknown = run === undefined || run?.retried ? unknown + 1 : 0;
      if (unknown === MAX_UNKNOWN) lostData ||= await host.lostData().catch(() => false);
      const cancel = host.clock.setTimer(Math.min(FIRST_POLL_MS + 20 * polls, LAST_POLL_MS), interrupt);
      await woken;
      cancel();
    }
  } finally {
    stopListening();
    signal?.removeEventListener('abort', interrupt);
  }
  const problem = lostData
    ? 'is not known any more, since the locker has lost data: it may or may not have run'
    : 'is over, but the store has no record of it: do the replicas share one?';
  throw new SolocronError('UNKNOWN_RUN', `run ${show(id)} ${problem}`);
}

function unlessAway(error: unknown): null {
  if (error instanceof SolocronError && error.code === 'BACKEND_UNAVAILABLE') return null;
  throw error;
}
