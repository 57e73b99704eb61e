// Where the scheduler is known to break its promise. Each of these excuses one bug, and goes when that is fixed.
import type { Attempt, Report, Write } from '../journal.ts';
import type { Step } from '../scenario.ts';
import { type Evidence, endOf, SETTINGS_REACH_MS } from './evidence.ts';

/** `unsave` returns before the other replicas have polled the store, so a job that is nearly due can still fire. */
export function isClaimedBeforeNextPoll(job: Evidence, { id }: Attempt, unsavedAt: number): boolean {
  const claimedAt = job.grants.find((grant) => grant.id === id)?.at ?? Infinity;
  return job.journal.scenario.store === 'polled' && claimedAt <= unsavedAt + SETTINGS_REACH_MS;
}

/** Only a replica that has told the locker of a job, and lives to tell it of the unsave, reports what was overdue. */
export function isUnsavedUnseen({ journal, name, writes }: Evidence, instant: number): boolean {
  const unsave = journal.unsaves.find(({ job }) => job === name);
  if (!unsave || writes.some(({ cursor }) => cursor >= instant)) return false;
  const isSeenBy = ({ host, declares, at }: Write): boolean =>
    declares &&
    at < unsave.at &&
    host.up.to > journal.scenario.calmAt &&
    !journal.losses.some((loss) => at <= endOf(loss));
  return !writes.some(isSeenBy);
}

/** When an item of the queue cannot be read, all that the repairing replica has not seen end is reported as missed. */
export function isDoubtAtRepair({ journal, name }: Evidence, { run, at }: Report): boolean {
  const isCause = (step: Step): boolean =>
    step.kind === 'damage' && step.job === name && step.how === 'item' && step.at <= at;
  return run.status === 'missed' && run.reason === 'data-lost' && journal.scenario.steps.some(isCause);
}
