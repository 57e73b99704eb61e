import type { SavedJob } from '../jobs/definition.ts';
import type { JobRef, OptionsFor, Task, TriggeredRun } from '../jobs/run.ts';
import type { JobSelector } from '../jobs/selector.ts';
import type { RunRecord } from '../model/run-record.ts';
import type { TraceContext } from '../ports/monitor.ts';
import type { Emitter } from '../telemetry/emitter.ts';
import type { Tracer } from '../telemetry/tracer.ts';
import type { Clock } from '../time/clock.ts';
import type { Client } from './client.ts';
import { type FleetInfo, fleetInfo, type JobInfo, listJobs } from './overview.ts';
import { type PauseOptions, pause, resume } from './pause.ts';
import { repair } from './repair.ts';
import { awaitResult, type ResultHost } from './result.ts';
import { findRun, listRuns, type RunsOptions } from './runs.ts';
import { save, unsave } from './saved.ts';
import { type BackfillOptions, backfill, cancel, trigger } from './trigger.ts';

export interface ControlHost {
  /** Makes a call with the client of the started replica, or with one that lasts for as long as calls are under way. */
  withClient<T>(call: (client: Client) => Promise<T>): Promise<T>;
  /** This replica's name, while it leads. */
  leader(): string | undefined;
  readonly emitter: Emitter;
  readonly clock: Clock;
  readonly tracer: Tracer | undefined;
}

type ParamsOf<T> =
  T extends Task<infer Params, never> ? ([Params] extends [never] ? unknown : Params) : never;
/** A saved job's params may be left out only if its task can do without. */
type Saving<Name extends string, Params> = SavedJob<Name, Params> &
  (undefined extends Params ? unknown : { readonly params: Params });

/** Types only. `save` reads the tasks from here, so that a scheduler with tasks still passes for a `Scheduler`. */
declare const TASKS: unique symbol;

/** The calls that act on the whole fleet. They work on a stopped scheduler too, which then runs nothing itself. */
export class Control<Known> {
  declare readonly [TASKS]?: Known;
  readonly #host: ControlHost;

  /** @internal */
  constructor(host: ControlHost) {
    this.#host = host;
  }

  /**
   * Asks for a run now, also of a paused job. The job's `overlap` applies. Give what `add` returned to have `params` typed.
   *
   * @example
   * const run = await scheduler.trigger('invoices', { params: { month: '2027-01' } });
   * const { status } = await run.result();
   */
  async trigger<Params = unknown>(
    job: JobRef<Params>,
    options: OptionsFor<Params> = {},
  ): Promise<TriggeredRun> {
    const { withClient, emitter, clock, tracer } = this.#host;
    const name = typeof job === 'object' && job !== null ? job.name : job;
    const request = (trace?: TraceContext) => withClient((client) => trigger(client, name, options, trace));
    const { era, ...run } = await (tracer ? tracer.handOver(request) : request());
    const hostOf = ({ coordinators }: Client): ResultHost => ({
      clock,
      find: (id) => this.run(id),
      listen: (monitor) => emitter.add(monitor),
      lostData: async () => (await coordinators.forName(name).membership.freshView()).locker.era !== era,
    });
    return {
      ...run,
      result: ({ signal } = {}) => withClient((client) => awaitResult(hostOf(client), run.id, signal)),
    };
  }

  /**
   * Runs a job for each of its past instants in a range, in order, one after another. Gives an id for `cancel`.
   *
   * @example
   * await scheduler.backfill('invoices', { from: '2027-01-01T00:00Z', to: '2027-01-31T23:59Z' });
   */
  backfill(job: string, options: BackfillOptions): Promise<string> {
    return this.#host.withClient((client) => backfill(client, job, options));
  }

  /**
   * Aborts a run on whichever replica has it, or takes it out of its job's queue. Tells whether there was such a run.
   *
   * @example
   * await scheduler.cancel(run.id);
   */
  cancel(runId: string): Promise<boolean> {
    return this.#host.withClient((client) => cancel(client.coordinators, runId));
  }

  /**
   * Stops the scheduled runs of jobs, and gives their names. Runs that are going on finish.
   *
   * @example
   * await scheduler.pause({ tag: 'billing' }, { until: '2027-01-04T06:00Z' });
   */
  pause(jobs: JobSelector, options: PauseOptions = {}): Promise<string[]> {
    return this.#host.withClient((client) => pause(client, jobs, options));
  }

  /**
   * Gives the names of the jobs that were paused. They go on from now, with nothing to catch up.
   *
   * @example
   * await scheduler.resume('invoices');
   */
  resume(jobs: JobSelector): Promise<string[]> {
    return this.#host.withClient((client) => resume(client, jobs));
  }

  /**
   * Stores a job for every replica that has its task, present or future, in place of any saved under its name.
   *
   * @example
   * await scheduler.save({ name: `remind:${id}`, schedule: after('2h'), task: 'remind', params: { id } });
   */
  save<Own, Name extends keyof Own & string>(
    this: Control<Own>,
    job: Saving<Name, NoInfer<ParamsOf<Own[Name]>>>,
  ): Promise<void> {
    return this.#host.withClient((client) => save(client, job));
  }

  /**
   * Deletes saved jobs, and gives their names.
   *
   * @example
   * await scheduler.unsave(`remind:${id}`);
   */
  unsave(jobs: JobSelector): Promise<string[]> {
    return this.#host.withClient((client) => unsave(client, jobs));
  }

  /**
   * Makes a job usable again whose stored data is damaged, as its `problem` says. What can still be read is kept, and
   * runs that may have started are reported as missed. Tells whether anything was damaged.
   *
   * @example
   * for (const job of await scheduler.jobs()) if (job.problem) await scheduler.repair(job.name);
   */
  repair(job: string): Promise<boolean> {
    return this.#host.withClient((client) => repair(client, job));
  }

  /**
   * The fleet's jobs, by name.
   *
   * @example
   * const failing = (await scheduler.jobs()).filter((job) => job.lastRun?.status === 'failure');
   */
  jobs(selector: JobSelector = { match: '*' }): Promise<JobInfo[]> {
    return this.#host.withClient((client) => listJobs(client, selector));
  }

  /**
   * A job's attempts, newest first, starting with those that wait or go on. Without a name: the ended ones of
   * all jobs, less their logs.
   *
   * @example
   * const [latest] = await scheduler.runs('invoices', { limit: 1 });
   */
  runs(job?: string, options: RunsOptions = {}): Promise<RunRecord[]> {
    return this.#host.withClient((client) => listRuns(client, job, options));
  }

  /**
   * The latest attempt at a run, with its log, for as long as the history keeps it.
   *
   * @example
   * const progress = (await scheduler.run(id))?.progress;
   */
  run(id: string): Promise<RunRecord | undefined> {
    return this.#host.withClient((client) => findRun(client, id));
  }

  /**
   * The live replicas, the leader, and the totals of all runs.
   *
   * @example
   * const { replicas, leader } = await scheduler.fleet();
   */
  fleet(): Promise<FleetInfo> {
    return this.#host.withClient((client) => fleetInfo(client, this.#host.leader));
  }
}
