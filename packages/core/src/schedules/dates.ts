// Days, times and dates as people write them. Date.parse is never given a user's text: it reads a time
// without an offset in the host's zone, and 30 February as 2 March.
import { types } from 'node:util';
import { show } from '../util/errors.ts';
import { invalid } from './invalid.ts';
import type { NextTime } from './timeline.ts';

export const DAY_MS = 86_400_000;
export const FIRST_YEAR = 1970;
/** Croner looks no further, so no calendar schedule does. */
export const LAST_YEAR = 2999;
export const END_MS: number = Date.UTC(LAST_YEAR + 1, 0);
export const MONTHS: readonly string[] =
  'January February March April May June July August September October November December'.split(' ');
export const WEEKDAYS: readonly string[] = 'Sunday Monday Tuesday Wednesday Thursday Friday Saturday'.split(
  ' ',
);

const START_MS: number = Date.UTC(1900, 0);
const TIME: RegExp = /^([01]?\d|2[0-3]):([0-5]\d)(?::([0-5]\d))?$/;
const MOMENT: RegExp =
  /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d(?::\d\d)?)(?:(?<=:\d\d:\d\d)(\.\d+))? ?(Z|[+-]\d\d:?\d\d)?)?$/i;
/** March 1973. A smaller number is far more likely to be Unix seconds than milliseconds. */
const LEAST_UNIX_MS = 1e11;

/** An instant, or a wall time that a zone has yet to turn into one. */
export interface Moment {
  readonly ms: number;
  readonly isWall: boolean;
}

export function modulo(value: number, divisor: number): number {
  return ((value % divisor) + divisor) % divisor;
}

export function sortedSet(values: readonly number[]): number[] {
  return [...new Set(values)].sort((a, b) => a - b);
}

/** Keeps a search away from the ends of time, where Date and Intl give up. */
export function withinCalendar(next: NextTime): NextTime {
  return (after) => (after < END_MS ? next(Math.max(after, START_MS)) : Infinity);
}

/** Milliseconds since midnight, or `undefined` for anything but `'22:30'` or `'22:30:15'`. */
export function readTime(text: unknown): number | undefined {
  const [, hour, minute, second = 0] = (typeof text === 'string' && TIME.exec(text.trim())) || [];
  return hour === undefined ? undefined : (Number(hour) * 3600 + Number(minute) * 60 + Number(second)) * 1000;
}

export function formatTime(ms: number): string {
  return new Date(ms).toISOString().slice(11, ms % 60_000 === 0 ? 16 : 19);
}

/** Days since 1970-01-01, or `undefined` for anything but a real date such as `'2027-12-25'`. */
export function readDate(text: unknown): number | undefined {
  if (typeof text !== 'string' || !/^\d{4}-\d\d-\d\d$/.test(text)) return undefined;
  const day = Date.parse(`${text}T00:00Z`) / DAY_MS;
  return !Number.isNaN(day) && formatDate(day) === text ? day : undefined;
}

export function formatDate(day: number): string {
  return new Date(day * DAY_MS).toISOString().slice(0, 10);
}

/** Monday is 0. Takes a name in any case, cut to three letters or more. */
export function readWeekday(text: unknown): number | undefined {
  const word = typeof text === 'string' ? text.trim().toLowerCase() : '';
  const index = WEEKDAYS.findIndex((name) => word.length >= 3 && name.toLowerCase().startsWith(word));
  return index < 0 ? undefined : modulo(index - 1, 7);
}

export function formatWeekday(weekday: number): string {
  return WEEKDAYS[(weekday + 1) % 7] as string;
}

/** Monday is 0; 1970-01-01 was a Thursday. */
export function weekdayOf(day: number): number {
  return modulo(day + 3, 7);
}

export function parseMoment(value: unknown): Moment {
  if (typeof value === 'number' && value > 0 && value < LEAST_UNIX_MS) {
    throw invalid(`${value} looks like seconds, use Unix milliseconds or a Date`);
  }
  const moment =
    typeof value === 'number' || types.isDate(value)
      ? { ms: Math.ceil(Number(value)), isWall: false }
      : readMoment(value);
  if (moment === undefined || Number.isNaN(moment.ms)) {
    throw invalid(
      `${show(value)} is not a date and time, use a Date or text such as "2030-05-01T09:00Z" or "2030-05-01 09:00"`,
    );
  }
  if (moment.ms < 0 || moment.ms >= END_MS) {
    throw invalid(`${show(value)} is out of range, use the years ${FIRST_YEAR}-${LAST_YEAR}`);
  }
  return moment;
}

function readMoment(text: unknown): Moment | undefined {
  const [, date, clock = '00:00', fraction = 0, offset] =
    (typeof text === 'string' && MOMENT.exec(text.trim())) || [];
  const day = readDate(date);
  const time = readTime(clock);
  const shift = offset?.[1] === undefined ? 0 : readTime(`${offset.slice(1, 3)}:${offset.slice(-2)}`);
  if (day === undefined || time === undefined || shift === undefined) return undefined;
  const wall = day * DAY_MS + time + Math.round(Number(fraction) * 1000);
  return { ms: offset?.[0] === '-' ? wall + shift : wall - shift, isWall: offset === undefined };
}

/** Short text that `parseMoment` reads back. */
export function formatMoment({ ms, isWall }: Moment): string {
  return new Date(ms).toISOString().replace(/(\.000)?Z$/, isWall ? '' : 'Z');
}
