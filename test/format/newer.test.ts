import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { createScheduler, every } from '@solocron/core';
import { systemClock } from '@solocron/core/internal';
import { redisElector } from '@solocron/electors';
import { redisLocker, redlockLocker } from '@solocron/lockers';
import { bullmqDispatcher } from '@solocron/queue';
import { redisStore } from '@solocron/stores';
import { pino } from 'pino';
import { describe, it } from 'vitest';
import { createSandbox, startRedis, waitFor } from '../support/index.ts';
import { dump, load } from './keys.ts';
import stored from './v1/redis.json' with { type: 'json' };

const FORMAT_KEY = 'solocron:{default}:format';
const REFUSAL = /in format 2, and this Solocron knows only format 1: upgrade/;
const ADAPTERS = {
  locker: redisLocker,
  elector: redisElector,
  store: redisStore,
  dispatcher: bullmqDispatcher,
};

async function setUp({ onTestFinished }, adapters: string[] = []) {
  const server = await startRedis();
  const redis = server.client();
  const said: string[] = [];
  const scheduler = createScheduler({
    ...Object.fromEntries(adapters.map((name) => [name, ADAPTERS[name](server.url)])),
    logger: pino({ level: 'warn' }, { write: (line) => said.push(line) }),
    tasks: { task() {} },
  });
  onTestFinished(async () => {
    await scheduler.stop({ timeout: '1s' });
    await server.stop();
  });
  // A key may run out by itself, so those that will are made to stay.
  const takeOver = async () => {
    await redis.eval(
      `redis.call('SET', KEYS[1], 2) for _, key in ipairs(redis.call('KEYS', '*')) do redis.call('PERSIST', key) end`,
      1,
      FORMAT_KEY,
    );
  };
  const refused = () => waitFor(() => said.some((line) => REFUSAL.test(line)));
  return { url: server.url, redis, scheduler, takeOver, refused };
}

describe.concurrent('a namespace in a newer format', () => {
  const cases = [['locker'], ['elector'], ['store'], ['locker', 'dispatcher'], Object.keys(ADAPTERS)].map(
    (names) => ({ names }),
  );

  it.for(cases)('is refused at start by $names', async ({ names }, context) => {
    const { redis, scheduler, takeOver } = await setUp(context, names);
    await load(redis, stored, 0);
    await takeOver();
    const before = await dump(redis);
    scheduler.add({ name: 'every', schedule: every('100ms'), task() {} });
    await context
      .expect(scheduler.start())
      .rejects.toMatchObject({ code: 'FORMAT_TOO_NEW', message: context.expect.stringMatching(REFUSAL) });
    context.expect(await dump(redis)).toEqual(before);
  });

  it.for(cases)('is left alone from when it appears by $names', async ({ names }, context) => {
    const { redis, scheduler, takeOver, refused } = await setUp(context, names);
    let runs = 0;
    scheduler.add({ name: 'tick', schedule: every('100ms'), task: () => void runs++ });
    await scheduler.start();
    await waitFor(() => runs > 1);
    await takeOver();
    await refused();
    // The queue checks before it writes, not as it writes: what had passed the check may end.
    if (names.includes('dispatcher')) await sleep(1200);
    const before = { keys: await dump(redis), runs };
    await sleep(1200);
    await scheduler.stop({ timeout: '1s' });
    context.expect(await dump(redis)).toEqual(before.keys);
    if (names.includes('dispatcher')) context.expect(runs).toBe(before.runs);
  });

  it('is refused by the queue itself', async (context) => {
    const { url, redis, takeOver } = await setUp(context);
    await load(redis, stored, 0);
    await takeOver();
    const before = await dump(redis);
    const heard: unknown[] = [];
    const queue = bullmqDispatcher(url).open({
      namespace: 'default',
      replica: 'a',
      clock: systemClock,
      warn: (text) => heard.push(text),
    });
    context.onTestFinished(() => queue.close());
    await context
      .expect(queue.send([{ job: 'a', fence: 1 }]))
      .rejects.toMatchObject({ code: 'FORMAT_TOO_NEW' });
    queue.receive(1, async (run) => void heard.push(run));
    await waitFor(() => heard.length > 0);
    await queue.drain();
    context.expect(heard).toEqual([context.expect.stringMatching(REFUSAL)]);
    context.expect(await dump(redis)).toEqual(before);
  });

  it('has no lock taken, extended or released by redlockLocker', async (context) => {
    const { url, redis, takeOver } = await setUp(context);
    const task = ({ signal }) => once(signal, 'abort');
    const scheduler = createScheduler({ locker: redlockLocker([url]), logger: pino({ level: 'silent' }) });
    context.onTestFinished(() => scheduler.stop({ timeout: '1s' }));
    scheduler.add({ name: 'holds', schedule: every('100ms'), task });
    scheduler.add({ name: 'asks', task });
    await scheduler.start();
    await waitFor(() => scheduler.status().active === 1);
    await takeOver();
    const before = await dump(redis);
    await context.expect(scheduler.trigger('asks')).rejects.toMatchObject({ code: 'FORMAT_TOO_NEW' });
    await scheduler.stop({ timeout: '1s' });
    context.expect(JSON.stringify(before)).toContain('job:holds');
    context.expect(await dump(redis)).toEqual(before);
  });

  it('is refused by every control call of a stopped scheduler', async (context) => {
    const { redis, scheduler, takeOver } = await setUp(context, Object.keys(ADAPTERS));
    await load(redis, stored, 0);
    await takeOver();
    const before = await dump(redis);
    const calls = [
      () => scheduler.jobs(),
      () => scheduler.runs(),
      () => scheduler.runs('cron'),
      () => scheduler.run('lost@one'),
      () => scheduler.fleet(),
      () => scheduler.pause('cron'),
      () => scheduler.resume('paused'),
      () => scheduler.trigger('cron'),
      () => scheduler.cancel('lost@one'),
      () => scheduler.backfill('cron', { from: new Date('2026-06-01'), to: new Date('2026-06-03') }),
      () => scheduler.save({ name: 'new', task: 'task' }),
      () => scheduler.unsave('options'),
    ];
    await Promise.all(
      calls.map((call) =>
        context.expect(call(), String(call)).rejects.toMatchObject({ code: 'FORMAT_TOO_NEW' }),
      ),
    );
    context.expect(await dump(redis)).toEqual(before);
  });

  it("is refused by the worker's commands", { timeout: 90_000 }, async (context) => {
    const { url, redis, takeOver } = await setUp(context);
    await load(redis, stored, 0);
    await takeOver();
    const before = await dump(redis);
    const sandbox = createSandbox(context, [{ name: 'tick', every: '100ms', command: 'echo ran >> runs' }]);
    for (const line of [
      'jobs',
      'runs',
      'logs cron',
      'trigger cron',
      'pause cron',
      'resume paused',
      'cancel lost@one',
      'report',
    ]) {
      const command = sandbox.solocron([...line.split(' '), '--redis', url]);
      context.expect(await command.ended, line).toBe(1);
      context.expect(command.stderr(), line).toMatch(REFUSAL);
    }
    const worker = sandbox.run(['--redis', url]);
    context.expect(await worker.ended).toBe(1);
    context.expect(worker.stdout() + worker.stderr()).toMatch(REFUSAL);
    context.expect(sandbox.lines('runs')).toEqual([]);
    context.expect(await dump(redis)).toEqual(before);
  });
});
