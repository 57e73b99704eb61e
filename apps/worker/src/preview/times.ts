import { roughly } from '../duration.ts';
import { DIM, hasColors, type Paint, painter } from '../log/terminal.ts';

export const paint: Paint = painter(hasColors(process.stdout));

const formats: Map<string, Intl.DateTimeFormat> = new Map();

/** As a clock in `timeZone` shows it. The offset tells apart the two passes of a repeated hour. */
function onTheClock(instant: number, timeZone: string): string {
  const format =
    formats.get(timeZone) ??
    new Intl.DateTimeFormat('en-US', {
      ...{ timeZone, timeZoneName: 'longOffset', hourCycle: 'h23', weekday: 'short', year: 'numeric' },
      ...{ month: '2-digit', day: '2-digit', hour: '2-digit', minute: '2-digit', second: '2-digit' },
    });
  formats.set(timeZone, format);
  const parts = format.formatToParts(instant).map(({ type, value }) => [type, value]);
  const { weekday, year, month, day, hour, minute, second, timeZoneName } = Object.fromEntries(parts);
  const offset = timeZone === 'UTC' ? 'UTC' : timeZoneName.slice('GMT'.length) || '+00:00';
  return `${weekday} ${year}-${month}-${day} ${hour}:${minute}:${second} ${offset}`;
}

/** An indented line for each instant, with how far off it is. */
export function listTimes(instants: readonly number[], timezone: string, now: number): string {
  if (instants.length === 0) return '  no more runs\n';
  const distance = (ms: number): string => (ms < 0 ? `${roughly(ms)} ago` : `in ${roughly(ms)}`);
  return instants.map((at) => `  ${onTheClock(at, timezone)}  ${paint(DIM, distance(at - now))}\n`).join('');
}

export function toIso(instant: number): string {
  return new Date(instant).toISOString();
}
