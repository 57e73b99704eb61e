import type { Logger } from 'pino';
import type { JobEnvironment } from '../jobs/environment.ts';
import type { Job } from '../jobs/job.ts';
import type { Task } from '../jobs/run.ts';
import { jobFromSpec } from '../jobs/spec.ts';
import type { SchedulerEvent } from '../model/events.ts';
import { damageError } from '../protocol/repair.ts';
import { toError } from '../util/errors.ts';
import type { Setting } from './settings.ts';
import type { SettingsCache } from './settings-cache.ts';

/** What decides whether, and how, this replica runs a saved job. */
export interface SavedJobContext {
  readonly environment: JobEnvironment;
  readonly log: Logger;
  /** The earliest time that a saved job may catch up. */
  readonly catchUpFrom: number;
  taskNamed(name: string): Task | undefined;
  emit(event: SchedulerEvent): void;
}

/** The saved job of a name, if there is one and this replica can run it. */
export function loadSavedJob(
  settings: SettingsCache,
  name: string,
  context: SavedJobContext,
): Job | undefined {
  try {
    const spec = settings.savedJob(name);
    if (spec?.problem)
      context.emit({ type: 'job.damaged', job: name, error: damageError(name, spec.problem) });
    const task = spec?.saved && context.taskNamed(spec.saved.task);
    return task && jobFromSpec(spec, task, context.environment, context.catchUpFrom);
  } catch (thrown) {
    context.log.error({ job: name, err: toError(thrown) }, 'this replica cannot run a saved job');
    return undefined;
  }
}

/** Deletes saved jobs with their pauses. Gives the names of those that were saved jobs. */
export async function deleteSavedJobs(settings: SettingsCache, names: readonly string[]): Promise<string[]> {
  const saved = names.filter((name) => settings.has('saved', name));
  await settings.put(
    saved.flatMap((job): Setting[] => [
      { kind: 'saved', job },
      { kind: 'pause', job },
    ]),
  );
  return saved;
}
