// When a record, or a saved job, is no longer needed.

import { keptPlace } from './group.ts';
import { type ActiveSchedule, nextDue } from './next-run.ts';
import type { JobRecord } from './record.ts';
import { isDeclared } from './register.ts';
import type { RecordTransaction } from './transaction.ts';

/** Longer than any rollback, or any holiday of a service that is scaled to nothing. */
export const ABANDONED_MS: number = 30 * 86_400_000;
/** The record of a job that is no longer saved has only to outlive the replicas that still think it is. */
const UNSAVED_MS = 3_600_000;

/** Marks a record that no live replica declares, and deletes one that has been so for long. Tells whether it goes. */
export function expireAbandoned(tx: RecordTransaction): boolean {
  const { record, now, fleet } = tx;
  if (tx.isNew || isDeclared(record, fleet) || record.keptUntil !== undefined) return false;
  if (record.places) {
    const places = record.places.flatMap((place) => keptPlace(tx, place, true));
    tx.changed = places.some((place) => !record.places?.includes(place));
    record.places = places.length > 0 ? places : undefined;
  } else if (record.abandonedAt === undefined) {
    record.abandonedAt = now;
    tx.changed = true;
  } else tx.dropping = now - record.abandonedAt >= (record.savedAt === undefined ? ABANDONED_MS : UNSAVED_MS);
  return tx.dropping;
}

/** Whether a saved job will not be due again, and nothing has happened to it after `time`. */
export function isFinishedSince(record: JobRecord, schedule: ActiveSchedule, time: number): boolean {
  // Fences follow the clock, so the highest tells when the last run was claimed.
  const lastActive = Math.max(record.fence / 1000, record.savedAt ?? 0, schedule.pausedUntil);
  const isIdle = record.claims.length + record.waiting.length === 0 && lastActive <= time;
  return isIdle && nextDue(record, schedule) === Infinity;
}
