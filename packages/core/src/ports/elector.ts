import type { AdapterContext } from './adapter.ts';

/** The port that answers: is this replica the one that fires? */
export interface Elector {
  open(context: AdapterContext): ElectorSession;
}

/** One replica's candidacy. The scheduler does the timing: it renews, gives up waiting, and steps down. */
export interface ElectorSession {
  /** A term lasts at least this many milliseconds from the `acquire` that won or renewed it. */
  readonly lease: number;
  /** Milliseconds between a follower's attempts. `Infinity` if the adapter calls `wake` instead. */
  readonly poll: number;
  /**
   * Takes the lead if nobody has it, or renews it. Gives the term, a number that grows with every change of
   * leader, or `null` while another replica leads. Rejects when the backend fails.
   */
  acquire(): Promise<number | null>;
  /** Ends this replica's term, and never another's. */
  resign(): Promise<void>;
  /** Lets go of connections at once, without waiting for the backend. */
  close(): void;
}
