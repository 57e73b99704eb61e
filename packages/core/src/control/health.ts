import type { JobRecord } from '../claims/record.ts';
import type { JobHealth } from '../events/monitor.ts';
import type { Job } from '../jobs/job.ts';
import type { Engine } from '../scheduler/engine.ts';

export async function health(engine: Engine, names: readonly string[]): Promise<JobHealth[]> {
  const batches = await engine.store.each(names, async (session, batch) => {
    const [figures, records] = await Promise.all([session.figures(batch), engine.lanes.peek(batch)]);
    return batch.map((name, index): JobHealth => {
      const [job, record] = [engine.jobs.get(name), records[index]];
      const lastSuccessAt = figures[index]?.lastSuccessAt;
      return {
        lastSuccessAt,
        successDeadline: job && record && deadlineOf(engine, job, record, lastSuccessAt),
        inLine: record?.waiting.reduce((sum, { range }) => sum + (range?.count ?? 1), 0) ?? 0,
      };
    });
  });
  return batches.flat();
}

/** The second instant and not the first, so that a run has a whole period to take. */
function deadlineOf(engine: Engine, job: Job, record: JobRecord, lastSuccessAt = 0): number | undefined {
  const plan = record.plans.find(({ fingerprint }) => fingerprint === job.fingerprint);
  if (!plan || record.ended || record.count >= job.maxRuns || job.floor === Infinity) return undefined;
  // A store that began with this process knows of no earlier success.
  const knownSince = engine.settings.privateStore ? (engine.startedAt ?? 0) : 0;
  try {
    const timeline = job.timelineAt(plan.since);
    const first = timeline.next(Math.max(lastSuccessAt, plan.since, job.floor, knownSince));
    const second = first === Infinity ? first : timeline.next(first);
    return second === Infinity ? undefined : second;
  } catch {
    // The lane reports a schedule that throws.
    return undefined;
  }
}
