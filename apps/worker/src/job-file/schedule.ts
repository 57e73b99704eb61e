// A schedule as a file writes it: the key is the name of the library's builder, which checks the values.
import {
  after,
  afterCompletion,
  anyOf,
  at,
  type CalendarOptions,
  cron,
  daily,
  type Exclusion,
  every,
  everyRandom,
  except,
  monthly,
  type Schedule,
  sun,
  weekly,
} from '@solocron/core';
import { checkTimezone, type ScheduleJSON, zoneIn } from '@solocron/core/internal';
import { z } from 'zod';
import { readDuration } from '../duration.ts';
import { alternatives } from '../suggest.ts';
import {
  choice,
  count,
  decimal,
  duration,
  either,
  expected,
  mapping,
  oneOrMore,
  type Path,
  Problem,
  text,
  within,
} from './fields.ts';

export type BuiltIn = Required<Schedule>;

/** The zone is known only once the whole file is read. `path` leads to the key, for errors further in. */
type Builder = (timezone: string, path: Path) => BuiltIn;

interface WrittenExclusion {
  readonly from?: string | undefined;
  readonly to?: string | undefined;
  readonly daysOf?: WrittenSchedule | undefined;
}

export type WrittenSchedule = { readonly [Key in Kind]?: Builder | undefined } & {
  readonly timezone?: string | undefined;
  readonly except?: ReadonlyArray<string | WrittenExclusion> | undefined;
};

/** Typed by the library's schedules, so that a new one does not compile until files can set it. */
type Kind = Exclude<ScheduleJSON['type'], 'except'>;
/** Whether it takes a zone. The others count real time, the same in every zone. */
const HAS_ZONE: Readonly<Record<Kind, boolean>> = {
  ...{ cron: true, every: false, daily: true, weekly: true, monthly: true, at: true, after: false },
  ...{ everyRandom: false, afterCompletion: false, sun: false, anyOf: true },
};
const KINDS = Object.keys(HAS_ZONE) as Kind[];
const ZONELESS: readonly Kind[] = KINDS.filter((kind) => !HAS_ZONE[kind]);
const ZONE_PREFIX: RegExp = /^\s*(CRON_)?TZ=/i;

export const timezoneField: z.ZodType<string> = text(
  'timezone',
  'a name such as Europe/Berlin',
  checkTimezone,
);

/** `timezone` gives way to a zone in the expression. */
export function cronIn(expression: string, timezone: string): BuiltIn {
  return cron(expression, ZONE_PREFIX.test(expression) ? {} : { timezone });
}

function kind<T>(
  description: string,
  field: z.ZodType<T>,
  build: (value: T, timezone: string, path: Path) => BuiltIn,
): z.ZodOptional<z.ZodType<Builder>> {
  const builder =
    (value: T): Builder =>
    (timezone, path) =>
      build(value, timezone, path);
  return field.transform(builder).optional().describe(description);
}

/** One word, a list, or `mon, wed` without the brackets. */
function words(key: string, what: string): z.ZodType<string[]> {
  const split = (value: string): string[] => value.split(',').map((word) => word.trim());
  return oneOrMore(key, what, text(key, what, split)).transform((lists) => lists.flat());
}

const time: z.ZodType<string[]> = words('time', 'a time of day such as 22:30');
const calendar = {
  time,
  every: count('every').optional().describe('Runs in one day, week or month out of this many.'),
  anchor: text('anchor', 'a date such as 2027-01-04', String)
    .optional()
    .describe('With every: a date in a day, week or month that has runs.'),
};

function calendarOptions({ every, anchor }: CalendarOptions, timezone: string): CalendarOptions {
  return { every, anchor, timezone };
}

export const scheduleSchema: z.ZodType<WrittenSchedule> = z
  .lazy(() => mapping('a schedule', 'a mapping such as { daily: "09:00" }', scheduleFields))
  .meta({ id: 'schedule' });

const exclusion: z.ZodType<string | WrittenExclusion> = either(
  'except',
  'a day such as 12-25, { from, to } or { daysOf }',
  text('except', 'a day such as 2027-03-26, 12-25 or sun', String),
  mapping('except', '{ from, to } or { daysOf }', {
    from: text('from', 'a day, a time of day, or a date and time', String).optional(),
    to: text('to', 'a day, a time of day, or a date and time', String).optional(),
    daysOf: scheduleSchema.optional().describe('Each whole day on which this schedule is due.'),
  }),
);

