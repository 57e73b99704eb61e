/** `undefined` when replicas got in each other's way, and it is worth asking again in a moment. */
export type Answer = boolean | undefined;

/** All that replicas share when they share no records. Each call rejects when the backend fails. */
export interface Arbiter {
  /** Whether the run is `owner`'s. The answer stands for `ms` milliseconds. */
  take(run: string, ms: number, owner: string): Promise<Answer>;
  /** Absent when the backend can do nothing but `take`. */
  readonly guard?: Guard;
  close(): void;
}

/** Keeps a job's runs from overlapping over the fleet, with a lock that lasts while its replica renews it. */
export interface Guard {
  readonly lease: number;
  /** Says whether the runs of a job may overlap. By default they may not. */
  exempt(job: string, overlaps: boolean): void;
  /** Whether a run of the job may start here. */
  acquire(job: string): Promise<Answer>;
  /** Lets go of the job's lock, if this replica has it. */
  release(job: string): void;
  /** Extends every lock, and gives the backend's time. `intact` is false if another replica has one of them. */
  renew(): Promise<{ readonly now: number; readonly intact: boolean }>;
  releaseAll(): Promise<void>;
}
