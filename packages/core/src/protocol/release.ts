// How a claim ends: its owner releases it, or another replica recovers it from an owner that is gone.
import type { JobFacts, RunEnding } from './facts.ts';
import { recoveryTime } from './leases.ts';
import { type Claim, isRun, isScheduled, type PendingReport, runDataOf, type WaitingRun } from './record.ts';
import type { RecordTransaction } from './transaction.ts';

/** A task that takes its process down would otherwise take down every replica in turn, for ever. */
const MAX_RERUNS = 3;
const PAUSING_MS = 1000;

type Ended = Extract<RunEnding, { kind: 'ended' }>;

/** Releases the claims that their owners are done with, and recovers those of members that are gone. */
export function settleClaims(tx: RecordTransaction, facts: Pick<JobFacts, 'held'>): void {
  const { record, now, fleet } = tx;
  let cutOff = false;
  // Last first, since a run that is handed back goes to the front of the queue.
  for (let index = record.claims.length - 1; index >= 0; index--) {
    const claim = record.claims[index] as Claim;
    const held = facts.held(claim);
    // A retry is late by choice.
    if (claim.owner === fleet.member && isRun(claim) && (claim.attempt === 1 || claim.crashes)) {
      tx.lateBy = Math.max(0, (claim.queued || !held ? now : held.takenAt) - claim.at - (claim.jitter ?? 0));
    }
    const ending = held ? held.ending : isRun(claim) ? fleet.endingOf(claim) : undefined;
    if (!ending) continue;
    cutOff ||= ending.kind === 'crashed';
    release(tx, claim, ending);
  }
  for (let index = record.claims.length - 1; index >= 0; index--) {
    const claim = record.claims[index] as Claim;
    if (fleet.isAlive(claim.owner) || waitForOwner(tx, claim, facts)) continue;
    cutOff ||= isRun(claim);
    recover(tx, claim);
  }
  // A rest begins when the run ends.
  if (record.schedules.some(({ rests }) => rests)) tx.moveCursor(cutOff ? now : tx.busyUntil);
}

/** Tells whether the owner of a claim, which is no longer a member, may yet come back to its run. */
function waitForOwner(tx: RecordTransaction, claim: Claim, facts: Pick<JobFacts, 'held'>): boolean {
  const { record, fleet, now } = tx;
  if (!claim.grace || claim.pending || !isRun(claim)) return false;
  if (fleet.wasMe(claim.owner) && !facts.held(claim)) return false;
  const recoverAt = recoveryTime(tx, claim);
  if (recoverAt <= now) return false;
  const inDoubt = claim.inDoubt ?? (record.era !== fleet.era || undefined);
  if (recoverAt !== claim.recoverAt || inDoubt !== claim.inDoubt)
    tx.updateClaim(claim, { recoverAt, inDoubt });
  return true;
}

function release(tx: RecordTransaction, claim: Claim, ending: RunEnding): void {
  if (ending.kind === 'ended') end(tx, claim, ending);
  else if (ending.kind === 'crashed') crash(tx, claim, ending);
  else putBack(tx, claim);
}

function recover(tx: RecordTransaction, claim: Claim): void {
  const inDoubt = claim.inDoubt || tx.record.era !== tx.fleet.era;
  if (claim.note) turnIntoReport(tx, claim, claim.note);
  else if (inDoubt) turnIntoReport(tx, claim, { status: 'lost', reason: 'data-lost' });
  else if (claim.pending) putBack(tx, claim);
  // Only the owner knew whether it had called the task, so the report has no time of start.
  else crash(tx, claim, { kind: 'crashed', reason: 'crash' });
}

function putBack(tx: RecordTransaction, claim: Claim): void {
  uncount(tx, claim);
  if (claim.cancel) turnIntoReport(tx, claim, { status: 'cancelled', reason: claim.cancel });
  else {
    tx.removeClaim(claim);
    handBack(tx, runDataOf(claim));
  }
}

function end(tx: RecordTransaction, claim: Claim, ending: Ended): void {
  if (ending.endsJob) tx.record.ended = true;
  if (ending.retryAt === undefined) countOutcome(tx, claim, ending);
  if (isRun(claim)) tx.busyUntil = Math.max(tx.busyUntil, ending.at);
  if (ending.note) turnIntoReport(tx, claim, ending.note);
  else tx.removeClaim(claim);
  if (ending.retryAt === undefined) return;
  const next = { ...runDataOf(claim), attempt: claim.attempt + 1 };
  if (claim.cancel) tx.decline(next, { status: 'cancelled', reason: claim.cancel });
  else handBack(tx, { ...next, notBefore: ending.retryAt });
}

/** Keeps the counts behind `maxRuns` and `pauseAfterFailures`. */
function countOutcome(tx: RecordTransaction, claim: Claim, { status, unused, pausesJob }: Ended): void {
  const { record, now } = tx;
  if (pausesJob) record.pausingUntil = now + PAUSING_MS;
  if (status === 'success' || pausesJob) record.failures &&= undefined;
  else if (status === 'failure' || status === 'timeout') record.failures = (record.failures ?? 0) + 1;
  else if (unused) uncount(tx, claim);
}

/** A run counts towards `maxRuns` from its claim. One whose task never started gives its share back. */
function uncount({ record }: RecordTransaction, claim: Claim): void {
  if (isScheduled(claim)) record.count = Math.max(0, record.count - 1);
}

function crash(tx: RecordTransaction, claim: Claim, ending: Extract<RunEnding, { kind: 'crashed' }>): void {
  const { reason: cause, startedAt } = ending;
  const crashes = (claim.crashes ?? 0) + 1;
  const shutdowns = cause === 'crash' ? claim.shutdowns : (claim.shutdowns ?? 0) + 1;
  const givenUp = crashes - (shutdowns ?? 0) > MAX_RERUNS;
  const again = claim.rerun && !claim.cancel && !givenUp ? true : undefined;
  const reason = givenUp ? 'crash-loop' : cause;
  turnIntoReport(tx, claim, { status: 'lost', reason, startedAt, again });
  if (again) handBack(tx, { ...runDataOf(claim), attempt: claim.attempt + 1, crashes, shutdowns });
}

function turnIntoReport(tx: RecordTransaction, claim: Claim, note: PendingReport): void {
  tx.updateClaim(claim, { note, owner: tx.fleet.member });
}

/** A run that has had its turn goes before all that have not. */
function handBack(tx: RecordTransaction, run: WaitingRun): void {
  tx.setWaiting([{ ...run, returned: true }, ...tx.record.waiting]);
}
