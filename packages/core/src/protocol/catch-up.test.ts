import { describe, expect, it } from 'vitest';
import { cron, every } from '../index.ts';
import { fleetOf, outcomes, T0 } from '../testing/fleet.fixture.ts';

/** Three replicas with a job that is due every 10 s. They are all down from 15 s until `back` seconds. */
async function downUntil(back, job) {
  const task = () => fleet.clock.sleep(job.takes ?? 0);
  const { takes: _, ...options } = job;
  const fleet = await fleetOf({
    setup: (it) => it.add({ name: 'job', schedule: every('10s'), task, ...options }),
  });
  await fleet.clock.advance('15s');
  await fleet.stop();
  await fleet.clock.advance((back - 15) * 1000);
  const before = fleet.runs.length;
  await Promise.all(fleet.replicas.map((scheduler) => scheduler.start()));
  return { ...fleet, since: () => fleet.runs.slice(before) };
}

const startsOf = (runs) => runs.flatMap(({ startedAt }) => (startedAt ? (startedAt - T0) / 1000 : []));

describe("catchUp: 'latest'", () => {
  it.each([undefined, 'latest'])(
    'runs the last missed instant, and reports the rest once (%s)',
    async (catchUp) => {
      const { clock, since } = await downUntil(55, { catchUp });
      await clock.advance('6s');
      expect(outcomes(since())).toEqual(['20 missed late x3', '50 success', '60 success']);
      expect(since()[0]).toMatchObject({ count: 3, through: T0 + 40_000, startedAt: undefined });
      expect(startsOf(since())).toEqual([55, 60]);
    },
  );

  it.each([
    ['5s', ['20 missed late x3', '50 success']],
    ['4999ms', ['20 missed late x4']],
  ])('goes by a catchUpWindow of %s for an instant that is 5 s old', async (catchUpWindow, expected) => {
    const { clock, since } = await downUntil(55, { catchUpWindow });
    await clock.advance('1s');
    expect(outcomes(since())).toEqual(expected);
  });

  it.each([
    [86_400 + 3599, '86400 success'],
    [86_400 + 3601, '86400 missed late'],
  ])('looks back one hour by default: at %d s, %s', async (back, expected) => {
    const { clock, since } = await downUntil(back, { schedule: every('1d') });
    await clock.advance('1s');
    expect(outcomes(since())).toEqual([expected]);
  });
});

describe("catchUp: 'all'", () => {
  it.each(['skip', 'queue'])('runs each in order, one after another, under overlap %s', async (overlap) => {
    const { clock, since } = await downUntil(55, { catchUp: 'all', overlap, takes: '2s' });
    await clock.advance('18s');
    expect(outcomes(since())).toEqual([20, 30, 40, 50, 60, 70].map((at) => `${at} success`));
    expect(startsOf(since())).toEqual([55, 57, 59, 61, 63, 70]);
  });

  it('works off its backlog one by one under overlap allow too, while new runs start on time', async () => {
    const { clock, since } = await downUntil(55, { catchUp: 'all', overlap: 'allow', takes: '2s' });
    await clock.advance('9s');
    expect(outcomes(since())).toEqual([20, 30, 40, 60, 50].map((at) => `${at} success`));
    expect(startsOf(since())).toEqual([55, 57, 59, 60, 61]);
  });

  it('reports what is older than catchUpWindow once, and runs the rest', async () => {
    const { clock, since } = await downUntil(55, { catchUp: 'all', catchUpWindow: '20s' });
    await clock.advance('1s');
    expect(outcomes(since())).toEqual(['20 missed late x2', '40 success', '50 success']);
  });

  it('reports an instant that outgrows catchUpWindow while it waits its turn', async () => {
    const job = { catchUp: 'all', catchUpWindow: '36s', takes: '12s', stopAt: new Date(T0 + 50_000) };
    const { clock, since } = await downUntil(56, {
      ...job,
      overlap: 'queue',
      startAt: new Date(T0 + 20_000),
    });
    await clock.advance('1m');
    expect(outcomes(since())).toEqual(['20 success', '30 missed late', '40 success', '50 success']);
  });

  it('hands its backlog on when the replica that works on it is killed', async () => {
    const { clock, since, replicas, kill } = await downUntil(55, { catchUp: 'all', takes: '1s' });
    await clock.advance('1.5s');
    await kill(replicas.find((scheduler) => scheduler.status().active > 0).replica);
    await clock.advance('3s');
    expect(outcomes(since())).toEqual(['20 success', '30 lost crash', '40 success', '50 success']);
  });
});

