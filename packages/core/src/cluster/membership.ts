// A replica stops trusting its lease before the locker ends it, and starts nothing while it does not. So by
// the time another replica may take a run over, the run's signal here has been aborted, or never existed.

import type { SchedulerEvent } from '../model/events.ts';
import type { LockerSession } from '../ports/locker.ts';
import { parseRecord } from '../protocol/encoding.ts';
import type { JobRecord } from '../protocol/record.ts';
import type { BackendHealth } from '../telemetry/backend-health.ts';
import type { Cancel, Clock } from '../time/clock.ts';
import { withDeadline } from '../time/deadline.ts';
import { Repeater } from '../time/repeater.ts';
import { isRefusal } from '../util/errors.ts';
import { ClusterView, type ReplicaStatus } from './cluster-view.ts';
import { FleetClock } from './fleet-clock.ts';

const HEARTBEAT_MS = 500;
const RETRY_MS = 100;
const DEADLINE_MS = 2000;
/** The rest of the lease is margin, for clocks that tick at different rates and for tasks to wind down. */
const TRUSTED_SHARE = 0.9;
const SKEW_MS = 1000;

export interface MembershipHost {
  readonly clock: Clock;
  readonly health: BackendHealth;
  emit(event: SchedulerEvent): void;
  status(): ReplicaStatus;
  /** A renewal was answered. `before` is the view that it replaces. */
  renewed(view: ClusterView, before: ClusterView | undefined): void;
  /** The lease can no longer be trusted. */
  lapsed(): void;
  /** The locker has turned this replica away, and will again. */
  refused(error: Error): void;
}

/** This replica's lease with one locker: the heartbeat, and all that its answers tell. */
export class Membership {
  readonly time: FleetClock;
  readonly session: LockerSession;
  view: ClusterView | undefined;
  readonly #host: MembershipHost;
  readonly #polled: boolean;
  readonly #heartbeat: Repeater<boolean>;
  /** The highest version seen in this era. */
  #version = 0;
  #trustedUntil = -Infinity;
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

  get trusted(): boolean {
    return this.#host.clock.monotonic() < this.#trustedUntil;
  }

  /** Gives a call to the locker a deadline. */
  ask<T>(answer: Promise<T>): Promise<T> {
    const deadline = Math.min(DEADLINE_MS, this.session.lease / 2);
    return this.#polled ? withDeadline(this.#host.clock, deadline, 'the locker', answer) : answer;
  }

  /** As `ask`, for a call that runs depend on: a failure is reported, and lasts until it is tried with success. */
  call<T>(operation: string, answer: Promise<T>): Promise<T> {
    return this.#host.health.watch('locker', operation, this.ask(answer));
  }

  /** Notes a version that this replica may act on. Should the locker go back behind it, a renewal tells it so. */
  sawVersion(era: number, version: number): void {
    if (era === this.view?.locker.era) this.#version = Math.max(this.#version, version);
  }

  /** The jobs' records as the locker has them now. */
  async peek(keys: readonly string[]): Promise<Array<JobRecord | undefined>> {
    return (await this.ask(this.session.read(keys))).map((entry) => entry && parseRecord(entry.value));
  }

  /** Rejects if the locker does not answer. */
  async freshView(): Promise<ClusterView> {
    const before = this.view;
    await this.renew();
    if (this.view && this.view !== before) return this.view;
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

  /** Renews now, or right after the renewal that is under way. Never rejects. */
  renew(): Promise<unknown> {
    return this.#heartbeat.run();
  }

  /** Stops the heartbeat, and tells the locker so if it listens. */
  async leave(): Promise<void> {
    await this.#halt();
    if (!this.view) return;
    await this.call('leave', this.session.leave(this.view.locker.member)).catch(() => {});
  }

  close(): void {
    void this.#halt();
    this.session.close();
  }

  #halt(): Promise<unknown> | undefined {
    this.#trustedUntil = -Infinity;
    this.#cancelLapse?.();
    return this.#heartbeat.stop();
  }

  #pauseAfter(answered: boolean): number {
    if (answered && !this.#polled) return Infinity;
    return Math.min(answered ? HEARTBEAT_MS : RETRY_MS, this.session.lease / 4);
  }

  async #renewOnce(): Promise<boolean> {
    const { clock } = this.#host;
    const before = this.view;
    const { member = 0, era = 0 } = before?.locker ?? {};
    const about = JSON.stringify({ ...this.#host.status(), offset: this.time.offset });
    const sentAt = clock.monotonic();
    const presence = { member, era, version: this.#version, about };
    const fleet = await this.call('renew', this.session.renew(presence)).catch((error: unknown) => {
      if (isRefusal(error)) this.#host.refused(error);
    });
    if (!fleet) return false;
    const view = new ClusterView(fleet, this.#polled);
    this.view = view;
    if (this.#heartbeat.stopped) return true;

    this.#version = fleet.era === era ? Math.max(this.#version, fleet.version) : fleet.version;
    // Counted from when the renewal was sent: a slow reply must not stretch our trust past the locker's.
    this.#trustedUntil = sentAt + this.session.lease * TRUSTED_SHARE;
    if (this.#polled) {
      this.#cancelLapse?.();
      this.#cancelLapse = clock.setTimer(this.#trustedUntil - clock.monotonic(), () => this.#host.lapsed());
      this.time.observe(fleet.now, sentAt);
      this.#checkSkew();
    }
    this.#host.renewed(view, before);
    return true;
  }

  #checkSkew(): void {
    const offset = this.time.isOffBy(SKEW_MS) ? this.time.offset : 0;
    if (offset !== 0 && Math.abs(offset - this.#warnedOffset) < SKEW_MS) return;
    this.#warnedOffset = offset;
    if (offset !== 0) this.#host.emit({ type: 'clock.skewed', offset });
  }
}
