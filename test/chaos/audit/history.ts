// Sorts the journal by job and instant.
import { instantsOf, type JobSpec, runLeaseOf } from '../jobs.ts';
import type { Entry, Reported } from '../journal.ts';
import { DEFAULT_LEASE_MS } from '../modes.ts';
import { Harms } from './harms.ts';

/** Every instant of `jobs` from `from` to `until` was due. */
export interface Scope {
  readonly jobs: readonly JobSpec[];
  /** The locker's, if it was given one. */
  readonly lease?: number | undefined;
  readonly from: number;
  readonly until: number;
}

/** One call of a task. */
export interface Attempt {
  readonly process: string;
  readonly at: number;
  readonly attempt: number;
  readonly fence: number;
  readonly start: number;
  /** When the task ended or its process did; `Infinity` until then. */
  end: number;
  aborted: boolean;
}

/** All that is known of one instant of a job. */
export interface RunHistory {
  readonly at: number;
  readonly due: boolean;
  readonly attempts: Attempt[];
  /** The reports that said no other attempt follows. */
  readonly outcomes: Array<Entry<Reported>>;
}

export interface JobHistory {
  readonly spec: JobSpec;
  /** How long a run may go unheard. */
  readonly lease: number;
  readonly runs: Map<number, RunHistory>;
  /** In the order of their starts. */
  readonly attempts: Attempt[];
  readonly reports: Array<Entry<Reported>>;
}

export class History {
  readonly entries: readonly Entry[];
  readonly harms: Harms;
  readonly jobs: readonly JobHistory[];

  constructor(entries: readonly Entry[], scope: Scope) {
    this.entries = entries;
    this.harms = new Harms(entries, scope.lease ?? DEFAULT_LEASE_MS);
    this.jobs = scope.jobs.map((spec) => this.#jobHistory(spec, scope));
  }

  #jobHistory(spec: JobSpec, { lease, from, until }: Scope): JobHistory {
    const job: JobHistory = {
      spec,
      lease: runLeaseOf(spec, lease),
      runs: new Map(),
      attempts: [],
      reports: [],
    };
    const runAt = (at: number, due = false): RunHistory => {
      const run = job.runs.get(at) ?? { at, due, attempts: [], outcomes: [] };
      job.runs.set(at, run);
      return run;
    };
    for (const at of instantsOf(spec, from, until)) runAt(at, true);
    const lastEnds = new Map<string, number>();

    for (const entry of this.entries) {
      if (!('job' in entry) || entry.job !== spec.name) continue;
      const { process, at, attempt, fence, time } = entry;
      if (entry.type === 'start') {
        // A freeze between the scheduler's last check and the task's first line is one in mid-task.
        // `decidedAt` is the replica's reading of Redis's clock, which lags by as much as a reply was late.
        const decidedAt = Math.max(entry.decidedAt, lastEnds.get(process) ?? 0);
        const start = this.harms.any(process, decidedAt, time, 'frozen') ? decidedAt : time;
        const end = this.harms.exitOf(process);
        const started = { process, at, attempt, fence, start, end, aborted: false };
        job.attempts.push(started);
        runAt(at).attempts.push(started);
      } else if (entry.type === 'end') {
        lastEnds.set(process, time);
        const started = runAt(at).attempts.findLast((it) => it.process === process && it.fence === fence);
        if (started) Object.assign(started, { end: time, aborted: entry.aborted });
      } else {
        job.reports.push(entry);
        const instants = entry.final ? instantsOf(spec, at, entry.through ?? at) : [];
        for (const instant of instants) runAt(instant).outcomes.push(entry);
      }
    }
    job.attempts.sort((a, b) => a.start - b.start);
    return job;
  }
}
