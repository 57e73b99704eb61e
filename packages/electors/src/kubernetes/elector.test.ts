import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { rootCertificates } from 'node:tls';
import { createScheduler } from '@solocron/core';
import { electorConformance, fakeClock } from '@solocron/core/testing';
import fc from 'fast-check';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { startKubernetesApi, waitFor } from '../../../../test/support/index.ts';
import { kubernetesElector } from './elector.ts';
import { isLeaseName, leaseNameFor } from './names.ts';

const NAME = 'solocron-shop';

/** The environment and the files lead to the test's own server, wherever the tests run. */
function inPod(api, options = {}, env = {}) {
  for (const [name, value] of Object.entries({ ...api.env, ...env })) vi.stubEnv(name, value);
  try {
    return kubernetesElector({ serviceAccount: api.serviceAccount, ...options });
  } finally {
    vi.unstubAllEnvs();
  }
}

const test = it.extend({
  api: async ({ task: _ }, use) => {
    const api = await startKubernetesApi();
    await use(api);
    api.stop();
  },
  clock: ({ task: _ }, use) => use(fakeClock()),
  open: async ({ api, clock }, use) => {
    const sessions = [];
    await use((options, context) => {
      // One name for all: replicas are told apart even when they are misconfigured.
      sessions.push(inPod(api, options).open({ namespace: 'shop', replica: 'web', clock, ...context }));
      return sessions.at(-1);
    });
    for (const session of sessions) session.close();
  },
});

function label(api, value) {
  const lease = api.registry.leases.get(NAME);
  api.registry.update(NAME, { ...lease, metadata: { ...lease.metadata, labels: { team: value } } });
}

const reply = (response, [status, body]) => response.writeHead(status).end(JSON.stringify(body));

describe('kubernetesElector conforms:', () => {
  const clock = fakeClock();
  async function create() {
    const api = await startKubernetesApi();
    onTestFinished(api.stop);
    return inPod(api, { lease: '2500ms' });
  }
  for (const { name, run } of electorConformance(create, { clock })) it(name, run);
});

