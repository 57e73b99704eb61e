// What both monitors make of jitter, a blocked event loop and damaged jobs.
import { expect, it, vi } from 'vitest';
import { prometheusMonitor } from './prometheus/monitor.ts';
import { Batch } from './statsd/batch.ts';
import { FleetLines } from './statsd/fleet-lines.ts';

/** A scheduler with the jobs "mail" and "sync", and "extra" past the limit. */
function setUp() {
  const [damaged, batch] = [new Set(), new Batch('')];
  const [prometheus, statsd] = [prometheusMonitor({ maxJobs: 2 }), new FleetLines(batch, 'env:a', 2)];
  const source = {
    namespace: 'shop',
    replica: 'a',
    status: () => ({ state: 'running', ready: true, active: 0, waiting: 0, clockOffset: 0 }),
    upcoming: () => [],
    isPaused: () => false,
    health: vi.fn(async (jobs) => jobs.map((job) => ({ inLine: 0, damaged: damaged.has(job) }))),
    timeCalls() {},
  };
  function emit(type, fields) {
    prometheus.onEvent({ type, ...fields }, source);
    statsd.record({ type, ...fields }, source);
  }
  for (const job of ['mail', 'sync', 'extra']) emit('job.added', { job });
  emit('scheduler.started');
  return {
    emit,
    damaged,
    source,
    async scrape(name) {
      const lines = (await prometheus.registry.metrics()).split('\n').filter((line) => line.startsWith(name));
      return lines.map((line) => line.slice(name.length).replace('solocron_namespace="shop",', ''));
    },
    sent(name) {
      statsd.gauges(source);
      return batch.take().filter((line) => line.startsWith(`${name}:`));
    },
  };
}

it('counts lag from the end of the jitter', async () => {
  const { emit, scrape, sent } = setUp();
  emit('run.started', {
    run: { job: 'mail', attempt: 1, scheduledAt: 1000, jitter: 60_000, startedAt: 61_004 },
  });
  expect(await scrape('solocron_run_lag_seconds_sum')).toContain('{job_name="mail"} 0.004');
  expect(sent('run.lag')).toEqual(['run.lag:4|d|#env:a,job_name:mail']);
});

it('has a series at 0 for runs that are lost to a disconnection', async () => {
  expect(await setUp().scrape('solocron_run_reasons_total')).toContain(
    '{status="lost",reason="disconnected"} 0',
  );
});

it('blames a blocked event loop on a job only when it is the one suspect, and within the limit', async () => {
  const { emit, scrape, sent } = setUp();
  emit('loop.blocked', { ms: 15_500, jobs: ['mail'] });
  for (const jobs of [['mail', 'sync'], [], ['extra'], ['removed']]) emit('loop.blocked', { ms: 2000, jobs });
  expect(await scrape('solocron_event_loop_blocked_seconds_total')).toEqual([
    '{job_name="mail"} 15.5',
    '{job_name="sync"} 0',
    '{job_name=""} 8',
  ]);
  expect(sent('event_loop.blocked_seconds')).toEqual([
    'event_loop.blocked_seconds:15.5|c|#env:a,job_name:mail',
    'event_loop.blocked_seconds:8|c|#env:a',
  ]);
});

it('shows damaged jobs through an outage, until they are repaired', async () => {
  const { emit, damaged, source, scrape, sent } = setUp();
  const count = (jobs) => [`jobs.damaged:${jobs}|g|#env:a,replica:a`];
  expect(sent('jobs.damaged')).toEqual(count(0));
  expect(source.health).not.toHaveBeenCalled();
  for (const job of ['mail', 'extra']) {
    damaged.add(job);
    emit('job.damaged', { job, error: new Error('not JSON') });
  }
  const both = ['{job_name="mail"} 1', '{job_name=""} 1'];
  expect(await scrape('solocron_job_damaged')).toEqual(both);

  const health = source.health;
  source.health = () => Promise.reject(new Error('away'));
  expect(sent('jobs.damaged')).toEqual(count(2));
  expect(await scrape('solocron_job_damaged')).toEqual(both);
  expect(sent('jobs.damaged')).toEqual(count(2));

  source.health = health;
  damaged.clear();
  expect(await scrape('solocron_job_damaged')).toEqual([]);
  await expect.poll(() => sent('jobs.damaged')).toEqual(count(0));
});
