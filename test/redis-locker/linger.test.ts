// Today's scripts and those of the real 0.1.0 on one namespace. Their clock is replaced, so times are exact.
import { createHash } from 'node:crypto';
import { Redis } from 'ioredis';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { EXTEND } from '../../packages/lockers/src/redis/extend.ts';
import { importEntry } from '../release/support/index.ts';
import { freshNamespace, sharedRedisUrl } from '../support/index.ts';

const LEASE = 2000;
const LINGER = 10_000;
const HOLD = { key: 'backup', version: 0, value: 'x', held: true, wakeAt: Infinity };

const redis = new Redis(sharedRedisUrl());
const lockers = {};
beforeAll(async () => {
  for (const version of ['release', 'today']) lockers[version] = await importEntry(version, 'lockers');
});
afterAll(() => redis.disconnect());

function createFleet() {
  const namespace = freshNamespace();
  const prefix = `solocron:{${namespace}}:v1:`;
  let now = 1_800_000_000_000;
  const evaluate = (lua, ...args) =>
    redis.eval(lua.replace("redis.call('TIME')", `{ 0, ${now}000 }`), ...args);
  const scripts = new Map();
  const client = {
    status: 'ready',
    options: redis.options,
    info: async () => '',
    hmget: (...args) => redis.hmget(...args),
    async evalsha(sha, ...args) {
      if (scripts.has(sha)) return evaluate(scripts.get(sha), ...args);
      throw Object.assign(new Error('NOSCRIPT'), { name: 'ReplyError' });
    },
    eval(lua, ...args) {
      scripts.set(createHash('sha1').update(lua).digest('hex'), lua);
      return evaluate(lua, ...args);
    },
  };

  async function join(version, linger) {
    const context = { namespace, replica: version, wake() {}, warn: expect.unreachable };
    const session = lockers[version].redisLocker(client, { lease: LEASE }).open(context);
    onTestFinished(() => session.close());
    const replica = {
      session,
      view: { member: 0, era: 0, version: 0 },
      async renew(more) {
        replica.view = await session.renew({ ...replica.view, about: '{}', ...more });
        return replica.view;
      },
      lists: (member) => replica.view.members.some(({ id }) => id === member),
      async write(change) {
        const [entry] = await session.read([change.key]);
        return session.write(replica.view, [{ ...change, version: entry?.version ?? 0 }]);
      },
    };
    await replica.renew({ linger });
    return replica;
  }

  /** Those that are named renew twice a second, and at the end. */
  async function pass(ms, ...renewing) {
    for (const end = now + ms; now < end; ) {
      now = Math.min(end, now + 500);
      for (const replica of renewing) await replica.renew();
    }
  }

  const extend = (member, linger) => evaluate(EXTEND, 1, prefix, member, LEASE, linger);
  const keys = async () => (await redis.keys(`${prefix}*`)).map((key) => key.slice(prefix.length)).sort();
  return { prefix, join, pass, extend, keys };
}

/** An owner that holds a key and lingers, and one replica of each version. */
async function createScene() {
  const fleet = createFleet();
  const owner = await fleet.join('today', LINGER);
  await owner.write(HOLD);
  return {
    ...fleet,
    owner,
    id: owner.view.member,
    old: await fleet.join('release'),
    today: await fleet.join('today'),
  };
}

