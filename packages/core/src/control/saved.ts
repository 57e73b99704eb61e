import { SolocronError, show, toError } from '../errors.ts';
import type { SavedJob } from '../jobs/definition.ts';
import { Job } from '../jobs/job.ts';
import { checkName, OPTION_KEYS } from '../jobs/options.ts';
import { MAX_PARAMS_BYTES, toJson } from '../jobs/params.ts';
import { type JobSpec, jobFromSpec, specOf } from '../jobs/spec.ts';
import { OptionReader } from '../options.ts';
import type { Engine } from '../scheduler/engine.ts';
import { BIND } from '../schedules/built-in.ts';
import { PAUSE } from './pauses.ts';
import { warnIfUnshared } from './unshared.ts';

export const SAVED = 'job:';
const KEYS: readonly string[] = ['name', 'schedule', 'task', 'params', ...OPTION_KEYS];
const MAX_SPEC_BYTES = 65_536;

const noTask = (): void => {};

export function savedSpec(engine: Engine, name: string): JobSpec | undefined {
  const text = engine.feed.settings.get(SAVED + name);
  return text === undefined ? undefined : (JSON.parse(text) as JobSpec);
}

export async function save(engine: Engine, given: SavedJob): Promise<void> {
  const name = checkName(given?.name, 'the name of a job');
  const owner = `job ${show(name)}`;
  const read = new OptionReader(given, KEYS, owner, 'INVALID_JOB');
  const task = checkName(given.task, `${owner}: the name of the task`);
  read.check(
    'schedule',
    (value) => BIND in Object(value),
    'what a builder such as cron() or every() gives: no other can be saved',
  );
  if (given.params !== undefined) toJson(given.params, `${owner}: params`, MAX_PARAMS_BYTES);
  const { environment } = engine.settings;
  const at = (time: number): Job =>
    new Job({ ...given, task: noTask }, environment, { at: time, task, since: time });
  at(0);

  if (engine.jobs.declared.has(name) || (await isDeclaredElsewhere(engine, name))) {
    throw new SolocronError('DUPLICATE_JOB', `${owner} is declared in code, save under another name`);
  }
  const now = engine.now();
  const before = savedSpec(engine, name);
  const job = at(Math.max(now, (before?.saved?.at ?? 0) + 1));
  const again = before?.saved && at(before.saved.at);
  // Saving the same schedule again, as every replica may do when it starts, must not restart it.
  const same =
    again &&
    before.options.stopAt === job.options.stopAt &&
    jobFromSpec(before, noTask, environment).fingerprint === again.fingerprint &&
    again.timelineAt(0).next(now) === job.timelineAt(0).next(now);
  if (!same && given.schedule && job.timelineAt(0).next(now) === Infinity) {
    throw read.refuse('its schedule has no instant after now, use a later time, or trigger');
  }
  const spec = specOf(same ? again : job);
  const text = toJson(spec, owner, MAX_SPEC_BYTES);
  try {
    // Fails now, rather than on every replica, if the schedule does not read back.
    jobFromSpec(JSON.parse(text) as JobSpec, noTask, environment);
  } catch (thrown) {
    throw read.refuse(toError(thrown).message);
  }
  await engine.put([[SAVED + name, text]]);
  warnIfUnshared(engine, 'save');
}

/** Such a job would hide the saved one. Also refreshes the settings. A save needs no locker. */
async function isDeclaredElsewhere(engine: Engine, name: string): Promise<boolean> {
  const { membership } = engine.lanes.main;
  const [[record]] = await Promise.all([membership.peek([name]).catch(() => []), engine.refresh()]);
  if (!record || record.savedAt !== undefined) return false;
  return record.plans.some(({ by }) => by.some((member) => membership.roster?.isAlive(member)));
}

/** Gives the names of those that were saved jobs. */
export async function unsave(engine: Engine, names: readonly string[]): Promise<string[]> {
  const saved = names.filter((name) => engine.feed.settings.has(SAVED + name));
  await engine.put(
    saved.flatMap((name) => [[SAVED + name, undefined] as const, [PAUSE + name, undefined] as const]),
  );
  for (const name of saved) if (!engine.jobs.declared.has(name)) engine.recorder.forget(name);
  return saved;
}

/** The job that a setting describes, if this replica can run it. */
export function savedJob(engine: Engine, key: string, text: string | undefined): Job | undefined {
  const { tasks, role, environment, privateLocker, log } = engine.settings;
  try {
    const spec = text === undefined ? undefined : (JSON.parse(text) as JobSpec);
    // A scheduler calls no task, so it need not have it.
    const task = spec?.saved && (role === 'scheduler' ? noTask : tasks.get(spec.saved.task));
    // A locker that began with this process cannot tell whether earlier instants were run.
    return task && jobFromSpec(spec, task, environment, privateLocker ? engine.startedAt : 0);
  } catch (thrown) {
    log.error({ job: key.slice(SAVED.length), err: toError(thrown) }, 'this replica cannot run a saved job');
    return undefined;
  }
}
