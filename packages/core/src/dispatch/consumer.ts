import type { Logger } from 'pino';
import type { Coordinators } from '../coordinator/coordinators.ts';
import type { Dispatch } from '../ports/dispatcher.ts';
import { adopt } from '../protocol/adopt.ts';
import type { JobRegistry } from '../registry/job-registry.ts';
import type { SettingsCache } from '../registry/settings-cache.ts';
import { isRefusal } from '../util/errors.ts';

export interface ConsumerParts {
  readonly log: Logger;
  readonly jobs: JobRegistry;
  readonly coordinators: Coordinators;
  readonly settings: SettingsCache;
}

/** Sees a run from the queue to its end, unless its claim is gone. Once adopted, it is a run like any other. */
export async function consume(
  { log, jobs, coordinators, settings }: ConsumerParts,
  { job: name, fence }: Dispatch,
): Promise<void> {
  // It may have been saved a moment ago.
  if (!jobs.get(name)) await settings.sync();
  const job = jobs.get(name);
  if (!job?.dispatched)
    return log.warn({ job: name }, 'this executor does not have the job, and leaves its run to another');

  const coordinator = coordinators.forJob(job);
  for (let answered = false; !answered && !coordinator.closed; ) {
    coordinator.refresh(name);
    answered = await coordinator
      .edit(name, (tx) => adopt(tx, fence, job.gated))
      .then(
        // Past its lease, a replica acts on no claim until it has renewed.
        () => coordinator.membership.trusted,
        // After a refusal, as for a damaged record, the run is left for its message to come again.
        isRefusal,
      );
  }
  const handle = coordinator.entries.get(name)?.handles.find(({ claim }) => claim.from === fence);
  if (!handle || handle.ending || handle.released) return;
  await new Promise<void>((resolve) => {
    handle.released = resolve;
  });
}
