import type { Job } from '../jobs/job.ts';
import type { JobHealth } from '../ports/monitor.ts';
import { activeSchedule, registrationOf, successDeadline } from '../protocol/next-run.ts';
import { DAMAGED_RECORD, type JobRecord } from '../protocol/record.ts';
import type { Client } from './client.ts';

/** `knownSince` is the time from which the store would know of a success. */
export async function jobHealth(
  { jobs, settings, store, coordinators }: Pick<Client, 'jobs' | 'settings' | 'store' | 'coordinators'>,
  names: readonly string[],
  knownSince: number,
): Promise<JobHealth[]> {
  const batches = await store.each(names, async (session, batch) => {
    const [figures, records] = await Promise.all([session.figures(batch), coordinators.peek(batch)]);
    return batch.map((name, index): JobHealth => {
      const [job, record] = [jobs.get(name), records[index]];
      const lastSuccessAt = figures[index]?.lastSuccessAt;
      return {
        lastSuccessAt,
        successDeadline: job && record && deadlineOf(job, record, Math.max(lastSuccessAt ?? 0, knownSince)),
        damaged: record === DAMAGED_RECORD || settings.isDamaged(name) || undefined,
        inLine: record?.waiting.reduce((sum, { range }) => sum + (range?.count ?? 1), 0) ?? 0,
      };
    });
  });
  return batches.flat();
}

function deadlineOf(job: Job, record: JobRecord, lastSuccessAt: number): number | undefined {
  const since = registrationOf(record, job)?.since;
  if (since === undefined) return undefined;
  try {
    return successDeadline(
      record,
      activeSchedule(job, job.timelineAt(since), { since }, job.pausedUntil),
      lastSuccessAt,
    );
  } catch {
    // The coordinator reports a schedule that throws.
    return undefined;
  }
}
