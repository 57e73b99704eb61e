// When a job is next due. The claim rules, `jobs()`, the health metrics and maintenance all ask here.

import { firstDueAfter, instantDueAt, type Timeline } from '../schedules/timeline.ts';
import type { JobPolicy } from './facts.ts';
import { isBusy, type JobRecord, type ScheduleRegistration } from './record.ts';

/** A job's schedule, as it stands in one record. */
export interface ActiveSchedule {
  readonly policy: JobPolicy;
  readonly timeline: Timeline;
  /** Only later instants are due. The others are before the schedule's start, fall in a pause, or were run early. */
  readonly dueAfter: number;
  readonly pausedUntil: number;
}

export function registrationOf(
  { schedules }: JobRecord,
  { fingerprint }: Pick<JobPolicy, 'fingerprint'>,
): ScheduleRegistration | undefined {
  for (const registration of schedules) if (registration.fingerprint === fingerprint) return registration;
  return undefined;
}

export function activeSchedule(
  policy: JobPolicy,
  timeline: Timeline,
  { since, taken = 0 }: Pick<ScheduleRegistration, 'since' | 'taken'>,
  pausedUntil: number,
  claimsAfter = 0,
): ActiveSchedule {
  return { policy, timeline, dueAfter: Math.max(since, taken, pausedUntil, claimsAfter), pausedUntil };
}

/** Whether the job has had its last scheduled run. */
export function isOver(record: Pick<JobRecord, 'ended' | 'count'>, { maxRuns }: JobPolicy): boolean {
  return record.ended === true || record.count >= maxRuns;
}

/** When the first instant that has not been dealt with is due, which may be in the past. `Infinity` if there is none. */
export function nextDue(
  record: Pick<JobRecord, 'ended' | 'count' | 'cursor' | 'replaced'>,
  { policy, timeline, dueAfter }: ActiveSchedule,
): number {
  if (isOver(record, policy) || dueAfter === Infinity) return Infinity;
  let due = firstDueAfter(timeline, Math.max(record.cursor, dueAfter));
  while (due !== Infinity && record.replaced?.includes(instantDueAt(timeline, due))) due = timeline.next(due);
  return due;
}

/** When the next runs are due, as far as that is certain, and up to `limit` of them. */
export function upcomingRuns(record: JobRecord, schedule: ActiveSchedule, limit: number): number[] {
  const { timeline, policy } = schedule;
  // A rest counts from the end of a run, so only one is known, and none while a run is open.
  const known = timeline.rest === undefined ? limit : isBusy(record) ? 0 : 1;
  const count = Math.min(known, policy.maxRuns - record.count);
  const instants: number[] = [];
  let at = nextDue(record, schedule);
  for (; at !== Infinity && instants.length < count; at = timeline.next(at)) instants.push(at);
  return instants;
}

/** When the job counts as overdue: at its second instant after `time`, so that a run has a whole period to take. */
export function successDeadline(
  record: JobRecord,
  schedule: ActiveSchedule,
  time: number,
): number | undefined {
  const first = nextDue({ ...record, cursor: time }, schedule);
  const second = first === Infinity ? first : schedule.timeline.next(first);
  return second === Infinity ? undefined : second;
}
