import { afterCompletion, at, createScheduler, cron, every } from '@solocron/core';
import { fakeClock, memoryLocker, memoryStore } from '@solocron/core/testing';
import { pino } from 'pino';
import { expect, it, onTestFinished, vi } from 'vitest';
import { prometheusMonitor } from './monitor.ts';

const FRIDAY = Date.UTC(2027, 0, 1);
const HOUR = 3_600_000;
const fail = () => Promise.reject(new Error('no'));

/** Real schedulers on a fake clock, each with a monitor of its own. */
function createFleet(jobs, options = {}) {
  const shared = { clock: fakeClock(FRIDAY), locker: memoryLocker(), store: memoryStore(), ...options };
  async function join(monitorOptions) {
    const monitor = prometheusMonitor(monitorOptions);
    const scheduler = createScheduler({ ...shared, logger: pino({ level: 'silent' }), monitors: [monitor] });
    scheduler.replace(jobs);
    await scheduler.start();
    const stop = () => Promise.all([scheduler.stop({ timeout: 0 }), shared.clock.advance(0)]);
    onTestFinished(stop);
    /** The samples of a metric whose labels include `labels`. */
    async function read(name, labels = '') {
      const lines = (await monitor.registry.metrics()).split('\n');
      const found = lines.filter((line) => line.startsWith(`solocron_${name}{`) && line.includes(labels));
      return found.map((line) => Number(line.split(' ').at(-1)));
    }
    return { scheduler, stop, read };
  }
  return { clock: shared.clock, join };
}

it('counts each run, retry and skip once over the fleet', async () => {
  const { clock, join } = createFleet([
    ...['a', 'b', 'c', 'd'].map((name) => ({ name, schedule: every('1m'), task() {} })),
    { name: 'flaky', schedule: every('5m'), retry: { attempts: 3 }, task: fail },
    { name: 'hung', schedule: every('1m'), task: () => new Promise(() => {}) },
  ]);
  const replicas = [await join(), await join(), await join()];
  const sum = async (...query) =>
    (await Promise.all(replicas.map(({ read }) => read(...query)))).flat().reduce((a, b) => a + b);
  expect(await sum('run_reasons_total', 'reason="overlap"')).toBe(0);
  expect(await sum('run_duration_seconds_count')).toBe(0);
  await clock.advance('9m30s');
  expect(await sum('runs_total', 'status="success"')).toBe(36);
  expect(await sum('runs_total', 'status="failure"')).toBe(1);
  expect(await sum('retries_total')).toBe(2);
  expect(await sum('run_duration_seconds_count', 'flaky')).toBe(3);
  expect(await sum('run_lag_seconds_count', 'flaky')).toBe(1);
  expect(await sum('run_reasons_total', 'status="skipped",reason="overlap"')).toBe(8);
  expect(await sum('runs_active')).toBe(1);
  expect(await sum('backend_call_duration_seconds_count', 'operation="write"')).toBeGreaterThan(0);
});

it('shows the runs that wait for room, those in a line, and those that a limit skips', async () => {
  const hung = { schedule: every('1m'), overlap: 'queue', task: () => new Promise(() => {}) };
  const jobs = ['a', 'b', 'c'].map((name) => ({ ...hung, name }));
  const { clock, join } = createFleet(jobs, { concurrency: { limit: 1, queue: 1 } });
  const { read } = await join();
  await clock.advance('3m30s');
  expect(await read('runs_waiting')).toEqual([1]);
  expect((await read('runs_in_line')).sort()).toEqual([0, 2, 2]);
  expect(await read('run_reasons_total', 'reason="queue-full"')).toEqual([3]);
});

