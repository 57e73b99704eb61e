import { show } from '../util/errors.ts';
import { type AfterJSON, after } from './after.ts';
import { type AfterCompletionJSON, afterCompletion } from './after-completion.ts';
import { type AnyOfJSON, anyOf } from './any-of.ts';
import { type AtJSON, at } from './at.ts';
import { type CalendarJSON, type CalendarOptions, daily, monthly, weekly } from './calendar.ts';
import { OWN } from './composite.ts';
import { type CronJSON, cron } from './cron.ts';
import { type EveryJSON, every } from './every.ts';
import { type EveryRandomJSON, everyRandom } from './every-random.ts';
import { type ExceptJSON, type Exclusion, except, isDaysOf } from './except.ts';
import { checkOptions, invalid } from './invalid.ts';
import type { Schedule } from './schedule.ts';
import { type SunJSON, sun } from './sun.ts';

/** A new type goes here. The compiler then asks for its keys and its case below, and for its key in the job file. */
export type ScheduleJSON =
  | AfterCompletionJSON
  | AfterJSON
  | AnyOfJSON
  | AtJSON
  | CalendarJSON
  | CronJSON
  | EveryJSON
  | EveryRandomJSON
  | ExceptJSON
  | SunJSON;

const CALENDAR_OPTIONS: readonly string[] = ['every', 'anchor', 'timezone'];
const KEYS: Readonly<Record<ScheduleJSON['type'], [required: string[], optional?: readonly string[]]>> = {
  cron: [['expression'], ['timezone']],
  every: [['interval'], ['offset']],
  everyRandom: [['min', 'max']],
  afterCompletion: [['rest']],
  daily: [['times'], CALENDAR_OPTIONS],
  weekly: [['days', 'times'], CALENDAR_OPTIONS],
  monthly: [['days', 'times'], CALENDAR_OPTIONS],
  at: [['times'], ['timezone']],
  after: [['delay']],
  sun: [['event', 'latitude', 'longitude'], ['offset']],
  anyOf: [['schedules']],
  except: [['schedule', 'exclusions'], ['timezone']],
};
/** Also stops data that contains itself, which YAML can express. */
const MOST_DEPTH = 32;

/** The inverse of a built-in schedule's `toJSON`. The keys are checked here, and the values by the builders. */
export function scheduleFromJSON(data: unknown): Required<Schedule> {
  return read(data, 1);
}

function read(data: unknown, depth: number): Required<Schedule> {
  if (depth > MOST_DEPTH)
    throw invalid(`the schedule is nested too deeply, use at most ${MOST_DEPTH} levels`);
  const json = checkKeys(data);
  switch (json.type) {
    case 'cron':
      return cron(json.expression, { timezone: json.timezone });
    case 'every':
      return every(json.interval, { offset: json.offset });
    case 'everyRandom':
      return everyRandom(json.min, json.max);
    case 'afterCompletion':
      return afterCompletion(json.rest);
    case 'daily':
      return daily(json.times, calendarOptionsOf(json));
    case 'weekly':
      return weekly(json.days as string[], json.times, calendarOptionsOf(json));
    case 'monthly':
      return monthly(json.days as number[], json.times, calendarOptionsOf(json));
    case 'at':
      return at(json.times, { timezone: json.timezone });
    case 'after':
      return after(json.delay);
    case 'sun': {
      const { type: _, event, ...options } = json;
      return sun(event, options);
    }
    case 'anyOf':
      return anyOf(...[json.schedules].flat().map((part) => read(part, depth + 1)));
    case 'except': {
      const exclusions = [json.exclusions]
        .flat()
        .map((item) => (isDaysOf(item) ? { daysOf: read(item.daysOf, depth + 1) } : (item as Exclusion)));
      return except(read(json.schedule, depth + 1), exclusions, { timezone: json.timezone });
    }
  }
}

function calendarOptionsOf({ every, anchor, timezone }: CalendarJSON): CalendarOptions {
  return { every, anchor, timezone };
}

function checkKeys(data: unknown): ScheduleJSON {
  const { type, ...values } = (typeof data === 'object' ? (data ?? {}) : {}) as Record<string, unknown>;
  if (type === OWN)
    throw invalid('a schedule with its own next method cannot be kept as data, use built-in ones');
  if (typeof type !== 'string' || !Object.hasOwn(KEYS, type)) {
    throw invalid(
      `${show(data)} is not a schedule, use an object whose type is one of ${Object.keys(KEYS).join(', ')}`,
    );
  }
  const [required, optional = []] = KEYS[type as ScheduleJSON['type']];
  checkOptions(type, values, [...required, ...optional]);
  const missing = required.find((key) => values[key] === undefined);
  if (missing) throw invalid(`${type}: ${show(missing)} is missing from ${show(data)}`);
  return data as ScheduleJSON;
}
