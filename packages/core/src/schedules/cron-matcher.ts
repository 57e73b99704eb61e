import { CronDate, type CronPattern } from 'croner';
import { Cache } from './cache.ts';
import { FIRST_YEAR, LAST_YEAR } from './dates.ts';
import type { NextTime } from './timeline.ts';

const TABLES = ['second', 'minute', 'hour', 'day', 'month', 'dayOfWeek', 'nearestWeekdays'] as const;
/** Croner's bits for a weekday: its first to fifth in the month, and its last. */
const EVERY_WEEK = 0b111111;

const tables: Cache<string, number[]> = new Cache(1024);

/** The values that one of croner's tables allows. */
export function allowed(table: readonly number[]): number[] {
  const values: number[] = [];
  for (let value = 0; value < table.length; value++) if (table[value]) values.push(value);
  return values;
}

/**
 * The wall times that match. Croner is only ever asked about UTC: with a zone it is slow, and drops a run
 * whose gap ends at midnight.
 *
 * This takes `pattern` over and shrinks it from 83 KB: the table of 10,000 years goes, and the other
 * tables are shared between expressions.
 */
export function matcherOf(pattern: CronPattern): NextTime {
  const years = yearsOf(pattern);
  pattern.year = [];
  pattern.starYear = true;
  for (const name of TABLES) pattern[name] = tables.get(pattern[name].join(), () => pattern[name]);

  const inAnyYear: NextTime = (after) =>
    new CronDate(new Date(after), 0).increment(pattern, {}, false)?.getTime() ?? Infinity;
  if (years === undefined) return inAnyYear;
  return (after) => {
    for (const year of years) {
      const end = Date.UTC(year + 1, 0);
      if (after >= end) continue;
      const wall = inAnyYear(Math.max(after, Date.UTC(year, 0) - 1));
      if (wall < end || wall === Infinity) return wall;
    }
    return Infinity;
  };
}

/** What the pattern matches, however it was spelt. Call it before `matcherOf`. */
export function meaningOf(pattern: CronPattern): string {
  const { second, minute, hour, month } = pattern;
  const fields = [second, minute, hour, month].map(allowed);
  return `${fields.join(' ')} ${daysOf(pattern)} ${yearsOf(pattern) ?? '*'}`;
}

function yearsOf({ starYear, year }: CronPattern): number[] | undefined {
  return starYear ? undefined : allowed(year).filter((value) => value >= FIRST_YEAR && value <= LAST_YEAR);
}

function daysOf(pattern: CronPattern): string {
  const { day, dayOfWeek, nearestWeekdays, lastDayOfMonth, lastWeekday } = pattern;
  const dates = day.every(Boolean)
    ? '*'
    : `${allowed(day)}W${allowed(nearestWeekdays)}${lastDayOfMonth ? 'L' : ''}${lastWeekday ? 'LW' : ''}`;
  const weekdays = dayOfWeek.every((weeks) => weeks === EVERY_WEEK) ? '*' : dayOfWeek.join();
  if (pattern.useAndLogic || pattern.starDOM || pattern.starDOW) return `${dates}&${weekdays}`;
  return dates === '*' || weekdays === '*' ? '*&*' : `${dates}|${weekdays}`;
}
