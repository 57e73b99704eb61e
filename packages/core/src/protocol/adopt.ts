// How a pending claim comes to start.

import { type Claim, isRun } from './record.ts';
import type { RecordTransaction } from './transaction.ts';

/**
 * Takes a queued run over from the replica that claimed it. The claim is a new one, so whatever that replica
 * still does with the old fence, or another executor with a copy of the message, finds nothing.
 */
export function adopt(tx: RecordTransaction, fence: number, gated: boolean): void {
  const { record, fleet } = tx;
  const queued = record.claims.find((claim) => claim.fence === fence && claim.queued);
  if (!queued || !isRun(queued) || queued.cancel || record.era !== fleet.era) return;
  tx.removeClaim(queued);
  const claim = tx.addClaim(queued, queued.rerun);
  claim.from = fence;
  claim.failures = queued.failures;
  claim.grace = queued.grace;
  if (gated) claim.pending = true;
}

/** The replica that claimed a run may die before it has sent the message. */
const RESEND_MS = 250;

/** When to send the message of a queued claim once more. */
export function resendTime(claim: Claim): number {
  return claim.queued && !claim.resent && isRun(claim) ? claim.claimedAt + RESEND_MS : Infinity;
}

/** Marks the claims whose time for that has come, and gives those of other replicas. An owner sends its own. */
export function takeUnsent(tx: RecordTransaction): Claim[] {
  const due = tx.record.claims.filter((claim) => resendTime(claim) <= tx.now);
  for (const claim of due) tx.updateClaim(claim, { resent: true });
  return due.filter(({ owner }) => owner !== tx.fleet.member);
}

/** Marks a pending claim as started. Tells whether its task may start. */
export function confirmStart(tx: RecordTransaction, fence: number): boolean {
  const claim = tx.record.claims.find((candidate) => candidate.fence === fence && isRun(candidate));
  if (!claim || claim.cancel || claim.owner !== tx.fleet.member) return false;
  tx.updateClaim(claim, { pending: undefined });
  return true;
}
