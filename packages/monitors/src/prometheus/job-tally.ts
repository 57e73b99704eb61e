import type { JobHealth, RunInfo, RunResult } from '@solocron/core';
import { noCounts } from '@solocron/core/internal';
import { lagOf } from '../lag.ts';
import { boundsOf, Distribution } from './distribution.ts';

const LAG_BOUNDS = boundsOf('5ms 10ms 25ms 50ms 100ms 250ms 500ms 1s 5s 30s 5m');
const DURATION_BOUNDS = boundsOf('10ms 50ms 100ms 500ms 1s 5s 15s 1m 5m 15m 1h');

/** One job's figures. */
export class JobTally {
  readonly runs: Record<RunResult['status'], number> = noCounts();
  readonly lag: Distribution = new Distribution(LAG_BOUNDS);
  readonly duration: Distribution = new Distribution(DURATION_BOUNDS);
  retries = 0;
  /** Milliseconds for which it blocked the event loop. */
  blocked = 0;
  /** The latest that this replica has seen, or read from the store. */
  lastSuccess: number | undefined;
  /** Absent unless the backends answered at the last scrape. */
  health: JobHealth | undefined;

  started(run: RunInfo & { readonly startedAt: number }): void {
    // A retry is late on purpose.
    if (run.attempt === 1) this.lag.observe(lagOf(run));
  }

  attempted({ status, startedAt, endedAt }: RunResult): void {
    if (status === 'success') this.succeeded(endedAt);
    // A lost run ends when it is noticed, which says nothing about its task.
    if (startedAt !== undefined && status !== 'lost') this.duration.observe(endedAt - startedAt);
  }

  succeeded(at: number): void {
    this.lastSuccess = Math.max(at, this.lastSuccess ?? at);
  }
}
