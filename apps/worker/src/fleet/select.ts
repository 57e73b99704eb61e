import { type JobInfo, type JobSelector, type Scheduler, SolocronError } from '@solocron/core';
import { closest, show } from '@solocron/core/internal';
import { type Flag, type Given, usageError } from '../flags.ts';
import type { Call } from './command.ts';

/** As a `limit`, more runs than a store keeps. */
export const WHOLE_HISTORY = 20_000;
export const TAG: Flag = { value: 'TAG', help: 'Only jobs with this tag' };

async function unknownJob(fleet: Scheduler, name: string): Promise<SolocronError> {
  const names = (await fleet.jobs()).map((job) => job.name);
  const close = closest(name, names);
  const advice = close ? `did you mean ${show(close)}?` : 'see solocron jobs';
  return new SolocronError(
    'UNKNOWN_JOB',
    `there is no job ${show(name)} in namespace ${show(fleet.namespace)}, ${advice}`,
  );
}

export async function findJob(fleet: Scheduler, name: string): Promise<JobInfo> {
  const [job] = await fleet.jobs(name);
  if (!job) throw await unknownJob(fleet, name);
  return job;
}

/** Tells a run's id from a job's name, which may hold an `@` too. Throws if it is neither. */
export async function isRunId(fleet: Scheduler, target: string): Promise<boolean> {
  if ((await fleet.jobs(target)).length > 0) return false;
  if (target.lastIndexOf('@') > 0) return true;
  throw await unknownJob(fleet, target);
}

/** The jobs that any of the names or `*` patterns picks, or all without one. Each has to pick a job. */
export async function selectJobs(
  fleet: Scheduler,
  patterns: readonly string[],
  tag: Given | undefined,
): Promise<JobInfo[]> {
  const picked = new Map<string, JobInfo>();
  for (const match of patterns.length > 0 ? patterns : ['*']) {
    const exact = !tag && !match.includes('*');
    const jobs = exact ? [await findJob(fleet, match)] : await fleet.jobs(selectorOf(match, tag));
    if (jobs.length === 0 && (tag || patterns.length > 0)) {
      const wanted = [match !== '*' && `matches ${show(match)}`, tag && `has the tag ${show(tag.text)}`];
      throw new SolocronError(
        'UNKNOWN_JOB',
        `no job in namespace ${show(fleet.namespace)} ${wanted.filter(Boolean).join(' and ') || 'exists'}`,
      );
    }
    for (const job of jobs) picked.set(job.name, job);
  }
  return [...picked.values()];
}

function selectorOf(match: string, tag: Given | undefined): JobSelector {
  return { match, tag: tag?.text };
}

/** Changes nothing unless every name and pattern picks a job. Gives the names of the jobs that changed. */
export async function changeEach(
  { fleet, flags, positionals }: Call<'tag'>,
  change: (jobs: JobSelector) => Promise<string[]>,
): Promise<string[]> {
  if (positionals.length === 0 && !flags.tag) throw usageError(`name a job, a --tag, or '*' for all jobs`);
  await selectJobs(fleet, positionals, flags.tag);
  const names: string[][] = [];
  for (const match of positionals.length > 0 ? positionals : ['*'])
    names.push(await change(selectorOf(match, flags.tag)));
  return [...new Set(names.flat())];
}
