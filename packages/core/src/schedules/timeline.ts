/** What a schedule may depend on besides itself. Every replica has the same values. */
export interface TimelineContext {
  readonly job: string;
  /** The scheduler's zone, for a schedule that names none. */
  readonly timezone: string;
  /** When the fleet first saw the job with this schedule. */
  readonly since: number;
}

/** A schedule as the scheduler uses it: bound to a job, and in Unix milliseconds. */
export interface Timeline {
  /** Short, letters and digits only. Equal for equal schedules in equal zones, whatever `since` is. */
  readonly fingerprint: string;
  /** Strictly later than `after`; `Infinity` when there are no more. */
  next(after: number): number;
  /** Set when `next` is to be asked from the end of the last run. It answers at least this much later. */
  readonly rest?: number | undefined;
  /** Its instants are a list of given times, as those of `at` are. */
  readonly listed?: true | undefined;
  /** Set when `next` gives the times at which runs are due, which jitter puts after their instants. */
  readonly jitter?: Jitter | undefined;
}

export interface Jitter {
  /** The instants themselves. */
  readonly plain: Timeline;
  dueAt(instant: number): number;
  /** The instant that is due at `due`. */
  instantAt(due: number): number;
}

/** The first time strictly later than `after`, or `Infinity`. */
export type NextTime = (after: number) => number;

/** The timeline without its jitter. */
export function plainOf(timeline: Timeline): Timeline {
  return timeline.jitter?.plain ?? timeline;
}

/** When the first instant after `time` is due. */
export function firstDueAfter(timeline: Timeline, time: number): number {
  const { jitter } = timeline;
  return jitter ? jitter.dueAt(jitter.plain.next(time)) : timeline.next(time);
}

/** The instant that is due at `due`. */
export function instantDueAt({ jitter }: Timeline, due: number): number {
  return jitter ? jitter.instantAt(due) : due;
}
