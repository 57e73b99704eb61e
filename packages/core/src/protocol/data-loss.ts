// When the locker has forgotten something, a run that looks unclaimed may have started. Such runs are in doubt:
// they are reported as missed and never started, since once too few is better than once too many.

import type { Timeline } from '../schedules/timeline.ts';
import { appended, NONE } from '../util/lists.ts';
import { runsBetween } from './due-runs.ts';
import type { Checkpoint, StoredPause } from './facts.ts';
import {
  type Claim,
  instantsOf,
  isRun,
  isScheduled,
  type JobRecord,
  type PendingReport,
  type RunData,
  runDataOf,
  runId,
  type WaitingRun,
} from './record.ts';
import type { RecordTransaction } from './transaction.ts';

/** How long the record remembers that a lost run has been reported. Every replica has looked by then. */
const REPORTED_MS = 60_000;

export const IN_DOUBT: PendingReport = { status: 'missed', reason: 'data-lost' };

/** Jobs that were added together and are due together have equal checkpoints, and share one. */
let last: Checkpoint | undefined;

export function checkpointOf({ era, cursor, count, waiting, claims }: JobRecord, since: number): Checkpoint {
  let first = Infinity;
  let others: readonly WaitingRun[] = NONE;
  // Not the first in the queue: runs that were handed back go to the front in any order.
  for (const run of claims.some(isQueued) ? [...waiting, ...claims.filter(isQueued)] : waiting) {
    if (isScheduled(run)) first = Math.min(instantsOf(run).at, first);
    else
      others = appended(others, { ...runDataOf(run), params: undefined, range: (run as WaitingRun).range });
  }
  const earliest = first === Infinity ? undefined : first;
  const alike = last?.era === era && last.cursor === cursor && last.count === count && last.since === since;
  if (!alike || last?.waiting !== earliest || last?.others !== others) {
    last = { era, cursor, count, since, waiting: earliest, others };
  }
  return last as Checkpoint;
}

function isQueued(claim: Claim): boolean {
  return claim.queued === true && isRun(claim);
}

/** Reports the triggers, backfills and retries that this replica saw waiting, and that the locker has lost. */
function reportLostRequests(tx: RecordTransaction, { others }: Checkpoint): void {
  const { record } = tx;
  for (const run of others) {
    const isIt = (it: RunData): boolean => runId('', it) === runId('', run);
    // With its key in the record, a first attempt that is not there has ended.
    const known = record.keys?.some(
      ([key]) => key === reportedKey(run) || (key === run.key && run.attempt === 1),
    );
    if (!known && !record.waiting.some(isIt) && !record.claims.some(isIt)) reportLost(tx, run);
  }
}

function reportLost(tx: RecordTransaction, run: WaitingRun): void {
  tx.decline(run, IN_DOUBT);
  if (!isScheduled(run))
    tx.record.keys = [...(tx.record.keys ?? []), [reportedKey(run), tx.now + REPORTED_MS, 0]];
}

/** No trigger's key has an `@`. */
function reportedKey(run: RunData): string {
  return runId('lost', run);
}

/** Whether the record may lack something that the locker once had. Almost always it does not. */
export function mayHaveLostData(
  { record, fleet, isNew }: RecordTransaction,
  checkpoint: Checkpoint | undefined,
): boolean {
  if (record.era !== fleet.era || record.repairedAt !== undefined) return true;
  return !!checkpoint && (isNew || checkpoint.era !== fleet.era || checkpoint.cursor > record.cursor);
}

/**
 * Moves the cursor past all that is in doubt. Instants up to `dueAfter` were never due, but for those in `beforePause`.
 * `registeredAt` is when the schedule starts according to the record.
 */
export function reconcileDataLoss(
  tx: RecordTransaction,
  checkpoint: Checkpoint | undefined,
  timeline: Timeline,
  dueAfter: number,
  registeredAt: number,
  beforePause: StoredPause['activeBefore'],
): void {
  const { record, now } = tx;
  const { era } = tx.fleet;
  const { repairedAt, lostAfter } = record;
  const isRecordLost = tx.isNew || record.cursorLost || lostAfter !== undefined;
  if (checkpoint && (checkpoint.era !== era || isRecordLost)) reportLostRequests(tx, checkpoint);

  const remembered = checkpoint?.cursor ?? 0;
  const dealtWith = Math.min(remembered, (checkpoint?.waiting ?? Infinity) - 1);

  // A repair and a loss can put the same instants in doubt.
  let reportedThrough = 0;

  function report(after: number, through: number): void {
    const runs = record.ended ? undefined : runsBetween(timeline, Math.max(after, reportedThrough), through);
    if (!runs) return;
    tx.decline(runs, IN_DOUBT);
    reportedThrough = through;
  }

  function putInDoubt(after: number, through: number): void {
    // What waited in the queue was due, even if the job has been paused since.
    report(Math.max(after, dealtWith), Math.min(remembered, dueAfter));
    for (const [from, to] of beforePause)
      report(Math.max(after, remembered, from), Math.min(to, dueAfter, through));
    report(Math.max(after, dueAfter), through);
    record.count = Math.max(record.count, checkpoint?.count ?? 0);
    tx.moveCursor(through);
    tx.changed = true;
  }

  if (repairedAt !== undefined) {
    // Somebody had damaged the record, and what could not be read is gone.
    if (record.cursorLost) putInDoubt(checkpoint ? dealtWith : record.cursor, repairedAt);
    else if (lostAfter !== undefined && !record.waiting.some(isScheduled) && !record.claims.some(isQueued)) {
      // Up to the record's cursor: others may have queued runs since this replica last looked.
      let after = checkpoint ? dealtWith : lostAfter || record.cursor;
      // What is still in the record is not lost.
      for (const { at, key, note } of [...record.claims].sort((a, b) => a.at - b.at)) {
        if (key !== undefined || at > record.cursor) continue;
        report(after, at - 1);
        after = Math.max(after, note?.through ?? at);
      }
      report(after, record.cursor);
    }
    record.repairedAt = undefined;
    record.cursorLost = undefined;
    record.lostAfter = undefined;
    tx.changed = true;
  }
  if (record.era !== era) {
    // The locker went back to an older state, of which this record is a part.
    for (const run of record.waiting) reportLost(tx, run);
    tx.setWaiting(NONE);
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
