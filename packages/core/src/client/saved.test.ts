import { expect, it, vi } from 'vitest';
import { after, anyOf, at, daily, every } from '../index.ts';
import { fleetOf, outcomes, T0 } from '../testing/fleet.fixture.ts';

const job = { name: 'saved', schedule: every('10s'), task: 'remind' };
const own = { next: (time) => new Date(time.getTime() + 1000) };

it('goes on with new params when it is saved again with the same schedule, and starts afresh with another', async () => {
  const remind = vi.fn();
  const { clock, replicas } = await fleetOf({ tasks: { remind } });
  for (const [params, interval] of [
    ['first', '10s'],
    ['second', '10s'],
    ['third', '5s'],
  ]) {
    await replicas[0].save({ ...job, params, schedule: every(interval), maxRuns: 3 });
    await clock.advance('21s');
  }
  expect(remind.mock.calls.map(([run]) => run.params).join(' ')).toBe('first first second third third third');
});

it('puts a delay off when it is saved again', async () => {
  const { clock, replicas, runs } = await fleetOf({ tasks: { remind() {} } });
  for (const scheduler of replicas) {
    await scheduler.save({ ...job, schedule: after('1m') });
    await clock.advance('40s');
  }
  await clock.advance('5m');
  expect(outcomes(runs)).toEqual(['140 success']);
});

it.each([
  ['30m', '60 success'],
  ['2h', '60 missed late'],
])('accounts for a one-off after %s without any replica', async (gap, outcome) => {
  const { clock, replicas, runs, stop } = await fleetOf({ tasks: { remind() {} } });
  await stop();
  await replicas[0].save({ ...job, schedule: after('1m') });
  await clock.advance(gap);
  await replicas[1].start();
  await clock.advance('1s');
  expect(outcomes(runs)).toEqual([outcome]);
});

it('keeps the zone of the scheduler that saved it', async () => {
  const { clock, replicas, runs } = await fleetOf({ timezone: 'Asia/Tokyo', tasks: { remind() {} } });
  await replicas[0].save({ ...job, schedule: daily('10:00') });
  await clock.advance('1d');
  expect(outcomes(runs)).toEqual(['3600 success']);
});

it('refuses the name of a job that any live replica declares in code', async () => {
  const { clock, replicas, kill } = await fleetOf({});
  replicas[0].add({ name: 'saved', task() {} });
  await clock.advance(0);
  for (const scheduler of replicas)
    await expect(scheduler.save(job)).rejects.toMatchObject({ code: 'DUPLICATE_JOB' });
  await kill('replica-1');
  await replicas[1].save(job);
  expect(await replicas[2].jobs()).toMatchObject([{ saved: { task: 'remind' } }]);
});

it.each([
  [{ task() {} }, /^job "saved": the name of the task is \[Function: task\], use text/],
  [{ schedule: own }, 'use what a builder such as cron() or every() gives: no other can be saved'],
  [{ schedule: anyOf(own, every('1m')) }, /^job "saved": .*cannot be kept as data/],
  [{ hooks: {} }, 'job "saved": unknown option "hooks"'],
  [{ overlap: 'no' }, 'job "saved": overlap is "no"'],
  [{ params: { when: new Date(0) } }, 'job "saved": params has, at "when"'],
  [{ params: 'x'.repeat(16_383) }, 'use at most 16384'],
  [
    { schedule: at(Array.from({ length: 3000 }, (_, day) => new Date(T0 + day * 864e5))) },
    'use at most 65536',
  ],
])('refuses a bad job, and saves nothing (%#)', async (bad, message) => {
  const { replicas } = await fleetOf({});
  await expect(replicas[0].save({ ...job, ...bad })).rejects.toThrow(message);
  expect(await replicas[1].jobs()).toEqual([]);
});
