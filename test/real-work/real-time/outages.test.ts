import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, it } from 'vitest';
import { startProxy, startSentinel } from '../../support/index.ts';
import { ownRedis, RedisFleet, until } from '../support/redis-fleet.ts';
import { LEASE_MS, SCALE, TEST_TIMEOUT_MS } from '../support/scale.ts';

const JOB = { name: 'backup', overlap: 'queue', ...SCALE.longLease };

/** A run on `owner`, and another replica that declares its job. */
async function running(context, ownersUrl, url, options = {}) {
  const fleet = new RedisFleet(context);
  const [owner, other] = [await fleet.launch(ownersUrl), await fleet.launch(url)];
  owner.add({ ...JOB, ...options, task: fleet.held(owner) });
  // A heartbeat tells the locker how long this replica's runs may go unheard.
  await owner.fleet();
  const { id } = await owner.trigger('backup');
  await until(() => fleet.spans.length === 1);
  other.add({ ...JOB, ...options, task: fleet.held(other) });
  return { fleet, owner, other, id };
}

async function expectSuccess({ fleet, owner, other, id }) {
  await until(async () => (await owner.fleet()).replicas.length === 2);
  await sleep(1500);
  fleet.finish();
  const run = await until(async () => {
    const found = await other.run(id);
    return found.endedAt && found;
  });
  expect(run).toMatchObject({ status: 'success' });
  expect(fleet.spans[0]).toMatchObject({ aborted: false });
  expect(fleet.runs.filter((it) => it.id === id)).toHaveLength(1);
  expect(fleet.overlaps).toEqual([]);
}

async function proxyTo(context, redis) {
  const proxy = await startProxy(redis.port);
  context.onTestFinished(() => proxy.stop());
  return proxy;
}

describe.concurrent('a long run on Redis', { timeout: TEST_TIMEOUT_MS }, () => {
  it.for([
    ['with its data', true],
    ['empty', false],
  ])('outlives a Redis that stops, and comes back %s', async ([, persistent], context) => {
    const redis = await ownRedis(context, persistent);
    const scene = await running(context, redis.url, redis.url);
    await redis.kill('SIGTERM');
    await sleep(SCALE.outage);
    await redis.restart();
    await expectSuccess(scene);
  });

  it('outlives a Sentinel failover that takes longer than the lease of the locker', async (context) => {
    const group = await startSentinel();
    context.onTestFinished(() => group.stop());
    const scene = await running(context, group.url, group.url);
    await sleep(500);
    // The sentinel bears with a silent master until `master.kill` is called.
    process.kill(group.master.pid, 'SIGSTOP');
    await sleep(SCALE.outage);
    await group.failover();
    await group.master.kill();
    await expectSuccess(scene);
  });

  it.for([undefined, 'db'])(
    'goes on alone, and is not overlapped, when its owner is cut off and returns: group %s',
    async (group, context) => {
      const redis = await ownRedis(context);
      const proxy = await proxyTo(context, redis);
      const scene = await running(context, proxy.url, redis.url, { group });
      scene.other.add({ name: 'rival', group, task: scene.fleet.held(scene.other) });
      proxy.swallow();
      await scene.other.trigger(group ? 'rival' : 'backup');
      await sleep(SCALE.outage);
      proxy.heal();
      await expectSuccess(scene);
      await until(() => scene.fleet.spans.length === 2);
    },
  );

  it('is recorded as disconnected when Redis is away for longer than its lease', async (context) => {
    const redis = await ownRedis(context, true);
    const { fleet, other, id } = await running(context, redis.url, redis.url, { lease: LEASE_MS });
    await redis.kill('SIGTERM');
    await until(() => fleet.spans[0].aborted);
    await redis.restart();
    await until(async () => (await other.run(id)).endedAt);
    expect(fleet.outcomes).toEqual(['lost disconnected']);
  });

  it('has the short lease if a 0.1.0 replica is a member', async (context) => {
    const redis = await ownRedis(context);
    const proxy = await proxyTo(context, redis);
    const old = await new RedisFleet(context).launch(redis.url, 'release');
    const { fleet } = await running(context, proxy.url, redis.url);
    old.add({ name: 'backup', overlap: 'queue', task: fleet.held(old) });
    await old.trigger('backup');
    proxy.swallow();
    await until(() => fleet.spans.length === 2);
    expect(fleet.spans[0].aborted).toBe(true);
    expect(fleet.overlaps).toEqual([]);
  });

  it('goes back to the short lease once its owner has seen a 0.1.0 replica join', async (context) => {
    const redis = await ownRedis(context);
    const proxy = await proxyTo(context, redis);
    const { fleet, owner } = await running(context, proxy.url, redis.url);
    const old = await fleet.launch(redis.url, 'release');
    old.add({ name: 'backup', overlap: 'queue', task: fleet.held(old) });
    await old.trigger('backup');
    await owner.fleet();
    proxy.swallow();
    await until(() => fleet.spans[0].aborted);
    proxy.heal();
    await until(() => fleet.spans.length === 2);
    expect(fleet.overlaps).toEqual([]);
  });

  it.for([
    ['at once', 0],
    ['when the short lease is over', LEASE_MS + 1000],
  ])(
    'is not overlapped by a 0.1.0 replica that joins while its owner is cut off, %s',
    async ([, ms], context) => {
      const redis = await ownRedis(context);
      const proxy = await proxyTo(context, redis);
      const { fleet } = await running(context, proxy.url, redis.url);
      proxy.swallow();
      await sleep(ms);
      const old = await fleet.launch(redis.url, 'release');
      old.add({ name: 'backup', overlap: 'queue', task: fleet.held(old) });
      await old.trigger('backup');
      await sleep(SCALE.outage + 2000 - ms);
      expect(fleet.spans).toEqual([expect.not.objectContaining({ aborted: true })]);
      proxy.heal();
      await sleep(2000);
      fleet.finish();
      await until(() => fleet.spans.length === 2);
      expect(fleet.overlaps).toEqual([]);
    },
  );
});
