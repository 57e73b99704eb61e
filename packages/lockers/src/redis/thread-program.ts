// What the heartbeat thread runs. It is text, because that is all that every bundler leaves alone: a file would not
// be shipped, and a function's own source may refer to helpers that a bundler has put elsewhere.
import type { Route } from '@solocron/redis';
import { EXTEND } from './extend.ts';
import { THREAD_CLIENT } from './thread-client.ts';
import { THREAD_LINK } from './thread-link.ts';

/** The places in a session's shared memory. Times are those of `process.hrtime`, which all threads share. */
export const CELL = {
  // Written by the main thread: when its loop last turned, and its last answered renewal.
  tickedAt: 0,
  answeredAt: 1,
  member: 2,
  linger: 3,
  // Written by the heartbeat thread: its last renewal that extended a member.
  extendedMember: 4,
  extendedAt: 5,
} as const;

/** What the thread needs to keep one session's member alive. Durations are in milliseconds. */
export interface Watch {
  readonly cells: BigInt64Array;
  readonly route: Route;
  readonly lease: number;
  /** The main loop's tick. */
  readonly tick: number;
  readonly maxBlocked: number;
}

/** Starts or replaces the watch with this id. Without a `watch`, ends it. */
export interface ToThread {
  readonly id: number;
  readonly watch?: Watch;
}

/** The thread cannot renew for this watch. */
export interface FromThread {
  readonly id: number;
  readonly problem: string;
}

export const THREAD_PROGRAM: string = `'use strict';
const { parentPort } = require('node:worker_threads');
${THREAD_CLIENT}
${THREAD_LINK}
const CELL = ${JSON.stringify(CELL)};
const EXTEND = ${JSON.stringify(EXTEND)};
const LONGEST_INTERVAL_MS = 1000;
const LONGEST_RETRY_MS = 100;
const SHORTEST_TIMEOUT_MS = 250;
const LONGEST_TIMEOUT_MS = 3000;
const PROBES = 3;
const DENIED = /^(WRONGPASS|NOAUTH|NOPERM)/;

const now = () => process.hrtime.bigint();
const since = (time) => Number(now() - time) / 1e6;
const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));

class Watcher {
  #id;
  #watch;
  #link;
  #stopped = false;

  constructor(id, watch) {
    this.#id = id;
    this.#watch = watch;
    this.#link = new Link(watch.route);
    void this.#probe();
    void this.#run();
  }

  stop() {
    this.#stopped = true;
    this.#link.disconnect();
  }

  #read(cell) {
    return Atomics.load(this.#watch.cells, cell);
  }

  #report(error) {
    // Node gives one error for each address of a host.
    const { message, code } = error.errors?.at(-1) ?? error;
    if (!this.#stopped) parentPort.postMessage({ id: this.#id, problem: message || String(code) });
  }

  // Finds out before any block whether the route works. It tries again only once the main thread has had another
  // answer, so an outage is not mistaken for a route that is wrong.
  async #probe() {
    for (let tries = 1; !this.#stopped; tries++) {
      try {
        const command = this.#link.command(EXTEND, [this.#read(CELL.member), 0, 0]);
        if ((await callOnce(this.#link.server, command, LONGEST_TIMEOUT_MS)) === 1) return;
        throw new Error('it reaches a server or database that does not know this replica');
      } catch (error) {
        const failedAt = now();
        while (!this.#stopped && this.#read(CELL.answeredAt) < failedAt) await sleep(this.#watch.tick);
        if (tries === PROBES) return this.#report(error);
      }
    }
  }

  async #run() {
    const { lease, tick, maxBlocked } = this.#watch;
    const interval = Math.min(lease / 4, LONGEST_INTERVAL_MS);
    const retry = Math.min(lease / 20, LONGEST_RETRY_MS);
    let blockedAt;
    let sentAt;
    while (!this.#stopped) {
      // The loop counts as blocked once its tick is late by half.
      const untilLate = tick * 1.5 - since(this.#read(CELL.tickedAt));
      if (untilLate <= 0) blockedAt = now();
      // A loop that turns once between two blocks gets no renewal through, so a block counts for one interval more.
      const isBlocked = blockedAt !== undefined && since(blockedAt) <= interval;
      if (!isBlocked || since(this.#read(CELL.answeredAt)) > maxBlocked) {
        this.#link.disconnect();
        await sleep(untilLate > 0 ? Math.ceil(untilLate) : tick);
      } else if (sentAt !== undefined && since(sentAt) < interval) {
        await sleep(Math.ceil(Math.min(interval - since(sentAt), tick / 2)));
      } else {
        sentAt = await this.#extend();
        if (sentAt === undefined) await sleep(retry);
      }
    }
  }

  // Gives the time at which the renewal was sent, or nothing if it has to be tried again.
  async #extend() {
    const { cells, lease } = this.#watch;
    const timeout = Math.min(Math.max(Math.ceil(lease / 4), SHORTEST_TIMEOUT_MS), LONGEST_TIMEOUT_MS);
    // Before the linger is read: a renewal must not be newer than a linger that it did not ask for.
    const sentAt = now();
    const member = this.#read(CELL.member);
    try {
      if ((await this.#link.run(EXTEND, [member, lease, this.#read(CELL.linger)], timeout)) === 1) {
        // The main thread reads these in the other order, so it never credits a member with a later one's renewal.
        Atomics.store(cells, CELL.extendedMember, member);
        Atomics.store(cells, CELL.extendedAt, sentAt);
      }
      return sentAt;
    } catch (error) {
      if (DENIED.test(error.message)) this.#report(error);
      return undefined;
    }
  }
}

const watchers = new Map();

parentPort.on('message', ({ id, watch }) => {
  watchers.get(id)?.stop();
  if (watch) watchers.set(id, new Watcher(id, watch));
  else watchers.delete(id);
});
`;
