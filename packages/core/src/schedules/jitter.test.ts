import { expect, it } from 'vitest';
import { timelineOf } from './bind.ts';
import { afterCompletion, at, daily, every, everyRandom } from './index.ts';
import { jittered } from './jitter.ts';

const START = 1.8e12;
const bind = (schedule) => timelineOf(schedule, { job: 'a', timezone: 'Europe/Berlin', since: 0 });

it.each([
  [every('1h'), 60_000],
  [every('1s'), 3_600_000],
  [everyRandom(1, 50), 20],
  [daily(['09:00', '09:00:01', '18:00']), 86_400_000],
])('delays each instant of %j once, by less than %d ms and the next gap', (schedule, max) => {
  const base = bind(schedule);
  const timeline = jittered(base, max, 'a');
  const shares = [];
  let instant = base.next(START);
  let delayed = timeline.next(instant - 1);
  for (let i = 0; i < 300; i++) {
    const following = base.next(instant);
    shares.push((delayed - instant) / Math.min(max, following - instant));
    [instant, delayed] = [following, timeline.next(delayed)];
  }
  expect(Math.min(...shares)).toSatisfy((share) => share >= 0 && share < 0.1);
  expect(Math.max(...shares)).toSatisfy((share) => share > 0.9 && share < 1);
});

it('still finds a last instant that is past while its delay is not', () => {
  const timeline = jittered(bind(at(START)), 60_000, 'a');
  const delayed = timeline.next(0);
  expect(delayed).toBeGreaterThan(START);
  expect([timeline.next(START), timeline.next(delayed)]).toEqual([delayed, Infinity]);
});

it('does not walk through the instants that the jitter spans', () => {
  let asked = 0;
  const next = (after) => {
    asked++;
    return after + 1;
  };
  expect(jittered({ fingerprint: 'x', next }, 86_400_000, 'a').next(START)).toBe(START + 1);
  expect(asked).toBeLessThan(80);
});

it('differs by job, under a fingerprint that follows the amount', () => {
  const base = bind(every('1h'));
  const [a, b, longer] = [jittered(base, 9000, 'a'), jittered(base, 9000, 'b'), jittered(base, 9001, 'a')];
  expect(a.next(START)).not.toBe(b.next(START));
  expect(a.fingerprint).toBe(b.fingerprint);
  expect(new Set([base, a, longer].map(({ fingerprint }) => fingerprint)).size).toBe(3);
  expect(jittered(base, 0, 'a')).toBe(base);
});

it('only lengthens a rest', () => {
  const timeline = jittered(bind(afterCompletion(1000)), 5000, 'a');
  const rests = Array.from({ length: 200 }, (_, i) => timeline.next(START + i) - (START + i));
  expect(timeline.rest).toBe(1000);
  expect(Math.min(...rests)).toBeGreaterThanOrEqual(1000);
  expect(Math.max(...rests)).toSatisfy((rest) => rest > 5000 && rest < 6000);
});
