import { fakeClock } from '@solocron/core/testing';
import { describe, it } from 'vitest';
import { freshNamespace, startRedis } from '../../../../test/support/index.ts';
import { attempt, declare, TRAIL, times } from '../../../core/src/testing/store-checks/fixtures.ts';
import { redisStore } from './store.ts';

const STATUSES = ['success', 'failure', 'skipped'];
const JOBS = ['a', 'b'];
const GARBAGE = ['', 'x', 'nan', 'inf', '-5', '1e300', 'null', '{}', '[]', '[null]', '9'.repeat(30), '\0'];

/** A store with something under every key. */
async function filled(server, onTestFinished) {
  const [namespace, clock, warnings] = [freshNamespace(), fakeClock(), []];
  const context = { namespace, replica: 'web', clock, wake() {}, warn: (text) => warnings.push(text) };
  const session = redisStore(server.url).open(context);
  onTestFinished(() => session.close());
  let round = 0;
  async function write() {
    round++;
    const runs = JOBS.flatMap((job) => STATUSES.map((status, n) => attempt(job, 10 * round + n, { status })));
    await session.put([[`pause:${round}`, 'forever']]);
    await declare(session, [...JOBS, 'gone']);
    await session.putTrails(JOBS.map((job) => [attempt(job, 0), TRAIL]));
    await session.record(round, [...runs, attempt('gone', round)]);
    await session.forget(['gone']);
    return Promise.all(JOBS.map((job) => session.setState(job, round, `state ${round}`)));
  }
  async function read() {
    return {
      settings: (await session.changes(undefined)).settings,
      catalogue: await session.catalogue({}),
      named: await session.catalogue({ jobs: JOBS }),
      a: await session.history('a', 100),
      b: await session.history('b', 100),
      all: await session.history(undefined, 100),
      figures: await session.figures(JOBS),
      totals: await session.totals(),
      trails: await session.trails(JOBS.map((job) => attempt(job, 0))),
      states: await Promise.all(JOBS.map((job) => session.getState(job, round))),
    };
  }
  await write();
  const prefix = `solocron:{${namespace}}:v1:`;
  const keyOf = async (name) =>
    name === 'receipt' ? (await server.admin.keys(`${prefix}receipt:*`))[0] : prefix + name;
  return { session, clock, warnings, prefix, keyOf, write, read };
}

const test = it.extend({
  server: [
    // biome-ignore lint/correctness/noEmptyPattern: Vitest reads a fixture's needs from this pattern
    async ({}, use) => {
      const server = await startRedis();
      await use({ url: server.url, admin: server.client() });
      await server.stop();
    },
    { scope: 'file' },
  ],
  admin: ({ server }, use) => use(server.admin),
  fill: ({ server, onTestFinished }, use) => use(() => filled(server, onTestFinished)),
  store: async ({ fill }, use) => use(await fill()),
});

const KEYS = [
  ...['settings', 'setting-keys', 'changes', 'catalogue', 'succeeded', 'tallies', 'totals', 'history'],
  ...['trails', 'trail-expiry', 'receipt', 'runs:a', 'failures:a', 'state:a'],
];

/** Puts `text` in every place of a key that holds a value. */
async function garble(admin, key, text) {
  const type = await admin.type(key);
  if (type === 'string') await admin.set(key, text);
  if (type === 'hash') for (const field of await admin.hkeys(key)) await admin.hset(key, field, text);
  if (type === 'list') for (let n = await admin.llen(key); n-- > 0; ) await admin.lset(key, n, text);
  if (type === 'zset') await admin.zadd(key, 5, text);
  if (type === 'stream') await admin.xadd(key, '*', text, text);
}

function expectWorking(expect, { settings, a, b, all, figures, totals, trails, states }) {
  expect(settings).toContainEqual(['pause:2', 'forever']);
  expect(a.slice(0, 3).map(({ status }) => status)).toEqual(STATUSES.toReversed());
  expect(b).toHaveLength(6);
  expect(all.length).toBeGreaterThanOrEqual(6);
  for (const { counts, lastSuccessAt, lastFailure } of figures) {
    // Without any tally, the skipped run that the list holds passes for a success.
    expect([1, 2, 3]).toContain(counts.success);
    expect(lastSuccessAt).toBe(attempt('a', 20).endedAt);
    expect(lastFailure.fence).toBe(attempt('a', 21).fence);
  }
  expect([2, 4]).toContain(totals.failure);
  expect(trails).toEqual([TRAIL, TRAIL]);
  expect(states).toEqual(['state 2', 'state 2']);
}

