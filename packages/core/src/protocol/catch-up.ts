// Turns the instants between the cursor and now into waiting runs, and into reports of those that will not run.

import { replaced } from '../util/lists.ts';
import { runDueAt, runsDueFrom, waitingRange } from './due-runs.ts';
import { rangeOf } from './instant-range.ts';
import { type ActiveSchedule, nextDue } from './next-run.ts';
import { anotherOwnsRun, enqueue, ownsRun } from './overlap.ts';
import { isBusy, isRun, isScheduled, type JobRecord, type PendingReport, type WaitingRun } from './record.ts';
import type { RecordTransaction } from './transaction.ts';

/** A run this late still counts as on time: another replica may have had to step in. */
const ON_TIME_MS = 1000;

const OVERLAP: PendingReport = { status: 'skipped', reason: 'overlap' };
export const LATE: PendingReport = { status: 'missed', reason: 'late' };

/**
 * Under `overlap: 'skip'`, skips the instants that fell due during a run. Only the replica that holds the run does
 * this. To the others, a long run looks just like a crash that has not been noticed yet.
 */
export function skipOverlapped(tx: RecordTransaction, job: ActiveSchedule): void {
  const { record, now } = tx;
  if (job.policy.overlap !== 'skip' || job.timeline.rest !== undefined) return;
  const first = nextDue(record, job);
  if (first > now) return;
  const onTime = now - first <= ON_TIME_MS;
  // What fell due during an outage, or behind a backlog, is caught up.
  if (job.policy.catchUp === 'all' && (!onTime || hasBacklog(record))) return;
  const busy = ownsRun(tx) || (onTime && record.waiting.some((run) => (run.notBefore ?? 0) > first));
  declineThrough(tx, job, (busy ? now : Math.min(now, tx.busyUntil)) - overlapAllowance(tx, job), OVERLAP);
}

/**
 * Under `catchUp: 'all'` a late start must cost no run, so an instant is skipped only if the run would have
 * overlapped it had it started on time. This is how long after an instant that can be told.
 */
export function overlapAllowance({ lateBy }: RecordTransaction, { policy }: ActiveSchedule): number {
  return policy.overlap === 'skip' && policy.catchUp === 'all' ? lateBy : 0;
}

/** Moves the cursor to the last instant that is due, as the job's `catchUp` says. */
export function enqueueDue(tx: RecordTransaction, job: ActiveSchedule): void {
  const { record, now } = tx;
  const { policy, timeline } = job;
  if (timeline.rest !== undefined && isBusy(record)) return;
  if (policy.overlap === 'skip' && anotherOwnsRun(tx)) return;
  const first = nextDue(record, job);
  if (first > now) return;

  // A rest has no instants to miss: it is over, however long ago.
  if (timeline.rest !== undefined) enqueueInstant(tx, job, first);
  else if (policy.catchUp === 'all') enqueueAll(tx, job, first);
  else enqueueLatest(tx, job, first);
}

function enqueueAll(tx: RecordTransaction, job: ActiveSchedule, first: number): void {
  const { record, now } = tx;
  const { policy, timeline } = job;
  // Under `maxRuns`, a run that went ahead of the backlog would take the share of an earlier one.
  const inTurn = (policy.overlap === 'allow' && policy.maxRuns === Infinity) || !hasBacklog(record);
  const onTime = inTurn && now - first <= ON_TIME_MS;
  // It may yet turn out to be overlapped.
  if (onTime && policy.overlap === 'skip' && record.claims.some(isRun)) return;
  if (onTime && timeline.next(first) > now) enqueueInstant(tx, job, first);
  else {
    declineThrough(tx, job, now - policy.catchUpWindow - 1, LATE);
    enqueueBacklog(tx, job);
  }
}

function enqueueLatest(tx: RecordTransaction, job: ActiveSchedule, first: number): void {
  const { now, fleet } = tx;
  const { catchUp, catchUpWindow, overlap } = job.policy;
  const last = rangeOf(job.timeline, first, now).through;
  const oldest = catchUp === 'none' ? Math.max(now - ON_TIME_MS, fleet.awakeSince) : now - catchUpWindow;
  if (last > first || last < oldest) declineThrough(tx, job, last < oldest ? last : last - 1, LATE);
  if (last < oldest) return;
  // Of the instants that wait behind a rerun, only the latest is kept.
  if (overlap === 'skip') tx.declineWaiting(isSingleInstant, LATE);
  enqueueInstant(tx, job, last);
}

function isSingleInstant(run: WaitingRun): boolean {
  return isScheduled(run) && !run.range;
}

function hasBacklog({ claims, waiting }: JobRecord): boolean {
  return waiting.some((run) => run.late) || claims.some((claim) => claim.late && isRun(claim));
}

function enqueueInstant(tx: RecordTransaction, job: ActiveSchedule, at: number): void {
  tx.moveCursor(at);
  enqueue(tx, runDueAt(job.timeline, at), job.policy);
}

/** Deals with the instants up to `until` by one report. */
function declineThrough(
  tx: RecordTransaction,
  job: ActiveSchedule,
  until: number,
  report: PendingReport,
): void {
  const first = nextDue(tx.record, job);
  if (first > until) return;
  const runs = runsDueFrom(job.timeline, first, until);
  tx.decline(runs, report);
  tx.moveCursor(runs.range.through);
}

/** However long a backlog is, it takes one place in the queue. */
function enqueueBacklog(tx: RecordTransaction, job: ActiveSchedule): void {
  const { record, now } = tx;
  const { timeline, policy } = job;
  const first = nextDue(record, job);
  if (first > now) return;
  const { fingerprint } = timeline;
  const { through, count } = rangeOf(timeline, first, now);
  const tail = record.waiting.at(-1);
  const before = tail?.key === undefined && tail?.range?.fingerprint === fingerprint ? tail.range : undefined;
  if (tail && before && timeline.next(before.through) === first) {
    const range = waitingRange(timeline, tail.at, through, before.count + count);
    tx.setWaiting(replaced(record.waiting, tail, { ...tail, range }));
  } else
    enqueue(
      tx,
      { at: first, attempt: 1, late: true, range: waitingRange(timeline, first, through, count) },
      policy,
    );
  tx.moveCursor(through);
}
