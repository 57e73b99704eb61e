// What a loss of data can excuse: only what the locker had yet to see through. A run that was over before is not hit.
import type { Journal, Loss, OpenRun, Write } from '../journal.ts';
import { isCalmBut } from './calm.ts';
import { type Evidence, endOf, type Story } from './evidence.ts';

/** How long after a loss is noticed the replicas have to report what it took. */
const MENDING_MS = 2500;

/** The losses that found a run open. */
export function lossesOf(job: Evidence, { id, instant }: Pick<Story, 'id' | 'instant'>): Loss[] {
  if (instant !== undefined) return lossesOfInstant(job, instant);
  return lossesWith(job, ({ key }) => key === job.keyOf(id));
}

export function lossesOfInstant(job: Evidence, at: number): Loss[] {
  return lossesWith(
    job,
    ({ key, instants }) => key === undefined && instants.from <= at && at <= instants.to,
  );
}

export function lossesWith(job: Evidence, isMeant: (run: OpenRun) => boolean): Loss[] {
  return job.journal.losses.filter((loss) => recordsIn(job, loss).some(({ open }) => open.some(isMeant)));
}

/** Whether the record that a loss took, or went back to, had yet to get to an instant. */
export function wasAheadOfRecord(job: Evidence, loss: Loss, instant: number): boolean {
  return instant > (job.writes.findLast(({ at }) => at < loss.cut)?.cursor ?? -Infinity);
}

/** A wipe with no other fault near it. Every replica is then there to say what it knew. */
export function isCalmWipe(journal: Journal, loss: Loss): boolean {
  return loss.kind === 'wipe' && isCalmBut(journal, loss, { from: loss.to, to: endOf(loss) + MENDING_MS });
}

/** Whether a loss was such a wipe, and a replica that declares the job had seen all that was waiting. */
export function isWitnessed(job: Evidence, loss: Loss): boolean {
  return isCalmWipe(job.journal, loss) && recordsIn(job, loss).every(({ declares }) => declares);
}

/** Each state of the job's record, from the one at the cut until the loss was noticed. */
function recordsIn({ writes }: Evidence, loss: Loss): Write[] {
  const first = Math.max(
    0,
    writes.findLastIndex(({ at }) => at < loss.cut),
  );
  return writes.slice(first).filter(({ at }) => at <= endOf(loss));
}
