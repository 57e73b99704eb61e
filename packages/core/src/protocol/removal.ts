// When the last replica that declares a job removes it, its record goes. But another replica may have added the job
// and not reached the locker yet. It would find no record, and run again what has run since its `add`.
//
// So the cursor stays for a few seconds. For a replica that takes longer, one record lists the cursors of the jobs that
// were removed last. Instants up to there are in doubt for that replica, and are reported as missed.

import type { Timeline } from '../schedules/timeline.ts';
import { runsBetween } from './due-runs.ts';
import type { Removal } from './facts.ts';
import { isOver, registrationOf } from './next-run.ts';
import { blankRecord, type JobRecord, type PendingReport, RESERVED } from './record.ts';
import { IN_DOUBT } from './runs-in-doubt.ts';
import type { RecordTransaction } from './transaction.ts';

const KEPT_MS = 4000;
/** A replica whose first look at a job comes this long after its `add` has to ask what was removed. */
export const SLOW_ADD_MS = 2000;
const REMOVALS_KEPT_MS = 86_400_000;
const REMOVALS_LISTED = 500;

export const REMOVALS_KEY: string = `${RESERVED}removals`;

export const REMOVED: PendingReport = { status: 'cancelled', reason: 'removed' };

/** Reports the instants that were due when the job was removed, and that no replica had claimed by then. */
export function reportOverdueAtRemoval(tx: RecordTransaction, { job, at, spans }: Removal): void {
  const { record, fleet } = tx;
  const registration = registrationOf(record, job);
  if (!registration || isOver(record, job)) return;
  const { since, taken = 0 } = registration;
  const from = Math.max(record.cursor, since, taken);
  for (const [after, through] of spans) {
    const runs = runsBetween(job.timelineFrom(since), Math.max(from, after), Math.min(through, at));
    if (!runs) continue;
    tx.decline(runs, record.era === fleet.era ? REMOVED : IN_DOUBT);
    tx.moveCursor(at);
  }
}

/** Leaves nothing of a removed job but its cursor, and the runs that are going on. If it is added again, it is new. */
export function clearRemoved(tx: RecordTransaction): void {
  const { record, now } = tx;
  if (record.schedules.length > 0) {
    const { era, cursor, fence, claims } = record;
    for (const key in record) Object.assign(record, { [key]: undefined });
    Object.assign(record, blankRecord(era), { cursor, fence, claims });
    tx.changed = true;
  }
  tx.removed = record.claims.length === 0;
  if (!tx.removed || record.cursor === 0 || record.keptUntil !== undefined) return;
  record.keptUntil = now + KEPT_MS;
  tx.changed = true;
}

/** For a saved job that is over, whose record keeps its schedules: none of their later instants is to be reported. */
export function endSchedules(tx: RecordTransaction): void {
  if (!tx.record.schedules.some(({ source }) => source)) return;
  tx.record.schedules = tx.record.schedules.map((registration) => ({ ...registration, source: undefined }));
  tx.changed = true;
}

/**
 * A command for the record under `REMOVALS_KEY`, which is deleted a day after the last removal. Its own cursor is the
 * highest of those that no longer fit in its list.
 */
export function noteRemoval(tx: RecordTransaction, jobHash: number, cursor: number): void {
  const { record } = tx;
  if (cursor <= removedThrough(record, jobHash)) return;
  const removals = [...(record.removals ?? []), [jobHash, cursor] as const];
  if (removals.length > REMOVALS_LISTED) tx.moveCursor(removals.shift()?.[1] ?? 0);
  record.removals = removals;
  record.keptUntil = tx.now + REMOVALS_KEPT_MS;
  tx.changed = true;
}

/** How far a job may have come before it was removed, according to the record under `REMOVALS_KEY`. */
export function removedThrough({ cursor, removals }: JobRecord, jobHash: number): number {
  return Math.max(cursor, removals?.findLast(([hash]) => hash === jobHash)?.[1] ?? 0);
}

/** For a replica that has found no record of a job that it added at `since`. */
export function doubtRemoved(
  tx: RecordTransaction,
  timeline: Timeline,
  since: number,
  through: number,
): void {
  const runs = runsBetween(timeline, since, through);
  if (!runs) return;
  tx.decline(runs, IN_DOUBT);
  tx.moveCursor(through);
}
