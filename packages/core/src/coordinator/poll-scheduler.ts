// The preferred replica claims a run at its instant, and the one behind it looks a moment later whether it did.
// Those further behind would only find the same, so they look at a frequent job now and then. That keeps the
// locker's work per run from growing with the fleet. They look again as soon as the fleet loses a member.

import { TAKEOVER_STEP_MS } from '../cluster/cluster-view.ts';
import type { FleetClock } from '../cluster/fleet-clock.ts';
import type { MemberIds } from '../protocol/member-ids.ts';
import type { Clock } from '../time/clock.ts';
import { Alarm } from './alarm.ts';
import type { JobEntry } from './job-entry.ts';

/** How often a replica looks at an overdue job that it may not claim. */
const STANDBY_MS = 500;
const RARELY_MS = 5000;
const RECHECK_MS = 2000;
/** After a loss of data, how long the replicas with the freshest checkpoints have to write them first. */
const RECONCILE_MS = 1500;

export interface PollHost<Entry> {
  takeoverDelay(entry: Entry, members: MemberIds): number;
  enqueue(entry: Entry): void;
}

/** When a coordinator looks at each of its jobs. */
export class PollScheduler<Entry extends JobEntry> {
  readonly alarm: Alarm<Entry>;
  readonly #host: PollHost<Entry>;

  constructor(clock: Clock, time: FleetClock, host: PollHost<Entry>) {
    this.#host = host;
    this.alarm = new Alarm(clock, time, (entry, now) => this.#ring(entry, now));
  }

  /** Sets the next look at an entry that has just had its turn. */
  scheduleNext(entry: Entry, now: number): void {
    const delay = this.#delayOf(entry);
    const claimAt = claimTimeOf(entry, delay);
    const look = claimAt > now ? claimAt : now + STANDBY_MS;
    const hasRun = entry.handles.length > 0;
    const rarely = delay > TAKEOVER_STEP_MS && !hasRun && look < now + RARELY_MS;
    entry.poll(rarely ? 'now-and-then' : 'each-run');
    // A checkpoint that lists a trigger which has run since would report it as missed after a loss of data.
    const at = Math.min(
      rarely ? now + pauseOf(delay) : look,
      entry.checkpoint?.others.length ? now + RECHECK_MS : Infinity,
    );
    const wakeAt = (entry.members && entry.record?.wakeAt) ?? 0;
    // Another replica writes next, so the copy would only be garbage that lives long enough to be costly.
    if (delay > 0 && entry.record?.wakeAt === undefined && !hasRun) entry.discardCopy();
    this.alarm.set(entry, Math.min(at, wakeAt > now ? wakeAt : Infinity));
  }

  /** This replica's turn may come sooner than it did. */
  reschedule(entry: Entry, now: number): void {
    const at = Math.min(entry.nextAt, entry.record?.wakeAt ?? Infinity);
    if (at <= now) {
      entry.invalidate();
      this.#host.enqueue(entry);
    } else if (at < entry.wakeAt) this.alarm.set(entry, at);
  }

  /** An entry that is polled rarely has an old checkpoint, and would put runs in doubt that are not. */
  postponeAfterDataLoss(entry: Entry, era: number, now: number): boolean {
    if (!entry.isPolledRarely || now >= era + RECONCILE_MS || !entry.isIdle) return false;
    if ((entry.checkpoint?.era ?? era) === era) return false;
    this.alarm.set(entry, era + RECONCILE_MS);
    return true;
  }

  #ring(entry: Entry, now: number): void {
    const delay = this.#delayOf(entry);
    const at = Math.min(claimTimeOf(entry, delay), entry.record?.wakeAt ?? Infinity);
    const rechecks = entry.checkpoint !== undefined && entry.checkpoint.others.length > 0;
    if (at > now && !rechecks && !entry.isDamaged) this.alarm.set(entry, at);
    else {
      // A replica before this one has probably written.
      if (delay > 0 || at > now) entry.invalidate();
      this.#host.enqueue(entry);
    }
  }

  /** Whoever holds a run is the one to skip the instants that it overlaps. */
  #delayOf(entry: Entry): number {
    const mustSkip = entry.handles.length > 0 && entry.job?.overlap === 'skip';
    return entry.members && !mustSkip ? this.#host.takeoverDelay(entry, entry.members) : 0;
  }
}

/** The third in rank looks more often than those behind it: nothing tells it when the first two remove the job. */
function pauseOf(delay: number): number {
  return delay > 2 * TAKEOVER_STEP_MS && delay !== Infinity ? 2 * RARELY_MS : RARELY_MS;
}

function claimTimeOf({ nextAt }: JobEntry, delay: number): number {
  return nextAt + (delay === Infinity ? STANDBY_MS : delay);
}
