import { setTimeout as sleep } from 'node:timers/promises';
import { after, at, every } from '@solocron/core';
import { describe, expect, it } from 'vitest';
import { ownRedis, RedisFleet, until } from './support/redis-fleet.ts';
import { startRelay } from './support/relay.ts';
import { TEST_TIMEOUT_MS } from './support/scale.ts';

const key = (name) => `solocron:{default}:v1:${name}`;

describe.concurrent('on Redis', { timeout: TEST_TIMEOUT_MS }, () => {
  it('repeats no run after a snapshot is restored in the documented way', async (context) => {
    const redis = await ownRedis(context);
    const admin = redis.client();
    const fleet = new RedisFleet(context);
    const job = { name: 'job', schedule: every('1s'), catchUp: 'all', task() {} };
    const first = await fleet.launch(redis.url);
    first.add(job);
    await until(() => fleet.runs.length > 0);
    await admin.save();
    const count = fleet.starts.length;
    await until(() => fleet.runs.length >= count + 2);
    await first.stop();
    const last = fleet.starts.at(-1);

    await redis.restart();
    expect(await admin.hdel(key('fleet'), 'era')).toBe(1);
    (await fleet.launch(redis.url)).add(job);
    await until(() => fleet.starts.at(-1).scheduledAt > last.scheduledAt);
    expect(fleet.doubled).toEqual([]);
    expect(fleet.reportsOf(last.scheduledAt).at(-1)).toMatchObject({ status: 'missed', reason: 'data-lost' });
  });

  it.for([
    ['keys that are a number', (text) => text.replace(/^\d+(.*)\]$/, '1$1,{"keys":5}]')],
    ['a waiting run that is null', (text) => text.replace(/^\d+(.*)\]$/, '1$1,{"waiting":[null]}]')],
    ['no JSON', () => '1 hello'],
    ['no version', () => 'hello'],
  ])('a record with %s harms only its job, until it is repaired', async ([, damage], context) => {
    const redis = await ownRedis(context);
    const admin = redis.client();
    const fleet = new RedisFleet(context);
    const startsOf = (name) => fleet.starts.filter(({ job }) => job === name).length;
    const once = { name: 'job', schedule: every('200ms'), maxRuns: 1, task() {} };
    const first = await fleet.launch(redis.url);
    first.add(once);
    await until(() => fleet.outcomes.includes('success'));
    await first.stop();
    await admin.hset(key('records'), 'job', damage(await admin.hget(key('records'), 'job')));

    const second = await fleet.launch(redis.url);
    second.add(once);
    second.add({ name: 'healthy', schedule: every('200ms'), task() {} });
    await until(() => startsOf('healthy') >= 2);
    expect(fleet.events('job.damaged')).toMatchObject([{ job: 'job' }]);
    expect(await second.jobs('job')).toMatchObject([{ problem: expect.stringContaining('repair') }]);
    expect(await second.repair('job')).toBe(true);
    expect(await (await second.trigger('job')).result()).toMatchObject({ status: 'success' });
    expect(startsOf('job')).toBe(2);
  });

  it('runs each of 20 jobs that are added for this very moment', async (context) => {
    const redis = await ownRedis(context);
    const fleet = new RedisFleet(context);
    const replica = await fleet.launch(redis.url);
    // An instant from before the locker's first data might have run already, and only brings a warning.
    await sleep(50);
    for (let index = 0; index < 20; index++) {
      replica.add({ name: `job-${index}`, schedule: at(new Date(Date.now() - 1)), task() {} });
      await sleep(10);
    }
    await until(() => fleet.runs.length === 20);
    expect(fleet.outcomes).toEqual(Array(20).fill('success'));
  });

  it('answers saves while more keep coming, 20 ms away', async (context) => {
    const redis = await ownRedis(context);
    const replica = await new RedisFleet(context).launch(await startRelay(context, redis.port, 10));
    const saves = [];
    let answered = 0;
    while (answered < 50 && saves.length < 500) {
      const save = replica.save({ name: `job-${saves.length}`, schedule: after('1h'), task: 'nothing' });
      saves.push(save.then(() => answered++));
      await sleep(10);
    }
    // Counted in calls, which a busy machine slows down as much as it does their answers.
    expect(saves.length).toBeLessThan(200);
    await Promise.all(saves);
  });
});
