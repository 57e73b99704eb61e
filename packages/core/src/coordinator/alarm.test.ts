import { expect, it } from 'vitest';
import { FleetClock } from '../cluster/fleet-clock.ts';
import { fakeClock } from '../testing/fake-clock.ts';
import { Alarm } from './alarm.ts';
import { JobEntry } from './job-entry.ts';

function setUp(onRing = () => {}) {
  const clock = fakeClock(0);
  const time = new FleetClock(clock);
  const rung = [];
  const alarm = new Alarm(clock, time, (entry, now) => {
    rung.push(`${entry.name}@${now}`);
    onRing(entry, now);
  });
  const set = (name, at) => {
    const entry = new JobEntry(name);
    alarm.set(entry, at);
    return entry;
  };
  return { clock, time, alarm, rung, set };
}

it('rings each entry at its time, with one timer for all and none when idle', async () => {
  const { clock, rung, set } = setUp();
  for (const [name, at] of Object.entries({ c: 300, a: 100, b: 200, overdue: -5 })) set(name, at);
  expect([rung, clock.timers]).toEqual([[], 1]);
  await clock.advance(1000);
  expect([rung, clock.timers]).toEqual([['overdue@0', 'a@100', 'b@200', 'c@300'], 0]);
});

it('rings a entry only at the time that was set last', async () => {
  const { clock, alarm, rung, set } = setUp();
  alarm.set(set('later', 100), 400);
  alarm.set(set('sooner', 500), 200);
  alarm.set(set('never', 50), Infinity);
  await clock.advance(1000);
  expect(rung).toEqual(['sooner@200', 'later@400']);
});

it('rings again for a entry that is set while it rings', async () => {
  const { clock, alarm, rung, set } = setUp((entry, now) => alarm.set(entry, now + 100));
  set('a', 100);
  await clock.advance(300);
  expect([rung, clock.timers]).toEqual([['a@100', 'a@200', 'a@300'], 1]);
});

it.each([
  [600, 400],
  [-600, 1600],
])('follows a jump of %i ms in wall time, while it goes by that', async (jump, wait) => {
  const { clock, rung, set } = setUp();
  set('a', 1000);
  clock.jump(jump);
  await clock.advance(wait - 1);
  expect(rung).toEqual([]);
  await clock.advance(1);
  expect(rung).toEqual(['a@1000']);
});

it("follows the fleet's time when reset, and is not early even when it is not", async () => {
  const { clock, time, alarm, rung, set } = setUp();
  set('a', 1000);
  set('b', 2000);
  time.observe(900, 0);
  alarm.reset();
  clock.jump('1h');
  await clock.advance(100);
  expect(rung).toEqual(['a@1000']);
  time.observe(500, clock.monotonic());
  await clock.advance(1500);
  expect(rung).toEqual(['a@1000', 'b@2000']);
});

it('gives the host a turn between bursts', async () => {
  const { clock, rung, set } = setUp();
  for (let index = 0; index < 12_000; index++) set('a', 100);
  const atTurn = clock.sleep(100).then(() => rung.length);
  await clock.advance(100);
  expect([await atTurn, rung.length]).toEqual([1000, 12_000]);
});

it('rings no more once it is closed, even in the middle of a burst', async () => {
  const { clock, alarm, rung, set } = setUp(() => alarm.close());
  for (const at of [100, 100, 200]) set('a', at);
  await clock.advance(100);
  set('b', 150);
  clock.jump(1000);
  expect([rung, clock.timers]).toEqual([['a@100'], 0]);
});

it('leaves no timer when it is closed', () => {
  const { clock, alarm, set } = setUp();
  set('a', 100);
  alarm.close();
  expect(clock.timers).toBe(0);
});

it('still rings the other entries after one has thrown', async () => {
  const { clock, rung, set } = setUp(({ name }) => {
    if (name === 'a') throw new Error('a fault');
  });
  set('a', 100);
  set('b', 200);
  await expect(clock.advance(100)).rejects.toThrow('a fault');
  await clock.advance(100);
  expect(rung).toEqual(['a@100', 'b@200']);
});
