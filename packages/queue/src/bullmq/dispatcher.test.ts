import { setTimeout as sleep } from 'node:timers/promises';
import { fakeClock } from '@solocron/core/testing';
import { connectApart } from '@solocron/redis';
import { Redis } from 'ioredis';
import { describe } from 'vitest';
import { test as base, failureOf } from '../../../../test/support/connection-test.ts';
import {
  freePort,
  startCluster,
  startProxy,
  startRedis,
  startSentinel,
  startTlsRedis,
  waitFor,
} from '../../../../test/support/index.ts';
import { bullmqDispatcher } from './dispatcher.ts';
import { RunQueue } from './run-queue.ts';

const CONTEXT = { namespace: 'shop', replica: 'a', clock: fakeClock(), wake() {}, warn() {} };
const QUEUE = 'solocron:{shop}:v1:queue:';
const runs = (from, count = 1) => Array.from({ length: count }, (_, n) => ({ job: 'job', fence: from + n }));

const test = base.extend({
  /** A session that notes the fences it takes, once told to `listen`. */
  async join({ onTestFinished }, provide) {
    await provide((source) => {
      const [warnings, taken] = [[], []];
      const session = bullmqDispatcher(source).open({ ...CONTEXT, warn: (text) => warnings.push(text) });
      onTestFinished(() => session.close());
      return {
        ...session,
        warnings,
        taken,
        listen: () => session.receive(50, async ({ fence }) => void taken.push(fence)),
        /** Repeats a run, as a scheduler would, until its fence is in `taken`. */
        passes: (fence) =>
          waitFor(async () => taken.includes(fence) || (await session.send(runs(fence))), 20_000),
      };
    });
  },
});

