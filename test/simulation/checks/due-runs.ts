// The attempts that a job owes, worked out from its schedule, the requests and the failures.
import { type Grid, lastInstantOf, rhythmIn } from '../scenario.ts';
import { runsOf } from './backfills.ts';
import { type Evidence, instantsIn } from './evidence.ts';
import { dueTimesOf } from './jitter.ts';
import { lastRunOf } from './not-due.ts';
import { startRunsOf } from './run-on-start.ts';

/** How long replicas may take to join and declare their jobs. */
const STARTUP_MS = 1000;

export interface DueRun {
  readonly kind: 'instant' | 'rest' | 'one-off' | 'trigger' | 'backfill' | 'start' | 'retry';
  readonly id: string;
  readonly attempt: number;
  readonly at: number;
  /** Earlier than `at` if the job has jitter. */
  readonly instant?: number;
}

/** Right only for times when the replicas agree on the job. */
export function dueRunsOf(job: Evidence): DueRun[] {
  const starts = [...startRunsOf(job)].map(([id, { at }]): DueRun => ({ kind: 'start', id, attempt: 1, at }));
  return [...scheduled(job), ...requested(job), ...starts, ...retries(job)];
}

function scheduled(job: Evidence): DueRun[] {
  const to = Math.min(lastInstantOf(job.journal.scenario), lastRunOf(job));
  const run = (kind: DueRun['kind'], at: number): DueRun => ({
    kind,
    id: job.idOf(at),
    attempt: 1,
    at: dueTimesOf(job, at).to,
    instant: at,
  });
  // The instants of a rest follow from the runs. That they keep coming is for `restsEnd` to say.
  if (job.plan?.rhythm && 'rest' in job.plan.rhythm)
    return [...job.stories.values()].flatMap(({ instant }) =>
      instant === undefined ? [] : run('rest', instant),
    );
  // A schedule starts when the locker first hears of it, and that of a saved job when it is saved.
  const from = job.plan
    ? Math.min(job.writes[0]?.at ?? STARTUP_MS, STARTUP_MS)
    : (job.receipts.find(({ kind }) => kind === 'save')?.at ?? to);
  return [...new Set(job.grids)].flatMap((grid) =>
    instantsIn(grid, { from, to })
      .filter((at) => gridAt(job, at) === grid)
      .map((at) => run('instant', at)),
  );
}

function requested(job: Evidence): DueRun[] {
  return job.receipts.flatMap((receipt): DueRun[] => {
    const { kind, at } = receipt;
    if (kind === 'trigger') return receipt.duplicate ? [] : [{ kind, id: receipt.id, attempt: 1, at }];
    if (kind === 'save' && receipt.instant !== undefined)
      return [
        { kind: 'one-off', id: job.idOf(receipt.instant), attempt: 1, at: Math.max(at, receipt.instant) },
      ];
    const grid = gridAt(job, at);
    return kind === 'backfill' && grid
      ? runsOf(job, receipt, grid).map(({ id }) => ({ kind, id, attempt: 1, at }))
      : [];
  });
}

function retries({ reports, plan }: Evidence): DueRun[] {
  const delay = plan?.options.retry?.delay ?? 0;
  return reports
    .filter(({ final }) => !final)
    .map(({ run, at }) => ({ kind: 'retry', id: run.id, attempt: run.attempt + 1, at: at + delay }));
}

function gridAt({ plan, grids, journal }: Evidence, time: number): Grid | undefined {
  const rhythm = plan ? rhythmIn(plan, time < journal.scenario.calmAt ? 'old' : 'calm') : grids[0];
  return rhythm && 'every' in rhythm ? rhythm : undefined;
}
