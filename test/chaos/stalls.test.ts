import { setTimeout as sleep } from 'node:timers/promises';
import { expect, it, onTestFinished } from 'vitest';
import { startRedis, waitFor } from '../support/index.ts';
import { watchStalls } from './stalls.ts';

it('notes for how long Redis stood still', async () => {
  const redis = await startRedis();
  const client = redis.client();
  await client.ping();
  const stalls = [];
  const stop = watchStalls(client, { write: ({ since }) => stalls.push(Date.now() - since) }, 300);
  onTestFinished(() => {
    stop();
    return redis.stop();
  });
  await waitFor(async () => /cmdstat_ping:calls=(?![12],)/.test(await client.info('commandstats')));
  await redis.kill('SIGSTOP');
  await sleep(600);
  await redis.kill('SIGCONT');
  await waitFor(() => stalls.some((ms) => ms >= 500));
  expect(Math.min(...stalls)).toBeGreaterThanOrEqual(300);
});
