import type { Clock } from '../time/clock.ts';

/** What a scheduler tells an adapter that it opens. An adapter holds no connection until then. */
export interface AdapterContext {
  readonly namespace: string;
  /** Unique in the fleet, for as long as the scheduler exists. */
  readonly replica: string;
  readonly clock: Clock;
  /** Something changed: ask again now. For adapters that can push; the others are polled. */
  wake(): void;
  /** Reports a setting of the backend that puts the promise at risk. */
  warn(message: string): void;
}
