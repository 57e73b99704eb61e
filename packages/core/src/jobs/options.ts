import { types } from 'node:util';
import { OptionReader } from '../model/option-reader.ts';
import { readDate } from '../schedules/dates.ts';
import { SolocronError, show } from '../util/errors.ts';
import type { JobInput, JobOptions } from './definition.ts';
import { retryOf } from './retry.ts';

const MAX_NAME_LENGTH = 200;
const MAX_DESCRIPTION_LENGTH = 2000;
const MAX_LIST_LENGTH = 50;
const HOUR_MS = 3_600_000;
/** As for a locker. It also catches most numbers that were meant as seconds. */
const SHORTEST_LEASE_MS = 200;
/** Later times have no ISO text that reads back. */
const YEAR_10000_MS = 253_402_300_800_000;
/** Half of a surrogate pair would not come back from a backend as it went in. */
const UNFIT: RegExp = /[\p{Cc}\p{Cs}]/u;
const ISO_INSTANT: RegExp = /^\d{4}-\d\d-\d\dT\d\d:\d\d(:\d\d(\.\d+)?)?(Z|[+-]\d\d:\d\d)$/;
const NAME_RULE: string = `text of 1 to ${MAX_NAME_LENGTH} characters without control characters`;

function isName(name: unknown): name is string {
  return (
    typeof name === 'string' && name.trim() !== '' && name.length <= MAX_NAME_LENGTH && !UNFIT.test(name)
  );
}

export function checkName(name: unknown, what: string): string {
  if (isName(name)) return name;
  throw new SolocronError('INVALID_JOB', `${what} is ${show(name)}, use ${NAME_RULE}`);
}

/** A Date, or ISO text that names its offset, in Unix milliseconds. */
export function readInstant<T extends object>(
  read: OptionReader<T>,
  key: keyof T & string,
): number | undefined {
  // Date reads 30 February as 2 March.
  const isText = (value: unknown): value is string =>
    typeof value === 'string' && ISO_INSTANT.test(value) && readDate(value.slice(0, 10)) !== undefined;
  const isInstant = (value: unknown): boolean =>
    (types.isDate(value) || isText(value)) && new Date(value).getTime() < YEAR_10000_MS;
  const value = read.check(key, isInstant, 'a Date, or text such as "2027-03-01T09:00:00+01:00"');
  return value === undefined ? undefined : new Date(value as Date | string).getTime();
}

type Read = OptionReader<JobOptions>;

/**
 * How each option is checked, and the one form in which it is kept: JSON that reads back as the same option.
 * An option of `JobOptions` needs a line here. `defaults`, `save` and `jobs()` then have it too.
 */
const READERS = {
  overlap: (read) => read.choice('overlap', ['skip', 'queue', 'replace', 'allow']),
  catchUp: (read) => read.choice('catchUp', ['latest', 'all', 'none']),
  catchUpWindow: (read) => read.duration('catchUpWindow', 1000) ?? HOUR_MS,
  onCrash: (read) => read.choice('onCrash', ['record', 'rerun']),
  lease: (read) => read.duration('lease', SHORTEST_LEASE_MS),
  timeout: (read) => read.duration('timeout'),
  slowAfter: (read) => read.duration('slowAfter'),
  retry: retryOf,
  pauseAfterFailures: (read) => read.count('pauseAfterFailures'),
  maxRuns: (read) => read.count('maxRuns'),
  startAt: (read) => isoOf(readInstant(read, 'startAt')),
  stopAt: stopAtOf,
  jitter: (read) => read.duration('jitter', 0),
  runOnStart: (read) => read.flag('runOnStart') || undefined,
  paused: (read) => read.flag('paused') || undefined,
  group: groupOf,
  tags: (read) =>
    read
      .check('tags', (tags) => isList(tags) && tags.every(isName), `a list of up to 50, each ${NAME_RULE}`)
      ?.slice(),
  description: (read) =>
    read.check('description', isDescription, `text of up to ${MAX_DESCRIPTION_LENGTH} characters`),
  inputs: inputsOf,
} satisfies { readonly [Key in keyof JobOptions]-?: (read: Read) => JobOptions[Key] };

type Checked = { readonly [Key in keyof typeof READERS]: ReturnType<(typeof READERS)[Key]> };
/** These have a default. */
type Always = 'overlap' | 'catchUp' | 'catchUpWindow' | 'onCrash';

/** `JobOptions` after checking, with durations in milliseconds. */
export type CheckedOptions = Pick<Checked, Always> & Partial<Checked>;

export const OPTION_KEYS = Object.keys(READERS) as ReadonlyArray<keyof JobOptions>;

export function checkOptions(read: Read): CheckedOptions {
  return Object.fromEntries(OPTION_KEYS.map((key) => [key, READERS[key](read)])) as CheckedOptions;
}

export const BUILT_IN_DEFAULTS: CheckedOptions = checkOptions(new OptionReader({}, OPTION_KEYS, 'defaults'));

function isoOf(time: number | undefined): string | undefined {
  return time === undefined ? undefined : new Date(time).toISOString();
}

function stopAtOf(read: Read): string | undefined {
  const [startAt, stopAt] = [readInstant(read, 'startAt'), readInstant(read, 'stopAt')];
  if (startAt !== undefined && stopAt !== undefined && stopAt < startAt) {
    throw read.refuse(`stopAt ${isoOf(stopAt)} is before startAt ${isoOf(startAt)}, use a later time`);
  }
  return isoOf(stopAt);
}

function isDescription(value: unknown): boolean {
  return typeof value === 'string' && value.length <= MAX_DESCRIPTION_LENGTH;
}

function isList(value: unknown): value is unknown[] {
  return Array.isArray(value) && value.length <= MAX_LIST_LENGTH;
}

function groupOf(read: Read): { readonly name: string; readonly limit: number } | undefined {
  const isGroup = (value: unknown): boolean => isName(value) || (typeof value === 'object' && value !== null);
  const group = read.check('group', isGroup, 'a name, or { name, limit }');
  if (typeof group !== 'object') return group === undefined ? undefined : { name: group, limit: 1 };
  const inner = read.nested('group', group, ['name', 'limit']);
  if (!isName(group.name)) throw inner.refuse(`name is ${show(group.name)}, use ${NAME_RULE}`);
  return { name: group.name, limit: inner.count('limit') ?? 1 };
}

function inputsOf(read: Read): readonly JobInput[] | undefined {
  const names = new Set<string>();
  return read
    .check('inputs', isList, 'a list of up to 50 such as { name: "day", required: true }')
    ?.map((input) => {
      const inner = read.nested('inputs', input, ['name', 'required', 'default', 'description']);
      const { name } = input;
      if (!isName(name) || names.has(name))
        throw inner.refuse(`name is ${show(name)}, use ${NAME_RULE}, once`);
      names.add(name);
      const isPlain = (value: unknown): boolean =>
        ['string', 'boolean'].includes(typeof value) || Number.isFinite(value);
      return {
        name,
        required: inner.flag('required') || undefined,
        default: inner.check('default', isPlain, 'text, a number, true or false'),
        description: inner.check('description', (value) => typeof value === 'string', 'text'),
      };
    });
}
