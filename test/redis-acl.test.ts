import { readdirSync, readFileSync } from 'node:fs';
import { fakeClock, storeConformance } from '@solocron/core/testing';
import { redisElector } from '@solocron/electors';
import { redisLocker } from '@solocron/lockers';
import { redisStore } from '@solocron/stores';
import { expect } from 'vitest';
import { test } from './support/connection-test.ts';
import { startCluster, startRedis } from './support/index.ts';

const [, RULES] = /^ACL SETUSER (.*)$/m.exec(readFileSync('docs/redis.md', 'utf8'));
const CONTEXT = { namespace: 'shop', replica: 'web', clock: fakeClock(), wake() {}, warn() {} };

async function restrict(server) {
  const admin = server.client();
  await admin.call('ACL', 'SETUSER', ...RULES.split(' '));
  await admin.config('SET', 'requirepass', 'admin');
  return admin;
}

async function useLocker(url) {
  const [session, waiting] = [0, 1].map((waitForReplicas) =>
    redisLocker(url, { waitForReplicas }).open(CONTEXT),
  );
  try {
    const basis = await session.renew({ member: 0, about: '{}', era: 0, version: 0 });
    const change = { key: 'held', version: 0, value: '1', held: true, wakeAt: 1 };
    const deletion = { key: 'gone', version: 0, value: '', held: false, wakeAt: Infinity };
    expect(await session.write(basis, [change, deletion])).toMatchObject({ conflicts: [] });
    expect(await session.read(['held'])).toMatchObject([{ value: '1' }]);
    expect(await session.list()).toEqual({ keys: ['held'] });
    await expect(waiting.write(basis, [])).rejects.toThrow('0 of 1');
    await session.leave(basis.member);
  } finally {
    for (const each of [session, waiting]) each.close();
  }
}

async function useElector(url) {
  const session = redisElector(url).open(CONTEXT);
  try {
    expect(await session.acquire()).toBeGreaterThan(0);
    await session.resign();
  } finally {
    session.close();
  }
}

test.for(['one server', 'a Cluster'])(
  'the documented ACL lets the locker, the elector and the store work on %s',
  { timeout: 60_000 },
  async (topology, { use }) => {
    const redis = await use(topology === 'a Cluster' ? startCluster() : startRedis());
    const admins = await Promise.all((redis.masters ?? [redis]).map(restrict));
    const url = (redis.masters ? redis.url : `${redis.url}/1`).replace('//', '//solocron:PASSWORD@');
    await useLocker(url);
    await useElector(url);
    for (const { run } of storeConformance(() => redisStore(url, { history: 2 }), { history: 2 }))
      await run();
    // Also what the client sends of its own accord. The rule cannot name SETINFO, which Redis 7.0 does not know,
    // and Redis 6 logs as `client`.
    const isSetInfo = (entry) => entry.includes('client|setinfo') || entry.includes('client');
    const denied = (await Promise.all(admins.map((admin) => admin.call('ACL', 'LOG')))).flat();
    expect(denied.filter((entry) => !isSetInfo(entry))).toEqual([]);
  },
);

test('the documented ACL allows every command in a script, however rarely it runs', async ({ use }) => {
  const server = await use(startRedis());
  const admin = await restrict(server);
  const user = server.client({ username: 'solocron', password: 'PASSWORD' });
  const sources = ['redis/src', 'lockers/src/redis', 'electors/src/redis', 'stores/src/redis'].flatMap(
    (folder) =>
      readdirSync(`packages/${folder}`)
        .filter((file) => !file.endsWith('.test.ts'))
        .map((file) => readFileSync(`packages/${folder}/${file}`, 'utf8')),
  );
  const commands = new Set(sources.join().match(/(?<=\b(p?call|apply|(read|write)(Each)?)\(')[A-Z]+/g));
  expect(commands.size).toBeGreaterThan(30);
  for (const command of commands) {
    const [[, arity]] = await admin.command('INFO', command);
    const args = Array(Math.abs(arity) - 1).fill('solocron:key');
    // Permissions are checked after the number of arguments, and before their sense.
    expect(String(await user.call(command, ...args).catch(String)), command).not.toMatch(
      /NOPERM|wrong number/,
    );
  }
});
