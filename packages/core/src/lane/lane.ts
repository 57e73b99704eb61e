import type { Draft } from '../claims/draft.ts';
import { memoryOf } from '../claims/mend.ts';
import { isRun, type Ticket } from '../claims/record.ts';
import { SolocronError } from '../errors.ts';
import type { Backends } from '../events/backends.ts';
import type { Job } from '../jobs/job.ts';
import type { LockerSession } from '../locker/locker.ts';
import { Claim, type Revocation } from './claim.ts';
import { addEdit } from './edit.ts';
import { type Decision, exchange } from './exchange.ts';
import type { LaneHost } from './host.ts';
import { Membership } from './membership.ts';
import { Pump } from './pump.ts';
import type { Roster } from './roster.ts';
import { Slot } from './slot.ts';
import { Stance } from './stance.ts';
import { Watch } from './watch.ts';

const stopped = (): Error =>
  new SolocronError('BACKEND_UNAVAILABLE', 'the scheduler stopped before the locker answered');

/** The jobs that share a locker: when each is looked at, and what becomes of the tickets that this brings. */
export class Lane {
  readonly membership: Membership;
  readonly stance: Stance;
  readonly backends: Backends;
  readonly slots: Map<string, Slot> = new Map();
  readonly #host: LaneHost;
  readonly #watch: Watch;
  readonly #pump: Pump;
  closed = false;
  /** After a failed call, nothing is sent until a renewal has been answered. */
  #halted = false;