describe('the Lease', () => {
  test('is written as client-go would, renewed in one request, and released', async ({
    api,
    clock,
    open,
  }) => {
    const session = open();
    const spec = () => api.registry.leases.get(NAME).spec;
    expect(session).toMatchObject({ lease: 15_000, poll: 1000 });
    expect(await session.acquire()).toBe(0);
    const first = spec();
    expect(first).toMatchObject({ holderIdentity: expect.stringMatching(/^web_/), leaseDurationSeconds: 15 });
    await clock.advance(4000);
    await session.acquire();
    expect(spec()).toEqual({ ...first, renewTime: expect.any(String) });
    expect(Date.parse(spec().renewTime)).toBe(clock.now());
    await session.resign();
    expect(spec()).toMatchObject({ holderIdentity: '', leaseTransitions: 0 });
    expect(api.verbs).toEqual(['get', 'create', 'update', 'update']);
  });

  test.for([0, 4e12])(
    'expires by our clock and its own duration, when renewed at %d',
    async (now, { api, clock, open }) => {
      await open({ lease: '1m' }, { clock: { ...clock, now: () => now } }).acquire();
      const follower = open({ lease: '2s' });
      expect(await follower.acquire()).toBeNull();
      await clock.advance(59_999);
      label(api, 'not a renewal');
      expect(await follower.acquire()).toBeNull();
      await clock.advance(1);
      expect(await follower.acquire()).toBe(1);
    },
  );

  test.for([-1, 2 ** 31 - 1, 'x', null])(
    'goes on from numbers that are %s',
    async (bad, { api, clock, open }) => {
      const [leader, follower] = [open(), open()];
      await leader.acquire();
      await follower.acquire();
      const lease = api.registry.leases.get(NAME);
      lease.spec = { ...lease.spec, leaseTransitions: bad, leaseDurationSeconds: bad };
      expect(await follower.acquire()).toBeNull();
      await clock.advance(15_000);
      expect(await follower.acquire()).toBe(1);
    },
  );

  test('stays with a leader whose wall clock stands still', async ({ clock, open }) => {
    const [leader, follower] = [open({}, { clock: { ...clock, now: () => 1e12 } }), open()];
    for (let round = 0; round < 4; round++) {
      expect([await leader.acquire(), await follower.acquire()]).toEqual([0, null]);
      await clock.advance(10_000);
    }
  });

  test('stays with a leader that renews between a read and a takeover', async ({ api, clock, open }) => {
    const [leader, follower] = [open(), open()];
    await leader.acquire();
    await follower.acquire();
    await clock.advance(15_000);
    api.intercept(async (response, act) => {
      const stale = act();
      await leader.acquire();
      reply(response, stale);
    });
    expect([await follower.acquire(), await leader.acquire()]).toEqual([null, 0]);
  });

  test('keeps its leader and its labels when someone edits it', async ({ api, open }) => {
    const leader = open();
    await leader.acquire();
    label(api, 'a');
    expect(await leader.acquire()).toBe(0);
    label(api, 'b');
    await leader.resign();
    expect(api.registry.leases.get(NAME)).toMatchObject({
      metadata: { labels: { team: 'b' } },
      spec: { holderIdentity: '' },
    });
  });

  test('keeps its leader and its count when someone deletes it', async ({ api, clock, open }) => {
    const [leader, follower] = [open(), open()];
    await leader.acquire();
    await leader.resign();
    expect([await leader.acquire(), await follower.acquire()]).toEqual([1, null]);
    await clock.advance(15_000);
    await leader.acquire();
    api.registry.leases.clear();
    expect([await follower.acquire(), await leader.acquire()]).toEqual([null, 1]);
    api.registry.leases.clear();
    await clock.advance(15_000);
    expect(await follower.acquire()).toBe(2);
  });

  test('may be made beforehand, under any name, so that nobody needs create', async ({ api, open }) => {
    api.registry.create({ apiVersion: 'coordination.k8s.io/v1', kind: 'Lease', metadata: { name: 'a.b' } });
    api.rules = [{ ...api.rules[0], verbs: ['get', 'update'], resourceNames: ['a.b'] }];
    expect(await open({ name: 'a.b' }).acquire()).toBe(1);
  });

  test.for(['acquire', 'resign'])('lets us %s a term whose reply was lost', async (next, { api, open }) => {
    const session = open();
    api.intercept((response, act) => reply(response, act()));
    api.intercept((response, act) => act() && response.destroy());
    await expect(session.acquire()).rejects.toMatchObject({ code: 'BACKEND_UNAVAILABLE' });
    expect(await session[next]()).toBe(next === 'acquire' ? 0 : undefined);
    expect(await open().acquire()).toBe(next === 'acquire' ? null : 1);
  });

  test('is not won by an attempt that a resignation overtook', async ({ open }) => {
    const session = open();
    const [term] = await Promise.all([session.acquire(), session.resign()]);
    expect([term, await open().acquire()]).toEqual([null, 1]);
  });

  test('has a valid name of its own for any namespace', async ({ api, open }) => {
    const namespaces = [
      'shop',
      'Shop',
      'shop.eu',
      'shop/eu',
      '-',
      '店',
      'İ'.repeat(100),
      leaseNameFor('Shop'),
    ];
    for (const namespace of namespaces) expect(await open({}, { namespace }).acquire()).toBe(0);
    expect([...api.registry.leases.keys()].slice(0, 2)).toEqual([NAME, expect.stringMatching(`^${NAME}\\.`)]);
    const anyText = fc.string({ unit: 'binary', minLength: 1, maxLength: 100, size: 'max' });
    const isValid = (namespace) => isLeaseName(leaseNameFor(namespace));
    fc.assert(fc.property(fc.oneof(anyText, fc.string({ minLength: 1 })), isValid), { seed: 8 });
  });
});

