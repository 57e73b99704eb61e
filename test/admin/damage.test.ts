// Damaged jobs, and runs with jitter or without a known start, through the API and on the page.
import { Redis } from 'ioredis';
import type { Browser } from 'playwright-core';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { freshNamespace, sharedRedisUrl, waitFor } from '../support/index.ts';
import { flawsOf, launchBrowser, visit } from './browser.ts';
import { type Replica, startAdminReplica, TOKENS } from './replicas.ts';

const PATIENCE_MS = 45_000;
const ADMIN = { token: TOKENS.token };
const namespace = freshNamespace();
const PREFIX = `solocron:{${namespace}}:v1:`;

let browser: Browser;
let replica: Replica;
let redis: Redis;
beforeAll(async () => {
  redis = new Redis(sharedRedisUrl());
  replica = await startAdminReplica({ redis: sharedRedisUrl(), namespace, replica: 'web-a' });
  browser = await launchBrowser();
}, 600_000);
afterAll(() => Promise.all([browser?.close(), replica?.kill(), redis.disconnect()]));

const see = (scope, text) => scope.getByText(text).first().waitFor();
const button = (scope, name: string) => scope.getByRole('button', { name, exact: true });
const jobOf = (name: string) => replica.api('GET', `jobs/${name}`);

async function damage(name: string) {
  await waitFor(() => redis.hexists(`${PREFIX}records`, name), PATIENCE_MS);
  await redis.hset(`${PREFIX}records`, name, '1 not JSON');
  await waitFor(async () => (await jobOf(name)).problem, PATIENCE_MS);
}

describe('damage', { timeout: 180_000 }, () => {
  it('is listed and repaired through the API', async () => {
    await damage('digest:send');
    const damaged = async () => (await replica.api('GET', 'jobs?problem=damaged')).jobs;
    await expect
      .poll(damaged, { timeout: PATIENCE_MS })
      .toMatchObject([{ name: 'digest:send', problems: ['damaged'] }]);
    for (const repaired of [true, false]) {
      const answer = await replica.api('POST', 'jobs/digest:send/repair');
      expect(answer).toMatchObject({ repaired, job: { name: 'digest:send' } });
      expect(answer.job.problem).toBeUndefined();
    }
    expect(await damaged()).toEqual([]);
  });

  it('needs attention on the page, and is repaired from there', async (test) => {
    await damage('invoices:send');
    const page = await visit(browser, test, replica.url, ADMIN);
    const attention = page.getByRole('region', { name: 'Needs attention' });
    await see(attention, 'Damaged');
    expect(await flawsOf(page)).toEqual([]);
    await button(attention, 'Repair').click();
    await page.getByRole('dialog').getByText('What can still be read').click();
    await button(page.getByRole('dialog'), 'Repair').click();
    await see(page, 'Repaired invoices:send');
    await attention.getByText('Damaged').waitFor({ state: 'detached' });
    expect(new URL(page.url()).hash).toBe('');
  });

  it('leaves an unreadable saved job to be removed, and says so', async (test) => {
    await replica.api('PUT', 'jobs/reminder', { task: 'remind' });
    await redis.hset(`${PREFIX}settings`, 'job:reminder', '{');
    await redis.xadd(`${PREFIX}changes`, '*', 'key', 'job:reminder');
    await waitFor(async () => (await jobOf('reminder')).problem, PATIENCE_MS);
    const page = await visit(browser, test, `${replica.url}#/jobs/reminder`, {
      ...ADMIN,
      expected: /status of 40[04]/,
    });
    await see(page, 'Damaged');
    expect(await flawsOf(page)).toEqual([]);
    await button(page, 'Repair').click();
    await button(page.getByRole('dialog'), 'Repair').click();
    await see(page.getByRole('dialog').getByRole('alert'), /save it again/i);
    await page.keyboard.press('Escape');
    await button(page, 'Remove').click();
    await button(page.getByRole('dialog'), 'Remove for good').click();
    await see(page, 'Removed reminder');
  });
});

describe('a run on the page', { timeout: 180_000 }, () => {
  /** Adds an attempt that was scheduled a minute ago to the history, and gives its link. */
  async function record(job: string, entryAt: (at: number) => unknown[]) {
    const at = Date.now() - 60_000;
    const entry = JSON.stringify(entryAt(at));
    await redis.rpush(`${PREFIX}history`, job, entry);
    await redis.rpush(`${PREFIX}failures:${job}`, `0 ${entry}`);
    return `${replica.url}#/runs/${encodeURIComponent(`${job}@${new Date(at).toISOString()}`)}`;
  }
  const fact = (page, name) => page.locator(`dt:text-is("${name}") + dd`).innerText();

  it('is late only by what its jitter does not explain', async (test) => {
    const url = await record('search:reindex', (at) => [
      1,
      5,
      at,
      1,
      30_012,
      30_500,
      'web-a',
      { jitter: 30_000 },
    ]);
    const page = await visit(browser, test, url, ADMIN);
    expect(await fact(page, 'Start delay')).toMatch(/^12\s?ms$/);
    expect(await fact(page, 'Jitter')).toMatch(/^30\s?s$/);
  });

  it('stays on its replica when it was lost with no known start', async (test) => {
    const url = await record('report:export', (at) => [
      2,
      7,
      at,
      1,
      null,
      500,
      'web-dead',
      { reason: 'disconnected' },
    ]);
    const page = await visit(browser, test, url, ADMIN);
    await see(page, 'because the locker was away');
    expect([await fact(page, 'Replica'), await fact(page, 'Started')]).toEqual(['web-dead', 'Not known']);
    await page.goto(`${replica.url}#/timeline`);
    await see(page.getByRole('list', { name: 'Lanes' }), 'web-dead');
  });
});
