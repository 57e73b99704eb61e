// The rules for a locker that shares only locks (ports/run-locks.ts). A replica decides as if it were alone, and
// these correct that decision for what the locks say of the other replicas.
import type { Objection, RunsOfChange, Verdict } from '../ports/run-locks.ts';
import type { FleetFacts } from './facts.ts';
import { type Claim, isBusy, isRun, type JobRecord, type PendingReport, runDataOf, runId } from './record.ts';

/** Each instant of a range costs a round trip, which the job's next run has to wait for. */
const LONGEST_WALK = 100;

const REPORTS: Record<Exclude<Verdict, 'taken'>, PendingReport> = {
  late: { status: 'missed', reason: 'late' },
  'data-lost': { status: 'missed', reason: 'data-lost' },
  overlap: { status: 'skipped', reason: 'overlap' },
};

/** A decided record, and the stored one that it is to replace. */
export interface Proposal {
  readonly job: string;
  readonly before: JobRecord | undefined;
  readonly record: JobRecord;
  readonly fleet: Pick<FleetFacts, 'member' | 'replica' | 'now'>;
  /** The replica is stopping. */
  readonly draining: boolean;
}

/** What the locker has to know of a proposal. */
export function runsOf(proposal: Proposal): RunsOfChange {
  const { job, before, fleet, draining } = proposal;
  const record = cutToFirstReport(proposal);
  const known = new Set(before?.claims.map(({ fence }) => fence));
  const registered = record.schedules.some(({ members }) => members.includes(fleet.member));
  return {
    ...runsLeftIn(job, record),
    contested: contestedIn(job, before, record).map((claim) => ({
      id: runId(job, claim),
      olderId: claim.jitter ? runId(job, { at: claim.at + claim.jitter, key: claim.key }) : undefined,
      at: claim.at,
      triggered: claim.key !== undefined,
      declined: !isRun(claim),
    })),
    starting: record.claims.filter((it) => isRun(it) && !known.has(it.fence)).map((it) => runId(job, it)),
    undeclaredTrigger: !registered && record.waiting.some((run) => run.requested),
    needsAmending: record !== proposal.record || (draining && record.waiting.some((run) => run.returned)),
  };
}

/** The record to store in place of one that the locker has objected to, and what the locker has to know of it. */
export function amend(proposal: Proposal, objection: Objection): { record: JobRecord; runs: RunsOfChange } {
  const { job, before, draining } = proposal;
  const narrow = cutToFirstReport(proposal);
  const known = new Set(before?.claims.map(({ fence }) => fence));
  const claims = narrow.claims.flatMap((claim) => {
    const verdict = known.has(claim.fence) ? undefined : objection.get(runId(job, claim));
    // The cursor stays past a run that another replica has.
    if (verdict === 'taken') return [];
    return verdict ? { ...claim, note: { ...claim.note, ...REPORTS[verdict] } } : claim;
  });
  const record = draining ? abandonReturned({ ...narrow, claims }, proposal) : { ...narrow, claims };
  const settled =
    narrow === proposal.record ? undefined : contestedIn(job, before, narrow).map((it) => runId(job, it));
  return { record, runs: { ...runsLeftIn(job, record), settled } };
}

function runsLeftIn(job: string, record: JobRecord): RunsOfChange {
  const waiting = record.waiting.map((run) => runId(job, run));
  const busy = isBusy(record);
  return { contested: [], starting: [], waiting, busy, undeclaredTrigger: false, needsAmending: false };
}

/** A retry is this replica's already. */
function contestedIn(job: string, before: JobRecord | undefined, record: JobRecord): Claim[] {
  const { claims = [], waiting = [] } = before ?? {};
  const own = new Set([...claims, ...waiting.filter((run) => run.returned)].map((run) => runId(job, run)));
  return record.claims.filter((claim) => !own.has(runId(job, claim)));
}

/**
 * One report stands for a whole range of missed instants, some of which other replicas may have run. So the record
 * is cut back to the first of them, and the next decision starts from there.
 */
function cutToFirstReport({ job, before: stored, record }: Proposal): JobRecord {
  const before = stored ?? { ...record, cursor: 0, claims: [], waiting: [] };
  const reports = contestedIn(job, before, record).filter(
    ({ note, key, at }) => note && !key && at > before.cursor,
  );
  const count = reports.reduce((sum, { note }) => sum + (note?.count ?? 1), 0);
  const [first] = reports.sort((a, b) => a.at - b.at);
  if (!first?.note || count === reports.length || count > LONGEST_WALK) return record;
  const single = { ...first, note: { ...first.note, count: undefined, through: undefined } };
  return { ...before, cursor: first.at, fence: first.fence, claims: [...before.claims, single] };
}

/** Reports the runs that this replica won and then put back: no other replica will see them. */
function abandonReturned(record: JobRecord, { fleet }: Proposal): JobRecord {
  const reports = record.waiting
    .filter((run) => run.returned)
    .map(
      (run, index): Claim => ({
        ...runDataOf(run),
        fence: record.fence + 1 + index,
        owner: fleet.member,
        replica: fleet.replica,
        claimedAt: fleet.now,
        note: { status: 'lost', reason: 'shutdown' },
      }),
    );
  const waiting = record.waiting.filter((run) => !run.returned);
  return { ...record, fence: record.fence + reports.length, claims: [...record.claims, ...reports], waiting };
}
