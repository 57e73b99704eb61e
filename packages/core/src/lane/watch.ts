// The preferred replica claims a run at its instant, and the one behind it looks a moment later whether it did.
// Those further behind would only find the same, so they look at a frequent job now and then. That keeps the
// locker's work per run from growing with the fleet. They close up as soon as the roster loses somebody.
import type { Members } from '../claims/members.ts';
import type { Clock } from '../time/clock.ts';
import { Alarm } from './alarm.ts';
import type { FleetTime } from './fleet-time.ts';
import { GRACE_MS } from './roster.ts';
import type { Slot } from './slot.ts';

/** How often a replica looks at an overdue job that it may not claim. */
const STANDBY_MS = 500;
const DISTANT_MS = 5000;
/** After the locker has lost its data, how long the replicas that followed a job closely have to say how far it was. */
const MENDING_MS = 1500;

export interface WatchHost {
  graceAmong(slot: Slot, members: Members): number;
  /** Gives the slot a turn. With `stale`, its record is read first. */
  look(slot: Slot, stale: boolean): void;
}

/** When a lane looks at each of its jobs. */
export class Watch {
  readonly alarm: Alarm;
  readonly #host: WatchHost;

  constructor(clock: Clock, time: FleetTime, host: WatchHost) {
    this.#host = host;
    this.alarm = new Alarm(clock, time, (slot, now) => this.#ring(slot, now));
  }

  /** Sets the next look at a slot that has just had its turn. */
  arm(slot: Slot, now: number): void {
    const grace = this.#graceOf(slot);
    const turn = turnOf(slot, grace);
    const look = turn > now ? turn : now + STANDBY_MS;
    slot.distant = grace > GRACE_MS && slot.claims.length === 0 && look < now + DISTANT_MS;
    const at = slot.distant ? now + pauseOf(grace) : look;
    const wakeAt = (slot.members && slot.record?.wakeAt) ?? 0;
    // Another replica writes next, so the copy would only be garbage that lives long enough to be costly.
    if (grace > 0 && slot.record?.wakeAt === undefined && slot.claims.length === 0) slot.record = undefined;
    this.alarm.set(slot, Math.min(at, wakeAt > now ? wakeAt : Infinity));
  }

  /** This replica's turn may come sooner than it did. */
  closeUp(slot: Slot, now: number): void {
    const at = Math.min(slot.next, slot.record?.wakeAt ?? Infinity);
    if (at <= now) this.#host.look(slot, true);
    else if (at < slot.wakeAt) this.alarm.set(slot, at);
  }

  /** Puts a slot off, if it remembers too little to mend its record: it would put runs in doubt that are not. */
  putsOff(slot: Slot, era: number, now: number): boolean {
    if (!slot.distant || now >= era + MENDING_MS || (slot.memory?.era ?? era) === era || !slot.idle)
      return false;
    this.alarm.set(slot, era + MENDING_MS);
    return true;
  }

  #ring(slot: Slot, now: number): void {
    const grace = this.#graceOf(slot);
    const at = Math.min(turnOf(slot, grace), slot.record?.wakeAt ?? Infinity);
    if (at > now) this.alarm.set(slot, at);
    else this.#host.look(slot, grace > 0);
  }

  /** Whoever holds a run is the one to skip the instants that it overlaps. */
  #graceOf(slot: Slot): number {
    const isHolder = slot.claims.length > 0 && slot.job?.overlap === 'skip';
    return slot.members && !isHolder ? this.#host.graceAmong(slot, slot.members) : 0;
  }
}

/** The third in line stays closer than those behind it: no roster tells it when the first two remove the job. */
function pauseOf(grace: number): number {
  return grace > 2 * GRACE_MS && grace !== Infinity ? 2 * DISTANT_MS : DISTANT_MS;
}

function turnOf({ next }: Slot, grace: number): number {
  return next + (grace === Infinity ? STANDBY_MS : grace);
}
