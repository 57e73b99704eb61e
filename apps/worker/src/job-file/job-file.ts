import { dirname } from 'node:path';
import { createScheduler, type JobDefinition, type SchedulerOptions } from '@solocron/core';
import { show, toError } from '@solocron/core/internal';
import type { Action } from '../actions/action.ts';
import { type JobFields, jobFields, readAction } from '../actions/schema.ts';
import { MESSAGE_INPUTS, type MqttSection } from '../mqtt/schema.ts';
import { type Notify, readNotify } from '../webhooks/notify-schema.ts';
import { type Path, Problem, type Refuse, within } from './fields.ts';
import { optionFields, readOptions, type WrittenOptions } from './options.ts';
import { type BuiltIn, readSchedule, refuseIdleZone } from './schedule.ts';
import { FOREIGN_KEY, fileSchema, type WrittenJob } from './schema.ts';
import { validate } from './validate.ts';
import { fillVariables } from './variables.ts';
import { YamlSource } from './yaml-source.ts';

/** A job of the library, with what to do in place of a task. */
export interface FileJob extends Omit<JobDefinition, 'task'> {
  readonly schedule?: BuiltIn | undefined;
  readonly action: Action;
  /** The job's values for `jobFields`. */
  readonly fields: Omit<JobFields, 'notify'> & { readonly notify?: Notify | false | undefined };
}

/** What a job file or a crontab says. The scheduler accepts all of its jobs. */
export interface JobFile {
  readonly mqtt?: MqttSection | undefined;
  readonly notify?: Notify | false | undefined;
  readonly timezone: string;
  readonly concurrency?: SchedulerOptions['concurrency'];
  readonly jobs: readonly FileJob[];
  /** What will not work as its author may expect, each with its place. */
  readonly warnings: readonly string[];
  /** `file:line` of a job. */
  placeOf(index: number): string;
}

export interface ReadOptions {
  readonly env: NodeJS.ProcessEnv;
  /** For a file that names no zone. */
  readonly timezone?: string | undefined;
}

/** The library's definition of a job. */
export function definitionOf(
  { action: _, fields: __, ...job }: FileJob,
  task: JobDefinition['task'],
): JobDefinition {
  return { ...job, task };
}

function pick<T>(job: WrittenJob, fields: object): T {
  return Object.fromEntries(Object.entries(job).filter(([key]) => Object.hasOwn(fields, key))) as T;
}

function readJob(
  written: WrittenJob,
  defaults: WrittenOptions,
  fileZone: string,
  folder: string,
  path: Path,
): FileJob {
  const refuse: Refuse = (problem, ...keys) => {
    throw new Problem([...path, ...keys], problem);
  };
  const schedule = readSchedule(written, fileZone, path);
  const merged = { ...defaults, ...pick<WrittenOptions>(written, optionFields) };
  if (written.onMessage) {
    const own = merged.inputs ?? [];
    merged.inputs = [...own, ...MESSAGE_INPUTS.filter(({ name }) => !own.some((it) => it.name === name))];
    merged.overlap ??= 'queue';
  }
  if (!merged.startAt && !merged.stopAt) refuseIdleZone(written, path);
  const fields = pick<JobFields>(written, jobFields);
  const { action, timeout } = readAction(fields, refuse, { folder, inputs: merged.inputs });
  const notify = fields.notify && readNotify(fields.notify, folder, refuse);
  const options = readOptions(merged, written.timezone ?? fileZone);

  const names = new Set<string>();
  for (const [index, input] of (options.inputs ?? []).entries()) {
    const what = `input ${show(input.name)}`;
    if (names.has(input.name)) refuse(`${what} is declared twice, remove one`, 'inputs', index);
    names.add(input.name);
    if (input.required && input.default === undefined && (schedule || options.runOnStart))
      refuse(`${what} is required, but nobody gives it to a scheduled run: add a default`, 'inputs', index);
  }
  return { timeout, ...options, name: written.name, schedule, action, fields: { ...fields, notify } };
}

function withoutForeignKeys(data: unknown): unknown {
  if (typeof data !== 'object' || data === null || Array.isArray(data)) return data;
  return Object.fromEntries(Object.entries(data).filter(([key]) => !FOREIGN_KEY.test(key)));
}

/** Throws the first problem, as `file:line:column: what is wrong, and what to do`. */
export function parseJobFile(
  path: string,
  text: string,
  { env, timezone: given = 'UTC' }: ReadOptions,
): JobFile {
  const source = new YamlSource(path, text);
  const data = source.placing(() => fillVariables(withoutForeignKeys(source.data), env));
  const { jobs: written = [], defaults = {}, timezone = given, ...rest } = validate(fileSchema, data, source);

  // The rules that span several options are the library's, so it is asked.
  const trial = createScheduler();
  const firstNamed = new Map<string, number>();
  const placeOf = (index: number): string => source.placeOf(['jobs', index]);
  const jobs = written.map((entry, index) => {
    const here = ['jobs', index];
    const first = firstNamed.get(entry.name);
    if (first !== undefined) {
      const problem = `two jobs are named ${show(entry.name)}, rename this one or that at ${placeOf(first)}`;
      throw source.error([...here, 'name'], problem);
    }
    firstNamed.set(entry.name, index);
    const needy = (['mqtt', 'onMessage', 'when'] as const).find((key) => entry[key] && !rest.mqtt);
    if (needy)
      throw source.error([...here, needy], `"${needy}" needs an "mqtt" section in the file, add one`);
    let job: FileJob;
    try {
      job = readJob(entry, defaults, timezone, dirname(path), here);
    } catch (error) {
      const problem = `job ${show(entry.name)}: ${toError(error).message}`;
      throw source.error(error instanceof Problem ? error.path : here, problem);
    }
    source.placing(() => within(here, () => trial.add(definitionOf(job, () => {}))));
    return job;
  });
  const refuse: Refuse = (problem, ...keys) => {
    throw source.error(keys, problem);
  };
  const notify = rest.notify && readNotify(rest.notify, dirname(path), refuse);
  return { ...rest, notify, timezone, jobs, warnings: [], placeOf };
}
