// Nothing is dropped in silence.
import type { Loss, Span } from '../journal.ts';
import { type Grid, lastInstantOf } from '../scenario.ts';
import { type Evidence, endOf, instantsIn, isSame, lastReportOf, WIND_DOWN_MS } from './evidence.ts';
import { isPausedWhileInDoubt, isUnsavedWhileDue } from './known-bugs.ts';
import { isCalmWipe, lossesOf, lossesOfInstant, wasAheadOfRecord } from './losses.ts';
import { lastRunOf, pausesOf } from './not-due.ts';

/** How long a replica may take to step in for another. */
const STANDBY_MS = 1000;

export function* instantsAccountedFor(job: Evidence): Iterable<string> {
  const end = lastInstantOf(job.journal.scenario);
  const last = lastRunOf(job);
  for (const grid of job.grids) {
    // A schedule is due from when the locker first hears of it.
    const from = job.writes.find(({ rhythm }) => isSame(rhythm, grid))?.at ?? end;
    const due = instantsIn(grid, { from, to: Math.min(end, last) });
    const seen = due.filter((at) => job.stories.has(job.idOf(at)));
    const breaks = [...pausesOf(job), ...removalsOf(job), ...rolloutOf(job, grid), ...unsavesOf(job)];
    for (const at of due) {
      const next = seen.find((other) => other >= at) ?? Infinity;
      if (next === at) continue;
      // A job goes on from the end of a break, so what was overdue at its start is passed over too.
      if (breaks.some(({ from, to }) => at <= to && next >= from)) continue;
      if (!isPastRecall(job, at)) yield `${job.idOf(at)} was neither run nor reported`;
    }
  }
}

/** A job that is added again after its last replica removed it is a new one. */
function removalsOf({ writes, removals }: Evidence): Span[] {
  return removals.map((from) => ({
    from,
    to: writes.find(({ declares, at }) => declares && at > from)?.at ?? Infinity,
  }));
}

function unsavesOf({ journal, name }: Evidence): Span[] {
  return journal.unsaves.filter(({ job }) => job === name).map(({ at }) => ({ from: at, to: Infinity }));
}

/** While replicas declare two schedules they share a cursor, and each passes over instants of the other. */
function rolloutOf(job: Evidence, grid: Grid): Span[] {
  const writes = job.writes.filter(({ declares }) => declares);
  const { steps, calmAt } = job.journal.scenario;
  const from = steps.find(({ kind }) => kind === 'upgrade')?.at ?? calmAt;
  const after = writes[writes.findLastIndex(({ rhythm }) => !isSame(rhythm, grid)) + 1];
  return job.plan?.newRhythm ? [{ from, to: after?.at ?? Infinity }] : [];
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
    return instant <= (afresh?.at ?? Infinity) && !isRemembered(job, loss, instant);
  });
}

/** Whether a replica dealt with the job before the loss and after it, and declared it the same throughout. */
function isRemembered(job: Evidence, loss: Loss, instant: number): boolean {
  const { writes, plan, attempts } = job;
  if (plan?.newRhythm || plan?.absentFrom) return false;
  const mended = writes.find(
    ({ host, declares, at }) =>
      declares && at >= endOf(loss) && attempts.some((it) => it.host === host && it.startedAt < loss.to),
  );
  return mended !== undefined && !isPausedWhileInDoubt(job, instant, mended.at);
}

export function* runsEnd(job: Evidence): Iterable<string> {
  for (const story of job.stories.values()) {
    const { id, attempts, reports } = story;
    const losses = lossesOf(job, story);
    // A loss takes the retries that were waiting with it.
    if (!lastReportOf(story)?.final && losses.length === 0) yield `${id} never ended`;
    // It takes the claims of dead replicas too.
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
    // A trigger that waits is in the record alone.
    const isLost = lossesOf(job, { id, instant: undefined }).length > 0;
    if (!job.stories.has(id) && !isLost) yield `${id} ${complaint}`;
    if (receipt.duplicate) continue;
    const first = added.get(id);
    if (first !== undefined && !job.isForgotten(Math.min(first, askedAt), receipt.at))
      yield `${id} was acknowledged as new twice`;
    added.set(id, askedAt);
  }
}

function isOneOffSettled(job: Evidence, instant: number): boolean {
  if (job.stories.has(job.idOf(instant)) || isUnsavedWhileDue(job, instant)) return true;
  if (job.journal.unsaves.some((it) => it.job === job.name && it.at <= instant)) return true;
  // One that falls due in a loss may have run.
  const isInDoubt = (loss: Loss): boolean => instant <= endOf(loss) && wasAheadOfRecord(job, loss, instant);
  return lossesOfInstant(job, instant).length > 0 || job.journal.losses.some(isInDoubt);
}
