import { ClaimPolicy } from '../cluster/claim-policy.ts';
import { Coordinator } from '../coordinator/coordinator.ts';
import { Coordinators } from '../coordinator/coordinators.ts';
import type { RunSink } from '../coordinator/effects.ts';
import { lockerHealth } from '../coordinator/locker-health.ts';
import type { RunHandle } from '../coordinator/run-handle.ts';
import { resultOfReport } from '../executor/results.ts';
import { HistoryWriter } from '../history/history-writer.ts';
import type { SchedulerEvent } from '../model/events.ts';
import type { Locker } from '../ports/locker.ts';
import { StoreLink } from '../ports/store-link.ts';
import type { PendingReport } from '../protocol/record.ts';
import type { JobRegistry } from '../registry/job-registry.ts';
import type { Setting, SettingKey } from '../registry/settings.ts';
import { SettingsCache } from '../registry/settings-cache.ts';
import type { BackendHealth } from '../telemetry/backend-health.ts';
import { adapterContext, type ClientConfig } from './config.ts';

/** What a started replica adds to its client. */
export interface ReplicaHooks {
  readonly runs: RunSink;
  policyFor(locker: Locker | false): ClaimPolicy;
  settingChanged(setting: SettingKey, first: boolean): void;
  /** The store has lost its data. */
  storeReset(): void;
  /** A coordinator has no entry left. */
  emptied(locker: Locker | false): void;
}

/**
 * A scheduler's connections to its lockers and its store. Control calls need nothing more, so they work without a
 * started replica. Each call takes from this the few parts that it uses.
 */
export class Client {
  readonly config: ClientConfig;
  readonly jobs: JobRegistry;
  /** Of the scheduler's own locker, and of its other backends. */
  readonly health: BackendHealth;
  readonly store: StoreLink;
  readonly history: HistoryWriter;
  readonly settings: SettingsCache;
  readonly coordinators: Coordinators;
  readonly #emit: (event: SchedulerEvent) => void;
  readonly #replica: ReplicaHooks | undefined;

  constructor(
    config: ClientConfig,
    jobs: JobRegistry,
    emit: (event: SchedulerEvent) => void,
    replica?: ReplicaHooks,
  ) {
    const { clock, log, environment } = config;
    const health = lockerHealth(environment.locker, jobs, log, emit);
    this.config = config;
    this.jobs = jobs;
    this.health = health;
    this.#emit = emit;
    this.#replica = replica;
    this.store = new StoreLink(config.store.open(adapterContext(config, () => this.settings.sync())), clock);
    this.history = new HistoryWriter(this.store, {
      ...{ clock, health },
      now: () => this.coordinators.now(),
      job: (name) => jobs.get(name),
    });
    this.settings = new SettingsCache(this.store, {
      ...{ clock, health },
      changed: (setting, first) => replica?.settingChanged(setting, first),
      reset: () => replica?.storeReset(),
      ready: () => this.coordinators.reschedule(),
    });
    this.coordinators = new Coordinators(environment.locker, jobs, (locker) => this.#openCoordinator(locker));
  }

  /** Changes settings without waiting. A failure is logged. */
  putInBackground(setting: Setting): void {
    this.settings
      .put([setting])
      .catch((err: unknown) => this.config.log.warn({ err }, 'the store could not be changed'));
  }

  /** Starts no more runs, and tells the fleet so. */
  drain(): void {
    for (const coordinator of this.#joined()) coordinator.drain();
  }

  /** Writes what is left to write, and leaves the fleet. */
  async leave(): Promise<void> {
    const joined = this.#joined();
    await Promise.all(joined.map((coordinator) => coordinator.flush()));
    await Promise.all([...joined.map(({ membership }) => membership.leave()), this.history.flush()]);
  }

  /** Lets go of the connections at once. */
  close(): void {
    const { health, settings, history, store, coordinators } = this;
    for (const part of [health, settings, history, store.session, ...coordinators.all()]) part.close();
  }

  /** A client that has only read must not join in order to leave: each departure costs every replica a write. */
  #joined(): Coordinator[] {
    return this.coordinators.all().filter(({ membership }) => membership.joined);
  }

  #openCoordinator(locker: Locker | false): Coordinator {
    const { replica, clock, log, environment, localLocker } = this.config;
    const unshared = this.config.privateStore && !this.config.privateLocker;
    const session = (locker || localLocker).open(
      adapterContext(this.config, () => coordinator.membership.renew()),
    );
    const coordinator: Coordinator = new Coordinator(session, {
      replica,
      clock,
      health: locker === environment.locker ? this.health : lockerHealth(locker, this.jobs, log, this.#emit),
      policy: this.#replica?.policyFor(locker) ?? new ClaimPolicy(),
      emit: this.#emit,
      log,
      runs: this.#replica?.runs,
      pauseOf: (name) => this.settings.pauseOf(name),
      settingsAge: () => (this.store.remote ? this.settings.age : -Infinity),
      // A store of this process alone says nothing of the jobs in a shared locker.
      unsavedAge: (name) => (unshared || this.settings.has('saved', name) ? undefined : this.settings.age),
      report: (handle) => this.#report(handle),
      dropped: (name, readded) => this.#forget(name, readded),
      emptied: () => this.#replica?.emptied(locker),
    });
    return coordinator;
  }

  /** A client reports too: a waiting run that it cancels, or a crash that it is the first to find. */
  #report({ entry, claim, time }: RunHandle): void {
    const note = claim.note as PendingReport;
    const run = resultOfReport(entry.name, claim, note, time.now());
    this.history.record(run, note.again === true, 'stored');
    this.#emit({ type: note.again ? 'run.retrying' : 'run.ended', run });
  }

  /** The last replica that declared a job has removed it. */
  #forget(job: string, readded: boolean): void {
    if ((this.jobs.get(job) && !readded) || this.settings.has('saved', job)) return;
    if (readded) this.history.renew(job);
    else this.history.forget(job);
    if (this.settings.has('pause', job)) this.putInBackground({ kind: 'pause', job });
  }
}
