import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { connectAsync } from 'mqtt';
import { describe, it, type TestContext } from 'vitest';
import {
  type Command,
  createSandbox,
  freshNamespace,
  sharedRedisUrl,
  startMosquitto,
  waitFor,
} from './support/index.ts';

const PATIENCE = 40_000;
const until = <T>(condition: () => T) => waitFor(condition, PATIENCE);
const logged = (worker: Command, text: string) =>
  worker.log().filter(({ msg }) => String(msg).includes(text));
const ended = (workers: Command[], job: string, status: string) =>
  workers.flatMap((worker) => worker.log()).filter((entry) => entry.job === job && entry.status === status);

async function setUp(context: TestContext, section: object = {}, jobs?: object[]) {
  const broker = await startMosquitto();
  context.onTestFinished(() => broker.stop());
  const sandbox = createSandbox(context);
  const write = (more: object, list?: object[]) =>
    sandbox.write(
      'jobs.yaml',
      JSON.stringify({ mqtt: { url: broker.url, prefix: 'p', ...more }, jobs: list }),
    );
  write(section, jobs);
  const client = await connectAsync(broker.url, { protocolVersion: 5, reconnectPeriod: 50 });
  context.onTestFinished(() => client.endAsync(true));
  const heard: string[][] = [];
  client.on('error', () => {}).on('message', (topic, payload) => heard.push([topic, String(payload)]));
  await client.subscribeAsync('#', { qos: 1 });
  const flags = ['--redis', sharedRedisUrl(), '--namespace', freshNamespace()];
  const on = (topic: string) => heard.flatMap(([name, text]) => (name === topic ? [text] : []));
  const send = (topic: string, message: unknown, retain = false) =>
    client.publishAsync(topic, typeof message === 'string' ? message : JSON.stringify(message), {
      qos: 1,
      retain,
    });
  let marks = 0;
  return {
    broker,
    sandbox,
    write,
    on,
    send,
    async start(count = 1) {
      const workers = Array.from({ length: count }, () => sandbox.run(flags));
      await Promise.all(workers.map((worker) => worker.ready()));
      await until(() => workers.every((worker) => logged(worker, 'listening to p/set').length > 0));
      return workers;
    },
    /** Lets the fleet do what it was told before, and whatever it should not. */
    async settle() {
      const id = `mark${marks++}`;
      await send('p/set', { id, start: '1s' });
      await until(() => on(`p/timers/${id}/event`).length > 0);
    },
  };
}

