import { expect, it } from 'vitest';
import { createScheduler, every } from '../index.ts';
import { memoryLocker } from '../ports/memory-locker.ts';
import { memoryStore } from '../ports/memory-store.ts';
import { fleetOf, outcomes, T0, warnings } from '../testing/fleet.fixture.ts';

const job = { name: 'job', schedule: every('10s'), catchUp: 'all', task() {} };
const fleetWith = (rest) => fleetOf({ setup: (it) => it.add({ ...job, ...rest }) });

async function release({ replicas, stop }, rest) {
  await stop();
  for (const scheduler of replicas) {
    scheduler.update({ ...job, ...rest });
    await scheduler.start();
  }
}

it('catches up nothing when a release drops `paused`', async () => {
  const fleet = await fleetWith({ paused: true });
  await fleet.clock.advance('35s');
  await release(fleet, {});
  await fleet.clock.advance('10s');
  expect(outcomes(fleet.runs)).toEqual(['40 success']);
});

it('pauses a job when a release adds `paused`, though it was resumed before', async () => {
  const fleet = await fleetWith({});
  await fleet.replicas[0].pause('job');
  await fleet.replicas[0].resume('job');
  await release(fleet, { paused: true });
  await fleet.clock.advance('35s');
  await fleet.replicas[0].resume('job');
  await release(fleet, { paused: true });
  await fleet.clock.advance('10s');
  expect(outcomes(fleet.runs)).toEqual(['40 success']);
});

it('shows until when a job is paused, and its runs from then on', async () => {
  const { replicas } = await fleetWith({});
  await replicas[0].pause('job', { until: '2027-01-01T01:00:05+01:00' });
  expect(await replicas[1].jobs()).toMatchObject([
    { paused: true, pausedUntil: T0 + 5000, next: [10, 20, 30, 40, 50].map((second) => T0 + second * 1000) },
  ]);
});

it('refuses an unknown job and a time that has passed, and resumes only what is paused', async () => {
  const [scheduler] = (await fleetWith({})).replicas;
  await expect(scheduler.pause('jobs')).rejects.toThrow(
    'no job "jobs" in namespace "default", did you mean "job"?',
  );
  await expect(scheduler.pause('job', { until: new Date(T0) })).rejects.toThrow(
    'has passed, use a later time',
  );
  await expect(scheduler.pause('job', { until: '1h' })).rejects.toThrow('until is "1h", use a Date');
  expect(await scheduler.resume('job')).toEqual([]);
});

it.each([
  ['once when replicas share a locker and no store', { locker: memoryLocker() }, 1],
  ['never when they share both', { locker: memoryLocker(), store: memoryStore() }, 0],
  ['never in a single process', {}, 0],
])('warns %s', async (_, options, count) => {
  const { logger, messages } = warnings();
  const scheduler = createScheduler({ ...options, logger });
  scheduler.add(job);
  await scheduler.pause('job');
  await scheduler.save({ name: 'saved', task: 'remind' });
  expect(messages).toEqual(Array(count).fill(expect.stringContaining('pause holds only in this process')));
});
