import { parseDuration } from '../time/duration.ts';
import { show } from '../util/errors.ts';
import { BIND, BuiltInSchedule, fingerprintOf, sharedTimeline } from './built-in.ts';
import { Cache } from './cache.ts';
import { matcherOf, meaningOf } from './cron-matcher.ts';
import { parseCron } from './cron-syntax.ts';
import { cronInWords } from './cron-words.ts';
import { withinCalendar } from './dates.ts';
import { every } from './every.ts';
import { checkOptions, invalid, invalidIn } from './invalid.ts';
import type { Schedule } from './schedule.ts';
import type { NextTime, Timeline, TimelineContext } from './timeline.ts';
import { checkTimezone, type TimezoneOptions } from './timezone.ts';
import { atFixedTimes, inRealTime } from './wall-time.ts';
import { zoneIdentity } from './zone-aliases.ts';

/** The options of {@link cron}. */
export interface CronJSON {
  readonly type: 'cron';
  readonly expression: string;
  readonly timezone?: string;
}

const ZONE_PREFIX: RegExp = /^(?:CRON_)?TZ=(\S*)\s*/i;
const EVERY_PREFIX: RegExp = /^@every\b\s*/i;

const schedules: Cache<string, Required<Schedule>> = new Cache(16_384);

/**
 * A schedule from a cron expression of 5 fields, 6 (second first) or 7 (year last), or from a nickname
 * such as `@daily`. Throws `INVALID_SCHEDULE` when the expression is malformed or can never fire.
 *
 * @example
 * cron('0 2 * * *', { timezone: 'Europe/Berlin' });
 * cron('30 9 * * mon-fri');
 * cron('0 18 L * *'); // on the last day of the month
 */
export function cron(expression: string, options: TimezoneOptions = {}): Required<Schedule> {
  checkOptions('cron', options, ['timezone']);
  try {
    if (typeof expression !== 'string') throw invalid('the expression must be text such as "0 2 * * *"');
    const zone = options.timezone === undefined ? undefined : checkTimezone(options.timezone);
    return schedules.get(`${zone ?? ''} ${expression}`, () => build(expression.trim(), zone));
  } catch (error) {
    throw invalidIn(`cron ${show(expression)}`, error);
  }
}

function build(text: string, optionZone: string | undefined): Required<Schedule> {
  const prefix = ZONE_PREFIX.exec(text)?.[1];
  const zone = prefix === undefined ? optionZone : checkTimezone(prefix);
  if (optionZone !== undefined && zoneIdentity(optionZone) !== zoneIdentity(zone ?? optionZone)) {
    throw invalid(`the timezone option ${show(optionZone)} contradicts the prefix, use one of them`);
  }
  const expression = text.replace(ZONE_PREFIX, '');
  if (!EVERY_PREFIX.test(expression)) return new CronSchedule(expression, zone);
  return every(parseDuration(expression.replace(EVERY_PREFIX, ''), 'interval'));
}

class CronSchedule extends BuiltInSchedule {
  readonly #expression: string;
  readonly #zone: string | undefined;
  readonly #meaning: string;
  readonly #fixedTimes: boolean;
  readonly #nextWall: NextTime;
  readonly #timelines: Cache<string, Timeline> = new Cache(16);
  #words: string | undefined;

  constructor(expression: string, zone: string | undefined) {
    super();
    const pattern = parseCron(expression);
    this.#expression = expression;
    this.#zone = zone;
    this.#meaning = fingerprintOf(meaningOf(pattern));
    this.#fixedTimes = pattern.isFixedTime;
    this.#nextWall = matcherOf(pattern);
    // Asked from 1970, not from now: a service must still start once its expression's last year has passed.
    if (this.#nextWall(-1) === Infinity) {
      throw invalid('no such date exists, so it would never fire; for the last day of a month use L');
    }
  }

  [BIND]({ timezone }: TimelineContext): Timeline {
    return this.#timelines.get(this.#zone ?? timezone, (name) => {
      const zone = checkTimezone(name);
      // The two rules differ only where clocks change.
      const fixed = this.#fixedTimes && zone !== 'UTC';
      const next = (fixed ? atFixedTimes : inRealTime)(this.#nextWall, zone);
      const fingerprint = fingerprintOf(`cron ${this.#meaning} ${zoneIdentity(zone)} ${fixed}`);
      return sharedTimeline(fingerprint, withinCalendar(next));
    });
  }

  describe(): string {
    this.#words ??= cronInWords(this.#expression);
    return this.#zone === undefined ? this.#words : `${this.#words} (${this.#zone})`;
  }

  toJSON(): CronJSON {
    const json = { type: 'cron', expression: this.#expression } as const;
    return this.#zone === undefined ? json : { ...json, timezone: this.#zone };
  }
}
