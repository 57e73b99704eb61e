// What a server's own ways must not change, in each server that docs/admin.md names.
import { once } from 'node:events';
import { createServer, request as httpRequest, IncomingMessage } from 'node:http';
import { createServer as createHttp2Server, connect as http2Connect } from 'node:http2';
import { text } from 'node:stream/consumers';
import express from 'express';
import fastify from 'fastify';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { waitFor } from '../../../test/support/index.ts';
import { AUTH, bearer, listen, refusalIn, startScheduler, TOKEN } from './admin.fixture.ts';
import { createAdmin } from './index.ts';

const basePath = '/ops/cron';
const user = { name: 'Zoë 日本' };

/** What a login's middleware does. No header on the wire could hold that name. */
function logIn(request, rawResponse) {
  request.user = user;
  request.headers['x-user'] = user.name;
  rawResponse.setHeader('set-cookie', 'host=1');
}

const servers = {
  'node:http'(scheduler, options) {
    const admin = createAdmin(scheduler, { ...options, basePath });
    return listen((request, response) => {
      logIn(request, response);
      void admin(request, response);
    });
  },
  Express(scheduler, options) {
    const login = (request, response, next) => {
      logIn(request, response);
      next();
    };
    const app = express().use(express.json()).use(basePath, login, createAdmin(scheduler, options));
    return listen(app.use((_, response) => response.status(418).end()));
  },
  Fastify(scheduler, options) {
    const app = fastify({ forceCloseConnections: true });
    app.addHook('onRequest', async (request, reply) => logIn(request, reply.raw));
    app.all('/ops/cron*', createAdmin(scheduler, { ...options, basePath }));
    onTestFinished(() => app.close());
    return app.listen({ host: '127.0.0.1', port: 0 });
  },
};

/** Sends the path, the method and the Host as they are, which `fetch` does not. */
async function sendAsIs(origin, method, path, headers = {}) {
  const options = { method, path, agent: false, headers: { ...bearer(TOKEN), ...headers } };
  const [response] = await once(httpRequest(origin, options).end(), 'response');
  return { status: response.statusCode, headers: response.headers, body: await text(response) };
}

