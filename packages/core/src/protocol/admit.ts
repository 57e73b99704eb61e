// Whoever asks for a run may not know its job. The first replica that does applies the job's options to it.

import { replaced } from '../util/lists.ts';
import { runDueAt, runsBetween, withOwnJitter } from './due-runs.ts';
import { type ActiveSchedule, nextDue, registrationOf } from './next-run.ts';
import { enqueue, MAX_WAITING } from './overlap.ts';
import { isBusy, isScheduled, type ScheduleRegistration, type WaitingRun } from './record.ts';
import type { RecordTransaction } from './transaction.ts';

/** Applies `overlap` to the runs that people asked for, and a pause to those that the schedule asked for. */
export function admit(tx: RecordTransaction, job: ActiveSchedule): ActiveSchedule {
  const { record, now } = tx;
  if (record.waiting.length === 0) return job;
  const isPaused = job.pausedUntil > now;
  if (isPaused) tx.declineWaiting(isScheduled, { status: 'skipped', reason: 'paused' });
  const requested = record.waiting.filter((run) => run.requested);
  if (requested.length === 0) return job;

  tx.setWaiting(record.waiting.filter((run) => !run.requested));
  let schedule = job;
  for (const { requested: _, cause, until, ...run } of requested) {
    if (cause === 'boot' && isPaused) continue;
    if (until !== undefined) enqueueBackfill(tx, job, run, until);
    else if (job.policy.overlap === 'skip' && isBusy(record)) {
      tx.decline(run, { status: 'skipped', reason: 'overlap' });
    } else {
      enqueue(tx, run, job.policy);
      if (cause === 'early') schedule = replaceNext(tx, schedule);
    }
  }
  return schedule;
}

function enqueueBackfill(tx: RecordTransaction, job: ActiveSchedule, run: WaitingRun, until: number): void {
  const { timeline, policy } = job;
  const { range, at } = runsBetween(timeline, run.at - 1, Math.min(until, tx.now)) ?? run;

  if (range)
    enqueue(tx, withOwnJitter(timeline, { ...run, at, late: true, range }, range) as WaitingRun, policy);
}

/** `insteadOfNext`: skips the next instant, also of a paused job. Gives the schedule without it. */
function replaceNext(tx: RecordTransaction, job: ActiveSchedule): ActiveSchedule {
  const { record, now } = tx;
  // A rest begins again after any run.
  if (job.timeline.rest !== undefined) return job;
  const registration = registrationOf(record, job.policy) as ScheduleRegistration;
  const dueAfter = Math.max(registration.taken ?? 0, Math.min(job.dueAfter, now));
  const at = nextDue(record, { ...job, dueAfter });
  if (at === Infinity) return job;
  record.schedules = replaced(record.schedules, registration, { ...registration, taken: at });
  record.count++;
  const run = runDueAt(job.timeline, at);
  record.replaced = [...(record.replaced ?? []).slice(1 - MAX_WAITING), run.at];
  tx.decline(run, { status: 'skipped', reason: 'replaced' });
  return { ...job, dueAfter: Math.max(job.dueAfter, at) };
}
