import { createScheduler, type JobInfo } from '@solocron/core';
import { formatDuration, systemClock, zoneIn } from '@solocron/core/internal';
import { describeFlags, type Flag, readArguments } from '../flags.ts';
import { FILE_FLAGS, readFileSettings } from '../job-file/file-flags.ts';
import { definitionOf, type FileJob, type JobFile } from '../job-file/job-file.ts';
import { loadJobFile } from '../job-file/load.ts';
import { DIM, GREEN, printable } from '../log/terminal.ts';
import { print } from '../output.ts';
import { listTimes, paint, toIso } from './times.ts';

const RUNS_SHOWN = 3;
const FLAGS = {
  ...FILE_FLAGS,
  json: { help: 'Print { "jobs": [{ "name", "next": [ISO, …] }] }' },
} satisfies Record<string, Flag>;

const HELP: string = `Validate a job file or a crontab, and show when each job will run. It runs nothing and needs no Redis.

Usage: solocron check FILE [options]

Options:
${describeFlags(FLAGS)}

Examples:
  solocron check jobs.yaml
  solocron check /etc/cron.d/backup --system

Exits with 0 for a good file, warnings or not, and with 1 for a bad one.
`;

/** As a fleet that first saw the file now would plan them: jitter, bounds and pauses count. */
async function plansOf({ jobs, timezone }: JobFile): Promise<Map<string, JobInfo>> {
  const scheduler = createScheduler({ timezone });
  scheduler.replace(jobs.map((job) => definitionOf(job, () => {})));
  return new Map((await scheduler.jobs()).map((info) => [info.name, info]));
}

function inWords({ schedule, runOnStart, jitter, maxRuns, locker, paused }: FileJob): string {
  const parts = [
    schedule?.describe() ?? (runOnStart ? 'At start' : 'Only when triggered'),
    schedule && runOnStart && 'also at start',
    schedule && jitter && `up to ${formatDuration(Number(jitter))} later`,
    schedule && maxRuns && `at most ${maxRuns === 1 ? 'once' : `${maxRuns} times`}`,
    locker === false && 'on every replica',
    paused && 'paused',
  ];
  return parts.filter(Boolean).join('; ');
}

/** `solocron check` */
export async function main(args: readonly string[]): Promise<void> {
  if (args.includes('--help') || args.includes('-h')) return print(HELP);
  const given = readArguments(FLAGS, args, process.env);
  const { file: path, ...options } = readFileSettings('check', given);
  const file = await loadJobFile(path, { ...options, env: process.env, elsewhere: true });
  const now = systemClock.now();
  const plans = await plansOf(file);
  const nextOf = ({ name }: FileJob): readonly number[] => plans.get(name)?.next ?? [];

  for (const warning of file.warnings) process.stderr.write(`warning: ${printable(warning)}\n`);
  if (given.flags.json) {
    const jobs = file.jobs.map((job) => ({ name: job.name, next: nextOf(job).map(toIso) }));
    return print(`${JSON.stringify({ jobs }, null, 2)}\n`);
  }
  const blocks = file.jobs.map((job, index) => {
    const { name, schedule, paused } = job;
    const times =
      schedule && !paused
        ? listTimes(nextOf(job).slice(0, RUNS_SHOWN), zoneIn(schedule.toJSON()) ?? file.timezone, now)
        : '';
    return `${paint(GREEN, printable(name))}  ${paint(DIM, file.placeOf(index))}\n  ${inWords(job)}\n${times}\n`;
  });
  print(`${blocks.join('')}${path} is valid: ${blocks.length} ${blocks.length === 1 ? 'job' : 'jobs'}\n`);
}
