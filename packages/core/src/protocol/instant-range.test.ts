import fc from 'fast-check';
import { expect, it, vi } from 'vitest';
import { rangeOf } from './instant-range.ts';

const [HOUR, DAY] = [3_600_000, 86_400_000];
const each = (gap, end = Infinity) => ({
  next(after) {
    const next = (Math.floor(after / gap) + 1) * gap;
    return next <= end ? next : Infinity;
  },
});

/** Each `gap`, for the first `open` milliseconds of each `period`. */
const during = (gap, open, period) => ({
  next(after) {
    const next = each(gap).next(after);
    return next % period < open ? next : each(period).next(after);
  },
});

it('takes in an instant at `until`, and none after it', () => {
  expect(rangeOf(each(10), 10, 10)).toEqual({ first: 10, through: 10, count: 1 });
  expect(rangeOf(each(10), 10, 39)).toEqual({ first: 10, through: 30, count: 3 });
  expect(rangeOf(each(10), 10, 40)).toEqual({ first: 10, through: 40, count: 4 });
});

it('is exact for evenly spaced instants, however many', () => {
  const counts = fc.oneof(
    fc.integer({ min: 995, max: 1005 }),
    fc.integer({ min: 1, max: 3000 }),
    fc.integer({ min: 1, max: 1e7 }),
  );
  const property = fc.property(fc.integer({ min: 1, max: HOUR }), counts, fc.nat(), (gap, count, extra) => {
    const [first, through] = [5 * gap, (4 + count) * gap];
    expect(rangeOf(each(gap), first, through + (extra % gap))).toEqual({ first, through, count });
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

it('stops at the last instant of a schedule that ends', () => {
  expect(rangeOf(each(10, 50), 10, DAY)).toEqual({ first: 10, through: 50, count: 5 });
  expect(rangeOf(each(10, 50_000), 10, DAY)).toEqual({ first: 10, through: 50_000, count: 5000 });
});

it.each([
  ['each minute of office hours', 60_000, 8 * HOUR, DAY],
  ['each second of office hours', 1000, 8 * HOUR, DAY],
  ['each hour of weekdays', HOUR, 5 * DAY, 7 * DAY],
])('ends exactly, and counts within a tenth, for %s', (_, gap, open, period) => {
  const { through, count } = rangeOf(during(gap, open, period), 0, 100 * period - 1);
  expect(through).toBe(99 * period + open - gap);
  expect(Math.abs(count / ((100 * open) / gap) - 1)).toBeLessThan(0.1);
});

it('asks a few thousand times for ten years of seconds, and once for the next job', () => {
  const timeline = { next: vi.fn(each(1000).next) };
  const stretch = rangeOf(timeline, 0, 3650 * DAY);
  expect(timeline.next.mock.calls.length).toBeLessThan(3000);
  timeline.next.mockClear();
  expect(rangeOf(timeline, 0, 3650 * DAY)).toEqual(stretch);
  expect(timeline.next).toHaveBeenCalledOnce();
});

it('does not give the answer to another question', () => {
  const timeline = each(1000);
  const counts = [
    [0, DAY],
    [1000, DAY],
    [1000, 2 * DAY],
  ].map(([first, until]) => rangeOf(timeline, first, until).count);
  expect(counts).toEqual([86_401, 86_400, 172_800]);
  expect(rangeOf(each(500), 1000, 2 * DAY).count).toBe(345_599);
});
