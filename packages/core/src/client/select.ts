// Finds the fleet's jobs: those of this replica, the saved ones, and those that the catalogue lists.

import { type CatalogueEntry, readCatalogue } from '../history/catalogue.ts';
import { filterOf, type JobSelector } from '../jobs/selector.ts';
import { type JobSpec, specOf } from '../jobs/spec.ts';
import { closest } from '../model/option-reader.ts';
import { SolocronError, show } from '../util/errors.ts';
import type { Client } from './client.ts';

export type SelectParts = Pick<Client, 'config' | 'jobs' | 'settings' | 'store' | 'coordinators'>;

/** Brings the settings up to date, and the fleet's time if it is not known yet. Rejects if either fails. */
export async function refresh({
  settings,
  coordinators,
}: Pick<Client, 'settings' | 'coordinators'>): Promise<void> {
  // The host's clock must not stand in: a resume dated by one that is a day ahead would be a day's pause.
  const [failure] = await Promise.all([settings.sync(), coordinators.learnTime()]);
  if (failure) throw failure;
}

/** What this replica knows of a job without asking anyone. */
export function localSpec(
  { jobs, settings }: Pick<Client, 'jobs' | 'settings'>,
  name: string,
): JobSpec | undefined {
  const job = jobs.get(name);
  return job ? specOf(job) : settings.savedJob(name);
}

/** The fleet's jobs that a selector picks, by name. `owner` names the method in errors. */
export async function select(parts: SelectParts, selector: JobSelector, owner: string): Promise<JobSpec[]> {
  const { jobs, settings, store } = parts;
  const picks = filterOf(selector, owner);
  const exact = typeof selector === 'string' ? [selector] : undefined;
  await refresh(parts);
  const specs = new Map<string, JobSpec>();
  // Of saved jobs the settings have the last word: the catalogue may still list one that is gone.
  for (const [name, spec] of await readCatalogue(store, exact)) if (!spec.saved) specs.set(name, spec);
  for (const name of exact ?? new Set([...jobs.declared.keys(), ...settings.savedNames()])) {
    const spec = localSpec(parts, name);
    if (spec) specs.set(name, spec);
  }
  const picked = [...specs.values()].filter(({ name, options }) => picks(name, options.tags));
  return picked.sort((a, b) => (a.name < b.name ? -1 : 1));
}

/** As `select`, but an exact name must be a job's. */
export async function selectKnown(
  parts: SelectParts,
  selector: JobSelector,
  owner: string,
): Promise<JobSpec[]> {
  const specs = await select(parts, selector, owner);
  if (specs.length === 0 && typeof selector === 'string') throw await unknownJob(parts, selector);
  return specs;
}

export async function unknownJob(
  { config, jobs, store }: Pick<Client, 'config' | 'jobs' | 'store'>,
  name: string,
): Promise<SolocronError> {
  const others = await readCatalogue(store).catch(() => new Map<string, CatalogueEntry>());
  const close = closest(name, [...jobs.declared.keys(), ...others.keys()]);
  const hint = close && close !== name ? `, did you mean ${show(close)}?` : '';
  return new SolocronError(
    'UNKNOWN_JOB',
    `there is no job ${show(name)} in namespace ${show(config.namespace)}${hint}`,
  );
}
