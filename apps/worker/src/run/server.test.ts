import { createHmac } from 'node:crypto';
import { once } from 'node:events';
import { Agent, request } from 'node:http';
import { text } from 'node:stream/consumers';
import { createScheduler } from '@solocron/core';
import { pino } from 'pino';
import { expect, it, onTestFinished, vi } from 'vitest';
import { waitFor } from '../../../../test/support/index.ts';
import { webhooks } from '../webhooks/receive.ts';
import { webhookField } from '../webhooks/schema.ts';
import { adminRoutes } from './admin.ts';
import { operatorRoutes, serve } from './server.ts';

const SECRET = 'the-secret-of-the-hook';
const NAMES = { hook: 'hook', 'a/b': 'a/b', 'c%2Fd': 'c/d', '..': '..', '100%': '100%', '%2541': '%41' };

const signed = (body) => ({ 'x-hub-signature-256': createHmac('sha256', SECRET).update(body).digest('hex') });

async function start({ metrics = async () => 'up 1\n', host = '127.0.0.1' } = {}) {
  const log = { debug: vi.fn(), info: vi.fn(), warn: vi.fn(), error: vi.fn() };
  const scheduler = createScheduler({ logger: pino({ level: 'silent' }) });
  const webhook = webhookField.parse({ secret: SECRET, maxBody: '1KB' });
  const jobs = Object.values(NAMES).map((name) => ({ name, fields: { webhook } }));
  for (const { name } of jobs) scheduler.add({ name, task() {} });
  await scheduler.start();
  const routes = [
    operatorRoutes(() => scheduler.status(), { registry: { metrics, contentType: 'text/plain' } }),
    webhooks(scheduler, () => jobs, log),
    adminRoutes(scheduler, host, {}, log),
  ];
  const { url, close } = await serve(routes, '127.0.0.1', 0);
  const agent = new Agent({ keepAlive: true, maxSockets: 1 });
  onTestFinished(() => scheduler.stop({ timeout: 0 }).finally(close));

  /** Sends the path and the Host as they are, which `fetch` does not, and all over one connection. */
  async function send(method, path, headers = {}, body = undefined) {
    const sent = request(url, { method, path, headers, agent }).end(body);
    const [response] = await once(sent, 'response');
    const { statusCode: status, socket } = response;
    return { status, socket, headers: response.headers, body: await text(response) };
  }
  return { url, send, log };
}

it('answers a probe by GET or HEAD, whatever its Host', async () => {
  const { send } = await start();
  for (const host of ['pod_1:9470', '[fe80::1%eth0]:9470', 'a b'])
    expect(await send('GET', '/healthz', { host })).toMatchObject({ status: 200, body: 'ok\n' });
  expect(await send('HEAD', '/readyz')).toMatchObject({ status: 200, body: '' });
  expect(await send('POST', '/metrics')).toMatchObject({ status: 405, headers: { allow: 'GET, HEAD' } });
});

it('names its endpoints for any other path while the API is off', async () => {
  const { send } = await start({ host: '0.0.0.0' });
  for (const path of ['/', '/healthz/', '//healthz', '/webhooks', '/%', '*'])
    expect(await send('GET', path), path).toMatchObject({
      status: 404,
      body: 'not found, try /metrics, /readyz, /healthz\n',
    });
});

it('answers 500 without the password when the metrics fail', async () => {
  const { send } = await start({ metrics: () => Promise.reject(new Error('redis://a:hunter2@b is away')) });
  expect(await send('GET', '/metrics')).toMatchObject({ status: 500, body: 'redis://a:***@b is away\n' });
});

it("checks a webhook's signature over the bytes that were sent, for a job of any name", async () => {
  const { send } = await start();
  const body = Buffer.from([0xef, 0xbb, 0xbf, 0xff, 0x00, 0x0d, 0x0a]);
  for (const [path, name] of Object.entries(NAMES))
    expect((await send('POST', `/webhooks/${path}`, signed(body), body)).body).toContain(`"id":"${name}@`);
});

it.each([{}, { 'transfer-encoding': 'chunked' }])(
  'keeps the connection after a webhook that is too large, with %j',
  async (headers) => {
    const { send } = await start();
    const refused = await send('POST', '/webhooks/hook', headers, Buffer.alloc(2_000_000));
    const next = await send('GET', '/healthz');
    expect([refused.status, next.status, next.socket === refused.socket]).toEqual([413, 200, true]);
  },
);

it('warns only of a delivery that was signed', async () => {
  const { url, send, log } = await start();
  const headers = { 'content-length': 100, expect: '100-continue' };
  const cut = request(`${url}/webhooks/hook`, { method: 'POST', headers }).on('error', () => {});
  await once(cut, 'continue');
  cut.destroy();
  await waitFor(() => log.debug.mock.calls.length);
  await send('POST', '/webhooks/hook', {}, 'x');
  expect(log.debug.mock.calls.map(([, message]) => message)).toEqual([
    'webhook answered 400: the body broke off',
    expect.stringMatching(/^webhook answered 401/),
  ]);
  expect(log.warn).not.toHaveBeenCalled();

  await send('POST', '/api/jobs/hook/pause');
  await send('POST', '/webhooks/hook', signed('x'), 'x');
  expect(log.warn.mock.calls).toMatchObject([
    [{ job: 'hook' }, 'webhook answered 412: job "hook" is paused'],
  ]);
});
