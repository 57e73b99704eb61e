import type { Clock } from '../time/clock.ts';

/**
 * The locker's clock, followed on this host's monotonic one, so that the host's wall time plays no part.
 * Each renewal bounds the difference between the two. The lower bound is used: late by a fraction of a round
 * trip, and never early.
 */
export class FleetClock {
  readonly #clock: Clock;
  #low: number | undefined;
  #high = Infinity;

  constructor(clock: Clock) {
    this.#clock = clock;
  }

  /** Whole Unix milliseconds. The host's wall time until a locker has told its own. */
  now(): number {
    return Math.floor(this.#low === undefined ? this.#clock.now() : this.#clock.monotonic() + this.#low);
  }

  /** A time that has certainly not passed yet. */
  latest(): number {
    return this.#low === undefined ? this.now() : Math.ceil(this.#clock.monotonic() + this.#high);
  }

  /** Milliseconds by which this host's wall time is ahead. */
  get offset(): number {
    return Math.floor(this.#clock.now()) - this.now();
  }

  /** Whether the offset is more than `ms` even allowing for slow answers. */
  isOffBy(ms: number): boolean {
    const wall = this.#clock.now();
    return wall - this.latest() > ms || this.now() - wall > ms;
  }

  /** The locker's clock read `time` at some moment between `sentAt` and now. */
  observe(time: number, sentAt: number): void {
    const low = time - this.#clock.monotonic();
    const high = time + 1 - sentAt;
    // Bounds that contradict each other mean that one of the clocks has drifted or been set.
    const agrees = this.#low !== undefined && this.#low <= high && low <= this.#high;
    this.#low = agrees ? Math.max(this.#low as number, low) : low;
    this.#high = agrees ? Math.min(this.#high, high) : high;
  }
}
