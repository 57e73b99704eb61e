// Nothing is dropped in silence.
import type { Loss } from '../journal.ts';
import { lastInstantOf } from '../scenario.ts';
import { type Evidence, endOf, lastReportOf, WIND_DOWN_MS } from './evidence.ts';
import { isUnsavedUnseen } from './known-bugs.ts';
import { isCalmWipe, isWitnessed, lossesOf, lossesOfInstant, wasAheadOfRecord } from './losses.ts';
import { lastRunOf, pausesOf } from './not-due.ts';
import { instantsOwedBy, lagOf } from './owed-instants.ts';

/** How long a replica may take to step in for another. */
const STANDBY_MS = 1000;

export function* instantsAccountedFor(job: Evidence): Iterable<string> {
  for (const at of instantsOwedBy(job)) {
    if (!job.stories.has(job.idOf(at)) && !isPastRecall(job, at) && !isUnsavedUnseen(job, at))
      yield `${job.idOf(at)} was neither run nor reported`;
  }
}

/** After a loss, the replicas know how far a job had come, but not which claims other replicas held. */
function isPastRecall(job: Evidence, instant: number): boolean {
  const openAt = lossesOfInstant(job, instant);
  return job.journal.losses.some((loss) => {
    const wasOpen = openAt.includes(loss);
    // In a calm fleet, whoever held a claim is there to report it.
    if (wasOpen && !isCalmWipe(job.journal, loss)) return true;
    if (!wasOpen && !wasAheadOfRecord(job, loss, instant)) return false;
    // With nobody who remembers it, the job starts afresh.
    const afresh = job.writes.find(({ declares, at }) => declares && at >= endOf(loss));
    return instant <= (afresh?.at ?? Infinity) && !isRemembered(job, loss);
  });
}

/** Whether a replica dealt with the job before the loss and after it, and declared it the same throughout. */
function isRemembered(job: Evidence, loss: Loss): boolean {
  const { writes, plan, attempts } = job;
  if (plan?.newRhythm || plan?.absentFrom || job.journal.removals.some((it) => it.job === job.name))
    return false;
  const mended = writes.find(
    ({ host, declares, at }) =>
      declares && at >= endOf(loss) && attempts.some((it) => it.host === host && it.startedAt < loss.to),
  );
  return mended !== undefined;
}

export function* runsEnd(job: Evidence): Iterable<string> {
  for (const story of job.stories.values()) {
    const { id, attempts, reports } = story;
    const losses = lossesOf(job, story);
    if (!lastReportOf(story)?.final && losses.every((loss) => isWitnessed(job, loss)))
      yield `${id} never ended`;
    // A loss takes the claims of dead replicas with it.
    if (losses.some((loss) => !isCalmWipe(job.journal, loss))) continue;
    for (const { attempt, fence } of attempts) {
      if (!reports.some(({ run }) => run.fence === fence)) yield `${id} #${attempt} has no outcome`;
    }
  }
}

/** A stop reports what its replica holds, which would hide a run that was stuck until then. */
export function* nothingIsStuck({ name, writes, journal }: Evidence): Iterable<string> {
  const last = writes.findLast(({ at }) => at < journal.restedAt);
  if (!last || journal.losses.some((loss) => last.at <= endOf(loss))) return;
  for (const { key, instants, state } of last.open)
    yield `${name}@${key ?? instants.from} was still ${state} when the fleet came to rest`;
}

export function* restsEnd(job: Evidence): Iterable<string> {
  const { rhythm } = job.plan ?? {};
  if (!rhythm || !('rest' in rhythm) || lastRunOf(job) !== Infinity) return;
  const pausedUntil = pausesOf(job).map(({ to }) => to);
  const latest = Math.max(0, ...job.reports.map(({ at }) => at), ...pausedUntil);
  const idle = lastInstantOf(job.journal.scenario) - latest;
  const windDown = job.plan?.stubborn ? WIND_DOWN_MS : 0;
  if (idle > windDown + rhythm.rest + STANDBY_MS) yield `${job.name} has not run since ${latest}`;
}

export function* requestsAccountedFor(job: Evidence): Iterable<string> {
  const added = new Map<string, number>();
  for (const receipt of job.receipts) {
    const complaint = `was acknowledged at ${receipt.at}, and neither run nor reported`;
    if (receipt.kind === 'save' && receipt.instant !== undefined && !isOneOffSettled(job, receipt.instant))
      yield `${job.idOf(receipt.instant)} ${complaint}`;
    if (receipt.kind !== 'trigger') continue;
    const { id, askedAt } = receipt;
    const isLost = lossesOf(job, { id, instant: undefined }).some((loss) => !isWitnessed(job, loss));
    if (!job.stories.has(id) && !isLost) yield `${id} ${complaint}`;
    if (receipt.duplicate) continue;
    const first = added.get(id);
    if (first !== undefined && !job.isForgotten(Math.min(first, askedAt), receipt.at))
      yield `${id} was acknowledged as new twice`;
    added.set(id, askedAt);
  }
}

function isOneOffSettled(job: Evidence, instant: number): boolean {
  if (job.stories.has(job.idOf(instant)) || isUnsavedUnseen(job, instant)) return true;
  if (job.journal.unsaves.some((it) => it.job === job.name && it.at - lagOf(job) <= instant)) return true;
  // One that falls due in a loss may have run.
  const isInDoubt = (loss: Loss): boolean => instant <= endOf(loss) && wasAheadOfRecord(job, loss, instant);
  return lossesOfInstant(job, instant).length > 0 || job.journal.losses.some(isInDoubt);
}
