// A dispatcher carries word of claimed runs to executors. It may lose a message or deliver one twice: a run is
// sent again until an executor has taken its claim over in the locker, and only one can do that.
import type { AdapterContext } from './adapter.ts';

/** The port that answers: where does the task execute? */
export interface Dispatcher {
  open(context: AdapterContext): DispatcherSession;
}

/** Names a claimed run. */
export interface Dispatch {
  readonly job: string;
  readonly fence: number;
}

/** One replica's way to a dispatcher. */
export interface DispatcherSession {
  /**
   * Queues up to 500 runs, first in first out, less those that are waiting in the queue already. Rejects when the
   * backend fails, even for an empty list.
   */
  send(runs: readonly Dispatch[]): Promise<void>;
  /** Takes runs from the queue from now on, while fewer than `limit` calls of `execute` are pending. */
  receive(limit: number, execute: (run: Dispatch) => Promise<void>): void;
  /** Takes no more runs. Resolves once the backend knows what became of those that it took. */
  drain(): Promise<void>;
  /** Lets go of connections at once, without waiting for the backend. */
  close(): void;
}

export const DISPATCH_BATCH = 500;
