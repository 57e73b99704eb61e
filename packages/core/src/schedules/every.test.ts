import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { timelineOf } from './bind.ts';
import { every } from './every.ts';

const context = { job: 'report', timezone: 'UTC', since: 0 };

describe('every', () => {
  it('gives the first later instant on a grid that starts at the epoch plus the offset', () => {
    const span = fc.integer({ min: 1, max: 1e10 });
    fc.assert(
      fc.property(span, fc.integer(), fc.integer({ min: -1e12, max: 4e12 }), (interval, offset, after) => {
        const schedule = every(interval, { offset });
        const next = schedule.next(new Date(after));
        expect(+next).toBeGreaterThan(after);
        expect(next - interval).toBeLessThanOrEqual(after);
        expect(Math.abs((next - offset) % interval)).toBe(0);
        expect(schedule.next(next) - next).toBe(interval);
      }),
      { seed: 1, numRuns: 500 },
    );
  });

  it('spreads jobs evenly over the interval, however long', () => {
    for (const interval of [60_000, 365 * 86_400_000]) {
      const schedule = every(interval, { offset: 'spread' });
      const tenths = Array(10).fill(0);
      for (let i = 0; i < 2000; i++) {
        const first = timelineOf(schedule, { ...context, job: `job-${i}` }).next(-1);
        tenths[Math.floor((first / interval) * 10)]++;
      }
      expect(Math.min(...tenths)).toBeGreaterThan(150);
    }
  });

  it('spreads a job to the same instant in every release', () => {
    expect(timelineOf(every('1h', { offset: 'spread' }), context).next(0)).toBe(1_738_538);
  });

  it('does not spread outside a job', () => {
    expect(every('1h', { offset: 'spread' }).next(new Date(0))).toEqual(new Date(3_600_000));
  });

  it('ends where dates end', () => {
    expect(every('1d').next(new Date(8.64e15))).toBeNull();
  });

  it('refuses what is not an interval or an offset', () => {
    expect(() => every(0)).toThrow('every: interval 0 is too short');
    expect(() => every('1 month')).toThrow('every: interval "1 month" is not a duration');
    expect(() => every('1h', { offset: 'random' })).toThrow('every: offset "random" is not a duration');
    expect(() => every('1d', { timezone: 'Asia/Tokyo' })).toThrow('unknown option "timezone", use "offset"');
  });

  it.each([
    [every('60s'), 'Every minute'],
    [every('90m'), 'Every 1 hour 30 minutes'],
    [every(250), 'Every 250 milliseconds'],
    [every('1h', { offset: '-5m' }), 'Every hour, offset by 55 minutes'],
    [every('2d', { offset: 'spread' }), 'Every 2 days, spread by job name'],
  ])('describes itself (%#)', (schedule, words) => {
    expect(schedule.describe()).toBe(words);
  });
});
