// The service as a process on Redis. Its argument is a `ProcessConfig`, and it answers its parent's calls.
import { appendFileSync } from 'node:fs';
import * as solocron from 'solocron';
import { redisElector } from 'solocron/electors';
import { redisLocker } from 'solocron/lockers';
import { redisStore } from 'solocron/stores';
import { createService } from './service.mjs';

/**
 * @typedef {import('../support/journal.ts').ReplicaConfig & {
 *   url: string, mode: import('../support/journal.ts').Mode, lease: number, journal: string
 * }} ProcessConfig
 */

/** @type {ProcessConfig} */
const config = JSON.parse(process.argv[2] ?? '');
const { url, mode, lease, journal } = config;

// Without its parent nobody would stop it.
process.on('disconnect', () => process.exit());
if (!process.connected) process.exit();

const adapters = {
  locker: redisLocker(url, { lease }),
  store: redisStore(url, { history: 10_000 }),
  elector: mode === 'leader' ? redisElector(url) : undefined,
  dispatcher: mode === 'queue' ? (await import('solocron/queue')).bullmqDispatcher(url) : undefined,
};
const service = createService(solocron, config, adapters, {
  now: Date.now,
  setTimer(ms, wake) {
    const timer = setTimeout(wake, ms);
    return () => clearTimeout(timer);
  },
  write: (line) => appendFileSync(journal, `${JSON.stringify(line)}\n`),
});

process.on(
  'message',
  async (/** @type {{ call: number, method: keyof typeof service, args: [] }} */ message) => {
    const { call, method, args } = message;
    try {
      process.send?.({ call, value: await Reflect.apply(service[method], service, args) });
    } catch (error) {
      process.send?.({ call, error: String(error) });
    }
  },
);
