// A replica stops trusting its lease before the locker ends it, and starts nothing while it does not. So by
// the time another replica may take a run over, the run's signal here has been aborted, or never existed.
import { parseRecord } from '../claims/encoding.ts';
import type { JobRecord } from '../claims/record.ts';
import { isRefusal } from '../errors.ts';
import type { Backends } from '../events/backends.ts';
import type { SchedulerEvent } from '../events/events.ts';
import type { LockerSession } from '../locker/locker.ts';
import type { Cancel, Clock } from '../time/clock.ts';
import { withDeadline } from '../time/deadline.ts';
import { Repeater } from '../time/repeater.ts';
import { FleetTime } from './fleet-time.ts';
import { type About, Roster } from './roster.ts';

const HEARTBEAT_MS = 500;
const RETRY_MS = 100;
const DEADLINE_MS = 2000;
/** The rest of the lease is margin, for clocks that tick at different rates and for tasks to wind down. */
const TRUSTED_SHARE = 0.9;
const SKEW_MS = 1000;

export interface MembershipHost {
  readonly clock: Clock;
  readonly backends: Backends;
  emit(event: SchedulerEvent): void;
  about(): About;
  /** A renewal was answered. `before` is the roster that it replaces. */
  renewed(roster: Roster, before: Roster | undefined): void;
  /** The lease can no longer be trusted. */
  lapsed(): void;
  /** The locker has turned this replica away, and will again. */
  refused(error: Error): void;
}

/** This replica's lease with one locker: the heartbeat, and all that its answers tell. */
export class Membership {
  readonly time: FleetTime;
  readonly session: LockerSession;
  roster: Roster | undefined;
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
    this.time = new FleetTime(host.clock);
    this.#host = host;
    this.#polled = session.lease !== Infinity;
    this.#heartbeat = new Repeater(
      host.clock,
      () => this.#renewOnce(),
      (answered) => this.#pauseAfter(answered),
    );
  }

  /** Whether this replica has ever asked to be a member. */
  get applied(): boolean {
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
    return this.#host.backends.watch('locker', operation, this.ask(answer));
  }

  /** Notes a version that this replica may act on. Should the locker go back behind it, a renewal tells it so. */
  saw(era: number, version: number): void {
    if (era === this.roster?.fleet.era) this.#version = Math.max(this.#version, version);
  }

  /** The jobs' records as the locker has them now. */
  async peek(keys: readonly string[]): Promise<Array<JobRecord | undefined>> {
    return (await this.ask(this.session.read(keys))).map((entry) => entry && parseRecord(entry.value));
  }

  /** Rejects if the locker does not answer. */
  async freshRoster(): Promise<Roster> {
    const before = this.roster;
    await this.renew();
    if (this.roster && this.roster !== before) return this.roster;
    throw this.#host.backends.failureOf('locker');
  }

  /** Whether no replica that answers has served longer. */
  get isEldest(): boolean {
    return this.trusted && this.roster?.awakeSince === this.roster?.fleet.member;
  }

  /** Starts the heartbeat, if nothing has yet. */
  join(): void {
    if (!this.applied) void this.renew();
  }

  /** Renews now, or right after the renewal that is under way. Never rejects. */
  renew(): Promise<unknown> {
    return this.#heartbeat.run();
  }

  /** Stops the heartbeat, and tells the locker so if it listens. */
  async leave(): Promise<void> {
    await this.#halt();
    if (!this.roster) return;
    await this.call('leave', this.session.leave(this.roster.fleet.member)).catch(() => {});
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
    const before = this.roster;
    const { member = 0, era = 0 } = before?.fleet ?? {};
    const about = JSON.stringify({ ...this.#host.about(), offset: this.time.offset });
    const sentAt = clock.monotonic();
    const presence = { member, era, version: this.#version, about };
    const fleet = await this.call('renew', this.session.renew(presence)).catch((error: unknown) => {
      if (isRefusal(error)) this.#host.refused(error);
    });
    if (!fleet) return false;
    const roster = new Roster(fleet, this.#polled);
    this.roster = roster;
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
    this.#host.renewed(roster, before);
    return true;
  }

  #checkSkew(): void {
    const offset = this.time.isOffBy(SKEW_MS) ? this.time.offset : 0;
    if (offset !== 0 && Math.abs(offset - this.#warnedOffset) < SKEW_MS) return;
    this.#warnedOffset = offset;
    if (offset !== 0) this.#host.emit({ type: 'clock.skewed', offset });
  }
}
