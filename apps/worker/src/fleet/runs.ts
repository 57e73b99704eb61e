import type { RunRecord } from '@solocron/core';
import { show } from '@solocron/core/internal';
import { roughly } from '../duration.ts';
import { type Given, readWholeNumber, usageError } from '../flags.ts';
import { type Column, table } from '../log/table.ts';
import { print, printJson, remark } from '../output.ts';
import { suggest } from '../suggest.ts';
import { fleetCommand } from './command.ts';
import { findJob, WHOLE_HISTORY } from './select.ts';
import { detailOf, durationOf, STATUS_COLORS } from './words.ts';

const DEFAULT_LIMIT = 20;

function readStatuses({ text }: Given): string[] {
  const known = Object.keys(STATUS_COLORS);
  return text.split(',').map((word) => {
    const status = word.trim().toLowerCase();
    if (known.includes(status)) return status;
    throw usageError(`unknown status ${show(word)}, ${suggest(status, known)}`);
  });
}

function columnsAt(now: number): Array<Column<RunRecord>> {
  const when = ({ startedAt, endedAt, scheduledAt, jitter = 0 }: RunRecord): number =>
    startedAt ?? endedAt ?? scheduledAt + jitter;
  return [
    { title: 'RUN', text: ({ id }) => id },
    { title: 'STATUS', text: ({ status }) => status, color: ({ status }) => STATUS_COLORS[status] },
    { title: 'WHEN', text: (run) => `${roughly(Math.max(0, now - when(run)))} ago` },
    { title: 'TOOK', right: true, text: durationOf },
    { title: 'REPLICA', text: ({ replica }) => replica },
    { title: 'DETAIL', text: detailOf },
  ];
}

export const main: (args: readonly string[]) => Promise<void> = fleetCommand({
  usage: 'runs [JOB]',
  about: 'List the runs of a job, or of all jobs: those that are going on, then the newest first.',
  more: `Statuses: ${Object.keys(STATUS_COLORS).join(', ')}.

Examples:
  solocron runs backup
  solocron runs --status failure,timeout,lost`,
  flags: {
    limit: { value: 'N', help: `How many, default ${DEFAULT_LIMIT}` },
    status: { value: 'LIST', help: 'Only runs with one of these statuses' },
  },
  takes: [0, 1],
  async run({ fleet, flags, positionals: [name], json }) {
    const limit = flags.limit ? readWholeNumber(flags.limit, 1) : DEFAULT_LIMIT;
    const statuses = flags.status && readStatuses(flags.status);
    const [open, others, { now }] = await Promise.all([
      name === undefined
        ? fleet.jobs().then((jobs) => jobs.flatMap((job) => job.open))
        : findJob(fleet, name).then(() => []),
      fleet.runs(name, { limit: statuses ? WHOLE_HISTORY : Math.min(limit, WHOLE_HISTORY) }),
      fleet.fleet(),
    ]);
    const hasEnded = (run: RunRecord): boolean =>
      others.some(({ id, attempt }) => id === run.id && attempt === run.attempt);
    const runs = [...open.filter((run) => !hasEnded(run)), ...others]
      .filter(({ status }) => statuses?.includes(status) ?? true)
      .slice(0, limit);
    if (json) printJson({ runs: runs.map((run) => ({ ...run, log: undefined })) });
    else if (runs.length > 0) print(table(columnsAt(now), runs));
    else remark(`no ${statuses ? 'such ' : ''}runs in namespace ${show(fleet.namespace)}`);
  },
});
