import { Control } from '../client/control.ts';
import type { AnyJob, JobDefinition, Sound } from '../jobs/definition.ts';
import { strayHooks } from '../jobs/hooks.ts';
import { Job } from '../jobs/job.ts';
import { filterOf, type JobSelector } from '../jobs/selector.ts';
import { EVENT_TYPES, type SchedulerEvent } from '../model/events.ts';
import { OptionReader } from '../model/option-reader.ts';
import type { SchedulerStatus } from '../ports/monitor.ts';
import { JobRegistry } from '../registry/job-registry.ts';
import { Emitter } from '../telemetry/emitter.ts';
import { logMonitor } from '../telemetry/log-monitor.ts';
import { Tracer } from '../telemetry/tracer.ts';
import type { Duration } from '../time/duration.ts';
import { SolocronError, show } from '../util/errors.ts';
import { hookMonitor } from './hook-monitor.ts';
import { Lifecycle } from './lifecycle.ts';
import { monitorSource } from './monitor-source.ts';
import { type Config, configOf, type SchedulerOptions, type Tasks } from './options.ts';

/** Fits in the 30 s that Kubernetes gives a pod. */
const STOP_TIMEOUT_MS = 25_000;

/**
 * One replica of a fleet, as `createScheduler` makes it.
 *
 * @example
 * export function addJobs(scheduler: Scheduler): void {}
 */
export type Scheduler<Context = unknown, Known = Tasks<never>> = Replica<Context, Known>;

class Replica<Context = unknown, Known = Tasks<never>> extends Control<Known> implements AsyncDisposable {
  /** The fleet that it belongs to. */
  readonly namespace: string;
  /** Its name in that fleet, as runs and events give it. */
  readonly replica: string;
  /** The names of the `tasks` that it was given. */
  readonly tasks: readonly string[];
  readonly #config: Config;
  readonly #emitter: Emitter;
  readonly #jobs: JobRegistry;
  readonly #lifecycle: Lifecycle;
  /** Classes of jobs. */
  readonly #warnedOf = new Set<unknown>();

  /** @internal */
  constructor(config: Config) {
    const { namespace, replica, log, clock, monitors } = config;
    const jobs = new JobRegistry(config.environment, (event) => emitter.emit(event));
    const source = monitorSource(
      config,
      () => lifecycle,
      () => emitter,
    );
    const emitter: Emitter = new Emitter(
      [logMonitor(log, clock), hookMonitor(jobs, log), ...monitors],
      source,
      log,
    );
    const tracer = Tracer.of(monitors, source, emitter);
    const lifecycle: Lifecycle = new Lifecycle({
      config,
      jobs,
      tracer,
      emit: emitter.emit,
      trigger: (job, options) => this.trigger(job, options),
    });
    super({
      ...{ emitter, clock, tracer },
      withClient: (call) => lifecycle.withClient(call),
      leader: () => (lifecycle.runtime?.leader ? replica : undefined),
    });
    this.namespace = namespace;
    this.replica = replica;
    this.tasks = [...config.tasks.keys()];
    this.#config = config;
    this.#emitter = emitter;
    this.#jobs = jobs;
    this.#lifecycle = lifecycle;
  }

  /**
   * Declares a job, before or after `start`, and gives the definition back. Throws at once on a bad definition
   * or a name that is taken.
   *
   * @example
   * scheduler.add({ name: 'ping', schedule: every('5s'), task: () => fetch(url) });
   */
  add<Params = unknown>(definition: Sound<Params, Context>): JobDefinition<Params, Context> {
    this.#jobs.add(this.#check(definition));
    return definition;
  }

  /**
   * Declares a job in place of the one with its name. A changed schedule starts from now.
   *
   * @example
   * scheduler.update({ ...ping, schedule: every('1m') });
   */
  update<Params = unknown>(definition: Sound<Params, Context>): JobDefinition<Params, Context> {
    const job = this.#check(definition);
    if (!this.#jobs.declared.has(job.name)) {
      throw new SolocronError('UNKNOWN_JOB', `job ${show(job.name)} has not been added, use add`);
    }
    this.#jobs.declare(job.name, job);
    return definition;
  }

