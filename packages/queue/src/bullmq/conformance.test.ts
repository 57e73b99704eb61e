import { readFileSync } from 'node:fs';
import { dispatcherConformance } from '@solocron/core/testing';
import { afterAll, describe, expect, it } from 'vitest';
import { sharedRedisUrl, startCluster, startRedis } from '../../../../test/support/index.ts';
import { bullmqDispatcher } from './dispatcher.ts';

const [, RULES] = /^ACL SETUSER (.*)$/m.exec(readFileSync('docs/redis.md', 'utf8'));

const [server, cluster] = await Promise.all([startRedis(), startCluster()]);
const admin = server.client();
await admin.call('ACL', 'SETUSER', ...RULES.replace('~', '~app:').split(' '));
afterAll(() => Promise.all([server.stop(), cluster.stop()]));

describe.each([
  ['a URL', () => sharedRedisUrl()],
  [
    'a client with a keyPrefix and the documented ACL',
    () => server.client({ keyPrefix: 'app:', username: 'solocron', password: 'PASSWORD', db: 1 }),
  ],
  ['a Cluster', () => cluster.url],
])('bullmqDispatcher on %s', (_, source) => {
  for (const { name, run } of dispatcherConformance(() => bullmqDispatcher(source())))
    it.concurrent(name, run);
});

it('sends nothing that the documented ACL denies', async () => {
  // The rule cannot name SETINFO, which Redis 7.0 does not know, and Redis 6 logs as `client`.
  const isSetInfo = (entry) => entry.includes('client|setinfo') || entry.includes('client');
  expect((await admin.call('ACL', 'LOG')).filter((entry) => !isSetInfo(entry))).toEqual([]);
});
