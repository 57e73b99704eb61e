// Drawing each gap in turn would need a walk from a common start. Instead time is cut into slots as long as
// the mean gap, and each slot has one instant, at a hashed point of its first `mean - min` milliseconds.
// Neighbours are then between `min` and `max` apart, and any instant is found from its slot alone.

import { type Duration, formatDuration, parseDuration } from '../time/duration.ts';
import { show } from '../util/errors.ts';
import { hash } from '../util/hash.ts';
import { BIND, BuiltInSchedule, fingerprintOf, interned } from './built-in.ts';
import { invalid } from './invalid.ts';
import { fractionOf } from './random.ts';
import type { Schedule } from './schedule.ts';
import type { Timeline, TimelineContext } from './timeline.ts';
import { durationInWords } from './words.ts';

export interface EveryRandomJSON {
  readonly type: 'everyRandom';
  readonly min: string;
  readonly max: string;
}

/**
 * Runs with gaps between `min` and `max`, most often near the middle. The gaps are hashed from the job's
 * name, so they differ between jobs and are the same on every replica.
 *
 * @example
 * everyRandom('5m', '15m');
 */
export function everyRandom(min: Duration, max: Duration): Required<Schedule> {
  const least = parseDuration(min, 'everyRandom: min');
  const most = parseDuration(max, 'everyRandom: max');
  if (least > most)
    throw invalid(`everyRandom: min ${show(min)} is above max ${show(max)}, give the shorter first`);
  return interned(new EveryRandom(least, most));
}

class EveryRandom extends BuiltInSchedule {
  readonly #min: number;
  readonly #max: number;
  readonly #fingerprint: string;

  constructor(min: number, max: number) {
    super();
    this.#min = min;
    this.#max = max;
    this.#fingerprint = fingerprintOf(`everyRandom ${min} ${max}`);
  }

  [BIND]({ job }: TimelineContext): Timeline {
    return new Slots(this.#fingerprint, this.#min, Math.floor((this.#min + this.#max) / 2), hash(job) | 0);
  }

  describe(): string {
    return `At random, every ${durationInWords(this.#min)} to ${durationInWords(this.#max)}`;
  }

  toJSON(): EveryRandomJSON {
    return { type: 'everyRandom', min: formatDuration(this.#min), max: formatDuration(this.#max) };
  }
}

class Slots implements Timeline {
  readonly fingerprint: string;
  readonly #min: number;
  readonly #mean: number;
  readonly #seed: number;

  constructor(fingerprint: string, min: number, mean: number, seed: number) {
    this.fingerprint = fingerprint;
    this.#min = min;
    this.#mean = mean;
    this.#seed = seed;
  }

  next(after: number): number {
    // Each job's slots start elsewhere, or all jobs would crowd into the same part of each.
    const shift = Math.floor(((this.#seed >>> 0) / 2 ** 32) * this.#mean);
    const slot = Math.floor((after - shift) / this.#mean);
    const instant = shift + this.#instantIn(slot);
    return instant > after ? instant : shift + this.#instantIn(slot + 1);
  }

  #instantIn(slot: number): number {
    return slot * this.#mean + Math.floor(fractionOf(this.#seed, slot) * (this.#mean - this.#min + 1));
  }
}
