// Calls and faults that meet in one record.
import { describe, expect, it } from 'vitest';
import { at, every } from '../index.ts';
import { fakeClock } from '../testing/fake-clock.ts';
import { fleetOf, outcomes, T0 } from '../testing/fleet.fixture.ts';
import { remoteLocker, remoteStore } from '../testing/outage.fixture.ts';

const task = () => {};
const job = { name: 'job', schedule: every('10s'), task };
const setup = (scheduler) => scheduler.add(job);

/** A polled locker. `intercept` sees each call, and may answer in its place. */
function tappedLocker() {
  const locker = {
    inner: remoteLocker(),
    reads: 0,
    intercept: (_call) => undefined,
    open(context) {
      const sessions = new Map();
      const session = () =>
        sessions.get(locker.inner) ??
        sessions.set(locker.inner, locker.inner.open(context)).get(locker.inner);
      const tap =
        (name) =>
        (...args) => {
          if (name === 'read') locker.reads++;
          const pass = (...given) => session()[name](...given);
          return locker.intercept({ replica: context.replica, name, args, pass }) ?? pass(...args);
        };
      return { ...session(), read: tap('read'), write: tap('write'), renew: tap('renew') };
    },
  };
  return locker;
}

describe('a pause', () => {
  it("does not ask a schedule of the user's own for a time after the end of time", async () => {
    const schedule = { next: (after) => every('10s').next(after) };
    const { clock, replicas, runs } = await fleetOf({
      setup: (it) => it.add({ ...job, schedule, paused: true }),
    });
    await replicas[0].resume('job');
    await clock.advance('10s');
    expect(outcomes(runs)).toEqual(['10 success']);
  });

  it('ends when it is resumed in the same millisecond', async () => {
    const { clock, replicas, runs } = await fleetOf({ locker: remoteLocker(), store: remoteStore(), setup });
    await replicas[0].pause('job');
    await replicas[0].resume('job');
    await clock.advance('11s');
    expect(outcomes(runs)).toEqual(['10 success']);
  });

  it('ends when the store has lost it, although the record has a copy', async () => {
    const [locker, clock, store] = [remoteLocker(), fakeClock(T0), remoteStore()];
    const first = await fleetOf({ replicas: 1, clock, locker, store: remoteStore(), setup });
    await first.replicas[0].pause('job');
    await first.stop();
    store.latency = 20;
    const [{ runs }] = await Promise.all([
      fleetOf({ replicas: 1, clock, locker, store, setup }),
      clock.advance('2s'),
    ]);
    store.latency = 0;
    await clock.advance('9s');
    expect(outcomes(runs)).toEqual(['10 success']);
  });
});

describe('a job that is saved again', () => {
  const saved = { name: 'saved', task: 'task', schedule: every('1m') };

  it.each([
    ['while it was not saved', {}, (scheduler) => scheduler.unsave('saved')],
    ['after its last run', { maxRuns: 1 }, () => {}],
  ])('has missed nothing %s', async (_, options, between) => {
    const { clock, replicas, runs } = await fleetOf({ tasks: { task } });
    await replicas[0].save({ ...saved, ...options });
    await clock.advance('90s');
    await between(replicas[0]);
    await clock.advance('20m');
    await replicas[0].save({ ...saved, schedule: every('1h') });
    await clock.advance('5s');
    expect(outcomes(runs)).toEqual(['60 success']);
  });

  it('runs at a time that a trigger took from the earlier job', async () => {
    const { clock, replicas, runs } = await fleetOf({ tasks: { task } });
    const once = { ...saved, schedule: at(T0 + 60_000) };
    await replicas[0].save(once);
    await replicas[0].trigger('saved', { insteadOfNext: true });
    await clock.advance('1s');
    await replicas[0].unsave('saved');
    await clock.advance('1s');
    await replicas[0].save(once);
    await clock.advance('1m');
    expect(outcomes(runs).at(-1)).toBe('60 success');
  });
});

it('leaves the triggers of a job alone that was once saved, and is now declared in code', async () => {
  const { clock, replicas, runs } = await fleetOf({ tasks: { task } });
  await replicas[0].save({ name: 'job', task: 'task' });
  await clock.advance('1s');
  await replicas[0].unsave('job');
  await clock.advance('5s');
  replicas[0].add({ name: 'job', task });
  await clock.advance('1s');
  await replicas[1].trigger('job');
  await clock.advance('1s');
  expect(outcomes(runs)).toEqual(['7 success']);
});

