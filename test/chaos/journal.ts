// The evidence: one file that the tasks, a monitor in each replica and the harness all append to. Each entry
// is one synchronous write, so what a process did before kill -9 is there.
import { closeSync, fstatSync, openSync, readSync, writeSync } from 'node:fs';
import type { RunReason, RunStatus } from 'solocron';

interface AttemptId {
  readonly process: string;
  readonly job: string;
  /** The scheduled instant. */
  readonly at: number;
  readonly attempt: number;
  readonly fence: number;
}

/** What a monitor was told of a run, or of a stretch of runs that did not start. */
export interface Reported extends AttemptId {
  readonly type: 'report';
  /** The process that had claimed the run. `process` is the one that reports it. */
  readonly owner: string;
  /** No other attempt follows. */
  readonly final: boolean;
  readonly status: RunStatus;
  readonly reason?: RunReason | undefined;
  readonly count: number;
  readonly through?: number | undefined;
}

export type Fact =
  /** A task's first line. `decidedAt` is when its replica last made sure of its lease. */
  | (AttemptId & { readonly type: 'start'; readonly decidedAt: number })
  /** A task's last line. */
  | (AttemptId & { readonly type: 'end'; readonly aborted: boolean })
  | Reported
  /** Any other event of a scheduler. */
  | {
      readonly type: 'event';
      readonly process: string;
      readonly name: string;
      /** The jobs that it names. */
      readonly jobs: readonly string[];
      readonly detail: string;
    }
  /** A task of `by` has blocked its event loop for `ms`, and is about to go on. */
  | { readonly type: 'blocked'; readonly process: string; readonly by: string; readonly ms: number }
  /** Damage has made a claim unreadable, which `owner` had on the instants from `at` to `through`. */
  | { readonly type: 'destroyed'; readonly owner: string; readonly at: number; readonly through: number }
  /** The process is about to kill itself, with a run of each of `jobs` claimed and not yet in the queue. */
  | { readonly type: 'unsent'; readonly process: string; readonly jobs: readonly string[] }
  | {
      readonly type: 'spawn';
      readonly process: string;
      readonly pid: number | undefined;
      readonly skew?: number;
    }
  /** `problem` is set when it did not end as it was told to. */
  | { readonly type: 'exit'; readonly process: string; readonly problem?: string | undefined }
  | { readonly type: 'fault'; readonly name: string; readonly replica?: number; readonly lasts: number }
  /** Redis has not answered the harness from `since` until now, although no fault had struck it. */
  | { readonly type: 'stall'; readonly since: number }
  /** A harm begins or ends. Without `replica`, it is Redis's, and so every replica's. */
  | { readonly type: 'harm' | 'heal'; readonly harm: Harm; readonly replica?: number | undefined };

/** `damaged` concerns the record of one job, `DAMAGED_JOB`. */
export type Harm = 'killed' | 'frozen' | 'blocked' | 'unreachable' | 'slow' | 'wiped' | 'damaged';

/** `time` is the host's true time, which is also Redis's. */
export type Entry<F extends Fact = Fact> = F & { readonly time: number };

/** A replica keeps its number over restarts, and each of its processes has a name of its own. */
export function processName(replica: number, life: number): string {
  return `${replica}.${life}`;
}

export function replicaOf(process: string): number {
  return Number.parseInt(process, 10);
}

export class Journal {
  readonly #file: number;
  readonly #now: () => number;
  readonly #entries: Entry[] = [];
  #offset = 0;

  constructor(path: string, now: () => number = Date.now) {
    this.#file = openSync(path, 'a+');
    this.#now = now;
  }

  write(fact: Fact): void {
    // kill -9 can cut a write short. The first newline keeps such a stump apart from the next entry.
    writeSync(this.#file, `\n${JSON.stringify({ time: this.#now(), ...fact })}\n`);
  }

  /** All that anyone has written so far. */
  read(): readonly Entry[] {
    const buffer = Buffer.alloc(fstatSync(this.#file).size - this.#offset);
    readSync(this.#file, buffer, 0, buffer.length, this.#offset);
    const complete = buffer.lastIndexOf('\n') + 1;
    this.#offset += complete;
    for (const line of buffer.toString('utf8', 0, complete).split('\n')) {
      if (line.endsWith('}')) this.#entries.push(JSON.parse(line));
    }
    return this.#entries;
  }

  close(): void {
    closeSync(this.#file);
  }
}
