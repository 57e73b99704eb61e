import { after, at, cron, every } from '@solocron/core';
import { describe, expect, it } from 'vitest';
import { FakeFleet, MINUTE, T0 } from './support/fake-fleet.ts';

describe('a job that one replica removes while another, cut off, adds it', () => {
  it.for([
    [1000, 0],
    [1000, 20],
    [10_000, 0],
    [10_000, 20],
  ])('doubles no run: cut off for %i ms, with the locker %i ms away', async ([away, delay]) => {
    const jobs = Array.from({ length: 5 }, (_, index) => ({
      name: `job-${index}`,
      schedule: every('100ms'),
      catchUp: 'all',
    }));
    const fleet = new FakeFleet();
    const [a] = await fleet.launch(1, jobs);
    const [b] = await fleet.launch(1);
    for (const { toLocker } of [a, b]) toLocker.delay = delay;
    await fleet.until(1000);
    b.toLocker.cutOff = true;
    for (const job of jobs) b.declare(job);
    await fleet.until(1850);
    for (const { name } of jobs) a.remove(name);
    await fleet.cutOff([b], 1000 + away);
    await fleet.clock.advance('8s');
    expect(fleet.doubled).toEqual([]);
    for (let instant = T0 + 1900; instant < T0 + 1000 + away + 1000; instant += 100)
      expect(fleet.reportsOf(instant, 'job-0'), `at ${instant - T0} ms`).toHaveLength(1);
  });
});

describe('a job that is removed and added in one tick', () => {
  it.for([
    ['after', { schedule: after('200ms') }, 2],
    ['maxRuns', { schedule: every('200ms'), maxRuns: 2 }, 4],
  ])('starts afresh, with %s', async ([, job, total]) => {
    const fleet = new FakeFleet();
    const [replica] = await fleet.launch(1, job);
    replica.toLocker.delay = 20;
    await fleet.until(2000);
    replica.remove('job');
    replica.declare(job);
    await fleet.until(4000);
    expect(fleet.outcomes).toEqual(Array(total).fill('success'));
    expect(await fleet.settle(replica.runs('job'))).toHaveLength(total / 2);
  });
});

describe('an instant that has passed when its job is added', () => {
  it('runs if it has only just passed', async () => {
    const fleet = new FakeFleet();
    const [replica] = await fleet.launch(1);
    replica.toLocker.delay = 20;
    for (let index = 0; index < 20; index++) {
      await fleet.clock.advance(37);
      replica.declare({ name: `job-${index}`, schedule: at(new Date(fleet.now() - (index % 3))) });
    }
    await fleet.clock.advance('2s');
    expect(fleet.outcomes).toEqual(Array(20).fill('success'));
    expect(fleet.warnings).toEqual([]);
  });

  it('brings a warning if it is older', async () => {
    const fleet = new FakeFleet();
    const [replica] = await fleet.launch(1);
    await fleet.until(MINUTE);
    replica.declare({ schedule: at(new Date(T0 + 1000)) });
    await fleet.clock.advance('2s');
    expect(fleet.starts).toEqual([]);
    expect(fleet.warnings).toEqual([expect.stringContaining('its times have passed')]);
  });
});

describe('an instant that is overdue', () => {
  const OLD = { schedule: cron('10 * * * * *') };
  const NEW = { schedule: cron('12 * * * * *') };

  it('is run or reported when its side of a rollout is away, and the other schedule runs', async () => {
    const fleet = new FakeFleet();
    const [old] = await fleet.launch(1, OLD);
    await fleet.launch(1, NEW);
    await fleet.until(9000);
    await fleet.cutOff([old], 14_000);
    await fleet.until(30_000);
    expect(fleet.reportsOf(T0 + 10_000)).toHaveLength(1);
    expect(fleet.reportsOf(T0 + 12_000)).toMatchObject([{ status: 'success' }]);
  });

  it('is run or reported when its side of a rollout has been killed', async () => {
    const fleet = new FakeFleet();
    const [old] = await fleet.launch(1, OLD);
    await fleet.launch(1, { schedule: cron('50 * * * * *') });
    await fleet.until(9000);
    old.machine.freeze();
    await fleet.until(30_000);
    expect(fleet.reportsOf(T0 + 10_000)).toHaveLength(1);
  });

  it('is run or reported when the schedule is changed', async () => {
    const fleet = new FakeFleet();
    const [old] = await fleet.launch(1, OLD);
    await fleet.settle(old.stop());
    await fleet.until(20_000);
    await fleet.launch(1, NEW);
    await fleet.until(30_000);
    expect(fleet.reportsOf(T0 + 10_000)).toHaveLength(1);
  });

  it.for(['stays paused', 'is resumed'])(
    'is run or reported when the job is paused, and %s',
    async (then) => {
      const fleet = new FakeFleet();
      const [replica] = await fleet.launch(1, OLD);
      await fleet.settle(replica.stop());
      await fleet.until(20_000);
      await fleet.settle(replica.pause('job'));
      await fleet.until(25_000);
      if (then === 'is resumed') await fleet.settle(replica.resume('job'));
      await fleet.launch(2, OLD);
      await fleet.until(40_000);
      expect(fleet.reportsOf(T0 + 10_000)).toHaveLength(1);
    },
  );
});

