import type { Logger } from 'pino';
import type { SchedulerEvent } from '../model/events.ts';
import type { JobNeeds, KeepAlive, LockerSession } from '../ports/locker.ts';
import { parseRecord } from '../protocol/encoding.ts';
import { DAMAGED_RECORD, type JobRecord } from '../protocol/record.ts';
import type { BackendHealth } from '../telemetry/backend-health.ts';
import type { Cancel, Clock } from '../time/clock.ts';
import { withDeadline } from '../time/deadline.ts';
import { Repeater } from '../time/repeater.ts';
import { isRefusal, toError } from '../util/errors.ts';
import { ClusterView, PROTOCOL, type ReplicaStatus } from './cluster-view.ts';
import { FleetClock } from './fleet-clock.ts';
import { Lease } from './lease.ts';

const HEARTBEAT_MS = 500;
const RETRY_MS = 100;
const DEADLINE_MS = 2000;
const SKEW_MS = 1000;
/** How many of its earlier member ids a replica remembers. */
const FORMER_IDS = 100;

export interface MembershipHost {
  readonly clock: Clock;
  readonly health: BackendHealth;
  readonly log: Logger;
  /** Whether this replica runs tasks, which may block its event loop. */
  readonly runsTasks: boolean;
  emit(event: SchedulerEvent): void;
  status(): ReplicaStatus;
  /** A renewal was answered. `before` is the view that it replaces. */
  renewed(view: ClusterView, before: ClusterView | undefined): void;
  /** The lease can no longer be trusted. */
  lapsed(): void;
  /** The locker has turned this replica away, and will again. */
  refused(error: Error): void;
}

/** This replica's place in the fleet of one locker: the heartbeat, and all that its answers tell. */
export class Membership {
  readonly time: FleetClock;
  readonly session: LockerSession;
  view: ClusterView | undefined;
  /** That of the member id in `view`. */
  lease: Lease | undefined;
  readonly #host: MembershipHost;
  readonly #polled: boolean;
  readonly #heartbeat: Repeater<boolean>;
  #keepAlive: KeepAlive | undefined;
  #formerIds: readonly number[] = [];
  /** The highest version seen in this era. */
  #version = 0;
  #longestGrace = 0;
  #warnedOffset = 0;
  #cancelLapse: Cancel | undefined;

