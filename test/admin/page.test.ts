// The page in Chromium, served by replica processes on a real Redis.
import type { Browser, Page } from 'playwright-core';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { freshNamespace, sharedRedisUrl, startRedis, waitFor } from '../support/index.ts';
import { flawsOf, launchBrowser, visit } from './browser.ts';
import { MARKUP, ODD_NAME } from './jobs.mjs';
import { type Replica, startAdminReplica, TOKENS } from './replicas.ts';

const PATIENCE_MS = 45_000;
const INSTALL_MS = 600_000;
const ADMIN = { token: TOKENS.token };

let browser: Browser;
beforeAll(async () => {
  browser = await launchBrowser();
}, INSTALL_MS);
afterAll(() => browser?.close());

const see = (scope, text) => scope.getByText(text).first().waitFor();
const button = (scope, name: string) => scope.getByRole('button', { name, exact: true });
const link = (scope, name) => scope.getByRole('link', { name, exact: true });
const heading = (page: Page, name) => page.getByRole('heading', { level: 1, name }).waitFor();
const region = (page: Page, name: string) => page.getByRole('region', { name });
const rowOf = (page: Page, text: string) => page.getByRole('row').filter({ hasText: text });
const confirm = (page: Page, verb: string) => button(page.getByRole('dialog'), verb).click();

describe('the page of three replicas', { timeout: 180_000 }, () => {
  let replicas: Replica[] = [];
  let a: Replica;
  let b: Replica;
  beforeAll(async () => {
    const shared = { redis: sharedRedisUrl(), namespace: freshNamespace() };
    replicas = await Promise.all(
      ['web-a', 'web-b', 'web-c'].map((replica) => startAdminReplica({ ...shared, replica })),
    );
    [a, b] = replicas;
  });
  afterAll(() => Promise.all(replicas.map((replica) => replica.kill())));

  it('asks for a token, keeps the deep link, and lets a reader change nothing', async (test) => {
    const page = await visit(browser, test, `${a.url}#/jobs/digest%3Asend`, { expected: /status of 401/ });
    await page.getByLabel('Token').fill('a guess');
    await page.keyboard.press('Enter');
    await page.getByRole('alert').waitFor();
    expect(await flawsOf(page)).toEqual([]);

    await page.getByLabel('Token').fill(TOKENS.readToken);
    await page.keyboard.press('Enter');
    await heading(page, 'digest:send');
    await see(page, 'Read-only');
    for (const name of ['Run now', 'Pause', 'Backfill'])
      expect(await button(page, name).isDisabled()).toBe(true);

    await button(page, 'Sign out').click();
    await heading(page, 'Sign in');
    await page.reload();
    await heading(page, 'Sign in');
  });

  it('triggers on one replica, with typed params, and shows the run on another', async (test) => {
    const watcher = await visit(browser, test, `${b.url}#/jobs/report%3Aexport`, ADMIN);
    await see(watcher, 'No runs yet');
    const page = await visit(browser, test, `${a.url}#/jobs/report%3Aexport`, ADMIN);
    await button(page, 'Run now').click();
    await page.getByLabel('month').fill('2027-01');
    await page.getByLabel('rows').fill('25');
    await page.getByLabel('draft').selectOption('true');
    expect(await flawsOf(page)).toEqual([]);
    await confirm(page, 'Run now');
    await see(page, 'Succeeded');

    await rowOf(watcher, 'Succeeded').click();
    await see(watcher.getByRole('log'), 'exporting {"rows":25,"draft":true,"month":"2027-01"}');
    expect(new URL(watcher.url()).hash).toBe(new URL(page.url()).hash);
  });

  it('pauses and resumes for the whole fleet, by keyboard alone', async (test) => {
    const watcher = await visit(browser, test, `${b.url}#/jobs?state=paused`, ADMIN);
    await see(watcher, 'No job fits');
    const page = await visit(browser, test, a.url, ADMIN);
    await see(page, 'Live');
    await page.keyboard.press('Control+k');
    await page.getByRole('option').first().waitFor();
    expect(await flawsOf(page)).toEqual([]);
    await page.keyboard.type('digest');
    await page.keyboard.press('Enter');
    await button(page, 'Pause').waitFor();
    for (const key of ['p', 'Tab', 'Tab', 'Enter']) await page.keyboard.press(key);
    await see(page, 'Paused until it is resumed');
    await link(watcher, 'digest:send').waitFor();

    await page.keyboard.press('p');
    await see(watcher, 'No job fits');

    await page.keyboard.type('gj');
    await see(page, '6 jobs');
    await page.keyboard.type('/platform');
    await see(page, /^1 job$/);
    for (const key of ['ArrowDown', 'Enter']) await page.keyboard.press(key);
    await heading(page, 'cache:warm');
    await page.goBack();
    await see(page, /^1 job$/);
    expect(await page.getByRole('searchbox').inputValue()).toBe('platform');
  });

  it("leads from what is wrong to a failure's error and the log of each attempt", async (test) => {
    const page = await visit(browser, test, b.url, ADMIN);
    await a.api('POST', 'jobs/invoices:send/trigger');
    await heading(page, /attention/);
    await link(region(page, 'Needs attention'), 'invoices:send').waitFor();
    expect(await flawsOf(page)).toEqual([]);

    await link(region(page, 'Needs attention'), 'invoices:send').click();
    await rowOf(page, 'Attempt 2').filter({ hasText: 'Failed' }).waitFor();
    expect(await flawsOf(page)).toEqual([]);

    await link(page, 'See the run').click();
    await see(page.getByRole('log'), 'charging a card, try 2 invoice=1042');
    await see(page, 'the payment gateway answered 502');
    await see(page, /at .*jobs\.mjs/);
    expect(await flawsOf(page)).toEqual([]);
    await link(page, 'Attempt 1').click();
    await see(page.getByRole('log'), 'charging a card, try 1');
  });

  it('follows the log of a run that goes on, and cancels it', async (test) => {
    const page = await visit(browser, test, `${a.url}#/jobs/search%3Areindex`, ADMIN);
    await button(page, 'Run now').click();
    await page.getByLabel('Params').fill('{ oops');
    await confirm(page, 'Run now');
    await see(page.getByRole('alert'), 'The params are not JSON');
    await page.getByLabel('Params').fill('');
    await confirm(page, 'Run now');

    const lines = page.getByRole('log').getByText(/batch \d+ done/);
    await lines.first().waitFor();
    await lines.nth(await lines.count()).waitFor();
    await page.getByRole('progressbar', { name: 'Indexing products' }).waitFor();
    await button(page, 'Cancel run').click();
    await confirm(page, 'Cancel the run');
    await see(page, 'Somebody cancelled it');
    expect(await button(page, 'Cancel run').count()).toBe(0);
  });

  it('backfills a range, and removes a saved job', async (test) => {
    const schedule = { type: 'cron', expression: '0 2 1 1 *' };
    await a.api('PUT', 'jobs/remind:7', { task: 'remind', schedule });
    const page = await visit(browser, test, `${a.url}#/jobs/remind%3A7`, {
      ...ADMIN,
      expected: /status of 404/,
    });
    await button(page, 'Backfill').click();
    await page.getByLabel('From').fill('2021-01-01T00:00');
    await page.getByLabel('To', { exact: true }).fill('2022-06-01T00:00');
    await confirm(page, 'Backfill');
    await rowOf(page, 'Succeeded').nth(1).waitFor();

    await button(page, 'Remove').click();
    await confirm(page, 'Remove for good');
    await see(page, '6 jobs');
    await page.goBack();
    await see(page, 'Could not find this job');
  });

  it('shows names, errors and logs as text, and links to any name', async (test) => {
    const page = await visit(browser, test, `${a.url}#/jobs`, ADMIN);
    await link(page, ODD_NAME).waitFor();
    expect(await flawsOf(page)).toEqual([]);
    await link(page, ODD_NAME).click();
    await button(page, 'Run now').click();
    await confirm(page, 'Run now');
    await see(page, 'Failed');
    await page.reload();
    await see(page.getByRole('log'), MARKUP);
    await link(page, ODD_NAME).click();
    await heading(page, ODD_NAME);
    await rowOf(page, MARKUP).waitFor();
    expect(await page.locator('main :is(img, script, b), [style]').count()).toBe(0);
  });

  it('shows a killed leader being replaced, and its runs moving to the new one', async (test) => {
    const name = await waitFor(async () => (await a.api('GET', 'fleet')).leader, PATIENCE_MS);
    const leader = replicas.find((replica) => replica.name === name);
    const page = await visit(browser, test, replicas.find((replica) => replica !== leader).url, ADMIN);
    const orphan = await visit(browser, test, leader.url, { ...ADMIN, expected: /net::ERR_/ });
    const leading = region(page, 'Replicas').getByRole('listitem').filter({ hasText: 'Leader' });
    await leading.filter({ hasText: name }).waitFor();
    await see(orphan, 'Backend reachable');

    await leader.kill();
    const heir = await leading.filter({ hasNotText: name }).locator('strong').innerText();
    await see(orphan.getByRole('alert'), 'No connection to this replica');
    await heading(orphan, 'Last known state');

    await link(page, 'Timeline').click();
    const lanes = page.getByRole('list', { name: 'Lanes' }).getByRole('listitem');
    await see(lanes.filter({ hasText: name }), /Silent|Gone/);
    await see(lanes.filter({ hasText: heir }), 'Leader');
    await page.getByRole('row').nth(1).filter({ hasText: heir }).waitFor();
    expect(await flawsOf(page)).toEqual([]);
  });
});

