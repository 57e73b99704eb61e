import { fakeClock } from '@solocron/core/testing';
import express from 'express';
import { describe, expect, it, vi } from 'vitest';
import {
  AUTH,
  bearer,
  Client,
  listen,
  READ_TOKEN,
  refusalIn,
  startScheduler,
  TOKEN,
} from '../admin.fixture.ts';
import { routes } from '../api/schemas.ts';
import { adminApp } from '../app.ts';
import { serveFetch } from '../http/fetch.ts';
import { createAdmin } from '../index.ts';
import { settingsOf } from '../options.ts';

// By path and method, never by the role that a route claims: a new one that claims too little fails here.
const names = Object.keys(routes);
const guarded = names.filter((name) => routes[name].path !== '/api/session');
const changing = guarded.filter((name) => routes[name].method !== 'GET');

async function setUp(options = {}, clock = fakeClock()) {
  const { app } = adminApp(await startScheduler(), settingsOf({ auth: AUTH, ...options }), clock);
  const admin = { fetch: (request, { address }) => serveFetch(app, request, address) };
  return { clock, admin, client: Client.of(admin) };
}

async function signIn(client, token) {
  const response = await client.send('signIn', { body: { token }, headers: {} });
  return { cookie: response.headers.get('set-cookie').split(';')[0] };
}

describe('every route', () => {
  it.each(names)('%s refuses what it should', async (name) => {
    const { client } = await setUp();
    const refusal = (headers) => client.refusal(name, { headers });
    expect(await refusal(bearer('wrong'))).toBe('401 UNAUTHENTICATED the token is wrong');
    expect(await refusal(bearer(TOKEN.slice(0, -1)))).toMatch(/^401/);
    expect(await refusal({ ...bearer(TOKEN), origin: 'https://other.example' })).toMatch(
      /^403 FORBIDDEN_ORIGIN/,
    );
    if (guarded.includes(name)) expect(await refusal({})).toMatch(/^401 UNAUTHENTICATED sign in, [^*]+$/);
    for (const headers of [bearer(READ_TOKEN), await signIn(client, READ_TOKEN)])
      expect(await refusal(headers)).toMatch(changing.includes(name) ? /^403 READ_ONLY/ : /^(200|400|404)/);
  });

  it('tells a stranger nothing, not even which routes there are', async () => {
    const { client, admin } = await setUp();
    expect(await client.call('session', { headers: {} })).toEqual({ role: 'none', auth: 'token' });
    const response = await admin.fetch(new Request('http://localhost/api/nothing'), {});
    expect([response.status, response.headers.get('www-authenticate')]).toEqual([
      401,
      'Bearer realm="solocron"',
    ]);
  });
});

describe('a session', () => {
  it('works on any replica that has the token, for twelve hours', async () => {
    const { client, clock } = await setUp();
    const headers = await signIn(client, TOKEN);
    const roleOn = async (it) => (await it.call('session', { headers })).role;
    const other = (await setUp({}, clock)).client;
    expect(headers.cookie).not.toContain(TOKEN);
    expect(await roleOn(other)).toBe('admin');
    expect(await roleOn((await setUp({ auth: { token: 'a-new-token' } }, clock)).client)).toBe('none');
    await clock.advance(12 * 3_600_000);
    expect([await roleOn(client), await roleOn(other)]).toEqual(['none', 'none']);
  });

  it('cannot be given a higher role or a later end', async () => {
    const { client } = await setUp();
    const { cookie } = await signIn(client, READ_TOKEN);
    for (const edited of [cookie.replace('reader', 'admin'), cookie.replace('reader.', 'reader.9')])
      expect(await client.refusal('jobs', { headers: { cookie: edited } })).toMatch(/^401/);
  });

  it('is kept from scripts and other sites, and dropped on signing out', async () => {
    const { client } = await setUp();
    const given = { body: { token: TOKEN }, headers: { origin: 'https://localhost' } };
    expect((await client.send('signIn', given)).headers.get('set-cookie')).toMatch(
      /HttpOnly; SameSite=Strict; Secure$/,
    );
    expect((await client.send('signOut')).headers.get('set-cookie')).toMatch(/=; Max-Age=0;/);
  });
});

