// What people ask of a job. Each of these is safe to repeat, since the reply to a write can be lost.

import { appended } from '../util/lists.ts';
import { MAX_WAITING } from './overlap.ts';
import { instantsOf, isRun, runId, type WaitingRun } from './record.ts';
import type { RecordTransaction } from './transaction.ts';

const MAX_KEYS = 1000;

/** Adds a run to the queue, unless another `request` added one with its key within `remember` milliseconds. */
export function submitRun(
  tx: RecordTransaction,
  run: WaitingRun & { readonly key: string },
  remember: number,
  request: number,
): 'added' | 'duplicate' | 'full' {
  const { record, now } = tx;
  const keys = (record.keys ?? []).filter(([, until]) => until > now);
  const known = keys.find(([key]) => key === run.key);
  if (known) return known[2] === request ? 'added' : 'duplicate';
  if (record.waiting.length >= MAX_WAITING) return 'full';
  record.keys = [...keys.slice(1 - MAX_KEYS), [run.key, now + remember, request]];
  tx.setWaiting(appended(record.waiting, run));
  return 'added';
}

/** Asks for a run to be aborted, or takes it, or a backlog that begins with it, out of the queue. Tells whether there was such a run. */
export function cancelRun(tx: RecordTransaction, job: string, id: string): boolean {
  const { claims, waiting } = tx.record;
  const claim = claims.find((candidate) => isRun(candidate) && runId(job, candidate) === id);
  const queued = waiting.find((run) => runId(job, { ...run, ...instantsOf(run) }) === id);
  if (claim) tx.updateClaim(claim, { cancel: 'requested' });
  else tx.declineWaiting((run) => run === queued, { status: 'cancelled', reason: 'requested' });
  return claim !== undefined || queued !== undefined;
}
