import { getTimes } from 'suncalc';
import { type Duration, formatDuration, parseDuration } from '../time/duration.ts';
import { show } from '../util/errors.ts';
import { BIND, BuiltInSchedule, fingerprintOf, interned, sharedTimeline } from './built-in.ts';
import { DAY_MS, END_MS, withinCalendar } from './dates.ts';
import { checkOptions, invalid } from './invalid.ts';
import type { Schedule } from './schedule.ts';
import type { Timeline } from './timeline.ts';
import { durationInWords } from './words.ts';

/** The options of {@link sun}. */
export interface SunOptions {
  /** Degrees; south is negative. */
  readonly latitude: number;
  /** Degrees; west is negative. */
  readonly longitude: number;
  /** Shifts every run; negative is earlier. */
  readonly offset?: Duration | undefined;
}

export type SunEvent = 'sunrise' | 'sunset' | 'dawn' | 'dusk';

export interface SunJSON extends SunOptions {
  readonly type: 'sun';
  readonly event: SunEvent;
}

const HOUR_MS = 3_600_000;
/** The middle of the half day in which each event falls, from solar noon. */
const HALVES: Readonly<Record<SunEvent, number>> = {
  sunrise: -6 * HOUR_MS,
  sunset: 6 * HOUR_MS,
  dawn: -6 * HOUR_MS,
  dusk: 6 * HOUR_MS,
};
/** Nearer a pole the sun hardly moves in a day, and whole years can pass with no crossing found. */
const MOST_LATITUDE = 89;

/**
 * A run at sunrise or sunset, or at civil dawn or dusk. Days without the event are passed over.
 *
 * @example
 * sun('sunset', { latitude: 51.5074, longitude: -0.1278, offset: '-30m' });
 */
export function sun(event: SunEvent, options: SunOptions): Required<Schedule> {
  if (typeof event !== 'string' || !Object.hasOwn(HALVES, event)) {
    throw invalid(`sun: unknown event ${show(event)}, use "sunrise", "sunset", "dawn" or "dusk"`);
  }
  checkOptions('sun', options, ['latitude', 'longitude', 'offset']);
  const { latitude, longitude, offset = 0 } = options;
  checkDegrees('latitude', latitude, MOST_LATITUDE);
  checkDegrees('longitude', longitude, 180);
  return interned(new Sun(event, latitude, longitude, parseDuration(offset, 'sun: offset', -Infinity)));
}

function checkDegrees(name: string, value: unknown, most: number): void {
  if (typeof value === 'number' && Math.abs(value) <= most) return;
  throw invalid(`sun: ${name} ${show(value)} is not valid, use a number of degrees from -${most} to ${most}`);
}

class Sun extends BuiltInSchedule {
  readonly #event: SunEvent;
  readonly #latitude: number;
  readonly #longitude: number;
  readonly #offset: number;
  readonly #timeline: Timeline;

  constructor(event: SunEvent, latitude: number, longitude: number, offset: number) {
    super();
    this.#event = event;
    this.#latitude = latitude;
    this.#longitude = longitude;
    this.#offset = offset;
    this.#timeline = sharedTimeline(
      fingerprintOf(`sun ${event} ${latitude} ${longitude} ${offset}`),
      withinCalendar((after) => this.#nextEvent(after - offset) + offset),
    );
  }

  [BIND](): Timeline {
    return this.#timeline;
  }

  #nextEvent(after: number): number {
    const firstNoon = DAY_MS * (0.5 - this.#longitude / 360);
    for (let day = Math.floor((after - firstNoon) / DAY_MS); day * DAY_MS < END_MS; day++) {
      const noon = firstNoon + day * DAY_MS;
      const found = getTimes(new Date(noon), this.#latitude, this.#longitude)[this.#event]?.getTime();
      // Where the sun only grazes the horizon, suncalc's answer can land on another day, out of order.
      if (found === undefined || Math.abs(found - noon - HALVES[this.#event]) > 7 * HOUR_MS) continue;
      // Whole seconds, so that the last bits of a sine cannot make two replicas disagree.
      const instant = Math.floor(found / 1000) * 1000;
      if (instant > after) return instant;
    }
    return Infinity;
  }

  describe(): string {
    const side = this.#offset < 0 ? 'before' : 'after';
    const when = this.#offset === 0 ? 'At' : `${durationInWords(Math.abs(this.#offset))} ${side}`;
    const north = `${Math.abs(this.#latitude)}°${this.#latitude < 0 ? 'S' : 'N'}`;
    const east = `${Math.abs(this.#longitude)}°${this.#longitude < 0 ? 'W' : 'E'}`;
    return `${when} ${this.#event} (${north}, ${east})`;
  }

  toJSON(): SunJSON {
    const json = {
      type: 'sun',
      event: this.#event,
      latitude: this.#latitude,
      longitude: this.#longitude,
    } as const;
    return this.#offset === 0 ? json : { ...json, offset: formatDuration(this.#offset) };
  }
}
