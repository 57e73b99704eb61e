// A user's service on Redis, whose tasks can block the event loop. Its argument is a `ServiceConfig`.
import { appendFileSync, existsSync, writeFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { pino } from 'pino';
import { createScheduler, every } from 'solocron';
import { redisElector } from 'solocron/electors';
import { redisLocker } from 'solocron/lockers';
import { prometheusMonitor } from 'solocron/monitors';
import { redisStore } from 'solocron/stores';

/** @import { ServiceConfig, ServiceJob } from '../support/processes.ts' */

/** @type {ServiceConfig} */
const { url, replica, mode, lease, journal, startsWithJob } = JSON.parse(process.argv[2] ?? '');

// Without its parent nobody would stop it.
process.on('disconnect', () => process.exit());
if (!process.connected) process.exit();

/** @param {object} line */
function write(line) {
  appendFileSync(journal, `${JSON.stringify({ ...line, replica, time: Date.now() })}\n`);
}

const prometheus = prometheusMonitor();
const scheduler = createScheduler({
  replica,
  locker: redisLocker(url, { lease }),
  store: redisStore(url),
  elector: mode === 'leader' ? redisElector(url) : undefined,
  dispatcher: mode === 'queue' ? (await import('solocron/queue')).bullmqDispatcher(url) : undefined,
  monitors: [prometheus, { onEvent: write }],
  logger: pino({ level: 'warn' }, { write: (line) => write({ type: 'log', text: JSON.parse(line).msg }) }),
});

/** @param {ServiceJob} job */
function add({ name, every: interval, blocks, waitsFirst, options }) {
  scheduler.add({
    ...options,
    name,
    schedule: interval === undefined ? undefined : every(interval),
    async task({ id, signal }) {
      const isFirst = !existsSync(`${journal}.${name}`);
      writeFileSync(`${journal}.${name}`, '');
      write({ type: 'task.started', job: name, id });
      if (waitsFirst) await sleep(200);
      if (blocks && isFirst) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, blocks);
      while (!blocks && !signal.aborted && !existsSync(`${journal}.finish`)) await sleep(100);
      write({ type: 'task.ended', job: name, id, aborted: signal.aborted });
    },
  });
}

let started = startsWithJob ? undefined : scheduler.start();
process.on('message', async (/** @type {{ add?: ServiceJob, trigger?: string }} */ message) => {
  if (message.add) add(message.add);
  if (message.add && startsWithJob) started ??= scheduler.start();
  if (message.trigger) await scheduler.trigger(message.trigger);
  if (!message.add && !message.trigger) write({ type: 'metrics', text: await prometheus.registry.metrics() });
});
await started;
write({ type: 'up' });
