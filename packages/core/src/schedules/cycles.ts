// What sets days, weeks and months apart. Days are numbered from 1970-01-01, and so is each cycle: that
// fixed count is why all replicas agree on which weeks "every other week" means.
import { show } from '../util/errors.ts';
import { DAY_MS, END_MS, formatWeekday, LAST_YEAR, modulo, readWeekday } from './dates.ts';
import { invalid } from './invalid.ts';
import { listInWords } from './words.ts';

/** A day within a cycle is its distance from the first day, or, when negative, from the day after the last. */
export interface Cycle {
  readonly type: 'daily' | 'weekly' | 'monthly';
  readonly unit: string;
  /** The index of the last cycle in the calendar. */
  readonly last: number;
  indexOf(day: number): number;
  startOf(index: number): number;
  parse(written: unknown): number[];
  /** The inverse of `parse`, where there is a choice of days. */
  format?(day: number): string | number;
  inWords(days: readonly number[]): string;
}

const LAST_DAY: number = END_MS / DAY_MS - 1;

export const DAYS: Cycle = {
  type: 'daily',
  unit: 'day',
  last: LAST_DAY,
  indexOf: (day) => day,
  startOf: (index) => index,
  parse: () => [0],
  inWords: () => '',
};

export const WEEKS: Cycle = {
  type: 'weekly',
  unit: 'week',
  last: weekOf(LAST_DAY),
  indexOf: weekOf,
  startOf: (index) => index * 7 - 3,
  parse(written) {
    const ends = typeof written === 'string' ? written.split('-').map(readWeekday) : [];
    const [from, to] = [ends[0], ends.at(-1)];
    if (from === undefined || to === undefined || ends.length > 2) {
      throw invalid(
        `${show(written)} is not a weekday, use a name such as "mon" or "Monday", or a range "mon-fri"`,
      );
    }
    return Array.from({ length: modulo(to - from, 7) + 1 }, (_, i) => (from + i) % 7);
  },
  format: (day) => formatWeekday(day).slice(0, 3).toLowerCase(),
  inWords: (days) =>
    ` on ${days.join() === '0,1,2,3,4' ? 'Monday to Friday' : listInWords(days.map(formatWeekday))}`,
};

export const MONTHS: Cycle = {
  type: 'monthly',
  unit: 'month',
  last: (LAST_YEAR - 1970) * 12 + 11,
  indexOf(day) {
    const date = new Date(day * DAY_MS);
    return (date.getUTCFullYear() - 1970) * 12 + date.getUTCMonth();
  },
  startOf: (index) => Date.UTC(1970, index) / DAY_MS,
  parse(day) {
    if (typeof day !== 'number' || !Number.isInteger(day) || day === 0 || Math.abs(day) > 31) {
      throw invalid(
        `${show(day)} is not a day of the month, use a number 1 to 31, or -1 to -31 from the end`,
      );
    }
    return [day > 0 ? day - 1 : day];
  },
  format: (day) => (day < 0 ? day : day + 1),
  inWords(days) {
    const fromStart = days.filter((day) => day >= 0).map((day) => ordinal(day + 1));
    const fromEnd = days
      .filter((day) => day < 0)
      .map((day) => (day === -1 ? 'last' : `${ordinal(-day)} last`));
    return ` on the ${listInWords([...fromStart, ...fromEnd])} day of`;
  },
};

/** 1970-01-01 was a Thursday, three days into its week. */
function weekOf(day: number): number {
  return Math.floor((day + 3) / 7);
}

function ordinal(count: number): string {
  return `${count}${(Math.floor(count / 10) !== 1 && ['th', 'st', 'nd', 'rd'][count % 10]) || 'th'}`;
}
