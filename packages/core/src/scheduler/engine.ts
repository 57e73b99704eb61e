import type { AdapterContext } from '../adapter.ts';
import { Feed } from '../control/feed.ts';
import { PAUSE, Pauses, pauseSetting } from '../control/pauses.ts';
import { SAVED, savedJob } from '../control/saved.ts';
import { keepTidy } from '../control/tidy.ts';
import { Relay } from '../dispatch/relay.ts';
import { Campaign } from '../elector/campaign.ts';
import type { Backends } from '../events/backends.ts';
import { concurrencyGate } from '../executor/concurrency.ts';
import { Executor } from '../executor/executor.ts';
import { groupGate } from '../executor/group.ts';
import type { Services } from '../executor/services.ts';
import type { Job } from '../jobs/job.ts';
import type { LaneHost } from '../lane/host.ts';
import { Lane } from '../lane/lane.ts';
import type { Locker } from '../locker/locker.ts';
import { Recorder } from '../store/recorder.ts';
import type { StoreSetting } from '../store/store.ts';
import { StoreLink } from '../store/store-link.ts';
import type { Cancel } from '../time/clock.ts';
import type { JobSet } from './job-set.ts';
import { Lanes } from './lanes.ts';
import { backendsFor } from './locker-health.ts';
import type { Patience } from './patience.ts';
import type { Settings } from './settings.ts';

/** Enough for a declaration, the claim of what is due, and a conflict. */
const START_ROUNDS = 3;

export interface EngineHost extends Pick<Services, 'emit' | 'trigger' | 'tracer'> {
  readonly settings: Settings;
  readonly jobs: JobSet;
}

/**
 * The moving parts of a scheduler, wired together. One lasts from a `start` to the next `stop`. One that is never
 * started is a visitor: it serves a control call on a stopped scheduler, and runs nothing.
 */
export class Engine {
  readonly settings: Settings;
  readonly jobs: JobSet;
  readonly backends: Backends;
  readonly store: StoreLink;
  readonly recorder: Recorder;
  readonly feed: Feed;
  readonly pauses: Pauses;
  readonly executor: Executor;
  readonly lanes: Lanes;
  readonly #emit: Services['emit'];
  #campaign: Campaign | undefined;
  #relay: Relay | undefined;
  #startedAt: number | undefined;
  #launched = false;
  #leaderSince = Infinity;
  #stopTidying: Cancel | undefined;

