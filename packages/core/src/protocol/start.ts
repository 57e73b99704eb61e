// Turns waiting runs into claims of the deciding replica.

import { replaced, without } from '../util/lists.ts';
import { LATE } from './catch-up.ts';
import { rangeOf } from './instant-range.ts';
import { type ActiveSchedule, isOver, registrationOf } from './next-run.ts';
import { MAX_WAITING, unblocked } from './overlap.ts';
import { isRun, isScheduled, type JobRecord, type WaitingRun } from './record.ts';
import type { RecordTransaction } from './transaction.ts';

/** Claims each waiting run that may start. */
export function startWaiting(tx: RecordTransaction, job: ActiveSchedule): void {
  const { record, now } = tx;
  for (let progress = true; progress && record.waiting.length > 0; ) {
    progress = false;
    for (const run of unblocked(record, job.policy.overlap)) {
      if (
        (run.notBefore ?? 0) > now ||
        isAnothersRange(record, job, run) ||
        waitsForLastRun(record, job, run)
      )
        continue;
      if (isBackedUp(record)) return;
      const remainder = run.range ? startRange(tx, job, run, run.range) : void claimRun(tx, job, run);
      tx.setWaiting(remainder ? replaced(record.waiting, run, remainder) : without(record.waiting, run));
      progress = true;
    }
  }
}

/** Claims that wait for a limit or an executor are bounded like the queue, which then fills up behind them. */
function isBackedUp({ claims }: JobRecord): boolean {
  return claims.length >= MAX_WAITING && claims.filter((it) => it.pending && isRun(it)).length >= MAX_WAITING;
}

/** Only a replica with the same schedule knows the instants of a range. */
function isAnothersRange(record: JobRecord, { timeline }: ActiveSchedule, { range }: WaitingRun): boolean {
  return !!range && range.fingerprint !== timeline.fingerprint && !!registrationOf(record, range);
}

/** The run that reached `maxRuns` may yet fail to start, and then the next in the queue takes its place. */
function waitsForLastRun(record: JobRecord, { policy }: ActiveSchedule, run: WaitingRun): boolean {
  return record.count >= policy.maxRuns && isScheduled(run) && record.claims.some(isRun);
}

function claimRun(tx: RecordTransaction, { policy }: ActiveSchedule, run: WaitingRun): void {
  const { record } = tx;
  if (isScheduled(run)) {
    // Instants after the job's last run were never due, so there is nothing to report of them.
    if (isOver(record, policy)) return;
    record.count++;
  }
  const claim = tx.addClaim(run, policy.onCrash === 'rerun' || undefined);
  if (policy.gated || policy.dispatched) claim.pending = true;
  if (policy.dispatched) claim.queued = true;
  if (record.failures) claim.failures = record.failures;
}

/** Claims the first instant of a range, or reports those that are too old. Gives what is left of the range. */
function startRange(
  tx: RecordTransaction,
  job: ActiveSchedule,
  run: WaitingRun,
  range: NonNullable<WaitingRun['range']>,
): WaitingRun | undefined {
  const { timeline, policy } = job;
  if (isScheduled(run) && isOver(tx.record, policy)) return undefined;
  if (range.fingerprint !== timeline.fingerprint) return void tx.decline(run, LATE);

  const expired = isScheduled(run) ? Math.min(tx.now - policy.catchUpWindow - 1, range.through) : -Infinity;
  const front = rangeOf(timeline, run.at, Math.max(run.at, expired));
  if (run.at <= expired) tx.decline({ ...run, range: front }, LATE);
  else claimRun(tx, job, { ...run, key: run.key && `${new Date(run.at).toISOString()}~${run.key}` });

  const at = timeline.next(front.through);
  if (at > range.through) return undefined;
  return { ...run, at, range: { ...range, count: Math.max(1, range.count - front.count) } };
}
