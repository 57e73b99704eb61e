import { randomUUID } from 'node:crypto';
import type { AdapterContext, Duration, Elector, ElectorSession } from '@solocron/core';
import { OptionReader } from '@solocron/core/internal';
import { type Connection, checkSource, connect, type RedisSource } from '@solocron/redis';
import { ACQUIRE } from './acquire.ts';
import { RESIGN } from './resign.ts';

export interface RedisElectorOptions {
  /** How long a leader that has died or is cut off keeps the others waiting. Default `'3s'`. */
  readonly lease?: Duration | undefined;
}

/** With a round trip on either side, a clean stop hands over within 250 ms. */
const POLL_MS = 100;
/** Also catches a number that was meant as seconds. */
const SHORTEST_LEASE_MS = 200;
const DEFAULT_LEASE_MS = 3000;

/**
 * Elects one replica of a namespace to fire every run. `redis` is a URL, or your own ioredis client, which is
 * left open. Nothing connects until the scheduler starts.
 *
 * @example
 * const scheduler = createScheduler({ locker: redisLocker(url), elector: redisElector(url, { lease: '3s' }) });
 */
export function redisElector(redis: RedisSource, options: RedisElectorOptions = {}): Elector {
  checkSource(redis);
  const lease =
    new OptionReader(options, ['lease'], 'redisElector').duration('lease', SHORTEST_LEASE_MS) ??
    DEFAULT_LEASE_MS;
  return { open: (context) => new RedisElectorSession(redis, context, lease) };
}

/** A client with `stringNumbers` gives text. */
type AcquireReply = [leads: number | string, term: number | string, damaged: string[]];

class RedisElectorSession implements ElectorSession {
  readonly lease: number;
  readonly poll: number = POLL_MS;
  readonly #connection: Connection;
  readonly #context: AdapterContext;
  readonly #warned: Set<string> = new Set();
  /** New after each resignation, so that one that arrives late cannot end a term won since. */
  #candidate: string;
  #highestTerm = 0;
  #lastAttempt: Promise<unknown> | undefined;

  constructor(redis: RedisSource, context: AdapterContext, lease: number) {
    this.lease = lease;
    this.#connection = connect(redis, context);
    this.#context = context;
    this.#candidate = this.#newCandidate();
  }

  async acquire(): Promise<number | null> {
    const candidate = this.#candidate;
    const attempt = this.#connection.run(ACQUIRE, [candidate, this.lease, this.#highestTerm]);
    this.#lastAttempt = attempt;
    const reply = (await attempt) as AcquireReply;
    const [leads, term] = [Number(reply[0]), Number(reply[1])];
    for (const key of reply[2]) this.#warnOfDamage(key);
    this.#highestTerm = Math.max(this.#highestTerm, term);
    return leads && candidate === this.#candidate ? term : null;
  }

  async resign(): Promise<void> {
    const candidate = this.#candidate;
    this.#candidate = this.#newCandidate();
    // An attempt that has to load its script first would otherwise win after we had resigned.
    await Promise.allSettled([this.#lastAttempt]);
    await this.#connection.run(RESIGN, [candidate]);
  }

  close(): void {
    this.#connection.close();
  }

  #warnOfDamage(key: string): void {
    if (this.#warned.has(key)) return;
    this.#warned.add(key);
    this.#context.warn(
      `the elector: Redis key ${this.#connection.prefix}${key} is damaged, so a new term begins`,
    );
  }

  #newCandidate(): string {
    return `${this.#context.replica} ${randomUUID()}`;
  }
}
