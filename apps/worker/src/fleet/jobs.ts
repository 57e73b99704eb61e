import type { JobInfo } from '@solocron/core';
import { show } from '@solocron/core/internal';
import { roughly } from '../duration.ts';
import { type Column, table } from '../log/table.ts';
import { RED, YELLOW } from '../log/terminal.ts';
import { print, printJson, remark } from '../output.ts';
import { fleetCommand } from './command.ts';
import { selectJobs, TAG } from './select.ts';
import { STATUS_COLORS } from './words.ts';

/** A run is claimed a moment after it is due. */
const OVERDUE_MS = 2000;

function stateOf({ problem, paused, pausedUntil, open, replicas }: JobInfo, now: number): string {
  const busy = ['running', 'waiting'].find((status) => open.some((run) => run.status === status));
  const pause = paused && `paused${pausedUntil ? ` for ${roughly(pausedUntil - now)}` : ''}`;
  return (
    [problem ? 'damaged' : replicas.length === 0 && 'no replica', pause, busy].filter(Boolean).join(', ') ||
    'idle'
  );
}

function columnsAt(now: number): Array<Column<JobInfo>> {
  const overdue = ({ next: [at] }: JobInfo): boolean => at !== undefined && at < now - OVERDUE_MS;
  const nextOf = (job: JobInfo): string | undefined => {
    const [at] = job.next;
    if (at === undefined) return undefined;
    return overdue(job) ? `${roughly(now - at)} overdue` : `in ${roughly(Math.max(0, at - now))}`;
  };
  return [
    { title: 'JOB', text: ({ name }) => name },
    {
      title: 'STATE',
      text: (job) => stateOf(job, now),
      color: ({ problem, paused, replicas }) =>
        problem || replicas.length === 0 ? RED : paused ? YELLOW : undefined,
    },
    { title: 'NEXT', text: nextOf, color: (job) => (overdue(job) ? RED : undefined) },
    {
      title: 'LAST',
      text: ({ lastRun }) => lastRun && `${lastRun.status} ${roughly(now - (lastRun.endedAt ?? now))} ago`,
      color: ({ lastRun }) => lastRun && STATUS_COLORS[lastRun.status],
    },
    { title: 'OK', right: true, text: ({ counts }) => counts.success },
    { title: 'FAILED', right: true, text: ({ counts }) => counts.failure + counts.timeout + counts.lost },
    {
      title: 'SCHEDULE',
      text: ({ schedule, problem }) => schedule ?? (problem ? undefined : 'when triggered'),
    },
  ];
}

export const main: (args: readonly string[]) => Promise<void> = fleetCommand({
  usage: 'jobs [JOB...]',
  about: "List the fleet's jobs, with their state and their next and last run.",
  more: `In JOB, * stands for any text.

Examples:
  solocron jobs
  solocron jobs 'report-*' --json`,
  flags: { tag: TAG },
  takes: [0, Infinity],
  async run({ fleet, flags, positionals, json }) {
    const [jobs, { now, replicas, leader }] = await Promise.all([
      selectJobs(fleet, positionals, flags.tag),
      fleet.fleet(),
    ]);
    if (json) return printJson({ now, replicas, leader, jobs });
    if (jobs.length > 0) print(table(columnsAt(now), jobs));
    else remark(`no jobs in namespace ${show(fleet.namespace)}: start a worker, or give its --namespace`);
    for (const { name, problem } of jobs) if (problem) remark(`${name}: ${problem}`);
    if (jobs.some(({ problem }) => problem)) remark('see solocron repair --help');
  },
});
