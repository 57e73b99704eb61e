// Not public. A locker such as `mutexLocker` shares only a lock for each run, and each replica keeps its records to
// itself. It does not look into them either. It asks which runs a change is about, and may object to some.
// The scheduler then amends the record (protocol/objections.ts) and writes that instead.

/** On the `basis` of a write. As a symbol it passes through a user's locker that wraps ours, and stays out of JSON. */
import type { WriteBasis } from './locker.ts';

export const RUN_LOCKS: unique symbol = Symbol.for('solocron.locker.runLocks');

/** A run that is new in a change, and that another replica may have too. */
export interface ContestedRun {
  readonly id: string;
  /** 0.1.0 counts a run's jitter into its id, and takes the lock under that. */
  readonly olderId: string | undefined;
  readonly at: number;
  /** A person or a task asked for it, and not the schedule. */
  readonly triggered: boolean;
  /** It is only to be reported. */
  readonly declined: boolean;
}

/** What a change means for the job's runs. */
export interface RunsOfChange {
  readonly contested: readonly ContestedRun[];
  /** The ids of the runs whose tasks would start, retries included. */
  readonly starting: readonly string[];
  /** The ids of the runs that would wait. */
  readonly waiting: readonly string[];
  /** A run would be going on, or between two attempts. */
  readonly busy: boolean;
  /** It asks for a run of a job that this replica does not declare. */
  readonly undeclaredTrigger: boolean;
  /** It cannot be stored as it is, even if nobody else has its runs. Object to it, if need be to none of them. */
  readonly needsAmending: boolean;
  /** Set when the change settles only these runs, and the others that were asked for will come again. */
  readonly settled?: readonly string[] | undefined;
}

/** Another replica has the run, or the reason why it cannot start. */
export type Verdict = 'taken' | 'late' | 'data-lost' | 'overlap';

/** By run id. */
export type Objection = ReadonlyMap<string, Verdict>;

/** The scheduler's side of one write. */
export interface RunLocks {
  /** Undefined for a key that is not in the write. */
  runsOf(key: string): RunsOfChange | undefined;
  /** The change must also be among the write's `conflicts`. */
  object(key: string, objection: Objection): void;
}

export interface BasisWithRuns extends WriteBasis {
  readonly [RUN_LOCKS]?: RunLocks;
}
