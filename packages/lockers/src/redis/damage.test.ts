import { Redis } from 'ioredis';
import { afterAll, expect, it, onTestFinished } from 'vitest';
import { freshNamespace, sharedRedisUrl, waitFor } from '../../../../test/support/index.ts';
import { redisLocker } from './locker.ts';

const NEWCOMER = { member: 0, era: 0, version: 0, about: '{}' };
const HOLD = { key: 'mail', version: 0, value: 'x', held: true, wakeAt: Infinity };

const redis = new Redis(sharedRedisUrl());
afterAll(() => redis.disconnect());

/** A member that holds one key. */
async function setUp() {
  const namespace = freshNamespace();
  const warnings = [];
  function open(lease) {
    const context = { namespace, replica: 'a', wake() {}, warn: (message) => warnings.push(message) };
    const session = redisLocker(sharedRedisUrl(), { lease }).open(context);
    onTestFinished(() => session.close());
    return session;
  }
  const session = open('1m');
  const joined = await session.renew(NEWCOMER);
  const { version } = await session.write(joined, [HOLD]);
  const before = { ...joined, version, about: '{}' };
  return { open, session, before, warnings, key: (name) => `solocron:{${namespace}}:v1:${name}` };
}

async function expectHealed({ session, warnings }, view, what) {
  expect(await session.write(view, [{ ...HOLD, key: 'new' }])).toMatchObject({ conflicts: [] });
  await session.leave(view.member);
  expect((await session.renew(NEWCOMER)).departures).toBe(view.departures + 1);
  expect(warnings).toEqual([expect.stringContaining(what)]);
}

it.each(['', 'garbage', '1 2', '1 x {}', `1 ${'9'.repeat(400)} {}`])(
  'lets a live member keep its id when its seat is garbled (%#)',
  async (garbage) => {
    const scene = await setUp();
    const { session, before, key } = scene;
    await redis.hset(key('members'), before.member, garbage);
    const other = await session.renew(NEWCOMER);
    expect(other.members).toContainEqual({ id: before.member, heardAt: 0, about: '{}' });
    const after = await session.renew(before);
    expect(after).toMatchObject({ member: before.member, era: before.era, departures: 0 });
    await expectHealed(scene, after, 'an entry of "members"');
  },
);

it('removes a silent member with a garbled seat after a lease, and wakes its keys', async () => {
  const { open, before, key } = await setUp();
  await redis.hset(key('members'), before.member, 'garbage');
  const other = open(200);
  let view = NEWCOMER;
  await waitFor(async () => {
    view = await other.renew({ ...view, about: '{}' });
    return view.members.every(({ id }) => id !== before.member);
  });
  expect(view.woken).toEqual(['mail']);
});

it.each([
  ['members', 'nobody', '1 99999999999999 {}', 'an entry of "members"'],
  ['members', '0', 'garbage', 'an entry of "members"'],
  ['leases', 'MEMBER', 'garbage', 'an entry of "leases"'],
  ['leases', 'nobody', 'garbage', 'an entry of "leases"'],
  ...['x', '', '1.5', '007', '-1', 'inf', '9'.repeat(30)].flatMap((garbage) => [
    ['fleet', 'departures', garbage, '"departures" in "fleet"'],
    ['fleet', 'newest', garbage, '"newest" in "fleet"'],
  ]),
])('repairs %s with %s set to %j, and no member notices', async (name, field, garbage, what) => {
  const scene = await setUp();
  const { session, before, key } = scene;
  await redis.hset(key(name), field.replace('MEMBER', before.member), garbage);
  const after = await session.renew(before);
  expect(after).toMatchObject({ member: before.member, era: before.era, members: [{ id: before.member }] });
  expect(after.newest).toBeGreaterThanOrEqual(before.member);
  await expectHealed(scene, after, what);
});

it.each([
  ...['x', 'nan', '1e300'].flatMap((garbage) => [
    ['"era" in "fleet"', (key) => redis.hset(key('fleet'), 'era', garbage)],
    ['"version" in "fleet"', (key) => redis.hset(key('fleet'), 'version', garbage)],
  ]),
  ['the key "fleet"', (key) => redis.set(key('fleet'), 'x')],
  ['the key "members"', (key) => redis.set(key('members'), 'x')],
])('takes garbage in %s for a loss of data (%#)', async (what, garble) => {
  const scene = await setUp();
  const { session, before, key } = scene;
  await garble(key);
  const after = await session.renew(before);
  expect(after.era).toBeGreaterThan(before.era);
  expect(after.member).toBeGreaterThan(before.member);
  expect(after.departures).toBe(1);
  await expectHealed(scene, after, what);
});

it.each(['', 'garbage', '[1, 2]', '12', '12x y', '0 x', '007 x', `${'9'.repeat(30)} x`])(
  'replaces the record %j, which has no version, for a writer that has read it',
  async (garbage) => {
    const { session, before, key } = await setUp();
    await redis.hset(key('records'), 'mail', garbage);
    expect(await session.write(before, [HOLD])).toMatchObject({ conflicts: [0] });
    const [found] = await session.read(['mail']);
    expect(found.value).toBe(garbage);
    const { version } = await session.write(before, [{ ...HOLD, version: found.version }]);
    expect(await session.read(['mail'])).toEqual([{ version, value: 'x' }]);
  },
);
