import { setTimeout as sleep, setImmediate as turn } from 'node:timers/promises';
import { describe, expect, onTestFinished } from 'vitest';
import { ThreadKeepAlive } from '../../packages/lockers/src/redis/keep-alive.ts';
import { test } from '../support/connection-test.ts';
import { startRedis, waitFor } from '../support/index.ts';
import { block, blockUntil, Member, sendBlocking } from './support.ts';

async function seatOf(server, { prefix, view }) {
  const client = server.client();
  const [heardAt, expiresAt] = (await client.hget(`${prefix}members`, view.member)).split(' ').map(Number);
  return { heardAt, expiresAt, leaseEnd: Number(await client.hget(`${prefix}leases`, view.member)) };
}

describe('while the event loop is blocked', () => {
  test.for([200, 1000])(
    'a lease of %i ms and its linger go on, and the member is not heard',
    async (lease, { use }) => {
      const server = await use(startRedis());
      const member = new Member(server.url, lease);
      const { now } = await member.renew(5000);
      // With no turn of the loop in between.
      member.keepAlive();
      member.blockAndOutlast(lease * 2);
      const { heardAt, expiresAt, leaseEnd } = await seatOf(server, member);
      expect(leaseEnd).toBeGreaterThanOrEqual(now + lease * 3);
      expect([heardAt, expiresAt - leaseEnd, member.warnings]).toEqual([now, 5000, []]);
      expect(member.sinceRenewal(member.view.member + 1)).toBe(Infinity);
    },
  );

  test.for([
    ['once', 5000],
    ['again and again', 400],
  ])('%s, the lease never runs out', async ([, each], { use }) => {
    const member = await Member.start((await use(startRedis())).url, 2000);
    member.blockAndOutlast(0);
    let longest = 0;
    for (let blocked = 0; blocked < 5000; blocked += 50) {
      block(50);
      longest = Math.max(longest, member.sinceRenewal());
      if (blocked % each === 0) await turn();
    }
    expect(longest).toBeLessThan(1800);
  });

  test('a longer linger counts before its answer is read, and a shorter one only after', async ({ use }) => {
    const server = await use(startRedis());
    const member = await Member.start(server.url, 200);
    const lingerNow = async () => {
      const { expiresAt, leaseEnd } = await seatOf(server, member);
      return expiresAt - leaseEnd;
    };
    for (const linger of [60_000, 0]) {
      const renewal = member.renew(linger);
      member.blockAndOutlast(1500);
      const seat = sendBlocking(server.port, 'HGET', `${member.prefix}members`, member.view.member);
      const [, heardAt, expiresAt] = /(\d+) (\d+) /.exec(seat);
      expect(expiresAt - heardAt).toBeGreaterThan(61_000);
      await renewal;
    }
    member.blockAndOutlast(1000);
    expect(await lingerNow()).toBeLessThan(59_500);
  });

  test('a member that is gone is not brought back, and its next id is kept alive', async ({ use }) => {
    const server = await use(startRedis());
    const member = await Member.start(server.url, 200);
    const first = member.view.member;
    member.blockAndOutlast(0);
    await member.session.leave(first);
    block(1000);
    expect(member.sinceRenewal()).toBeGreaterThanOrEqual(1000);
    expect(await server.client().keys('*')).toEqual([`${member.prefix}fleet`]);
    expect((await member.renew()).member).not.toBe(first);
    member.blockAndOutlast(0);
  });

  test('a renewal counts from when it was sent', async ({ use }) => {
    const server = await use(startRedis());
    const member = await Member.start(server.url, 12_000);
    // Redis holds the first renewal back for over a second. The second follows at once, so look without a pause.
    await waitFor(() => {
      member.keepAlive();
      sendBlocking(server.port, 'CLIENT', 'PAUSE', 2500);
      const deadline = performance.now() + 5000;
      let age = Infinity;
      while (age === Infinity && performance.now() < deadline) age = member.sinceRenewal();
      return age > 1000 && age < Infinity;
    }, 15_000);
  });

  test('renewals go on after Redis was frozen, or dropped its connections', async ({ use }) => {
    const server = await use(startRedis());
    const member = await Member.start(server.url, 400);
    process.kill(server.pid, 'SIGSTOP');
    block(1000);
    expect(member.sinceRenewal()).toBeGreaterThanOrEqual(1000);
    process.kill(server.pid, 'SIGCONT');
    member.blockAndOutlast(0);
    sendBlocking(server.port, 'CLIENT', 'KILL', 'TYPE', 'normal');
    member.blockAndOutlast(0);
    await sleep(100);
    expect(member.warnings).toEqual([]);
  });

  test('renewals end at the limit, until the main thread has another answer', async ({ use }) => {
    const server = await use(startRedis());
    const member = new Member(server.url, 200);
    const { member: id } = await member.renew();
    const route = { prefix: member.prefix, servers: [{ socket: { host: '127.0.0.1', port: server.port } }] };
    const keepAlive = new ThreadKeepAlive({
      lease: 200,
      maxBlocked: 3000,
      route: () => route,
      onProblem() {},
    });
    onTestFinished(() => keepAlive.stop());
    keepAlive.answered({ sentAt: process.hrtime.bigint(), member: id, linger: 0 });
    block(4000);
    expect(keepAlive.sinceRenewal(id)).toBeGreaterThan(900);
    expect(keepAlive.sinceRenewal(id)).toBeLessThan(4000);
    keepAlive.answered({ sentAt: process.hrtime.bigint(), member: id, linger: 0 });
    blockUntil(() => keepAlive.sinceRenewal(id) < 900);
  });
});

test('a member whose loop turns is not kept alive, although it does not renew', async ({ use }) => {
  const server = await use(startRedis());
  const member = await Member.start(server.url, 5000);
  member.blockAndOutlast(0);
  await waitFor(() => member.sinceRenewal() > 2500, 20_000);
  // The client of this check, and the session's own.
  const admin = server.client();
  await waitFor(async () => (await admin.client('LIST')).trim().split('\n').length === 2);
});

test('all sessions share one thread, which is there only between the first start and the last stop', async ({
  use,
}) => {
  const server = await use(startRedis());
  const threads = [];
  const note = (worker) => threads.push(worker);
  process.on('worker', note);
  onTestFinished(() => process.off('worker', note));
  const members = [new Member(server.url, 200), new Member(server.url, 300)];
  for (const member of members) await member.renew();
  expect(threads).toEqual([]);

  const [first, second] = members.map((member) => member.keepAlive());
  for (const member of members) member.blockAndOutlast(0);
  first.stop();
  first.stop();
  members[1].blockAndOutlast(0);
  blockUntil(() => members[0].sinceRenewal() > 1000);
  await turn();
  expect(threads).toHaveLength(1);
  second.stop();
  await waitFor(() => threads[0].threadId === -1);

  members[0].keepAlive();
  members[0].blockAndOutlast(0);
  members[0].session.close();
  await waitFor(() => threads[1].threadId === -1);
  expect(members.flatMap(({ warnings }) => warnings)).toEqual([]);
});

test('a thread that dies is reported once, and renewals by the main thread go on', async ({ use }) => {
  const server = await use(startRedis());
  process.once('worker', (worker) => worker.terminate());
  const member = await Member.start(server.url, 200);
  await waitFor(() => member.warnings.length > 0);
  await member.renew();
  expect(member.warnings).toEqual([expect.stringContaining('the thread has ended')]);
});