describe('triggers that wait when the locker restarts empty', () => {
  async function lostTriggers() {
    const fleet = new FakeFleet();
    await fleet.launch(2, { takes: 10 * MINUTE, overlap: 'queue' });
    const client = fleet.make();
    await fleet.settle(client.trigger('job'));
    await fleet.clock.advance('2s');
    const runs = [];
    for (let index = 0; index < 20; index++) runs.push(await fleet.settle(client.trigger('job')));
    return { fleet, runs };
  }

  it('are each reported once, and result() says that data was lost', async () => {
    const { fleet, runs } = await lostTriggers();
    await fleet.clock.advance('2s');
    fleet.wipe();
    const results = await fleet.settle(Promise.all(runs.map((run) => run.result())));
    expect(results).toMatchObject(runs.map(({ id }) => ({ id, status: 'missed', reason: 'data-lost' })));
    await fleet.clock.advance('10s');
    for (const { id } of runs) expect(fleet.runs.filter((run) => run.id === id)).toHaveLength(1);
  });

  it('have result() say that data was lost, if no replica lives to report them', async () => {
    const { fleet, runs } = await lostTriggers();
    for (const { machine } of fleet.replicas.slice(0, 2)) machine.freeze();
    fleet.wipe();
    await expect(fleet.settle(runs[0].result())).rejects.toThrow('the locker has lost data');
  });
});

it('skips no run as paused when the leader changes, with an elector and no locker', async () => {
  const fleet = new FakeFleet({ mode: 'elector alone' });
  await fleet.launch(2, { schedule: every('500ms'), takes: 1500, overlap: 'queue' });
  for (let change = 0; change < 4; change++) {
    await fleet.clock.advance('8s');
    const { machine } = fleet.replicas.find((replica) => replica.status().leader);
    machine.cutOff = true;
    await fleet.clock.advance('8s');
    machine.cutOff = false;
  }
  await fleet.clock.advance('8s');
  expect(fleet.events('leader.changed').filter(({ leader }) => leader)).toHaveLength(5);
  expect(fleet.outcomes).not.toContain('skipped paused');
  expect(fleet.doubled).toEqual([]);
});

it.for(['is up', 'has stopped'])(
  'holds a pause on a replica that starts while the store is away, when the one that paused %s',
  async (other) => {
    const jobs = [{ schedule: every('1s') }, { name: 'active', schedule: every('1s') }];
    const fleet = new FakeFleet();
    const [first] = await fleet.launch(1, jobs);
    await fleet.settle(first.pause('job'));
    if (other === 'has stopped') await fleet.settle(first.stop());
    const late = fleet.make(jobs);
    late.toStore.cutOff = true;
    await fleet.settle(late.start());
    await fleet.until(30_000);
    expect(new Set(fleet.starts.map(({ job }) => job))).toEqual(new Set(['active']));
    late.toStore.cutOff = false;
    await fleet.settle(late.resume('job'));
    await fleet.clock.advance('3s');
    expect(fleet.starts.map(({ job }) => job)).toContain('job');
  },
);

it.for([undefined, '500ms'])(
  'drops and records a backlog that is cancelled, with jitter %s',
  async (jitter) => {
    const job = { schedule: every('1s'), catchUp: 'all', takes: 300, jitter };
    const fleet = new FakeFleet({ start: 600 });
    const [replica] = await fleet.launch(1, job);
    await fleet.settle(replica.stop());
    await fleet.until(MINUTE + 600);
    await fleet.settle(replica.start());
    await fleet.clock.advance(100);
    const backlog = (await replica.runs('job')).find(({ status }) => status === 'waiting');
    expect(backlog.count).toBe(59);
    expect(await fleet.settle(replica.cancel(backlog.id))).toBe(true);
    await fleet.clock.advance('5s');
    expect(fleet.starts.filter(({ scheduledAt }) => scheduledAt <= T0 + MINUTE)).toHaveLength(1);
    expect(fleet.reportsOf(T0 + 30_000)).toMatchObject([
      { status: 'cancelled', reason: 'requested', count: 59 },
    ]);
  },
);

it('warns that hooks go under "hooks", for a class with a before method', () => {
  class Report {
    name = 'report';
    task() {}
    before() {}
  }
  const fleet = new FakeFleet();
  fleet.make().add(new Report());
  expect(fleet.warnings).toEqual([expect.stringContaining('hooks go under "hooks"')]);
});
