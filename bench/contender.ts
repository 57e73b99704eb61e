/** What one replica is to schedule. Jobs are numbered from 0, and every replica has them all. */
export interface Workload {
  readonly url: string;
  readonly jobs: number;
  /** This replica's number, from 0. */
  readonly replica: number;
  readonly replicas: number;
  /** Solocron alone heeds these. */
  readonly schedules: Schedules;
  readonly monitor: boolean;
  readonly queue: boolean;
  readonly locker: LockerKind;
}

/** `'no-thread'` is the Redis locker without its heartbeat thread. With `'unshared'` nothing uses Redis. */
export type LockerKind = 'redis' | 'no-thread' | 'unshared';

/** `'idle'` and `'different'` are not due while they are watched: one cron expression for all, or one each. */
export type Schedules = 'every-second' | 'idle' | 'different';

/** All that a task does. `instant` is when the run was due, in Unix milliseconds. */
export type Note = (job: number, instant: number) => void;

export interface Scheduling {
  /** A promise is waited for. */
  start(): unknown;
  /** Renders the metrics, as for Prometheus. */
  scrape?(): Promise<unknown>;
}

/** Declares the jobs. No replica is started until all have done so. */
export type Declare = (workload: Workload, note: Note) => Scheduling | Promise<Scheduling>;

export const EVERY_SECOND = '* * * * * *';

/** For a scheduler that does not tell a task its instant. It flatters a run that is over a second late. */
export function secondOf(time: number): number {
  return time - (time % 1000);
}
