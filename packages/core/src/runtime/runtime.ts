import { Client } from '../client/client.ts';
import { adapterContext } from '../client/config.ts';
import { Campaign } from '../cluster/campaign.ts';
import { ClaimPolicy } from '../cluster/claim-policy.ts';
import { DispatchClient } from '../dispatch/dispatch-client.ts';
import { concurrencyGate } from '../executor/concurrency-gate.ts';
import { Executor } from '../executor/executor.ts';
import { groupGate } from '../executor/group-gate.ts';
import type { RunServices } from '../executor/services.ts';
import type { Job } from '../jobs/job.ts';
import { noTask } from '../jobs/spec.ts';
import { startMaintenance } from '../maintenance/maintenance.ts';
import type { Locker } from '../ports/locker.ts';
import type { JobRegistry } from '../registry/job-registry.ts';
import { Pauses } from '../registry/pauses.ts';
import { loadSavedJob } from '../registry/saved-jobs.ts';
import type { SettingKey } from '../registry/settings.ts';
import type { Cancel } from '../time/clock.ts';
import type { Config } from './options.ts';
import type { ShutdownDeadlines } from './shutdown-deadlines.ts';

/** Enough for a declaration, the claim of what is due, and a conflict. */
const START_ROUNDS = 3;

export interface RuntimeHost extends Pick<RunServices, 'emit' | 'trigger' | 'tracer'> {
  readonly config: Config;
  readonly jobs: JobRegistry;
}

/** A started replica, from a `start` to the next `stop`. It wires the parts together, and makes no rules. */
export class Runtime {
  readonly client: Client;
  readonly pauses: Pauses;
  readonly executor: Executor;
  readonly #config: Config;
  readonly #emit: RunServices['emit'];
  #campaign: Campaign | undefined;
  #dispatch: DispatchClient | undefined;
  #startedAt = 0;
  #ready = false;
  #leaderSince = Infinity;
  #stopMaintenance: Cancel | undefined;

