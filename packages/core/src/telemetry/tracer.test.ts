import { AsyncLocalStorage } from 'node:async_hooks';
import { pino } from 'pino';
import { expect, it, onTestFinished } from 'vitest';
import { memoryLocker } from '../ports/memory-locker.ts';
import { every } from '../schedules/index.ts';
import { testFleet } from '../testing/test-fleet.ts';

const storage = new AsyncLocalStorage();

function tracing(attempts = []) {
  return {
    onEvent() {},
    wrapAttempt(attempt, enter) {
      attempts.push(attempt);
      storage.run(attempt.run.job, enter, { traceId: 'abc', spanId: 'def' });
    },
    traceContext: () => storage.getStore() && { from: storage.getStore(), long: 'x'.repeat(2000), odd: 1n },
  };
}

async function fleetOf(jobs, options) {
  const fleet = await testFleet({ replicas: 1, setup: (scheduler) => scheduler.replace(jobs), ...options });
  onTestFinished(() => fleet.stop());
  return fleet;
}

it("runs all of the user's code in the monitor's context, and none of the scheduler's", async () => {
  const seen = {};
  const note = (name) => () => {
    seen[name] = storage.getStore();
  };
  const writes = new Set();
  const locker = memoryLocker();
  function open(context) {
    const session = locker.open(context);
    const write = session.write.bind(session);
    return Object.assign(session, { write: (...args) => writes.add(storage.getStore()) && write(...args) });
  }
  const hung = {
    ...{ name: 'hung', schedule: every('1m'), timeout: '2s', slowAfter: '1s' },
    hooks: Object.fromEntries(['before', 'slow', 'error', 'finally'].map((name) => [name, note(name)])),
    task: (run) =>
      run
        .trigger('other')
        .then(note('task'))
        .then(() => new Promise(() => {})),
  };
  const attempts = [];
  const { clock } = await fleetOf([hung, { name: 'other', task() {} }], {
    monitors: [tracing(attempts)],
    locker: { open },
  });
  await clock.advance('70s');
  expect(seen).toEqual({ before: 'hung', task: 'hung', slow: 'hung', error: 'hung', finally: 'hung' });
  expect([...writes]).toEqual([undefined]);
  expect(await attempts[0].ended).toMatchObject({ status: 'timeout' });
});

it("gives each attempt at a triggered run the caller's context, less what is too long to keep", async () => {
  const attempts = [];
  const failing = { name: 'failing', retry: { attempts: 2 }, task: () => Promise.reject(new Error('no')) };
  const { clock, replicas } = await fleetOf([failing], { monitors: [tracing(attempts)], replicas: 3 });
  await storage.run('request', () => replicas[1].trigger('failing'));
  await clock.advance('5m');
  expect(attempts.map(({ parent }) => parent)).toEqual([{ from: 'request' }, { from: 'request' }]);
});

it("puts the ids in the task's log and in the line about its failure", async () => {
  const lines = [];
  const logger = pino({}, { write: (line) => lines.push(JSON.parse(line)) });
  function task(run) {
    run.log.info(run.trace.from);
    throw new Error('no');
  }
  const { clock } = await fleetOf([{ name: 'mail', schedule: every('1m'), task }], {
    monitors: [tracing()],
    logger,
  });
  await clock.advance('1m');
  const ids = { trace_id: 'abc', span_id: 'def' };
  expect(lines).toMatchObject([
    { msg: 'mail', ...ids },
    { msg: 'run failed (no)', ...ids },
  ]);
});

const fail = () => {
  throw new Error('broken');
};

it.each([
  ['throws', fail],
  ['rejects', async () => fail()],
  ['never enters', () => new Promise(() => {})],
  ['enters twice', (_, enter) => [enter?.(), enter?.()]],
  ['enters late', (_, enter) => void Promise.resolve().then(enter)],
])('runs a task once, in the context of the sound monitor, beside one that %s', async (_, method) => {
  const seen = [];
  const broken = {
    onEvent: ({ type }, source) => type === 'scheduler.started' && source.timeCalls(fail),
    wrapAttempt: method,
    traceContext: method,
  };
  const job = { name: 'mail', schedule: every('1m'), task: (run) => seen.push(run.trace.from) };
  const { clock, runs } = await fleetOf([job], { monitors: [broken, tracing(), broken] });
  await clock.advance('1m');
  expect(seen).toEqual(['mail']);
  expect(runs).toMatchObject([{ status: 'success' }]);
});
