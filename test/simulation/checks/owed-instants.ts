// The instants that a job has to run or report.
import type { Span } from '../journal.ts';
import { type Grid, lastInstantOf } from '../scenario.ts';
import { type Evidence, instantsIn, isSame } from './evidence.ts';
import { lastRunOf, pausesOf } from './not-due.ts';

/** The longest that a slow link delays a reply. */
const SLOWEST_MS = 1500;

export function instantsOwedBy(job: Evidence): number[] {
  const { journal, name } = job;
  const to = Math.min(lastInstantOf(journal.scenario), lastRunOf(job));
  const unsaves = journal.unsaves
    .filter((it) => it.job === name)
    .map(({ at }) => ({ from: at - lagOf(job), to: Infinity }));
  const breaks = [...pausesOf(job), ...removalsOf(job), ...unsaves];
  return job.grids.flatMap((grid) => {
    // A schedule is due from when the locker first hears of it.
    const heardAt = job.writes.find(({ rhythm }) => isSame(rhythm, grid))?.at ?? to;
    // A save is dated by a clock that may have run fast.
    const from = job.plan ? heardAt : heardAt * (1 + journal.scenario.drift);
    return instantsIn(grid, { from: Math.ceil(from), to }).filter(
      (at) =>
        !breaks.some((it) => it.from < at && at <= it.to) &&
        (!job.plan?.newRhythm || isInForce(job, grid, at)),
    );
  });
}

/** How far behind the true time a replica may date a change. */
export function lagOf({ journal: { scenario, troubles } }: Evidence): number {
  const slow = troubles.some(({ kind }) => kind === 'slow') ? SLOWEST_MS : 0;
  return 2 + 2 * scenario.latency + slow + scenario.drift * scenario.calmAt;
}

/** A job that is added again after its last replica removed it is a new one. */
function removalsOf(job: Evidence): Span[] {
  return job.removals.map(({ from, to }) => ({
    from: from - lagOf(job),
    to: job.writes.find(({ declares, clears, at }) => declares && !clears && at >= to)?.at ?? Infinity,
  }));
}

/** In a rollout a schedule is due while a replica has told the locker of it, and then until another is declared. */
function isInForce(job: Evidence, grid: Grid, instant: number): boolean {
  const { declarations, writes } = job;
  const until = instant + lagOf(job);
  const isAlone = declarations.every(
    ({ rhythm, from, to, host }) =>
      isSame(rhythm, grid) || from > until || Math.min(to, host.up.to) < instant,
  );
  const last = writes.findLast(({ declares, at }) => declares && at < instant);
  return declarations.some(({ rhythm, from, to, host }) => {
    if (!isSame(rhythm, grid) || to <= until) return false;
    const isTold = writes.some(
      (it) => it.host === host && isSame(it.rhythm, grid) && from <= it.at && it.at < instant,
    );
    return (
      isTold &&
      (isAlone
        ? last?.host === host || host.up.to > until
        : host.up.to > until && !host.departures.some((at) => at <= until))
    );
  });
}
