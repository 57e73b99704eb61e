import { show } from '../util/errors.ts';
import { Cache } from './cache.ts';
import { invalid } from './invalid.ts';

const UTC_ALIAS: RegExp = /^(etc\/)?(utc|uct|gmt([+-]?0)?|greenwich|universal|zulu)$/i;
// Intl reads abbreviations in surprising ways (BST is Bangladesh), and offsets on some Node versions only.
const NOT_IANA: RegExp = /^[+-]|^(?!cet|eet|met|wet|est|mst|hst|prc|roc|rok)[a-z]{3}$/i;

const checked: Cache<string, string> = new Cache(1024);

/** The zone's name, tidied: `'UTC'` for all of its aliases. Throws unless it is an IANA zone. */
export function checkTimezone(zone: string): string {
  if (typeof zone !== 'string') throw invalid(unknownZone(zone));
  return checked.get(zone, tidy);
}

function tidy(zone: string): string {
  if (UTC_ALIAS.test(zone)) return 'UTC';
  const resolved = NOT_IANA.test(zone) ? undefined : resolve(zone);
  if (resolved === undefined) throw invalid(unknownZone(zone));
  // Other aliases stay as written, since what they resolve to depends on the Node version: see zoneIdentity.
  return resolved.toLowerCase() === zone.toLowerCase() ? resolved : zone;
}

function resolve(timeZone: string): string | undefined {
  try {
    return new Intl.DateTimeFormat('en-US', { timeZone }).resolvedOptions().timeZone;
  } catch {
    return undefined;
  }
}

function unknownZone(zone: unknown): string {
  const city = (name: string): string | undefined =>
    name.trim().toLowerCase().replaceAll(' ', '_').split('/').at(-1);
  const wanted = city(String(zone));
  const guess = Intl.supportedValuesOf('timeZone').find((name) => city(name) === wanted);
  const advice = guess ? `did you mean "${guess}"?` : 'use an IANA name such as "Europe/Berlin" or "UTC"';
  return `unknown time zone ${show(zone)}, ${advice}`;
}

/** For a schedule that may be written in a zone of its own. */
export interface TimezoneOptions {
  /** An IANA name such as `'Europe/Berlin'`. Default: the scheduler's zone, and outside a scheduler UTC. */
  readonly timezone?: string | undefined;
}

export function ownZone({ timezone }: TimezoneOptions): string | undefined {
  return timezone === undefined ? undefined : checkTimezone(timezone);
}

interface Zoned {
  readonly timezone?: string;
  readonly schedule?: Zoned;
}

/** The zone that a schedule's JSON names, or that of the schedule that it makes exceptions to. */
export function zoneIn(json: unknown): string | undefined {
  const { timezone, schedule } = (json ?? {}) as Zoned;
  return timezone ?? schedule?.timezone;
}
