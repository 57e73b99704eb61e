// The store's catalogue describes every job that some replica has declared.
import type { JobSpec } from '../jobs/spec.ts';
import type { CataloguePage } from '../ports/store.ts';
import type { StoreLink } from '../ports/store-link.ts';

/** `seenAt` is renewed daily by the replicas that declare the job. */
export interface CatalogueEntry extends JobSpec {
  readonly seenAt: number;
}

/** The whole catalogue, or the entries of `jobs`. */
export async function readCatalogue(
  store: StoreLink,
  jobs?: readonly string[],
): Promise<Map<string, CatalogueEntry>> {
  const found = new Map<string, CatalogueEntry>();
  const add = (page: CataloguePage): string | undefined => {
    for (const [name, text] of page.jobs) found.set(name, { ...(JSON.parse(text) as CatalogueEntry), name });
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
