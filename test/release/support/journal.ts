// What a test tells the replicas of a mixed fleet, and what they write down. All of it is JSON.
import type { JobOptions, RunReason, RunStatus, SchedulerOptions } from '@solocron/core';

export type Version = 'release' | 'today';
export type Mode = 'lock' | 'leader' | 'queue';

/** What a job's task does. */
export interface Work {
  /** Milliseconds that an attempt takes, unless it is aborted. */
  readonly takes?: number;
  /** So many attempts of each run fail. */
  readonly failures?: number;
  /** The first attempt of each run goes on until it is aborted. */
  readonly hangs?: boolean;
  /** Adds one to `run.state`, and writes the sum down. */
  readonly counts?: boolean;
}

export interface JobSpec {
  readonly name: string;
  /** The interval in milliseconds. Without one, the job runs only when it is triggered. */
  readonly every?: number;
  readonly options?: JobOptions;
  readonly work?: Work;
}

export interface ReplicaConfig {
  readonly version: Version;
  readonly replica: string;
  readonly namespace: string;
  readonly jobs: readonly JobSpec[];
  readonly role?: SchedulerOptions['role'];
}

interface AttemptFacts {
  readonly job: string;
  readonly id: string;
  readonly scheduledAt: number;
  readonly attempt: number;
  readonly fence: number;
}

export type Note =
  // By the task itself.
  | ({ readonly type: 'start' } & AttemptFacts)
  | ({ readonly type: 'end'; readonly count?: number | undefined } & AttemptFacts)
  // By the scheduler, of a run or a stretch of runs that did not succeed.
  | {
      readonly type: 'report';
      readonly job: string;
      readonly id: string;
      readonly scheduledAt: number;
      readonly through: number;
      readonly status: RunStatus;
      readonly reason: RunReason | undefined;
    }
  | { readonly type: 'paused'; readonly job: string }
  // An event that a healthy fleet never has.
  | { readonly type: 'trouble'; readonly event: string };

/** A line of the journal. Lines are in the order in which they were written, over all replicas. */
export type Line<Type extends Note['type'] = Note['type']> = Extract<Note, { readonly type: Type }> & {
  readonly replica: string;
  readonly version: Version;
  readonly time: number;
};

export function linesOf<Type extends Note['type']>(
  journal: readonly Line[],
  type: Type,
  job?: string,
): Array<Line<Type>> {
  const fits = (line: Line): boolean =>
    line.type === type && (job === undefined || ('job' in line && line.job === job));
  return journal.filter(fits) as Array<Line<Type>>;
}
