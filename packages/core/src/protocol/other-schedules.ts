// All the schedules of a job share one cursor. So when a schedule changes, or two are declared during a rollout, one
// can pass over an instant of the other that nobody has claimed. Such instants are reported as missed.

import { plainOf, type Timeline } from '../schedules/timeline.ts';
import { NONE } from '../util/lists.ts';
import { LATE } from './catch-up.ts';
import { waitingRange } from './due-runs.ts';
import type { DueSpan, JobFacts } from './facts.ts';
import { rangeOf } from './instant-range.ts';
import type { ActiveSchedule } from './next-run.ts';
import type { JobRecord, WaitingRun } from './record.ts';
import { IN_DOUBT } from './runs-in-doubt.ts';
import type { RecordTransaction } from './transaction.ts';

/** Past this many instants, those that the two schedules share are no longer left out of the count. */
const LONGEST_WALK = 10_000;

/**
 * Reports the instants of other schedules that this decision has passed over. `before` is the record that it began
 * with. A schedule that it has dropped ended at `endedAt`.
 */
export function reportPassedOver(
  tx: RecordTransaction,
  before: JobRecord,
  job: ActiveSchedule,
  facts: Pick<JobFacts, 'timelineOf'>,
  { spans, endedAt }: { readonly spans: readonly DueSpan[]; readonly endedAt: number },
): void {
  const { record, fleet } = tx;
  if (before.ended) return;
  const seen = new Set([job.policy.plainFingerprint]);
  for (const other of before.schedules) {
    const plain = other.plain ?? other.fingerprint;
    if (other.rests || seen.has(plain) || before.count >= (other.source?.maxRuns ?? Infinity)) continue;
    seen.add(plain);
    const isDropped = !record.schedules.some((it) => (it.plain ?? it.fingerprint) === plain);
    const through = isDropped ? Math.max(record.cursor, endedAt) : record.cursor;
    const from = Math.max(before.cursor, other.since, other.taken ?? 0);
    const timeline = through > from ? facts.timelineOf(other) : undefined;
    if (!timeline) continue;
    for (const [after, until] of spans) {
      const runs = unshared(timeline, Math.max(from, after), Math.min(through, until), job, record.replaced);
      if (!runs) continue;
      tx.decline(runs, before.era !== fleet.era ? IN_DOUBT : LATE);
      // A replica that is just starting may bring that schedule back, and must not run these.
      if (job.timeline.rest !== undefined) continue;
      const ownNext = plainOf(job.timeline).next(Math.max(record.cursor, job.dueAfter));
      tx.moveCursor(Math.min(runs.range?.through ?? runs.at, ownNext - 1));
    }
  }
}

/** The instants of `timeline` that `job` does not deal with, and that no trigger has replaced. */
function unshared(
  timeline: Timeline,
  after: number,
  through: number,
  job: ActiveSchedule,
  replaced: readonly number[] = NONE,
): WaitingRun | undefined {
  const own = job.timeline.rest === undefined ? job : undefined;
  const isDealtWith = (at: number): boolean =>
    replaced.includes(at) || (!!own && at > own.dueAfter && plainOf(own.timeline).next(at - 1) === at);
  const instants: number[] = [];
  let at = timeline.next(after);
  for (let step = 0; at <= through && step < LONGEST_WALK; step++, at = timeline.next(at)) {
    if (!isDealtWith(at)) instants.push(at);
  }
  const tail = at <= through ? rangeOf(timeline, at, through) : undefined;
  const first = instants[0] ?? tail?.first;
  if (first === undefined) return undefined;
  const last = tail?.through ?? (instants.at(-1) as number);
  return {
    at: first,
    attempt: 1,
    range: waitingRange(timeline, first, last, instants.length + (tail?.count ?? 0)),
  };
}
