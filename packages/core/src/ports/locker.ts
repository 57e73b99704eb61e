// A locker keeps two things: who is alive, and one small record per job. It never looks inside a record.
// Claims, overlap, catch-up and recovery are decided in ../protocol and made safe by `write`, which is a
// compare-and-set that only a live member can do.
import type { AdapterContext } from './adapter.ts';

/** The port that answers: who owns this run, and is its owner alive? */
export interface Locker {
  open(context: AdapterContext): LockerSession;
  /** Says what of a job this locker cannot honour over the fleet, and what to use. `add` then refuses the job. */
  refuse?(job: JobNeeds): string | undefined;
}

/** The options of a job that depend on what its locker can share. */
export interface JobNeeds {
  readonly name: string;
  readonly overlap: 'skip' | 'queue' | 'replace' | 'allow';
  readonly catchUp: 'latest' | 'all' | 'none';
  readonly catchUpWindow: number;
  readonly onCrash: 'record' | 'rerun';
  /** `Infinity` for no limit. */
  readonly maxRuns: number;
  readonly pauseAfterFailures: number;
  readonly runOnStart: boolean;
  readonly group: { readonly name: string; readonly limit: number } | undefined;
  /** Its schedule depends on what the fleet did: on when the job was first seen, or when its last run ended. */
  readonly relative: boolean;
  /** How long a run may go unheard, if the job says. */
  readonly lease?: number | undefined;
  /** Its runs are handed from one replica to another, through a dispatcher. */
  readonly dispatched: boolean;
}

/** One replica's way to a locker. Each call is atomic, and rejects when the backend fails. */
export interface LockerSession {
  /**
   * A member lives for at least this many milliseconds after a `renew`. `Infinity` for a locker inside this
   * process: it goes by the scheduler's clock, and is not polled. It calls `wake` instead, also when a call
   * that failed is to be tried again.
   */
  readonly lease: number;
  /**
   * Set when the program has left `lease` to its default: the longest lease that a job then gets by default.
   *
   * @internal
   */
  readonly defaultRunLease?: number | undefined;
  /**
   * Starts to renew the caller's lease from another thread, whenever its event loop is blocked. Gives nothing if it
   * cannot.
   *
   * @internal
   */
  keepAlive?(): KeepAlive | undefined;
  /** Tells a locker that treats jobs differently what this replica now has under a name. It must not throw. */
  declare?(name: string, job: JobNeeds | undefined): void;
  /**
   * Extends the caller's lease, or makes it a new member. Removes the other members whose lease is over: until a
   * renewal does that, they are still members. If nobody has been heard for half a lease, the locker itself was
   * probably away, and no lease ends within the next second.
   */
  renew(presence: Presence): Promise<LockerView>;
  read(keys: readonly string[]): Promise<Array<LockerEntry | undefined>>;
  /**
   * Makes each of up to 1,000 changes whose `version` is still current. Gives `null`, and makes none, if
   * `basis` is not.
   */
  write(basis: WriteBasis, changes: readonly LockerChange[]): Promise<WriteResult | null>;
  /** Some of the keys. Start without a `cursor`; the last page has none. A key may come twice. */
  list(cursor?: string): Promise<{ readonly keys: string[]; readonly cursor?: string }>;
  /** Ends a membership now, as the end of its lease would. */
  leave(member: number): Promise<void>;
  /** Lets go of connections at once, without waiting for the backend. */
  close(): void;
}

/** What a replica says of itself at each renewal. */
export interface Presence {
  /** Its id, or 0 when it has none yet. */
  readonly member: number;
  /** The era and the highest version that it has seen. A locker that is behind these has lost writes. */
  readonly era: number;
  readonly version: number;
  /** Text for the other members. */
  readonly about: string;
  /**
   * For this many milliseconds after its lease has ended, a 0.1.0 replica should still take the caller for a member.
   * Those know no lease but the locker's, and would recover a run that is still going on.
   *
   * @internal
   */
  readonly linger?: number | undefined;
}

/**
 * A heartbeat that a blocked event loop does not stop. It extends the membership of the session's last answered
 * renewal, with that renewal's `linger`, and for at most `MAX_BLOCKED_MS` after it. The member is not `heard` by it.
 */
export interface KeepAlive {
  /** How many milliseconds ago the last renewal was sent by which it extended `member`. `Infinity` if none did. */
  sinceRenewal(member: number): number;
  stop(): void;
}

export interface Member {
  /** Higher than every earlier id, and no lower than the time of joining. A member never comes back. */
  readonly id: number;
  readonly heardAt: number;
  readonly about: string;
}

/** The fleet as the locker sees it. */
export interface LockerView {
  /** The locker's time in Unix milliseconds, which is the fleet's time. */
  readonly now: number;
  /** The time since which the locker has forgotten nothing. No member outlives an era. */
  readonly era: number;
  /** A version that the locker must not fall behind again: that of the latest write, or lower. */
  readonly version: number;
  /** The caller's id. */
  readonly member: number;
  readonly members: readonly Member[];
  /** The highest id given out so far. */
  readonly newest: number;
  /** Grows whenever a member leaves or is removed. */
  readonly departures: number;
  /**
   * Keys whose `wakeAt` has come, or that were `held` by a member that is gone. A few thousand at most. A locker
   * that is not polled also names those whose `wakeAt` is still to come.
   */
  readonly woken: readonly string[];
}

export interface LockerEntry {
  /** Positive, and different after each write of this key. */
  readonly version: number;
  readonly value: string;
}

/** What a batch of changes was decided on. It is current if all three hold. */
export interface WriteBasis {
  /** Is still a member. */
  readonly member: number;
  /** Is the fleet's count: the writer knows of every member that is gone. */
  readonly departures: number;
  /** Is not in the locker's future. */
  readonly now: number;
}

export interface LockerChange {
  /** At most once in a batch. */
  readonly key: string;
  /** The version that this replaces; 0 when the key must not exist. */
  readonly version: number;
  /** Empty to delete the key. */
  readonly value: string;
  /** Whether the key is to be woken if the writer's membership ends. */
  readonly held: boolean;
  /** The key is woken from this time until its next write. `Infinity` for never. */
  readonly wakeAt: number;
}

export interface WriteResult {
  /** The version of every key that was written. */
  readonly version: number;
  /** The places in the batch of the changes that were not made, in order. */
  readonly conflicts: readonly number[];
}

/** Time for members to come back from an outage, and release the runs that would otherwise count as crashed. */
export const OUTAGE_GRACE_MS = 1000;
/** An event loop that is blocked for longer is taken to be stuck for good. */
export const MAX_BLOCKED_MS = 600_000;
export const MAX_WOKEN = 5000;
