// A store keeps what people changed and what happened. No run depends on it: when it fails, history is lost
// and changes arrive late, but every run still starts once.

import type { RunStatus } from '../model/events.ts';
import type { RunRecord, RunTrail } from '../model/run-record.ts';
import type { AdapterContext } from './adapter.ts';

/** The port that answers: what did people change, and what happened? */
export interface Store {
  open(context: AdapterContext): StoreSession;
}

/** One replica's way to a store. Each call is atomic, takes up to 500 items, and rejects when the backend fails. */
export interface StoreSession {
  /** Milliseconds between calls to `changes`. `Infinity` if the store calls `wake` after each `put` instead. */
  readonly poll: number;

  /** Sets settings, or deletes those without a value. */
  put(settings: readonly StoreSetting[]): Promise<void>;
  /** The settings that changed after `position`, or all of them without one. */
  changes(position: string | undefined): Promise<StoreChanges>;

  /** Adds jobs to the catalogue, or replaces what it says of them. */
  describe(jobs: ReadonlyArray<readonly [job: string, description: string]>): Promise<void>;
  /** A page of the catalogue, or the entries of `jobs` alone. The last page has no cursor; an entry may come twice. */
  catalogue(query: {
    readonly cursor?: string | undefined;
    readonly jobs?: readonly string[];
  }): Promise<CataloguePage>;
  /** Deletes the catalogue entries, history, figures, trails and state of jobs. */
  forget(jobs: readonly string[]): Promise<void>;

  /**
   * Adds ended attempts to the history and the figures, and drops their trails. Leaves out those whose job is not
   * in the catalogue, and gives the names of these jobs. A repeat of the last `batch` that the same
   * `StoreSession` was given adds nothing.
   */
  record(batch: number, runs: readonly RunRecord[]): Promise<string[]>;
  /** What is kept of a job's attempts, last recorded first. Without a job, those of all jobs, less their logs. */
  history(job: string | undefined, limit: number): Promise<RunRecord[]>;
  figures(jobs: readonly string[]): Promise<JobFigures[]>;
  /** Ended runs by status, over all jobs, including forgotten ones. */
  totals(): Promise<RunCounts>;

  /** Keeps the log and progress of attempts that are going on, for a day at most. */
  putTrails(trails: ReadonlyArray<readonly [attempt: AttemptKey, trail: RunTrail]>): Promise<void>;
  trails(attempts: readonly AttemptKey[]): Promise<Array<RunTrail | undefined>>;

  /** Reads a job's state. From then on, no lower fence can write it. */
  getState(job: string, fence: number): Promise<string | undefined>;
  /** Tells whether it was written: it is not once a higher fence has read or written. */
  setState(job: string, fence: number, value: string): Promise<boolean>;

  /** Lets go of connections at once, without waiting for the backend. */
  close(): void;
}

export type AttemptKey = Pick<RunRecord, 'job' | 'fence'>;
export type StoreSetting = readonly [key: string, value: string | undefined];
export type RunCounts = Record<RunStatus, number>;

export interface StoreChanges {
  /** Where to go on from. */
  readonly position: string;
  /** The store starts again from nothing, since it cannot tell what changed: drop what does not come again. */
  readonly reset: boolean;
  /** There are more changes already. */
  readonly more: boolean;
  readonly settings: readonly StoreSetting[];
}

export interface CataloguePage {
  readonly jobs: ReadonlyArray<readonly [job: string, description: string]>;
  readonly cursor?: string | undefined;
}

/** A record with `retried` set is in the history, but counts for nothing here except as `lastRun` or `lastFailure`. */
export interface JobFigures {
  /** Ended runs by status. */
  readonly counts: RunCounts;
  /** The statuses of the last 20 records, oldest first. */
  readonly recent: readonly RunStatus[];
  readonly lastSuccessAt?: number | undefined;
  /** The last recorded attempt, and the last that failed, timed out or was lost. Both without their logs. */
  readonly lastRun?: RunRecord | undefined;
  readonly lastFailure?: RunRecord | undefined;
}

/** Per job, this many failed, timed-out and lost attempts are kept, and as many of all the others. */
export const DEFAULT_HISTORY = 100;
export const MAX_HISTORY = 10_000;
/** How many attempts of all jobs together are kept. */
export const FLEET_HISTORY = 2000;
export const RECENT_STATUSES = 20;
export const STORE_BATCH = 500;
export const TRAIL_MS = 86_400_000;

export function noCounts(): RunCounts {
  return { success: 0, failure: 0, timeout: 0, cancelled: 0, lost: 0, skipped: 0, missed: 0 };
}

export function isFailure(status: RunRecord['status']): boolean {
  return status === 'failure' || status === 'timeout' || status === 'lost';
}
