// A scenario is plain data: a fleet, its jobs, and what happens to them. Times are milliseconds from its start.
import type { JobOptions } from '@solocron/core';

export const T0: number = Date.parse('2027-01-01T00:00:00Z');

export interface Scenario {
  /** Decides all that the scenario leaves open: delays, losses, and what each task does. */
  readonly seed: number;
  readonly mode: 'lock' | 'leader';
  /** Runs go through a dispatcher, and replicas after the second only execute. */
  readonly queue?: boolean | undefined;
  readonly replicas: number;
  readonly lease: number;
  /** The longest lease that a job gets by default. Absent when the program has set the locker's. */
  readonly defaultRunLease?: number | undefined;
  /** The longest that a message takes on a healthy link. */
  readonly latency: number;
  /** The share by which a replica's monotonic clock may run fast or slow. */
  readonly drift: number;
  readonly store: 'local' | 'polled';
  readonly concurrency?: { readonly limit: number; readonly queue: number | undefined } | undefined;
  readonly jobs: readonly JobPlan[];
  readonly steps: readonly Step[];
  /** When the faults end, every replica has every job of the new release, and tasks become quick and sound. */
  readonly calmAt: number;
}

export type Grid = { readonly every: number; readonly offset: number };
export type Rhythm = Grid | { readonly rest: number };
export type Release = 'old' | 'new' | 'calm';

export interface JobPlan {
  readonly name: string;
  /** Absent for a job that only triggers start. */
  readonly rhythm?: Rhythm | undefined;
  /** What the new release changes it to. */
  readonly newRhythm?: Rhythm | undefined;
  /** In the old release, and in the new one. */
  readonly jitter?: readonly [before: number, after: number] | undefined;
  readonly absentFrom?: Exclude<Release, 'calm'> | undefined;
  readonly options: Omit<JobOptions, 'retry' | 'group' | 'lease' | 'jitter'> & {
    readonly lease?: number | undefined;
    readonly retry?: { readonly attempts: number; readonly delay: number; readonly factor: 1 } | undefined;
    readonly group?: { readonly name: string; readonly limit: number } | undefined;
  };
  /** Each attempt takes up to one of these. */
  readonly lengths: readonly number[];
  /** The share of attempts that throw. */
  readonly failures?: number | undefined;
  /** The share of attempts that a slow `before` hook refuses. Absent for a job without the hook. */
  readonly vetoes?: number | undefined;
  /** The task ignores its signal. */
  readonly stubborn?: boolean | undefined;
}

/**
 * What a link does to calls: delays them, loses some of them or of their replies, loses every reply, delivers
 * some long after later ones, swallows them all, or fails them all at once.
 */
export type Weather = 'slow' | 'lossy' | 'deaf' | 'late' | 'cut' | 'refused';
export type Service = 'locker' | 'elector' | 'store' | 'dispatcher';

/** With `atClaim`, it waits for the locker to grant the replica a claim, and strikes before the reply. */
type Blow = { readonly replica: number; readonly for: number; readonly atClaim?: boolean | undefined };

/** A field of the wrong type, an item that is no run, or text that is not JSON. Only the last loses anything. */
export type Damage = 'field' | 'item' | 'text';

export type Fault =
  /** A freeze stops the whole process. A block stops its event loop, and not the thread that renews its lease. */
  | ({ readonly kind: 'crash' | 'freeze' | 'block' } & Blow)
  | { readonly kind: 'damage'; readonly job: string; readonly how: Damage }
  /** The replica removes the job, and adds it again later. After 0 ms is in the same tick. */
  | { readonly kind: 'remove'; readonly replica: number; readonly job: string; readonly for: number }
  | { readonly kind: 'stop'; readonly replica: number; readonly timeout: number; readonly for: number }
  | { readonly kind: 'jump'; readonly replica: number; readonly by: number }
  /** Without a replica it is the backend that fails, and without a service all of them. */
  | {
      readonly kind: Weather;
      readonly replica?: number | undefined;
      readonly service?: Service | undefined;
      readonly for: number;
    }
  | { readonly kind: 'wipe' }
  | { readonly kind: 'rollback'; readonly by: number }
  /** The replica has the new release from its next start, or at once if `live`. */
  | { readonly kind: 'upgrade'; readonly replica: number; readonly live: boolean };

/** Made on a replica, or without one on a scheduler that is not started. */
export type Request = { readonly replica?: number | undefined } & (
  | {
      readonly kind: 'trigger';
      readonly job: string;
      readonly key?: string | undefined;
      readonly insteadOfNext?: boolean | undefined;
    }
  | { readonly kind: 'backfill'; readonly job: string; readonly from: number; readonly to: number }
  | { readonly kind: 'cancel'; readonly job: string }
  | { readonly kind: 'pause'; readonly job: string; readonly for?: number | undefined }
  | { readonly kind: 'resume' | 'repair'; readonly job: string }
  /** A one-off, or a job with a rhythm. Each name is saved once. */
  | { readonly kind: 'save'; readonly job: string; readonly in: number }
  | { readonly kind: 'save'; readonly job: string; readonly rhythm: Grid }
  | { readonly kind: 'unsave'; readonly job: string }
);

export type Step = { readonly at: number } & (Fault | Request);

const RECOVERIES = new WeakMap<Scenario, number>();

/** How long after a fault the fleet must be back to normal: the longest lease to notice it, and time to recover. */
export function recoveryOf(scenario: Scenario): number {
  const recovery = RECOVERIES.get(scenario) ?? longestRecoveryOf(scenario);
  RECOVERIES.set(scenario, recovery);
  return recovery;
}

function longestRecoveryOf({ lease, defaultRunLease = 0, jobs }: Scenario): number {
  return (
    jobs.reduce((most, { options }) => Math.max(most, options.lease ?? 0), Math.max(lease, defaultRunLease)) +
    3000
  );
}

/**
 * No schedule has an instant after this, so that a scenario comes to rest. Even the slowest has one between the
 * fleet's recovery and this.
 */
export function lastInstantOf(scenario: Scenario): number {
  return scenario.calmAt + recoveryOf(scenario) + 5000;
}

/** A date is slow to write. */
const SUFFIXES = new Map<number, string>();

export function idOf(job: string, instant: number): string {
  const suffix = SUFFIXES.get(instant) ?? `@${new Date(T0 + instant).toISOString()}`;
  SUFFIXES.set(instant, suffix);
  return job + suffix;
}

export function rhythmIn(job: JobPlan, release: Release): Rhythm | undefined {
  return release === 'old' ? job.rhythm : (job.newRhythm ?? job.rhythm);
}

export function jitterIn({ jitter }: JobPlan, release: Release): number {
  return jitter?.[release === 'old' ? 0 : 1] ?? 0;
}

/** Absent for a one-off, and for a job that is declared in code. */
export function savedRhythmOf({ steps }: Scenario, job: string): Grid | undefined {
  return steps.flatMap((step) =>
    step.kind === 'save' && step.job === job && 'rhythm' in step ? step.rhythm : [],
  )[0];
}