describe("catchUp: 'none'", () => {
  it('reports every missed instant once, and goes on with the next', async () => {
    const { clock, since } = await downUntil(55, { catchUp: 'none' });
    await clock.advance('6s');
    expect(outcomes(since())).toEqual(['20 missed late x4', '60 success']);
  });

  it('misses an instant that fell due just before the fleet came up', async () => {
    const { clock, since } = await downUntil(20.1, { catchUp: 'none' });
    await clock.advance('1s');
    expect(outcomes(since())).toEqual(['20 missed late']);
  });

  it.each([
    ['1s', '10 success'],
    ['1001ms', '10 missed late'],
  ])('when the replicas are busy for %s past the instant: %s', async (late, expected) => {
    const { clock, runs } = await fleetOf({
      setup: (it) => it.add({ name: 'job', schedule: every('10s'), catchUp: 'none', task() {} }),
    });
    clock.block('10s');
    clock.block(late);
    await clock.advance('1s');
    expect(outcomes(runs)).toEqual([expected]);
  });
});

it.each(['latest', 'all', 'none'])('gives a new job nothing to catch up under %s', async (catchUp) => {
  const { clock, runs, replicas } = await fleetOf({});
  await clock.advance('55s');
  for (const it of replicas) it.add({ name: 'job', schedule: every('10s'), catchUp, task() {} });
  await clock.advance('6s');
  expect(outcomes(runs)).toEqual(['60 success']);
});

describe('the count of missed runs', () => {
  const uneven = { schedule: cron('0,1,7 9-17 * * mon-fri'), catchUp: 'none' };
  const WEEK = 7 * 86_400;
  const PER_WEEK = 3 * 9 * 5;

  it('is exact up to 1,000 uneven instants', async () => {
    const { clock, since } = await downUntil(7 * WEEK, uneven);
    await clock.advance('1s');
    expect(since()).toMatchObject([{ status: 'missed', count: 7 * PER_WEEK }]);
  });

  it('is an estimate past that, between exact ends', async () => {
    const { clock, since } = await downUntil(520 * WEEK, uneven);
    await clock.advance('1s');
    const [scheduledAt, through] = ['2027-01-01T09:00Z', '2036-12-18T17:07Z'].map(Date.parse);
    expect(since()).toMatchObject([{ status: 'missed', scheduledAt, through }]);
    expect(Math.abs(since()[0].count / (520 * PER_WEEK) - 1)).toBeLessThan(0.25);
  });
});

it("does not let a late start cost the next run under catchUp: 'all'", async () => {
  const { clock, since } = await downUntil(39.5, { catchUp: 'all', takes: 300 });
  await clock.advance('12s');
  expect(outcomes(since())).toEqual(['20 success', '30 success', '40 success', '50 success']);
});

it("skips under catchUp: 'all' what a late run would have overlapped anyway", async () => {
  const { clock, since } = await downUntil(20.5, { catchUp: 'all', takes: '19800ms' });
  await clock.advance('25s');
  expect(outcomes(since())).toEqual(['30 skipped overlap', '20 success']);
  expect(await clock.advance('20s').then(() => startsOf(since()))).toEqual([20.5, 40.3]);
});

it("keeps only the latest instant waiting behind a rerun under catchUp: 'latest'", async () => {
  const task = () => fleet.clock.sleep(fleet.clock.now() < T0 + 30_000 ? '1h' : 0);
  const setup = (it) => it.add({ name: 'job', schedule: every('10s'), onCrash: 'rerun', task });
  const fleet = await fleetOf({ replicas: 1, setup });
  await fleet.clock.advance('11s');
  for (let crashes = 0; crashes < 2; crashes++) {
    await fleet.kill('replica-1');
    await fleet.clock.advance('10s');
    await fleet.replicas[0].start();
  }
  await fleet.clock.advance('1s');
  expect(outcomes(fleet.runs)).toEqual(['20 missed late', '10 success', '30 success']);
});