  constructor(session: LockerSession, host: MembershipHost) {
    this.session = session;
    this.time = new FleetClock(host.clock);
    this.#host = host;
    this.#polled = session.lease !== Infinity;
    this.#heartbeat = new Repeater(
      host.clock,
      () => this.#renewOnce(),
      (answered) => this.#pauseAfter(answered),
    );
  }

  /** Whether this replica has ever asked to be a member. */
  get joined(): boolean {
    return this.#heartbeat.started;
  }

  /** Whether it certainly is one. It starts nothing while it is not. */
  get trusted(): boolean {
    return this.lease !== undefined && !this.#heartbeat.stopped && this.lease.left() > 0;
  }

  wasMember(id: number): boolean {
    return this.#formerIds.includes(id);
  }

  /** Tells the locker what this replica now has under a name, and asks from now on for as long a lease as its runs need. */
  declare(name: string, job: JobNeeds | undefined): void {
    const { session } = this;
    const lease = job?.lease ?? (job?.onCrash === 'record' ? session.defaultRunLease : undefined) ?? 0;
    // It never falls: a run that is going on may still count on it.
    this.#longestGrace = Math.max(this.#longestGrace, lease - session.lease);
    try {
      session.declare?.(name, job);
    } catch (error) {
      this.#host.log.error({ job: name, err: toError(error) }, "the locker's declare threw");
    }
  }

  /** Gives a call to the locker a deadline. */
  ask<T>(call: (session: LockerSession) => Promise<T>): Promise<T> {
    const answer = new Promise<T>((resolve) => resolve(call(this.session)));
    const deadline = Math.min(DEADLINE_MS, this.session.lease / 2);
    return this.#polled ? withDeadline(this.#host.clock, deadline, 'the locker', answer) : answer;
  }

  /** As `ask`, for a call that runs depend on: a failure is reported, and lasts until it is tried with success. */
  call<T>(operation: string, call: (session: LockerSession) => Promise<T>): Promise<T> {
    return this.#host.health.watch('locker', operation, this.ask(call));
  }

  /** Notes a version that this replica may act on. Should the locker go back behind it, a renewal tells it so. */
  sawVersion(era: number, version: number): void {
    if (era === this.view?.locker.era) this.#version = Math.max(this.#version, version);
  }

  /** The jobs' records as the locker has them now. */
  async peek(keys: readonly string[]): Promise<Array<JobRecord | undefined>> {
    const stored = await this.ask((session) => session.read(keys));
    return stored.map((entry) => entry && (parseRecord(entry.value) ?? DAMAGED_RECORD));
  }

  /** Rejects if the locker does not answer. */
  async freshView(): Promise<ClusterView> {
    if ((await this.renew()) && this.view) return this.view;
    throw this.#host.health.failureOf('locker');
  }

  /** Whether no replica that answers has served longer. */
  get isOldest(): boolean {
    return this.trusted && this.view?.awakeSince === this.view?.locker.member;
  }

  /** Starts the heartbeat, if nothing has yet. */
  join(): void {
    if (!this.joined) void this.renew();
  }

  /** Renews now, or right after the renewal that is under way. Tells whether it was answered, and never rejects. */
  renew(): Promise<boolean | undefined> {
    return this.#heartbeat.run();
  }

  /** Stops the heartbeat, and tells the locker so if it listens. */
  async leave(): Promise<void> {
    await this.#halt();
    const member = this.view?.locker.member;
    if (member !== undefined) await this.call('leave', (session) => session.leave(member)).catch(() => {});
  }

  close(): void {
    void this.#halt();
    this.session.close();
  }

  #halt(): Promise<unknown> | undefined {
    this.#cancelLapse?.();
    this.#keepAlive?.stop();
    this.#keepAlive = undefined;
    return this.#heartbeat.stop();
  }

  #pauseAfter(answered: boolean): number {
    if (answered && !this.#polled) return Infinity;
    return Math.min(answered ? HEARTBEAT_MS : RETRY_MS, this.session.lease / 4);
  }

  async #renewOnce(): Promise<boolean> {
    const { clock, runsTasks } = this.#host;
    if (runsTasks) this.#keepAlive ??= this.session.keepAlive?.();
    const before = this.view;
    const { member = 0, era = 0 } = before?.locker ?? {};
    const about = JSON.stringify({ ...this.#host.status(), offset: this.time.offset, protocol: PROTOCOL });
    const linger = before?.hasOlder ? 0 : this.#longestGrace;
    const sentAt = clock.monotonic();
    const presence = { member, era, version: this.#version, about, linger };
    const view = await this.call(
      'renew',
      async (session) => new ClusterView(await session.renew(presence), this.#polled),
    ).catch((error: unknown) => {
      if (isRefusal(error)) this.#host.refused(error);
    });
    if (!view) return false;
    this.view = view;
    if (this.#heartbeat.stopped) return true;

    const { locker } = view;
    this.#version = locker.era === era ? Math.max(this.#version, locker.version) : locker.version;
    if (this.lease?.member !== locker.member) {
      if (this.lease) this.#formerIds = [...this.#formerIds.slice(1 - FORMER_IDS), this.lease.member];
      this.lease = new Lease(locker, this.session.lease, clock, () => this.#keepAlive);
    }
    this.lease.renewed(sentAt, view.hasOlder ? 0 : linger);
    if (this.#polled) {
      this.#watchLease(this.lease);
      this.time.observe(locker.now, sentAt);
      this.#checkSkew();
    }
    this.#host.renewed(view, before);
    return true;
  }

  #watchLease(lease: Lease): void {
    this.#cancelLapse?.();
    this.#cancelLapse = this.#host.clock.setTimer(lease.left(), () =>
      lease.left() > 0 ? this.#watchLease(lease) : this.#host.lapsed(),
    );
  }

  #checkSkew(): void {
    const offset = this.time.isOffBy(SKEW_MS) ? this.time.offset : 0;
    if (offset !== 0 && Math.abs(offset - this.#warnedOffset) < SKEW_MS) return;
    this.#warnedOffset = offset;
    if (offset !== 0) this.#host.emit({ type: 'clock.skewed', offset });
  }
}
