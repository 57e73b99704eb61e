import { SolocronError, show } from '../util/errors.ts';
import { isQueued } from './checkpoint.ts';
import { salvageRecord } from './encoding.ts';
import type { FleetFacts } from './facts.ts';
import { blankRecord, isScheduled, type JobRecord } from './record.ts';
import type { RunsInDoubt } from './runs-in-doubt.ts';
import type { RecordTransaction } from './transaction.ts';

/** Time for the owners of lost claims to put them back, before another run starts: three heartbeats. */
const OWNERS_MS = 1500;

/** What is wrong with a job whose record cannot be read, and what to do. */
export const RECORD_DAMAGE = 'its record in the locker cannot be read, so it does not run: call repair';

export function damageError(job: string, problem: string, cause?: Error): SolocronError {
  return new SolocronError('INVALID_DATA', `job ${show(job)}: ${problem}`, cause && { cause });
}

/** What the store's history says of a job, for when its record says nothing. */
export interface KnownRuns {
  /** How many runs have started. */
  readonly count: number;
  /** The latest instant that has been reported, or 0. */
  readonly through: number;
}

/** A record in place of a damaged one. `reconcileRepair` follows, on the first replica that declares the job. */
export function repairedRecord(damaged: string, known: KnownRuns, { era, now }: FleetFacts): JobRecord {
  const salvaged = salvageRecord(damaged);
  const { count, through } = known;
  if (salvaged && !salvaged.mayLackRuns) return { ...salvaged.record, repairedAt: now };
  const repaired = { repairedAt: now, claimsLostAt: now, pausingUntil: now + OWNERS_MS };
  if (salvaged) return { ...salvaged.record, ...repaired, lostAfter: through };
  return { ...blankRecord(era), cursor: Math.min(through, now), count, ...repaired, cursorLost: true };
}

/** Reports the runs that were in the parts of the record that could not be read. */
export function reconcileRepair(tx: RecordTransaction, doubt: RunsInDoubt, repairedAt: number): void {
  const { record } = tx;
  const { checkpoint, dealtWith } = doubt;
  const { cursor, lostAfter } = record;
  if (record.cursorLost) doubt.passOver(checkpoint ? dealtWith : cursor, repairedAt);
  else if (lostAfter !== undefined && !record.waiting.some(isScheduled) && !record.claims.some(isQueued)) {
    let after = checkpoint ? Math.max(dealtWith, checkpoint.since) : lostAfter || cursor;
    // What is still in the record is not lost.
    for (const { at, key, note } of record.claims.toSorted((a, b) => a.at - b.at)) {
      if (key !== undefined || at > cursor) continue;
      doubt.report(after, at - 1);
      after = Math.max(after, note?.through ?? at);
    }
    // Up to the record's cursor: others may have queued runs since this replica last looked.
    doubt.report(after, cursor);
  }
  record.repairedAt = undefined;
  record.cursorLost = undefined;
  record.lostAfter = undefined;
  tx.changed = true;
}