  constructor({ config, jobs, emit, trigger, tracer }: RuntimeHost) {
    const { clock, log, context, concurrency } = config;
    this.#config = config;
    this.#emit = emit;
    this.client = new Client(config, jobs, emit, {
      runs: {
        start: (handle, job) =>
          handle.claim.queued ? this.#dispatch?.outbox.add(handle) : this.executor.start(handle, job),
        send: (run) => this.#dispatch?.outbox.sendOnce(run),
      },
      policyFor: (locker) => this.#policyFor(locker),
      settingChanged: (setting, first) => this.#settingChanged(setting, first),
      storeReset: () => {
        for (const name of jobs.names()) this.client.history.describe(name);
      },
      emptied: (locker) => void (this.#ready && this.client.coordinators.retire(locker)),
    });
    const { store, history, settings, coordinators } = this.client;
    this.pauses = new Pauses({ clock, settings, emit, now: () => coordinators.now() });
    const services: RunServices = {
      ...{ clock, log, context, emit, trigger, tracer, store, history },
      pause: (job) => this.client.putInBackground(settings.pauseSetting(job, Infinity, coordinators.now())),
      waitWhilePaused: (job, signal) => this.pauses.wait(job, signal),
    };
    this.executor = new Executor(services, [
      groupGate(clock),
      ...(concurrency ? [concurrencyGate(concurrency)] : []),
    ]);
  }

  get leader(): boolean {
    return this.#campaign?.leader === true;
  }

  /** On the fleet's clock. */
  get startedAt(): number {
    return this.#startedAt;
  }

  /** Claimed runs that wait for a limit or an executor. */
  get waiting(): number {
    return this.executor.waiting + (this.#dispatch?.outbox.waiting ?? 0);
  }

  /** Resolves after a first try at each backend, and rejects if one has refused for good. */
  async start(): Promise<void> {
    const config = this.#config;
    const { elector, dispatch, clock, log } = config;
    const { jobs, health, settings, history, coordinators } = this.client;
    this.#startedAt = coordinators.now();
    const changed = (leader: boolean, term: number): void => this.#leadChanged(leader, term);
    this.#campaign =
      elector &&
      new Campaign(elector.open(adapterContext(config, () => this.#campaign?.run())), {
        clock,
        health,
        changed,
      });
    this.#dispatch =
      dispatch &&
      new DispatchClient(dispatch.dispatcher.open(adapterContext(config, () => {})), clock, health);
    this.#stopMaintenance = startMaintenance(this.client, clock, log);
    jobs.listener = (name, before) => this.#jobChanged(name, before);
    for (const name of jobs.names()) this.#jobChanged(name, undefined);
    // Jobs before the campaign: followers fire the jobs that they do not see the leader declare.
    await Promise.all([settings.sync(), coordinators.flush(START_ROUNDS), this.#dispatch?.outbox.start()]);
    await coordinators.flush(START_ROUNDS);
    await this.#campaign?.run();
    for (const coordinator of coordinators.all())
      if (coordinator.health.refusal) throw coordinator.health.refusal;
    this.#ready = true;
    if (dispatch && config.role !== 'scheduler') {
      this.#dispatch?.receive(dispatch.limit, { log, jobs, coordinators, settings });
    }
    coordinators.reschedule();
    // The catalogue too, or a control call elsewhere could miss the jobs of a replica that has started.
    await Promise.all([coordinators.flush(START_ROUNDS), health.isFailing('store') || history.flush()]);
  }

  async stop(deadlines: ShutdownDeadlines): Promise<void> {
    const { executor, client } = this;
    client.jobs.listener = undefined;
    this.#stopMaintenance?.();
    client.drain();
    const resigned = this.#campaign?.resign();
    const dispatched = this.#dispatch?.drain();
    const drained = executor.drain();
    await Promise.race([drained, deadlines.abortRuns]);
    executor.abortAll();
    await Promise.race([drained, deadlines.abandonRuns]);
    executor.releaseAll();
    await Promise.race([Promise.all([client.leave(), resigned, dispatched]), deadlines.disconnect]);
    for (const part of [client, this.#campaign, this.#dispatch, this.pauses]) part?.close();
    client.jobs.clearSaved();
  }

  #policyFor(locker: Locker | false): ClaimPolicy {
    const { role, elector, privateLocker, environment } = this.#config;
    const isMain = locker === environment.locker;
    // A job with `locker: false` runs on every replica, whatever its role.
    const shared = locker !== false;
    const election = { isLeader: () => this.leader, leaderSince: () => this.#leaderSince };
    return new ClaimPolicy({
      executor: shared && role === 'executor',
      election: shared && elector ? election : undefined,
      privateLocker: isMain && privateLocker,
      isReady: () => this.#ready && (isMain ? this.client.settings.usable : this.client.settings.usableAlone),
    });
  }

  #jobChanged(name: string, before: Job | undefined): void {
    const { jobs, history, coordinators } = this.client;
    const job = jobs.get(name);
    const coordinator = job && coordinators.forJob(job);
    if (before && coordinators.forJob(before) !== coordinator) coordinators.forJob(before).remove(name);
    if (job) {
      this.pauses.apply(job, false);
      history.describe(name);
      coordinator?.add(job);
    } else this.pauses.drop(name);
  }

  #settingChanged({ kind, job: name }: SettingKey, first: boolean): void {
    const { jobs, coordinators } = this.client;
    if (kind === 'saved') jobs.setSaved(name, this.#loadSavedJob(name));
    const job = kind === 'pause' ? jobs.get(name) : undefined;
    if (!job) return;
    this.pauses.apply(job, !first);
    coordinators.forJob(job).add(job);
  }

  #loadSavedJob(name: string): Job | undefined {
    const { tasks, role, environment, privateLocker, log } = this.#config;
    return loadSavedJob(this.client.settings, name, {
      ...{ environment, log },
      emit: this.#emit,
      // A locker that began with this process cannot tell whether earlier instants were run.
      catchUpFrom: privateLocker ? this.#startedAt : 0,
      // A scheduler calls no task, so it need not have it.
      taskNamed: (task) => (role === 'scheduler' ? noTask : tasks.get(task)),
    });
  }

  #leadChanged(leader: boolean, term: number): void {
    const { coordinators } = this.client;
    this.#leaderSince = leader ? coordinators.now() : Infinity;
    this.#emit({ type: 'leader.changed', leader, term });
    for (const { membership } of coordinators.all()) void membership.renew();
    if (leader && this.#config.privateLocker) coordinators.main.refreshAll();
    if (leader) coordinators.reschedule();
  }
}
