import { show } from '../util/errors.ts';
import { timelineOf } from './bind.ts';
import { fingerprintOf, sharedTimeline } from './built-in.ts';
import { Composite, checkPart, partInWords, partToJSON } from './composite.ts';
import { withinCalendar } from './dates.ts';
import { daysOf, type Left, nextOutside } from './excluding.ts';
import { building, checkOptions, invalid, oneOrMore } from './invalid.ts';
import { type Period, parsePeriod } from './periods.ts';
import type { Schedule } from './schedule.ts';
import type { Timeline, TimelineContext } from './timeline.ts';
import { checkTimezone, ownZone, type TimezoneOptions } from './timezone.ts';
import { listInWords, uncapitalised, withZone } from './words.ts';
import { zoneIdentity } from './zone-aliases.ts';

/**
 * A time without runs, for {@link except}:
 * - a day: `'2027-03-26'`, `'12-25'` of every year, or `'sun'`;
 * - a range of days, with both ends; or of times (`'22:00'`, `'2027-08-01 22:00'`, Dates), without `to`;
 * - the whole days on which another schedule is due.
 */
export type Exclusion =
  string | { readonly from: string | Date; readonly to: string | Date } | { readonly daysOf: Schedule };

export interface ExceptJSON extends TimezoneOptions {
  readonly type: 'except';
  readonly schedule: unknown;
  readonly exclusions: readonly unknown[];
}

/**
 * `schedule` without the runs that fall in `exclusions`. They are read in the `timezone` option, else in
 * the zone that `schedule` names, else in the scheduler's.
 *
 * @example
 * except(weekly('mon-fri', '09:00'), ['01-01', '12-25', { daysOf: cron('0 0 * nov thu#4') }]);
 * except(every('5m'), { from: '22:00', to: '06:00' }, { timezone: 'Europe/Berlin' });
 */
export function except(
  schedule: Schedule,
  exclusions: Exclusion | readonly Exclusion[],
  options: TimezoneOptions = {},
): Required<Schedule> {
  checkOptions('except', options, ['timezone']);
  return building('except', () => {
    checkPart(schedule);
    // An empty list is fine: a year's holidays may come from a table that has none yet.
    const list =
      Array.isArray(exclusions) && exclusions.length === 0 ? [] : oneOrMore(exclusions, 'exclusion');
    const periods = list.filter((item) => !isDaysOf(item)).map(parsePeriod);
    const holidays = list.filter(isDaysOf).map((item) => checkPart(item.daysOf));
    return new Except(schedule, periods, holidays, ownZone(options)).shared();
  });
}

export function isDaysOf(item: unknown): item is { readonly daysOf: Schedule } {
  return typeof item === 'object' && item !== null && Object.keys(item).join() === 'daysOf';
}

/** The zones that a schedule's JSON names. */
function zonesIn(json: unknown): string[] {
  const { timezone, schedule, schedules = [schedule] } = json as ExceptJSON & { schedules?: unknown[] };
  return timezone === undefined ? schedules.filter(Boolean).flatMap(zonesIn) : [timezone];
}

class Except extends Composite {
  readonly #schedule: Schedule;
  readonly #periods: readonly Period[];
  readonly #holidays: readonly Schedule[];
  readonly #zone: string | undefined;
  readonly #inheritedZone: string | undefined;
  readonly #lefts: readonly Left[];
  readonly #meaning: string;

  constructor(schedule: Schedule, periods: Period[], holidays: Schedule[], zone: string | undefined) {
    super([schedule, ...holidays]);
    const zones = zone === undefined ? zonesIn(partToJSON(schedule)) : [];
    if (new Set(zones.map(zoneIdentity)).size > 1) {
      throw invalid(
        `the schedule is in the zones ${show(zones)}, say with the timezone option whose days are meant`,
      );
    }
    this.#schedule = schedule;
    this.#periods = periods;
    this.#holidays = holidays;
    this.#zone = zone;
    this.#inheritedZone = zones[0];
    this.#lefts = periods.map(({ left }) => left);
    this.#meaning = fingerprintOf(
      [...new Set(periods.map(({ json }) => JSON.stringify(json)))].sort().join(),
    );
  }

  protected override bindParts(context: TimelineContext): Timeline[] {
    const timezone = this.#zone ?? context.timezone;
    // A holiday's midnight must be midnight where the days are counted.
    const ofDays = { ...context, timezone: this.#inheritedZone ?? timezone };
    return [
      timelineOf(this.#schedule, { ...context, timezone }),
      ...this.#holidays.map((holiday) => timelineOf(holiday, ofDays)),
    ];
  }

  protected combine(parts: readonly Timeline[], context: TimelineContext): Timeline {
    const [base, ...holidays] = parts as [Timeline, ...Timeline[]];
    const zone = checkTimezone(this.#zone ?? this.#inheritedZone ?? context.timezone);
    const lefts =
      holidays.length === 0 ? this.#lefts : [...this.#lefts, ...holidays.map((h) => daysOf(h, zone))];
    const others = holidays.map(({ fingerprint }) => fingerprint).sort();
    const timeline = sharedTimeline(
      fingerprintOf(`except ${base.fingerprint} ${this.#meaning} ${others} ${zoneIdentity(zone)}`),
      withinCalendar((after) => nextOutside(base, lefts, zone, after)),
    );
    // Whether anything is left can depend on the job and the scheduler's zone, so it is first known here.
    if (context.job !== '') building(`job ${show(context.job)}`, () => timeline.next(context.since));
    return timeline;
  }

  describe(): string {
    const exclusions = [
      ...this.#periods.map(({ words }) => words),
      ...this.#holidays.map((holiday) => `on days with a run "${uncapitalised(partInWords(holiday))}"`),
    ];
    const but = exclusions.length === 0 ? '' : `, except ${listInWords(exclusions, 5)}`;
    return withZone(`${partInWords(this.#schedule)}${but}`, this.#zone);
  }

  toJSON(): ExceptJSON {
    return {
      type: 'except',
      schedule: partToJSON(this.#schedule),
      exclusions: [
        ...this.#periods.map(({ json }) => (typeof json === 'string' ? json : { ...json })),
        ...this.#holidays.map((holiday) => ({ daysOf: partToJSON(holiday) })),
      ],
      ...(this.#zone !== undefined && { timezone: this.#zone }),
    };
  }
}