export const scheduleFields: {
  readonly [Key in keyof WrittenSchedule]-?: z.ZodOptional<z.ZodType<WrittenSchedule[Key]>>;
} = {
  cron: kind(
    'A cron expression, in quotes: "30 9 * * mon-fri".',
    text('cron', 'an expression such as "0 2 * * *"', String),
    cronIn,
  ),
  every: kind(
    'Even intervals, counted from the Unix epoch: 15m.',
    either(
      'every',
      'a duration such as 15m, or { interval, offset }',
      duration('every').transform((interval) => ({ interval, offset: undefined })),
      mapping('every', '{ interval: 1h, offset: 5m }', {
        interval: duration('interval'),
        offset: text('offset', 'a duration, or spread', (value) =>
          value.toLowerCase() === 'spread' ? 'spread' : readDuration(value, 'offset', -Infinity),
        )
          .optional()
          .describe("Shifts every run: a duration, or spread for one that is hashed from the job's name."),
      }),
    ),
    ({ interval, offset }) => every(interval, { offset }),
  ),
  daily: kind(
    'One or more times of day: 22:30.',
    either(
      'daily',
      'a time of day such as 22:30, a list, or { time, every }',
      words('daily', 'a time of day such as 22:30').transform((time) => ({ time })),
      mapping('daily', '{ time: 22:30, every: 2 }', calendar),
    ),
    ({ time, ...options }, zone) => daily(time, calendarOptions(options, zone)),
  ),
  weekly: kind(
    'Days of the week: { days: mon-fri, time: 09:00 }.',
    mapping('weekly', '{ days: mon-fri, time: 09:00 }', {
      days: words('days', 'a weekday such as mon or a range such as mon-fri'),
      ...calendar,
    }),
    ({ days, time, ...options }, zone) => weekly(days, time, calendarOptions(options, zone)),
  ),
  monthly: kind(
    'Days of the month, where -1 is the last: { days: [15, -1], time: 18:00 }.',
    mapping('monthly', '{ days: [15, -1], time: 18:00 }', {
      days: oneOrMore('days', 'a day from 1 to 31 or -1 for the last', decimal('days')),
      ...calendar,
    }),
    ({ days, time, ...options }, zone) => monthly(days, time, calendarOptions(options, zone)),
  ),
  at: kind(
    'Once, or at listed times: 2030-05-01 09:00.',
    oneOrMore('at', 'a date and time', text('at', 'a date and time such as 2030-05-01 09:00', String)),
    (times, timezone) => at(times, { timezone }),
  ),
  after: kind('Once, this long after the fleet first sees the job.', duration('after'), (delay) =>
    after(delay),
  ),
  everyRandom: kind(
    'Uneven intervals: { min: 5m, max: 15m }.',
    mapping('everyRandom', '{ min: 5m, max: 15m }', { min: duration('min'), max: duration('max') }),
    ({ min, max }) => everyRandom(min, max),
  ),
  afterCompletion: kind('This long after each run ends.', duration('afterCompletion'), (rest) =>
    afterCompletion(rest),
  ),
  sun: kind(
    'With the sun: { event: sunset, latitude: 51.5, longitude: -0.13, offset: -30m }.',
    mapping('sun', '{ event: sunset, latitude: 51.5, longitude: -0.13 }', {
      event: choice('event', ['sunrise', 'sunset', 'dawn', 'dusk']),
      latitude: decimal('latitude'),
      longitude: decimal('longitude'),
      offset: duration('offset', -Infinity).optional(),
    }),
    ({ event, ...options }) => sun(event, options),
  ),
  anyOf: kind(
    'Whenever any of these schedules is due.',
    z.array(scheduleSchema, { error: expected('anyOf', 'a list of schedules') }),
    (parts, zone, path) =>
      anyOf(...parts.map((part, index) => requireSchedule(part, zone, [...path, index]))),
  ),
  except: oneOrMore('except', 'a day such as 12-25, { from, to } or { daysOf }', exclusion)
    .optional()
    .describe('Days or hours without runs: 12-25, sun, { from: 22:00, to: 06:00 }.'),
  timezone: timezoneField.optional().describe("The zone of this schedule's days and times."),
};

function readExclusion(written: string | WrittenExclusion, zone: string, path: Path): Exclusion {
  if (typeof written === 'string') return written;
  const { from, to, daysOf } = written;
  if (from && to && !daysOf) return { from, to };
  if (daysOf && !from && !to) return { daysOf: requireSchedule(daysOf, zone, [...path, 'daysOf']) };
  throw new Problem(path, 'an exclusion needs both "from" and "to", or only "daysOf"');
}

/**
 * The schedule that the keys at `path` describe, if they name one. It carries its zone with it, because a
 * reload can change the file's zone and a scheduler's is fixed.
 */
export function readSchedule(written: WrittenSchedule, inherited: string, path: Path): BuiltIn | undefined {
  const [name, second] = KINDS.filter((key) => written[key]);
  const refuse = (key: string, problem: string): Problem => new Problem([...path, key], problem);
  if (second) throw refuse(second, `has both "${name}" and "${second}", keep one or list them under "anyOf"`);
  if (name === undefined) {
    if (written.except) throw refuse('except', 'has "except" but no schedule to take it from, add one');
    return undefined;
  }
  const here = [...path, name];
  const schedule = within(here, () => (written[name] as Builder)(written.timezone ?? inherited, here));
  const named = zoneIn(schedule.toJSON());
  if (written.timezone && named && named !== written.timezone)
    throw refuse('timezone', 'the expression names another zone, keep one');
  if (!written.except) return schedule;

  const zone = named ?? written.timezone ?? inherited;
  const exclusions = written.except.map((item, index) => {
    const place = [...path, 'except', index];
    const read = readExclusion(item, zone, place);
    // Alone first, so that an error points at its line.
    within(place, () => except(schedule, read, { timezone: zone }));
    return read;
  });
  return except(schedule, exclusions, named ? {} : { timezone: zone });
}

export function requireSchedule(written: WrittenSchedule, inherited: string, path: Path): BuiltIn {
  const schedule = readSchedule(written, inherited, path);
  if (!schedule) throw new Problem(path, `no schedule is named here, add ${alternatives(KINDS)}`);
  refuseIdleZone(written, path);
  return schedule;
}

/** `every: 1d` with a zone looks like local midnight, and is not. */
export function refuseIdleZone(written: WrittenSchedule, path: Path): void {
  const name = ZONELESS.find((key) => written[key]);
  if (!name || !written.timezone || written.except) return;
  const advice = name === 'every' ? 'use "daily" or "cron"' : 'remove "timezone"';
  throw new Problem([...path, 'timezone'], `"${name}" does not depend on a zone, ${advice}`);
}
