import { describe, expect, it } from 'vitest';
import { after, every } from '../index.ts';
import { fleetOf, outcomes, T0, warnings } from '../testing/fleet.fixture.ts';
import { remoteLocker, remoteStore } from '../testing/outage.fixture.ts';

async function fleetWith(job = {}, options = {}) {
  const [locker, store] = [remoteLocker(), remoteStore()];
  const setup = (it) => it.add({ name: 'job', schedule: every('10s'), task() {}, ...job });
  return { ...(await fleetOf({ locker, store, setup, ...options })), locker, store };
}

describe.each(['failing', 'silent'])('a %s store', (state) => {
  it('costs no run, and gets the history when it is back', async () => {
    const { clock, runs, replicas, store } = await fleetWith({ schedule: every('1s') });
    store.state = state;
    await clock.advance('30s');
    expect(outcomes(runs)).toEqual(Array.from({ length: 30 }, (_, index) => `${index + 1} success`));
    expect(replicas[0].status().ready).toBe(true);
    store.state = 'up';
    await clock.advance(5500);
    expect((await replicas[0].jobs())[0].counts.success).toBe(35);
  });

  it('leaves a pause in force', async () => {
    const { clock, runs, replicas, store } = await fleetWith();
    await replicas[0].pause('job');
    await clock.advance('1s');
    store.state = state;
    await clock.advance('1m');
    expect(runs).toEqual([]);
    store.state = 'up';
  });

  it.each([
    ['goes on without it after 5 s', false, '7 success'],
    ['keeps a pause all the same', true, undefined],
  ])('at start holds runs back, and %s', async (_, paused, last) => {
    const { clock, runs, replicas, store, stop } = await fleetWith({ schedule: every('1s') });
    if (paused) await replicas[0].pause('job');
    await stop();
    store.state = state;
    await Promise.all([replicas[0].start(), clock.advance(4900)]);
    expect(runs).toEqual([]);
    await clock.advance(2500);
    expect(outcomes(runs).at(-1)).toBe(last);
    store.state = 'up';
  });
});

it('heeds a pause that it can read within those 5 s', async () => {
  const { clock, runs, replicas, store, stop } = await fleetWith({ schedule: every('1s') });
  await replicas[0].pause('job');
  await stop();
  store.state = 'failing';
  await Promise.all([replicas[0].start(), clock.advance('4s')]);
  store.state = 'up';
  await clock.advance('10s');
  expect(runs).toEqual([]);
});

it('waits for the pauses however long the locker was away with the store', async () => {
  const { clock, runs, replicas, locker, store, stop } = await fleetWith();
  await replicas[0].pause('job');
  await stop();
  for (const backend of [locker, store]) backend.state = 'failing';
  await Promise.all([replicas[0].start(), clock.advance('1m')]);
  locker.state = 'up';
  await clock.advance('2s');
  store.state = 'up';
  await clock.advance('1m');
  expect(runs).toEqual([]);
});

it('triggers and cancels without the store, and rejects the calls that need it', async () => {
  const task = ({ signal }) => new Promise((resolve) => signal.addEventListener('abort', resolve));
  const { logger, messages } = warnings();
  const { clock, runs, replicas, store } = await fleetWith({ task }, { logger, replicas: 1 });
  const [scheduler] = replicas;
  store.state = 'failing';
  expect(await scheduler.cancel((await scheduler.trigger('job')).id)).toBe(true);
  const calls = [
    scheduler.pause('job'),
    scheduler.save({ name: 'a', task: 'a' }),
    scheduler.jobs(),
    scheduler.runs(),
  ];
  const codes = await Promise.all(calls.map((call) => call.catch(({ code }) => code)));
  expect(codes).toEqual(Array(4).fill('BACKEND_UNAVAILABLE'));
  await clock.advance('5s');
  expect(outcomes(runs)).toEqual(['0 cancelled requested']);
  expect(messages.filter((text) => text.startsWith('store failed'))).toHaveLength(1);
});

it('runs the saved jobs that it has read, and fails a task that needs its state', async () => {
  const { clock, runs, replicas, store } = await fleetWith(
    { task: (run) => run.state.get() },
    { tasks: { remind() {} } },
  );
  await replicas[0].save({ name: 'saved', schedule: after('5s'), task: 'remind' });
  await clock.advance('1s');
  store.state = 'failing';
  await clock.advance('10s');
  expect(runs).toMatchObject([
    { job: 'saved', status: 'success', scheduledAt: T0 + 5000 },
    { job: 'job', error: { code: 'BACKEND_UNAVAILABLE' } },
  ]);
});

it('answers a look while runs end faster than the store does', async () => {
  const { clock, replicas, store } = await fleetWith({ schedule: every(10) }, { replicas: 1 });
  store.latency = 50;
  await clock.advance('1s');
  const answers = [];
  void replicas[0].jobs().then((jobs) => answers.push(...jobs));
  await clock.advance('1s');
  store.latency = 0;
  expect(answers[0].counts.success).toBeGreaterThanOrEqual(100);
});
