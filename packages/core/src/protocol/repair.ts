import { SolocronError, show } from '../util/errors.ts';
import { salvageRecord } from './encoding.ts';
import type { FleetFacts } from './facts.ts';
import { blankRecord, type JobRecord } from './record.ts';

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

/** A record in place of a damaged one. The first replica that declares the job reports what is in doubt (data-loss.ts). */
export function repairedRecord(damaged: string, known: KnownRuns, { era, now }: FleetFacts): JobRecord {
  const salvaged = salvageRecord(damaged);
  const { count, through } = known;
  if (salvaged && !salvaged.mayLackRuns) return { ...salvaged.record, repairedAt: now };
  const repaired = { repairedAt: now, claimsLostAt: now, pausingUntil: now + OWNERS_MS };
  if (salvaged) return { ...salvaged.record, ...repaired, lostAfter: through };
  return { ...blankRecord(era), cursor: Math.min(through, now), count, ...repaired, cursorLost: true };
}
