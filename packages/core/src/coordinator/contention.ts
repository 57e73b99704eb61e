import type { ReplicaStatus } from '../cluster/cluster-view.ts';
import { isRun } from '../protocol/record.ts';
import type { JobEntry } from './job-entry.ts';

/** They travel with every heartbeat. */
const MOST_ENDINGS = 100;

/**
 * The entries whose last write lost to another replica's. Over a slow link, every write to a busy record can lose, and
 * a run that has ended would stay claimed: after a stop or a crash it would count as lost, or run again. So the replica
 * tells of such runs with its heartbeat, and whoever writes the record next releases them.
 */
export class Contention {
  readonly #entries = new Set<JobEntry>();

  lost(entry: JobEntry): void {
    if (entry.handles.length > 0) this.#entries.add(entry);
  }

  settled(entry: JobEntry): void {
    if (this.#entries.size > 0) this.#entries.delete(entry);
  }

  endings(): ReplicaStatus['endings'] {
    const handles = [...this.#entries].flatMap((entry) => entry.handles);
    const endings = handles.flatMap(({ claim, ending }) =>
      ending && isRun(claim) ? [[claim.fence, ending] as const] : [],
    );
    return endings.length > 0 ? endings.slice(-MOST_ENDINGS) : undefined;
  }
}
