import type { Timeline } from '../schedules/timeline.ts';
import { blankRecord, type JobRecord, type Note, type RunSeed, seedOf, type Ticket } from './record.ts';

/** The options of a job that decide which of its runs start. */
export interface Policy {
  readonly overlap: 'skip' | 'queue' | 'replace' | 'allow';
  readonly catchUp: 'latest' | 'all' | 'none';
  readonly catchUpWindow: number;
  readonly onCrash: 'record' | 'rerun';
  readonly maxRuns: number;
  /** Whether a run may have to wait for a limit between its claim and its start. */
  readonly gated: boolean;
  /** Whether its runs go to executors. */
  readonly dispatched: boolean;
}

/** A job as this replica declares it. */
export interface Declared {
  readonly policy: Policy;
  readonly timeline: Timeline;
  /** Instants up to here are not due: they are before the job's start, fall in a pause, or were run early. */
  floor: number;
  readonly pausedUntil: number;
}

/** This replica's place in the fleet, as of its last renewal. */
export interface Standing {
  readonly era: number;
  readonly member: number;
  readonly replica: string;
  /** When the longest-serving replica that still answers joined. */
  readonly awakeSince: number;
  /** False only for a member that is gone for good. */
  isAlive(member: number): boolean;
  /** Whether a member has been heard lately, and is not stopping. */
  isAvailable(member: number): boolean;
  /** A number no lower than `least`, and higher than any that this replica has given out. */
  nextFence(least: number): number;
}

/** A record while one replica decides what to change in it. Nothing here counts until it is written. */
export class Draft {
  readonly record: JobRecord;
  readonly now: number;
  readonly standing: Standing;
  /** The locker has no record of the job. */
  readonly isNew: boolean;
  changed = false;
  /** The record is to be deleted, unless someone holds a ticket in it. */
  dropping = false;
  /** Until when a run that this replica held was going on. */
  busyUntil = 0;
  /** How long after its instant that run began. */
  lateBy = 0;

  constructor(record: JobRecord | undefined, now: number, standing: Standing) {
    this.record = record ?? blankRecord(standing.era);
    this.isNew = record === undefined;
    this.now = now;
    this.standing = standing;
  }

  /** Gives this replica a ticket. Fences follow the clock, so they keep growing after the locker is wiped. */
  issue(seed: RunSeed, rerun?: true): Ticket {
    const { record, now, standing } = this;
    record.fence = standing.nextFence(Math.max(record.fence + 1, now * 1000));
    const ticket: Ticket = {
      at: seed.at,
      key: seed.key,
      attempt: seed.attempt,
      params: seed.params,
      trace: seed.trace,
      crashes: seed.crashes,
      shutdowns: seed.shutdowns,
      late: seed.late,
      fence: record.fence,
      owner: standing.member,
      replica: standing.replica,
      claimedAt: now,
      rerun,
    };
    record.held.push(ticket);
    this.changed = true;
    return ticket;
  }

  /** Records that a run, or a stretch of them, will not start. */
  decline(run: RunSeed & { readonly range?: Pick<Note, 'count' | 'through'> }, note: Note): void {
    const { count = 1, through } = run.range ?? {};
    this.issue({ ...seedOf(run), params: undefined }).note = count > 1 ? { ...note, count, through } : note;
  }

  wakeAt(time: number): void {
    if (time === (this.record.wakeAt ?? Infinity)) return;
    this.record.wakeAt = time === Infinity ? undefined : time;
    this.changed = true;
  }

  moveCursor(to: number): void {
    if (to <= this.record.cursor) return;
    this.record.cursor = to;
    this.changed = true;
  }
}
