// A job's instants, from its definition or from data.

import { timelineOf } from '../schedules/bind.ts';
import { BIND } from '../schedules/built-in.ts';
import { scheduleFromJSON } from '../schedules/from-json.ts';
import type { Schedule } from '../schedules/schedule.ts';
import type { Timeline } from '../schedules/timeline.ts';

/** All that decides a job's instants, as JSON. It is stored in the job's record, so the usual is left out. */
export interface ScheduleSource {
  readonly type: string;
  readonly zone?: string | undefined;
  readonly startAt?: string | undefined;
  readonly stopAt?: string | undefined;
  readonly maxRuns?: number | undefined;
  /** When a saved job was saved, which its schedule counts from. */
  readonly savedAt?: number | undefined;
}

/** Every claim writes the record. */
const MAX_SOURCE_LENGTH = 4096;

/** Jobs that share a schedule mostly share the rest too. */
const latest = new WeakMap<Schedule, { readonly key: string; readonly source: ScheduleSource | undefined }>();

/** Undefined for a schedule of the user's own, and for a very long one. */
export function sourceOf(
  schedule: Schedule,
  context: Omit<ScheduleSource, 'type'>,
): ScheduleSource | undefined {
  if (!(BIND in schedule)) return undefined;
  const key = Object.values(context).join();
  const known = latest.get(schedule);
  if (known?.key === key) return known.source;
  const json = schedule.toJSON?.() as ScheduleSource;
  const text = JSON.stringify({
    ...json,
    ...context,
    zone: context.zone === 'UTC' ? undefined : context.zone,
  });
  const source = text.length > MAX_SOURCE_LENGTH ? undefined : (JSON.parse(text) as ScheduleSource);
  latest.set(schedule, { key, source });
  return source;
}

/** Undefined if this release cannot read it. */
export function timelineOfSource(source: ScheduleSource, job: string, since: number): Timeline | undefined {
  try {
    const { zone = 'UTC', startAt, stopAt, savedAt, maxRuns: _, ...json } = source;
    return bounded(
      timelineOf(scheduleFromJSON(json), { job, timezone: zone, since: savedAt ?? since }),
      startAt,
      stopAt,
    );
  } catch {
    return undefined;
  }
}

/** The bounds are not in the fingerprint: `startAt: new Date()` differs between replicas that mean the same. */
export function bounded(
  timeline: Timeline,
  startAt: string | undefined,
  stopAt: string | undefined,
): Timeline {
  if (!startAt && !stopAt) return timeline;
  const first = startAt ? Date.parse(startAt) : 0;
  const last = stopAt ? Date.parse(stopAt) : Infinity;
  const { fingerprint, rest, listed } = timeline;
  return {
    ...{ fingerprint, rest, listed },
    next(after) {
      const instant =
        rest === undefined
          ? timeline.next(Math.max(after, first - 1))
          : Math.max(timeline.next(after), first);
      return instant <= last ? instant : Infinity;
    },
  };
}
