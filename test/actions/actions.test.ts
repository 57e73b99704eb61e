import { createHmac } from 'node:crypto';
import { mkdirSync, readFileSync, realpathSync, renameSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { createSandbox, isRunning } from '../support/index.ts';
import { writeCertificates } from '../support/tls.ts';
import { endOf, linesOf, newFleet, outcome, startServer, until } from './support.ts';

const once = (jobs: object[]) => jobs.map((job) => ({ runOnStart: true, ...job }));
const variable = (name: string) => `\${${name}}`;
const AWKWARD = `$(touch spliced); "a" 'b' &c=d/é`;

describe.concurrent('actions', { timeout: 90_000 }, () => {
  it('runs lines and argument lists in order, with params as variables', async (context) => {
    const sandbox = createSandbox(
      context,
      once([
        {
          name: 'steps',
          directory: 'data',
          env: { MODE: 'full' },
          inputs: [{ name: 'the-day', default: AWKWARD }],
          commands: [
            'pwd',
            ['printf', '%s\\n', '$MODE *'],
            'echo "$MODE $SOLOCRON_PARAM_THE_DAY"; exit 3',
            'echo no',
          ],
        },
        { name: 'input', shell: 'bash', stdin: 'typed', command: 'echo "$0 $(cat)"' },
        { name: 'absent', command: ['./a.sh --fast', './b.sh'] },
        { name: 'nowhere', directory: 'none', command: 'true' },
        {
          name: 'slow',
          timeout: '2s',
          commands: ['sleep 60 & echo $! >> pids', 'sleep 60 & echo $! >> pids; wait'],
        },
      ]),
    );
    mkdirSync(join(sandbox.folder, 'data'));
    const worker = sandbox.run();

    expect((await endOf(worker, 'steps')).msg).toContain('command 3 of 4 exited with code 3');
    expect(linesOf(worker, 'steps')).toEqual([
      ...[realpathSync(join(sandbox.folder, 'data')), 'command 1 of 4 exited with code 0'],
      ...['$MODE *', 'command 2 of 4 exited with code 0'],
      ...[`full ${AWKWARD}`, 'command 3 of 4 exited with code 3'],
    ]);
    await endOf(worker, 'input');
    expect(linesOf(worker, 'input')[0]).toBe('bash typed');
    expect((await endOf(worker, 'absent')).msg).toContain('for several use "commands"');
    expect((await endOf(worker, 'nowhere')).msg).toMatch(/could not start: there is no directory ".*none"/);
    expect((await endOf(worker, 'slow')).status).toBe('timeout');
    expect(sandbox.lines('pids')).toHaveLength(2);
    await until(() => !sandbox.lines('pids').map(Number).some(isRunning));
  });

  it('sends what the file describes, with params as data', async (context) => {
    const { url, received } = await startServer(context, (request, response) =>
      response.writeHead(request.url === '/gone' ? 410 : 200).end(),
    );
    const sandbox = createSandbox(context);
    sandbox.write(
      'jobs.yaml',
      `jobs:
  - name: sync
    runOnStart: true
    inputs: [{ name: who, default: ${JSON.stringify(AWKWARD)} }, { name: unset }]
    http:
      - name: create
        url: "${url}/users/{{ params.who }}?sig=a%2Fb"
        query: { q: "{{ params.who }}", tag: [a, b], gone: "{{ params.unset }}" }
        headers: { user-agent: mine, X-Run: "{{ run.job }}/{{ run.attempt }}" }
        auth: { bearer: "${variable('TOKEN')}" }
        json: { who: "{{ params.who }}", n: 3, text: "3", zip: 007, on: true, none: null, at: [1.5, "{{ run.attempt }}"] }
        sign: { secret: signing-secret }
      - { url: "${url}/form", method: PUT, form: { who: "{{ params.who }}" }, auth: { username: me, password: "p:ä" } }
      - { url: "${url}/gone", method: DELETE, body: <a/>, expect: [2xx, 410] }
`,
    );
    const worker = sandbox.run([], { TOKEN: 'the-token\n' });
    const { status, runId } = await endOf(worker, 'sync');
    expect(status).toBe('success');

    const [create, form, gone] = received;
    const target = new URL(create.url, url);
    expect(target.pathname.split('/').map(decodeURIComponent)).toEqual(['', 'users', AWKWARD]);
    expect(target.search).toMatch(/^\?sig=a%2Fb&q=[^&]*&tag=a&tag=b$/);
    expect(target.searchParams.get('q')).toBe(AWKWARD);
    expect(JSON.parse(create.body)).toEqual({
      who: AWKWARD,
      n: 3,
      text: '3',
      zip: '007',
      on: true,
      none: null,
      at: [1.5, 1],
    });
    const timestamp = create.headers['x-solocron-timestamp'];
    const hmac = createHmac('sha256', 'signing-secret').update(`${timestamp}.${create.body}`);
    expect(Math.abs(Number(timestamp) - Date.now() / 1000)).toBeLessThan(90);
    expect(create).toMatchObject({
      method: 'POST',
      headers: {
        authorization: 'Bearer the-token',
        'content-type': 'application/json',
        'user-agent': 'mine',
        'x-run': 'sync/1',
        'x-solocron-signature': `sha256=${hmac.digest('hex')}`,
      },
    });
    expect(new URLSearchParams(form.body).get('who')).toBe(AWKWARD);
    expect(form.headers.authorization).toBe(`Basic ${Buffer.from('me:p:ä').toString('base64')}`);
    expect(gone).toMatchObject({ method: 'DELETE', body: '<a/>' });
    expect(received.map(({ headers }) => headers['idempotency-key'])).toEqual(
      ['#create', '#2', '#3'].map((suffix) => runId + suffix),
    );
    expect(worker.log().filter(({ request }) => request)).toMatchObject([
      { request: 'create', answer: 200, durationMs: expect.any(Number) },
      { request: `#2 PUT ${url}`, answer: 200 },
      { request: `#3 DELETE ${url}`, answer: 410, ok: true },
    ]);
  });

  it('fails a request that is slow, unexpected or untrusted, and caps an endless one', async (context) => {
    const sandbox = createSandbox(context);
    await writeCertificates(sandbox.folder);
    const read = (file: string) => readFileSync(join(sandbox.folder, file));
    const tls = await startServer(context, undefined, { key: read('server.key'), cert: read('server.crt') });
    const { url, received } = await startServer(context, (request, response) => {
      const pour = () => response.write(Buffer.alloc(1 << 20), (error) => error || pour());
      if (request.url === '/endless') pour();
      else if (request.url === '/stalls') response.write('half');
      else response.writeHead(503).end();
    });
    const jobs = once([
      { name: 'stops', http: [{ url: `${url}/a` }, { url: `${url}/never` }] },
      {
        name: 'goes on',
        http: [
          { name: 'one', url: `${url}/stalls`, timeout: '200ms', continueOnFailure: true },
          { name: 'two', url: `${url}/b` },
        ],
      },
      { name: 'endless', http: { url: `${url}/endless` } },
      {
        name: 'climbs',
        inputs: [{ name: 'id', default: '..' }],
        http: { url: `${url}/never/{{ params.id }}/x` },
      },
      {
        name: 'breaks',
        inputs: [{ name: 'id', default: 'a\r\nX-Other: b' }],
        http: { url: `${url}/never`, headers: { 'X-Id': '{{ params.id }}' } },
      },
      { name: 'untrusted', http: { url: tls.url } },
      {
        name: 'trusted',
        http: [
          { url: tls.url, ca: 'ca.crt' },
          { url: tls.url, insecure: true },
        ],
      },
    ]);
    sandbox.write('jobs.yaml', JSON.stringify({ jobs }));
    const worker = sandbox.run();
    const said = async (job: string) => (await endOf(worker, job)).msg;

    expect(await said('stops')).toContain(`#1: GET ${url} answered 503 Service Unavailable`);
    expect(await said('goes on')).toContain(
      `one: GET ${url} took longer than 200ms; two: GET ${url} answered 503`,
    );
    expect((await endOf(worker, 'endless')).status).toBe('success');
    expect(linesOf(worker, 'endless')[0]).toContain('only 10 MB were read');
    expect(await said('climbs')).toContain("params.id is part of the URL's path");
    expect(await said('breaks')).toContain('header "X-Id" would hold a line break');
    expect(await said('untrusted')).toContain('with "ca"');
    expect((await endOf(worker, 'trusted')).status).toBe('success');
    expect(tls.received).toHaveLength(2);
    expect(received.filter((request) => /never|^\/x/.test(request.url))).toEqual([]);
  });

  it('calls functions of files beside the job file, and exits whatever they leave open', async (context) => {
    const sandbox = createSandbox(context);
    mkdirSync(join(sandbox.folder, 'conf'));
    sandbox.write(
      'conf/tasks.mjs',
      `setInterval(() => {}, 1000);
       export default async (run) => run.log.info({ got: await run.state.get(run.params) }, run.job);`,
    );
    sandbox.write('conf/old.cjs', `module.exports = Object.freeze({ fail() { throw 'plain text'; } });`);
    const jobs = once([
      { name: 'esm', module: './tasks.mjs', inputs: [{ name: 'day', default: AWKWARD }] },
      { name: 'cjs', module: { file: 'old.cjs', export: 'fail' } },
    ]);
    sandbox.write('conf/jobs.json', JSON.stringify({ jobs }));
    sandbox.write('conf/bad.yaml', 'jobs:\n  - name: a\n    module: { file: old.cjs, export: fial }\n');
    const worker = sandbox.solocron(['run', 'conf/jobs.json', '--port', '0']);
    const bad = outcome(sandbox.solocron(['run', 'conf/bad.yaml', '--port', '0']));

    expect((await endOf(worker, 'esm')).status).toBe('success');
    expect(worker.log()).toContainEqual(expect.objectContaining({ msg: 'esm', got: { day: AWKWARD } }));
    expect((await endOf(worker, 'cjs')).msg).toBe('run failed (plain text)');
    expect(await worker.kill()).toBe(0);
    expect(await bad).toMatchObject({
      code: 1,
      err: expect.stringMatching(/bad.yaml:2: .*no function "fial", did you mean "fail"\?\n$/),
    });
  });

  it('loads a module again when it changes, also behind a symlink, and only then', async (context) => {
    const files = ['edited.mjs', 'edited.cjs', 'linked.mjs', 'linked.cjs'];
    const sandbox = createSandbox(
      context,
      files.map((name) => ({ name, every: '200ms', module: name })),
    );
    const path = (name: string) => join(sandbox.folder, name);
    const deploy = (version: string) => {
      for (const name of files) {
        const start = name.endsWith('.cjs') ? 'module.exports =' : 'export default';
        const draft = `${version}-${name}`;
        sandbox.write(draft, `let runs = 0; ${start} (run) => run.log.info('${version} ' + ++runs);`);
        if (name.startsWith('linked')) symlinkSync(draft, path('link'));
        renameSync(path(name.startsWith('linked') ? 'link' : draft), path(name));
      }
    };
    const lacking = (line: string) => files.filter((name) => !linesOf(worker, name).includes(line));
    deploy('old');
    const worker = sandbox.run();
    await until(() => lacking('old 2').length === 0);
    deploy('new');
    await context.expect.poll(() => lacking('new 2'), { timeout: 20_000 }).toEqual([]);
  });

  it('keeps secrets out of the log, the history, errors and notifications', async (context) => {
    const { url, received } = await startServer(context, (request, response) =>
      request.url === '/notify'
        ? response.end()
        : response.writeHead(500, request.headers.authorization).end(JSON.stringify(request)),
    );
    const jobs = once([
      {
        name: 'command',
        env: { PLAIN: variable('PLAIN'), DB_PASSWORD: 'hush-1' },
        command: `env; printf '%01995d%s\\n' 0 "$API_TOKEN"; echo "denied: $API_TOKEN" >&2; exit 1`,
      },
      {
        name: 'http',
        http: {
          url: `${url.replace('//', '//me:hush-5@')}/hooks/hush-in-the-path?key=hush-6`,
          query: { token: 'hush 7&' },
          headers: { 'X-Api-Key': 'hush-8' },
          json: { password: 'hush-"9' },
          logResponse: true,
        },
      },
      { name: 'module', module: 'leak.mjs' },
    ]);
    const sandbox = createSandbox(context);
    sandbox.write('jobs.yaml', JSON.stringify({ notify: { url: `${url}/notify` }, jobs }));
    sandbox.write(
      'leak.mjs',
      `export default ({ log }) => {
         const token = process.env.API_TOKEN;
         const deep = [{ token }];
         deep.push(...Array(30).fill(deep));
         log.child({ token }).warn({ deep }, 'with %s', token);
         throw new Error(token);
       };`,
    );
    const fleet = newFleet();
    const worker = sandbox.run(['--log-level', 'debug'], {
      ...fleet,
      API_TOKEN: 'hush-2-hush',
      PLAIN: 'hush-3',
      PING_URL: 'https://127.0.0.1/ping/0123-hush-4567',
      DATABASE_URL: 'postgres://app:hush-4@db/app',
      TLS_KEY: 'first-hush\nsecond-hush',
    });
    const notifications = await until(
      () => received.length === 4 && received.filter((it) => it.url === '/notify'),
    );
    await worker.kill();
    const histories = await Promise.all(
      jobs.map(async ({ name }) => (await outcome(sandbox.solocron(['logs', name, '--json'], fleet))).out),
    );

    const everything = [worker.stdout(), worker.stderr(), ...histories, JSON.stringify(notifications)].join(
      '\n',
    );
    expect(everything).not.toMatch(/hush/);
    expect(everything).not.toContain(btoa('me:hush-5'));
    expect(histories[0]).toContain('denied: ***');
    expect(histories[0]).not.toContain('REDIS_URL');
    expect(histories[1]).toContain('/hooks/***?key=***&token=***');
    expect(worker.stdout()).toContain('with ***');
  });

  // Only Linux has PID namespaces. Where it forbids them, this fails with the words of unshare.
  it.runIf(process.platform === 'linux')(
    'leaves no zombies as PID 1, and loses no exit code',
    async (context) => {
      const sandbox = createSandbox(
        context,
        once([
          {
            name: 'orphans',
            commands: [
              'echo "parent $PPID"; for n in $(seq 30); do (sleep 0.1 & echo $! >> orphans); done',
              'for pid in $(cat orphans); do while [ -e /proc/$pid ]; do sleep 0.1; done; done',
            ],
            timeout: '20s',
          },
          { name: 'busy', module: 'busy.mjs' },
        ]),
      );
      // Its children end while the event loop is held, and are zombies at the first sweep after that.
      sandbox.write(
        'busy.mjs',
        `import { spawn } from 'node:child_process';
       import { once } from 'node:events';
       export default async (run) => {
         for (let round = 0; round < 5; round++) {
           await new Promise((resolve) => setTimeout(() => setImmediate(resolve), 10));
           const exit = once(spawn('sh', ['-c', 'exit 7']), 'exit');
           Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 120);
           run.log.info('code ' + (await exit)[0]);
         }
       };`,
      );
      const asInit = ['unshare', '--user', '--map-root-user', '--pid', '--mount-proc', '--kill-child'];
      const worker = sandbox.solocron(['run', 'jobs.yaml', '--port', '0'], {}, asInit);

      expect((await endOf(worker, 'orphans')).status).toBe('success');
      expect(linesOf(worker, 'orphans')[0]).toBe('parent 1');
      expect(sandbox.lines('orphans')).toHaveLength(30);
      await endOf(worker, 'busy');
      expect(linesOf(worker, 'busy')).toEqual(Array(5).fill('code 7'));
    },
  );
});
