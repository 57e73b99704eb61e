import { createHmac } from 'node:crypto';
import { describe, expect, it } from 'vitest';
import { createSandbox } from '../support/index.ts';
import { endOf, newFleet, outcome, startServer, until } from './support.ts';

const SECRET = "It's a Secret to Everybody";
const sign = (text: string, secret = SECRET) =>
  `sha256=${createHmac('sha256', secret).update(text).digest('hex')}`;

async function post(url: string, body: string, headers = {}) {
  const response = await fetch(url, {
    method: 'POST',
    body,
    headers: { 'X-Hub-Signature-256': sign(body), ...headers },
  });
  return { status: response.status, ...(await response.json()) };
}

describe.concurrent('webhooks', { timeout: 90_000 }, () => {
  it('starts one run for each delivery over the fleet, and none while the job is paused', async (context) => {
    const sandbox = createSandbox(context, [
      {
        name: 'deploy site',
        overlap: 'queue',
        inputs: [
          { name: 'repo', required: true },
          { name: 'ref', default: 'main' },
        ],
        webhook: { secret: SECRET, params: { repo: 'repository.name' } },
        // The variable holds the secret, so the command must not get it.
        command: 'echo "$SOLOCRON_PARAM_REPO $SOLOCRON_PARAM_REF$HOOK" >> runs',
      },
    ]);
    const fleet = { ...newFleet(), HOOK: SECRET };
    const workers = [sandbox.run([], fleet), sandbox.run([], fleet)];
    await Promise.all(workers.map((worker) => worker.ready()));
    const [a, b] = await Promise.all(
      workers.map(async (worker) => `${await worker.url()}/webhooks/deploy%20site`),
    );
    const push = JSON.stringify({ repository: { name: '$(id)' }, ref: null, other: 1 });

    const answers = await Promise.all(
      [a, b, a, b].map((url) => post(url, push, { 'X-GitHub-Delivery': 'd-1' })),
    );
    expect(answers.map(({ status }) => status).sort()).toEqual([200, 200, 200, 202]);
    expect(new Set(answers.map(({ id }) => id))).toEqual(new Set(['deploy site@webhook-d-1']));
    expect(await post(a, push, { 'X-GitHub-Event': 'ping' })).toEqual({ status: 200, pong: true });
    expect(await post(a, '{}')).toMatchObject({
      status: 400,
      error: { code: 'INVALID_DATA', message: expect.stringContaining('"repo" is required') },
    });
    expect(await post(a, '{')).toMatchObject({ status: 400, error: { code: 'INVALID_REQUEST' } });
    const form = String(new URLSearchParams({ payload: '{"repository":{"name":"last"},"ref":"v2"}' }));
    expect((await post(b, form, { 'Content-Type': 'application/x-www-form-urlencoded' })).status).toBe(202);
    await until(() => sandbox.lines('runs').includes('last v2'));

    await outcome(sandbox.solocron(['pause', 'deploy site'], fleet));
    expect((await post(a, push)).status).toBe(412);
    expect(await post(b, push)).toEqual({
      status: 412,
      error: { code: 'JOB_PAUSED', message: 'job "deploy site" is paused' },
    });
    expect(sandbox.lines('runs')).toEqual(['$(id) main', 'last v2']);
  });

  it('refuses what is unsigned, stale or too large, and follows a reload', async (context) => {
    const job = (name: string, webhook?: object) => ({
      name,
      webhook,
      overlap: 'queue',
      command: 'echo $SOLOCRON_JOB >> runs',
    });
    const timed = { header: 'X-Solocron-Signature', timestampHeader: 'X-Solocron-Timestamp' };
    const sandbox = createSandbox(context, [
      job('hub', { secret: ['the next one', SECRET], maxBody: '1KB' }),
      job('timed', { secret: SECRET, ...timed }),
      job('plain'),
    ]);
    const worker = sandbox.run();
    await worker.ready();
    const base = `${await worker.url()}/webhooks`;
    const statusOf = async (path: string, body: string, headers = {}) =>
      (await post(`${base}/${path}`, body, headers)).status;

    for (const signature of ['', 'sha256=00', sign('x', 'wrong'), sign('y')])
      expect(await statusOf('hub', 'x', { 'X-Hub-Signature-256': signature })).toBe(401);
    expect(await statusOf('hub', 'x'.repeat(1025))).toBe(413);
    const chunked = { method: 'POST', body: new Blob(['x'.repeat(200_000)]).stream(), duplex: 'half' };
    expect((await fetch(`${base}/hub`, chunked)).status).toBe(413);
    expect((await fetch(`${base}/hub`)).status).toBe(405);
    for (const path of ['plain', 'none', '%', '']) expect(await statusOf(path, 'x')).toBe(404);
    const then = Math.floor(Date.now() / 1000) - 400;
    expect(
      await statusOf('timed', 'x', { [timed.header]: sign(`${then}.x`), [timed.timestampHeader]: then }),
    ).toBe(401);
    expect(await statusOf('timed', 'x', { [timed.header]: sign('x') })).toBe(401);
    // The example in GitHub's guide to validating deliveries.
    const example = 'sha256=757107ea0eb2509fc211221cce984b8a37570b6d7586c22c46f4379c8b043e17';
    expect(await statusOf('hub', 'Hello, World!', { 'X-Hub-Signature-256': example })).toBe(202);
    await endOf(worker, 'hub');

    const caller = {
      name: 'caller',
      runOnStart: true,
      http: { url: `${base}/timed`, json: {}, sign: { secret: 'new' } },
    };
    sandbox.write('jobs.yaml', JSON.stringify({ jobs: [job('timed', { secret: 'new', ...timed })] }));
    await until(() => worker.log().some(({ reload }) => reload === 'done'));
    expect(await statusOf('hub', 'x')).toBe(404);
    createSandbox(context, [caller]).run();
    await endOf(worker, 'timed');
    expect(sandbox.lines('runs')).toEqual(['hub', 'timed']);
  });

  it('tells of a failure once after its retries, and of a run that the stop loses', async (context) => {
    let calls = 0;
    const { url, received } = await startServer(context, (request, response) =>
      response.writeHead(request.url === '/all' && ++calls === 1 ? 503 : 200).end(),
    );
    const jobs = [
      { name: 'fails', retry: { attempts: 2, delay: '10ms' }, command: 'echo disk full >&2; exit 1' },
      { name: 'fine', command: 'true' },
      { name: 'quiet', command: 'false', notify: false },
      {
        name: 'own',
        command: 'true',
        notify: { url: `${url}/own`, on: 'success', json: { content: '{{ run.text }}' } },
      },
      { name: 'long', command: 'sleep 60' },
    ];
    const sandbox = createSandbox(context);
    sandbox.write(
      'jobs.yaml',
      JSON.stringify({ notify: { url: `${url}/all` }, defaults: { runOnStart: true }, jobs }),
    );
    const worker = sandbox.run(['--drain', '200ms']);
    await until(() => received.length === 3);
    await Promise.all([endOf(worker, 'quiet'), endOf(worker, 'fine')]);
    expect(await worker.kill()).toBe(0);

    const bodiesAt = (path: string) =>
      received.filter((it) => it.url === path).map(({ body }) => JSON.parse(body));
    const failure = {
      text: 'fails: failure (command exited with code 1: disk full)',
      ...{ namespace: 'default', job: 'fails', status: 'failure', attempt: 2 },
    };
    expect(bodiesAt('/all')).toMatchObject([
      failure,
      failure,
      { job: 'long', status: 'lost', reason: 'shutdown' },
    ]);
    expect(bodiesAt('/own')).toEqual([{ content: 'own: success' }]);
  });

  it('tells of the runs that were missed while no replica was up', async (context) => {
    const { url, received } = await startServer(context);
    const job = {
      name: 'tick',
      every: '200ms',
      catchUp: 'none',
      command: 'true',
      notify: { url, on: 'missed' },
    };
    const [sandbox, fleet] = [createSandbox(context, [job]), newFleet()];
    const first = sandbox.run([], fleet);
    await endOf(first, 'tick');
    await first.kill();
    const stoppedAt = Date.now();
    await until(() => Date.now() > stoppedAt + 2000);
    sandbox.run([], fleet);
    expect(JSON.parse((await until(() => received[0])).body)).toMatchObject({
      status: 'missed',
      reason: 'late',
    });
  });
});
