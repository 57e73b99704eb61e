// Our own adapters, alone and under a fleet.
import assert from 'node:assert/strict';
import { type AdapterContext, createScheduler, every, type JobNeeds, SolocronError } from 'solocron';
import { type Mutex, mutexLocker } from 'solocron/lockers';
import {
  type ConformanceCheck,
  fakeClock,
  lockerConformance,
  memoryDispatcher,
  memoryElector,
  storeConformance,
  testFleet,
} from 'solocron/testing';
import { countingLocker } from './counting-locker.js';
import { answer, type Checks, logger, ownBackends, START, second } from './harness.js';
import { TableLocker } from './table-locker.js';
import { tableStore } from './table-store.js';

function named(prefix: string, checks: readonly ConformanceCheck[]): Checks {
  return Object.fromEntries(checks.map(({ name, run }) => [`${prefix} ${name}`, run]));
}

function mapMutex(owners: Map<string, string>): Mutex {
  return async (key, _ms, owner) => {
    if (!owners.has(key)) owners.set(key, owner);
    return owners.get(key) === owner;
  };
}

async function runsEachInstantOnce(mode: 'lock' | 'leader' | 'queue'): Promise<void> {
  const seconds: number[] = [];
  const fleet = await testFleet({
    ...ownBackends(),
    elector: mode === 'leader' ? memoryElector({ lease: '3s' }) : undefined,
    dispatcher: mode === 'queue' ? memoryDispatcher() : undefined,
    setup: (scheduler) =>
      scheduler.add({
        name: 'tick',
        schedule: every('5s'),
        catchUp: 'all',
        task: (run) => seconds.push(second(run.scheduledAt)),
      }),
  });
  await fleet.clock.advance('12s');
  await fleet.kill(fleet.runs.at(-1)?.replica ?? 'nobody');
  await fleet.clock.advance('22s');
  await fleet.stop();
  assert.deepEqual(seconds, [5, 10, 15, 20, 25, 30]);
}

const clock = fakeClock();

export const ADAPTER_CHECKS: Checks = {
  ...named(
    'our locker',
    lockerConformance(() => new TableLocker(clock, 2000), { clock }),
  ),
  ...named('our store', storeConformance(tableStore, { clock })),

  'a fleet on them runs each instant once': () => runsEachInstantOnce('lock'),
  'a fleet on them runs each instant once, with an elector': () => runsEachInstantOnce('leader'),
  'a fleet on them runs each instant once, with a queue': () => runsEachInstantOnce('queue'),

  async 'a fleet on them reruns what a killed replica held, from its checkpoint'() {
    const backends = ownBackends();
    const checkpoints: number[] = [];
    const fleet = await testFleet({
      ...backends,
      setup: (scheduler) =>
        scheduler.add({
          name: 'import',
          onCrash: 'rerun',
          async task({ state, attempt, signal }) {
            checkpoints.push(await state.get(0));
            await state.set(7);
            if (attempt === 1) await new Promise((resolve) => signal.addEventListener('abort', resolve));
          },
        }),
    });
    const [first] = fleet.replicas;
    const { id } = await answer(fleet.clock, first.trigger('import'));
    await fleet.clock.advance('2s');
    const running = await answer(fleet.clock, first.run(id));
    assert.equal(running?.status, 'running');
    await fleet.kill(running?.replica ?? 'nobody');
    await fleet.clock.advance('15s');
    assert.deepEqual(checkpoints, [0, 7]);
    assert.equal(fleet.runs.at(-1)?.status, 'success');
    await fleet.stop();
  },

  async 'a wrapped mutexLocker gives each run to one replica'() {
    const clock = fakeClock(START);
    const owners = new Map<string, string>();
    const calls = new Map<string, number>();
    const ids: string[] = [];
    const replicas = ['a', 'b', 'c'].map((replica) => {
      const locker = countingLocker(mutexLocker(mapMutex(owners), { ttl: '3h' }), calls);
      const scheduler = createScheduler({ replica, namespace: 'shop', locker, clock, logger });
      scheduler.add({ name: 'tick', schedule: every('5s'), task: ({ id }) => ids.push(id) });
      scheduler.add({ name: 'request', task: ({ id }) => ids.push(id) });
      return scheduler;
    });
    await answer(clock, Promise.all(replicas.map((scheduler) => scheduler.start())));
    await clock.advance('12s');
    for (const scheduler of replicas) await answer(clock, scheduler.trigger('request', { key: 'once' }));
    await clock.advance('1s');
    await answer(clock, Promise.all(replicas.map((scheduler) => scheduler.stop())));

    assert.deepEqual(ids, ['tick@2027-01-01T00:00:05.000Z', 'tick@2027-01-01T00:00:10.000Z', 'request@once']);
    assert.deepEqual(
      [...owners.keys()],
      ids.map((id) => `solocron:{shop}:run:${id}`),
    );
    for (const name of ['refuse', 'declare', 'renew', 'write', 'close']) assert(calls.has(name), name);
  },

  'a wrapped mutexLocker refuses what it cannot honour'() {
    const locker = countingLocker(mutexLocker(mapMutex(new Map())), new Map());
    assert.throws(
      () => createScheduler({ locker, logger }).add({ name: 'job', overlap: 'queue', task() {} }),
      (error) => error instanceof SolocronError && error.message.includes('overlap'),
    );
    const needs: JobNeeds = {
      name: 'job',
      overlap: 'skip',
      catchUp: 'latest',
      catchUpWindow: 3_600_000,
      onCrash: 'record',
      maxRuns: Infinity,
      pauseAfterFailures: Infinity,
      runOnStart: false,
      group: undefined,
      relative: false,
      dispatched: false,
    };
    assert.equal(locker.refuse?.(needs), undefined);
    assert.match(locker.refuse?.({ ...needs, onCrash: 'rerun' }) ?? '', /onCrash/);
  },

  async 'our store can be opened by hand'() {
    const context: AdapterContext = { namespace: 'shop', replica: 'a', clock, wake() {}, warn() {} };
    assert.equal((await tableStore().open(context).totals()).success, 0);
  },
};
