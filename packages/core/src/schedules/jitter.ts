// A delay is always shorter than the gap to the next instant. So order is kept, nothing is dropped, and of
// all instants up to any moment only the latest can still be waiting.

import { hash } from '../util/hash.ts';
import { fingerprintOf } from './built-in.ts';
import { fractionOf } from './random.ts';
import type { Jitter, Timeline } from './timeline.ts';

/** `timeline` with each instant delayed by less than `maxMs`, by an amount hashed from the job and the instant. */
export function jittered(timeline: Timeline, maxMs: number, job: string): Timeline {
  return maxMs > 0 ? new Jittered(timeline, Math.ceil(maxMs), hash(job) | 0) : timeline;
}

class Jittered implements Timeline, Jitter {
  readonly fingerprint: string;
  readonly rest: number | undefined;
  readonly #base: Timeline;
  readonly #max: number;
  readonly #seed: number;

  constructor(base: Timeline, max: number, seed: number) {
    this.fingerprint = fingerprintOf(`jitter ${base.fingerprint} ${max}`);
    this.rest = base.rest;
    this.#base = base;
    this.#max = max;
    this.#seed = seed;
  }

  /** A rest has no instants that replicas share, so its jitter is just part of it. */
  get jitter(): Jitter | undefined {
    return this.rest === undefined ? this : undefined;
  }

  get plain(): Timeline {
    return this.#base;
  }

  dueAt(instant: number): number {
    return instant === Infinity ? instant : this.#delayed(instant, this.#base.next(instant));
  }

  instantAt(due: number): number {
    return this.#latest(this.#base.next(due - this.#max), due);
  }

  next(after: number): number {
    const base = this.#base;
    // A rest has no next instant to stay clear of: jitter only makes it longer.
    if (this.rest !== undefined) return this.#delayed(base.next(after), Infinity);
    let instant = base.next(Math.floor(after) - this.#max);
    if (instant <= after) instant = this.#latest(instant, Math.floor(after));
    while (instant < Infinity) {
      const following = base.next(instant);
      const delayed = this.#delayed(instant, following);
      if (delayed > after) return delayed;
      instant = following;
    }
    return Infinity;
  }

  #delayed(instant: number, following: number): number {
    return instant + Math.floor(fractionOf(this.#seed, instant) * Math.min(this.#max, following - instant));
  }

  /** The last instant up to `limit`, by bisection from a `known` one: the jitter may span millions of them. */
  #latest(known: number, limit: number): number {
    let low = known;
    let high = limit;
    while (low < high && this.#base.next(low) <= limit) {
      const middle = Math.floor((low + high) / 2);
      const found = this.#base.next(middle);
      if (found <= limit) low = found;
      else high = middle;
    }
    return low;
  }
}
