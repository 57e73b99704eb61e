// A trigger with `insteadOfNext` takes the place of one scheduled run: the next.
import { lastInstantOf, T0 } from '../scenario.ts';
import { calmFor, isWithin } from './calm.ts';
import { type Evidence, instantsIn, isTaken } from './evidence.ts';
import { lastRunOf } from './not-due.ts';

export function* earlyRunsHold(job: Evidence): Iterable<string> {
  yield* takenUnasked(job);
  yield* notTheNext(job);
  yield* noneTaken(job);
}

/** A request that was never acknowledged may have been made all the same, so this counts the steps. */
function* takenUnasked(job: Evidence): Iterable<string> {
  const asked = job.journal.scenario.steps.filter(
    (step) => step.kind === 'trigger' && step.job === job.name && step.insteadOfNext,
  );
  const taken = new Set<string>();
  for (const { run, at } of job.reports.filter(isTaken)) {
    const count = asked.filter((step) => step.at <= at).length;
    if (taken.add(run.id).size <= count) continue;
    // A request that is undone by a loss before its reply arrives is made again.
    if (count === 0 || !job.isForgotten(asked[0]?.at ?? 0, at))
      yield `${run.id} gave its place to no trigger`;
  }
}

function* notTheNext(job: Evidence): Iterable<string> {
  const [grid] = job.grids;
  if (!grid || job.plan?.newRhythm) return;
  for (const { run } of job.reports.filter(isTaken)) {
    const [takenAt, instant] = [job.claimedAt(run), run.scheduledAt - T0];
    for (const earlier of instantsIn(grid, { from: takenAt, to: instant - 1 })) {
      const isGone = job.grants.some(({ id, at }) => id === job.idOf(earlier) && at <= takenAt);
      if (!isGone) yield `${run.id} gave its place at ${takenAt}, when ${earlier} was next`;
    }
  }
}

/** Two triggers need two instants, so each report is matched with one trigger. */
function* noneTaken(job: Evidence): Iterable<string> {
  const calm = calmFor(job);
  const taken = job.reports.filter(isTaken).map(({ run }) => job.claimedAt(run));
  for (const receipt of job.receipts) {
    if (receipt.kind !== 'trigger' || !receipt.insteadOfNext || receipt.duplicate) continue;
    const { id, askedAt } = receipt;
    const attempt = job.stories.get(id)?.attempts.find(({ startedAt }) => startedAt >= askedAt);
    if (!attempt || !isWithin(calm, askedAt, attempt.startedAt) || !hasNextAfter(job, attempt.startedAt))
      continue;
    const index = taken.findIndex((at) => at >= askedAt && at <= attempt.startedAt);
    if (index < 0) yield `${id} ran, and no scheduled run gave its place`;
    else taken.splice(index, 1);
  }
}

function hasNextAfter(job: Evidence, time: number): boolean {
  const taken = job.reports.filter(isTaken).map(({ run }) => run.scheduledAt - T0);
  const oneOff = job.receipts.find((receipt) => receipt.kind === 'save')?.instant;
  if (oneOff !== undefined) return oneOff > time;
  // The run that reaches `maxRuns` counts from its claim, even if it then fails to start.
  if (job.plan?.options.maxRuns !== undefined && lastRunOf(job) !== Infinity) return false;
  const rest = { from: Math.max(time, ...taken), to: lastInstantOf(job.journal.scenario) };
  return job.grids.length > 0 && job.grids.every((grid) => instantsIn(grid, rest).length > 0);
}