describe('a damaged redisStore', { timeout: 60_000 }, () => {
  test('is quiet while nothing is damaged, and has no key but those below', async ({
    expect,
    admin,
    store,
  }) => {
    await store.write();
    expectWorking(expect, await store.read());
    expect(store.warnings).toEqual([]);
    const names = (await admin.keys(`${store.prefix}*`)).map((key) =>
      key
        .slice(store.prefix.length)
        .replace(/^receipt:.*/, 'receipt')
        .replace(/:b$/, ':a'),
    );
    expect(new Set(names)).toEqual(new Set(KEYS));
  });

  test.for(KEYS)(
    'goes on when %s has the wrong type, and says so once',
    async (name, { expect, admin, fill }) => {
      for (const readsFirst of [true, false]) {
        const { keyOf, read, write, warnings } = await fill();
        const key = await keyOf(name);
        await admin.multi().del(key).sadd(key, 'x').exec();
        if (readsFirst) await read();
        expect(await write()).toEqual([true, true]);
        expectWorking(expect, await read());
        const subject = name.endsWith(':a') ? 'job "a"' : 'the store';
        expect(warnings.filter((text) => text.startsWith(`${subject}: Redis key ${key} `))).toHaveLength(1);
      }
    },
  );

  test.for(KEYS)('goes on when %s holds garbage', async (name, { expect, admin, fill }) => {
    for (const text of GARBAGE) {
      const { keyOf, read, write } = await fill();
      await garble(admin, await keyOf(name), text);
      const { a, all, figures, totals } = await read();
      for (const run of [...a, ...all]) expect(STATUSES).toContain(run.status);
      for (const counts of [totals, ...figures.map((it) => it.counts)])
        expect(Object.values(counts).every((count) => Number.isInteger(count) && count >= 0)).toBe(true);
      expect(await write(), text).toEqual([true, true]);
      expectWorking(expect, await read());
    }
  });

  test.for([
    '[1,9,0,1,0,0,"web"]',
    '[1,1,1e17,1,0,0,"web"]',
    '[1,1,0,1,"0",0,"web"]',
    '[1,1,0,1,0,0,{}]',
    '[1,1,0,1,0,0,"web",null]',
    '[1,1,0,1,0,0,"web",{"error":"text"}]',
    '[1,1,0,1,0,0,"web",{"jitter":"5s"}]',
    '[1,1,0,1,0,0,"web",{"progress":{}}]',
  ])('leaves out the attempt %s, and keeps the others', async (entry, { expect, admin, store }) => {
    const { prefix, read, warnings } = store;
    const before = await read();
    await admin.rpush(`${prefix}runs:a`, entry);
    await admin.rpush(`${prefix}history`, 'a', entry);
    expect(await read()).toMatchObject({ a: before.a, all: before.all });
    for (const key of ['runs:a', 'history'])
      expect(warnings).toContainEqual(expect.stringContaining(`job "a": Redis key ${prefix}${key} `));
  });

  test('keeps an attempt without its damaged log, and takes no stray field', async ({
    expect,
    admin,
    store,
  }) => {
    await admin.rpush(`${store.prefix}runs:a`, '[1,1,0,1,0,0,"web",{"job":"b","status":5}]\n[null]');
    await admin.hset(`${store.prefix}trails`, `${attempt('a', 0).fence} a`, '{"log":[],"status":5}');
    const { a, trails } = await store.read();
    expect(a[0]).toMatchObject({ job: 'a', status: 'success', log: undefined });
    expect(trails[0]).toEqual({ log: [] });
  });

  test.for([0, 1])(
    "loses one run with entry %i of the fleet's history",
    async (n, { expect, admin, store }) => {
      const key = `${store.prefix}history`;
      const { all } = await store.read();
      await admin.lset(key, 4 + n, 'hole');
      await admin.lrem(key, 1, 'hole');
      expect((await store.read()).all).toEqual(all.toSpliced(3, 1));
      await store.session.forget(['b']);
      expect((await store.read()).all).toEqual(all.slice(4));
    },
  );

  test('counts again from the history when a tally is damaged', async ({ expect, admin, store }) => {
    const { figures } = await store.read();
    await admin.hset(`${store.prefix}tallies`, 'a', 'x'.repeat(80));
    expect((await store.read()).figures).toEqual([{ ...figures[0], recent: [] }, figures[1]]);
    expect(store.warnings).toEqual([expect.stringMatching(/^job "a": .*:tallies /)]);
  });

  test.for(['99 []', '2 {', '2 [5]'])(
    'records on after the receipt %j',
    async (text, { expect, admin, store }) => {
      await admin.set(await store.keyOf('receipt'), text);
      for (const batch of [2, 3, 3])
        expect(await store.session.record(batch, [attempt('a', 99 + batch)])).toEqual([]);
      expect(
        (await store.session.history('a', 9)).filter((run) => run.fence === attempt('a', 102).fence),
      ).toHaveLength(1);
      expect(store.warnings).toEqual([expect.stringContaining(':receipt:')]);
    },
  );

  test('gives a new replica every pause when their index is gone', async ({ expect, admin, store }) => {
    await admin.del(`${store.prefix}setting-keys`);
    expect((await store.read()).settings).toEqual([['pause:1', 'forever']]);
  });

  test('passes on changes when their stream has no id left', async ({ expect, admin, store }) => {
    await admin.xadd(`${store.prefix}changes`, `${2n ** 64n - 1n}-${2n ** 64n - 1n}`, 'key', 'x');
    const { position } = await store.session.changes(undefined);
    await store.write();
    expect((await store.session.changes(position)).settings).toContainEqual(['pause:2', 'forever']);
  });

  test('warns of 100 places an hour at most', async ({ expect, admin, store }) => {
    const jobs = times(150, (n) => `job ${n}`);
    await admin.mset(jobs.flatMap((job) => [`${store.prefix}runs:${job}`, 'x']));
    for (const expected of [100, 200]) {
      await store.session.figures(jobs);
      await store.session.figures(jobs);
      expect(store.warnings).toHaveLength(expected);
      await store.clock.advance(3_600_000);
    }
  });
});
