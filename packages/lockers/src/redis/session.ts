import type {
  AdapterContext,
  LockerChange,
  LockerEntry,
  LockerSession,
  LockerView,
  Presence,
  WriteBasis,
  WriteResult,
} from '@solocron/core';
import { formatDuration, type KeepAlive, MAX_BLOCKED_MS, systemClock } from '@solocron/core/internal';
import { type Connection, type Replication, reasonOf } from '@solocron/redis';
import { type Renewal, ThreadKeepAlive } from './keep-alive.ts';
import { RECORDS } from './keys.ts';
import { LEAVE } from './leave.ts';
import { RENEW } from './renew.ts';
import { WRITE } from './write.ts';

export interface SessionSettings {
  readonly lease: number;
  readonly defaultRunLease: number | undefined;
  readonly replication: Replication;
}

type RenewReply = [
  figures: unknown[],
  members: Array<[string, string, string]>,
  woken: string[],
  damage: string[],
];

/** As the script that writes has it. */
const STAMP: RegExp = /^[1-9]\d{0,14} /;
/** About 30 years. Scripts take a time of more than 15 digits for damage. */
const LONGEST_LINGER_MS = 1e12;

export class RedisLockerSession implements LockerSession {
  readonly lease: number;
  readonly defaultRunLease: number | undefined;
  readonly #connection: Connection;
  readonly #context: AdapterContext;
  readonly #replication: Replication;
  readonly #records: string;
  #keepAlive: ThreadKeepAlive | undefined;
  #answered: Renewal | undefined;
  /** That of the last renewal that was sent. */
  #linger = 0;

  constructor(connection: Connection, context: AdapterContext, settings: SessionSettings) {
    this.lease = settings.lease;
    this.defaultRunLease = settings.defaultRunLease;
    this.#connection = connection;
    this.#context = context;
    this.#replication = settings.replication;
    this.#records = this.#connection.prefix + RECORDS;
  }

  keepAlive(): KeepAlive | undefined {
    // Another thread cannot follow a fake clock.
    if (this.#context.clock !== systemClock) return undefined;
    this.#keepAlive?.stop();
    this.#keepAlive = new ThreadKeepAlive({
      lease: this.lease,
      maxBlocked: MAX_BLOCKED_MS,
      route: () => this.#connection.route(),
      onProblem: (problem) =>
        this.#context.warn(
          `redisLocker cannot renew its lease from a second thread (${reasonOf(problem)}): a task that blocks the event loop for most of ${formatDuration(this.lease)} will cost this replica its runs`,
        ),
    });
    if (this.#answered) this.#keepAlive.answered(this.#answered);
    this.#keepAlive.asking(this.#linger);
    return this.#keepAlive;
  }

  async renew(presence: Presence): Promise<LockerView> {
    const linger = Math.ceil(Math.min(Math.max(presence.linger || 0, 0), LONGEST_LINGER_MS));
    const args = [presence.member, this.lease, presence.about, presence.era, presence.version, linger];
    const sentAt = process.hrtime.bigint();
    this.#linger = linger;
    this.#keepAlive?.asking(linger);
    const [figures, alive, woken, damage] = (await this.#connection.run(RENEW, args)) as RenewReply;
    const [now = 0, era = 0, latest = 0, member = 0, newest = 0, departures = 0] = figures.map(Number);
    // A renewal that the caller has given up on can be answered after the next was sent.
    this.#answered = { sentAt, member, linger: Math.max(linger, this.#linger) };
    this.#keepAlive?.answered(this.#answered);
    if (damage.length > 0) this.#warnOfDamage(damage);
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
      // Not 0, which would let a replica that takes the key for missing overwrite the damage unseen.
      if (!STAMP.test(text)) return { version: 1, value: text };
      return { version: Number.parseInt(text, 10), value: text.slice(text.indexOf(' ') + 1) };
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
    this.#keepAlive?.stop();
    this.#connection.close();
  }

  #warnOfDamage(damage: readonly string[]): void {
    this.#context.warn(
      `redisLocker has repaired damaged data under ${this.#connection.prefix} (${[...new Set(damage)].join(', ')}): check what else writes to these keys`,
    );
  }
}