describe.concurrent('bullmqDispatcher', { timeout: 60_000 }, () => {
  test('refuses what is neither a URL nor a client', ({ expect }) => {
    expect(() => bullmqDispatcher({ host: 'cache' })).toThrow(/redis is a plain object, use a URL/);
  });

  test('leaves nothing of a run behind, and few events, also after FLUSHALL', async ({
    expect,
    use,
    join,
  }) => {
    const server = await use(startRedis());
    const admin = server.client();
    const session = join(server.url);
    let taken = 0;
    session.receive(50, async ({ fence }) => {
      taken++;
      if (fence % 2) throw new Error('refused');
    });
    await session.send([]);
    await admin.flushall();
    await session.send(runs(1, 300));
    await waitFor(() => taken >= 300);
    await session.drain();
    const lasting = ['events', 'id', 'marker', 'meta', 'stalled-check'].map((name) => QUEUE + name);
    expect(lasting).toEqual(expect.arrayContaining(await admin.keys('*')));
    expect(await admin.xlen(`${QUEUE}events`)).toBeLessThan(300);
  });

  test('wakes a waiting executor by the key that BullMQ signals on', async ({ expect, use, join }) => {
    const server = await use(startRedis());
    const connections = [0, 1].map(() => connectApart(server.url, CONTEXT));
    const waiting = new RunQueue(...connections).wait(3_600_000);
    await join(server.url).send(runs(1));
    await expect(waiting).resolves.toBeUndefined();
    for (const connection of connections) connection.close();
  });

  test('recovers a message whose executors die holding it, again and again', async ({
    expect,
    use,
    join,
  }) => {
    const server = await use(startRedis());
    const heir = join(server.url);
    await heir.send(runs(1));
    const connection = connectApart(server.url, CONTEXT);
    const dying = new RunQueue(connection, connection);
    for (let death = 0; death < 2; death++) {
      await waitFor(async () => {
        await dying.recover();
        return (await dying.take(1)).length > 0;
      });
    }
    connection.close();
    heir.listen();
    await waitFor(() => heir.taken.length > 0);
    await heir.drain();
    expect(heir.taken).toEqual([1]);
    expect(await server.client().exists(`${QUEUE}1-job`, `${QUEUE}active`, `${QUEUE}failed`)).toBe(0);
  });

  for (const kind of ['URL', 'client']) {
    const sourceOf = (server, port) =>
      kind === 'URL' ? `redis://127.0.0.1:${port}` : server.client({ port, maxRetriesPerRequest: null });

    test(`on a ${kind}, rejects while Redis is away, sends none of it later, and resumes`, async ({
      expect,
      use,
      join,
    }) => {
      const server = await use(startRedis());
      const session = join(sourceOf(server, server.port));
      session.listen();
      await session.passes(1);
      await server.kill();
      for (const batch of [runs(2), []]) {
        expect(await failureOf(session.send(batch))).toMatchObject({ code: 'BACKEND_UNAVAILABLE' });
      }
      await server.restart();
      await session.passes(3);
      await server.client().flushall();
      await server.client().script('FLUSH');
      await session.passes(4);
      expect(new Set(session.taken)).toEqual(new Set([1, 3, 4]));
    });

    test(`on a ${kind}, gives up on a silent network, resumes, and drains without it`, async ({
      expect,
      use,
      join,
    }) => {
      const server = await use(startRedis());
      const proxy = await use(startProxy(server.port));
      const session = join(sourceOf(server, proxy.port));
      session.listen();
      await session.passes(1);
      proxy.swallow();
      expect((await failureOf(session.send(runs(2)))).message).toMatch(/no answer for 3/);
      proxy.heal();
      await session.passes(3);
      proxy.swallow();
      await session.drain();
    });
  }

  test('starts to receive when Redis comes up later', async ({ use, join }) => {
    const port = await freePort();
    const session = join(`redis://127.0.0.1:${port}`);
    session.listen();
    await failureOf(session.send([]));
    await use(startRedis({ port }));
    await session.passes(1);
  });

  test('leaves a client open and unchanged, whatever its settings', async ({ expect, use, join }) => {
    const server = await use(startRedis());
    const client = server.client({
      keyPrefix: 'app:',
      db: 2,
      lazyConnect: true,
      stringNumbers: true,
      enableAutoPipelining: true,
      enableOfflineQueue: false,
      replyMapping: 'resp3',
      protocol: 3,
    });
    const shape = () => [Object.keys(client), client.eventNames(), client.status, { ...client.options }];
    const before = shape();
    const session = join(client);
    session.listen();
    await session.passes(1);
    session.close();
    expect(shape()).toEqual(before);
    const keys = await server.client({ db: 2 }).keys('*');
    expect(keys).toContain(`app:${QUEUE}meta`);
    expect(keys.filter((key) => !key.startsWith(`app:${QUEUE}`))).toEqual([]);
  });

  test('works on a Cluster client with a password and a keyPrefix', async ({ expect, use, join }) => {
    const cluster = await use(startCluster({ password: 'secret' }));
    const session = join(cluster.client({ redisOptions: { password: 'secret', keyPrefix: 'app:' } }));
    session.listen();
    await session.passes(1);
    expect(await cluster.client().exists(`app:${QUEUE}meta`)).toBe(1);
  });

  test('works on a TLS client', async ({ use, join }) => {
    const { port, ca } = await use(startTlsRedis());
    const session = join(new Redis({ host: '127.0.0.1', port, tls: { ca }, lazyConnect: true }));
    session.listen();
    await session.passes(1);
  });

  test('follows a Sentinel failover, on a URL and on a client', async ({ expect, use, join }) => {
    const group = await use(startSentinel({ password: 'secret' }));
    const sentinels = [{ host: '127.0.0.1', port: group.sentinel.port }];
    const client = new Redis({ sentinels, name: group.name, password: 'secret', db: 1, lazyConnect: true });
    const sessions = [join(group.url), join(client)];
    for (const session of sessions) session.listen();
    await Promise.all(sessions.map((session) => session.passes(1)));
    await group.master.kill();
    await Promise.all(sessions.map((session) => session.passes(2)));
    expect(await group.replica.client({ password: 'secret' }).role()).toContain('master');
  });

  test('warns once of a permission that receiving lacks', async ({ expect, use, join }) => {
    const server = await use(startRedis());
    await server.client().call('ACL', 'SETUSER', 'default', '-bzpopmin');
    const session = join(server.url);
    session.listen();
    await waitFor(() => session.warnings.length > 0);
    await session.passes(1);
    await sleep(600);
    expect(session.warnings).toEqual([expect.stringMatching(/^cannot take runs.*denied access.*bzpopmin/)]);
  });
});
