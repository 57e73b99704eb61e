import type { HeldClaim, RunEnding } from './facts.ts';
import { type Claim, isRun, type PendingReport } from './record.ts';
import type { RecordTransaction } from './transaction.ts';

/** Puts back the claims that this replica holds, and that the record has lost with the locker's data or to damage. */
export function restoreLostClaims(tx: RecordTransaction, handles: readonly HeldClaim[]): void {
  const { record, fleet } = tx;
  for (const held of handles) {
    const wasDamaged = held.claim.claimedAt <= (record.claimsLostAt ?? -Infinity);
    if (wasDamaged) restoreRunning(tx, held);
    if (wasDamaged || held.era !== fleet.era) restoreUnreported(tx, held);
  }
}

/** A run that is going on needs its claim, or the next run would overlap it. */
function restoreRunning(tx: RecordTransaction, { claim, ending }: HeldClaim): void {
  if (ending || claim.queued || !isRun(claim) || claim.owner !== tx.fleet.member) return;
  if (tx.record.claims.some(({ fence }) => fence === claim.fence)) return;
  tx.restoreClaim({ ...claim, pending: undefined });
}

/** A run that ended while the locker was away is reported through its claim, which the locker may have lost since. */
function restoreUnreported(tx: RecordTransaction, { claim, ending }: HeldClaim): void {
  if (!ending || !isRun(claim) || tx.record.claims.some(({ fence }) => fence === claim.fence)) return;
  const note = unreportedIn(ending, claim);
  if (note) tx.restoreClaim({ ...claim, owner: tx.fleet.member, note });
}

function unreportedIn(ending: RunEnding, claim: Claim): PendingReport | undefined {
  if (ending.kind === 'ended') return ending.note && { ...ending.note, again: undefined };
  if (ending.kind === 'crashed') return { status: 'lost', reason: 'data-lost', startedAt: ending.startedAt };
  // The checkpoint has the runs that waited for an executor.
  return claim.queued ? undefined : { status: 'missed', reason: 'data-lost' };
}
