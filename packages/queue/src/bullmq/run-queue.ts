// BullMQ's commands, on Solocron's connections. Left to connect by itself, BullMQ holds commands through an outage,
// prints warnings, and sleeps on timers that outlive `close`. Here it is handed a client that is ready, its worker
// is driven by hand and has no timers, and both are dropped with that client.
import { randomUUID } from 'node:crypto';
import type { Dispatch } from '@solocron/core';
import { type Client, type Connection, defineScript, PRELUDE, type Script } from '@solocron/redis';
import { createRedisBackend, type Job, Queue, Worker } from 'bullmq';
import { DISCARD } from './discard.ts';

/** A run that no other executor can take for now. */
export interface Message {
  readonly run: Dispatch;
  remove(): Promise<unknown>;
  /** Makes it the next to be taken. */
  putBack(): Promise<unknown>;
}

interface Bull {
  readonly queue: Queue<Dispatch>;
  readonly worker: Worker<Dispatch>;
}

const NAME = 'queue';
/** How long a message can be held between `take` and `remove`. */
const LOCK_MS = 2000;
/** The least time between two calls of `recover` that do anything, over all executors. */
const RECOVERY_MS = 500;
const EVENTS_KEPT = 100;
/** The least time between two warnings of damaged messages. */
const WARNING_MS = 60_000;
/** BullMQ's scripts know nothing of the namespace's format, so this one goes before them. */
const CHECK_FORMAT: Script = defineScript(PRELUDE);

/** BullMQ refuses an id with a colon, and does not queue one that it has already. */
function idOf({ job, fence }: Dispatch): string {
  return `${fence}-${job.replace(/[%:]/g, encodeURIComponent)}`;
}

function isSound({ id, data }: Job<Partial<Dispatch> | null>): boolean {
  const { job, fence } = data ?? {};
  return typeof job === 'string' && typeof fence === 'number' && id === idOf({ job, fence });
}

export class RunQueue {
  readonly #connection: Connection;
  readonly #blocking: Connection;
  readonly #bulls: WeakMap<Client, Bull> = new WeakMap();
  readonly #warn: (message: string) => void;
  #warnedAt = -Infinity;

  constructor(connection: Connection, blocking: Connection, warn: (message: string) => void) {
    this.#warn = warn;
    this.#connection = connection;
    this.#blocking = blocking;
  }

  async add(runs: readonly Dispatch[]): Promise<void> {
    const jobs = runs.map(({ job, fence }) => ({
      name: job,
      data: { job, fence },
      opts: { jobId: idOf({ job, fence }), removeOnComplete: true, removeOnFail: true },
    }));
    await this.#call(({ queue }) =>
      Promise.all([
        // Each time: it bounds the events again after a loss of data, and tries Redis when there is no run.
        queue.getBackend().setQueueMeta(queue.metaValues),
        jobs.length > 0 && queue.addBulk(jobs),
      ]),
    );
  }

  /** Up to `count` messages, oldest first, in one round trip. Damaged ones are deleted: their senders repeat them. */
  async take(count: number): Promise<Message[]> {
    const token = randomUUID();
    const results = await this.#call(({ worker }) =>
      Promise.allSettled(Array.from({ length: count }, () => worker.getNextJob(token, { block: false }))),
    );
    const jobs = results.flatMap((result) => (result.status === 'fulfilled' && result.value) || []);
    const failure = results.find((result) => result.status === 'rejected');
    const sound = jobs.filter(isSound);
    if (failure || sound.length < jobs.length) {
      const discarded = await this.#discardOthers(token, sound).catch(() => 0);
      // Through `call`, which makes the error safe to log.
      if (failure && discarded + sound.length === 0)
        await this.#connection.call(() => Promise.reject(failure.reason));
    }
    return sound.map((job) => ({
      run: { job: job.data.job, fence: job.data.fence },
      remove: () => this.#connection.call(() => job.moveToCompleted(null, token, false)),
      putBack: () => this.#connection.call(() => job.moveToWait(token)),
    }));
  }

  /** Queues again what was taken and neither removed nor put back. It takes two calls, and the lock's end. */
  async recover(): Promise<void> {
    await this.#call(({ worker }) => worker.getBackend().moveStalledJobsToWait());
  }

  /** Resolves when there may be a message, and after `ms` in any case. */
  async wait(ms: number): Promise<void> {
    const marker = `${this.#blocking.prefix}${NAME}:marker`;
    await this.#blocking.call((client) => client.bzpopmin(marker, ms / 1000), ms);
  }

  /** Rejects `wait`, now and for good. */
  stopWaiting(): void {
    this.#blocking.close();
  }

  async #discardOthers(token: string, sound: readonly Job[]): Promise<number> {
    const ids = (await this.#connection.run(DISCARD, [
      NAME,
      token,
      ...sound.map(({ id = '' }) => id),
    ])) as string[];
    if (ids.length > 0 && performance.now() - this.#warnedAt >= WARNING_MS) {
      this.#warnedAt = performance.now();
      const key = `${this.#connection.prefix}${NAME}:${ids[0]}`;
      this.#warn(`the queue: Redis key ${key} is damaged: the message is dropped, and its run is sent again`);
    }
    return ids.length;
  }

  async #call<T>(use: (bull: Bull) => Promise<T>): Promise<T> {
    await this.#connection.run(CHECK_FORMAT, []);
    return this.#connection.call((client) => use(this.#bulls.get(client) ?? this.#attach(client)));
  }

  #attach(client: Client): Bull {
    // BullMQ puts a colon between the prefix and the name.
    const common = {
      connection: client,
      prefix: this.#connection.prefix.slice(0, -1),
      skipVersionCheck: true,
    };
    const queue = new Queue<Dispatch>(NAME, {
      ...common,
      skipMetasUpdate: true,
      streams: { events: { maxLen: EVENTS_KEPT } },
    });
    const worker = new Worker<Dispatch>(
      NAME,
      null,
      { ...common, lockDuration: LOCK_MS, stalledInterval: RECOVERY_MS, removeOnComplete: { count: 0 } },
      // The default backend would open a blocking connection that we could not reach.
      (name, options) => createRedisBackend(name, options),
    );
    // The same errors reject the calls.
    queue.on('error', () => {});
    worker.on('error', () => {});
    const bull = { queue, worker };
    this.#bulls.set(client, bull);
    return bull;
  }
}
