import { appended, replaced, without } from '../util/lists.ts';
import type { FleetFacts } from './facts.ts';
import {
  blankRecord,
  type Claim,
  instantsOf,
  type JobRecord,
  type PendingReport,
  type RunData,
  runDataOf,
  type WaitingRun,
} from './record.ts';

type Writable<T> = { -readonly [Key in keyof T]: T[Key] };

/**
 * The next version of a record, while the rules work it out. It starts as a shallow copy, and lists and their items
 * are replaced, never changed, so the record that it came from stays as it was.
 */
export class RecordTransaction {
  readonly record: Writable<JobRecord>;
  readonly fleet: FleetFacts;
  readonly now: number;
  /** The locker has no record of the job. */
  readonly isNew: boolean;
  /** The record differs in a way that is worth a write. */
  changed = false;
  /** Its job is no longer declared anywhere, and this replica was the last to remove it. */
  removed = false;
  /** The record is to be deleted, unless it has a claim. */
  dropping = false;
  /** The highest fence that this replica has given out. */
  lastFence: number;
  /** Until when a run that this replica held was going on. */
  busyUntil = 0;
  /** How long after it was due this replica's oldest run of the job began. */
  lateBy = 0;

  constructor(record: JobRecord | undefined, fleet: FleetFacts, lastFence: number) {
    this.record = record ? copyOf(record) : blankRecord(fleet.era);
    this.isNew = record === undefined;
    this.fleet = fleet;
    this.now = fleet.now;
    this.lastFence = lastFence;
  }

  /**
   * Gives this replica a new claim, which the caller may fill in. Fences follow the clock, so they keep growing after
   * the locker is wiped.
   */
  addClaim(run: RunData, rerun?: true): Writable<Claim> {
    const { record, now, fleet } = this;
    record.fence = Math.max(record.fence + 1, now * 1000, this.lastFence + 1);
    this.lastFence = record.fence;
    const claim: Claim = {
      at: run.at,
      jitter: run.jitter,
      key: run.key,
      attempt: run.attempt,
      params: run.params,
      trace: run.trace,
      crashes: run.crashes,
      shutdowns: run.shutdowns,
      late: run.late,
      fence: record.fence,
      owner: fleet.member,
      replica: fleet.replica,
      claimedAt: now,
      rerun,
    };
    record.claims = appended(record.claims, claim);
    this.changed = true;
    return claim;
  }

  /** Puts back a claim that the locker has lost. */
  restoreClaim(claim: Claim): void {
    this.record.claims = appended(this.record.claims, claim);
    this.record.fence = Math.max(this.record.fence, claim.fence);
    this.changed = true;
  }

  updateClaim(claim: Claim, changes: Partial<Claim>): void {
    this.record.claims = replaced(this.record.claims, claim, { ...claim, ...changes });
    this.changed = true;
  }

  removeClaim(claim: Claim): void {
    this.record.claims = without(this.record.claims, claim);
    this.changed = true;
  }

  /** Records that a run, or a range of them, will not start. */
  decline(run: WaitingRun, report: PendingReport): void {
    const { at, through } = instantsOf(run);
    const count = run.range?.count ?? 1;
    const claim = this.addClaim({ ...runDataOf(run), at, params: undefined });
    claim.note = count > 1 ? { ...report, count, through } : report;
  }

  setWaiting(waiting: readonly WaitingRun[]): void {
    this.record.waiting = waiting;
    this.changed = true;
  }

  /** Takes the runs that `picks` out of the queue, and reports each as not run. */
  declineWaiting(picks: (run: WaitingRun) => boolean, report: PendingReport): void {
    for (const run of this.record.waiting) {
      if (!picks(run)) continue;
      this.setWaiting(without(this.record.waiting, run));
      this.decline(run, report);
    }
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

/** Most records have only the seven fields that all have. For those a literal is much faster than a spread. */
function copyOf(record: JobRecord): JobRecord {
  const { era, cursor, fence, count, schedules, claims, waiting } = record;
  const copy = { era, cursor, fence, count, schedules, claims, waiting };
  let fields = 0;
  for (const _ in record) fields++;
  return fields === 7 ? copy : Object.assign(copy, record);
}

/** A change that somebody asks for, such as a trigger. It may be applied again, to a newer record, until a write holds. */
export type Command<Answer = void> = (tx: RecordTransaction) => Answer;
