import type { Backend, RunInfo, RunResult, SchedulerEvent, SpanIds } from '../model/events.ts';

/** A replica's state at this moment. */
export interface SchedulerStatus {
  readonly state: 'stopped' | 'starting' | 'running' | 'stopping';
  /** Running, and the last call to the locker, the elector and the dispatcher was answered. */
  readonly ready: boolean;
  /** Whether this replica leads. `undefined` without an elector. */
  readonly leader: boolean | undefined;
  /** Runs executing on this replica. */
  readonly active: number;
  /** Runs that this replica has claimed, and that wait for its `concurrency`, their `group` or an executor. */
  readonly waiting: number;
  /** Milliseconds that this host's clock is ahead of the fleet's. */
  readonly clockOffset: number;
}

/** How a job is doing over the whole fleet. Times are Unix milliseconds. */
export interface JobHealth {
  readonly lastSuccessAt: number | undefined;
  /** The job's second instant after its last success, pause or change of schedule, if it has one. */
  readonly successDeadline: number | undefined;
  /** Runs in its queue that no replica holds: behind another run, in a backlog, or before a retry. */
  readonly inLine: number;
  /** What a backend holds of it cannot be read, so it does not run until `repair` is called. */
  readonly damaged?: boolean | undefined;
}

/** Hears how long a call to a backend took. */
export type CallListener = (backend: Backend, operation: string, ms: number) => void;

/** The scheduler that an event comes from: the same object every time, for figures that are read on demand. */
export interface MonitorSource {
  readonly namespace: string;
  readonly replica: string;
  status(): SchedulerStatus;
  /** The next instant of each job that has one, in Unix milliseconds. */
  upcoming(): Iterable<readonly [job: string, at: number]>;
  isPaused(job: string): boolean;
  /** Asks the store and the locker. Rejects if either fails, or the scheduler is stopped. */
  health(jobs: readonly string[]): Promise<JobHealth[]>;
  /** Times each call that a backend answers, until the scheduler stops. Call it on `scheduler.started`. */
  timeCalls(listener: CallListener): void;
}

/** A trace's context as headers, such as `traceparent`. */
export type TraceContext = Readonly<Record<string, string>>;

/** An attempt that is about to begin on this replica. */
export interface Attempt {
  readonly run: RunInfo;
  /** What `traceContext` gave where the run was triggered. */
  readonly parent: TraceContext | undefined;
  /** Resolves after the attempt's last hook. Without a result if the run was handed back before its task began. */
  readonly ended: Promise<RunResult | undefined>;
}

/** The port for whoever wants to know. What a monitor throws is logged, and never reaches a run. */
export interface Monitor {
  onEvent(event: SchedulerEvent, source: MonitorSource): void;
  /**
   * The attempt's task, hooks and middleware run in the async context from which this calls `enter`, and its logs
   * get the ids. They run all the same if it has not called `enter` by the time it returns.
   *
   * @example
   * wrapAttempt: ({ run }, enter) => storage.run(run.id, () => enter())
   */
  wrapAttempt?(attempt: Attempt, enter: (span?: SpanIds) => void, source: MonitorSource): void;
  /** The caller's trace context, for `run.trace` and for the runs that it triggers. */
  traceContext?(): TraceContext | undefined;
}
