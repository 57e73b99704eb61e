// Carries out a command. Only the inbox calls this, so no two commands race for the last free place.
import {
  at,
  every,
  type JobInfo,
  type JobOptions,
  type Run,
  type SavedJob,
  type Scheduler,
} from '@solocron/core';
import { matches, show } from '@solocron/core/internal';
import type { Command, Output, Times } from './command.ts';
import { idOf, LISTENS, MADE, nameOf, OURS, TASK } from './names.ts';
import type { Feed, MqttSection } from './schema.ts';

/** The params of a job that a message made. */
export interface Made {
  readonly output?: Output;
  /** With the run of the inbox that made the timer. */
  readonly times?: Times & { readonly by: string };
  readonly onMessage?: string;
  readonly feed?: Feed;
}

/** A scheduler that has the task of such jobs. */
export type Saver = Omit<Scheduler, 'save'> & { save(job: SavedJob<typeof TASK>): Promise<void> };

/** A message waits for those before it, through a crash and through a few minutes without the broker. */
const IN_ORDER: JobOptions = {
  overlap: 'queue',
  catchUp: 'all',
  onCrash: 'rerun',
  retry: { attempts: 20, maxDelay: '10s' },
};
/** An instant is due only if the job was saved before it. Each of these is tried until that is so. */
const HEAD_STARTS_MS: readonly number[] = [200, 1000, 5000];

export function madeOf(job: JobInfo | undefined): Made {
  return (job?.saved?.params ?? {}) as Made;
}

async function makeRoom(scheduler: Saver, name: string, max: number): Promise<void> {
  const others = (await scheduler.jobs({ tag: MADE })).filter((job) => job.name !== name);
  if (others.length < max) return;
  const over = others.find((job) => {
    const { times } = madeOf(job);
    const ended = times && times.first + (times.count - 1) * times.interval < Date.now();
    return ended && job.next.length + job.open.length === 0;
  });
  if (over && others.length === max) return void (await scheduler.unsave(over.name));
  throw new Error(`"allow.max" is ${max} timers, rules and values, remove one with "enable": false`);
}

async function saveTimer(scheduler: Saver, command: Command & { kind: 'timer' }, run: Run): Promise<void> {
  const name = nameOf('timer', command.id);
  const find = async (): Promise<JobInfo | undefined> => (await scheduler.jobs(name))[0];
  const isWhole = (job: JobInfo | undefined): boolean => {
    const { times } = madeOf(job);
    return times?.by === run.id && Number(job?.saved?.at) < times.first;
  };
  if (run.attempt > 1 && isWhole(await find())) return;
  for (const headStart of HEAD_STARTS_MS) {
    const times = command.times(run.scheduledAt.getTime(), (await scheduler.fleet()).now + headStart);
    const { first, interval, count } = times;
    const when =
      count === 1
        ? { schedule: at(first) }
        : {
            schedule: every(interval, { offset: first % interval }),
            startAt: new Date(first),
            stopAt: new Date(first + (count - 1) * interval),
          };
    const params: Made = { output: command.output, times: { ...times, by: run.id } };
    try {
      await scheduler.save({ name, task: TASK, tags: [MADE], params, ...when, ...IN_ORDER });
    } catch (error) {
      // It is refused if even its last instant has passed.
      if ((await scheduler.fleet()).now < first) throw error;
      continue;
    }
    if (isWhole(await find())) return;
  }
  throw new Error('the store is too slow to save the timer before its start, send it again');
}

async function switchJobs(
  scheduler: Saver,
  { id, enable }: Command & { kind: 'switch' },
  { allow }: MqttSection,
  fileJobs: readonly string[],
): Promise<void> {
  const named = fileJobs.filter((name) => matches(id, name));
  const allowed = named.filter((name) => allow.jobs.some((pattern) => matches(pattern, name)));
  const made = enable ? [] : await scheduler.jobs({ match: `${OURS}*`, tag: MADE });
  const doomed = made.filter(({ name }) => matches(id, idOf(name)));
  // Switching off what has gone already is no error, and neither is a second attempt at this command.
  if (allowed.length + doomed.length === 0 && (enable || named.length > 0))
    throw new Error(`id ${show(id)} matches no job in the job file's "allow.jobs"`);
  for (const name of allowed) await (enable ? scheduler.resume(name) : scheduler.pause(name));
  for (const job of doomed) {
    if (madeOf(job).feed) await scheduler.unsave({ match: nameOf('value', idOf(job.name)) });
    await scheduler.unsave({ match: job.name });
  }
}

/** Safe to repeat for one `run`. */
export async function obey(
  scheduler: Saver,
  command: Command,
  run: Run,
  section: MqttSection,
  fileJobs: readonly string[],
): Promise<void> {
  if (command.kind === 'switch') return switchJobs(scheduler, command, section, fileJobs);
  const name = nameOf(command.kind === 'value' ? 'feed' : command.kind, command.id);
  await makeRoom(scheduler, name, section.allow.max);
  if (command.kind === 'timer') return saveTimer(scheduler, command, run);
  const params: Made =
    command.kind === 'value'
      ? { feed: command.feed }
      : { onMessage: command.onMessage, output: command.output };
  await scheduler.save({ name, task: TASK, tags: [MADE, LISTENS], params, ...IN_ORDER });
}
