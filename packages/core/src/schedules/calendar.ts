import { show } from '../util/errors.ts';
import { BIND, BuiltInSchedule, fingerprintOf, interned, sharedTimeline } from './built-in.ts';
import { Cache } from './cache.ts';
import { type Cycle, DAYS, MONTHS, WEEKS } from './cycles.ts';
import {
  DAY_MS,
  formatDate,
  formatTime,
  modulo,
  readDate,
  readTime,
  sortedSet,
  withinCalendar,
} from './dates.ts';
import { building, checkOptions, invalid, oneOrMore } from './invalid.ts';
import type { Schedule } from './schedule.ts';
import type { Timeline, TimelineContext } from './timeline.ts';
import { checkTimezone, ownZone, type TimezoneOptions } from './timezone.ts';
import { atFixedTimes } from './wall-time.ts';
import { listInWords, withZone } from './words.ts';
import { zoneIdentity } from './zone-aliases.ts';

/** The options of {@link daily}, {@link weekly} and {@link monthly}. */
export interface CalendarOptions extends TimezoneOptions {
  /** Runs in one day, week or month out of this many. Default: 1. */
  readonly every?: number | undefined;
  /** With `every`: any date, such as `'2027-01-04'`, in a day, week or month that has runs. Default: 1970-01-01. */
  readonly anchor?: string | undefined;
}

export interface CalendarJSON extends CalendarOptions {
  readonly type: Cycle['type'];
  readonly days?: ReadonlyArray<string | number>;
  readonly times: readonly string[];
}

const MOST_EVERY = 1000;

/**
 * A run at one or more times of day.
 *
 * @example
 * daily('22:30', { timezone: 'Europe/Berlin' });
 * daily(['08:00', '20:00:30'], { every: 2 }); // every other day
 */
export function daily(times: string | readonly string[], options: CalendarOptions = {}): Required<Schedule> {
  return calendar(DAYS, 0, times, options);
}

/**
 * Runs on days of the week. Weeks start on Monday.
 *
 * @example
 * weekly('mon-fri', '09:00');
 * weekly(['Tuesday', 'THU'], '18:00', { every: 2, anchor: '2027-01-05' });
 */
export function weekly(
  days: string | readonly string[],
  times: string | readonly string[],
  options: CalendarOptions = {},
): Required<Schedule> {
  return calendar(WEEKS, days, times, options);
}

/**
 * Runs on days of the month; negative ones count from its end. A month without the day is passed over.
 *
 * @example
 * monthly([15, -1], '18:00');
 * monthly(1, '06:00', { every: 3 }); // January, April, July and October
 */
export function monthly(
  days: number | readonly number[],
  times: string | readonly string[],
  options: CalendarOptions = {},
): Required<Schedule> {
  return calendar(MONTHS, days, times, options);
}

function calendar(cycle: Cycle, days: unknown, times: unknown, options: CalendarOptions): Required<Schedule> {
  checkOptions(cycle.type, options, ['every', 'anchor', 'timezone']);
  return building(cycle.type, () => interned(new Calendar(cycle, days, times, options)));
}

function parseTime(text: unknown): number {
  const time = readTime(text);
  if (time !== undefined) return time;
  throw invalid(`${show(text)} is not a time of day, use "00:00" to "23:59", or with seconds "22:30:15"`);
}

class Calendar extends BuiltInSchedule {
  readonly #cycle: Cycle;
  readonly #days: readonly number[];
  readonly #times: readonly number[];
  readonly #every: number;
  readonly #anchor: number;
  readonly #zone: string | undefined;
  readonly #timelines: Cache<string, Timeline> = new Cache(16);

  constructor(cycle: Cycle, days: unknown, times: unknown, options: CalendarOptions) {
    super();
    const { every = 1, anchor = '1970-01-01' } = options;
    if (!Number.isInteger(every) || every < 1 || every > MOST_EVERY) {
      throw invalid(
        `every ${show(every)} is not valid, use a whole number of ${cycle.unit}s, 1-${MOST_EVERY}`,
      );
    }
    const anchorDay = readDate(anchor);
    if (anchorDay === undefined)
      throw invalid(`anchor ${show(anchor)} is not a date, use text such as "2027-01-04"`);
    this.#cycle = cycle;
    this.#days = sortedSet(oneOrMore(days, 'day').flatMap(cycle.parse));
    this.#times = sortedSet(oneOrMore(times, 'time of day').map(parseTime));
    this.#every = every;
    this.#anchor = every === 1 ? 0 : anchorDay;
    this.#zone = ownZone(options);
    if (this.#dayFrom(0) === Infinity) {
      throw invalid(
        `none of its months has day ${show(days)}, so it would never fire; for the last day use -1`,
      );
    }
  }

  [BIND]({ timezone }: TimelineContext): Timeline {
    return this.#timelines.get(this.#zone ?? timezone, (name) => {
      const zone = checkTimezone(name);
      const phase = modulo(this.#cycle.indexOf(this.#anchor), this.#every);
      const meaning = [this.#cycle.type, this.#days, this.#times, this.#every, phase, zoneIdentity(zone)];
      const next = atFixedTimes((after) => this.#nextWall(after), zone);
      return sharedTimeline(fingerprintOf(meaning.join(' ')), withinCalendar(next));
    });
  }

  #nextWall(after: number): number {
    for (let day = this.#dayFrom(Math.floor(after / DAY_MS)); day < Infinity; day = this.#dayFrom(day + 1)) {
      const midnight = day * DAY_MS;
      const time = this.#times.find((ms) => midnight + ms > after);
      if (time !== undefined) return midnight + time;
    }
    return Infinity;
  }

  /** The first day with runs that is not before `from`. */
  #dayFrom(from: number): number {
    const { indexOf, startOf, last } = this.#cycle;
    const current = indexOf(from);
    const first = current + modulo(indexOf(this.#anchor) - current, this.#every);
    for (let index = first; index <= last; index += this.#every) {
      const [start, end] = [startOf(index), startOf(index + 1)];
      const days = this.#days
        .map((day) => (day < 0 ? end : start) + day)
        .filter((day) => day >= Math.max(start, from) && day < end);
      if (days.length > 0) return Math.min(...days);
    }
    return Infinity;
  }

  describe(): string {
    const { unit, inWords } = this.#cycle;
    const rhythm = this.#every === 1 ? unit : `${this.#every} ${unit}s`;
    const anchor = this.#anchor === 0 ? '' : `, counted from ${formatDate(this.#anchor)}`;
    const times = listInWords(this.#times.map(formatTime), 6);
    return withZone(`At ${times}${inWords(this.#days)} every ${rhythm}${anchor}`, this.#zone);
  }

  toJSON(): CalendarJSON {
    const { type, format } = this.#cycle;
    return {
      type,
      ...(format && { days: this.#days.map(format) }),
      times: this.#times.map(formatTime),
      ...(this.#every !== 1 && { every: this.#every }),
      ...(this.#anchor !== 0 && { anchor: formatDate(this.#anchor) }),
      ...(this.#zone !== undefined && { timezone: this.#zone }),
    };
  }
}
