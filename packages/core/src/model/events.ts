/** How a run ended. A `skipped` or `missed` run never started. */
export type RunStatus = 'success' | 'failure' | 'timeout' | 'cancelled' | 'lost' | 'skipped' | 'missed';

/** Why a run was skipped, missed, cancelled or lost. A later release may add reasons. */
export type RunReason =
  /** Skipped: the job's previous run was still going. */
  | 'overlap'
  /** Skipped: too many runs were waiting already. */
  | 'queue-full'
  /** Skipped: the job was paused while the run waited. */
  | 'paused'
  /** Skipped: the replica was at its `concurrency`, and lets no run wait. */
  | 'limit'
  /** Skipped: a `before` hook gave `false`. */
  | 'vetoed'
  /** Missed: no replica could start it in time, and `catchUp` leaves it out. */
  | 'late'
  /** Missed or lost: the locker lost its data, so nobody can tell what became of it. */
  | 'data-lost'
  /** Cancelled or skipped: another run took its place. */
  | 'replaced'
  /** Cancelled: somebody asked for that. */
  | 'requested'
  /** Cancelled: the job was removed while the run waited. */
  | 'removed'
  /** Lost: `stop` reached its timeout. */
  | 'shutdown'
  /** Lost: its replica aborted it, because the locker did not answer for longer than the run's `lease`. */
  | 'disconnected'
  /** Lost: its replica died, or was cut off for longer than its lease. */
  | 'crash'
  /** Lost: it was rerun after each crash, and crashed every time. */
  | 'crash-loop';

export interface SpanIds {
  readonly traceId: string;
  readonly spanId: string;
}

/** One attempt at a run. Times are Unix milliseconds on the fleet's clock. */
export interface RunInfo {
  readonly id: string;
  readonly job: string;
  readonly scheduledAt: number;
  /** Milliseconds by which the job's `jitter` delayed it. It was due at `scheduledAt + jitter`. */
  readonly jitter?: number;
  readonly attempt: number;
  readonly fence: number;
  readonly replica: string;
  /** Absent when the run never started. */
  readonly startedAt?: number;
  /** The attempt's span, if a monitor traces it. */
  readonly span?: SpanIds;
}

/** What became of a run. */
export interface RunResult extends RunInfo {
  readonly status: RunStatus;
  readonly reason?: RunReason;
  readonly error?: Error;
  readonly endedAt: number;
  /** How many runs this stands for: 1, except for a range of missed runs from `scheduledAt` to `through`. */
  readonly count: number;
  readonly through?: number;
}

export type Backend = 'locker' | 'elector' | 'store' | 'dispatcher';

/** Everything that happens. A run's events are emitted on one replica, so sums over the fleet are right. */
export type SchedulerEvent =
  | { readonly type: 'scheduler.started' }
  | { readonly type: 'scheduler.stopped' }
  | { readonly type: 'job.added'; readonly job: string }
  | { readonly type: 'job.removed'; readonly job: string }
  /** On every replica that has the job. */
  | { readonly type: 'job.paused'; readonly job: string }
  | { readonly type: 'job.resumed'; readonly job: string }
  | { readonly type: 'run.started'; readonly run: RunInfo & { readonly startedAt: number } }
  /** An attempt has taken longer than its job's `slowAfter`, and goes on. */
  | { readonly type: 'run.slow'; readonly run: RunInfo }
  /** An attempt failed or was lost, and another one follows. */
  | { readonly type: 'run.retrying'; readonly run: RunResult }
  /** Once per run, whether it started or not. */
  | { readonly type: 'run.ended'; readonly run: RunResult }
  /** A schedule threw, or answered with a time that is not later. Its job has no next run. */
  | { readonly type: 'schedule.failed'; readonly job: string; readonly error: Error }
  /** What a backend holds of a job cannot be read. It does not run until `repair` is called. On every replica that finds it. */
  | { readonly type: 'job.damaged'; readonly job: string; readonly error: Error }
  /** The event loop stood still for `ms` during a run. `jobs` has its job, or several if it cannot be told which. */
  | { readonly type: 'loop.blocked'; readonly ms: number; readonly jobs: readonly string[] }
  | { readonly type: 'leader.changed'; readonly leader: boolean; readonly term: number }
  /** This replica could not renew its lease in time, and has aborted this many runs. Those with a longer lease follow later. */
  | { readonly type: 'lease.lost'; readonly runs: number }
  /** This host's clock is `offset` milliseconds ahead of the fleet's; negative when behind. */
  | { readonly type: 'clock.skewed'; readonly offset: number }
  /** The locker has forgotten claims that it had granted. */
  | { readonly type: 'data.lost' }
  /** A call failed. Losing a claim to another replica is not a failure. */
  | {
      readonly type: 'backend.failed';
      readonly backend: Backend;
      readonly operation: string;
      readonly error: Error;
    }
  | { readonly type: 'backend.recovered'; readonly backend: Backend };

const TYPES: Record<SchedulerEvent['type'], true> = {
  'run.ended': true,
  'run.started': true,
  'run.slow': true,
  'run.retrying': true,
  'job.added': true,
  'job.removed': true,
  'job.paused': true,
  'job.resumed': true,
  'job.damaged': true,
  'schedule.failed': true,
  'loop.blocked': true,
  'scheduler.started': true,
  'scheduler.stopped': true,
  'leader.changed': true,
  'lease.lost': true,
  'clock.skewed': true,
  'data.lost': true,
  'backend.failed': true,
  'backend.recovered': true,
};

export const EVENT_TYPES = Object.keys(TYPES) as [SchedulerEvent['type'], ...Array<SchedulerEvent['type']>];
