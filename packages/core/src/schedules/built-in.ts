import { types } from 'node:util';
import { show } from '../util/errors.ts';
import { hash } from '../util/hash.ts';
import { MAX_TIME } from '../util/shapes.ts';
import { Cache } from './cache.ts';
import { invalid } from './invalid.ts';
import type { Schedule } from './schedule.ts';
import type { NextTime, Timeline, TimelineContext } from './timeline.ts';

/** Registered, so that a schedule made by another copy of this package still gets the scheduler's zone. */
export const BIND: unique symbol = Symbol.for('solocron.schedule.bind');

const UNBOUND: TimelineContext = { job: '', timezone: 'UTC', since: 0 };

const schedules: Cache<string, BuiltInSchedule> = new Cache(4096);

/** A builder extends this, and is listed in from-json.ts and index.ts. Instances are immutable and shared. */
export abstract class BuiltInSchedule implements Schedule {
  abstract describe(): string;
  abstract toJSON(): { readonly type: string };
  /** Called once per job: return the same object wherever the instants are the same. */
  abstract [BIND](context: TimelineContext): Timeline;

  next(after: Date): Date | null {
    if (!isValidDate(after)) throw invalid(`next(${show(after)}) needs a valid Date`);
    const instant = this[BIND](UNBOUND).next(after.getTime());
    return instant > MAX_TIME ? null : new Date(instant);
  }
}

export function isValidDate(value: unknown): value is Date {
  return types.isDate(value) && !Number.isNaN(value.getTime());
}

/** `meaning` is the schedule without its spelling. Fingerprints are stored: never reword a meaning. */
export function fingerprintOf(meaning: string): string {
  return hash(meaning).toString(36);
}

/** One object for all equal schedules, so that jobs which each build their own still share timelines. */
export function interned(schedule: BuiltInSchedule): BuiltInSchedule {
  return schedules.get(JSON.stringify(schedule), () => schedule);
}

/** Jobs that share a schedule ask the same questions one after another, so the last answers are kept. */
export function sharedTimeline(fingerprint: string, next: NextTime): Timeline {
  return new SharedTimeline(fingerprint, next);
}

class SharedTimeline implements Timeline {
  readonly fingerprint: string;
  readonly #next: NextTime;
  /** Four pairs of a question and its answer: a job with jitter asks about three instants for each run. */
  readonly #known: number[] = [0, 0, 0, 0, 0, 0, 0, 0];
  #oldest = 0;

  constructor(fingerprint: string, next: NextTime) {
    this.fingerprint = fingerprint;
    this.#next = next;
  }

  next(after: number): number {
    const known = this.#known;
    for (let i = 0; i < known.length; i += 2) {
      const answer = known[i + 1] as number;
      if (after >= (known[i] as number) && after < answer) return answer;
    }
    const answer = this.#next(Math.floor(after));
    known[this.#oldest] = after;
    known[this.#oldest + 1] = answer;
    this.#oldest = (this.#oldest + 2) % known.length;
    return answer;
  }
}
