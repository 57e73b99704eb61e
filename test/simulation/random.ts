import { createHash } from 'node:crypto';

/** A stream of numbers that depends on nothing but its name. */
export class Random {
  #state: number;

  constructor(name: string) {
    this.#state = createHash('sha256').update(name).digest().readInt32BE();
  }

  chance(share: number): boolean {
    return this.#next() < share;
  }

  /** A whole number. Both ends are included. */
  between(least: number, most: number): number {
    return least + Math.floor(this.#next() * (most - least + 1));
  }

  pick<const T>(items: readonly T[]): T {
    return items[this.between(0, items.length - 1)] as T;
  }

  /** One of `items` in `share` of the calls, and nothing in the rest. */
  maybe<const T>(share: number, ...items: T[]): T | undefined {
    return this.chance(share) ? this.pick(items) : undefined;
  }

  #next(): number {
    this.#state = (this.#state + 0x9e3779b9) | 0;
    // SplitMix32.
    let bits = Math.imul(this.#state ^ (this.#state >>> 16), 0x21f0aaad);
    bits = Math.imul(bits ^ (bits >>> 15), 0x735a2d97);
    return ((bits ^ (bits >>> 15)) >>> 0) / 2 ** 32;
  }
}