describe('the API server', () => {
  test('gets the token of the moment', async ({ api, open }) => {
    const leader = open();
    await leader.acquire();
    api.rotateToken();
    expect(await leader.acquire()).toBe(0);
  });

  it('is reached at an IPv6 address', async () => {
    const api = await startKubernetesApi('::1');
    onTestFinished(api.stop);
    const session = inPod(api).open({ namespace: 'shop', replica: 'web', clock: fakeClock() });
    expect(await session.acquire()).toBe(0);
    session.close();
  });

  test("gets no request unless the cluster's CA vouches for it", async ({ api, open }) => {
    writeFileSync(join(api.serviceAccount, 'ca.crt'), rootCertificates[0]);
    await expect(open().acquire()).rejects.toThrow('ca.crt does not vouch for https://127.0.0.1:');
    expect(api.verbs).toEqual([]);
  });

  test('fails the start with 401, and the token is not shown', async ({ api }) => {
    writeFileSync(join(api.serviceAccount, 'token'), 'hunter2');
    const error = await createScheduler({ elector: inPod(api) })
      .start()
      .catch((thrown) => thrown);
    expect(error).toMatchObject({ code: 'ACCESS_DENIED', message: expect.stringContaining('token is not') });
    expect(error.stack).not.toContain('hunter2');
  });

  test.for(['get', 'create', 'update'])(
    'says what to grant when it forbids %s',
    async (verb, { api, open }) => {
      api.rules = [{ ...api.rules[0], verbs: api.rules[0].verbs.filter((other) => other !== verb) }];
      const session = open();
      await expect(session.acquire().then(() => session.acquire())).rejects.toMatchObject({
        code: 'ACCESS_DENIED',
        message: expect.stringMatching(`cannot ${verb} the Lease apps/${NAME} \\(403: User .* a Role with`),
      });
    },
  );

  test('says that a namespace does not exist', async ({ open }) => {
    await expect(open({ namespace: 'gone' }).acquire()).rejects.toThrow('namespaces "gone" not found');
  });

  test.for([
    [429, '{"message":"Too many requests"}'],
    [502, '<html>'],
    [200, 'null'],
  ])('is tried again after %d %s', async ([status, body], { api, open }) => {
    const session = open();
    api.intercept((response) => response.writeHead(status).end(body));
    await expect(session.acquire()).rejects.toMatchObject({ code: 'BACKEND_UNAVAILABLE' });
    expect(await session.acquire()).toBe(0);
  });

  test('is not waited for past the deadline, or past close', async ({ api, clock, open }) => {
    const session = open();
    api.intercept((response) => response.write('{'));
    const late = expect(session.acquire()).rejects.toThrow('no answer within 5s');
    await waitFor(() => api.verbs.length === 1);
    await clock.advance(5000);
    await late;
    api.intercept(() => {});
    const cut = expect(session.acquire()).rejects.toMatchObject({ code: 'BACKEND_UNAVAILABLE' });
    await waitFor(() => api.verbs.length === 2);
    session.close();
    await cut;
    await expect(session.acquire()).rejects.toThrow('the elector is closed');
  });
});

describe('kubernetesElector refuses at once', () => {
  test.for([
    [{ lease: 15 }, {}, 'lease 15 is too short, use at least 1s'],
    [{ name: 'My Lease' }, {}, 'name is "My Lease", use up to 253'],
    [{ namespace: 'a.b' }, {}, 'namespace is "a.b", use up to 63'],
    [{ namspace: 'a' }, {}, 'unknown option "namspace", did you mean "namespace"?'],
    [{}, { KUBERNETES_SERVICE_HOST: undefined }, 'this is not a Kubernetes pod (KUBERNETES_SERVICE_HOST is'],
    [{}, { KUBERNETES_SERVICE_PORT: 'https' }, 'KUBERNETES_SERVICE_HOST and _PORT give "127.0.0.1:https"'],
  ])('%j in %j', ([options, env, message], { api }) => {
    expect(() => inPod(api, options, env)).toThrow(`kubernetesElector: ${message}`);
  });

  test.for(['token', 'ca.crt', 'namespace'])('a pod without its %s', (file, { api }) => {
    rmSync(join(api.serviceAccount, file));
    expect(() => inPod(api)).toThrow(`${file} (ENOENT), give the pod automountServiceAccountToken: true`);
  });
});
