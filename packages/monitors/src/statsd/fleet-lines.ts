import type { MonitorSource, RunResult, SchedulerEvent } from '@solocron/core';
import { DamagedJobs } from '../damaged-jobs.ts';
import { JobLabels, OTHER_JOBS } from '../job-labels.ts';
import { lagOf } from '../lag.ts';
import { type Batch, tag } from './batch.ts';

const COUNTED: Partial<Record<SchedulerEvent['type'], string>> = {
  'job.added': 'jobs.added',
  'job.removed': 'jobs.removed',
  'schedule.failed': 'schedule.errors',
  'lease.lost': 'lease.losses',
  'data.lost': 'data.losses',
};

/** Writes the events and gauges of one namespace to a batch. */
export class FleetLines {
  readonly #batch: Batch;
  readonly #tags: string;
  readonly #jobs: JobLabels<string>;
  readonly #damaged: DamagedJobs = new DamagedJobs();

  constructor(batch: Batch, tags: string, maxJobs: number) {
    this.#batch = batch;
    this.#tags = tags;
    this.#jobs = new JobLabels(maxJobs, (job) =>
      job === OTHER_JOBS ? tags : `${tags},${tag('job_name', job)}`,
    );
  }

  record(event: SchedulerEvent, source: MonitorSource): void {
    const batch = this.#batch;
    const counted = COUNTED[event.type];
    if (counted) batch.count(counted, this.#tags);
    switch (event.type) {
      case 'run.started': {
        const { job, attempt } = event.run;
        if (attempt === 1) batch.time('run.lag', this.#jobs.of(job), lagOf(event.run));
        break;
      }
      case 'run.retrying':
        batch.count('retries', this.#attempted(event.run));
        break;
      case 'run.ended': {
        const { status, reason, count } = event.run;
        batch.count(
          'runs',
          `${this.#attempted(event.run)},status:${status}${reason ? `,reason:${reason}` : ''}`,
          count,
        );
        break;
      }
      case 'job.added':
        this.#jobs.add(event.job);
        break;
      case 'job.removed':
        this.#jobs.remove(event.job);
        this.#damaged.names.delete(event.job);
        break;
      case 'job.damaged':
        this.#damaged.names.add(event.job);
        batch.count('damage.found', this.#jobs.of(event.job));
        break;
      case 'loop.blocked':
        batch.count(
          'event_loop.blocked_seconds',
          this.#jobs.of(this.#jobs.culprit(event.jobs)),
          Math.round(event.ms) / 1000,
        );
        break;
      case 'leader.changed':
        if (event.leader) batch.count('leader.changes', this.#tags);
        break;
      case 'backend.failed':
        batch.count('backend.errors', `${this.#tags},backend:${event.backend}`);
        break;
      case 'scheduler.started':
        source.timeCalls((backend, operation, ms) =>
          batch.time('backend.call.duration', `${this.#tags},backend:${backend},operation:${operation}`, ms),
        );
        break;
    }
  }

  gauges(source: MonitorSource): void {
    const { state, ready, leader, active, waiting, clockOffset } = source.status();
    // Or replicas that share an agent would overwrite each other.
    const tags = `${this.#tags},${tag('replica', source.replica)}`;
    this.#batch.gauge('ready', tags, Number(ready));
    this.#batch.gauge('jobs', tags, this.#jobs.size);
    this.#batch.gauge('jobs.damaged', tags, this.#damaged.names.size);
    this.#batch.gauge('runs.active', tags, active);
    this.#batch.gauge('runs.waiting', tags, waiting);
    // Without its sign, which some servers read as "subtract".
    this.#batch.gauge('clock.skew', tags, Math.round(Math.abs(clockOffset)));
    if (leader !== undefined) this.#batch.gauge('leader', tags, Number(leader));
    if (state === 'running') void this.#damaged.refresh(source);
  }

  /** Gives the job's tags. */
  #attempted({ job, status, startedAt, endedAt }: RunResult): string {
    const tags = this.#jobs.of(job);
    if (startedAt !== undefined && status !== 'lost')
      this.#batch.time('run.duration', tags, endedAt - startedAt);
    return tags;
  }
}
