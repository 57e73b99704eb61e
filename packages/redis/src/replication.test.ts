import { describe } from 'vitest';
import { COUNT, COUNTER, failureOf, test } from '../../../test/support/connection-test.ts';
import { startRedis, startReplica, waitFor } from '../../../test/support/index.ts';

describe.concurrent('waiting for replicas', () => {
  test('succeeds only when enough of them have the write', async ({ expect, use, open }) => {
    const master = await use(startRedis());
    const replica = await use(startReplica(master));
    const connections = [open(master.url), open(master.client({ enableAutoPipelining: true }))];
    for (const connection of connections) {
      const count = await connection.run(COUNT, [], { replicas: 1, timeout: 10_000 });
      expect(await replica.client().get(COUNTER)).toBe(String(count));
    }
    await expect(connections[0].run(COUNT, [], { replicas: 2, timeout: 1000 })).rejects.toThrow('1 of 2');
    await replica.kill('SIGSTOP');
    for (const connection of connections) {
      expect(await failureOf(connection.run(COUNT, [], { replicas: 1, timeout: 50 }))).toMatchObject({
        code: 'BACKEND_UNAVAILABLE',
        message: expect.stringContaining('0 of 1 required replicas acknowledged the write within 50ms'),
      });
    }
    expect(await connections[0].run(COUNT, [], { replicas: 0, timeout: 50 })).toBe(6);
  });

  test('does not take a long wait for a frozen server', async ({ expect, use, open }) => {
    const { url } = await use(startRedis());
    await expect(open(url).run(COUNT, [], { replicas: 1, timeout: 4000 })).rejects.toThrow('0 of 1');
  });

  test("does not trust a WAIT that the caller's client sent again", async ({ expect, use, open }) => {
    const master = await use(startRedis());
    const replica = await use(startReplica(master));
    const admin = master.client();
    await replica.kill('SIGSTOP');
    const failure = failureOf(open(master.client()).run(COUNT, [], { replicas: 1, timeout: 2000 }));
    const [, id] = await waitFor(async () => /^id=(\d+) .* cmd=wait /m.exec(await admin.client('LIST')));
    await admin.client('KILL', 'ID', id);
    expect((await failure).message).toContain('the connection was lost before replicas acknowledged');
  });
});
