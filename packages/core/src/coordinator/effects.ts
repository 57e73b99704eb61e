// Carries out a decision that the locker has accepted.

import type { ClaimPolicy } from '../cluster/claim-policy.ts';
import type { Job } from '../jobs/job.ts';
import type { Dispatch } from '../ports/dispatcher.ts';
import type { Effect } from '../protocol/decide.ts';
import { isRun } from '../protocol/record.ts';
import type { JobEntry, Revocation } from './job-entry.ts';
import { type RecordAccess, RunHandle } from './run-handle.ts';

/** Whoever executes the runs that a coordinator claims. */
export interface RunSink {
  /** Sees a run to its end, and releases its handle. */
  start(handle: RunHandle, job: Job): void;
  /** Gives the dispatcher a run that another replica has claimed. */
  send(run: Dispatch): void;
}

export interface EffectHost {
  readonly policy: ClaimPolicy;
  /** Undefined for a client, which starts nothing. */
  readonly runs: RunSink | undefined;
  /** Tells monitors and the history of a claim's pending report. */
  report(handle: RunHandle): void;
}

export function applyEffect(
  { type, claim }: Effect,
  entry: JobEntry<RunHandle>,
  records: RecordAccess,
  host: EffectHost,
): void {
  if (type === 'abort') entry.handleOf(claim)?.revoke(claim.cancel as Revocation);
  else if (type === 'send') host.runs?.send({ job: entry.name, fence: claim.fence });
  else if (records.membership.trusted) take(new RunHandle(claim, entry, records), host);
  // The process has stood still since the write. A renewal will tell whether the claim is still ours.
  else records.refresh(entry.name);
}

function take(handle: RunHandle, { policy, runs, report }: EffectHost): void {
  const { claim, entry } = handle;
  entry.addHandle(handle);
  if (!isRun(claim)) {
    report(handle);
    handle.release({ kind: 'ended', at: 0 });
  } else if (entry.hasStarted(claim)) handle.release({ kind: 'ended', at: 0 });
  else if (!entry.job || !runs || claim.cancel || policy.draining) handle.release({ kind: 'unstarted' });
  else {
    entry.markStarted(claim);
    runs.start(handle, entry.job);
  }
}
