// Sorts the journal by job and instant, and knows what was being done to each process at any time.
import { instantsOf, type JobSpec } from '../jobs.ts';
import { type Entry, type Harm, type Reported, replicaOf } from '../journal.ts';

/** Every instant of `jobs` from `from` to `until` was due. */
export interface Scope {
  readonly jobs: readonly JobSpec[];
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
  readonly runs: Map<number, RunHistory>;
  /** In the order of their starts. */
  readonly attempts: Attempt[];
  readonly reports: Array<Entry<Reported>>;
}

interface Span {
  readonly harm: Harm;
  readonly replica: number | undefined;
  readonly from: number;
  until: number;
}

export class History {
  readonly entries: readonly Entry[];
  readonly jobs: readonly JobHistory[];
  readonly #spans: Span[] = [];
  readonly #exits: Map<string, number> = new Map();

  constructor(entries: readonly Entry[], scope: Scope) {
    this.entries = entries;
    for (const entry of entries) this.#note(entry);
    this.jobs = scope.jobs.map((spec) => this.#jobHistory(spec, scope));
  }

  /** Whether the process, or the Redis that it needs, came to any harm or the given one between two times. */
  harmed(process: string, from: number, until: number, harm?: Harm): boolean {
    const replica = replicaOf(process);
    const last = Math.min(until, this.#exits.get(process) ?? Infinity);
    return this.#spans.some(
      (span) =>
        span.from <= last &&
        from <= span.until &&
        (span.replica ?? replica) === replica &&
        (harm ?? span.harm) === span.harm,
    );
  }

  #note(entry: Entry): void {
    if (entry.type === 'exit') this.#exits.set(entry.process, entry.time);
    else if (entry.type === 'harm') {
      this.#spans.push({ harm: entry.harm, replica: entry.replica, from: entry.time, until: Infinity });
    } else if (entry.type === 'heal') {
      const span = this.#spans.findLast((it) => it.harm === entry.harm && it.replica === entry.replica);
      if (span) span.until = entry.time;
    }
  }

  #jobHistory(spec: JobSpec, { from, until }: Scope): JobHistory {
    const job: JobHistory = { spec, runs: new Map(), attempts: [], reports: [] };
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
        const start = this.harmed(process, decidedAt, time, 'frozen') ? decidedAt : time;
        const end = this.#exits.get(process) ?? Infinity;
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
