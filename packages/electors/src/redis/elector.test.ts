import { electorConformance, fakeClock } from '@solocron/core/testing';
import { describe, it } from 'vitest';
import {
  freshNamespace,
  sharedRedisUrl,
  startProxy,
  startRedis,
  waitFor,
} from '../../../../test/support/index.ts';
import { redisElector } from './elector.ts';

const LEADER = 'solocron:{shop}:v1:leader';
const TERM = 'solocron:{shop}:v1:term';

const test = it.extend({
  server: async ({ task: _ }, use) => {
    const server = await startRedis();
    await use(server);
    await server.stop();
  },
  open: async ({ task: _ }, use) => {
    const sessions = [];
    await use((redis, namespace = 'shop') => {
      // One name for all: replicas are told apart even when they are misconfigured.
      const context = { namespace, replica: 'web', clock: fakeClock(), wake() {}, warn() {} };
      sessions.push(redisElector(redis, { lease: '1m' }).open(context));
      return sessions.at(-1);
    });
    for (const session of sessions) session.close();
  },
});

describe.concurrent('redisElector', () => {
  for (const { name, run } of electorConformance(() => redisElector(sharedRedisUrl()))) it(name, run);

  test('gives a greater term after a wipe, even to a newcomer', async ({ expect, server, open }) => {
    const former = open(server.url);
    const term = await former.acquire();
    await server.restart();
    expect(await open(server.url).acquire()).toBeGreaterThan(term);
    await waitFor(async () => (await former.acquire()) === null);
  });

  test("gives a greater term after a wipe that set Redis's clock back", async ({ expect, server, open }) => {
    const admin = server.client();
    await admin.set(TERM, (Date.now() + 3_600_000) * 1000);
    const term = await open(server.url).acquire();
    const follower = open(server.url);
    await follower.acquire();
    await admin.flushall();
    expect(await follower.acquire()).toBe(term + 1);
  });

  test.for(['acquire', 'resign'])(
    'can %s a term whose reply was lost',
    async (next, { expect, server, open, onTestFinished }) => {
      const [admin, proxy] = [server.client(), await startProxy(server.port)];
      onTestFinished(proxy.stop);
      const session = open(proxy.url);
      await session.acquire();
      await session.resign();
      proxy.swallowReplies();
      const lost = expect(session.acquire()).rejects.toMatchObject({ code: 'BACKEND_UNAVAILABLE' });
      await waitFor(() => admin.exists(LEADER));
      const term = Number(await admin.get(TERM));
      proxy.cut();
      await lost;
      proxy.heal();
      expect(await session[next]()).toBe(next === 'acquire' ? term : undefined);
      expect(await admin.exists(LEADER)).toBe(next === 'acquire' ? 1 : 0);
    },
  );

  test('does not win through an attempt that a resignation overtook', async ({ expect, server, open }) => {
    const session = open(server.url);
    // Redis now has the script that resigns, and not yet the one that acquires.
    await session.resign();
    const [term] = await Promise.all([session.acquire(), session.resign()]);
    expect(term).toBeNull();
    expect(await server.client().exists(LEADER)).toBe(0);
  });

  test("works through the caller's client, and leaves it open", async ({ expect, server, open }) => {
    const client = server.client({ keyPrefix: 'app:', stringNumbers: true });
    const [leader, follower] = [open(client), open(client)];
    const term = await leader.acquire();
    expect(await follower.acquire()).toBeNull();
    leader.close();
    expect(term).toBe(Number(await client.get(TERM)));
    expect((await client.keys('*')).sort()).toEqual([`app:${LEADER}`, `app:${TERM}`]);
  });

  it('has a lease of 3 s by default, and polls often enough for a quick handover', ({ expect }) => {
    const session = redisElector(sharedRedisUrl()).open({ namespace: freshNamespace() });
    expect(session).toMatchObject({ lease: 3000, poll: 100 });
  });

  it.for([
    [{ lease: 3 }, 'redisElector: lease 3 is too short, use at least 200ms'],
    [{ lease: 'soon' }, 'redisElector: lease "soon" is not a duration'],
    [{ ttl: '3s' }, 'redisElector: unknown option "ttl", use any of lease'],
    ['3s', 'redisElector: options are "3s", use an object'],
    [null, 'redisElector: options are null'],
  ])('refuses the options %j', ([options, message], { expect }) => {
    expect(() => redisElector(sharedRedisUrl(), options)).toThrow(message);
  });

  it('refuses a missing URL at once', ({ expect }) => {
    expect(() => redisElector(undefined)).toThrow('redis is undefined, use a URL');
  });
});
