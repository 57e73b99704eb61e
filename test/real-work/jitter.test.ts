import { daily, every } from '@solocron/core';
import { prometheusMonitor } from '@solocron/monitors';
import { describe, expect, it } from 'vitest';
import { FakeFleet, HOUR, MINUTE, T0 } from './support/fake-fleet.ts';

/** Spares a test of many hours the heartbeats. */
const QUIET = { lease: Infinity, poll: Infinity };
/** Jitter is a hash of the name, so among these some runs are delayed past any edit, and some are not. */
const NAMES = Array.from({ length: 20 }, (_, index) => `job-${index}`);

const idsAt = (...instants) =>
  NAMES.flatMap((name) => instants.map((at) => `${name}@${new Date(T0 + at).toISOString()}`)).sort();
const startedIds = (fleet) => fleet.starts.map(({ id }) => id).sort();
const jobsWith = (options) => NAMES.map((name) => ({ name, schedule: every('1h'), ...options }));

describe.for([
  ['from none to 30m at 01:15', undefined, '30m', 15],
  ['from 30m to none at 01:15', '30m', undefined, 15],
  ['from 30m to 20m at 01:25', '30m', '20m', 25],
  ['from 20m to 50m at 01:05', '20m', '50m', 5],
])('a change of jitter %s', ([, before, after, minute]) => {
  it.for(['by a restart', 'by a new save'])('runs 01:00 once, when it is made %s', async (how) => {
    const fleet = new FakeFleet({ start: 58 * MINUTE, ...QUIET });
    const [first] = await fleet.launch(1, how === 'by a restart' ? jobsWith({ jitter: before }) : []);
    const save = (jitter) => Promise.all(jobsWith({ jitter, task: 'nothing' }).map((job) => first.save(job)));
    if (how === 'by a new save') await save(before);
    await fleet.until(HOUR + minute * MINUTE);
    if (how === 'by a new save') await save(after);
    else {
      await fleet.settle(first.stop());
      await fleet.launch(1, jobsWith({ jitter: after }));
    }
    await fleet.until(2 * HOUR - 1);
    expect(startedIds(fleet)).toEqual(idsAt(HOUR));
    expect(new Set(fleet.outcomes)).toEqual(new Set(['success']));
  });
});

describe('a run with jitter', () => {
  it.for(['latest', 'all'])(
    'starts once where only one replica has the jitter, with catchUp %s',
    async (catchUp) => {
      const fleet = new FakeFleet({ start: 1000 });
      await fleet.launch(1, jobsWith({ schedule: every('10s'), catchUp, jitter: '8s' }));
      await fleet.launch(1, jobsWith({ schedule: every('10s'), catchUp }));
      await fleet.until(39_000);
      expect(startedIds(fleet)).toEqual(idsAt(10_000, 20_000, 30_000));
      expect(new Set(fleet.outcomes)).toEqual(new Set(['success']));
    },
  );

  it('has its plain instant as id and scheduledAt, and says by how much it was delayed', async () => {
    const fleet = new FakeFleet(QUIET);
    await fleet.launch(1, { schedule: daily('23:50'), jitter: '30m' });
    await fleet.until(5 * 24 * HOUR + HOUR);
    const instants = [1, 2, 3, 4, 5].map((day) => `2027-01-0${day}T23:50:00.000Z`);
    expect(fleet.starts.map(({ id }) => id)).toEqual(instants.map((at) => `job@${at}`));
    expect(fleet.starts.map(({ scheduledAt }) => scheduledAt)).toEqual(instants.map(Date.parse));
    const delays = fleet.starts.map(({ time, scheduledAt }) => time - scheduledAt);
    expect(fleet.runs.map(({ jitter }) => jitter)).toEqual(delays);
    expect(Math.max(...delays)).toBeGreaterThan(10 * MINUTE);
  });

  it('is backfilled by its plain instant, both ends included', async () => {
    const fleet = new FakeFleet({ ...QUIET, start: 12 * HOUR + 45 * MINUTE });
    const [replica] = await fleet.launch(1, { schedule: every('1h'), jitter: '30m' });
    await replica.backfill('job', { from: '2027-01-01T03:00Z', to: '2027-01-01T05:00Z' });
    await fleet.clock.advance('1m');
    expect(fleet.starts.map(({ scheduledAt }) => (scheduledAt - T0) / HOUR)).toEqual([3, 4, 5]);
  });

  it('is caught up by its plain instant, under another jitter too', async () => {
    const fleet = new FakeFleet({ ...QUIET, start: 58 * MINUTE });
    const options = { catchUp: 'all', catchUpWindow: '1d' };
    const [first] = await fleet.launch(1, jobsWith({ ...options, jitter: '30m' }));
    await fleet.settle(first.stop());
    await fleet.until(3 * HOUR + 45 * MINUTE);
    await fleet.launch(1, jobsWith({ ...options, jitter: '10m' }));
    await fleet.clock.advance('1m');
    expect(startedIds(fleet)).toEqual(idsAt(HOUR, 2 * HOUR, 3 * HOUR));
  });

  it('has its lag counted from the delayed time', async () => {
    const monitor = prometheusMonitor();
    const fleet = new FakeFleet({ ...QUIET, start: 58 * MINUTE });
    await fleet.launch(1, { schedule: every('1h'), jitter: '30m' }, { monitors: [monitor] });
    await fleet.until(2 * HOUR - 1);
    expect(fleet.starts).toMatchObject([{ scheduledAt: T0 + HOUR }]);
    expect(await monitor.registry.metrics()).toMatch(/^solocron_\w*lag_seconds_sum\S* 0$/m);
  });
});
