// The two steps by which a pending claim comes to start.

import { isRun } from './record.ts';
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
  if (gated) claim.pending = true;
}

/** Marks a pending claim as started. Tells whether its task may start. */
export function confirmStart(tx: RecordTransaction, fence: number): boolean {
  const claim = tx.record.claims.find((candidate) => candidate.fence === fence && isRun(candidate));
  if (!claim || claim.cancel || claim.owner !== tx.fleet.member) return false;
  tx.updateClaim(claim, { pending: undefined });
  return true;
}
