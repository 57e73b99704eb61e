import { lockerConformance } from '@solocron/core/testing';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import {
  type RedisCluster,
  type RedisServer,
  sharedRedisUrl,
  startCluster,
  startRedis,
  waitFor,
} from '../../../../test/support/index.ts';
import { redisLocker } from './locker.ts';

let server: RedisServer;
let cluster: RedisCluster;

beforeAll(async () => {
  [server, cluster] = await Promise.all([startRedis(), startCluster()]);
});
afterAll(() => Promise.all([server?.stop(), cluster?.stop()]));

describe.concurrent.each([
  ['at a URL', () => sharedRedisUrl()],
  ['through a client with a key prefix', () => server.client({ keyPrefix: 'app:', stringNumbers: true })],
  ['on a Cluster', () => cluster.url],
])('%s', (_, source) => {
  for (const { name, run } of lockerConformance(() => redisLocker(source(), { lease: '2s' }))) it(name, run);
});

const NEWCOMER = { member: 0, era: 0, version: 0, about: '' };
const CHANGE = { key: 'mail', version: 0, value: 'x', held: true, wakeAt: 1 };

function open(redis, options) {
  const session = redisLocker(redis, options).open({ namespace: 'shop', replica: 'a', wake() {}, warn() {} });
  onTestFinished(() => session.close());
  return session;
}

async function ownServer() {
  const own = await startRedis();
  onTestFinished(own.stop);
  return own;
}

it("keeps every key under the client's prefix, and leaves the client open", async () => {
  const client = (await ownServer()).client({ keyPrefix: 'app:' });
  const session = open(client);
  const fleet = await session.renew(NEWCOMER);
  await session.write(fleet, [CHANGE]);
  session.close();
  const names = ['fleet', `held:${fleet.member}`, 'leases', 'members', 'records', 'wakes'];
  expect((await client.keys('*')).sort()).toEqual(names.map((name) => `app:solocron:{shop}:v1:${name}`));
});

it('rejects every call while Redis is away, and starts a new era when it comes back empty', async () => {
  const own = await ownServer();
  const session = open(own.url);
  const fleet = await session.renew(NEWCOMER);
  await own.kill();
  const presence = { ...fleet, about: '' };
  const calls = [
    session.renew(presence),
    session.read(['mail']),
    session.write(fleet, [CHANGE]),
    session.list(),
    session.leave(fleet.member),
  ];
  for (const { reason } of await Promise.allSettled(calls)) expect(reason?.code).toBe('BACKEND_UNAVAILABLE');
  await own.restart();
  const after = await waitFor(() => session.renew(presence));
  expect(after.era).toBeGreaterThan(fleet.era);
  expect(after.member).toBeGreaterThan(fleet.member);
  expect(await session.write(fleet, [CHANGE])).toBeNull();
});

it('starts a new era when Redis comes back from an older snapshot', async () => {
  const own = await ownServer();
  const session = open(own.url);
  const fleet = await session.renew(NEWCOMER);
  await own.client().save();
  const { version } = await session.write(fleet, [CHANGE]);
  await own.restart();
  expect((await waitFor(() => session.renew(NEWCOMER))).era).toBe(fleet.era);
  expect((await session.renew({ ...fleet, version, about: '' })).era).toBeGreaterThan(fleet.era);
});

it('neither confirms nor vouches for a write that too few replicas have', async () => {
  const session = open((await ownServer()).url, { waitForReplicas: 1, lease: 200 });
  const fleet = await session.renew(NEWCOMER);
  await expect(session.write(fleet, [CHANGE])).rejects.toThrow('0 of 1 required replicas');
  expect(await session.renew({ ...fleet, about: '' })).toMatchObject({ version: 0 });
});

it('offers jobs a long lease only if the program has set none', () => {
  const leases = [undefined, { lease: undefined }, { lease: '10s' }].map(
    (options) => open(sharedRedisUrl(), options).defaultRunLease,
  );
  expect(leases).toEqual([120_000, 120_000, undefined]);
});

it.each([
  [{ lease: 10 }, 'redisLocker: lease 10 is too short, use at least 200ms'],
  [{ waitForReplicas: -1 }, 'redisLocker: waitForReplicas'],
  [{ ttl: '3s' }, 'redisLocker: unknown option "ttl"'],
])('refuses the options %j', (options, message) => {
  expect(() => redisLocker(sharedRedisUrl(), options)).toThrow(message);
});
