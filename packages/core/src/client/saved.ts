import type { SavedJob } from '../jobs/definition.ts';
import type { JobEnvironment } from '../jobs/environment.ts';
import { Job } from '../jobs/job.ts';
import { checkName, OPTION_KEYS } from '../jobs/options.ts';
import { MAX_PARAMS_BYTES, toJson } from '../jobs/params.ts';
import type { JobSelector } from '../jobs/selector.ts';
import { type JobSpec, jobFromSpec, noTask, specOf } from '../jobs/spec.ts';
import { OptionReader } from '../model/option-reader.ts';
import { isDeclared } from '../protocol/register.ts';
import { deleteSavedJobs } from '../registry/saved-jobs.ts';
import { BIND } from '../schedules/built-in.ts';
import { plainOf } from '../schedules/timeline.ts';
import { SolocronError, show, toError } from '../util/errors.ts';
import type { Client } from './client.ts';
import { refresh, type SelectParts, select } from './select.ts';
import { warnIfUnshared } from './unshared.ts';

const KEYS: readonly string[] = ['name', 'schedule', 'task', 'params', ...OPTION_KEYS];
const MAX_SPEC_BYTES = 65_536;

type SaveParts = Pick<Client, 'config' | 'jobs' | 'settings' | 'coordinators'>;

export async function save(parts: SaveParts, given: SavedJob): Promise<void> {
  const { config, jobs, settings, coordinators } = parts;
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
  const { environment } = config;
  const at = (time: number): Job =>
    new Job({ ...given, task: noTask }, environment, { at: time, task, since: time });
  at(0);

  if (jobs.declared.has(name) || (await isDeclaredElsewhere(parts, name))) {
    throw new SolocronError('DUPLICATE_JOB', `${owner} is declared in code, save under another name`);
  }
  const now = coordinators.now();
  const before = settings.savedJob(name);
  const job = at(Math.max(now, (before?.saved?.at ?? 0) + 1));
  const again = before?.saved && at(before.saved.at);
  // Saving the same schedule again, as every replica may do when it starts, must not restart it.
  const same =
    again &&
    before.options.stopAt === job.options.stopAt &&
    fingerprintOfSaved(before, environment) === again.plainFingerprint &&
    plainOf(again.timelineAt(0)).next(now) === plainOf(job.timelineAt(0)).next(now);
  if (!same && given.schedule && plainOf(job.timelineAt(0)).next(now) === Infinity) {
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
  await settings.put([{ kind: 'saved', job: name, value: spec }]);
  warnIfUnshared(config, 'save');
}

/** Undefined for one that cannot be read, which any save replaces. */
function fingerprintOfSaved(spec: JobSpec, environment: JobEnvironment): string | undefined {
  try {
    return jobFromSpec(spec, noTask, environment).plainFingerprint;
  } catch {
    return undefined;
  }
}

/** Such a job would hide the saved one. Also refreshes the settings. A save needs no locker. */
async function isDeclaredElsewhere(parts: SaveParts, name: string): Promise<boolean> {
  const { membership } = parts.coordinators.main;
  const [[record]] = await Promise.all([membership.peek([name]).catch(() => []), refresh(parts)]);
  return !!record && record.savedAt === undefined && !!membership.view && isDeclared(record, membership.view);
}

export async function unsave(
  parts: SelectParts & Pick<Client, 'history'>,
  selector: JobSelector,
): Promise<string[]> {
  const { jobs, settings, history } = parts;
  const names = (await select(parts, selector, 'unsave')).map(({ name }) => name);
  const deleted = await deleteSavedJobs(settings, names);
  for (const name of deleted) if (!jobs.declared.has(name)) history.forget(name);
  return deleted;
}
