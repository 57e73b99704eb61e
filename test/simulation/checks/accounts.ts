// Nothing is dropped in silence.
import type { Loss, Span } from '../journal.ts';
import { lastInstantOf, type Rhythm } from '../scenario.ts';
import { type Evidence, endOf, type Grid, instantsIn, lastReportOf, WIND_DOWN_MS } from './evidence.ts';

/** How long a replica may take to step in for another. */
const STANDBY_MS = 1000;

export function* instantsAccountedFor(job: Evidence): Iterable<string> {
  const end = lastInstantOf(job.journal.scenario);
  const last = lastRunOf(job);
  for (const grid of job.grids) {
    const writes = job.journal.writes.filter((it) => it.job === job.name && isSame(it.rhythm, grid));
    // A schedule is due from when the locker first hears of it.
    const due = instantsIn(grid, { from: writes[0]?.at ?? end, to: Math.min(end, last) });
    const seen = due.filter((at) => job.stories.has(job.idOf(at)));
    const breaks = [...pausesOf(job), ...removalsOf(job), ...rolloutOf(job, grid)];
    for (const at of due) {
      const next = seen.find((other) => other >= at) ?? Infinity;
      if (next === at) continue;
      // A job goes on from the end of a break, so what was overdue at its start is passed over too.
      if (breaks.some(({ from, to }) => at <= to && next >= from)) continue;
      if (job.journal.losses.some((loss) => isPastRecall(job, loss, at))) continue;
      yield `${job.idOf(at)} was neither run nor reported`;
    }
  }
}

/** The instant of the run that reached `maxRuns`. One that was lost, or whose ticket was, may have started. */
function lastRunOf(job: Evidence): number {
  const counted = new Set<number>();
  for (const { instant, attempts, reports } of job.stories.values()) {
    const counts = attempts.length > 0 || reports.some(({ run }) => run.status === 'lost');
    if (counts && instant !== undefined) counted.add(instant);
  }
  for (const { id, instants, isRun, at } of job.grants) {
    if (isRun && id === job.idOf(instants.from) && job.lossesIn(at).length > 0) counted.add(instants.from);
  }
  return [...counted].sort((a, b) => a - b)[(job.plan?.options.maxRuns ?? Infinity) - 1] ?? Infinity;
}

function pausesOf({ journal, name }: Evidence): Span[] {
  const pauses = journal.pauses.filter(({ job }) => job === name);
  return pauses.flatMap(({ at, until }, index) => {
    const began = pauses.slice(0, index + 1).findLast((pause) => pause.until > pause.at)?.at ?? at;
    return until === Infinity ? [] : [{ from: Math.min(began, until), to: until }];
  });
}

/** A job that is added again after its last replica removed it is a new one. */
function removalsOf({ journal, name, removals }: Evidence): Span[] {
  return removals.map((from) => ({
    from,
    to: journal.writes.find(({ job, declares, at }) => job === name && declares && at > from)?.at ?? Infinity,
  }));
}

/** While replicas declare two schedules they share a cursor, and each passes over instants of the other. */
function rolloutOf({ journal, name, plan }: Evidence, grid: Grid): Span[] {
  const writes = journal.writes.filter(({ job, declares }) => job === name && declares);
  const { steps, calmAt } = journal.scenario;
  const from = steps.find(({ kind }) => kind === 'upgrade')?.at ?? calmAt;
  const after = writes[writes.findLastIndex(({ rhythm }) => !isSame(rhythm, grid)) + 1];
  return plan?.newRhythm ? [{ from, to: after?.at ?? Infinity }] : [];
}

function isSame(a: Rhythm | undefined, b: Rhythm | undefined): boolean {
  return a === b || JSON.stringify(a) === JSON.stringify(b);
}

/** After a loss, the replicas know how far a job had come, but not which tickets other replicas held. */
function isPastRecall(job: Evidence, loss: Loss, at: number): boolean {
  const wasHeld = job.grants.some(
    ({ instants, at: claimedAt }) => instants.from <= at && at <= instants.to && claimedAt <= loss.to,
  );
  // With no other fault, whoever held a ticket is there to report it.
  const isCalm = job.journal.scenario.steps.every(({ kind }) => kind === 'wipe');
  // With nobody who remembers it, the job starts afresh.
  const afresh = job.journal.writes.find((it) => it.job === job.name && it.declares && it.at >= endOf(loss));
  return (wasHeld && !isCalm) || (at <= (afresh?.at ?? Infinity) && !isRemembered(job, loss));
}

/** Whether a replica dealt with the job before the loss and after it, and declared it the same throughout. */
function isRemembered({ journal, name, plan, attempts }: Evidence, loss: Loss): boolean {
  if (plan?.newRhythm || plan?.absentFrom) return false;
  return journal.writes.some(
    ({ job, host, declares, at }) =>
      declares &&
      job === name &&
      at >= endOf(loss) &&
      attempts.some((it) => it.host === host && it.startedAt < loss.to),
  );
}

export function* runsEnd(job: Evidence): Iterable<string> {
  for (const story of job.stories.values()) {
    const { id, attempts, reports } = story;
    // A loss takes the tickets of dead replicas with it, and the retries that were waiting.
    if (job.lossesIn(job.firstClaimOf(story)).length > 0) continue;
    if (!lastReportOf(story)?.final) yield `${id} never ended`;
    for (const { attempt, fence } of attempts) {
      if (!reports.some(({ run }) => run.fence === fence)) yield `${id} #${attempt} has no outcome`;
    }
  }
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
  const added = new Set<string>();
  const receipts = job.journal.receipts.filter((receipt) => receipt.job === job.name);
  for (const receipt of receipts) {
    if (receipt.kind === 'cancel') continue;
    const id = receipt.kind === 'trigger' ? receipt.id : job.idOf(receipt.instant);
    const asked = job.journal.scenario.steps.find(
      (step) => 'key' in step && id === `${step.job}@${step.key}`,
    );
    const from = asked?.at ?? receipt.askedAt;
    // A trigger that waits is in the record alone. A one-off that falls due in a loss may have run.
    const isLost = job.journal.losses.some(
      (loss) => endOf(loss) >= (receipt.kind === 'trigger' ? from : receipt.instant),
    );
    if (isLost) continue;
    if (!job.stories.has(id)) yield `${id} was acknowledged at ${receipt.at}, and neither run nor reported`;
    if (receipt.kind !== 'trigger' || receipt.duplicate) continue;
    if (added.has(id) && !job.isForgotten(from)) yield `${id} was acknowledged as new twice`;
    added.add(id);
  }
}
