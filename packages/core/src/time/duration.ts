import { SolocronError, show } from '../util/errors.ts';

/** Milliseconds, or text such as `'90s'`, `'1h30m'` or `'12 min'`. */
export type Duration = number | string;

const UNITS: ReadonlyArray<readonly [ms: number, short: string, ...others: string[]]> = [
  [604_800_000, 'w', 'week', 'weeks'],
  [86_400_000, 'd', 'day', 'days'],
  [3_600_000, 'h', 'hr', 'hrs', 'hour', 'hours'],
  [60_000, 'm', 'min', 'mins', 'minute', 'minutes'],
  [1000, 's', 'sec', 'secs', 'second', 'seconds'],
  [1, 'ms', 'millisecond', 'milliseconds'],
];
const UNIT_MS: ReadonlyMap<string, number> = new Map(
  UNITS.flatMap(([ms, ...names]) => names.map((name) => [name, ms] as const)),
);
const PART: RegExp = /(\d+(?:\.\d+)?|\.\d+)\s*([a-z]+)\s*/giy;
const CENTURY_MS = 36_525 * 86_400_000;

function parseText(text: string): number {
  const sign = text.startsWith('-') ? -1 : 1;
  const body = text.replace(/^[+-]\s*/, '');
  let total = 0;
  let read = 0;
  for (const [part, amount, unit = ''] of body.matchAll(PART)) {
    // A capital M means months as often as minutes.
    total += Number(amount) * ((unit === 'M' ? undefined : UNIT_MS.get(unit.toLowerCase())) ?? Number.NaN);
    read += part.length;
  }
  return read > 0 && read === body.length ? sign * total : Number.NaN;
}

/** Whole milliseconds. `what` names the setting in the error; anything under `min` is refused. */
export function parseDuration(value: Duration, what: string, min = 1): number {
  const ms = typeof value === 'string' ? parseText(value.trim()) : value;
  const refuse = (problem: string): SolocronError =>
    new SolocronError('INVALID_DURATION', `${what} ${show(value)} ${problem}`);
  if (!Number.isFinite(ms)) {
    throw refuse(
      'is not a duration, use a number of milliseconds or text such as "90s", "1h30m" or "12 min"',
    );
  }
  if (Math.abs(ms) > CENTURY_MS) throw refuse('is too long, use at most 100 years');
  if (ms < min) throw refuse(`is too short, use at least ${formatDuration(min)}`);
  return Math.round(ms);
}

/** Short text that `parseDuration` reads back: `5_400_000` is `'1h30m'`. */
export function formatDuration(ms: number): string {
  let rest = Math.round(Math.abs(ms));
  let text = '';
  for (const [size, short] of UNITS.slice(1)) {
    if (rest >= size) text += `${Math.floor(rest / size)}${short}`;
    rest %= size;
  }
  return text === '' ? '0s' : `${ms < 0 ? '-' : ''}${text}`;
}
