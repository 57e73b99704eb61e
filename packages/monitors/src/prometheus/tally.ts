import type { MonitorSource, RunReason, RunStatus, SchedulerEvent } from '@solocron/core';
import { settlesWithin, systemClock } from '@solocron/core/internal';
import { DamagedJobs } from '../damaged-jobs.ts';
import { JobLabels, OTHER_JOBS } from '../job-labels.ts';
import { boundsOf, Distribution } from './distribution.ts';
import { JobTally } from './job-tally.ts';

const CALL_BOUNDS = boundsOf('1ms 2ms 5ms 10ms 25ms 50ms 100ms 250ms 500ms 1s');
/** A scrape matters most while Redis is away, so it does not wait for Redis any longer than this. */
const HEALTH_WAIT_MS = 500;

const STATUSES_BY_REASON: Readonly<Record<RunReason, readonly RunStatus[]>> = {
  overlap: ['skipped'],
  'queue-full': ['skipped'],
  paused: ['skipped'],
  limit: ['skipped'],
  vetoed: ['skipped'],
  late: ['missed'],
  'data-lost': ['missed', 'lost'],
  replaced: ['cancelled', 'skipped'],
  requested: ['cancelled'],
  removed: ['cancelled'],
  shutdown: ['lost'],
  disconnected: ['lost'],
  crash: ['lost'],
  'crash-loop': ['lost'],
};

function entry<Key, Value>(map: Map<Key, Value>, key: Key, create: () => Value): Value {
  const value = map.get(key) ?? create();
  map.set(key, value);
  return value;
}

function add<Key>(map: Map<Key, number>, key: Key, count: number): void {
  map.set(key, (map.get(key) ?? 0) + count);
}

/**
 * What this process has seen of one namespace. Schedulers that share a namespace and a registry share a
 * tally: two series with the same labels would spoil the scrape.
 */
export class Tally {
  readonly jobs: JobLabels<JobTally>;
  /** The schedulers to read gauges from. A stopped one is let go, so that it can be collected. */
  readonly sources: Set<MonitorSource> = new Set();
  readonly reasons: Map<string, Map<RunStatus, number>> = new Map();
  /** By backend, then by operation. */
  readonly calls: Map<string, Map<string, Distribution>> = new Map();
  readonly backendErrors: Map<string, number> = new Map();
  readonly damaged: DamagedJobs = new DamagedJobs();
  jobsAdded = 0;
  jobsRemoved = 0;
  scheduleErrors = 0;
  leaderships = 0;
  leaseLosses = 0;
  dataLosses = 0;
  /** Milliseconds of a blocked event loop that no job with series of its own is known to have caused. */
  blockedByUnknown = 0;
  #refresh: Promise<void> | undefined;

  constructor(maxJobs: number) {
    this.jobs = new JobLabels(maxJobs, () => new JobTally());
    for (const backend of ['locker', 'store', 'elector', 'dispatcher']) this.backendErrors.set(backend, 0);
    for (const [reason, statuses] of Object.entries(STATUSES_BY_REASON)) {
      this.reasons.set(reason, new Map(statuses.map((status) => [status, 0])));
    }
  }

  record(event: SchedulerEvent, source: MonitorSource): void {
    switch (event.type) {
      case 'run.started':
        this.jobs.of(event.run.job).started(event.run);
        break;
      case 'run.retrying': {
        const job = this.jobs.of(event.run.job);
        job.attempted(event.run);
        job.retries++;
        break;
      }
      case 'run.ended': {
        const { status, reason, count } = event.run;
        const job = this.jobs.of(event.run.job);
        job.attempted(event.run);
        job.runs[status] += count;
        if (reason)
          add(
            entry(this.reasons, reason, () => new Map()),
            status,
            count,
          );
        break;
      }
      case 'job.added':
        this.jobs.add(event.job);
        this.jobsAdded++;
        break;
      case 'job.removed':
        this.jobs.remove(event.job);
        this.damaged.names.delete(event.job);
        this.jobsRemoved++;
        break;
      case 'job.damaged':
        this.damaged.names.add(event.job);
        break;
      case 'loop.blocked': {
        const culprit = this.jobs.culprit(event.jobs);
        if (culprit === OTHER_JOBS) this.blockedByUnknown += event.ms;
        else this.jobs.of(culprit).blocked += event.ms;
        break;
      }
      case 'scheduler.started':
        this.sources.add(source);
        source.timeCalls((backend, operation, ms) => this.#called(backend, operation, ms));
        break;
      case 'scheduler.stopped':
        this.sources.delete(source);
        break;
      case 'backend.failed':
        add(this.backendErrors, event.backend, 1);
        break;
      case 'schedule.failed':
        this.scheduleErrors++;
        break;
      case 'leader.changed':
        if (event.leader) this.leaderships++;
        break;
      case 'lease.lost':
        this.leaseLosses++;
        break;
      case 'data.lost':
        this.dataLosses++;
        break;
    }
  }

  /** Reads the jobs' health, once for all the metrics of a scrape and the scrapes that overlap it. Never rejects. */
  refresh(): Promise<void> {
    this.#refresh ??= this.#readHealth().finally(() => {
      this.#refresh = undefined;
    });
    return this.#refresh;
  }

  async #readHealth(): Promise<void> {
    const jobs = [...this.jobs.named];
    const names = jobs.map(([name]) => name);
    for (const [, job] of jobs) job.health = undefined;
    // A backend that fails is counted, and logged, by the calls that runs depend on.
    const reads = Array.from(this.sources, async (source) => {
      for (const [index, health] of (await source.health(names).catch(() => [])).entries()) {
        const job = jobs[index]?.[1];
        if (!job) continue;
        // Only a scheduler that has the job knows its deadline.
        if (job.health?.successDeadline === undefined) job.health = health;
        if (health.damaged) this.damaged.names.add(names[index] as string);
        if (health.lastSuccessAt !== undefined) job.succeeded(health.lastSuccessAt);
      }
    });
    const repairs = Array.from(this.sources, (source) => this.damaged.refresh(source));
    await settlesWithin(systemClock, HEALTH_WAIT_MS, Promise.all([...reads, ...repairs]));
  }

  #called(backend: string, operation: string, ms: number): void {
    const operations = entry(this.calls, backend, () => new Map<string, Distribution>());
    entry(operations, operation, () => new Distribution(CALL_BOUNDS)).observe(ms);
  }
}
