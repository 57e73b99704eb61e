// What must never start.
import type { Attempt } from '../journal.ts';
import {
  type Evidence,
  instantsIn,
  lastReportOf,
  nameOf,
  pairsOf,
  SETTINGS_REACH_MS,
  type Story,
} from './evidence.ts';
import { dueTimesOf } from './jitter.ts';
import { isDoubtAtRepair } from './known-bugs.ts';
import { lossesOf } from './losses.ts';

export function* neverTwice(job: Evidence): Iterable<string> {
  for (const { attempts, instant } of job.stories.values()) {
    for (const [first, second] of pairsOf(attempts)) {
      if (first.attempt !== second.attempt) continue;
      const [one, other] = [job.claimedAt(first), job.claimedAt(second)].sort((a, b) => a - b) as [
        number,
        number,
      ];
      if (job.isUndone(one, other)) continue;
      // The keys of triggers are in the record, and go with it.
      if (instant === undefined && isAskedAgain(job, first, other)) continue;
      yield `${nameOf(first)}, and again on ${second.host.name} at ${second.startedAt}`;
    }
  }
}

function isAskedAgain(job: Evidence, { id }: Attempt, until: number): boolean {
  const asked = job.journal.scenario.steps.filter(
    (step) => step.kind === 'trigger' && id === `${step.job}@${step.key}`,
  );
  return asked.length > 1 && job.isForgotten(asked[0]?.at ?? 0, until);
}

export function* neverEarly(job: Evidence): Iterable<string> {
  for (const attempt of job.attempts) {
    const { instant, startedAt } = attempt;
    if (instant === undefined) continue;
    const due = dueTimesOf(job, instant).from;
    if (startedAt < due && due !== Infinity) yield `${nameOf(attempt)} is ${due - startedAt} ms early`;
    const isInstant = job.grids.some(
      (grid) => instantsIn(grid, { from: instant - 1, to: instant }).length > 0,
    );
    if (job.grids.length > 0 && !isInstant) yield `${nameOf(attempt)} is no instant of its schedule`;
  }
}

/** Runs that may overlap can start in another order than they were claimed in, but not after a later one fell due. */
export function* fencesGrow(job: Evidence): Iterable<string> {
  const inTurn = job.plan?.options.overlap !== 'allow';
  if (job.attempts.every(({ fence }, index) => fence > (job.attempts[index - 1]?.fence ?? 0))) return;
  for (const [first, second] of pairsOf(job.attempts)) {
    if (second.fence > first.fence) continue;
    const isLater = inTurn || first.id === second.id || (second.instant ?? 0) > first.startedAt;
    // A replica cannot know that the claim whose reply it is reading has been lost since.
    if (job.lossesIn(job.claimedAt(second), second.startedAt).length > 0) continue;
    if (isLater || second.fence === first.fence)
      yield `${nameOf(second)} has no higher fence than ${nameOf(first)}`;
  }
}

export function* noStartAfterTheEnd(job: Evidence): Iterable<string> {
  for (const story of job.stories.values()) {
    const { attempts, reports } = story;
    for (const attempt of attempts) {
      const before = reports.find(({ run, at }) => run.attempt === attempt.attempt && at < attempt.startedAt);
      if (!before || job.isForgotten(job.firstClaimOf(story), attempt.startedAt)) continue;
      yield `${nameOf(attempt)} was reported as ${before.run.status} at ${before.at}`;
    }
  }
}

export function* retriesHold(job: Evidence): Iterable<string> {
  const { attempts: allowed = 1, delay = 0 } = job.plan?.options.retry ?? {};
  for (const story of job.stories.values()) {
    const { id, attempts } = story;
    const reports = story.reports.filter((report) => !isDoubtAtRepair(job, report));
    if (attempts.length === 0 || lossesOf(job, story).length > 0 || isRepeated(job, story)) continue;
    for (const attempt of attempts.filter((it) => it.attempt > 1)) {
      const cause = reports.findLast(({ run }) => run.attempt === attempt.attempt - 1);
      const failed = attempts.find((it) => it.attempt === attempt.attempt - 1);
      if (!cause || cause.final) yield `${nameOf(attempt)} follows no attempt that was to be retried`;
      else if (cause.run.status === 'lost') {
        if (job.plan && job.plan.options.onCrash !== 'rerun')
          yield `${nameOf(attempt)} reruns a lost attempt`;
      } else if (failed && attempt.startedAt < failed.until + delay - slackAt(job, failed.until)) {
        yield `${nameOf(attempt)} did not wait ${delay} ms after ${failed.until}`;
      }
    }
    const lost = new Set(reports.filter(({ run }) => run.status === 'lost').map(({ run }) => run.attempt));
    const made = attempts.filter(({ attempt }) => !lost.has(attempt)).length;
    if (made > allowed) yield `${id} had ${made} attempts, of ${allowed}`;
    const last = lastReportOf({ reports })?.run;
    if (last?.error && made < allowed) yield `${id} failed with ${allowed - made} attempts left`;
  }
}

