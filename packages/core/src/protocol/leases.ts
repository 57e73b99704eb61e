// A replica cannot tell "the locker is down for all" from "I alone am cut off". So a run may go on only for as long
// as the others have agreed to wait for it. That time is in its claim: the locker's lease, plus the claim's `grace`.
// The owner aborts the run at nine tenths of it (cluster/lease.ts). The others recover it only after all of it.
// model/ checks these rules.

import { plainOf } from '../schedules/timeline.ts';
import type { FleetFacts, HeldClaim, JobPolicy } from './facts.ts';
import type { ActiveSchedule } from './next-run.ts';
import { type Claim, isRun, type RunData } from './record.ts';
import type { RecordTransaction } from './transaction.ts';

/** By how much the lease of a run is longer than the locker's. */
export function graceOf({ policy, timeline }: ActiveSchedule, run: RunData, fleet: FleetFacts): number {
  if (fleet.hasOlder || fleet.lease === Infinity) return 0;
  if (policy.lease !== undefined) return policy.lease - fleet.lease;
  // A rerun should follow a crash soon. Otherwise the wait delays at most one run, the next.
  if (policy.onCrash === 'rerun' || fleet.defaultRunLease <= fleet.lease) return 0;
  const gap = plainOf(timeline).next(run.at) - run.at;
  return Math.min(gap, fleet.defaultRunLease) - fleet.lease;
}

/**
 * When to recover what a member that is gone was holding. The locker removed it no sooner than its lease after it was
 * last heard, so the grace may count from now.
 */
export function recoveryTime(
  { now }: RecordTransaction,
  { grace = 0, recoverAt }: Pick<Claim, 'grace' | 'recoverAt'>,
): number {
  return recoverAt ?? now + grace;
}

/**
 * Takes a run up again under this replica's new membership. Tells whether the run may go on. If the locker has lost
 * the claim, it is put back, unless a run that it must not overlap has been claimed since.
 */
export function retakeClaim(tx: RecordTransaction, held: HeldClaim, overlap: JobPolicy['overlap']): boolean {
  const { record, fleet } = tx;
  const claim = record.claims.find(({ fence }) => fence === held.claim.fence);
  const retaken = { owner: fleet.member, pending: undefined, recoverAt: undefined, inDoubt: undefined };
  if (claim) {
    if (isRun(claim)) tx.updateClaim(claim, retaken);
    return isRun(claim);
  }
  if (held.era === fleet.era || (overlap !== 'allow' && record.claims.some(isRun))) return false;
  tx.restoreClaim({ ...held.claim, ...retaken });
  return true;
}
