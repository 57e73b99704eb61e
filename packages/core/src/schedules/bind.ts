import { show } from '../util/errors.ts';
import { BIND, type BuiltInSchedule, fingerprintOf, isValidDate } from './built-in.ts';
import { invalid, invalidIn } from './invalid.ts';
import type { Schedule } from './schedule.ts';
import type { Timeline, TimelineContext } from './timeline.ts';

/** Throws `INVALID_SCHEDULE`, naming the job. So does the timeline of a user's schedule that misbehaves. */
export function timelineOf(schedule: Schedule, context: TimelineContext): Timeline {
  if (typeof schedule?.next !== 'function') {
    throw invalid(
      `job ${show(context.job)}: ${show(schedule)} is not a schedule, ` +
        'use cron("0 2 * * *"), every("5m") or an object with a next method',
    );
  }
  return (
    (schedule as Partial<BuiltInSchedule>)[BIND]?.(context) ?? new GuardedTimeline(schedule, context.job)
  );
}

/** A user's own schedule. An answer that is not later would spin the scheduler, so each one is checked. */
class GuardedTimeline implements Timeline {
  readonly fingerprint: string;
  readonly #schedule: Schedule;
  readonly #job: string;

  constructor(schedule: Schedule, job: string) {
    this.#schedule = schedule;
    this.#job = job;
    try {
      this.fingerprint = fingerprintOf(`own ${JSON.stringify(schedule.toJSON?.() ?? null)}`);
    } catch (error) {
      throw invalidIn(`job ${show(job)}: the schedule's toJSON() failed`, error);
    }
  }

  next(after: number): number {
    let answer: unknown;
    try {
      answer = this.#schedule.next(new Date(after));
    } catch (error) {
      throw invalidIn(`${this.#call(after)} threw`, error);
    }
    if (answer === null) return Infinity;
    if (isValidDate(answer) && answer.getTime() > after) return answer.getTime();
    throw invalid(`${this.#call(after)} returned ${show(answer)}, return a later Date or null`);
  }

  #call(after: number): string {
    return `job ${show(this.#job)}: the schedule's next(${show(new Date(after))})`;
  }
}
