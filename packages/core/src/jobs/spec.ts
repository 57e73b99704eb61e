import { BIND } from '../schedules/built-in.ts';
import { scheduleFromJSON } from '../schedules/from-json.ts';
import type { Schedule } from '../schedules/schedule.ts';
import { type Check, isObject, isText, isTime, listOf, shaped } from '../util/shapes.ts';
import type { JobEnvironment } from './environment.ts';
import { Job } from './job.ts';
import { BUILT_IN_DEFAULTS, type CheckedOptions, OPTION_KEYS } from './options.ts';
import type { Task } from './run.ts';

/** A job as data: what the store's catalogue says of it, and all there is of a saved one. */
export interface JobSpec {
  readonly name: string;
  /** Absent for a job without a schedule, or with one of the user's own. */
  readonly schedule?: unknown;
  readonly words?: string | undefined;
  readonly timezone: string;
  readonly options: CheckedOptions;
  /** Its record is not in the scheduler's locker, so only the replicas that declare it can reach its runs. */
  readonly ownLocker?: true | undefined;
  /** Only a saved job has these. The params of a job in code may hold secrets, and stay in its process. */
  readonly saved?: { readonly at: number; readonly task: string; readonly params?: unknown } | undefined;
  /** Never stored. Set when the stored text cannot be read, and the rest only stands in for it. */
  readonly problem?: string | undefined;
}

const isOptions: Check = (value) =>
  isObject(value) && (value.tags === undefined || listOf(isText)(value.tags));
const isAny: Check = () => true;

/** The schedule and the options are checked when a job is made of them. */
export const isSpec = shaped<JobSpec>(
  {
    ...{
      name: isText,
      schedule: isAny,
      words: isText,
      timezone: isText,
      options: isOptions,
      ownLocker: isAny,
    },
    saved: shaped<NonNullable<JobSpec['saved']>>({ at: isTime, task: isText, params: isAny }, ['at', 'task']),
    problem: () => false,
  },
  ['timezone', 'options'],
);

export function unreadableSpec(name: string, problem: string): JobSpec {
  return { name, timezone: 'UTC', options: BUILT_IN_DEFAULTS, problem };
}

/** For a job that is only looked at. */
export function noTask(): void {}

export function specOf({ name, definition, timezone, options, saved, ownLocker }: Job): JobSpec {
  const { schedule, params } = definition;
  return {
    name,
    schedule: schedule && BIND in schedule ? schedule.toJSON?.() : undefined,
    words: schedule && wordsOf(schedule),
    timezone,
    options,
    ownLocker: ownLocker || undefined,
    saved: saved && { at: saved.at, task: saved.task, params },
  };
}

function wordsOf(schedule: Schedule): string {
  try {
    return String(schedule.describe?.() ?? 'A custom schedule');
  } catch {
    return 'A custom schedule';
  }
}

/** Throws if the schedule is not a built-in one. `from` is the earliest time that a saved job may catch up. */
export function jobFromSpec(spec: JobSpec, task: Task, environment: JobEnvironment, from = 0): Job {
  const { name, timezone, saved } = spec;
  const schedule = spec.schedule === undefined ? undefined : scheduleFromJSON(spec.schedule);
  // A later release may add options: an older replica goes without them, rather than without the job.
  const options = Object.fromEntries(OPTION_KEYS.map((key) => [key, spec.options[key]]));
  // The spec has the defaults of the replica that made it, and those are the same for all who read it.

  return new Job(
    { ...options, name, schedule, task, params: saved?.params },
    { ...environment, timezone, defaults: BUILT_IN_DEFAULTS },
    saved && { at: saved.at, task: saved.task, since: Math.max(saved.at, from) },
  );
}
