import type { Coordinator } from '../coordinator/coordinator.ts';
import { readInstant } from '../jobs/options.ts';
import type { JobSelector } from '../jobs/selector.ts';
import { OptionReader } from '../model/option-reader.ts';
import { copyPause } from '../protocol/pause.ts';
import { type SelectParts, selectKnown } from './select.ts';
import { warnIfUnshared } from './unshared.ts';

export interface PauseOptions {
  /** When the job resumes by itself. */
  readonly until?: Date | string | undefined;
}

export async function pause(
  parts: SelectParts,
  selector: JobSelector,
  options: PauseOptions,
): Promise<string[]> {
  const { config, settings, store, coordinators } = parts;
  const read = new OptionReader(options, ['until'], 'pause');
  const until = readInstant(read, 'until') ?? Infinity;
  const specs = await selectKnown(parts, selector, 'pause');
  const now = coordinators.now();
  if (until <= now) throw read.refuse(`until ${new Date(until).toISOString()} has passed, use a later time`);
  await settings.put(specs.map((spec) => settings.pauseSetting(spec, until, now)));
  if (store.remote)
    await Promise.all(specs.map(({ name }) => tellRecord(coordinators.forName(name), name, until)));
  warnIfUnshared(config, 'pause');
  return specs.map(({ name }) => name);
}

/** So the pause holds before the replicas have polled the store. Without the locker they start nothing anyway. */
async function tellRecord(coordinator: Coordinator, job: string, until: number): Promise<void> {
  if (coordinator.health.isFailing('locker')) return;
  coordinator.refresh(job);
  await coordinator.edit(job, (tx) => copyPause(tx, until)).catch(() => {});
}

export async function resume(parts: SelectParts, selector: JobSelector): Promise<string[]> {
  const { settings, coordinators } = parts;
  const specs = await selectKnown(parts, selector, 'resume');
  const now = coordinators.now();
  // Resuming a job that is not paused would drop the runs that it has yet to catch up.
  const paused = specs.filter(({ name, options }) => settings.pausedUntil(name, options.paused) > now);
  await settings.put(paused.map((spec) => settings.pauseSetting(spec, now, now)));
  return paused.map(({ name }) => name);
}
