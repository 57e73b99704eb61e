import { randomUUID } from 'node:crypto';
import { SolocronError } from '@solocron/core';
import { show } from '@solocron/core/internal';
import { defineScript, PRELUDE, type Script } from '@solocron/redis';
import type { Answer, Guard } from '../mutex/arbiter.ts';
import type { Locks, Vote } from './locks.ts';
import type { Servers } from './servers.ts';

const TIME: Script = defineScript(`${PRELUDE} return now`);

/** One lock for each job that this replica is running, extended by the scheduler's heartbeat. */
export class JobLocks implements Guard {
  readonly lease: number;
  readonly #servers: Servers;
  readonly #locks: Locks;
  /** These jobs need no lock. */
  readonly #overlapping: Set<string> = new Set();
  readonly #owner: string = randomUUID();
  readonly #held: Set<string> = new Set();
  /** Locks that servers may still have for us, with the latest try at releasing each. */
  readonly #loose: Map<string, Promise<void>> = new Map();

  constructor(servers: Servers, locks: Locks, lease: number) {
    this.lease = lease;
    this.#servers = servers;
    this.#locks = locks;
  }

  exempt(job: string, overlaps: boolean): void {
    if (overlaps) this.#overlapping.add(job);
    else this.#overlapping.delete(job);
  }

  async acquire(job: string): Promise<Answer> {
    if (this.#overlapping.has(job) || this.#held.has(job)) return true;
    this.#loose.delete(job);
    let vote: Vote | undefined;
    try {
      vote = await this.#hold(job);
    } finally {
      if (vote === 'won') this.#held.add(job);
      else if (vote !== 'taken') this.#free(job);
    }
    // Any vote for us may mean a tie. A real holder soon has every server, since each renewal asks them all.
    return vote === 'won' || (vote === 'taken' ? false : undefined);
  }

  release(job: string): void {
    if (this.#held.delete(job)) this.#free(job);
  }

  async renew(): Promise<{ now: number; intact: boolean }> {
    for (const job of [...this.#loose.keys()]) this.#free(job);
    const jobs = [...this.#held];
    const [now, votes] = await Promise.all([this.#now(), Promise.all(jobs.map((job) => this.#hold(job)))]);
    const split = jobs.find((_, index) => votes[index] === 'split');
    if (split !== undefined) {
      const problem = `the servers that answer disagree on who has the lock of job ${show(split)}`;
      throw new SolocronError('BACKEND_UNAVAILABLE', `redlockLocker: ${problem}`);
    }
    const lost = jobs.filter((_, index) => votes[index] !== 'won');
    for (const job of lost) this.release(job);
    return { now, intact: lost.length === 0 };
  }

  async releaseAll(): Promise<void> {
    for (const job of [...this.#held]) this.release(job);
    await Promise.allSettled(this.#loose.values());
  }

  /** The latest time that a majority has reached, so that one wrong clock starts nothing early. */
  async #now(): Promise<number> {
    const times = await this.#servers.ask((connection) => connection.run(TIME, []));
    return times.map(Number).sort((a, b) => b - a)[this.#servers.majority - 1] as number;
  }

  #hold(job: string): Promise<Vote> {
    return this.#locks.hold(`job:${job}`, this.lease, this.#owner);
  }

  #free(job: string): void {
    const released = this.#locks.release(`job:${job}`, this.#owner);
    this.#loose.set(job, released);
    released.then(
      () => this.#loose.get(job) === released && this.#loose.delete(job),
      // The next renewal reports the outage, and tries this again.
      () => {},
    );
  }
}
