import fc from 'fast-check';
import { expect, it, onTestFinished, vi } from 'vitest';
import { Heap } from '../util/heap.ts';
import { Timetable } from './timetable.ts';

const item = () => ({ wakeAt: Infinity, place: 0 });

it('gives an item once, from its very time', () => {
  const [timetable, only] = [new Timetable(), item()];
  timetable.set(only, 10);
  timetable.set(only, 10);
  expect(timetable.take(9)).toBeUndefined();
  expect(timetable.take(10)).toBe(only);
  expect(timetable.take(Infinity)).toBeUndefined();
  expect([timetable.first, only.wakeAt]).toEqual([Infinity, Infinity]);
});

it('gives the earliest item first, however items are moved and taken out', () => {
  const time = fc.oneof(fc.nat(3), fc.nat(1000), fc.constant(Infinity));
  const step = fc.record({ which: fc.nat(11), at: time, take: fc.integer({ min: -40, max: 5 }) });
  const property = fc.property(fc.array(step, { maxLength: 400, size: 'max' }), (steps) => {
    const [timetable, items] = [new Timetable(), Array.from({ length: 12 }, item)];
    const times = items.map(() => Infinity);
    for (const { which, at, take } of steps) {
      timetable.set(items[which], at);
      times[which] = at;
      const first = Math.min(...times);
      const taken = items.indexOf(timetable.take(take));
      if (times[taken] !== (first <= take ? first : undefined)) return false;
      if (taken >= 0) times[taken] = Infinity;
      if (timetable.first !== Math.min(...times)) return false;
    }
    return items.every(({ wakeAt }, index) => wakeAt === times[index]);
  });
  fc.assert(property, { seed: 1, numRuns: 100 });
});

it('does not grow while an item keeps moving behind an earlier one, and loses neither', () => {
  const push = vi.spyOn(Heap.prototype, 'push');
  onTestFinished(() => push.mockRestore());
  const [timetable, early, moving] = [new Timetable(), item(), item()];
  timetable.set(early, 1);
  for (let at = 2; at <= 5000; at++) timetable.set(moving, at);
  expect(push.mock.contexts[0].size).toBeLessThan(100);
  expect(timetable.take(4999)).toBe(early);
  expect(timetable.take(4999)).toBeUndefined();
  expect(timetable.take(5000)).toBe(moving);
});
