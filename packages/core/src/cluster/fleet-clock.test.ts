import fc from 'fast-check';
import { expect, it } from 'vitest';
import { fakeClock } from '../testing/fake-clock.ts';
import { FleetClock } from './fleet-clock.ts';

const START = 1_800_000_000_000;

/** A host whose wall time is `ahead` of the locker's. */
function host(ahead = 0) {
  const clock = fakeClock(START + ahead);
  const time = new FleetClock(clock);
  const locker = { origin: START, now: () => locker.origin + clock.monotonic() };
  function renew(there = 0, back = 0) {
    const sentAt = clock.monotonic();
    clock.block(there);
    const told = Math.floor(locker.now());
    clock.block(back);
    time.observe(told, sentAt);
  }
  return { clock, time, locker, renew, lateness: () => locker.now() - time.now() };
}

it("goes by the host's wall time until a locker has told its own, and never after", () => {
  const { clock, time, renew } = host(60_000);
  clock.jump(1000);
  expect([time.now(), time.latest(), time.offset]).toEqual([START + 61_000, START + 61_000, 0]);
  renew();
  expect([time.now(), time.offset]).toEqual([START, 61_000]);
  clock.jump('-1h');
  clock.block(5);
  expect([time.now(), time.offset]).toEqual([START + 5, 61_000 - 3_600_000]);
});

it("keeps the locker's time between `now` and `latest`, as tightly as the best answers allow", () => {
  const trips = fc.array(fc.tuple(fc.nat(2000), fc.nat(2000)), { minLength: 1 });
  const property = fc.property(trips, fc.nat(7), (all, eighths) => {
    const { time, locker, renew, lateness } = host(-5000);
    locker.origin += eighths / 8;
    let [fastestThere, fastestBack] = [Infinity, Infinity];
    for (const [there, back] of all) {
      renew(there, back);
      [fastestThere, fastestBack] = [Math.min(fastestThere, there), Math.min(fastestBack, back)];
      expect(lateness()).toBe(fastestBack + eighths / 8);
      expect(time.latest() - locker.now()).toBe(fastestThere + 1 - eighths / 8);
    }
  });
  fc.assert(property, { seed: 1 });
});

it.each([60_000, -60_000])("follows at once when the locker's clock is moved by %i ms", (ms) => {
  const { time, locker, renew, lateness } = host();
  renew();
  locker.origin += ms;
  renew(2, 3);
  expect([lateness(), time.latest() - locker.now()]).toEqual([3, 3]);
});

it.each([1, -1])('does not add up a drift of %i ms at each renewal', (drift) => {
  const { clock, locker, renew, lateness } = host();
  for (let renewal = 0; renewal < 100; renewal++) {
    clock.block(500);
    locker.origin += drift;
    renew(2, 2);
    expect(Math.abs(lateness())).toBeLessThanOrEqual(3);
  }
});

it('blames the host for a skew, and not for a slow answer', () => {
  const isOff = (ahead, there, back) => {
    const { time, renew } = host(ahead);
    renew(there, back);
    return time.isOffBy(1000);
  };
  expect([isOff(1100, 5, 5), isOff(-1100, 5, 5)]).toEqual([true, true]);
  expect([isOff(900, 5, 5), isOff(-900, 5, 5)]).toEqual([false, false]);
  expect([isOff(0, 1900, 5), isOff(0, 5, 1900)]).toEqual([false, false]);
});
