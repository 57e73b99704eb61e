import { fakeClock, memoryLocker, memoryStore } from '@solocron/core/testing';
import { pino } from 'pino';
import { describe, expect, it } from 'vitest';
import { audit, FakeFleet, importEntry, linesOf, ProcessFleet } from './support/index.ts';

const jobsWith = (options, work, every = 1000) =>
  ['a', 'b', 'c', 'd', 'e', 'f'].map((name) => ({ name, every, options, work }));
const EVERY_RUN = { jitter: 800, catchUp: 'all', overlap: 'queue' };
const ORDERS = [
  ['release', 'today'],
  ['today', 'release'],
];

function expectPlainInstants(fleet) {
  const todays = linesOf(fleet.journal(), 'start').filter(({ version }) => version === 'today');
  // Not all of them: a run that 0.1.0 has claimed keeps its id, wherever it executes.
  expect(todays.filter(({ scheduledAt }) => scheduledAt % 1000 === 0).length).toBeGreaterThan(5);
}

describe.for(ORDERS)('jobs with jitter, from %s to %s', ([first, second]) => {
  it.for(['lock', 'leader', 'queue'])('run once for each instant in %s mode', async (mode) => {
    const jobs = jobsWith(EVERY_RUN, { takes: 100 });
    const fleet = await FakeFleet.start({ mode, jobs });
    const old = await fleet.launch(first);
    const from = fleet.now() + 1000;
    await fleet.clock.advance(2400);
    await fleet.launch(second);
    await fleet.clock.advance(6000);
    await old.stop();
    expect(await fleet.audit(jobs.map((job) => ({ job, from, to: fleet.now() + 3000 })))).toEqual([]);
    expectPlainInstants(fleet);
  });

  it.for([800, undefined, 300])(
    'hand over a backlog to a replica with jitter %s, and back',
    async (jitter) => {
      const jobs = jobsWith(EVERY_RUN, { takes: 200 });
      const fleet = await FakeFleet.start({ jobs });
      const from = fleet.now() + 1000;
      await (await fleet.launch(first)).stop();
      await fleet.clock.advance(20_400);
      const edited = jobsWith({ ...EVERY_RUN, jitter }, { takes: 200 });
      for (const version of [first, second]) {
        const replica = await fleet.launch(version, { jobs: version === 'today' ? edited : jobs });
        await fleet.clock.advance(1100);
        await replica.stop();
      }
      await fleet.launch('today');
      const expected = jobs.map((job) => ({ job, from, to: fleet.now() + 2000 }));
      await fleet.clock.advance('8s');
      const faults = audit(fleet.journal(), expected);
      // 0.1.0 takes another jitter for another schedule, and may drop its runs. It must still double none.
      expect(faults.filter(({ kind }) => jitter === 800 || kind !== 'dropped')).toEqual([]);
      expectPlainInstants(fleet);
    },
  );

  it('stay paused on both versions, whichever pauses them', async () => {
    const jobs = jobsWith(EVERY_RUN);
    const fleet = await FakeFleet.start({ jobs });
    const [pausing, resuming] = [await fleet.launch(first), await fleet.launch(second)];
    const from = fleet.now() + 1000;
    await fleet.clock.advance(3400);
    const begun = fleet.now();
    for (const { name } of jobs) await pausing.call('pause', name);
    await fleet.clock.advance(5000);
    const mayEnd = fleet.now();
    for (const { name } of jobs) await resuming.call('resume', name);
    const pauses = [{ mayBegin: begun, begun, mayEnd: mayEnd - 1000, ended: fleet.now() }];
    expect(await fleet.audit(jobs.map((job) => ({ job, from, to: mayEnd + 5000, pauses })))).toEqual([]);
    expectPlainInstants(fleet);
  });
});

/** Starts replicas of either version with one job, and notes the second that each run belongs to. */
function sharedBackends(lockerOf, job) {
  const clock = fakeClock('2027-01-01T00:00:00.900Z');
  const store = memoryStore();
  const started = [];
  async function launch(version) {
    const { createScheduler, every } = await importEntry(version, 'index');
    const locker = await lockerOf(version);
    const scheduler = createScheduler({ clock, locker, store, logger: pino({ level: 'silent' }) });
    for (const name of ['a', 'b', 'c', 'd']) {
      async function task({ id, scheduledAt }) {
        started.push({ name, id, version, second: Math.floor(scheduledAt / 1000) % 60 });
        if (job.takes) await clock.sleep(job.takes);
      }
      scheduler.add({ name, schedule: every('1s'), jitter: 800, ...job.options, task });
    }
    await scheduler.start();
    return scheduler;
  }
  const secondsOf = (name, pattern = /./) =>
    started.filter((it) => it.name === name && pattern.test(it.id)).map(({ second }) => second);
  return { clock, launch, started, secondsOf };
}

describe.for(ORDERS)('%s and %s', ([first, second]) => {
  it('take the same key of a mutex for a run with jitter', async () => {
    const keys = new Map();
    const take = (key, _, owner) => keys.set(key, keys.get(key) ?? owner).get(key) === owner;
    const lockerOf = async (version) => (await importEntry(version, 'lockers')).mutexLocker(take);
    const { clock, launch, started, secondsOf } = sharedBackends(lockerOf, {});
    const old = await launch(first);
    await clock.advance('2s');
    await launch(second);
    await clock.advance('4s');
    await Promise.all([old.stop(), clock.advance('2s')]);
    for (const name of ['a', 'b', 'c', 'd'])
      expect(secondsOf(name).filter((it) => it > 0)).toEqual([1, 2, 3, 4, 5, 6, 7, 8]);
    expect(started.findLast(({ version }) => version === 'today').id).toMatch(/\.000Z$/);
  });

  it('finish a backfill with jitter that the other began, and repeat none of it', async () => {
    const locker = memoryLocker({ lease: '10s' });
    const { clock, launch, started, secondsOf } = sharedBackends(() => locker, { takes: 100 });
    const old = await launch(first);
    const range = { from: '2026-12-31T00:00:10Z', to: '2026-12-31T00:00:19.900Z' };
    await Promise.all([old.backfill('a', range), clock.advance(450)]);
    await Promise.all([old.stop(), clock.advance(200)]);
    await launch(second);
    await clock.advance('5s');
    expect(secondsOf('a', /backfill/)).toEqual([10, 11, 12, 13, 14, 15, 16, 17, 18, 19]);
    const todays = started.find(({ version, id }) => version === 'today' && id.includes('backfill'));
    expect(todays.id).toContain('.000Z~');
  });
});

it('doubles no run with jitter on Redis, where 0.1.0 begins a backlog', {
  timeout: 120_000,
}, async (context) => {
  const jobs = jobsWith(EVERY_RUN, { takes: 300 });
  const fleet = await ProcessFleet.start({ jobs });
  context.onTestFinished(() => fleet.stop());
  const old = await fleet.launch('release');
  const from = fleet.now() + 1000;
  await old.call('stop');
  await fleet.until(() => fleet.now() > from + 3000);
  await old.call('start');
  await fleet.launch('today');
  expect(await fleet.audit(jobs.map((job) => ({ job, from, to: fleet.now() + 2000 })))).toEqual([]);
  await old.stop();
  expect(await fleet.audit(jobs.map((job) => ({ job, from, to: fleet.now() + 2000 })))).toEqual([]);
  expectPlainInstants(fleet);
});