describe('wrong tokens', () => {
  const ways = {
    'at the sign-in': (client, n) => client.send('signIn', { body: { token: `no-${n}` }, headers: {} }),
    'in the header': (client, n) => client.send('fleet', { headers: bearer(`no-${n}`) }),
    'behind a cookie': (client, n, { cookie }) =>
      client.send('fleet', { headers: { cookie: cookie.replace(/.{43}$/, `${n}`.repeat(43)) } }),
  };

  it.each(Object.keys(ways))('%s lock out one address for a minute, but no session', async (way) => {
    const { client, admin, clock } = await setUp();
    const session = await signIn(client, TOKEN);
    for (let n = 0; n < 10; n++) expect((await ways[way](client, n, session)).status).toBe(401);
    const response = await client.send('fleet');
    expect([response.status, response.headers.get('retry-after')]).toEqual([429, '60']);
    await client.call('fleet', { headers: session });
    await Client.of(admin, '192.0.2.1').call('fleet');
    await clock.advance(60_000);
    await client.call('fleet');
  });

  it('count once when repeated, and together within an IPv6 /64', async () => {
    const { client, admin } = await setUp();
    for (let n = 0; n < 20; n++) await client.send('fleet', { headers: bearer('outdated') });
    await client.call('fleet');
    for (let n = 0; n < 10; n++) await ways['in the header'](Client.of(admin, `2001:db8::${n}:1`), n);
    expect(await Client.of(admin, '2001:db8:0:0:1:2:3:4').refusal('fleet')).toMatch(
      /^429 TOO_MANY_WRONG_TOKENS/,
    );
    await Client.of(admin, '2001:db8:0:1::1').call('fleet');
  });
});

it.each([
  [{ origin: 'http://localhost' }, 200],
  [{ origin: 'https://ops.example.com' }, 200],
  [{ origin: 'https://proxied.example', 'sec-fetch-site': 'same-origin' }, 200],
  [{ 'sec-fetch-site': 'none' }, 200],
  [{ origin: 'http://localhost:3000' }, 403],
  [{ origin: 'http://ops.example.com' }, 403],
  [{ origin: 'null' }, 403],
  [{ 'sec-fetch-site': 'cross-site' }, 403],
  [{ 'sec-fetch-site': 'same-site' }, 403],
])('answers a browser that sends %j with %i', async (headers, status) => {
  const { client } = await setUp({ origins: ['https://ops.example.com'] });
  const response = await client.send('fleet', { headers: { ...bearer(TOKEN), ...headers } });
  expect([response.status, response.headers.get('access-control-allow-origin')]).toEqual([status, null]);
});

it.each([
  ['127.0.0.1', {}, 200],
  ['::1', { host: '[::1]:9470' }, 200],
  ['::ffff:127.0.0.1', { host: '127.0.0.1:9470' }, 200],
  ['192.0.2.1', {}, 403],
  [undefined, {}, 403],
  ['127.0.0.1', { 'x-forwarded-for': '192.0.2.1' }, 403],
  ['127.0.0.1', { host: 'other.example:9470', 'sec-fetch-site': 'same-origin' }, 403],
  ['127.0.0.1', { host: 'localhost.other.example' }, 403],
])('on loopback, answers %s with %j by %i', async (address, headers, status) => {
  const { admin } = await setUp({ auth: 'loopback' });
  for (const path of ['/', '/api/jobs'])
    expect((await admin.fetch(new Request(`http://localhost${path}`, { headers }), { address })).status).toBe(
      status,
    );
});

describe("the host's own check", () => {
  it('gets the request as the host made it, and lets in nothing but a role', async () => {
    const admin = createAdmin(await startScheduler(), { auth: async (request) => request.user.role });
    const app = express().use((request, _, next) => {
      request.user = JSON.parse(request.headers['x-user']);
      next();
    }, admin);
    const client = new Client(`${await listen(app)}/`);
    const as = (role) => ({ headers: { 'x-user': JSON.stringify({ role }) } });
    expect(await client.call('session', as('admin'))).toMatchObject({ role: 'admin', auth: 'host' });
    expect(await client.refusal('pause', as('reader'))).toMatch(/^403 READ_ONLY/);
    for (const role of [false, undefined, 'guest', {}])
      expect(await client.refusal('jobs', as(role))).toMatch(/^401/);
  });

  it('lets nobody in when it throws', async () => {
    const logger = { info: vi.fn(), error: vi.fn() };
    const { client } = await setUp({ auth: () => Promise.reject(new Error('no directory')), logger });
    expect(await client.refusal('jobs')).toMatch(/^500 INTERNAL/);
  });

  it('holds only under the host names in origins', async () => {
    const { admin } = await setUp({ auth: () => 'admin', origins: ['https://ops.example.com'] });
    const ask = async (host) => refusalIn(await admin.fetch(new Request(`https://${host}/api/jobs`), {}));
    expect(await ask('ops.example.com')).toBe('200');
    expect(await ask('other.example')).toMatch(/^403 FORBIDDEN_HOST/);
  });
});
