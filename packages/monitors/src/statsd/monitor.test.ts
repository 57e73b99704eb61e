import { createSocket } from 'node:dgram';
import { once } from 'node:events';
import { every } from '@solocron/core';
import { monitorConformance, testFleet } from '@solocron/core/testing';
import { pino } from 'pino';
import { expect, it, onTestFinished, vi } from 'vitest';
import { pack } from './datagrams.ts';
import { statsdMonitor } from './monitor.ts';

const LINE = /^[\w.]+:\d+(\.\d+)?\|[cgd]\|#\w+:[^,|#\s]+(,\w+:[^,|#\s]+)*$/;
const until = (check) => vi.waitFor(check, { timeout: 20_000, interval: 10 });

async function startAgent() {
  const socket = createSocket({ type: 'udp4', recvBufferSize: 1 << 20 });
  const datagrams = [];
  socket.on('message', (data) => datagrams.push(String(data)));
  await once(socket.bind(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void socket.close());
  const lines = () => datagrams.join('').split('\n').slice(0, -1);
  const sum = (name, tags) =>
    lines()
      .filter((line) => line.startsWith(`${name}:`) && line.endsWith(tags))
      .reduce((total, line) => total + Number.parseFloat(line.slice(name.length + 1)), 0);
  return { port: socket.address().port, datagrams, lines, sum };
}

async function fleetOf(jobs, options, more) {
  const setup = (scheduler) => scheduler.replace(jobs);
  const fleet = await testFleet({ namespace: 'shop', monitors: [statsdMonitor(options)], setup, ...more });
  onTestFinished(() => fleet.stop());
  return fleet;
}

for (const [index, { name }] of monitorConformance(statsdMonitor).entries()) {
  it(name, async () => {
    const { port, lines } = await startAgent();
    await monitorConformance(() => statsdMonitor({ port, interval: 20 }))[index].run();
    await until(() => expect(lines().length).toBeGreaterThan(0));
    expect(lines().filter((line) => !LINE.test(line))).toEqual([]);
  });
}

it('counts each run of a fleet once, in few datagrams, and sends the rest at a stop', async () => {
  const { port, sum, lines, datagrams } = await startAgent();
  const jobs = [
    { name: 'mail, daily|#1', schedule: every('1s'), task() {} },
    {
      name: 'broken',
      schedule: every('1m'),
      retry: { attempts: 2 },
      task: () => Promise.reject(new Error('no')),
    },
  ];
  const fleet = await fleetOf(jobs, { port, interval: '1h', prefix: 'app.', tags: { env: 'prod' } });
  await fleet.clock.advance('100500ms');
  await fleet.stop();
  const tags = '|#env:prod,solocron_namespace:shop';
  await until(() => {
    expect(sum('app.runs', `|c${tags},job_name:mail__daily__1,status:success`)).toBe(100);
    expect(sum('app.runs', `|c${tags},job_name:broken,status:failure`)).toBe(1);
    expect(sum('app.retries', `|c${tags},job_name:broken`)).toBe(1);
    expect(lines()).toContain(`app.ready:0|g${tags},replica:replica-3`);
  });
  expect(lines()).toContain(`app.run.duration:0|d${tags},job_name:broken`);
  expect(lines()).toContain(`app.backend.call.duration:0|d${tags},backend:locker,operation:write`);
  expect(datagrams.length).toBeLessThan(lines().length / 5);
});

it('sends gauges again and again, and leaves the name off jobs past the limit', async () => {
  const { port, sum } = await startAgent();
  const jobs = ['a', 'b'].map((name) => ({ name, schedule: every('1m'), task() {} }));
  const { clock } = await fleetOf(
    jobs,
    { port, host: 'localhost', interval: 20, maxJobs: 1 },
    { replicas: 1 },
  );
  await clock.advance('1m');
  await until(() => {
    expect(sum('solocron.ready', 'replica:replica-1')).toBeGreaterThan(2);
    expect(sum('solocron.runs', 'shop,job_name:a,status:success')).toBe(1);
    expect(sum('solocron.runs', 'shop,status:success')).toBe(1);
  });
});

it('logs once that it cannot send, and costs no run', async () => {
  const { port } = await startAgent();
  const logged = [];
  const logger = pino({}, { write: (line) => logged.push(JSON.parse(line)) });
  // No datagram can hold a line with these.
  const tags = Object.fromEntries(Array.from({ length: 400 }, (_, n) => [`t${n}`, 'x'.repeat(190)]));
  const job = { name: 'a', schedule: every('1s'), task() {} };
  const { clock, runs } = await fleetOf([job], { port, tags, interval: 20 }, { logger, replicas: 1 });
  let seconds = 0;
  while (logged.length === 0 && seconds++ < 1000) {
    await clock.advance('1s');
    await new Promise((resolve) => setTimeout(resolve, 20));
  }
  expect(logged).toMatchObject([
    { err: { message: expect.stringContaining(`cannot send to 127.0.0.1:${port}`) } },
  ]);
  expect(runs).toHaveLength(seconds);
});

it('fills datagrams by bytes, and splits no line', () => {
  const lines = ['é'.repeat(357), 'b'.repeat(716), 'c', 'd'.repeat(2000), 'e'];
  expect(pack(lines).map((datagram) => Buffer.byteLength(datagram))).toEqual([1432, 2, 2001, 2]);
  expect(pack(lines).join('')).toBe(`${lines.join('\n')}\n`);
});

it.each([
  [{ host: 'udp://agent' }, 'host is "udp://agent", use a name or an address'],
  [{ host: 'agent:8125' }, 'with no scheme or port'],
  [{ port: '8125' }, 'port is "8125", use a number'],
  [{ prefix: 'a|b' }, 'prefix is "a|b"'],
  [{ tags: ['env:prod'] }, 'use an object of text'],
  [{ interval: '30d' }, 'use up to "1h"'],
  [{ hots: 'agent' }, 'did you mean "host"?'],
])('refuses %j', (options, message) => {
  expect(() => statsdMonitor(options)).toThrow(message);
});
