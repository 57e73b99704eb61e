// Turns waiting runs into claims of the deciding replica.

import { replaced, without } from '../util/lists.ts';
import { LATE } from './catch-up.ts';
import { runDueAt, runsDueFrom, waitingRange, withOwnJitter } from './due-runs.ts';
import { graceOf } from './leases.ts';
import { type ActiveSchedule, isOver, registrationOf } from './next-run.ts';
import { MAX_WAITING, unblocked } from './overlap.ts';
import { isRun, isScheduled, type JobRecord, type WaitingRange, type WaitingRun } from './record.ts';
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
      const remainder = run.range ? startRange(tx, job, run) : void claimRun(tx, job, run);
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
function isAnothersRange(record: JobRecord, { timeline }: ActiveSchedule, run: WaitingRun): boolean {
  return !!run.range && !withOwnJitter(timeline, run, run.range) && !!registrationOf(record, run.range);
}

/** The run that reached `maxRuns` may yet fail to start, and then the next in the queue takes its place. */
function waitsForLastRun(record: JobRecord, { policy }: ActiveSchedule, run: WaitingRun): boolean {
  return record.count >= policy.maxRuns && isScheduled(run) && record.claims.some(isRun);
}

function claimRun(tx: RecordTransaction, job: ActiveSchedule, run: WaitingRun): void {
  const { policy } = job;
  const { record } = tx;
  if (isScheduled(run)) {
    // Instants after the job's last run were never due, so there is nothing to report of them.
    if (isOver(record, policy)) return;
    // It has been reported already, under another schedule.
    if (record.replaced?.includes(run.at)) return;
    record.count++;
  }
  const claim = tx.addClaim(run, policy.onCrash === 'rerun' || undefined);
  if (policy.gated || policy.dispatched) claim.pending = true;
  if (policy.dispatched) claim.queued = true;
  if (record.failures) claim.failures = record.failures;
  const grace = graceOf(job, run, tx.fleet);
  if (grace > 0) claim.grace = grace;
}

/** Claims the first instant of a range, or reports those that are too old. Gives what is left of the range. */
function startRange(tx: RecordTransaction, job: ActiveSchedule, given: WaitingRun): WaitingRun | undefined {
  const { timeline, policy } = job;
  if (isScheduled(given) && isOver(tx.record, policy)) return undefined;
  const run = withOwnJitter(timeline, given, given.range as WaitingRange);
  if (!run?.range) return void tx.decline(given, LATE);
  const { through, count } = run.range;

  const expired = isScheduled(run) ? Math.min(tx.now - policy.catchUpWindow - 1, through) : -Infinity;
  const front = runsDueFrom(timeline, run.at, Math.max(run.at, expired));
  if (run.at <= expired) tx.decline({ ...run, range: front.range }, LATE);
  else {
    const { at, jitter } = runDueAt(timeline, run.at);
    // A backfill does not wait for jitter.
    const key = run.key && `${new Date(at).toISOString()}~${run.key}`;
    claimRun(tx, job, { ...run, at, jitter: key ? undefined : jitter, key });
  }

  const at = timeline.next(front.range.through);
  if (at > through) return undefined;
  return { ...run, at, range: waitingRange(timeline, at, through, Math.max(1, count - front.range.count)) };
}