it('keeps the last success past its replica, and expects the next by the schedule', async () => {
  const { clock, join } = createFleet([{ name: 'weekdays', schedule: cron('0 2 * * 1-5'), task() {} }]);
  const first = await join();
  expect(await first.read('success_deadline_timestamp_seconds')).toEqual([(FRIDAY + 74 * HOUR) / 1000]);
  await clock.advance('3h');
  await first.stop();
  const { read } = await join();
  expect(await read('last_success_timestamp_seconds')).toEqual([(FRIDAY + 2 * HOUR) / 1000]);
  expect(await read('success_deadline_timestamp_seconds')).toEqual([(FRIDAY + 98 * HOUR) / 1000]);
});

it('counts from its own start when no store remembers earlier successes', async () => {
  const { clock, join } = createFleet([{ name: 'hourly', schedule: every('1h'), task() {} }], {
    store: undefined,
  });
  await join();
  await clock.advance('330m');
  expect(await (await join()).read('success_deadline_timestamp_seconds')).toEqual([
    (FRIDAY + 7 * HOUR) / 1000,
  ]);
});

it('expects nothing of a job that is paused, over or unscheduled, and counts anew from a resume', async () => {
  const { clock, join } = createFleet([
    { name: 'paused', schedule: every('1h'), paused: true, task: fail },
    { name: 'over', schedule: every('1h'), maxRuns: 1, task: fail },
    { name: 'once', schedule: at(new Date(FRIDAY + HOUR)), task: fail },
    { name: 'manual', task: fail },
    { name: 'resting', schedule: afterCompletion('1h'), task: fail },
  ]);
  const { read, scheduler } = await join();
  await clock.advance('330m');
  expect(await read('job_paused')).toEqual([1, 0, 0, 0, 0]);
  expect(await read('next_run_timestamp_seconds', 'paused')).toEqual([]);
  expect(await read('success_deadline_timestamp_seconds')).toEqual([(FRIDAY + 2 * HOUR) / 1000]);
  await scheduler.resume('paused');
  expect(await read('success_deadline_timestamp_seconds', 'paused')).toEqual([(FRIDAY + 7 * HOUR) / 1000]);
});

it('asks the store once per scrape and never between, and answers when the store hangs or fails', async () => {
  const store = memoryStore();
  const figures = vi.fn();
  function open(context) {
    const session = store.open(context);
    return Object.assign(session, { figures: figures.mockImplementation(session.figures.bind(session)) });
  }
  const { clock, join } = createFleet([{ name: 'a', schedule: every('1m'), task() {} }], { store: { open } });
  const { read } = await join();
  await clock.advance('1h');
  expect(figures).not.toHaveBeenCalled();
  expect(await read('success_deadline_timestamp_seconds')).toHaveLength(1);
  expect(figures).toHaveBeenCalledOnce();
  figures.mockImplementationOnce(() => new Promise(() => {})).mockImplementationOnce(fail);
  expect(await read('last_success_timestamp_seconds')).toEqual([(FRIDAY + HOUR) / 1000]);
  expect(await read('success_deadline_timestamp_seconds')).toEqual([]);
});

it("bounds the jobs with series, still counts the rest, and passes a removed job's place on", async () => {
  const { clock, join } = createFleet(
    [...'abcde'].map((name) => ({ name, schedule: every('1m'), task() {} })),
  );
  const { read, scheduler } = await join({ maxJobs: 2 });
  expect(await read('runs_total', 'job_name="",status="failure"')).toEqual([0]);
  await clock.advance('1m');
  expect(await read('runs_total', 'success')).toEqual([1, 1, 3]);
  expect(await read('next_run_timestamp_seconds')).toHaveLength(2);
  scheduler.remove('a');
  expect(await read('runs_total', 'job_name="c",status="success"')).toEqual([0]);
  const names = ['jobs', 'jobs_unlabelled', 'jobs_added_total', 'jobs_removed_total'];
  expect((await Promise.all(names.map((name) => read(name)))).flat()).toEqual([4, 2, 5, 1]);
  expect(() => prometheusMonitor({ maxJobs: -1 })).toThrow('maxJobs is -1, use a whole number from 0');
});
