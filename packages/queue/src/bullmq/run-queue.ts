// BullMQ's commands, on Solocron's connections. Left to connect by itself, BullMQ holds commands through an outage,
// prints warnings, and sleeps on timers that outlive `close`. Here it is handed a client that is ready, its worker
// is driven by hand and has no timers, and both are dropped with that client.
import { randomUUID } from 'node:crypto';
import type { Dispatch } from '@solocron/core';
import { type Client, type Connection, defineScript, PRELUDE, type Script } from '@solocron/redis';
import { createRedisBackend, Queue, Worker } from 'bullmq';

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
/** BullMQ's scripts know nothing of the namespace's format, so this one goes before them. */
const CHECK_FORMAT: Script = defineScript(PRELUDE);

/** BullMQ refuses an id with a colon, and does not queue one that it has already. */
function idOf({ job, fence }: Dispatch): string {
  return `${fence}-${job.replace(/[%:]/g, encodeURIComponent)}`;
}

export class RunQueue {
  readonly #connection: Connection;
  readonly #blocking: Connection;
  readonly #bulls: WeakMap<Client, Bull> = new WeakMap();

  constructor(connection: Connection, blocking: Connection) {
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

  /** Up to `count` messages, oldest first, in one round trip. */
  async take(count: number): Promise<Message[]> {
    const token = randomUUID();
    const jobs = await this.#call(({ worker }) =>
      Promise.all(Array.from({ length: count }, () => worker.getNextJob(token, { block: false }))),
    );
    return jobs
      .filter((job) => job !== undefined)
      .map((job) => ({
        run: job.data,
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