/** Whether the record was forgotten after the run's first attempt, and the run then began again. */
function isRepeated(job: Evidence, story: Story): boolean {
  const firsts = [...story.attempts, ...story.reports.map(({ run }) => run)].filter(
    ({ attempt }) => attempt === 1,
  );
  return job.isForgotten(job.firstClaimOf(story), Math.max(...firsts.map((it) => job.claimedAt(it))));
}

export function* restsHold(job: Evidence): Iterable<string> {
  const rhythm = job.plan?.rhythm;
  if (!rhythm || !('rest' in rhythm)) return;
  for (const [first, second] of pairsOf(job.attempts)) {
    if (second.instant === undefined || second.attempt > 1) continue;
    // A triggered run does not wait, and may slip in while the scheduled one stands at a limit.
    if (first.instant === undefined && job.claimedAt(first) >= second.instant) continue;
    // Nobody can tell when a frozen run ended.
    const end = Math.min(
      first.until,
      first.host.freezes.find(({ to }) => to >= first.until)?.from ?? Infinity,
    );
    if (second.startedAt >= end + rhythm.rest - slackAt(job, end)) continue;
    if (job.isForgotten(job.claimedAt(first), second.startedAt)) continue;
    yield `${nameOf(second)} rested ${second.startedAt - end} ms after ${nameOf(first)}`;
  }
}

/** A replica that dates an ending does so on its own clock, which may have run slow since it was last set. */
function slackAt({ journal }: Evidence, time: number): number {
  return journal.scenario.drift * time;
}

export function* maxRunsHold(job: Evidence): Iterable<string> {
  const maxRuns = job.plan?.options.maxRuns ?? Infinity;
  const firsts = [...job.stories.values()].flatMap(({ instant, attempts }) =>
    instant === undefined ? [] : attempts.slice(0, 1),
  );
  const claims = firsts.map((attempt) => job.claimedAt(attempt)).sort((a, b) => a - b);
  for (const [index, last] of claims.slice(maxRuns).entries()) {
    // The count is in the record, and goes with it.
    if (!job.isForgotten(claims[index] as number, last))
      yield `${job.name} ran more than ${maxRuns} times by ${last}`;
  }
}

export function* cancelsHold(job: Evidence): Iterable<string> {
  for (const receipt of job.receipts) {
    if (receipt.kind !== 'cancel') continue;
    for (const attempt of job.stories.get(receipt.id)?.attempts ?? []) {
      if (job.isForgotten(receipt.askedAt, attempt.startedAt)) continue;
      if (job.claimedAt(attempt) > receipt.at) yield `${nameOf(attempt)} was cancelled at ${receipt.at}`;
    }
  }
}

export function* pausesHold(job: Evidence): Iterable<string> {
  const pauses = job.journal.pauses.filter((pause) => pause.job === job.name);
  for (const [index, { at, until }] of pauses.entries()) {
    const next = pauses[index + 1];
    // A job that is removed and added again is a new one, and is not paused.
    const removedAt = job.removals.find(({ to }) => to >= at)?.from ?? Infinity;
    const end = Math.min(until, next?.at ?? Infinity, next?.until ?? Infinity, removedAt);
    for (const attempt of job.attempts) {
      const { instant = 0, host, startedAt } = attempt;
      if (instant <= at + SETTINGS_REACH_MS || instant >= end) continue;
      // When the store fails, runs go on by the settings last read. So does a rerun of one that did.
      const isUninformed = host.storeFailures.some((time) => at <= time && time <= startedAt);
      const isFirstClaim = job.grants.find(({ id }) => id === attempt.id)?.fence === attempt.fence;
      if (isFirstClaim && !isUninformed)
        yield `${nameOf(attempt)} fell due in the pause from ${at} to ${end}`;
    }
  }
}
