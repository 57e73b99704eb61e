// A message is removed as soon as it is taken, not when its run ends. From then on the locker knows whether the
// executor is alive, and the sender repeats what nobody took over. So a long task has no second lock to renew,
// and an executor that is killed holds up only what it took in its last round trip.
import { setTimeout as sleep } from 'node:timers/promises';
import type { Dispatch } from '@solocron/core';
import { isRefusal } from '@solocron/core/internal';
import type { RunQueue } from './run-queue.ts';

type Execute = (run: Dispatch) => Promise<void>;

/** An idle executor looks this often, in case the one that was woken for a message died. */
const LOOK_MS = 1000;
const RETRY_MS = 250;
/** Small enough for a burst to spread over the executors. */
const LARGEST_BATCH = 32;

export class Receiver {
  readonly #queue: RunQueue;
  readonly #warn: (message: string) => void;
  readonly #stopping: AbortController = new AbortController();
  /** What `drain` waits for. */
  readonly #pending: Set<Promise<unknown>> = new Set();
  #loop: Promise<void> | undefined;
  #executing = 0;
  #onRoom: (() => void) | undefined;
  #recoveredAt = -Infinity;
  #warned = false;

  constructor(queue: RunQueue, warn: (message: string) => void) {
    this.#queue = queue;
    this.#warn = warn;
  }

  start(limit: number, execute: Execute): void {
    this.#loop ??= this.#receive(limit, execute);
  }

  stop(): void {
    this.#stopping.abort();
    this.#queue.stopWaiting();
    this.#onRoom?.();
  }

  async drain(): Promise<void> {
    this.stop();
    await this.#loop;
    await Promise.all(this.#pending);
  }

  async #receive(limit: number, execute: Execute): Promise<void> {
    const { signal } = this.#stopping;
    let batch = 1;
    while (!signal.aborted) {
      if (this.#executing >= limit) {
        await new Promise<void>((resolve) => {
          this.#onRoom = resolve;
        });
        continue;
      }
      try {
        const taken = await this.#take(Math.min(batch, limit - this.#executing), execute);
        batch = Math.min(Math.max(taken * 2, 1), LARGEST_BATCH);
        if (taken === 0) await this.#queue.wait(LOOK_MS);
      } catch (error) {
        this.#warnIfRefused(error);
        await sleep(RETRY_MS, undefined, { signal }).catch(() => {});
      }
    }
  }

  async #take(count: number, execute: Execute): Promise<number> {
    if (performance.now() - this.#recoveredAt >= LOOK_MS) {
      this.#recoveredAt = performance.now();
      this.#track(this.#queue.recover());
    }
    const messages = await this.#queue.take(count);
    if (this.#stopping.signal.aborted) {
      for (const message of messages.toReversed()) this.#track(message.putBack());
      return 0;
    }
    for (const message of messages) {
      this.#track(message.remove());
      this.#track(this.#execute(message.run, execute));
    }
    return messages.length;
  }

  async #execute(run: Dispatch, execute: Execute): Promise<void> {
    this.#executing++;
    try {
      await execute(run);
    } finally {
      this.#executing--;
      this.#onRoom?.();
    }
  }

  /** A failure needs no answer here: the message is recovered, or the run is sent again. */
  #track(work: Promise<unknown>): void {
    const settled: Promise<unknown> = work.catch(() => {}).then(() => this.#pending.delete(settled));
    this.#pending.add(settled);
  }

  /** An outage ends by itself, and `send` reports it. A missing permission or a newer format needs a person. */
  #warnIfRefused(error: unknown): void {
    if (this.#warned || !isRefusal(error)) return;
    this.#warned = true;
    this.#warn(`cannot take runs from the queue: ${error.message}`);
  }
}
