import type { RunResult } from '../model/events.ts';
import type { Locker } from '../ports/locker.ts';
import type { Schedule } from '../schedules/schedule.ts';
import type { Duration } from '../time/duration.ts';
import type { Run, Task } from './run.ts';

/** The options of a job that are plain data. A saved job has them too, and `defaults` sets them for all jobs. */
export interface JobOptions {
  /** What a run does that falls due while another of the job goes on, anywhere in the fleet. Default `'skip'`. */
  readonly overlap?: 'skip' | 'queue' | 'replace' | 'allow' | undefined;
  /** Which of the runs that no replica could start in time are run late. Default `'latest'`. */
  readonly catchUp?: 'latest' | 'all' | 'none' | undefined;
  /** Runs older than this are never caught up. Default `'1h'`. */
  readonly catchUpWindow?: Duration | undefined;
  /** What becomes of a run whose replica dies. Default `'record'`: it ends as `lost`. */
  readonly onCrash?: 'record' | 'rerun' | undefined;
  /**
   * How long a run may go on while its replica cannot reach the locker. The other replicas wait as long before they
   * take it for crashed. It is never shorter than the locker's lease, which is the default if the program sets that,
   * and under `onCrash: 'rerun'`. Otherwise the default is the time to the job's next instant, up to `'2m'`.
   */
  readonly lease?: Duration | undefined;
  /** Aborts `run.signal` and ends the attempt as `timeout`. */
  readonly timeout?: Duration | undefined;
  /** An attempt that takes longer emits `run.slow` and calls the `slow` hook. */
  readonly slowAfter?: Duration | undefined;
  /** Tries again after a failure or timeout. A number is `attempts`. */
  readonly retry?: number | RetryOptions | undefined;
  /** Pauses the job when this many runs in a row have failed or timed out. */
  readonly pauseAfterFailures?: number | undefined;
  /** How many scheduled runs the fleet starts in all. */
  readonly maxRuns?: number | undefined;
  /** The schedule's instants count from `startAt` to `stopAt`, both included. Text needs a zone offset. */
  readonly startAt?: Date | string | undefined;
  readonly stopAt?: Date | string | undefined;
  /** Delays each run by up to this long: the same amount on every replica. */
  readonly jitter?: Duration | undefined;
  /** Also runs at start: once for replicas that start within a minute of each other. */
  readonly runOnStart?: boolean | undefined;
  /** Paused until somebody resumes it. */
  readonly paused?: boolean | undefined;
  /** Of all jobs in a group, at most `limit` runs go on in the fleet, and the others wait. A name alone means 1. */
  readonly group?: string | { readonly name: string; readonly limit: number } | undefined;
  readonly tags?: readonly string[] | undefined;
  readonly description?: string | undefined;
  /** The params that a trigger may give. With this, any others are refused. */
  readonly inputs?: readonly JobInput[] | undefined;
}

export interface RetryOptions {
  /** In all, counting the first. */
  readonly attempts: number;
  /** Before the second attempt. Default `'1s'`. */
  readonly delay?: Duration | undefined;
  /** Each delay is this many times the last. Default 2. */
  readonly factor?: number | undefined;
  /** Default `'5m'`, or `delay` if that is longer. */
  readonly maxDelay?: Duration | undefined;
}

export interface JobInput {
  readonly name: string;
  readonly required?: boolean | undefined;
  readonly default?: string | number | boolean | undefined;
  readonly description?: string | undefined;
}

/** Hooks about a run are called for each attempt, on its replica. The others are called on every replica. */
export interface Hooks<Params = unknown, Context = unknown> {
  /** Give `false` to skip the run. If it throws, the attempt fails. */
  before?(run: Run<Params, Context>): unknown;
  success?(run: Run<Params, Context>, value: unknown): unknown;
  /** After a failure or a timeout. */
  error?(run: Run<Params, Context>, error: Error): unknown;
  finally?(run: Run<Params, Context>, result: RunResult): unknown;
  slow?(run: Run<Params, Context>): unknown;
  pause?(job: string): unknown;
  resume?(job: string): unknown;
  /** The locker has stopped answering: once per outage. */
  lockerError?(job: string, error: Error): unknown;
}

/**
 * Wraps a task. The first in a list is the outermost.
 *
 * @example
 * const inTransaction: Middleware = (run, next) => db.transaction(next);
 */
export type Middleware<Params = unknown, Context = unknown> = {
  // A method, like `task` and the hooks, so that jobs with different params fit in one list.
  wrap(run: Run<Params, Context>, next: () => Promise<unknown>): unknown;
}['wrap'];

/**
 * A job, as `add` takes it. It may be an instance of a class: `task` is called as a method.
 *
 * @example
 * scheduler.add({ name: 'invoices', schedule: cron('0 2 * * *'), task: (run) => sendInvoices(run.scheduledAt) });
 */
export interface JobDefinition<Params = unknown, Context = unknown> extends JobOptions {
  /** Replicas that use the same name share the job. Any text of up to 200 characters, on one line. */
  readonly name: string;
  /** Without one, the job runs only when it is triggered. */
  readonly schedule?: Schedule | undefined;
  task(run: Run<Params, Context>): ReturnType<Task>;
  /** `run.params`, under those of a trigger. */
  readonly params?: Params | undefined;
  readonly hooks?: Hooks<NoInfer<Params>, Context> | undefined;
  readonly middleware?: ReadonlyArray<Middleware<NoInfer<Params>, Context>> | undefined;
  /** In place of the scheduler's. `false` runs the job on every replica. */
  readonly locker?: Locker | false | undefined;
}

/** TypeScript lets a method ask for more than it will be given. As a property, `task` cannot. */
export type Sound<Params, Context> = JobDefinition<Params, Context> & {
  readonly task: Task<Params, Context>;
};

/** A job with params of any type. */
export type AnyJob<Context> = Omit<Sound<never, Context>, 'params'> & { readonly params?: unknown };

/**
 * A job as data, which every replica gets from the store.
 *
 * @example
 * await scheduler.save({ name: `remind:${id}`, schedule: after('2h'), task: 'remind', params: { id } });
 */
export interface SavedJob<Name extends string = string, Params = unknown> extends JobOptions {
  readonly name: string;
  readonly schedule?: Schedule | undefined;
  /** One of the `tasks` given to `createScheduler`, on this replica or another. */
  readonly task: Name;
  readonly params?: Params | undefined;
}