describe('a member whose lease is over and that lingers', () => {
  it("is gone for today's replicas, and still listed for 0.1.0", async () => {
    const { pass, owner, id, old, today } = await createScene();
    const { now: heardAt } = owner.view;
    await pass(LEASE - 1, today, old);
    expect([today.lists(id), today.view.departures, today.view.woken]).toEqual([true, 0, []]);
    await pass(1, today, old);
    expect([today.lists(id), today.view.departures, today.view.woken]).toEqual([false, 1, ['backup']]);
    expect(old.view.members).toContainEqual({ id, heardAt, about: '{}' });
  });

  it('cannot write, is not extended, and comes back under a new id that leaves the old one listed', async () => {
    const { pass, extend, owner, id, old, today } = await createScene();
    await pass(LEASE, today, old);
    expect(await owner.session.write({ ...today.view, member: id }, [])).toBeNull();
    expect(await extend(id, LINGER)).toBe(0);
    expect((await owner.renew()).member).toBeGreaterThan(id);
    await old.renew();
    expect([old.lists(id), owner.lists(id)]).toEqual([true, false]);
  });

  it.each(['old', 'today'])('departs and wakes its keys again when %s ends its linger', async (first) => {
    const { pass, keys, id, ...scene } = await createScene();
    const { old, today } = scene;
    await pass(LEASE + LINGER - 1, today, old);
    await old.write({ ...HOLD, held: false });
    expect(await old.renew()).toMatchObject({ departures: 1, woken: [] });
    expect(old.lists(id)).toBe(true);
    await pass(1, scene[first]);
    expect(scene[first].view).toMatchObject({ departures: 2, woken: ['backup'] });
    await pass(1, old, today);
    expect([old.lists(id), today.view.departures]).toEqual([false, 2]);
    expect(await keys()).toEqual(['fleet', 'leases', 'members', 'records', 'wakes']);
  });

  it.each([0, LEASE])('is gone for 0.1.0 as soon as it leaves, after %i ms', async (silence) => {
    const { pass, owner, id, old, today } = await createScene();
    await pass(silence, today, old);
    await old.write({ ...HOLD, held: false });
    await owner.session.leave(id);
    expect((await old.renew()).woken).toEqual(['backup']);
    expect(old.lists(id)).toBe(false);
  });

  it.each(['old', 'today'])('does not outlive an era that %s ends', async (first) => {
    const { pass, prefix, id, ...scene } = await createScene();
    await pass(LEASE, scene.today, scene.old);
    await scene[first].renew({ version: 99 });
    await pass(1, scene.old, scene.today);
    expect(scene.old.lists(id)).toBe(false);
    expect(await redis.hkeys(`${prefix}leases`)).toEqual([String(scene.today.view.member)]);
  });
});

it('leaves no lease behind for long when 0.1.0 alone sees a linger out', async () => {
  const { pass, prefix, id, old, today } = await createScene();
  await pass(LEASE + LINGER - 1, old);
  expect(old.lists(id)).toBe(true);
  await pass(1, old, today);
  expect([old.lists(id), old.view.woken]).toEqual([false, ['backup']]);
  expect(await redis.hkeys(`${prefix}leases`)).toEqual([String(today.view.member)]);
});

it.each(['a renewal', 'the thread'])('keeps a linger that %s no longer asks for', async (who) => {
  const { pass, extend, owner, id, old, today } = await createScene();
  await pass(500, today, old);
  await (who === 'the thread' ? extend(id, 0) : owner.renew({ linger: 0 }));
  await pass(LEASE + LINGER - 501, today, old);
  expect([old.lists(id), today.lists(id)]).toEqual([true, false]);
  await pass(1, today, old);
  expect(old.lists(id)).toBe(false);
});

it("extends the lease and the linger by the thread's script, and not the time it was heard", async () => {
  const { pass, extend, owner, id, old, today } = await createScene();
  await pass(1500, today, old);
  expect(await extend(id, LINGER)).toBe(1);
  await pass(LEASE - 1, today, old);
  expect(today.view.members).toContainEqual({ id, heardAt: owner.view.now, about: '{}' });
  await pass(LINGER, today, old);
  expect([old.lists(id), today.lists(id)]).toEqual([true, false]);
});

it.each(['old', 'today'])('gives everyone a second after an outage, when %s is back first', async (first) => {
  const { pass, join, id, ...scene } = await createScene();
  const { old, today } = scene;
  const silent = [id, (await join('release')).view.member, (await join('today')).view.member];
  await pass(5000);
  await scene[first].renew();
  await today.renew();
  await pass(999, old, today);
  expect(silent.map(today.lists)).toEqual([true, true, true]);
  await pass(1, old, today);
  expect(silent.map(today.lists)).toEqual([false, false, false]);
  expect(silent.map(old.lists)).toEqual([true, false, false]);
});
