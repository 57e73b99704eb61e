import type { RunStatus } from '../model/events.ts';
import type { RunRecord } from '../model/run-record.ts';
import {
  FLEET_HISTORY,
  isFailure,
  type JobFigures,
  noCounts,
  RECENT_STATUSES,
  type RunCounts,
} from './store.ts';

interface JobHistory {
  /** Oldest first. */
  readonly runs: RunRecord[];
  failures: number;
  readonly counts: RunCounts;
  readonly recent: RunStatus[];
  lastSuccessAt?: number;
}

function withoutLog(run: RunRecord | undefined): RunRecord | undefined {
  return run?.log ? { ...run, log: undefined } : run;
}

/** The history and figures of the memory store. Failures have a quota of their own, so successes cannot push them out. */
export class MemoryHistory {
  readonly totals: RunCounts = noCounts();
  readonly #jobs = new Map<string, JobHistory>();
  readonly #quota: number;
  #fleet: RunRecord[] = [];

  constructor(quota: number) {
    this.#quota = quota;
  }

  add(run: RunRecord): void {
    const job = this.#jobs.get(run.job) ?? { runs: [], failures: 0, counts: noCounts(), recent: [] };
    this.#jobs.set(run.job, job);
    this.#keep(job, run);
    if (this.#fleet.push(withoutLog(run) as RunRecord) > 2 * FLEET_HISTORY) {
      this.#fleet = this.#fleet.slice(-FLEET_HISTORY);
    }
    if (run.retried) return;
    const status = run.status as RunStatus;
    job.counts[status] += run.count ?? 1;
    this.totals[status] += run.count ?? 1;
    if (job.recent.push(status) > RECENT_STATUSES) job.recent.shift();
    if (status === 'success') job.lastSuccessAt = Math.max(job.lastSuccessAt ?? 0, run.endedAt ?? 0);
  }

  list(job: string | undefined, limit: number): RunRecord[] {
    const runs = job === undefined ? this.#fleet.slice(-FLEET_HISTORY) : (this.#jobs.get(job)?.runs ?? []);
    return runs.slice(Math.max(0, runs.length - limit)).reverse();
  }

  figures(name: string): JobFigures {
    const job = this.#jobs.get(name);
    return {
      counts: { ...(job?.counts ?? noCounts()) },
      recent: [...(job?.recent ?? [])],
      lastSuccessAt: job?.lastSuccessAt,
      lastRun: withoutLog(job?.runs.at(-1)),
      lastFailure: withoutLog(job?.runs.findLast(({ status }) => isFailure(status))),
    };
  }

  forget(jobs: ReadonlySet<string>): void {
    for (const job of jobs) this.#jobs.delete(job);
    this.#fleet = this.#fleet.slice(-FLEET_HISTORY).filter(({ job }) => !jobs.has(job));
  }

  #keep(job: JobHistory, run: RunRecord): void {
    const failed = isFailure(run.status);
    job.runs.push(run);
    if (failed) job.failures++;
    if ((failed ? job.failures : job.runs.length - job.failures) <= this.#quota) return;
    job.runs.splice(
      job.runs.findIndex(({ status }) => isFailure(status) === failed),
      1,
    );
    if (failed) job.failures--;
  }
}
