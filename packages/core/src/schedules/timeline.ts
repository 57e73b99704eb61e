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
}

/** The first time strictly later than `after`, or `Infinity`. */
export type NextTime = (after: number) => number;
