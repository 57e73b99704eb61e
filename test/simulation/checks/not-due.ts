// When a schedule's instants are not due.
import type { Span, Write } from '../journal.ts';
import { type Evidence, isTaken } from './evidence.ts';
import { lossesOfInstant } from './losses.ts';

/** The instant of the run that reached `maxRuns`. One that was lost, or whose claim was, may have started. */
export function lastRunOf(job: Evidence): number {
  const maxRuns = job.plan?.options.maxRuns;
  if (maxRuns === undefined) return Infinity;
  // A count that cannot be read is taken from the history, which has the triggered runs too.
  const damagedAt = job.journal.losses.find(({ kind }) => kind === 'damage')?.to ?? Infinity;
  const cursor = job.writes.findLast(({ at }) => at <= damagedAt)?.cursor ?? 0;
  return Math.min(
    lastCountedOf(job, maxRuns),
    damagedAt === Infinity ? Infinity : Math.min(cursor, damagedAt),
  );
}

function lastCountedOf(job: Evidence, maxRuns: number): number {
  const counted = new Set<number>();
  for (const { instant, attempts, reports } of job.stories.values()) {
    const counts = attempts.length > 0 || reports.some(({ run }) => run.status === 'lost');
    if (counts && instant !== undefined) counted.add(instant);
  }
  for (const { id, instants, isRun } of job.grants) {
    const at = instants.from;
    if (!isRun || id !== job.idOf(at) || counted.has(at)) continue;
    if (lossesOfInstant(job, at).length > 0 || isRememberedAsClaimed(job, at)) counted.add(at);
  }
  // A run with `insteadOfNext` counts at once, ahead of earlier instants that are still waiting.
  const left = maxRuns - job.reports.filter(isTaken).length;
  return left > 0 ? ([...counted].sort((a, b) => a - b)[left - 1] ?? Infinity) : -Infinity;
}

/**
 * After a loss, the count is the highest that any replica remembers. One that saw a run claimed, and has had no
 * dealings with the job since, cannot know that the run was then skipped.
 */
function isRememberedAsClaimed({ journal, reads, writes }: Evidence, instant: number): boolean {
  const holds = ({ open }: Write): boolean =>
    open.some(
      ({ key, instants, state }) => key === undefined && instants.from === instant && state !== 'waiting',
    );
  const from = writes.find(holds)?.at ?? Infinity;
  const to = writes[writes.findLastIndex(holds) + 1]?.at ?? Infinity;
  const looks = [...reads, ...writes].filter(({ at }) => from <= at && at <= to);
  return journal.losses.some(
    (loss) =>
      loss.to >= from &&
      looks.some(
        ({ host }) =>
          host.up.to > loss.to && !writes.some((it) => it.host === host && to < it.at && it.at < loss.cut),
      ),
  );
}

/** By the store's settings. The last may have no end. */
export function pausesOf({ journal, name }: Evidence): Span[] {
  const pauses = journal.pauses.filter(({ job }) => job === name);
  return pauses.flatMap(({ at, until }, index) => {
    const began = pauses.slice(0, index + 1).findLast((pause) => pause.until > pause.since)?.since ?? at;
    const to = until === Infinity ? (pauses[index + 1]?.at ?? Infinity) : until;
    return [{ from: Math.min(began, to), to }];
  });
}
