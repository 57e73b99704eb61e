// What is reported is true, and is reported once.
import type { Report } from '../journal.ts';
import { T0 } from '../scenario.ts';
import { type Evidence, pairsOf, type Story, WIND_DOWN_MS } from './evidence.ts';
import { isDoubtAtRepair } from './known-bugs.ts';

export function* reportedOnce(job: Evidence): Iterable<string> {
  for (const story of job.stories.values()) {
    for (const [first, second] of pairsOf(story.reports)) {
      if (first.run.attempt !== second.run.attempt || isUnreleased(first, second)) continue;
      if (isDoubtAtRepair(job, second)) continue;
      // What is in doubt after a loss may have been dealt with before it.
      if (job.isForgotten(job.firstClaimOf(story), second.at)) continue;
      yield `${story.id} is ${textOf(first)} and ${textOf(second)}`;
    }
  }
}

/** The reporter lost its membership before it could release the claim, and whoever found that reports it again. */
function isUnreleased(first: Report, second: Report): boolean {
  const isRepeat = second.run.status === first.run.status || second.run.status === 'lost';
  const departed = first.host.departures.some((at) => first.at <= at && at <= second.at);
  return first.run.fence === second.run.fence && isRepeat && departed;
}

export function* reportsAreTrue(job: Evidence): Iterable<string> {
  for (const report of job.reports) {
    if (!job.instantsOf(report)) yield `${report.run.id} is ${textOf(report)}, with a wrong count`;
  }
  for (const story of job.stories.values()) {
    for (const report of story.reports) {
      if (!isTrue(job, story, report) && !isDoubtAtRepair(job, report))
        yield `${story.id} is ${textOf(report)}`;
    }
  }
}

function isTrue(job: Evidence, story: Story, { run, at }: Report): boolean {
  const { options } = job.plan ?? {};
  const task = story.attempts.find(({ fence }) => fence === run.fence);
  if (run.status === 'success') return task?.outcome === 'returned';
  if (run.status === 'failure') return task?.outcome === 'threw';
  if (run.status === 'timeout') return task !== undefined && options?.timeout !== undefined;
  if (run.reason === undefined) return false;
  if (run.reason === 'data-lost') return job.isForgotten(-Infinity, at);
  if (run.status === 'lost') return true;
  // Whether a trigger took its place is for `earlyRunsHold` to say.
  if (run.status === 'cancelled' && run.reason === 'replaced') return options?.overlap === 'replace';
  if (run.status === 'cancelled') return true;
  const hasStarted = story.attempts.some(({ attempt }) => attempt === run.attempt);
  if (hasStarted && !job.isForgotten(job.firstClaimOf(story), lastSeenOf(story, at))) return false;
  if (run.reason === 'vetoed')
    return job.journal.hookCalls.some(({ id, vetoed }) => vetoed && id === story.id);
  return run.reason !== 'overlap' || ((options?.overlap ?? 'skip') === 'skip' && wasBusy(job, story, at));
}

function lastSeenOf({ attempts }: Story, reportedAt: number): number {
  return Math.max(reportedAt, ...attempts.map(({ startedAt }) => startedAt));
}

/** Whether another run was claimed by the time of the report, and was not over when this one fell due. */
function wasBusy(job: Evidence, story: Story, reportedAt: number): boolean {
  const { steps, latency } = job.journal.scenario;
  // A trigger is judged by the record, in which a run that has ended stays until its release gets through.
  const due = story.instant ?? -Infinity;
  // A rollback can bring back a run that is over.
  if (job.isForgotten(due, reportedAt)) return true;
  // A run is busy until its task and hooks let go, which its replica dates as late as that can have been.
  // The timer that ends its wind-down stands still in a frozen process, as its task does.
  const frozen = Math.max(
    0,
    ...steps.map((step) => (step.kind === 'freeze' || step.kind === 'block' ? step.for : 0)),
  );
  const lingers = job.plan?.stubborn || job.plan?.vetoes !== undefined ? WIND_DOWN_MS + frozen : 0;
  const isVague = steps.some(({ kind }) => kind === 'slow' || kind === 'late');
  const slack = lingers + (isVague ? 2000 : 2 * latency + 2) + slackOf(job);
  return job.grants.some(({ id, isRun, at }) => {
    if (!isRun || id === story.id || at > reportedAt) return false;
    const reports = job.stories.get(id)?.reports ?? [];
    return !reports.some(({ final }) => final) || reports.some((report) => report.at + slack >= due);
  });
}

export function* nothingMissed(job: Evidence): Iterable<string> {
  const { options, newRhythm } = job.plan ?? {};
  if (job.plan && options?.catchUp !== 'all') return;
  for (const report of job.reports) {
    const { reason, scheduledAt, through = scheduledAt } = report.run;
    if (reason !== 'late') continue;
    if (report.at - (through - T0) > Number(options?.catchUpWindow ?? Infinity) - slackOf(job)) continue;
    // Only a replica with the same schedule can run a backlog, and in a rollout none may be left.
    if (newRhythm) continue;
    yield `${report.run.id} is ${textOf(report)}`;
  }
}

function slackOf({ journal: { scenario } }: Evidence): number {
  return scenario.drift * scenario.lease;
}

function textOf({ run, host, at }: Report): string {
  return `${[run.status, run.reason].join(' ').trim()} (#${run.attempt}, says ${host.name} at ${at})`;
}