describe('the page', { timeout: 180_000 }, () => {
  it('says when there are no jobs and when Redis is away, and recovers', async (test) => {
    const redis = await startRedis();
    test.onTestFinished(() => redis.stop());
    const replica = await startAdminReplica({
      redis: redis.url,
      namespace: 'empty',
      replica: 'web-a',
      tenants: 0,
    });
    test.onTestFinished(() => replica.kill());
    const page = await visit(browser, test, replica.url, { ...ADMIN, expected: /status of 503/ });
    await see(page, 'No jobs yet');

    await redis.kill();
    await see(page.getByRole('alert'), 'The backend is unreachable');
    expect(await flawsOf(page)).toEqual([]);
    await redis.restart();
    await see(page, 'Backend reachable');
    await page.getByRole('alert').waitFor({ state: 'detached' });
  });

  it('holds one page of 10,000 jobs, and finds any of them', async (test) => {
    const options = {
      redis: sharedRedisUrl(),
      namespace: freshNamespace(),
      replica: 'web-a',
      tenants: 10_000,
    };
    const replica = await startAdminReplica(options);
    test.onTestFinished(() => replica.kill());
    const page = await visit(browser, test, `${replica.url}#/jobs`, ADMIN);
    await see(page, '1–50 of 10,000');
    expect(await page.locator('tbody tr').count()).toBe(50);
    await page.keyboard.press(']');
    await link(page, 'tenant:00050:sync').waitFor();
    await page.getByLabel('Tag', { exact: true }).selectOption('shard-3');
    await see(page, '1–50 of 2,500');
    await page.getByRole('searchbox').fill('09999');
    await link(page, 'tenant:09999:sync').waitFor();
    expect(await page.locator('tbody tr').count()).toBe(1);
  });
});
