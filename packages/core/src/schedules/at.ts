import { BIND, BuiltInSchedule, fingerprintOf, interned } from './built-in.ts';
import { formatMoment, parseMoment, sortedSet } from './dates.ts';
import { building, checkOptions, oneOrMore } from './invalid.ts';
import type { Schedule } from './schedule.ts';
import type { Timeline, TimelineContext } from './timeline.ts';
import { checkTimezone, ownZone, type TimezoneOptions } from './timezone.ts';
import { instantOf } from './wall-time.ts';
import { listInWords, withZone } from './words.ts';

export interface AtJSON extends TimezoneOptions {
  readonly type: 'at';
  readonly times: readonly string[];
}

const NONE: readonly number[] = [];

/**
 * A run at each of `times`, given in any order as Dates, Unix milliseconds or ISO text. Text without an
 * offset is a time in the schedule's zone. Times in the past are allowed, and have no run.
 *
 * @example
 * at(order.deliveryDate);
 * at(['2030-05-01 09:00', '2030-06-01 09:00'], { timezone: 'Europe/Berlin' });
 */
export function at(
  times: Date | string | number | ReadonlyArray<Date | string | number>,
  options: TimezoneOptions = {},
): Required<Schedule> {
  checkOptions('at', options, ['timezone']);
  return building('at', () => {
    const moments = oneOrMore(times, 'date and time').map(parseMoment);
    const pick = (isWall: boolean): readonly number[] => {
      const picked = moments.filter((moment) => moment.isWall === isWall);
      return picked.length === 0 ? NONE : sortedSet(picked.map(({ ms }) => ms));
    };
    return interned(new At(pick(false), pick(true), ownZone(options)));
  });
}

class At extends BuiltInSchedule {
  readonly #instants: readonly number[];
  readonly #walls: readonly number[];
  readonly #zone: string | undefined;
  // One zone is remembered, not a map of them: each reminder has a schedule of its own, so size counts.
  #boundZone: string | undefined;
  #timeline: Timeline | undefined;

  constructor(instants: readonly number[], walls: readonly number[], zone: string | undefined) {
    super();
    this.#instants = instants;
    this.#walls = walls;
    this.#zone = zone;
  }

  [BIND]({ timezone }: TimelineContext): Timeline {
    const zone = this.#walls.length === 0 ? undefined : checkTimezone(this.#zone ?? timezone);
    if (this.#timeline === undefined || zone !== this.#boundZone) {
      this.#boundZone = zone;
      this.#timeline = new Instants(
        zone === undefined
          ? this.#instants
          : sortedSet([...this.#instants, ...this.#walls.map((wall) => instantOf(wall, zone))]),
      );
    }
    return this.#timeline;
  }

  describe(): string {
    const times = this.#texts().map((text) =>
      text
        .replace('T', ' ')
        .replace(/:00(?=Z?$)/, '')
        .replace('Z', ' UTC'),
    );
    const words = `${times.length === 1 ? 'Once, at' : 'At'} ${listInWords(times, 3)}`;
    return withZone(words, this.#walls.length === 0 ? undefined : this.#zone);
  }

  toJSON(): AtJSON {
    return { type: 'at', times: this.#texts(), ...(this.#zone !== undefined && { timezone: this.#zone }) };
  }

  #texts(): string[] {
    return [
      ...this.#instants.map((ms) => formatMoment({ ms, isWall: false })),
      ...this.#walls.map((ms) => formatMoment({ ms, isWall: true })),
    ];
  }
}

class Instants implements Timeline {
  readonly fingerprint: string;
  readonly #sorted: readonly number[];

  get listed(): true {
    return true;
  }

  constructor(sorted: readonly number[]) {
    this.fingerprint = fingerprintOf(`at ${sorted}`);
    this.#sorted = sorted;
  }

  next(after: number): number {
    let low = 0;
    let high = this.#sorted.length;
    while (low < high) {
      const middle = (low + high) >>> 1;
      if ((this.#sorted[middle] as number) > after) high = middle;
      else low = middle + 1;
    }
    return this.#sorted[low] ?? Infinity;
  }
}
