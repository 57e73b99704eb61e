import { type Duration, formatDuration, parseDuration } from '../time/duration.ts';
import { hash } from '../util/hash.ts';
import { BIND, BuiltInSchedule, fingerprintOf } from './built-in.ts';
import { Cache } from './cache.ts';
import { modulo } from './dates.ts';
import { checkOptions } from './invalid.ts';
import type { Schedule } from './schedule.ts';
import type { Timeline, TimelineContext } from './timeline.ts';
import { durationInWords } from './words.ts';

/** The options of {@link every}. */
export interface EveryOptions {
  /** Shifts every run by this much. `'spread'` gives each job a stable shift, hashed from its name. */
  readonly offset?: Duration | 'spread' | undefined;
}

export interface EveryJSON {
  readonly type: 'every';
  readonly interval: string;
  readonly offset?: string;
}

const schedules: Cache<string, Every> = new Cache(4096);

/**
 * A run at each multiple of `interval`, counted from the Unix epoch, so that all replicas agree whenever
 * they started. Time zones play no part: for a time of day, use `daily` or `cron`.
 *
 * @example
 * every('90s');
 * every('1h', { offset: '15m' }); // at a quarter past
 * every('1h', { offset: 'spread' }); // each job at a moment of its own
 */
export function every(interval: Duration, options: EveryOptions = {}): Required<Schedule> {
  checkOptions('every', options, ['offset']);
  const { offset = 0 } = options;
  const ms = parseDuration(interval, 'every: interval');
  const shift = offset === 'spread' ? offset : modulo(parseDuration(offset, 'every: offset', -Infinity), ms);
  return schedules.get(`${ms} ${shift}`, () => new Every(ms, shift));
}

class Every extends BuiltInSchedule {
  readonly #interval: number;
  readonly #offset: number | 'spread';
  readonly #timeline: Timeline;

  constructor(interval: number, offset: number | 'spread') {
    super();
    this.#interval = interval;
    this.#offset = offset;
    const fingerprint = fingerprintOf(`every ${interval} ${offset}`);
    this.#timeline = new Grid(fingerprint, interval, offset === 'spread' ? 0 : offset);
  }

  [BIND]({ job }: TimelineContext): Timeline {
    if (this.#offset !== 'spread' || job === '') return this.#timeline;
    const offset = Math.floor((hash(job) / 2 ** 32) * this.#interval);
    return new Grid(this.#timeline.fingerprint, this.#interval, offset);
  }

  describe(): string {
    const rhythm = `Every ${durationInWords(this.#interval).replace(/^1 (?=\w+$)/, '')}`;
    if (this.#offset === 'spread') return `${rhythm}, spread by job name`;
    return this.#offset === 0 ? rhythm : `${rhythm}, offset by ${durationInWords(this.#offset)}`;
  }

  toJSON(): EveryJSON {
    const json = { type: 'every', interval: formatDuration(this.#interval) } as const;
    if (this.#offset === 0) return json;
    return { ...json, offset: this.#offset === 'spread' ? 'spread' : formatDuration(this.#offset) };
  }
}

class Grid implements Timeline {
  readonly fingerprint: string;
  readonly #interval: number;
  readonly #offset: number;

  constructor(fingerprint: string, interval: number, offset: number) {
    this.fingerprint = fingerprint;
    this.#interval = interval;
    this.#offset = offset;
  }

  next(after: number): number {
    return (Math.floor((after - this.#offset) / this.#interval) + 1) * this.#interval + this.#offset;
  }
}
