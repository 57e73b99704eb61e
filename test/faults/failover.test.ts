import { createScheduler, every } from '@solocron/core';
import { parseRecord } from '@solocron/core/internal';
import { redisLocker } from '@solocron/lockers';
import { describe } from 'vitest';
import { test } from '../support/connection-test.ts';
import { cutOff, startCluster, startReplica, startSentinel, waitFor } from '../support/index.ts';
import { FLAWLESS, RedisFleet } from './redis-fleet.ts';
import { Witness } from './witness.ts';

const WAITING = { locker: { waitForReplicas: 1 } };
const RECORDS = 'solocron:{default}:v1:records';
const RESUME_MS = 40_000;

describe.concurrent('with waitForReplicas, a fleet doubles and misses nothing', { timeout: 90_000 }, () => {
  test('when Sentinel replaces a master that was killed', async ({ expect, use }) => {
    const { url, master, replica } = await use(startSentinel({ password: 'secret' }));
    // After the failover, claims need a replica of the new master.
    await use(startReplica(replica, 'secret'));
    const fleet = await use(RedisFleet.start(() => url, WAITING));
    await master.kill();
    expect(await fleet.audit()).toEqual(FLAWLESS);
    expect(fleet.events('data.lost')).toEqual([]);
    await waitFor(() => fleet.leaders.length === 1);
  });

  test('when a Cluster replaces a master that was killed', async ({ expect, use }) => {
    const cluster = await use(startCluster());
    const master = await cluster.masterOf('shop');
    const heir = (await cluster.addReplica(master)).client();
    const fleet = await use(RedisFleet.start(() => cluster.url, { ...WAITING, namespace: 'shop' }));
    await master.kill();
    await waitFor(async () => (await heir.role())[0] === 'master', RESUME_MS);
    // It comes back as the replica that claims need.
    await master.restart();
    expect(await fleet.audit()).toEqual(FLAWLESS);
    expect(fleet.events('data.lost')).toEqual([]);
  });
});

describe.concurrent('a claim that the master has and its replica has not', { timeout: 90_000 }, () => {
  /**
   * One scheduler claims an instant after replication has broken. Then the master dies, and Sentinel steps in.
   * With `midBacklog`, replication breaks while that scheduler is catching up, as it may be on a busy machine.
   */
  async function loseClaim(use, waitForReplicas, { midBacklog = false } = {}) {
    const { url, master, replica } = await use(startSentinel());
    await use(startReplica(replica));
    const witness = new Witness(Date.now);
    const [admin, heir] = [master.client(), replica.client()];
    const recordOn = async (client) => parseRecord((await client.hget(RECORDS, 'job')).replace(/^\d+ /, ''));
    let task = () => {};
    async function launch(name) {
      // The new master never hears that the first scheduler has left. If that held a run of a backlog, the rest of the
      // backlog waits for the end of its lease. So the lease must be well below RESUME_MS.
      const locker = redisLocker(url, { lease: '10s', waitForReplicas });
      const scheduler = createScheduler({ ...witness.watch(name), locker });
      scheduler.add({
        name: 'job',
        schedule: every(250),
        catchUp: 'all',
        overlap: 'allow',
        task: () => task(),
      });
      await use(Promise.resolve({ stop: () => scheduler.stop({ timeout: '1s' }) }));
      await scheduler.start();
      return scheduler;
    }
    const first = await launch('first');
    await waitFor(() => witness.starts.length > 0);
    await waitFor(() => heir.exists(RECORDS));
    const held = [];
    if (midBacklog) {
      task = () => new Promise((resolve) => held.push(resolve));
      await admin.client('PAUSE', 1000, 'WRITE');
      await waitFor(async () => (await recordOn(heir)).claims.some(({ late }) => late));
    }
    await cutOff(replica);
    task = () => {};
    for (const finish of held) finish();
    const at = Math.ceil((Date.now() + 1) / 250) * 250;
    const startsOfIt = () => witness.starts.filter(({ scheduledAt }) => scheduledAt === at);
    await waitFor(async () =>
      waitForReplicas ? (await recordOn(admin)).cursor >= at : startsOfIt().length > 0,
    );
    const untilResumed = (since = Date.now()) =>
      waitFor(() => witness.starts.some(({ scheduledAt }) => scheduledAt > since), RESUME_MS);
    return { witness, master, first, launch, startsOfIt, untilResumed };
  }

  test('starts twice by default, if no replica that knew of it survives', async ({ expect, use }) => {
    const { master, first, launch, startsOfIt } = await loseClaim(use, 0);
    await first.stop();
    await master.kill();
    await launch('second');
    await waitFor(() => startsOfIt().length > 1, RESUME_MS);
    expect(startsOfIt()).toMatchObject([{ replica: 'first' }, { replica: 'second', id: startsOfIt()[0].id }]);
  });

  test('starts once by default, and the loss is reported, if the one that knew is back first', async ({
    expect,
    use,
  }) => {
    const { witness, master, startsOfIt, untilResumed } = await loseClaim(use, 0);
    await master.kill();
    await untilResumed();
    expect(startsOfIt()).toHaveLength(1);
    expect(witness.events('data.lost')).toHaveLength(1);
    expect(witness.runs).toContainEqual(expect.objectContaining({ status: 'missed', reason: 'data-lost' }));
  });

  test.for([
    ['and only after the failover', {}],
    ['also behind a backlog that a stopped replica seems to hold', { midBacklog: true }],
  ])('starts once with waitForReplicas, %s', async ([, options], { expect, use }) => {
    const { witness, master, first, launch, startsOfIt } = await loseClaim(use, 1, options);
    await waitFor(() => witness.warnings.some((text) => text.includes('0 of 1 required replicas')));
    await first.stop({ timeout: '1s' });
    await master.kill();
    expect(startsOfIt()).toEqual([]);
    await launch('second');
    await waitFor(() => startsOfIt().length > 0, RESUME_MS);
    expect(startsOfIt()).toMatchObject([{ replica: 'second', attempt: 1 }]);
  });
});
