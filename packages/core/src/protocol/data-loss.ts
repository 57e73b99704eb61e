// When the locker has forgotten something, a run that looks unclaimed may have started. Such runs are in doubt:
// they are reported as missed and never started, since once too few is better than once too many.

import type { Timeline } from '../schedules/timeline.ts';
import type { Checkpoint } from './facts.ts';
import { rangeOf } from './instant-range.ts';
import { isRun, isScheduled, type JobRecord, type PendingReport } from './record.ts';
import type { RecordTransaction } from './transaction.ts';

const IN_DOUBT: PendingReport = { status: 'missed', reason: 'data-lost' };

/** Jobs that were added together and are due together have equal checkpoints, and share one. */
let last: Checkpoint | undefined;

export function checkpointOf({ era, cursor, count, waiting, claims }: JobRecord, since: number): Checkpoint {
  let first: number | undefined;
  // Not the first in the queue: runs that were handed back go to the front in any order.
  for (const run of waiting) if (isScheduled(run)) first = Math.min(run.at, first ?? Infinity);
  for (const run of claims) {
    if (run.queued && isRun(run) && isScheduled(run)) first = Math.min(run.at, first ?? Infinity);
  }
  const alike = last?.era === era && last.cursor === cursor && last.count === count && last.since === since;
  if (!alike || last?.waiting !== first) last = { era, cursor, count, since, waiting: first };
  return last as Checkpoint;
}

/**
 * Moves the cursor past all that is in doubt. Instants up to `dueAfter` were never due. `registeredAt` is when the
 * schedule starts according to the record.
 */
export function reconcileDataLoss(
  tx: RecordTransaction,
  checkpoint: Checkpoint | undefined,
  timeline: Timeline,
  dueAfter: number,
  registeredAt: number,
): void {
  const { record, now } = tx;
  const { era } = tx.fleet;
  const remembered = checkpoint?.cursor ?? 0;
  const dealtWith = Math.min(remembered, (checkpoint?.waiting ?? Infinity) - 1);

  function report(after: number, through: number): void {
    const first = timeline.next(after);
    if (first <= through && timeline.rest === undefined && !record.ended) {
      tx.decline({ at: first, attempt: 1, range: rangeOf(timeline, first, through) }, IN_DOUBT);
    }
  }

  function putInDoubt(after: number, through: number): void {
    // What waited in the queue was due, even if the job has been paused since.
    report(Math.max(after, dealtWith), Math.min(remembered, dueAfter));
    report(Math.max(after, dueAfter), through);
    record.count = Math.max(record.count, checkpoint?.count ?? 0);
    tx.moveCursor(through);
    tx.changed = true;
  }

  if (record.era !== era) {
    // The locker went back to an older state, of which this record is a part.
    tx.declineWaiting(() => true, IN_DOUBT);
    putInDoubt(Math.max(record.cursor, dealtWith), era);
    record.era = era;
    record.mended = era;
  } else if (checkpoint && checkpoint.era !== era && record.mended !== era) {
    // It was wiped, and this is the first replica here that remembers how far the job had come.
    // One that does not may have come before it, and started the schedule afresh.
    putInDoubt(dealtWith, Math.max(era, registeredAt));
    record.mended = era;
  } else if (checkpoint && tx.isNew) {
    // This record alone is gone.
    putInDoubt(dealtWith, now);
  } else if (remembered > record.cursor) {
    // A failover undid a write, and the locker has not noticed.
    putInDoubt(record.cursor, remembered);
  } else if (checkpoint && checkpoint.era !== era && checkpoint.count > record.count) {
    // The replica that reconciled the record had not seen the last runs.
    record.count = checkpoint.count;
    tx.changed = true;
  }
}
