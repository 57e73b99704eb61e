import type { Run, Scheduler } from '@solocron/core';
import type { TestContext } from 'vitest';
import { importEntry, type Version } from '../../release/support/index.ts';
import { type RedisServer, startRedis, waitFor } from '../../support/index.ts';
import { SCALE, WAIT_MS } from './scale.ts';
import { type Span, WorkWitness } from './work.ts';

/** A Redis for one test. */
export async function ownRedis(context: TestContext, persistent = false): Promise<RedisServer> {
  const redis = await startRedis({ persistent });
  context.onTestFinished(() => redis.stop());
  return redis;
}

export function until<T>(condition: () => T | Promise<T>): Promise<NonNullable<T>> {
  return waitFor(condition, WAIT_MS);
}

/** Replicas in this process, on real Redis and in real time. */
export class RedisFleet extends WorkWitness {
  readonly #context: TestContext;
  readonly #finished = new AbortController();
  #made = 0;

  constructor(context: TestContext) {
    super(Date.now);
    this.#context = context;
  }

  /** Resolves when it has started. It stops with the test. */
  async launch(url: string, version: Version = 'today'): Promise<Scheduler> {
    const { createScheduler } = await importEntry(version, 'index');
    const { redisLocker } = await importEntry(version, 'lockers');
    const { redisStore } = await importEntry(version, 'stores');
    const scheduler = createScheduler({
      ...this.watch(`${version}-${++this.#made}`),
      locker: redisLocker(url, { lease: SCALE.lease }),
      store: redisStore(url),
      tasks: { nothing() {} },
    });
    this.#context.onTestFinished(() => scheduler.stop({ timeout: 0 }));
    await scheduler.start();
    return scheduler;
  }

  /** A task that goes on until it is aborted, or until `finish` is called. */
  held({ replica }: Scheduler): (run: Run) => Promise<void> {
    return async ({ job, signal }) => {
      const span: Span = { job, replica, from: Date.now() };
      const end = AbortSignal.any([signal, this.#finished.signal]);
      this.spans.push(span);
      if (!end.aborted) await new Promise((resolve) => end.addEventListener('abort', resolve));
      Object.assign(span, { to: Date.now(), aborted: signal.aborted });
    };
  }

  finish(): void {
    this.#finished.abort();
  }
}
