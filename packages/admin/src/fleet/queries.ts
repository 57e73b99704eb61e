import { FLEET_HISTORY } from '@solocron/core/internal';
import type { z } from 'zod';
import { type AnswerOf, type Job, type Overview, Problem, type Routes, type Run } from '../api/schemas.ts';
import { attemptOf, type Snapshot } from './view.ts';

type JobsQuery = z.output<Routes['jobs']['query']>;

const MAX_TROUBLED = 20;
const MAX_TAGS = 100;

const isRunning = ({ status }: Run): boolean => status === 'running';
const compare = <T extends string | number>(a: T, b: T): number => (a < b ? -1 : a > b ? 1 : 0);

const STATES: Record<NonNullable<JobsQuery['state']>, (job: Job) => boolean> = {
  paused: (job) => job.paused,
  running: (job) => job.open.some(isRunning),
  saved: (job) => job.saved !== undefined,
};

const SORT_KEYS: Record<JobsQuery['sort'], (job: Job) => string | number | undefined> = {
  name: (job) => job.name,
  next: (job) => job.next[0],
  last: (job) => job.lastRun?.endedAt,
  successRate: (job) => job.successRate,
  problem: ({ problems: [worst] }) => worst && Problem.options.indexOf(worst),
};

/** Ties go by name, so that pages neither overlap nor leave a job out. */
function sorted(jobs: readonly Job[], sort: JobsQuery['sort'], order: JobsQuery['order']): Job[] {
  const keyOf = SORT_KEYS[sort];
  const sign = order === 'asc' ? 1 : -1;
  return jobs.toSorted((one, other) => {
    const [a, b] = [keyOf(one), keyOf(other)];
    const byKey =
      a === undefined || b === undefined
        ? Number(a === undefined) - Number(b === undefined)
        : sign * compare(a, b);
    return byKey || compare(one.name, other.name);
  });
}

export function pageOfJobs({ fleet, jobs }: Snapshot, query: JobsQuery): AnswerOf<'jobs'> {
  const { search = '', tag, problem, state, sort, order, offset, limit } = query;
  const words = search.toLowerCase().split(/\s+/).filter(Boolean);
  const hasWords = (job: Job): boolean => {
    const text = [job.name, job.description, ...job.tags].join(' ').toLowerCase();
    return words.every((word) => text.includes(word));
  };
  const found = [...jobs.values()].filter(
    (job) =>
      (!tag || job.tags.includes(tag)) &&
      (!problem || job.problems.some((it) => problem === 'any' || problem === it)) &&
      (!state || STATES[state](job)) &&
      (words.length === 0 || hasWords(job)),
  );
  return {
    now: fleet.now,
    total: found.length,
    jobs: sorted(found, sort, order).slice(offset, offset + limit),
  };
}

export function overviewOf(snapshot: Snapshot): Overview {
  const jobs = [...snapshot.jobs.values()];
  const troubled = jobs.filter((job) => job.problems.length > 0);
  const problems = { damaged: 0, failing: 0, lost: 0, missed: 0, overdue: 0, orphaned: 0 };
  for (const job of troubled) for (const problem of job.problems) problems[problem]++;
  const tags = new Map<string, number>();
  for (const job of jobs) for (const tag of new Set(job.tags)) tags.set(tag, (tags.get(tag) ?? 0) + 1);
  return {
    ...snapshot.fleet,
    jobs: {
      total: jobs.length,
      paused: jobs.filter(STATES.paused).length,
      running: jobs.filter(STATES.running).length,
      troubled: troubled.length,
    },
    problems,
    troubled: sorted(troubled, 'problem', 'asc').slice(0, MAX_TROUBLED),
    tags: [...tags]
      .sort(([a, many], [b, more]) => more - many || compare(a, b))
      .slice(0, MAX_TAGS)
      .map(([name, count]) => ({ name, jobs: count })),
  };
}

/** Newest first. The snapshot may be older than the history, which then has the last word. */
export function runningOf({ jobs }: Snapshot, ended: readonly Run[]): Run[] {
  const over = new Set(ended.map(attemptOf));
  return [...jobs.values()]
    .flatMap((job) => job.open.filter((run) => isRunning(run) && !over.has(attemptOf(run))))
    .sort((a, b) => (b.startedAt ?? 0) - (a.startedAt ?? 0));
}

export function timelineOf(
  snapshot: Snapshot,
  ended: readonly Run[],
  { since, limit }: z.output<Routes['runs']['query']>,
): AnswerOf<'runs'> {
  const running = runningOf(snapshot, ended);
  const inRange = ended.filter((run) => (run.endedAt ?? 0) >= since);
  return {
    now: snapshot.fleet.now,
    runs: [...running.slice(0, limit), ...inRange.slice(0, limit)],
    truncated: running.length > limit || inRange.length > limit || inRange.length === FLEET_HISTORY,
  };
}
