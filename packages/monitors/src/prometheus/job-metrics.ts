import { OTHER_JOBS } from '../job-labels.ts';
import { emitHistogram, type MetricDefinition } from './definition.ts';
import type { JobTally } from './job-tally.ts';

/** A gauge means nothing for several jobs together, so only those with their own name have one. */
function gauge(measure: (job: JobTally) => number | undefined, divisor = 1): MetricDefinition['read'] {
  return ({ jobs }, emit) => {
    for (const [name, job] of jobs.named) {
      const value = measure(job);
      if (value !== undefined) emit(value / divisor, { job_name: name });
    }
  };
}

export const JOB_METRICS: readonly MetricDefinition[] = [
  {
    name: 'solocron_runs_total',
    type: 'counter',
    help: 'Runs by how they ended. Each is counted on one replica.',
    read({ jobs }, emit) {
      for (const [job, { runs }] of jobs) {
        for (const [status, count] of Object.entries(runs)) emit(count, { job_name: job, status });
      }
    },
  },
  {
    name: 'solocron_retries_total',
    type: 'counter',
    help: 'Attempts that failed or were lost, and that another follows.',
    read({ jobs }, emit) {
      for (const [job, { retries }] of jobs) emit(retries, { job_name: job });
    },
  },
  {
    name: 'solocron_run_duration_seconds',
    type: 'histogram',
    help: 'Time from the start of an attempt to its end.',
    read({ jobs }, emit) {
      for (const [job, { duration }] of jobs) emitHistogram(emit, { job_name: job }, duration);
    },
  },
  {
    name: 'solocron_run_lag_seconds',
    type: 'histogram',
    help: 'Time from when a run was due, with its jitter, to the start of its first attempt.',
    read({ jobs }, emit) {
      for (const [job, { lag }] of jobs) emitHistogram(emit, { job_name: job }, lag);
    },
  },
  {
    name: 'solocron_event_loop_blocked_seconds_total',
    type: 'counter',
    help: 'Time for which the event loop stood still during runs. job_name is empty when the cause is not known.',
    read({ jobs, blockedByUnknown }, emit) {
      for (const [job, { blocked }] of jobs.named) emit(blocked / 1000, { job_name: job });
      emit(blockedByUnknown / 1000, { job_name: OTHER_JOBS });
    },
  },
  {
    name: 'solocron_job_damaged',
    type: 'gauge',
    help: "1 while the job's stored data cannot be read, so that it does not run. Absent otherwise.",
    needsHealth: true,
    read({ jobs, damaged }, emit) {
      const named = [...damaged.names].filter((job) => jobs.named.has(job));
      for (const job of named) emit(1, { job_name: job });
      // A job that has stopped for good must alert, even without series of its own.
      if (damaged.names.size > named.length)
        emit(damaged.names.size - named.length, { job_name: OTHER_JOBS });
    },
  },
  {
    name: 'solocron_last_success_timestamp_seconds',
    type: 'gauge',
    help: 'When the job last succeeded: on any replica, if they share a store.',
    needsHealth: true,
    read: gauge(({ lastSuccess }) => lastSuccess, 1000),
  },
  {
    name: 'solocron_success_deadline_timestamp_seconds',
    type: 'gauge',
    help: 'When the job is due for the second time since its last success.',
    needsHealth: true,
    read: gauge(({ health }) => health?.successDeadline, 1000),
  },
  {
    name: 'solocron_runs_in_line',
    type: 'gauge',
    help: "Runs in the job's line that no replica holds. Every replica reports the same line.",
    needsHealth: true,
    read: gauge(({ health }) => health?.inLine),
  },
  {
    name: 'solocron_next_run_timestamp_seconds',
    type: 'gauge',
    help: 'When the job is next due.',
    read({ sources, jobs }, emit) {
      const latest = new Map<string, number>();
      for (const source of sources) {
        for (const [job, at] of source.upcoming()) {
          if (jobs.named.has(job)) latest.set(job, Math.max(at, latest.get(job) ?? at));
        }
      }
      for (const [job, at] of latest) emit(at / 1000, { job_name: job });
    },
  },
  {
    name: 'solocron_job_paused',
    type: 'gauge',
    help: '1 while the job is paused.',
    read({ sources, jobs }, emit) {
      const running = [...sources];
      for (const job of jobs.named.keys()) {
        emit(Number(running.some((source) => source.isPaused(job))), { job_name: job });
      }
    },
  },
];
