import { readInstant } from '../jobs/options.ts';
import type { JobSelector } from '../jobs/selector.ts';
import { OptionReader } from '../model/option-reader.ts';
import { pauseSetting } from '../registry/settings.ts';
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
  const { config, settings, coordinators } = parts;
  const read = new OptionReader(options, ['until'], 'pause');
  const until = readInstant(read, 'until') ?? Infinity;
  const specs = await selectKnown(parts, selector, 'pause');
  if (until <= coordinators.now())
    throw read.refuse(`until ${new Date(until).toISOString()} has passed, use a later time`);
  await settings.put(specs.map(({ name, options }) => pauseSetting(name, until, options.paused)));
  warnIfUnshared(config, 'pause');
  return specs.map(({ name }) => name);
}

export async function resume(parts: SelectParts, selector: JobSelector): Promise<string[]> {
  const { settings, coordinators } = parts;
  const specs = await selectKnown(parts, selector, 'resume');
  const now = coordinators.now();
  // Resuming a job that is not paused would drop the runs that it has yet to catch up.
  const paused = specs.filter(({ name, options }) => settings.pausedUntil(name, options.paused) > now);
  await settings.put(paused.map(({ name, options }) => pauseSetting(name, now, options.paused)));
  return paused.map(({ name }) => name);
}
