// A run is its plain instant: that gives its id and its `scheduledAt`, whatever the job's jitter. The rules go by the
// time at which it is due, and so does the cursor. Jitter is shorter than the gap to the next instant, so a cursor at
// one run's due time is before the next instant. That is why replicas with different jitter can share a record.
import { firstDueAfter, instantDueAt, plainOf, type Timeline } from '../schedules/timeline.ts';
import { rangeOf } from './instant-range.ts';
import type { RunData, WaitingRange, WaitingRun } from './record.ts';

/** The run that is due at `due`. */
export function runDueAt(timeline: Timeline, due: number): RunData {
  const at = instantDueAt(timeline, due);
  return at === due ? { at, attempt: 1 } : { at, jitter: due - at, attempt: 1 };
}

/** The runs that are due from `first`, which must be such a time, up to `until`. */
export function runsDueFrom(
  timeline: Timeline,
  first: number,
  until: number,
): WaitingRun & { range: WaitingRange } {
  const { through, count } = rangeOf(timeline, first, until);
  return { at: first, attempt: 1, range: waitingRange(timeline, first, through, count) };
}

export function waitingRange(
  timeline: Timeline,
  first: number,
  through: number,
  count: number,
): WaitingRange {
  const { fingerprint, jitter } = timeline;
  if (!jitter) return { through, count, fingerprint };
  const plain = [jitter.plain.fingerprint, jitter.instantAt(first), jitter.instantAt(through)] as const;
  return { through, count, fingerprint, plain };
}

/** The runs whose instants are after `after` and up to `through`, if there are any. */
export function runsBetween(timeline: Timeline, after: number, through: number): WaitingRun | undefined {
  if (after >= through || timeline.rest !== undefined) return undefined;
  const plain = plainOf(timeline);
  const first = plain.next(after);
  return first <= through ? runsDueFrom(plain, first, through) : undefined;
}

/** A waiting range under this timeline's jitter. Undefined if it is of another schedule. */
export function withOwnJitter(
  timeline: Timeline,
  run: WaitingRun,
  range: WaitingRange,
): WaitingRun | undefined {
  if (range.fingerprint === timeline.fingerprint) return run;
  const plain = plainOf(timeline);
  const [fingerprint, earliest, last] = range.plain ?? [range.fingerprint, run.at, range.through];
  if (fingerprint !== plain.fingerprint) return undefined;
  // 0.1.0 moves `at` and leaves `plain` as it was.
  const first = rangeOf(plain, earliest, run.at).through;
  const [at, through] = [firstDueAfter(timeline, first - 1), firstDueAfter(timeline, last - 1)];
  return { ...run, at, range: waitingRange(timeline, at, through, range.count) };
}
