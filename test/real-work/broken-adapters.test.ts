import { createScheduler, every } from '@solocron/core';
import { memoryLocker, memoryStore } from '@solocron/core/testing';
import { describe, expect, it, onTestFinished } from 'vitest';
import { FakeFleet } from './support/fake-fleet.ts';

const METHODS = {
  locker: ['declare', 'renew', 'read', 'write', 'list', 'leave', 'close'],
  store: [
    ...['put', 'changes', 'describe', 'catalogue', 'forget', 'record', 'history', 'figures', 'totals'],
    ...['putTrails', 'trails', 'getState', 'setState', 'close'],
  ],
};

const MOST_CALLS = 500;

const answers = (value) => async () => value;
const FAULTS = {
  throws() {
    throw new Error('broken');
  },
  'rejects with nothing': () => Promise.reject(),
  'gives no promise': () => undefined,
  'answers null': answers(null),
  'answers a number': answers(5),
  'answers an empty object': answers({}),
  'answers a list of nonsense': answers([null, 5, {}]),
  'answers with fields of nonsense': answers({
    ...{ members: [], woken: 5, conflicts: 5, keys: 5, jobs: [null], settings: [] },
    ...{ now: 'now', era: null, version: 'one', member: {}, position: 5 },
  }),
};

/** The adapter, whose `method` is `fault` for as long as `isBroken` says. */
function breakable(adapter, method, fault, isBroken) {
  return {
    open(context) {
      const session = { ...adapter.open(context), poll: 500 };
      const sound = session[method];
      return { ...session, [method]: (...args) => (isBroken() ? fault() : sound?.(...args)) };
    },
  };
}

async function task({ state, log }) {
  log.info('working');
  await state.set(await state.get(0));
}

describe.for(Object.keys(METHODS))("a user's %s", (port) => {
  // These two give nothing back, so nobody looks at what they give.
  const cases = METHODS[port].flatMap((method) =>
    (method === 'declare' || method === 'close' ? ['throws'] : Object.keys(FAULTS)).map((it) => [method, it]),
  );

  it.for(cases)(
    'whose %s %s cannot end the process, and runs go on once it works',
    async ([method, fault]) => {
      const escaped = [];
      const note = (error) => escaped.push(error);
      process.on('unhandledRejection', note);
      onTestFinished(() => void process.off('unhandledRejection', note));

      const fleet = new FakeFleet();
      const { clock } = fleet;
      let broken = false;
      const adapters = { locker: memoryLocker({ lease: '10s', clock }), store: memoryStore() };
      let faults = 0;
      // A replica that asks again without a pause would otherwise hang the test.
      adapters[port] = breakable(
        adapters[port],
        method,
        FAULTS[fault],
        () => broken && ++faults < MOST_CALLS,
      );
      const scheduler = createScheduler({ ...fleet.watch('replica'), ...adapters, clock, tasks: { task } });
      scheduler.add({ name: 'job', schedule: every('1s'), task });
      scheduler.add({ name: 'brief', schedule: every('1s'), task });
      await fleet.settle(scheduler.start());
      await clock.advance('1500ms');

      broken = true;
      const calls = Promise.allSettled([
        scheduler.save({ name: 'saved', schedule: every('1s'), task: 'task' }),
        scheduler.trigger('job'),
        scheduler.jobs(),
        scheduler.runs('job'),
        scheduler.fleet(),
        (async () => scheduler.remove('brief'))(),
      ]);
      await clock.advance('3s');
      await fleet.settle(calls);

      broken = false;
      await clock.advance('4s');
      const before = fleet.runs.length;
      await clock.advance('2s');
      expect(fleet.runs.slice(before)).toContainEqual(
        expect.objectContaining({ job: 'job', status: 'success' }),
      );
      broken = true;
      await fleet.settle(Promise.allSettled([scheduler.stop()]));
      expect(fleet.doubled).toEqual([]);
      expect(escaped).toEqual([]);
      expect(faults).toBeLessThan(MOST_CALLS);
    },
  );
});