describe.each(Object.keys(servers))('in %s', (server) => {
  async function mount(options = {}) {
    const scheduler = await startScheduler();
    const origin = await servers[server](scheduler, { auth: AUTH, ...options });
    const send = (method, path, headers) => sendAsIs(origin, method, basePath + path, headers);
    return { scheduler, send, base: origin + basePath };
  }

  it("gives the server's own request to the auth function, once", async () => {
    const auth = vi.fn((request) => request.user === user && 'reader');
    const { send } = await mount({ auth });
    expect((await send('GET', '/api/jobs')).status).toBe(200);
    expect(auth).toHaveBeenCalledOnce();
    const [[given]] = auth.mock.calls;
    expect(server === 'Fastify' ? given.raw : given).toBeInstanceOf(IncomingMessage);
  });

  it('answers 500 when the auth function throws something that is no Error', async () => {
    const logger = { info: vi.fn(), error: vi.fn() };
    const { send } = await mount({ auth: () => Promise.reject('no database'), logger });
    const { status, headers } = await send('GET', '/api/jobs');
    expect([status, headers['x-frame-options']]).toEqual([500, 'DENY']);
    expect(logger.error.mock.calls).toMatchObject([
      [{ error: expect.stringContaining('no database') }, expect.any(String)],
    ]);
  });

  it("keeps the host's cookie beside its own", async () => {
    const { base } = await mount();
    const response = await fetch(`${base}/api/session`, {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: JSON.stringify({ token: TOKEN }),
    });
    expect(response.headers.getSetCookie()).toEqual(['host=1', expect.stringMatching(/^solocron-/)]);
  });

  it('takes a name in the path as it was sent, and decodes it once', async () => {
    const { scheduler, send } = await mount();
    const names = { '..': '..', '%2E': '.', 'a\\b': 'a\\b', '%252F': '%2F', '%2F': '/', ':name': ':name' };
    for (const [segment, name] of Object.entries(names)) {
      scheduler.add({ name, task() {} });
      expect(JSON.parse((await send('POST', `/api/jobs/${segment}/pause`)).body)).toMatchObject({ name });
    }
  });

  it('answers HEAD as GET without a body, and names the methods that a route takes', async () => {
    const { send } = await mount();
    for (const path of ['/', '/api/jobs', '/api/events'])
      expect(await send('HEAD', path)).toMatchObject({ status: 200, body: '' });
    const refused = (allow) => ({ status: 405, headers: { allow } });
    expect(await send('HEAD', '/api/jobs/a/trigger')).toMatchObject(refused('POST'));
    expect(await send('TRACE', '/api/jobs/a')).toMatchObject(refused('GET, PUT, DELETE'));
    expect(await send('OPTIONS', '/')).toMatchObject(refused('GET, HEAD'));
  });

  it('answers an unknown path itself, and passes nothing on', async () => {
    const { send } = await mount();
    for (const path of ['/none', '/api', '/api/jobs/', '/api//jobs', '/%61pi/jobs', '/api/openapi-json'])
      expect((await send('GET', path)).body, path).toContain('"NOT_FOUND"');
  });

  it('leaves a malformed Host to its own rules', async () => {
    const [withToken, open] = [await mount(), await mount({ auth: 'loopback' })];
    for (const host of ['a b', '[', 'localhost:port']) {
      expect((await withToken.send('GET', '/api/jobs', { host })).status).toBe(200);
      expect((await open.send('GET', '/api/jobs', { host })).body).toContain('"FORBIDDEN_HOST"');
    }
  });

  it("does not replace the process's Request and Response", async () => {
    const before = [Request, Response];
    await (await mount()).send('GET', '/');
    expect([Request, Response]).toEqual(before);
    expect(Object.getPrototypeOf(Request.prototype)).toBe(Object.prototype);
  });

  it('frees the place of a stream whose reader has left', async () => {
    const { base, send } = await mount();
    const open = () => once(httpRequest(`${base}/api/events`, { headers: bearer(TOKEN) }).end(), 'response');
    const [[first]] = await Promise.all(Array.from({ length: 200 }, open));
    expect((await send('HEAD', '/api/events')).status).toBe(429);
    first.destroy();
    await waitFor(async () => (await send('HEAD', '/api/events')).status === 200);
  });
});

it('ends its streams at once on close, so that the server can close in the next line', async () => {
  const admin = createAdmin(await startScheduler(), { auth: 'loopback' });
  const server = createServer({ keepAliveTimeout: 600_000 }, admin);
  onTestFinished(() => server.closeAllConnections());
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const response = await fetch(`http://127.0.0.1:${server.address().port}/api/events`);
  admin.close();
  await once(server.close(), 'close');
  expect(await response.text()).toMatch(/^retry: /);
});

it('writes nothing once the host has answered', async () => {
  const admin = createAdmin(await startScheduler(), { auth: 'loopback' });
  let served: Promise<void> | undefined;
  const origin = await listen((request, response) => {
    served = admin(request, response);
    response.writeHead(504).end();
  });
  expect((await fetch(`${origin}/api/jobs`)).status).toBe(504);
  await expect(served).resolves.toBeUndefined();
});

it('serves HTTP/2, which has :authority in place of Host', async () => {
  const server = createHttp2Server(createAdmin(await startScheduler(), { auth: 'loopback' }));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const session = http2Connect(`http://127.0.0.1:${server.address().port}`);
  onTestFinished(() => session.close(() => server.close()));
  expect(JSON.parse(await text(session.request({ ':path': '/api/session' })))).toMatchObject({
    role: 'admin',
  });
});

it('gives the auth function the very Request of a fetch-style server', async () => {
  const auth = vi.fn(() => 'reader');
  const admin = createAdmin(await startScheduler(), { auth });
  const request = new Request('http://localhost/api/jobs/100%');
  expect(await refusalIn(await admin.fetch(request))).toMatch(/^400 INVALID_REQUEST .* write % as %25$/);
  expect(auth.mock.calls[0][0]).toBe(request);
});
