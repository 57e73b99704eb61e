import type {
  Duration,
  Locker,
  LockerChange,
  LockerEntry,
  LockerSession,
  LockerView,
  Presence,
  WriteBasis,
  WriteResult,
} from '@solocron/core';
import { OptionReader } from '@solocron/core/internal';
import { type Connection, checkSource, connect, type RedisSource, type Replication } from '@solocron/redis';
import { RECORDS } from './keys.ts';
import { LEAVE } from './leave.ts';
import { RENEW } from './renew.ts';
import { WRITE } from './write.ts';

export interface RedisLockerOptions {
  /** How long a replica may go unheard before its runs count as crashed. Default `'10s'`. */
  readonly lease?: Duration | undefined;
  /**
   * How many Redis replicas must have a claim before its run starts, so that a failover cannot undo it. While
   * fewer acknowledge within half a second, nothing starts. Default 0.
   */
  readonly waitForReplicas?: number | undefined;
}

const DEFAULT_LEASE_MS = 10_000;
const STAMP: RegExp = /^\d/;
const WAIT_MS = 500;
/** Also catches a number that was meant as seconds. */
const SHORTEST_LEASE_MS = 200;

/**
 * Gives each run to one replica of all that use the same Redis and namespace. `redis` is a URL, or your own
 * ioredis client, which is left open. Nothing connects until the scheduler starts.
 *
 * @example
 * const scheduler = createScheduler({ locker: redisLocker('redis://127.0.0.1:6379', { lease: '10s' }) });
 */
export function redisLocker(redis: RedisSource, options: RedisLockerOptions = {}): Locker {
  checkSource(redis);
  const read = new OptionReader(options, ['lease', 'waitForReplicas'], 'redisLocker');
  const lease = read.duration('lease', SHORTEST_LEASE_MS) ?? DEFAULT_LEASE_MS;
  const replicas = read.count('waitForReplicas', 0) ?? 0;
  const replication = { replicas, timeout: Math.min(WAIT_MS, Math.ceil(lease / 4)) };
  return { open: (context) => new RedisLockerSession(connect(redis, context), lease, replication) };
}

type RenewReply = [figures: unknown[], members: Array<[string, string, string]>, woken: string[]];

class RedisLockerSession implements LockerSession {
  readonly lease: number;
  readonly #connection: Connection;
  readonly #replication: Replication;
  readonly #records: string;

  constructor(connection: Connection, lease: number, replication: Replication) {
    this.lease = lease;
    this.#connection = connection;
    this.#replication = replication;
    this.#records = this.#connection.prefix + RECORDS;
  }

  async renew(presence: Presence): Promise<LockerView> {
    const args = [presence.member, this.lease, presence.about, presence.era, presence.version];
    const [figures, alive, woken] = (await this.#connection.run(RENEW, args)) as RenewReply;
    const [now = 0, era = 0, latest = 0, member = 0, newest = 0, departures = 0] = figures.map(Number);
    const members = alive.map(([id, heardAt, about]) => ({
      id: Number(id),
      heardAt: Number(heardAt),
      about,
    }));
    // Where writes wait for replicas, the latest may still be waiting, and losing that one would harm nobody.
    const version = this.#replication.replicas > 0 ? 0 : latest;
    return { now, era, version, member, members, newest, departures, woken };
  }

  async read(keys: readonly string[]): Promise<Array<LockerEntry | undefined>> {
    if (keys.length === 0) return [];
    const stored = await this.#connection.call((client) => client.hmget(this.#records, ...keys));
    return stored.map((text) => {
      if (text === null) return undefined;
      const version = STAMP.test(text) ? Number.parseInt(text, 10) : 0;
      return { version, value: text.slice(text.indexOf(' ') + 1) };
    });
  }

  async write(
    { member, departures, now }: WriteBasis,
    changes: readonly LockerChange[],
  ): Promise<WriteResult | null> {
    const items: Array<string | boolean> = [];
    for (const { key, version, value, held, wakeAt } of changes) {
      items.push(key, String(version), value, held, wakeAt !== Infinity && String(wakeAt));
    }
    const args = [member, departures, now, JSON.stringify(items)];
    const reply = await this.#connection.run(WRITE, args, this.#replication);
    const [version, ...conflicts] = (reply as unknown[]).map(Number);
    return version === undefined ? null : { version, conflicts };
  }

  async list(cursor = '0'): Promise<{ keys: string[]; cursor?: string }> {
    const [next, fields] = await this.#connection.call((client) =>
      client.hscan(this.#records, cursor, 'COUNT', 500),
    );
    const keys = fields.filter((_, index) => index % 2 === 0);
    return next === '0' ? { keys } : { keys, cursor: next };
  }

  async leave(member: number): Promise<void> {
    await this.#connection.run(LEAVE, [member]);
  }

  close(): void {
    this.#connection.close();
  }
}
