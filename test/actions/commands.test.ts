import { describe, expect, it } from 'vitest';
import { createSandbox, freePort, isRunning } from '../support/index.ts';
import { newFleet, outcome, startServer, until } from './support.ts';

async function startFleet(context, jobs: object[]) {
  const [sandbox, env] = [createSandbox(context, jobs), newFleet()];
  const worker = sandbox.run([], env);
  await worker.ready();
  const ask = (line: string) => outcome(sandbox.solocron(line.split(' '), env));
  return {
    sandbox,
    env,
    worker,
    ask,
    json: async (line: string) => JSON.parse((await ask(`${line} --json`)).out),
  };
}

describe.concurrent("the fleet's commands", { timeout: 120_000 }, () => {
  it('triggers a job, waits through its retries, and shows its log as plain text', async (context) => {
    const { ask, json } = await startFleet(context, [
      {
        name: 'greet',
        inputs: [{ name: 'who', required: true }],
        retry: { attempts: 2, delay: '10ms' },
        command: 'echo "$SOLOCRON_PARAM_WHO $SOLOCRON_ATTEMPT"; [ $SOLOCRON_ATTEMPT = 2 ]',
      },
      {
        name: 'noisy',
        command: String.raw`printf '\033[2J\033]0;title\007one\rtwo\302\233 \342\200\256x\n' >&2; exit 4`,
      },
    ]);
    const [greet, noisy, typo] = await Promise.all(
      ['greet who=a=b --key k --wait', 'noisy --wait', 'greet whom=a'].map((line) => ask(`trigger ${line}`)),
    );
    expect(greet).toMatchObject({
      code: 0,
      err: expect.stringMatching(/greet@k: success after .*attempt 2/),
    });
    expect(greet.out.match(/a=b \d/g)).toEqual(['a=b 1', 'a=b 2']);
    expect(noisy).toMatchObject({ code: 2, err: expect.stringContaining('exited with code 4') });
    expect(typo).toMatchObject({
      code: 1,
      err: expect.stringContaining('unknown param "whom", did you mean "who"?'),
    });

    const [again, runs, logs, raw] = await Promise.all([
      json('trigger greet who=c --key k'),
      ask('runs --status failure'),
      ask('logs noisy'),
      ask('logs noisy --json'),
    ]);
    expect(again).toEqual({ id: 'greet@k', duplicate: true });
    expect(runs.out).toMatch(/^RUN +STATUS.*\n(\S+@\w+ +failure .*exited with code.*\n){2}$/);
    expect(logs.out).toMatch(/stderr +one two/);
    expect(JSON.parse(raw.out).log[0].message).toContain('\x1b[2J');
    for (const { out, err } of [noisy, runs, logs, raw]) expect(out + err).not.toMatch(/[^\n -~]/);
  });

  it('exits with the outcome of a run although its reader has left, and stops following a log', async (context) => {
    const { sandbox, env, ask } = await startFleet(context, [
      { name: 'fails', command: 'echo one; sleep 1; exit 1' },
      { name: 'passes', command: 'echo one; sleep 1' },
      { name: 'endless', command: 'echo one; sleep 600' },
    ]);
    const codeOf = (line: string, pipe: string) =>
      sandbox.solocron(line.split(' '), env, [
        'bash',
        '--norc',
        '-c',
        `"$@" ${pipe} true; exit $PIPESTATUS`,
        '-',
      ]).ended;
    await ask('trigger endless');
    const codes = await Promise.all([
      codeOf('trigger fails --wait', '|'),
      codeOf('trigger passes --wait', '2>&1 |'),
      codeOf('logs endless --follow', '|'),
    ]);
    await ask('cancel endless');
    expect(codes).toEqual([2, 0, 0]);
  });

  it('lists, pauses and resumes jobs', async (context) => {
    const { ask, json } = await startFleet(context, [
      { name: 'bill-a', cron: '0 0 1 1 *', tags: 'money', command: 'true' },
      { name: 'bill-b', every: '1h', tags: 'money', command: 'true' },
      { name: 'manual', command: 'true' },
    ]);
    const [paused, typo] = await Promise.all([json('pause --tag money --for 2h'), ask('pause manual manul')]);
    expect(paused.paused).toEqual(['bill-a', 'bill-b']);
    expect(typo).toMatchObject({ code: 1, err: expect.stringContaining('did you mean "manual"?') });
    expect(await ask('resume *-b manual')).toMatchObject({ code: 0, out: 'resumed bill-b\n' });
    expect((await ask('jobs')).out.split('\n')).toEqual([
      expect.stringMatching(/^JOB +STATE +NEXT +LAST +OK +FAILED +SCHEDULE$/),
      expect.stringMatching(/^bill-a +paused for (2h|1h5\dm) +in \d/),
      expect.stringMatching(/^bill-b +idle +in \d/),
      expect.stringMatching(/^manual +idle +- +- +0 +0 +when triggered$/),
      '',
    ]);
  });

  it('follows a run, and cancels it with its whole process group', async (context) => {
    const { sandbox, env, ask } = await startFleet(context, [
      { name: 'long', command: 'sleep 100 & echo $! > pid; echo begun; wait' },
    ]);
    expect(await ask('trigger long --key k --wait --timeout 100ms')).toMatchObject({ code: 3 });
    const pid = Number(await until(() => sandbox.lines('pid')[0]));
    const follower = sandbox.solocron(['logs', 'long@k', '--follow'], env);
    await until(() => follower.stdout().includes('begun'));
    expect(await ask('cancel long')).toMatchObject({ code: 0, out: 'cancelled long@k\n' });
    expect(await outcome(follower)).toMatchObject({
      code: 0,
      out: expect.stringMatching(/^\S+ stdout +begun\n$/),
      err: expect.stringContaining('long@k: cancelled'),
    });
    await until(() => !isRunning(pid));
    expect(await ask('cancel long@k')).toMatchObject({
      code: 1,
      err: expect.stringContaining('already ended as cancelled'),
    });
  });

  it('explains itself, and a Redis that is not given or not there', async (context) => {
    const sandbox = createSandbox(context);
    const away = `redis://:hunter2@127.0.0.1:${await freePort()}`;
    const [help, none, gone] = await Promise.all(
      [['trigger', '--help'], ['runs'], ['jobs', '--redis', away]].map((args) =>
        outcome(sandbox.solocron(args)),
      ),
    );
    expect(help).toMatchObject({
      code: 0,
      out: expect.stringMatching(/Usage: solocron trigger JOB.*--wait.*Exit codes/s),
    });
    expect(none).toMatchObject({ code: 1, err: expect.stringContaining('give --redis URL or REDIS_URL') });
    expect(gone).toMatchObject({
      code: 1,
      out: '',
      err: expect.stringMatching(/^solocron: .*127\.0\.0\.1.*\n$/),
    });
    expect(gone.err).not.toContain('hunter2');
  });

  it('counts every run in its own report, and what the history has kept in the other', async (context) => {
    let calls = 0;
    const { url, received } = await startServer(context, (request, response) =>
      response.writeHead(request.url === '/b' && ++calls % 30 === 0 ? 503 : 200).end(),
    );
    const http = [
      { name: 'a', url: `${url}/a` },
      { name: '=b', url: `${url}/b` },
    ];
    const job = { name: 'api', every: '10ms', maxRuns: 120, overlap: 'allow', catchUp: 'all', http };
    const [sandbox, env] = [createSandbox(context, [job]), newFleet()];
    const worker = sandbox.run(['--report', 'out.csv', '--report-runs', 'runs.csv'], env);
    await until(() => received.length === 240);
    expect(await worker.kill()).toBe(0);
    const times = String.raw`(?:[\d.]+,){4}`;
    expect(sandbox.lines('out.csv')).toEqual([
      'job,request,count,failed,mean_ms,p50_ms,p95_ms,max_ms,statuses',
      expect.stringMatching(`^api,,120,4,${times}"success x116, failure x4"$`),
      expect.stringMatching(`^api,a,120,0,${times}200 x120$`),
      expect.stringMatching(`^api,'=b,120,4,${times}"200 x116, 503 x4"$`),
    ]);
    expect(sandbox.lines('runs.csv')).toHaveLength(1 + 3 * 120);

    const [table, runs] = await Promise.all(
      [['report'], ['report', '--runs']].map((args) => outcome(sandbox.solocron(args, env))),
    );
    expect(table.out).toMatch(/\napi +104 +4 .*\n {2}a +104 +0 .*\n {2}=b +104 +4 .* 200 x100, 503 x4\n$/);
    expect(table.err).toContain('the history has dropped older runs of api');
    expect(runs.out.trim().split('\n')).toHaveLength(1 + 3 * 104);
  });

  it('reports on --for with no Redis, and shows its progress', async (context) => {
    const { url, received } = await startServer(context);
    const sandbox = createSandbox(context, [{ name: 'api', every: '200ms', http: { url } }]);
    const [worker, refused] = ['out.csv', 'none/out.csv'].map((file) =>
      sandbox.run(['--for', '2500ms', '--report', file]),
    );
    expect(await outcome(worker)).toMatchObject({ code: 0, err: expect.stringContaining('P95 ms') });
    expect(worker.stdout()).toMatch(/"\ds of 3s: \d+ runs?, 0 failed"/);
    expect(sandbox.lines('out.csv')[2]).toMatch(new RegExp(`^api,GET ${url},${received.length},0,`));
    expect(await outcome(refused)).toMatchObject({
      code: 1,
      err: expect.stringContaining('its folder does not exist'),
    });
  });
});
