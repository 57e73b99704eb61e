import { fakeClock } from '@solocron/core/testing';
import { Redis } from 'ioredis';
import { it } from 'vitest';
import { freshNamespace, sharedRedisUrl, waitFor } from '../../../../test/support/index.ts';
import { bullmqDispatcher } from './dispatcher.ts';

const RUNS = [1, 2, 3, 4, 5].map((fence) => ({ job: 'mail', fence }));
const field = (name, text) => (admin, key) => admin.hset(key, name, text);

it.concurrent.for([
  ['is not JSON', field('data', '{')],
  ['is null', field('data', 'null')],
  ['has no job', field('data', '{"fence":2}')],
  ['has a fence of text', field('data', '{"job":"mail","fence":"2"}')],
  ['names another run', field('data', '{"job":"mail","fence":9}')],
  ['has options that are not JSON', field('opts', '{')],
  ['has the wrong type', (admin, key) => admin.set(key, 'x')],
  ['is gone', (admin, key) => admin.del(key)],
])(
  'drops a message that %s, delivers the others, and takes a new copy',
  async ([, damage], { expect, onTestFinished }) => {
    const [namespace, warnings, taken] = [freshNamespace(), [], []];
    const context = { namespace, replica: 'a', clock: fakeClock(), warn: (text) => warnings.push(text) };
    const [session, admin] = [bullmqDispatcher(sharedRedisUrl()).open(context), new Redis(sharedRedisUrl())];
    onTestFinished(() => void [session.close(), admin.disconnect()]);
    const key = `solocron:{${namespace}}:v1:queue:2-mail`;
    await session.send(RUNS);
    await damage(admin, key);

    session.receive(50, async (run) => void taken.push(run));
    await waitFor(() => taken.length >= 4);
    expect(taken).toEqual(RUNS.toSpliced(1, 1));
    expect(warnings).toEqual([expect.stringContaining(`Redis key ${key} `)]);
    await session.send([RUNS[1]]);
    await expect.poll(() => taken.at(-1), { timeout: 20_000 }).toEqual(RUNS[1]);
  },
);
