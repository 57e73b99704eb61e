import type { Timeline } from '../schedules/timeline.ts';

/** Consecutive instants of a schedule. */
export interface InstantRange {
  readonly first: number;
  readonly through: number;
  readonly count: number;
}

const EXACT_COUNT = 1000;
const SAMPLES = 100;
const GAPS_PER_SAMPLE = 10;
const GOLDEN_RATIO = 0.618_033_988_75;

/** After an outage, all the jobs that share a timeline ask the same long question. */
const longest = new WeakMap<Timeline, { readonly until: number; readonly range: InstantRange }>();

/**
 * The instants from `first`, which must be one, up to `until`. The cost is bounded however long the range
 * is: past a thousand instants the count comes from samples, which is exact when they are evenly spaced.
 */
export function rangeOf(timeline: Timeline, first: number, until: number): InstantRange {
  let through = first;
  for (let count = 1; count < EXACT_COUNT; count++) {
    const next = timeline.next(through);
    if (next > until) return { first, through, count };
    through = next;
    const known = count === 1 ? longest.get(timeline) : undefined;
    if (known?.until === until && known.range.first === first) return known.range;
  }
  const last = lastInstant(timeline, through, until);
  const width = (GAPS_PER_SAMPLE * (through - first)) / (EXACT_COUNT - 1);
  const count = EXACT_COUNT + estimate(timeline, through, last, Math.ceil(width));
  const range = { first, through: last, count };
  longest.set(timeline, { until, range });
  return range;
}

function lastInstant(timeline: Timeline, instant: number, until: number): number {
  let low = instant;
  let high = until;
  // `low` is an instant, and there is none after `high`.
  while (low < high) {
    const middle = Math.floor((low + high) / 2);
    const next = timeline.next(middle);
    if (next <= until) low = next;
    else high = middle;
  }
  return low;
}

function estimate(timeline: Timeline, from: number, to: number, width: number): number {
  if (to - from <= SAMPLES * width) return countBetween(timeline, from, to, 10 * EXACT_COUNT);
  let found = 0;
  for (let sample = 0; sample < SAMPLES; sample++) {
    // Equal steps could fall on the same hour of every day.
    const start = from + Math.floor(((sample * GOLDEN_RATIO) % 1) * (to - from - width));
    found += countBetween(timeline, start, start + width, 10 * GAPS_PER_SAMPLE);
  }
  return Math.max(1, Math.round((found * (to - from)) / (SAMPLES * width)));
}

function countBetween(timeline: Timeline, after: number, until: number, limit: number): number {
  let count = 0;
  for (let at = timeline.next(after); at <= until && count < limit; at = timeline.next(at)) count++;
  return count;
}
