import { expect, it } from 'vitest';
import { after, every } from '../index.ts';
import { memoryStore } from '../ports/memory-store.ts';
import { fleetOf, outcomes } from '../testing/fleet.fixture.ts';
import { remoteStore } from '../testing/outage.fixture.ts';

const reminder = { name: 'reminder', schedule: after('1m'), task: 'remind' };
const namesOf = async (scheduler) => (await scheduler.jobs()).map(({ name }) => name);

/** A job that has run its one run, set state and been paused, on a replica that then goes for good. */
async function abandoned() {
  const seen = [];
  const task = async ({ state }) => state.set(seen.push(await state.get('no state')));
  const job = { name: 'old', schedule: every('1m'), maxRuns: 1, task };
  const fleet = await fleetOf({ replicas: 2, setup: (it) => it.add({ name: 'kept', task() {} }) });
  fleet.replicas[1].add(job);
  await fleet.clock.advance('1m');
  await fleet.replicas[0].pause('old');
  await fleet.kill('replica-2');
  return { ...fleet, job, seen, scheduler: fleet.replicas[0] };
}

it('keeps all of a job that nobody declares for 30 days', async () => {
  const { clock, scheduler } = await abandoned();
  await clock.advance('29d');
  expect(await scheduler.jobs('old')).toMatchObject([{ replicas: [], paused: true, counts: { success: 1 } }]);
});

it.each([
  ['lives on', '32d', 1],
  ['is replaced twice a day', '12h', 64],
])('then removes its history, state, pause and count, in a fleet that %s', async (_, life, lives) => {
  const { clock, scheduler, job, seen } = await abandoned();
  for (let count = 0; count < lives; count++) {
    await clock.advance(life);
    await scheduler.stop();
    await scheduler.start();
  }
  expect([await namesOf(scheduler), await scheduler.runs('old')]).toEqual([['kept'], []]);
  scheduler.add(job);
  await clock.advance('2m');
  expect(seen).toEqual(['no state', 'no state']);
});

it('keeps an idle job that only a younger replica declares', async () => {
  const { clock, replicas } = await fleetOf({});
  replicas[2].add({ name: 'rare', task() {} });
  await replicas[2].trigger('rare');
  await clock.advance('70d');
  expect(await replicas[0].jobs()).toMatchObject([{ name: 'rare', counts: { success: 1 } }]);
});

it('keeps the saved jobs that may yet run, and removes one whose instant fell in a pause', async () => {
  const { clock, replicas } = await fleetOf({ tasks: { remind() {} } });
  const [scheduler] = replicas;
  await scheduler.save(reminder);
  await scheduler.save({ ...reminder, name: 'later', schedule: after('90d') });
  await scheduler.save({ ...reminder, name: 'on request', schedule: undefined });
  await scheduler.save({ ...reminder, name: 'unknown task', task: 'other' });
  await scheduler.pause('reminder', { until: new Date(clock.now() + 120_000) });
  await clock.advance('40d');
  expect(await namesOf(scheduler)).toEqual(['later', 'on request', 'unknown task']);
});

it('removes the state that a run set after its job was unsaved', async () => {
  const seen = [];
  async function remind({ state }) {
    await fleet.clock.sleep('10s');
    await state.set(seen.push(await state.get('no state')));
  }
  const fleet = await fleetOf({ tasks: { remind } });
  for (let round = 0; round < 2; round++) {
    await fleet.replicas[0].save(reminder);
    await fleet.clock.advance('65s');
    await fleet.replicas[0].unsave('reminder');
    await fleet.clock.advance('3h');
  }
  expect(seen).toEqual(['no state', 'no state']);
});

it('does not take saved jobs for abandoned while it cannot read them', async () => {
  const store = remoteStore(memoryStore());
  const { clock, replicas, runs, stop } = await fleetOf({ replicas: 1, store, tasks: { remind() {} } });
  await replicas[0].save({ ...reminder, catchUpWindow: '1d' });
  await clock.advance('2m');
  await stop();
  store.state = 'failing';
  await replicas[0].start();
  await clock.advance('71m');
  store.state = 'up';
  await clock.advance('1m');
  expect(outcomes(runs)).toEqual(['60 success']);
});
