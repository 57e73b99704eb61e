// Where the scheduler is known to break its promise. Each of these excuses one bug, and goes when that is fixed.
import type { Attempt } from '../journal.ts';
import { type Evidence, SETTINGS_REACH_MS } from './evidence.ts';
import { pausesOf } from './not-due.ts';

/** `unsave` returns before the other replicas have polled the store, so a job that is nearly due can still fire. */
export function isClaimedBeforeNextPoll(job: Evidence, { id }: Attempt, unsavedAt: number): boolean {
  const claimedAt = job.grants.find((grant) => grant.id === id)?.at ?? Infinity;
  return job.journal.scenario.store === 'polled' && claimedAt <= unsavedAt + SETTINGS_REACH_MS;
}

/** An instant that is overdue when its job is unsaved is neither run nor reported, as when it is paused or saved again. */
export function isUnsavedWhileDue(job: Evidence, instant: number): boolean {
  const isClaimed = job.writes.some(({ cursor }) => cursor >= instant);
  return !isClaimed && job.journal.unsaves.some((it) => it.job === job.name && it.at > instant);
}

/** A pause passes over what is overdue, and so over the instants that a loss put in doubt and nobody has reported yet. */
export function isPausedWhileInDoubt(job: Evidence, instant: number, mendedAt: number): boolean {
  return pausesOf(job).some(({ from }) => instant <= from && from <= mendedAt);
}
