// A backfill runs each past instant in its range, in order, one at a time, and no other.
import type { Receipt } from '../journal.ts';
import { type Grid, T0 } from '../scenario.ts';
import { type Evidence, instantsIn, nameOf, pairsOf } from './evidence.ts';
import { lossesWith } from './losses.ts';

type Backfill = Extract<Receipt, { readonly kind: 'backfill' }>;

/** How far behind the true time a replica's idea of it may be. An instant this recent may not count as past. */
const LAG_MS = 2000;

export function* backfillsHold(job: Evidence): Iterable<string> {
  for (const backfill of job.receipts) {
    if (backfill.kind !== 'backfill' || job.grids.length === 0) continue;
    yield* strays(job, backfill);
    // In a rollout, it is the schedule of whichever replica takes the request up.
    const gaps = job.grids.map((grid) => gapsOf(job, backfill, grid));
    if (gaps.every((instants) => instants.length > 0))
      yield `${backfill.id} neither ran nor reported ${gaps[0]?.join(', ')}`;
  }
}

/** The runs that a backfill must make. */
export function runsOf(
  job: Evidence,
  backfill: Backfill,
  grid: Grid,
): Array<{ id: string; instant: number }> {
  const { id, range, askedAt } = backfill;
  const past = { from: range.from - 1, to: Math.min(range.to, askedAt - LAG_MS) };
  return instantsIn(grid, past).map((instant) => ({ id: `${job.idOf(instant)}~${job.keyOf(id)}`, instant }));
}

function gapsOf(job: Evidence, backfill: Backfill, grid: Grid): number[] {
  const key = job.keyOf(backfill.id);
  // What is left of a backfill is reported under its own id. Before it has begun, that has no instants yet.
  const reports = job.stories.get(backfill.id)?.reports ?? [];
  const isReported = (instant: number): boolean =>
    reports.some(({ run }) => run.scheduledAt - T0 <= instant && instant <= (run.through ?? Infinity) - T0);
  // Like a trigger, a backfill that waits is in the record alone.
  const isLost = (id: string, instant: number): boolean =>
    lossesWith(job, (run) => run.key === job.keyOf(id) || (run.key === key && run.instants.from <= instant))
      .length > 0;
  return runsOf(job, backfill, grid)
    .filter(({ id, instant }) => !job.stories.has(id) && !isReported(instant) && !isLost(id, instant))
    .map(({ instant }) => instant);
}

function* strays(job: Evidence, { id, range }: Backfill): Iterable<string> {
  const runs = job.attempts
    .filter((attempt) => attempt.id.endsWith(`~${job.keyOf(id)}`))
    .map((attempt) => ({ ...attempt, instant: Date.parse(job.keyOf(attempt.id).split('~')[0] ?? '') - T0 }));
  for (const run of runs) {
    const { instant, startedAt } = run;
    const isInstant = job.grids.some(
      (grid) => instantsIn(grid, { from: instant - 1, to: instant }).length > 0,
    );
    if (!isInstant || instant < range.from || instant > Math.min(range.to, startedAt))
      yield `${nameOf(run)} was not asked for`;
  }
  for (const [first, second] of pairsOf(runs)) {
    if (job.isForgotten(job.claimedAt(first), second.startedAt)) continue;
    const wasFrozen = first.host.freezes.some(
      ({ from, to }) => from <= second.startedAt && second.startedAt <= to,
    );
    if (second.startedAt < first.until && !wasFrozen) yield `${nameOf(second)} overlaps ${nameOf(first)}`;
    if (second.attempt === 1 && second.instant < first.instant)
      yield `${nameOf(second)} comes after ${nameOf(first)}`;
  }
}
