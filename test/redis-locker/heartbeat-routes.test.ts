// The heartbeat thread has a client of its own, which has to get wherever the session's client does.
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { connect } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createSecureContext } from 'node:tls';
import { AbstractConnector, Cluster, Redis } from 'ioredis';
import { describe, expect, onTestFinished } from 'vitest';
import { test } from '../support/connection-test.ts';
import { startCluster, startRedis, startSentinel, startTlsRedis, waitFor } from '../support/index.ts';
import { blockUntil, Member, sendBlocking } from './support.ts';

const [, RULES] = /^ACL SETUSER (.*)$/m.exec(readFileSync('docs/redis.md', 'utf8'));
const LEASE = 400;

function closing(client) {
  onTestFinished(() => client.disconnect());
  return client.on('error', () => {});
}

async function expectKeptAlive(source, namespace) {
  const member = await Member.start(source, LEASE, namespace);
  member.blockAndOutlast(LEASE);
  await member.renew();
  expect(member.warnings).toEqual([]);
  return member;
}

describe('the thread renews', { timeout: 60_000 }, () => {
  test('with the documented ACL, in another database', async ({ use }) => {
    const server = await use(startRedis());
    const admin = server.client();
    await admin.call('ACL', 'SETUSER', ...RULES.split(' '));
    await admin.config('SET', 'requirepass', 'admin');
    await expectKeptAlive(`${server.url}/3`.replace('//', '//solocron:PASSWORD@'));
    const denied = await admin.call('ACL', 'LOG');
    expect(denied.filter((entry) => !/client/.test(entry[entry.indexOf('object') + 1]))).toEqual([]);
  });

  test("by a client's key prefix, password and selected database", async ({ use }) => {
    const password = 'sé cret\r\n語';
    const server = await use(startRedis());
    await server.client().config('SET', 'requirepass', password);
    const client = server.client({ keyPrefix: 'äpp:', password, db: 1, stringNumbers: true });
    await client.select(2);
    await expectKeptAlive(client);
  });

  test('with a password that Redis does not want', async ({ use }) => {
    await expectKeptAlive((await use(startRedis())).client({ password: 'unused', protocol: 2 }));
  });

  test('on a unix socket', async ({ use }) => {
    const folder = mkdtempSync(join(tmpdir(), 'solocron-socket-'));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    const path = join(folder, 'redis.sock');
    await use(startRedis({ args: ['--unixsocket', path] }));
    await expectKeptAlive(closing(new Redis({ path })));
  });

  test('over TLS with a private CA', async ({ use }) => {
    const { port, ca } = await use(startTlsRedis());
    await expectKeptAlive(closing(new Redis({ host: '127.0.0.1', port, tls: { ca: [Buffer.from(ca)] } })));
  });

  test('through sentinels that have a password, and after the master dies', async ({ use }) => {
    const group = await use(startSentinel({ password: 'one', sentinelPassword: 'two' }));
    const member = await expectKeptAlive(group.url);
    await waitFor(() => group.replica.client({ password: 'one' }).exists(`${member.prefix}members`));
    await group.sentinel.client({ password: 'two' }).call('SENTINEL', 'FAILOVER', group.name);
    process.kill(group.master.pid, 'SIGKILL');
    member.blockAndOutlast(100);
  });

  test('on the new master, while the one that a sentinel replaced still answers', async ({ use }) => {
    const { name, master, replica, sentinel } = await use(startSentinel());
    const sentinels = [{ host: '127.0.0.1', port: sentinel.port }];
    const natMap = { [`127.0.0.1:${replica.port}`]: { host: 'localhost', port: replica.port } };
    const member = await expectKeptAlive(closing(new Redis({ sentinels, name, natMap })));
    await waitFor(() => replica.client().exists(`${member.prefix}members`));
    sendBlocking(replica.port, 'REPLICAOF', 'NO', 'ONE');
    const leaseEnd = () => sendBlocking(replica.port, 'HGET', `${member.prefix}leases`, member.view.member);
    const before = leaseEnd();
    sendBlocking(sentinel.port, 'SENTINEL', 'REMOVE', name);
    sendBlocking(sentinel.port, 'SENTINEL', 'MONITOR', name, '127.0.0.1', replica.port, 1);
    blockUntil(() => leaseEnd() !== before);
    expect(sendBlocking(master.port, 'ROLE')).toContain('master');
  });

  test('on a Cluster, by URL and behind a natMap, and after a failover', async ({ use }) => {
    const cluster = await use(startCluster());
    const replica = await cluster.addReplica(await cluster.masterOf('shop'));
    await expectKeptAlive(cluster.url);
    const natMap = (address) => ({ host: 'localhost', port: Number(address.split(':')[1]) });
    const nodes = cluster.masters.map(({ port }) => ({ host: '127.0.0.1', port }));
    const client = closing(new Cluster(nodes, { natMap, keyPrefix: 'app:' }));
    const member = await expectKeptAlive(client, 'shop');
    sendBlocking(replica.port, 'CLUSTER', 'FAILOVER');
    blockUntil(() => sendBlocking(replica.port, 'ROLE').includes('master'));
    member.blockAndOutlast(LEASE);
  });
});

describe('before any block, a session warns once', () => {
  async function warningOf(source, afterJoining) {
    const member = new Member(source, 60_000);
    await member.renew();
    await afterJoining?.();
    member.keepAlive();
    await waitFor(async () => (await member.renew()) && member.warnings.length > 0);
    await member.renew();
    expect(member.warnings).toHaveLength(1);
    expect(member.sinceRenewal()).toBe(Infinity);
    return member.warnings[0];
  }

  test('of TLS options that cannot be copied', async ({ use }) => {
    const { port, ca } = await use(startTlsRedis());
    for (const tls of [{ checkServerIdentity() {} }, { secureContext: createSecureContext({ ca }) }]) {
      const client = closing(new Redis({ host: '127.0.0.1', port, tls: { ca, ...tls } }));
      expect(await warningOf(client)).toContain(`tls.${Object.keys(tls)} cannot be copied`);
    }
  });

  test('of a Connector', async ({ use }) => {
    const { port } = await use(startRedis());
    class Connector extends AbstractConnector {
      async connect() {
        this.stream = connect(port, '127.0.0.1');
        return this.stream;
      }
    }
    expect(await warningOf(closing(new Redis({ Connector, port })))).toContain('Connector cannot be copied');
  });

  test('that Redis refuses the thread, and shows no password', async ({ use }) => {
    const client = (await use(startRedis({ args: ['--requirepass', 'first'] }))).client({
      password: 'first',
    });
    const warning = await warningOf(client, () => client.config('SET', 'requirepass', 'second'));
    expect(warning).toContain('WRONGPASS');
    expect(warning).not.toContain('first');
  });
});
