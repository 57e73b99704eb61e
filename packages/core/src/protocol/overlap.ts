// Every run joins the job's queue, and starts from there when the job's `overlap` lets it.

import { appended, NONE } from '../util/lists.ts';
import type { JobPolicy } from './facts.ts';
import { isRun, type JobRecord, type WaitingRun } from './record.ts';
import type { RecordTransaction } from './transaction.ts';

/** The queue is part of a record that is rewritten with every change, so it has to stay small. */
export const MAX_WAITING = 100;

/** Puts a run in the queue. Under `'skip'` the caller has already found that it overlaps nothing. */
export function enqueue(tx: RecordTransaction, run: WaitingRun, { overlap }: JobPolicy): void {
  const { record } = tx;
  if (overlap === 'replace' && !run.range) {
    for (const claim of record.claims) {
      if (isRun(claim) && !claim.cancel) tx.updateClaim(claim, { cancel: 'replaced' });
    }
    tx.declineWaiting((older) => !older.range && !older.requested, {
      status: 'cancelled',
      reason: 'replaced',
    });
  }
  if (record.waiting.length < MAX_WAITING) tx.setWaiting(appended(record.waiting, run));
  else tx.decline(run, { status: 'skipped', reason: 'queue-full' });
}

/** The waiting runs that nothing but time holds back. */
export function unblocked(
  { waiting, claims }: JobRecord,
  overlap: JobPolicy['overlap'],
): readonly WaitingRun[] {
  if (overlap !== 'allow') return claims.some(isRun) ? NONE : waiting.slice(0, 1);
  let backlogBusy = claims.some((claim) => claim.late && isRun(claim));
  return waiting.filter((run) => {
    if (!run.late) return true;
    const first = !backlogBusy;
    backlogBusy = true;
    return first;
  });
}

/** Whether the deciding replica has a run of the job. */
export function ownsRun({ record, fleet }: RecordTransaction): boolean {
  for (const claim of record.claims) if (claim.owner === fleet.member && isRun(claim)) return true;
  return false;
}

export function anotherOwnsRun({ record, fleet }: RecordTransaction): boolean {
  for (const claim of record.claims) if (claim.owner !== fleet.member && isRun(claim)) return true;
  return false;
}
