// Croner parses. This file takes the spellings that it does not, and words the errors: its own name
// "entry 2", and are off by one for days and months.
import { CronPattern } from 'croner';
import { show } from '../util/errors.ts';
import { FIRST_YEAR, LAST_YEAR, MONTHS, WEEKDAYS } from './dates.ts';
import { invalid } from './invalid.ts';

interface Field {
  readonly name: string;
  readonly min: number;
  readonly max: number;
  /** Names of the values, from `min` on. */
  readonly words?: readonly string[];
  readonly extras?: string;
}

const FIELDS: readonly Field[] = [
  { name: 'second', min: 0, max: 59 },
  { name: 'minute', min: 0, max: 59 },
  { name: 'hour', min: 0, max: 23 },
  { name: 'day of month', min: 1, max: 31, extras: ', L, LW, 15W' },
  { name: 'month', min: 1, max: 12, words: MONTHS, extras: ', jan-dec' },
  {
    name: 'day of week',
    min: 0,
    max: 7,
    words: WEEKDAYS,
    extras: ', sun-sat, friL, fri#1 to fri#5',
  },
  { name: 'year', min: FIRST_YEAR, max: LAST_YEAR },
];
const NICKNAMES: ReadonlyMap<string, string> = new Map([
  ['@yearly', '0 0 1 1 *'],
  ['@annually', '0 0 1 1 *'],
  ['@monthly', '0 0 1 * *'],
  ['@weekly', '0 0 * * 0'],
  ['@daily', '0 0 * * *'],
  ['@midnight', '0 0 * * *'],
  ['@hourly', '0 * * * *'],
]);

export const CRONER_OPTIONS = { sloppyRanges: true, fixedTimeRule: 'no-wildcard' } as const;

/** The result's `pattern` has all seven fields, in a spelling that croner reads. */
export function parseCron(expression: string): CronPattern {
  const written = sevenFields(expression);
  const texts = FIELDS.map((field, index) => checkField(field, written[index] ?? '*'));
  const pattern = tryParse(texts);
  if (pattern) return pattern;
  const culprit = texts.findIndex(
    (text, index) => !tryParse(FIELDS.map((_, i) => (i === index ? text : '*'))),
  );
  const { name, min, max, extras = '' } = FIELDS[culprit] as Field;
  throw invalid(
    `${name} ${show(written[culprit])} is not valid, use *, ${min}-${max}${extras}, or a list, range or step`,
  );
}

function tryParse(texts: readonly string[]): CronPattern | undefined {
  try {
    return new CronPattern(texts.join(' '), undefined, CRONER_OPTIONS);
  } catch {
    return undefined;
  }
}

function sevenFields(expression: string): string[] {
  if (/^\d{4}-\d\d-\d\d/.test(expression)) {
    throw invalid('a date is not a cron expression, for a single run use at("2030-12-24T09:30")');
  }
  const expanded = expression.startsWith('@') ? NICKNAMES.get(expression.toLowerCase()) : expression;
  if (expanded === undefined) {
    throw invalid(`unknown nickname, use ${[...NICKNAMES.keys()].join(', ')} or "@every 90s"`);
  }
  const texts = expanded.match(/\S+/g) ?? [];
  if (texts.length < 5 || texts.length > 7) {
    throw invalid(
      `found ${texts.length} field${texts.length === 1 ? '' : 's'}, use 5 (minute hour day month weekday), ` +
        '6 (second first) or 7 (second first, year last)',
    );
  }
  return texts.length === 5 ? ['0', ...texts] : texts;
}

/** Returns the field with its names turned into numbers. */
function checkField(field: Field, written: string): string {
  const { name, min, max } = field;
  const text = written
    .replaceAll('?', '*')
    .replace(/(?<![a-z\d/#])[a-z]{3,}(?![a-z\d])/gi, (word) => numberOf(field, word.toLowerCase()))
    // Sunday is 7 at the end of a range.
    .replace(/(?<=[1-7]-)0(?!\d)/g, name === 'day of week' ? '7' : '0');
  for (const [, mark, digits] of text.matchAll(/([/#]?)(\d+)/g)) {
    const value = Number(digits);
    if (mark === '' && (value < min || value > max)) {
      throw invalid(`${name} ${digits} is out of range, use ${min}-${max}`);
    }
    const longestStep = name === 'day of week' ? 7 : max - min + 1;
    if (mark === '/' && (value < 1 || value > longestStep)) {
      throw invalid(
        `${name} step ${digits} is out of range, use 1-${longestStep}, or "@every" with a duration`,
      );
    }
  }
  for (const [range, from, to] of text.matchAll(/(\d+)-(\d+)/g)) {
    if (Number(from) > Number(to)) {
      throw invalid(`${name} range ${range} runs backwards, use two ranges: ${from}-${max},${min}-${to}`);
    }
  }
  return text;
}

function numberOf(field: Field, word: string): string {
  const index = field.words?.findIndex((full) => full.toLowerCase().startsWith(word)) ?? -1;
  if (index >= 0) return String(field.min + index);
  return word.length > 3 && word.endsWith('l') ? `${numberOf(field, word.slice(0, -1))}L` : word;
}