  constructor(session: LockerSession, host: LaneHost) {
    this.#host = host;
    this.backends = host.backends;
    this.membership = new Membership(session, {
      ...host,
      about: () => ({ replica: host.replica, draining: this.stance.draining, role: host.role() }),
      renewed: (roster, before) => this.#renewed(roster, before),
      lapsed: () => host.emit({ type: 'lease.lost', runs: this.#revokeAll('crash') }),
      refused: (error) => this.#failEdits(error),
    });
    this.stance = new Stance(this.membership, host);
    this.#watch = new Watch(host.clock, this.membership.time, {
      graceAmong: (slot, members) => this.stance.graceAmong(slot, members),
      look: (slot, stale) => (stale ? this.#refresh(slot) : this.visit(slot)),
    });
    const ready = (): boolean => this.membership.trusted && !this.#halted;
    this.#pump = new Pump(host.clock, ready, (batch) => this.#exchange(batch));
  }

  /**
   * Resolves when the locker knows all that this lane has to tell it, or has failed to answer. A busy lane always
   * has more to tell, so after a number of `rounds` it is enough that its jobs are declared.
   */
  async flush(rounds = Infinity): Promise<void> {
    if (!this.membership.trusted || this.#halted) await this.membership.renew();
    const isDeclaring = (): boolean => [...this.slots.values()].some((slot) => slot.booting && slot.queued);
    for (let round = 0; round < rounds || isDeclaring(); round++) if (!(await this.#pump.round())) return;
  }

  /** Declares a job, in place of any other of its name. */
  add(job: Job): void {
    const slot = this.#slot(job.name);
    if (slot.job?.fingerprint !== job.fingerprint) {
      slot.memory = undefined;
      slot.addedAt = this.#host.clock.monotonic();
    }
    slot.booting ||= !slot.job;
    slot.job = job;
    slot.removed = false;
    slot.distant = false;
    this.membership.session.declare?.(job.name, job);
    if (this.#minds(slot)) this.visit(slot);
  }

  remove(name: string): void {
    const slot = this.#slot(name);
    slot.job = undefined;
    slot.memory = undefined;
    slot.booting = false;
    this.membership.session.declare?.(name, undefined);
    slot.removed = this.#host.role() !== 'executor';
    this.visit(slot);
  }

  /** Changes a record, which need not be that of a job that this replica declares. */
  edit<T>(key: string, change: (draft: Draft) => T): Promise<T> {
    if (this.closed) return Promise.reject(stopped());
    const slot = this.#slot(key);
    const result = addEdit(slot, change, this.#host);
    this.visit(slot);
    return result;
  }

  /** Has a record read again before anything more is decided on it. */
  doubt(key: string): void {
    this.#refresh(this.#slot(key));
  }

  visit(slot: Slot): void {
    this.#pump.add(slot);
    if (!this.membership.roster) this.membership.join();
    void this.#pump.run();
  }

  /** Reads every job's record again. */
  review(): void {
    for (const slot of this.slots.values()) if (this.#minds(slot)) this.#refresh(slot);
  }

  /** For when this replica may do more than it might, or has fewer before it. */
  closeUp(): void {
    const now = this.membership.time.now();
    for (const slot of this.slots.values()) if (this.#minds(slot)) this.#watch.closeUp(slot, now);
  }

  /** Starts no more runs, and tells the others to count this replica out. */
  drain(): void {
    this.stance.draining = true;
    void this.membership.renew();
  }

  close(): void {
    this.closed = true;
    this.#failEdits(stopped());
    this.#watch.alarm.close();
    this.membership.close();
    this.backends.close();
  }

  scheduleFailed({ name, job }: Slot, error: Error): void {
    // Anything else is a fault of our own, and trying again would spin on it.
    if (!job?.abandonSchedule()) throw error;
    this.#host.emit({ type: 'schedule.failed', job: name, error });
  }

  settled({ slot, record, verdict, edits, job, now }: Decision): void {
    const { next, plan } = verdict;
    slot.next = next;
    slot.members = plan?.by;
    if (verdict.drop && slot.removed) this.#host.dropped(slot.name);
    if (plan && job === slot.job) {
      slot.booting = false;
      slot.memory = memoryOf(record, plan.since);
    }
    // A queued ticket that is gone has been taken over by an executor.
    slot.keepClaims(
      (claim) =>
        (!claim.ending && !claim.ticket.queued) || record.held.some((ticket) => claim.covers(ticket)),
    );
    const me = this.membership.roster?.fleet.member;
    for (const ticket of record.held) if (ticket.owner === me) this.#honour(slot, ticket);
    if (edits.length > 0) {
      slot.dropEdits(edits);
      for (const edit of edits) edit.done();
    }

    this.#watch.arm(slot, now);
    if (!slot.job && slot.idle && this.slots.delete(slot.name) && this.slots.size === 0) this.#host.emptied();
  }

  /** Acts on a ticket that the locker says is this replica's. */
  #honour(slot: Slot, ticket: Ticket): void {
    const held = slot.claimOf(ticket);
    if (held) {
      if (ticket.cancel) held.holder?.revoke(ticket.cancel);
    } else if (this.membership.trusted) this.#take(slot, ticket);
    // The process has stood still since the write. A renewal will tell whether the ticket is still ours.
    else this.#refresh(slot);
  }

  #take(slot: Slot, ticket: Ticket): void {
    const claim = new Claim(ticket, slot, this);
    slot.claims = slot.claims.length === 0 ? [claim] : [...slot.claims, claim];
    if (!isRun(ticket)) {
      this.#host.report(claim);
      claim.release({ kind: 'ended', at: 0 });
    } else if (ticket.fence <= slot.started) claim.release({ kind: 'ended', at: 0 });
    else if (!slot.job || ticket.cancel || this.stance.draining) claim.release({ kind: 'unstarted' });
    else {
      slot.started = ticket.fence;
      this.#host.start(claim, slot.job);
    }
  }

  async #exchange(batch: Slot[]): Promise<boolean> {
    const { roster, time } = this.membership;
    const [era, now] = [(roster as Roster).fleet.era, time.now()];
    const outcome = await exchange(
      batch.filter((slot) => !this.#watch.putsOff(slot, era, now)),
      this,
    );
    if (outcome === 'done') return true;
    this.#halted = true;
    if (outcome === 'refused') await this.membership.renew();
    return !this.#halted;
  }

  #renewed(roster: Roster, before: Roster | undefined): void {
    const { fleet } = roster;
    this.#halted = false;
    if (before && before.fleet.member !== fleet.member) {
      const wiped = before.fleet.era !== fleet.era;
      if (wiped) this.#host.emit({ type: 'data.lost' });
      const runs = this.#revokeAll(wiped ? 'data-lost' : 'crash');
      if (runs > 0 && !wiped) this.#host.emit({ type: 'lease.lost', runs });
      for (const slot of this.slots.values()) slot.version = -1;
      this.review();
    } else if (before && roster.lacksAnyOf(before)) this.closeUp();
    for (const key of fleet.woken) {
      if (!this.#minds(this.slots.get(key))) continue;
      this.#slot(key).woken = true;
      this.doubt(key);
    }
    this.#watch.alarm.reset();
    void this.#pump.run();
  }

  /** An executor or a visitor looks only at the jobs that it has a run of. */
  #minds(slot: Slot | undefined): boolean {
    const role = this.#host.role();
    return (role !== 'executor' && role !== 'visitor') || (slot !== undefined && slot.claims.length > 0);
  }

  #failEdits(error: Error): void {
    for (const { edits } of this.slots.values()) for (const edit of edits) edit.fail(error);
  }

  #revokeAll(why: Revocation): number {
    const holders = [...this.slots.values()].flatMap(({ claims }) => claims.flatMap((it) => it.holder ?? []));
    return holders.filter((holder) => holder.revoke(why)).length;
  }

  #refresh(slot: Slot): void {
    slot.stale = true;
    this.visit(slot);
  }

  #slot(name: string): Slot {
    const known = this.slots.get(name);
    if (known) return known;
    const slot = new Slot(name);
    this.slots.set(name, slot);
    return slot;
  }
}
