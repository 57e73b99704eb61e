import { Redis } from 'ioredis';
import { describe, expect, it } from 'vitest';
import { createSandbox, startRedis } from '../support/index.ts';
import { endOf, newFleet, outcome, until } from './support.ts';

describe.concurrent('a worker in trouble', { timeout: 120_000 }, () => {
  it('shows a damaged job in its commands and metrics, and runs it again after a repair', async (context) => {
    const jobs = ['hurt', 'fine'].map((name) => ({ name, every: '500ms', command: `echo >> ${name}` }));
    const [sandbox, env] = [createSandbox(context, jobs), newFleet()];
    const [worker, redis] = [sandbox.run([], env), new Redis(env.REDIS_URL)];
    context.onTestFinished(() => redis.disconnect());
    const ask = (line: string) => outcome(sandbox.solocron(line.split(' '), env));
    const gauge = async () =>
      (await (await fetch(`${await worker.url()}/metrics`)).text()).match(/^solocron_job_damaged.*/gm) ?? [];
    await endOf(worker, 'hurt');

    const prefix = `solocron:{${env.SOLOCRON_NAMESPACE}}:v1:`;
    await redis.hset(`${prefix}records`, 'hurt', '1 not JSON');
    await until(async () => (await gauge()).length > 0);
    expect(await gauge()).toEqual([expect.stringMatching(/job_name="hurt"} 1$/)]);
    const listed = await ask('jobs');
    expect(listed).toMatchObject({ code: 0, out: expect.stringMatching(/^hurt +damaged /m) });
    expect(listed.err).toMatch(/hurt.*solocron repair/s);
    expect(await ask('repair fine --json')).toMatchObject({ code: 0, out: '{\n  "repaired": []\n}\n' });
    expect(await ask('repair hrut')).toMatchObject({
      code: 1,
      err: expect.stringContaining('no job "hrut"'),
    });

    const before = sandbox.lines('hurt').length;
    expect(await ask('repair hurt')).toEqual({ code: 0, out: 'repaired hurt\n', err: '' });
    await until(() => sandbox.lines('hurt').length > before);
    await until(async () => (await gauge()).length === 0);
  });

  it('lets a rare command outlive an outage that ends one with a short lease', async (context) => {
    const redis = await startRedis({ persistent: true });
    context.onTestFinished(() => redis.stop());
    const command = 'echo >> started; until [ -e done ]; do sleep 0.2; done';
    const job = { cron: '0 0 1 1 *', runOnStart: true, command };
    const sandbox = createSandbox(context, [
      { ...job, name: 'backup' },
      { ...job, name: 'brief', lease: '12s' },
    ]);
    const worker = sandbox.run(['--redis', redis.url]);
    await until(() => sandbox.lines('started').length === 2);
    await redis.kill();
    await until(() => worker.log().some(({ runs }) => runs === 1));
    await redis.restart();
    expect(await endOf(worker, 'brief')).toMatchObject({ status: 'lost', reason: 'disconnected' });
    sandbox.write('done', '');
    expect(await endOf(worker, 'backup')).toMatchObject({ status: 'success' });
  });
});
