// As users run it: the built package, the Redis locker and store, and default options. Nothing is tuned.
import { createScheduler, cron, type Locker } from 'solocron';
import { redisLocker } from 'solocron/lockers';
import { redisStore } from 'solocron/stores';
import { type Declare, EVERY_SECOND, type Schedules } from '../contender.ts';

const HOUR: number = new Date().getUTCHours();

function expressionOf(schedules: Schedules, job: number): string {
  if (schedules === 'every-second') return EVERY_SECOND;
  if (schedules === 'idle') return `0 ${(HOUR + 12) % 24} * * *`;
  // Each second of the 20 hours that start one to two hours from now, then again on fewer days.
  const hour = (HOUR + 2 + (Math.floor(job / 3600) % 20)) % 24;
  return `${job % 60} ${Math.floor(job / 60) % 60} ${hour} 1-${31 - Math.floor(job / 72_000)} * *`;
}

function withoutThread(locker: Locker): Locker {
  return { open: (context) => Object.assign(locker.open(context), { keepAlive: undefined }) };
}

export const declare: Declare = async ({ url, jobs, schedules, monitor, queue, locker }, note) => {
  const metrics = monitor ? (await import('solocron/monitors')).prometheusMonitor() : undefined;
  const shared = locker === 'no-thread' ? withoutThread(redisLocker(url)) : redisLocker(url);
  const scheduler = createScheduler({
    ...(locker !== 'unshared' && { locker: shared, store: redisStore(url) }),
    dispatcher: queue ? (await import('solocron/queue')).bullmqDispatcher(url) : undefined,
    monitors: metrics ? [metrics] : [],
  });
  for (let job = 0; job < jobs; job++) {
    scheduler.add({
      name: `job-${job}`,
      schedule: cron(expressionOf(schedules, job)),
      task: (run) => note(job, run.scheduledAt.getTime()),
    });
  }
  return { start: () => scheduler.start(), scrape: async () => metrics?.registry.metrics() };
};
