// A pause is a setting in the store. The record has a copy, so that the pause also holds on a replica that has yet to
// read it, or cannot.

import { NONE } from '../util/lists.ts';
import { runsBetween } from './due-runs.ts';
import type { Declaration, DueSpan, StoredPause } from './facts.ts';
import { type ActiveSchedule, isOver, registrationOf } from './next-run.ts';
import type { ScheduleRegistration } from './record.ts';
import type { RecordTransaction } from './transaction.ts';

/** A command: the store has just been given this pause. */
export function copyPause(tx: RecordTransaction, until: number, asOf: number = tx.now): void {
  if (tx.isNew) return;
  tx.record.pause = until === 0 ? undefined : { asOf, until: until === Infinity ? undefined : until };
  tx.changed = true;
}

/** The end of the job's pause, by the settings or the record, whichever is newer. Keeps the record's copy up to date. */
export function pausedUntilIn(
  tx: RecordTransaction,
  { pause, pausedUntil, settingsAsOf }: Declaration,
): number {
  const copy = tx.record.pause;
  if (!copy && !pause) return pausedUntil;
  const copied = copy ? (copy.until ?? Infinity) : 0;
  if (settingsAsOf <= (copy?.asOf ?? -Infinity)) return Math.max(pausedUntil, copied);
  // Once the cursor is past a pause, it changes nothing.
  const stored = pause && pause.until > tx.record.cursor && settingsAsOf !== Infinity ? pause.until : 0;
  if (stored !== copied) copyPause(tx, stored, settingsAsOf);
  return pausedUntil;
}

/** When a job's instants were due after `start`: before each pause, and from the end of the last. */
export function dueSpans(pause: StoredPause | undefined, pausedUntil: number, start: number): DueSpan[] {
  const spans: DueSpan[] = [...(pause?.activeBefore ?? NONE), [pausedUntil, Infinity]];
  return spans.map(([after, through]) => [Math.max(after, start), through]);
}

/** Reports the instants that were due when the job was paused, and that no replica had claimed by then. */
export function skipOverdueAtPause(
  tx: RecordTransaction,
  job: ActiveSchedule,
  declaration: Declaration,
): void {
  const { record, now } = tx;
  const { since, taken = 0 } = registrationOf(record, job.policy) as ScheduleRegistration;
  for (const [after, through] of declaration.pause?.activeBefore ?? NONE) {
    if (through <= record.cursor || through > now || isOver(record, job.policy)) continue;
    // A trigger may have taken an instant after the pause began, and left these.
    const lastTaken = record.replaced ? Math.max(0, ...record.replaced.filter((at) => at <= through)) : taken;
    const from = Math.max(after, record.cursor, since, lastTaken, declaration.claimsAfter);
    const runs = runsBetween(job.timeline, from, through);
    if (!runs) continue;
    tx.decline(runs, { status: 'skipped', reason: 'paused' });
    tx.moveCursor(through);
  }
}