describe('a removal', () => {
  it('puts no run of another job in doubt, on a replica that was cut off', async () => {
    const locker = tappedLocker();
    const { clock, replicas, runs } = await fleetOf({ replicas: 2, locker });
    const [near, far] = replicas;
    near.add({ ...job, name: 'other', schedule: every('1s') });
    locker.intercept = ({ replica }) =>
      replica === far.replica ? Promise.reject(new Error('away')) : undefined;
    far.add({ ...job, schedule: at(T0 + 500) });
    await clock.advance('2s');
    near.remove('other');
    await clock.advance('1s');
    locker.intercept = () => {};
    await clock.advance('5s');
    expect(outcomes(runs.filter((run) => run.job === 'job'))).toEqual(['0.5 success']);
  });

  it('leaves no trigger waiting, and no record that is read for ever', async () => {
    const locker = tappedLocker();
    const { clock, replicas, runs } = await fleetOf({ replicas: 1, locker, store: remoteStore(), setup });
    await clock.advance('11s');
    replicas[0].remove('job');
    await replicas[0].trigger('job');
    await clock.advance('10s');
    locker.reads = 0;
    await clock.advance('1m');
    expect([outcomes(runs), locker.reads]).toEqual([['10 success', '11 cancelled removed'], 0]);
  });

  it('does not keep a job that is added again waiting for the report of a silent replica', async () => {
    const locker = tappedLocker();
    const endless = { ...job, task: () => clock.sleep('30s') };
    const { clock, replicas } = await fleetOf({ replicas: 2, locker, setup: (it) => it.add(endless) });
    let silent = '';
    locker.intercept = ({ replica, name, args }) => {
      if (name === 'write' && replica === silent) return new Promise(() => {});
      if (name === 'write' && args[1].some(({ value }) => value.includes('"note"'))) silent ||= replica;
    };
    await clock.advance('21s');
    const other = replicas.find(({ replica }) => replica !== silent);
    other.remove('job');
    other.add(endless);
    await clock.advance(100);
    expect((await other.jobs('job'))[0].replicas).toContain(other.replica);
    locker.intercept = () => {};
  });
});

it('gives up the place of a run whose record is damaged while it waits for one', async () => {
  const locker = tappedLocker();
  const { clock, replicas, runs } = await fleetOf({ replicas: 1, concurrency: 1, locker, setup });
  const [scheduler] = replicas;
  scheduler.add({ name: 'first', task: () => clock.sleep('3s') });
  scheduler.add({ name: 'damaged', task });
  for (const name of ['first', 'damaged']) {
    await scheduler.trigger(name);
    await clock.advance(100);
  }
  const session = locker.inner.open({ namespace: 'default', clock });
  const { member, departures, now } = await session.renew({ member: 0, era: 0, version: 0, about: '' });
  const [{ version }] = await session.read(['damaged']);
  await session.write({ member, departures, now }, [
    { key: 'damaged', version, value: '?', held: false, wakeAt: Infinity },
  ]);
  locker.inner.latency = 1;
  await clock.advance('11s');
  locker.inner.latency = 0;
  expect(outcomes(runs.filter((run) => run.job === 'job'))).toEqual(['10 success']);
  expect(locker.reads).toBeLessThan(100);
});

it('does not report a trigger as lost that ran long before a wipe', async () => {
  const locker = tappedLocker();
  const queued = { name: 'job', overlap: 'queue', task: () => clock.sleep('2s') };
  const { clock, replicas, runs } = await fleetOf({ replicas: 2, locker, setup: (it) => it.add(queued) });
  for (const replica of replicas) {
    await replica.trigger('job');
    await clock.advance('1s');
  }
  await clock.advance('1m');
  locker.inner = remoteLocker();
  await clock.advance('10s');
  expect(outcomes(runs)).toEqual(['0 success', '1 success']);
});

it('keeps the last lines that a run logged during an outage', async () => {
  const [locker, store] = [remoteLocker(), remoteStore()];
  const work = ({ log }) => clock.sleep('20s').then(() => log.info('done'));
  const long = { name: 'job', lease: '1m', task: work };
  const { clock, replicas } = await fleetOf({ replicas: 1, locker, store, setup: (it) => it.add(long) });
  const { id } = await replicas[0].trigger('job');
  await clock.advance('1s');
  for (const state of ['failing', 'up']) {
    for (const backend of [locker, store]) backend.state = state;
    await clock.advance('30s');
  }
  expect(await replicas[0].run(id)).toMatchObject({ status: 'success', log: [{ message: 'done' }] });
});

it('releases the run of a replica whose link is too slow to win a write to a busy record', async () => {
  const locker = tappedLocker();
  const started = [];
  const busy = { name: 'job', schedule: every(100), overlap: 'allow', onCrash: 'rerun' };
  const work = ({ id }) => started.push(id) && clock.sleep('1s');
  const { clock, replicas, runs } = await fleetOf({
    replicas: 2,
    locker,
    setup: (it) => it.add({ ...busy, task: work }),
  });
  await clock.advance('2s');
  const slow = replicas.find(({ replica }) => replica === runs[0].replica);
  locker.intercept = ({ replica, args, pass }) =>
    replica === slow.replica
      ? clock
          .sleep(300)
          .then(() => pass(...args))
          .finally(() => clock.sleep(300))
      : undefined;
  // The other replica takes the new runs at once, and so writes the record all the time.
  await Promise.all([slow.stop({ timeout: '10s' }), clock.advance('30s')]);
  expect(runs.filter(({ status }) => status === 'lost')).toEqual([]);
  expect(new Set(started).size).toBe(started.length);
});