describe('MQTT', { timeout: 120_000 }, () => {
  it('finishes a cycling timer in order although the replica that accepted it is killed', async (context) => {
    const { start, send, on, settle } = await setUp(context);
    const [first] = await start();
    await send('p/set', { id: 'blink', interval: '1s', until: '5 times', message: ['a', 'b', { c: 1 }] });
    await until(() => ended([first], 'mqtt:timer:blink', 'success').length > 0);
    await first.kill('SIGKILL');
    context.expect(on('p/timers/blink/event').length).toBeLessThan(5);

    await start(2);
    // The kill may fall between a publish and its release. That one message is then sent again.
    const steps = () => on('p/timers/blink/event').filter((text, index, all) => text !== all[index - 1]);
    await until(() => steps().length >= 5);
    await settle();
    context.expect(steps()).toEqual(['a', 'b', '{"c":1}', 'a', 'b']);
    context.expect(on('p/timers/blink/event').length).toBeLessThanOrEqual(6);
  });

  it('fires each rule once with three replicas, with values that later replicas know too', async (context) => {
    const { expect } = context;
    const section = {
      values: { lux: { topic: 'sensor', path: '$.a[0].lux' } },
      allow: { subscribe: 'in/#' },
    };
    const { start, send, on, settle } = await setUp(context, section, [
      {
        name: 'hall',
        onMessage: 'in/+',
        when: 'payload.n > 0 && values.lux < 50',
        mqtt: { topic: 'out', json: { n: '{{ payload.n + 1 }}', lux: '{{ values.lux }}' } },
      },
    ]);
    const workers = await start(3);
    await send('p/set', { id: 'who', from: 'in/who/is' });
    await send('p/set', {
      id: 'echo',
      onMessage: 'in/door',
      when: 'payload.n != 2',
      message: '{{ values.who }} {{ payload.n }}',
    });
    const listen = (all: Command[]) =>
      until(() =>
        all.every((it) => ['in/door', 'in/who/is'].every((topic) => logged(it, `listening to ${topic}`)[0])),
      );
    await listen(workers);
    await send('sensor', { a: [{ lux: 7 }] });
    await send('in/who/is', 'Ann');
    for (const n of [0, 1, 2]) await send('in/door', { n });
    await until(() => on('out').length >= 2 && on('p/rules/echo/event').length >= 2);
    await settle();
    expect(on('out').sort()).toEqual(['{"n":2,"lux":7}', '{"n":3,"lux":7}']);
    expect(on('p/rules/echo/event').sort()).toEqual(['Ann 0', 'Ann 1']);

    await Promise.all(workers.map((worker) => worker.kill()));
    await listen(await start());
    await send('in/door', { n: 8 });
    await until(() => on('out').length > 2 && on('p/rules/echo/event').length > 2);
    expect([on('out')[2], on('p/rules/echo/event')[2]]).toEqual(['{"n":9,"lux":7}', 'Ann 8']);
  });

  it('acts once on a retained message, whether it came live or while all replicas were away', async (context) => {
    const { start, send, on, settle, write } = await setUp(context, {}, [
      { name: 'rule', onMessage: 'door', mqtt: { topic: 'out', message: '{{ payload }}' } },
    ]);
    await send('p/set', { id: 'early' }, true);
    await send('door', 'open', true);
    const workers = await start(2);
    await until(() => on('p/timers/early/event').length > 0 && on('out').length > 0);
    await send('p/set', { id: 'live' }, true);
    await settle();
    await Promise.all(workers.map((worker) => worker.kill()));
    write({ values: { door: { topic: 'door' } } }, [
      { name: 'rule', onMessage: 'door', mqtt: { topic: 'out', message: '{{ payload }}' } },
    ]);
    await start();
    await send('p/set', { id: 'new', start: '500ms', message: '{{ values.door }}' });
    await settle();
    const all = ['p/timers/early/event', 'p/timers/live/event', 'out', 'p/timers/new/event'].map(on);
    context.expect(all).toEqual([['early'], ['live'], ['open'], ['open']]);
  });

  it('recovers from a restart of the broker, and stops while it is away', async (context) => {
    const { start, send, on, broker, settle } = await setUp(context);
    const [worker] = await start();
    await send('p/set', { id: 't', start: '2s', interval: '200ms', until: '3 times', message: [1, 2, 3] });
    await until(() => ended([worker], 'mqtt:inbox', 'success').length > 0);
    await broker.stop();
    await until(() => worker.stdout().includes('the MQTT broker is away'));
    await broker.start();
    await until(() => on('p/timers/t/event').length >= 3 && logged(worker, 'listening to p/set').length > 1);
    await settle();
    context.expect(on('p/timers/t/event')).toEqual(['1', '2', '3']);

    await broker.stop();
    context.expect(await worker.kill()).toBe(0);
  });

  it('pauses, resumes and removes only what the file allows, and follows a reload', async (context) => {
    const { expect } = context;
    const rule = (name: string) => ({
      name,
      onMessage: 'in',
      mqtt: { topic: name, message: '{{ payload }}' },
    });
    const { start, send, on, settle, write, sandbox } = await setUp(
      context,
      { allow: { jobs: 'light1', max: 2 } },
      [rule('light1'), rule('light2')],
    );
    const [worker] = await start();
    const errors = () => on('p/error').map((text) => JSON.parse(text));
    for (const id of ['light3', 'other', 'third']) await send('p/set', { id, start: '1h' });
    await send('p/set', { id: 'light3', topic: 'elsewhere' });
    await send('p/set', 'x'.repeat(8000));
    await send('p/set', { id: 'light*', enable: false });
    await settle();
    expect(
      errors()
        .map(({ error }) => error)
        .sort(),
    ).toEqual([
      expect.stringContaining('"allow.max" is 2'),
      expect.stringContaining('too large'),
      expect.stringContaining('"elsewhere" is not in "allow.publish"'),
    ]);
    await send('in', 'paused');
    await send('p/set', { id: 'light*', enable: true });
    await settle();

    sandbox.write('task.mjs', 'export default (run, { publish }) => publish("module", run.params.payload);');
    write({}, [rule('light1'), { name: 'module', onMessage: 'in/new', module: 'task.mjs' }]);
    await until(() => logged(worker, 'listening to in/new').length > 0);
    await send('in', 'resumed');
    await send('in/new', { a: 1 });
    await until(() => on('light1').length > 0 && on('module').length > 0);
    expect(['light1', 'light2', 'module', 'elsewhere'].map(on)).toEqual([
      ['resumed'],
      ['paused'],
      ['{"a":1}'],
      [],
    ]);
  });

  it('ends a loop of rules, and keeps a placeholder from leading out of the allowed topics', async (context) => {
    const { start, send, on } = await setUp(context, { allow: { subscribe: 'go' } }, [
      { name: 'loop', onMessage: 'round', mqtt: { topic: 'round', message: 'again' } },
    ]);
    const [worker] = await start();
    await send('p/set', { id: 'r', onMessage: 'go', topic: '{{ payload }}' });
    await until(() => logged(worker, 'listening to go').length > 0);
    for (const topic of ['p/set', 'elsewhere', 'p/#', 'p/fine']) await send('go', topic);
    await send('round', 'first');
    await until(() => logged(worker, 'as in a loop').length > 0 && on('p/fine').length > 0);
    await until(() => on('round').length >= 9 && ended([worker], 'mqtt:rule:r', 'failure').length >= 3);
    context.expect(['round', 'p/set', 'elsewhere'].map((topic) => on(topic).length)).toEqual([9, 1, 0]);
  });

  it('runs the example', async (context) => {
    const { start, send, on, sandbox, broker } = await setUp(context);
    const example = readFileSync(new URL('../examples/mqtt.yaml', import.meta.url), 'utf8');
    const changed = example.replace(/\$\{MQTT_URL.*/, broker.url).replace('5 min', '1s');
    sandbox.write(
      'jobs.yaml',
      changed.replace('prefix: solocron', 'prefix: p').replace('solocron/set', 'p/set'),
    );
    const [worker] = await start();
    await until(() => logged(worker, 'listening to home/hall/motion').length > 0);
    await send('home/hall/motion', { occupied: true });
    await until(() => on('home/hall/light').length > 1);
    context.expect(on('home/hall/light')).toEqual(['on', 'off']);
  });

  it('logs in over TLS, and says why it is refused without showing the password', async (context) => {
    const sandbox = createSandbox(context);
    const at = (file: string) => join(sandbox.folder, file);
    const subject = ['-subj', '/CN=localhost', '-addext', 'subjectAltName=IP:127.0.0.1'];
    const keys = ['-newkey', 'ec', '-pkeyopt', 'ec_paramgen_curve:P-256', '-nodes'];
    execFileSync(
      'openssl',
      ['req', '-x509', ...keys, ...subject, '-keyout', at('key.pem'), '-out', at('ca.pem')],
      { stdio: 'ignore' },
    );
    const salt = Buffer.from('twelve bytes');
    const hash = createHash('sha512').update('right p@ss').update(salt).digest('base64');
    writeFileSync(at('users'), `ann:$6$${salt.toString('base64')}$${hash}\n`, { mode: 0o600 });
    const broker = await startMosquitto(
      `certfile ${at('ca.pem')}\nkeyfile ${at('key.pem')}\npassword_file ${at('users')}`,
    );
    context.onTestFinished(() => broker.stop());
    const write = (password: string) => {
      const url = broker.url.replace('mqtt://', `mqtts://ann:${password}@`);
      sandbox.write('jobs.yaml', JSON.stringify({ mqtt: { url, prefix: 'p', ca: 'ca.pem' } }));
    };
    write('wrong-pass');
    const worker = sandbox.run(['--log-level', 'debug']);
    await until(() => logged(worker, 'Not authorized').length > 0);
    write('right%20p%40ss');
    await until(() => logged(worker, 'listening to p/set').length > 0);
    context.expect(await worker.kill()).toBe(0);
    context.expect(worker.stdout() + worker.stderr()).not.toMatch(/wrong-pass|right( |%20)p/);
  });
});
