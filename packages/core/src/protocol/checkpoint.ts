import { appended, NONE } from '../util/lists.ts';
import type { Checkpoint } from './facts.ts';
import {
  type Claim,
  instantsOf,
  isRun,
  isScheduled,
  type JobRecord,
  runDataOf,
  type WaitingRun,
} from './record.ts';

/** Jobs that were added together and are due together have equal checkpoints, and share one. */
let last: Checkpoint | undefined;

export function checkpointOf({ era, cursor, count, waiting, claims }: JobRecord, since: number): Checkpoint {
  let first = Infinity;
  let others: readonly WaitingRun[] = NONE;
  // Not the first in the queue: runs that were handed back go to the front in any order.
  for (const run of claims.some(isQueued) ? [...waiting, ...claims.filter(isQueued)] : waiting) {
    if (isScheduled(run)) first = Math.min(instantsOf(run).at, first);
    else
      others = appended(others, { ...runDataOf(run), params: undefined, range: (run as WaitingRun).range });
  }
  const earliest = first === Infinity ? undefined : first;
  const alike = last?.era === era && last.cursor === cursor && last.count === count && last.since === since;
  if (!alike || last?.waiting !== earliest || last?.others !== others) {
    last = { era, cursor, count, since, waiting: earliest, others };
  }
  return last as Checkpoint;
}

export function isQueued(claim: Claim): boolean {
  return claim.queued === true && isRun(claim);
}