  constructor({ settings, jobs, emit, trigger, tracer }: EngineHost) {
    const { clock, log, context, concurrency } = settings;
    const backends = backendsFor(settings.environment.locker, { settings, jobs, emit });
    const now = (): number => this.now();
    this.settings = settings;
    this.jobs = jobs;
    this.backends = backends;
    this.#emit = emit;
    this.store = new StoreLink(settings.store.open(this.#context(() => this.feed.sync())), clock);
    this.recorder = new Recorder(this.store, { clock, backends, now, job: (name) => jobs.get(name) });
    this.feed = new Feed(this.store, {
      clock,
      backends,
      changed: (key, value, first) => this.#settingChanged(key, value, first),
      reset: () => this.#describeAll(),
      ready: () => this.lanes.closeUp(),
    });
    this.pauses = new Pauses({ clock, settings: this.feed.settings, now, emit });
    const services: Services = {
      ...{ clock, log, context, emit, trigger, tracer, store: this.store, recorder: this.recorder },
      pause: (job) => void this.#putSoon([pauseSetting(job, Infinity)]),
      waitWhilePaused: (job, signal) => this.pauses.wait(job, signal),
    };
    this.executor = new Executor(services, [
      groupGate(clock),
      ...(concurrency ? [concurrencyGate(concurrency)] : []),
    ]);
    this.lanes = new Lanes(settings.environment.locker, jobs, (locker) => this.#openLane(locker));
  }

  get leader(): boolean {
    return this.#campaign?.leader === true;
  }

  get startedAt(): number | undefined {
    return this.#startedAt;
  }

  /** Claimed runs that wait for a limit or an executor. */
  get waiting(): number {
    return this.executor.waiting + (this.#relay?.outbox.waiting ?? 0);
  }

  /** The fleet's time. */
  now(): number {
    return this.lanes.main.membership.time.now();
  }

  /** Resolves after a first try at each backend, and rejects if one has refused for good. */
  async start(): Promise<void> {
    const { settings, backends, jobs } = this;
    const { elector, dispatch, clock, log } = settings;
    this.#startedAt = this.now();
    const changed = (leader: boolean, term: number): void => this.#leadChanged(leader, term);
    this.#campaign =
      elector &&
      new Campaign(elector.open(this.#context(() => this.#campaign?.run())), { clock, backends, changed });
    this.#relay = dispatch && new Relay(dispatch.dispatcher.open(this.#context(() => {})), clock, backends);
    this.#stopTidying = keepTidy(this);
    jobs.listener = (name, before) => this.#jobChanged(name, before);
    for (const name of jobs.names()) this.#jobChanged(name, undefined);
    // Jobs before the campaign: followers fire the jobs that they do not see the leader declare.
    await Promise.all([this.feed.sync(), this.lanes.flush(START_ROUNDS), this.#relay?.outbox.start()]);
    await this.lanes.flush(START_ROUNDS);
    await this.#campaign?.run();
    for (const lane of this.lanes.all()) if (lane.backends.refusal) throw lane.backends.refusal;
    this.#launched = true;
    if (dispatch && settings.role !== 'scheduler') {
      this.#relay?.receive(dispatch.limit, { log, jobs, lanes: this.lanes, feed: this.feed });
    }
    this.lanes.closeUp();
    // The catalogue too, or a control call elsewhere could miss the jobs of a replica that has started.
    await Promise.all([this.lanes.flush(START_ROUNDS), backends.isFailing('store') || this.recorder.flush()]);
  }

  async stop(patience: Patience): Promise<void> {
    const { executor, lanes } = this;
    if (this.#startedAt !== undefined) this.jobs.listener = undefined;
    this.#stopTidying?.();
    // A visitor that has only read must not join in order to leave: each departure costs every replica a write.
    const joined = lanes.all().filter(({ membership }) => membership.applied);
    for (const lane of joined) lane.drain();
    const resigned = this.#campaign?.resign();
    const relayed = this.#relay?.drain();
    const drained = executor.drain();
    await Promise.race([drained, patience.forRuns]);
    executor.abortAll();
    await Promise.race([drained, patience.forAborted]);
    executor.releaseAll();
    const flushed = Promise.all(joined.map((lane) => lane.flush()));
    const left = flushed.then(() => Promise.all(joined.map(({ membership }) => membership.leave())));
    const recorded = flushed.then(() => this.recorder.flush());
    await Promise.race([Promise.all([left, recorded, resigned, relayed]), patience.forBackends]);
    const parts = [
      this.backends,
      this.#campaign,
      this.#relay,
      this.feed,
      this.pauses,
      this.recorder,
      this.store.session,
    ];
    for (const part of [...parts, ...lanes.all()]) part?.close();
    if (this.#startedAt !== undefined) this.jobs.clearSaved();
  }

  /** Brings the settings up to date, and the fleet's time if it is not known yet. Rejects if either fails. */
  async refresh(): Promise<void> {
    const { membership } = this.lanes.main;
    // The host's clock must not stand in: a resume dated by one that is a day ahead would be a day's pause.
    const [failure] = await Promise.all([this.feed.sync(), membership.roster ?? membership.freshRoster()]);
    if (failure) throw failure;
  }

  /** Changes settings. They hold on this replica when this resolves, and on the others after their next poll. */
  async put(settings: readonly StoreSetting[]): Promise<void> {
    await this.store.each(settings, (session, batch) => session.put(batch));
    await this.feed.sync();
  }

  #putSoon(settings: readonly StoreSetting[]): Promise<void> {
    return this.put(settings).catch((err: unknown) =>
      this.settings.log.warn({ err }, 'the store could not be changed'),
    );
  }

  #jobChanged(name: string, before: Job | undefined): void {
    const job = this.jobs.get(name);
    const lane = job && this.lanes.for(job);
    if (before && this.lanes.for(before) !== lane) this.lanes.for(before).remove(name);
    if (job) {
      this.pauses.apply(job, false);
      this.recorder.describe(name);
      lane?.add(job);
    } else this.pauses.drop(name);
  }

  #settingChanged(key: string, value: string | undefined, first: boolean): void {
    if (this.#startedAt === undefined) return;
    if (key.startsWith(SAVED)) this.jobs.setSaved(key.slice(SAVED.length), savedJob(this, key, value));
    const job = key.startsWith(PAUSE) ? this.jobs.get(key.slice(PAUSE.length)) : undefined;
    if (!job) return;
    this.pauses.apply(job, !first);
    this.lanes.for(job).add(job);
  }

  #describeAll(): void {
    if (this.#startedAt !== undefined) for (const name of this.jobs.names()) this.recorder.describe(name);
  }

  #leadChanged(leader: boolean, term: number): void {
    this.#leaderSince = leader ? this.now() : Infinity;
    this.#emit({ type: 'leader.changed', leader, term });
    for (const { membership } of this.lanes.all()) void membership.renew();
    if (leader && this.settings.privateLocker) this.lanes.main.review();
    if (leader) this.lanes.closeUp();
  }

  #openLane(given: Locker | false): Lane {
    const { replica, clock, elector, privateLocker, environment, localLocker } = this.settings;
    const unshared = given === environment.locker && privateLocker;
    const elected = elector !== undefined && given !== false;
    const isMain = given === environment.locker;
    const { settings, jobs } = this;
    const backends = isMain ? this.backends : backendsFor(given, { settings, jobs, emit: this.#emit });
    const host: LaneHost = {
      replica,
      clock,
      backends,
      emit: this.#emit,
      role: () => {
        if (this.#startedAt === undefined) return 'visitor';
        if (settings.role === 'executor' && given !== false) return 'executor';
        return !elected || unshared ? 'peer' : this.leader ? 'leader' : 'follower';
      },
      ready: () => this.#launched && (isMain ? this.feed.usable : this.feed.usableAlone),
      // With no shared record of what the last leader ran, a new one can only start from now.
      floor: () => (!elected || !unshared ? 0 : this.leader ? this.#leaderSince : Infinity),
      start: (claim, job) =>
        claim.ticket.queued ? this.#relay?.outbox.add(claim) : this.executor.start(claim, job),
      report: (claim) => this.executor.report(claim),
      dropped: (name) => this.#forget(name),
      emptied: () => void (this.#launched && this.lanes.retire(given)),
    };
    const lane: Lane = new Lane(
      (given || localLocker).open(this.#context(() => lane.membership.renew())),
      host,
    );
    return lane;
  }

  /** The last replica that declared a job has removed it. */
  #forget(name: string): void {
    if (this.jobs.get(name) || this.feed.settings.has(SAVED + name)) return;
    this.recorder.forget(name);
    if (this.feed.settings.has(PAUSE + name)) void this.#putSoon([[PAUSE + name, undefined]]);
  }

  #context(wake: () => unknown): AdapterContext {
    const { namespace, replica, clock, log } = this.settings;
    return { namespace, replica, clock, wake: () => void wake(), warn: (message) => log.warn(message) };
  }
}
