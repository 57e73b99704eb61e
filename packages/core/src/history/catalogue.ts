// The store's catalogue describes every job that some replica has declared.
import { isSpec, type JobSpec, unreadableSpec } from '../jobs/spec.ts';
import type { CataloguePage } from '../ports/store.ts';
import type { StoreLink } from '../ports/store-link.ts';
import { isTime, parseAs } from '../util/shapes.ts';

/** `seenAt` is renewed daily by the replicas that declare the job. */
export interface CatalogueEntry extends JobSpec {
  readonly seenAt: number;
}

function entryOf(name: string, text: string): CatalogueEntry {
  const spec = parseAs(text, isSpec) as Partial<CatalogueEntry> | undefined;
  if (spec && isTime(spec.seenAt)) return { ...(spec as CatalogueEntry), name };
  // Never old, so that maintenance does not take the job's history for abandoned.
  return {
    ...unreadableSpec(name, 'its description in the store cannot be read: call repair'),
    seenAt: Infinity,
  };
}

/** The whole catalogue, or the entries of `jobs`. */
export async function readCatalogue(
  store: StoreLink,
  jobs?: readonly string[],
): Promise<Map<string, CatalogueEntry>> {
  const found = new Map<string, CatalogueEntry>();
  const add = (page: CataloguePage): string | undefined => {
    for (const [name, text] of page.jobs) found.set(name, entryOf(name, text));
    return page.cursor;
  };
  if (jobs) (await store.each(jobs, (session, batch) => session.catalogue({ jobs: batch }))).forEach(add);
  else {
    let cursor: string | undefined;
    do cursor = add(await store.call((session) => session.catalogue({ cursor })));
    while (cursor !== undefined);
  }
  return found;
}
