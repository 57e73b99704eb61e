// When the locker has forgotten something, a run that looks unclaimed may have started. Such runs are in doubt:
// they are reported as missed and never started, since once too few is better than once too many.

import { NONE } from '../util/lists.ts';
import type { Checkpoint } from './facts.ts';
import { isScheduled, type RunData, runId, type WaitingRun } from './record.ts';
import { reconcileRepair } from './repair.ts';
import { IN_DOUBT, type RunsInDoubt } from './runs-in-doubt.ts';
import type { RecordTransaction } from './transaction.ts';

/** How long the record remembers that a lost run has been reported. Every replica has looked by then. */
const REPORTED_MS = 60_000;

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

/** Reports all that is in doubt, and moves the cursor past it. `registeredAt` is the record's start of the schedule. */
export function reconcileDataLoss(tx: RecordTransaction, doubt: RunsInDoubt, registeredAt: number): void {
  const { record, now } = tx;
  const { era } = tx.fleet;
  const { checkpoint, remembered, dealtWith } = doubt;
  const isRecordLost = tx.isNew || record.cursorLost || record.lostAfter !== undefined;
  if (checkpoint && (checkpoint.era !== era || isRecordLost)) reportLostRequests(tx, checkpoint);
  if (record.repairedAt !== undefined) reconcileRepair(tx, doubt, record.repairedAt);

  if (record.era !== era) {
    // The locker went back to an older state, of which this record is a part.
    for (const run of record.waiting) reportLost(tx, run);
    tx.setWaiting(NONE);
    doubt.passOver(Math.max(record.cursor, dealtWith), era);
    record.era = era;
    record.mended = era;
  } else if (checkpoint && checkpoint.era !== era && record.mended !== era) {
    // It was wiped, and this is the first replica here that remembers how far the job had come.
    // One that does not may have come before it, and started the schedule afresh.
    doubt.passOver(dealtWith, Math.max(era, registeredAt));
    record.mended = era;
  } else if (checkpoint && tx.isNew) {
    // This record alone is gone.
    doubt.passOver(dealtWith, now);
  } else if (remembered > record.cursor) {
    // A failover undid a write, and the locker has not noticed.
    doubt.passOver(record.cursor, remembered);
  } else if (checkpoint && checkpoint.era !== era && checkpoint.count > record.count) {
    // The replica that reconciled the record had not seen the last runs.
    record.count = checkpoint.count;
    tx.changed = true;
  }
}
