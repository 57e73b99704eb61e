// Attempts of format 1 with the field `jitter`. If this fails, mend the change, not the fixture.
import { readFileSync } from 'node:fs';
import { systemClock } from '@solocron/core/internal';
import { redisStore } from '@solocron/stores';
import { expect, it, onTestFinished } from 'vitest';
import { startRedis } from '../../support/index.ts';
import { dump, load } from '../keys.ts';

const KEYS = JSON.parse(readFileSync(new URL('redis.json', import.meta.url), 'utf8'));
const night = (day: number, time: string) => Date.parse(`2027-01-0${day}T${time}Z`);
const run = (day: number) => ({
  id: `nightly@2027-01-0${day}T23:50:00.000Z`,
  job: 'nightly',
  scheduledAt: night(day, '23:50'),
  attempt: 1,
});
const RUNS = [
  {
    ...run(1),
    jitter: 1_080_000,
    fence: 7,
    replica: 'web-1',
    status: 'success',
    startedAt: night(2, '00:08:00.004'),
    endedAt: night(2, '00:08:00.950'),
  },
  {
    ...run(2),
    jitter: 420_000,
    fence: 8,
    replica: 'web-2',
    status: 'lost',
    reason: 'disconnected',
    endedAt: night(2, '23:59'),
  },
];

async function open() {
  const server = await startRedis();
  const context = {
    namespace: 'default',
    replica: 'a',
    clock: systemClock,
    wake() {},
    warn: expect.unreachable,
  };
  const session = redisStore(server.url).open(context);
  onTestFinished(() => [session.close(), server.stop()][1]);
  return { redis: server.client(), session };
}

it('reads attempts with their plain instant and their jitter', async () => {
  const { redis, session } = await open();
  await load(redis, KEYS, 0);
  for (const job of ['nightly', undefined]) expect(await session.history(job, 10)).toEqual(RUNS.toReversed());
});

it('writes them with the jitter as a named field, which an older replica can pass over', async () => {
  const { redis, session } = await open();
  await session.describe([['nightly', '{}']]);
  await session.record(1, RUNS);
  expect(await dump(redis)).toMatchObject(KEYS);
});
