// `pauseAfterFailures` pauses a job when that many runs in a row have failed, and no sooner.
import type { Report } from '../journal.ts';
import { calmFor, isWithin } from './calm.ts';
import { type Evidence, nameOf } from './evidence.ts';

export function* failuresPause(job: Evidence): Iterable<string> {
  const { pauseAfterFailures: limit, overlap } = job.plan?.options ?? {};
  if (limit === undefined) return;
  const calm = calmFor(job);
  const pauses = endlessPausesOf(job);
  // One message to the store.
  const slack = job.journal.scenario.latency + 1;
  let streak: Report[] = [];
  for (const report of verdictsOf(job)) {
    const { run, at } = report;
    const pausedAt = pauses.find((time) => at <= time && time <= at + slack);
    streak = isFailure(report) ? [...streak, report].filter((it) => isWithin(calm, it.at, at + slack)) : [];
    // A run goes by the failures that were recorded when it was claimed, which tells only if runs overlap.
    const count = overlap === 'allow' ? Math.min(streak.length, 1) : streak.length;
    if (count >= limit && pausedAt === undefined)
      yield `${run.id} was failure ${count} in a row, and paused nothing`;
    if (pausedAt === undefined) continue;
    streak = [];
    if (count >= limit && overlap !== 'allow') yield* startsInPause(job, pausedAt);
  }
}

/** Unlike a pause that somebody asks for, this one holds at once on every replica. */
function* startsInPause(job: Evidence, pausedAt: number): Iterable<string> {
  const resume = job.journal.pauses.find(
    (it) => it.job === job.name && it.at >= pausedAt && it.until !== Infinity,
  );
  for (const attempt of job.attempts) {
    const { instant, startedAt } = attempt;
    if (instant === undefined || attempt.attempt > 1 || job.claimedAt(attempt) <= pausedAt) continue;
    if (startedAt < (resume?.at ?? Infinity) && isWithin(calmFor(job), pausedAt, startedAt))
      yield `${nameOf(attempt)} started after its job paused itself at ${pausedAt}`;
  }
}

export function* onlyFailuresPause(job: Evidence): Iterable<string> {
  const asked = job.journal.scenario.steps.filter(
    (step) => step.kind === 'pause' && step.job === job.name && !step.for,
  );
  const causes = [...asked, ...lastFailuresOf(job)];
  for (const [index, pausedAt] of endlessPausesOf(job).entries()) {
    if (causes.filter(({ at }) => at <= pausedAt).length <= index)
      yield `${job.name} was paused at ${pausedAt}, by no request and too few failures`;
  }
}

/** The failures that may have been the last of enough in a row. */
function lastFailuresOf(job: Evidence): Report[] {
  const { pauseAfterFailures: limit = Infinity, overlap } = job.plan?.options ?? {};
  const calm = calmFor(job);
  let count = 0;
  return verdictsOf(job).filter((report) => {
    if (isFailure(report)) return ++count >= limit;
    // A success ends the streak once it is recorded. A fault can prevent that, or undo it, and so can a run that
    // overlaps it.
    const next = job.writes.find(({ at }) => at > report.at)?.at ?? report.at;
    const isRolledBack = job.journal.losses.some(({ cut, to }) => cut <= next && next <= to);
    if (overlap !== 'allow' && isWithin(calm, report.at, next) && !isRolledBack) count = 0;
    return false;
  });
}

/** The runs that count: those that succeeded, and those that failed after their retries. */
function verdictsOf({ reports }: Evidence): Report[] {
  return reports.filter((report) => report.final && (isFailure(report) || report.run.status === 'success'));
}

function isFailure({ run }: Report): boolean {
  return run.status === 'failure' || run.status === 'timeout';
}

function endlessPausesOf({ journal, name }: Evidence): number[] {
  return journal.pauses.filter(({ job, until }) => job === name && until === Infinity).map(({ at }) => at);
}
