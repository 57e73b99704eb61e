import type { JobDefinition } from 'solocron';
import { DEFAULT_LEASE_MS, DEFAULT_RUN_LEASE_MS } from './modes.ts';

/** A job as plain data, from which the audit works out what was due without asking the scheduler. */
export interface JobSpec {
  readonly name: string;
  readonly every: number;
  readonly offset: number;
  /** How long the task takes, in turn from one instant to the next. It ends at once when it is aborted. */
  readonly takes: readonly number[];
  readonly options: Pick<JobDefinition, 'overlap' | 'catchUp' | 'onCrash'> & {
    readonly lease?: number;
    /** A job that has one takes part in jitter edits. */
    readonly jitter?: number;
  };
}

/** The only job whose record is ever damaged. */
export const DAMAGED_JOB = 'damaged';
/** What each edit multiplies a job's jitter by, in turn. The last is more than the gap between two instants. */
const JITTER_FACTORS: readonly number[] = [1, 0, 0.4, 2];

/** The job's jitter after so many edits. */
export function jitterOf({ options: { jitter } }: JobSpec, edits: number): number | undefined {
  return jitter && jitter * (JITTER_FACTORS[edits % JITTER_FACTORS.length] as number);
}

/** How long a run of the job may go unheard, by the documented rule. `lease` is the locker's, if it is given one. */
export function runLeaseOf({ every, options }: JobSpec, lease: number | undefined): number {
  const gap = options.onCrash === 'rerun' ? 0 : Math.min(every, DEFAULT_RUN_LEASE_MS);
  return options.lease ?? lease ?? Math.max(gap, DEFAULT_LEASE_MS);
}

export type JobRow = readonly [name: string, every: number, takes: number[], options: JobSpec['options']];

/** Spreads jobs over their interval, so that at any moment some claim is near. */
export function spread(rows: readonly JobRow[]): JobSpec[] {
  return rows.map(([name, every, takes, options], index) => {
    return { name, every, offset: Math.floor((index * every) / rows.length), takes, options };
  });
}

/** Jobs that queue take less than their interval on average, so that every backlog drains. */
export function mixedJobs(lease: number): JobSpec[] {
  return spread([
    ['defaults', 1000, [5], {}],
    ['defaults-fast', 250, [5], {}],
    ['all', 1000, [5], { catchUp: 'all' }],
    ['all-queue', 250, [5], { catchUp: 'all', overlap: 'queue' }],
    ['all-rerun', 1000, [5, 300], { catchUp: 'all', overlap: 'queue', onCrash: 'rerun' }],
    ['all-allow-rerun', 1000, [1200, 5, 5, 5], { catchUp: 'all', overlap: 'allow', onCrash: 'rerun' }],
    ['none', 1000, [5], { catchUp: 'none' }],
    ['long-skip', 1000, [2500, 100], { overlap: 'skip' }],
    ['long-queue', 1000, [1600, 100, 100, 100], { overlap: 'queue' }],
    ['long-replace', 1000, [1800, 300], { overlap: 'replace' }],
    ['long-allow', 1000, [2500], { overlap: 'allow' }],
    ['long-rerun', 1000, [1800], { onCrash: 'rerun' }],
    ['past-the-lease', 1000, [lease * 1.2], {}],
    ['long-lease', 1000, [lease * 2.5], { lease: lease * 3 }],
    ['long-lease-rerun', 1000, [lease * 1.5], { lease: lease * 3, onCrash: 'rerun' }],
    // Unless the locker is given a lease, this one's is the gap between its instants.
    ['seldom', lease * 3, [lease * 2.5], {}],
    ['jitter', 1000, [5], { jitter: 900 }],
    ['jitter-all', 1000, [5], { jitter: 900, catchUp: 'all', overlap: 'queue' }],
    [DAMAGED_JOB, 1000, [5, 600], { catchUp: 'all', overlap: 'queue' }],
  ]);
}

/** The job's instants from `from` to `until`, both included. */
export function instantsOf({ every, offset }: JobSpec, from: number, until: number): number[] {
  const instants: number[] = [];
  for (let at = Math.ceil((from - offset) / every) * every + offset; at <= until; at += every) {
    instants.push(at);
  }
  return instants;
}
