// A rollout leaves to chance which version gets which run. Here one version begins, and the other has to finish.
import { describe } from 'vitest';
import { test } from '../support/connection-test.ts';
import { FakeFleet, linesOf, ProcessFleet } from './support/index.ts';

const DIRECTIONS = [
  ['release', 'today'],
  ['today', 'release'],
];
const ALWAYS = { name: 'always', every: 250, options: { catchUp: 'all', overlap: 'allow' } };
const HANGS = { hangs: true };

const startOf = (fleet, id, attempt = 1) =>
  fleet.until(() => linesOf(fleet.journal(), 'start').find((it) => it.id === id && it.attempt === attempt));
const reportOf = (fleet, id) =>
  fleet.until(() => linesOf(fleet.journal(), 'report').find((it) => it.id === id));

/** Waits until each instant of `job` from its first start to now has started, and gives all that is wrong. */
async function faultsOf(fleet, job) {
  const { scheduledAt: from } = await fleet.until(() => linesOf(fleet.journal(), 'start', job.name)[0]);
  return fleet.audit([{ job, from, to: fleet.now() + 2 * job.every }]);
}

describe.concurrent.for(DIRECTIONS)('from %s to %s', { timeout: 120_000 }, ([first, second]) => {
  describe.for([
    ['as processes on Redis', ProcessFleet],
    ['on the fake clock', FakeFleet],
  ])('%s', ([, Fleet]) => {
    test('the runs of a killed replica are rerun, or recorded as lost', async ({ expect, use }) => {
      const jobs = [
        { name: 'rerun', options: { onCrash: 'rerun' }, work: HANGS },
        { name: 'record', work: HANGS },
      ];
      const fleet = await use(Fleet.start({ jobs, lease: 5000 }));
      const victim = await fleet.launch(first);
      const rerun = await victim.call('trigger', 'rerun', 'key');
      const record = await victim.call('trigger', 'record', 'key');
      const { fence } = await startOf(fleet, rerun.id);
      await startOf(fleet, record.id);
      await victim.kill();
      await fleet.launch(second);

      const again = await startOf(fleet, rerun.id, 2);
      expect(again.version).toBe(second);
      expect(again.fence).toBeGreaterThan(fence);
      expect(await reportOf(fleet, record.id)).toMatchObject({
        status: 'lost',
        reason: 'crash',
        version: second,
      });
      expect(linesOf(fleet.journal(), 'start')).toHaveLength(3);
    });

    test('runs pass through the queue, and can be cancelled there', async ({ expect, use }) => {
      const fleet = await use(Fleet.start({ mode: 'queue', jobs: [ALWAYS, { name: 'long', work: HANGS }] }));
      await fleet.launch(second, { role: 'executor' });
      const scheduler = await fleet.launch(first, { role: 'scheduler' });
      const { id } = await scheduler.call('trigger', 'long', 'key');
      await startOf(fleet, id);
      expect(await scheduler.call('cancel', id)).toBe(true);
      expect(await reportOf(fleet, id)).toMatchObject({ status: 'cancelled', reason: 'requested' });
      expect(await faultsOf(fleet, ALWAYS)).toEqual([]);
      expect(linesOf(fleet.journal(), 'start').filter(({ version }) => version !== second)).toEqual([]);
    });
  });

  test('what fell due while no replica was up is caught up, with or without jitter', async ({
    expect,
    use,
  }) => {
    const jobs = [ALWAYS, { name: 'jitter', every: 1000, options: { ...ALWAYS.options, jitter: 900 } }];
    const fleet = await use(FakeFleet.start({ jobs }));
    const replica = await fleet.launch(first);
    await fleet.clock.advance('3.5s');
    await replica.stop();
    await fleet.clock.advance('10s');
    await fleet.launch(second);
    for (const job of jobs) expect(await faultsOf(fleet, job)).toEqual([]);
  });

  test('a retry that waits is made on time', async ({ expect, use }) => {
    const jobs = [{ name: 'job', options: { retry: { attempts: 2, delay: '1m' } }, work: { failures: 1 } }];
    const fleet = await use(FakeFleet.start({ jobs }));
    const replica = await fleet.launch(first);
    const { id } = await replica.call('trigger', 'job', 'key');
    const failed = await startOf(fleet, id);
    await replica.stop();
    await fleet.launch(second);
    const retried = await startOf(fleet, id, 2);
    expect(retried.version).toBe(second);
    expect(retried.time - failed.time).toBeGreaterThanOrEqual(60_000);
    expect(retried.time - failed.time).toBeLessThan(62_000);
  });

  test('a place in a group is respected, and passed on', async ({ expect, use }) => {
    const [holds, waits] = ['holds', 'waits'].map((name) => ({
      name,
      options: { group: 'db' },
      work: { takes: 5000 },
    }));
    const fleet = await use(FakeFleet.start({ jobs: [] }));
    const holder = await fleet.launch(first, { jobs: [holds] });
    const waiter = await fleet.launch(second, { jobs: [waits] });
    const held = await startOf(fleet, (await holder.call('trigger', 'holds', 'key')).id);
    const next = await startOf(fleet, (await waiter.call('trigger', 'waits', 'key')).id);
    expect(next.time - held.time).toBeGreaterThanOrEqual(5000);
    expect(next.time - held.time).toBeLessThan(7000);
  });

  test('a saved job that is deleted stops running', async ({ expect, use }) => {
    const fleet = await use(FakeFleet.start({ jobs: [] }));
    const saver = await fleet.launch(first);
    await saver.call('save', ALWAYS);
    const remover = await fleet.launch(second);
    expect(await faultsOf(fleet, ALWAYS)).toEqual([]);
    expect(await remover.call('unsave', 'always')).toEqual(['always']);
    await fleet.clock.advance('1s');
    const lines = fleet.journal().length;
    await fleet.clock.advance('5s');
    expect(fleet.journal()).toHaveLength(lines);
    expect(await saver.call('jobs')).toEqual([]);
  });

  test('both versions agree on the replicas, and on who leads', async ({ expect, use }) => {
    const fleet = await use(FakeFleet.start({ mode: 'leader', jobs: [ALWAYS] }));
    const leader = await fleet.launch(first);
    await fleet.clock.advance('1s');
    const follower = await fleet.launch(second);
    await fleet.clock.advance('5s');
    for (const replica of fleet.replicas) {
      expect(await replica.call('fleet')).toMatchObject({
        leader: leader.name,
        replicas: [leader, follower].map(({ name }) => ({ name, state: 'running' })),
      });
    }
    expect(linesOf(fleet.journal(), 'start').filter(({ version }) => version !== first)).toEqual([]);
    await leader.kill();
    expect(await faultsOf(fleet, ALWAYS)).toEqual([]);
  });
});
