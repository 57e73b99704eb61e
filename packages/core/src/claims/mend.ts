// When the locker has forgotten something, a run that looks unclaimed may have started. Such runs are in doubt:
// they are reported as missed and never started, since once too few is better than once too many.
import type { Timeline } from '../schedules/timeline.ts';
import type { Draft } from './draft.ts';
import { isRun, isScheduled, type JobRecord, type Note, type Plan } from './record.ts';
import { stretchOf } from './stretch.ts';

/** What a replica last knew for certain of a job. It stands in for the record when the locker loses that. */
export interface Memory {
  readonly era: number;
  readonly cursor: number;
  readonly count: number;
  readonly since: number;
  /** The first instant in the line or in the queue: behind the cursor, yet neither started nor reported. */
  readonly waiting: number | undefined;
}

/** Jobs that were added together and are due together are remembered alike, and share one. */
let last: Memory | undefined;

export function memoryOf({ era, cursor, count, waiting, held }: JobRecord, since: number): Memory {
  let first: number | undefined;
  // Not the first in line: runs that were handed back go to the front in any order.
  for (const run of waiting) if (isScheduled(run)) first = Math.min(run.at, first ?? Infinity);
  for (const run of held)
    if (run.queued && isRun(run) && isScheduled(run)) first = Math.min(run.at, first ?? Infinity);
  const alike = last?.era === era && last.cursor === cursor && last.count === count && last.since === since;
  if (!alike || last?.waiting !== first) last = { era, cursor, count, since, waiting: first };
  return last as Memory;
}

const IN_DOUBT: Note = { status: 'missed', reason: 'data-lost' };

/** Moves the cursor past all that is in doubt. Instants up to `floor` were never due. */
export function mend(
  draft: Draft,
  memory: Memory | undefined,
  timeline: Timeline,
  floor: number,
  plan: Plan,
): void {
  const { record, now } = draft;
  const { era } = draft.standing;
  const remembered = memory?.cursor ?? 0;
  const dealtWith = Math.min(remembered, (memory?.waiting ?? Infinity) - 1);

  function report(after: number, through: number): void {
    const first = timeline.next(after);
    if (first <= through && timeline.rest === undefined && !record.ended) {
      draft.decline({ at: first, attempt: 1, range: stretchOf(timeline, first, through) }, IN_DOUBT);
    }
  }

  function doubt(after: number, through: number): void {
    // What waited in the line was due, even if the job has been paused since.
    report(Math.max(after, dealtWith), Math.min(remembered, floor));
    report(Math.max(after, floor), through);
    record.count = Math.max(record.count, memory?.count ?? 0);
    draft.moveCursor(through);
    draft.changed = true;
  }

  if (record.era !== era) {
    // The locker went back to an older state, of which this record is a part.
    for (const run of record.waiting.splice(0)) draft.decline(run, IN_DOUBT);
    doubt(Math.max(record.cursor, dealtWith), era);
    record.era = era;
    record.mended = era;
  } else if (memory && memory.era !== era && record.mended !== era) {
    // It was wiped, and this is the first replica here that remembers how far the job had come.
    // One that does not may have come before it, and started the schedule afresh.
    doubt(dealtWith, Math.max(era, plan.since));
    record.mended = era;
  } else if (memory && draft.isNew) {
    // This record alone is gone.
    doubt(dealtWith, now);
  } else if (remembered > record.cursor) {
    // A failover undid a write, and the locker has not noticed.
    doubt(record.cursor, remembered);
  } else if (memory && memory.era !== era && memory.count > record.count) {
    // The replica that mended the record had not seen the last runs.
    record.count = memory.count;
    draft.changed = true;
  }
}
