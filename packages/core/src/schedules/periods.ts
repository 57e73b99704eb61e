// The stretches of time that `except` leaves out.
import { show } from '../util/errors.ts';
import {
  DAY_MS,
  formatDate,
  formatMoment,
  formatTime,
  formatWeekday,
  MONTHS,
  modulo,
  parseMoment,
  readDate,
  readTime,
  readWeekday,
  weekdayOf,
} from './dates.ts';
import { invalid } from './invalid.ts';

export interface Period {
  /** One spelling for each meaning, which `parsePeriod` reads back. */
  readonly json: string | { readonly from: string; readonly to: string };
  readonly words: string;
  /** For how long it goes on, at least, from an instant and its wall time. 0 when that is outside it. */
  left(instant: number, wall: number): number;
}

/** A way to name a day. A day is in a range of names when its number lies between theirs. */
interface DayNames {
  readonly repeats: boolean;
  read(text: unknown): number | undefined;
  numberOf(day: number): number;
  format(value: number): string;
  inWords(value: number): string;
}

const DATES: DayNames = {
  repeats: false,
  read: readDate,
  numberOf: (day) => day,
  format: formatDate,
  inWords: formatDate,
};
const WEEKDAYS: DayNames = {
  repeats: true,
  read: readWeekday,
  numberOf: weekdayOf,
  format: (weekday) => formatWeekday(weekday).slice(0, 3).toLowerCase(),
  inWords: formatWeekday,
};
/** Numbered as the same date in 1972, which had a 29 February. */
const YEARLY_DATES: DayNames = {
  repeats: true,
  read: (text) => (typeof text === 'string' ? readDate(`1972-${text}`) : undefined),
  numberOf: (day) => new Date(day * DAY_MS).setUTCFullYear(1972) / DAY_MS,
  format: (day) => formatDate(day).slice(5),
  inWords(day) {
    const date = new Date(day * DAY_MS);
    return `${date.getUTCDate()} ${MONTHS[date.getUTCMonth()]}`;
  },
};

export function parsePeriod(written: unknown): Period {
  if (typeof written === 'string') {
    const day = days(written, written);
    if (day) return day;
  } else if (
    Object.keys(written ?? {})
      .sort()
      .join() === 'from,to'
  ) {
    const { from, to } = written as { from: unknown; to: unknown };
    return days(from, to) ?? hours(from, to) ?? span(from, to);
  }
  throw invalid(
    `${show(written)} is not an exclusion, use a day ("2027-03-26", "12-25" or "sun"), ` +
      '{ from, to } or { daysOf: schedule }',
  );
}

function days(from: unknown, to: unknown): Period | undefined {
  for (const { repeats, read, numberOf, format, inWords } of [DATES, YEARLY_DATES, WEEKDAYS]) {
    const [first, last] = [read(from), read(to)];
    if (first === undefined || last === undefined) continue;
    if (first > last && !repeats) throw backwards(from, to);
    return {
      json: first === last ? format(first) : { from: format(first), to: format(last) },
      words: first === last ? `on ${inWords(first)}` : `from ${inWords(first)} to ${inWords(last)}`,
      left(_, wall) {
        const day = Math.floor(wall / DAY_MS);
        if (!isWithin(numberOf(day), first, last + 1)) return 0;
        return ((repeats ? day : last) + 1) * DAY_MS - wall;
      },
    };
  }
  return undefined;
}

function hours(from: unknown, to: unknown): Period | undefined {
  const [start, end] = [readTime(from), readTime(to)];
  if (start === undefined || end === undefined) return undefined;
  if (start === end)
    throw invalid(`from ${show(from)} to ${show(to)} has no length, use two different times`);
  return {
    json: { from: formatTime(start), to: formatTime(end) },
    words: `from ${formatTime(start)} until ${formatTime(end)}`,
    left: (_, wall) => (isWithin(modulo(wall, DAY_MS), start, end) ? modulo(end - wall, DAY_MS) : 0),
  };
}

function span(from: unknown, to: unknown): Period {
  // A bare date at one end only would leave it open whether that day is in or out.
  const isMoment = (end: unknown): boolean => typeof end !== 'string' || /\d[T ]\d/i.test(end);
  const [start, end] = isMoment(from) && isMoment(to) ? [parseMoment(from), parseMoment(to)] : [];
  if (start === undefined || end === undefined || start.isWall !== end.isWall) {
    throw invalid(
      `from ${show(from)} to ${show(to)} is not a range, write both ends alike: ` +
        '"2027-08-01", "12-24", "sat", "22:00", "2027-08-01 22:00" or a Date',
    );
  }
  if (start.ms >= end.ms) throw backwards(from, to);
  return {
    json: { from: formatMoment(start), to: formatMoment(end) },
    words: `from ${formatMoment(start)} until ${formatMoment(end)}`,
    left(instant, wall) {
      const time = start.isWall ? wall : instant;
      return isWithin(time, start.ms, end.ms) ? end.ms - time : 0;
    },
  };
}

/** `end` is outside. A range that does not end after it starts wraps around. */
function isWithin(value: number, start: number, end: number): boolean {
  return start < end ? value >= start && value < end : value >= start || value < end;
}

function backwards(from: unknown, to: unknown): Error {
  return invalid(`from ${show(from)} to ${show(to)} does not run forwards, give the earlier first`);
}
