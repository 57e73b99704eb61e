import { formatDuration, type Indexed, type IndexedSet } from '@solocron/core/internal';
import { SILENCE_MS } from './link.ts';

const TICK_MS = 250;

/** A use of the client that has yet to settle. */
export interface Call extends Indexed {
  readonly blocksFor: number;
  reject(reason: unknown): void;
}

/** Tells when Redis has been silent for too long while calls wait for it. */
export class Watchdog {
  readonly #calls: IndexedSet<Call>;
  readonly #onSilence: (reason: Error) => void;
  #interval: NodeJS.Timeout | undefined;
  #ticks = 0;

  constructor(calls: IndexedSet<Call>, onSilence: (reason: Error) => void) {
    this.#calls = calls;
    this.#onSilence = onSilence;
  }

  start(): void {
    // Counts ticks, not time: however long our own event loop was blocked, that is one tick.
    this.#interval ??= setInterval(() => this.#tick(), TICK_MS).unref();
  }

  /** Redis has answered. */
  reset(): void {
    this.#ticks = 0;
  }

  stop(): void {
    clearInterval(this.#interval);
    this.#interval = undefined;
    this.#ticks = 0;
  }

  #tick(): void {
    if (this.#calls.size === 0) {
      this.stop();
      return;
    }
    let limit = SILENCE_MS;
    for (const { blocksFor } of this.#calls.all()) limit = Math.max(limit, SILENCE_MS + blocksFor);
    if (++this.#ticks * TICK_MS > limit) this.#onSilence(new Error(`no answer for ${formatDuration(limit)}`));
  }
}