  /**
   * Stops declaring jobs on this replica, and gives their names. Runs that are going on finish.
   *
   * @example
   * scheduler.remove({ match: 'tenant-7:*' });
   */
  remove(jobs: JobSelector): string[] {
    const picks = filterOf(jobs, 'remove');
    const { declared } = this.#jobs;
    const candidates = typeof jobs === 'string' ? [jobs] : [...declared.keys()];
    const names = candidates.filter(
      (name) => declared.has(name) && picks(name, declared.get(name)?.options.tags),
    );
    for (const name of names) this.#jobs.declare(name, undefined);
    return names;
  }

  /**
   * Declares these jobs and no others. If any is bad, it throws and nothing changes.
   *
   * @example
   * scheduler.replace(tenants.map(jobFor));
   */
  replace<Each extends readonly unknown[]>(
    definitions: {
      readonly [Index in keyof Each]: Sound<Each[Index], Context>;
    },
  ): void;
  /** The same, for jobs that are not in an array. */
  replace(definitions: Iterable<AnyJob<Context>>): void;
  replace(definitions: Iterable<JobDefinition>): void {
    if (typeof definitions?.[Symbol.iterator] !== 'function') {
      throw new SolocronError('INVALID_JOB', `replace: the jobs are ${show(definitions)}, use a list`);
    }
    this.#jobs.replace([...definitions].map((definition) => this.#check(definition)));
  }

  /**
   * Listens to one type of this replica's events. Gives the function that stops listening.
   *
   * @example
   * scheduler.on('run.ended', ({ run }) => console.log(run.job, run.status));
   */
  on<Type extends SchedulerEvent['type']>(
    type: Type,
    listener: (event: Extract<SchedulerEvent, { readonly type: Type }>) => unknown,
  ): () => void {
    const read = new OptionReader(
      { type: type ?? '', listener: listener ?? null },
      ['type', 'listener'],
      'on',
    );
    read.choice('type', EVENT_TYPES);
    read.check('listener', (value) => typeof value === 'function', 'a function');
    return this.#emitter.add({
      onEvent: (event) =>
        event.type === type ? listener(event as Parameters<typeof listener>[0]) : undefined,
    });
  }

  /**
   * Resolves once the jobs are declared to the fleet. If a backend is away it resolves all the same, and keeps
   * trying. Rejects if a backend refuses the credentials, or holds data of a newer format.
   *
   * @example
   * await scheduler.start();
   */
  start(): Promise<void> {
    return this.#lifecycle.start();
  }

  /**
   * Starts nothing more, and waits for the runs that are going on. Near the end of `timeout` (default `'25s'`) it
   * aborts them. It returns within that time whatever tasks and backends do.
   *
   * @example
   * process.once('SIGTERM', () => void scheduler.stop({ timeout: '10s' }));
   */
  async stop(options: { readonly timeout?: Duration | undefined } = {}): Promise<void> {
    return this.#lifecycle.stop(
      new OptionReader(options, ['timeout'], 'stop').duration('timeout', 0) ?? STOP_TIMEOUT_MS,
    );
  }

  /**
   * Stops, with the default timeout.
   *
   * @example
   * await using scheduler = createScheduler();
   */
  [Symbol.asyncDispose](): Promise<void> {
    return this.stop();
  }

  /**
   * This replica's state. It asks no backend, so it suits a health check.
   *
   * @example
   * response.statusCode = scheduler.status().ready ? 200 : 503;
   */
  status(): SchedulerStatus {
    return this.#lifecycle.status();
  }

  #check(definition: JobDefinition): Job {
    const job = new Job(definition, this.#config.environment);
    const [stray] = strayHooks(definition);
    if (stray && !this.#warnedOf.has(definition.constructor)) {
      this.#warnedOf.add(definition.constructor);
      const advice = `hooks go under "hooks", as in hooks = { ${stray}: (...args) => this.${stray}(...args) }`;
      this.#config.log.warn(
        { job: job.name },
        `job ${show(job.name)}: its ${stray} method is not called, ${advice}`,
      );
    }
    return job;
  }
}

/**
 * Makes one replica's scheduler. With no options it is a complete scheduler for a single process.
 *
 * @example
 * const scheduler = createScheduler({ locker: redisLocker('redis://127.0.0.1:6379') });
 * scheduler.add({ name: 'report', schedule: cron('0 2 * * *'), task: sendReport });
 * await scheduler.start();
 */
export function createScheduler<Context = unknown, Known extends Tasks<Context> = Tasks<Context>>(
  options: SchedulerOptions<Context, Known> = {},
): Scheduler<Context, Known> {
  return new Replica(configOf(options as SchedulerOptions));
}
