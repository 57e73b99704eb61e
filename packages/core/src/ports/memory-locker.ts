import type { Clock } from '../time/clock.ts';
import { type Duration, parseDuration } from '../time/duration.ts';
import type { AdapterContext } from './adapter.ts';
import {
  type Locker,
  type LockerChange,
  type LockerEntry,
  type LockerSession,
  type LockerView,
  MAX_WOKEN,
  OUTAGE_GRACE_MS,
  type Presence,
  type WriteBasis,
  type WriteResult,
} from './locker.ts';

export interface MemoryLockerOptions {
  /** With a lease, members are polled and expire as they do on a server. */
  readonly lease?: Duration;
  /** The locker's own clock. Default: that of the scheduler that asks. */
  readonly clock?: Clock;
}

interface Seat {
  heardAt: number;
  expiresAt: number;
  about: string;
  readonly held: Set<string>;
}

/** One namespace. The Redis locker's scripts do the same, step for step, and are tested against this. */
class Space {
  readonly entries: Map<string, LockerEntry> = new Map();
  /** Those who are not polled. */
  readonly listeners: Set<AdapterContext> = new Set();
  readonly #seats = new Map<number, Seat>();
  readonly #wakes = new Map<string, number>();
  readonly #lease: number;
  /** A server's first era starts with its first renewal. A locker without leases has always been there. */
  #era: number;
  #version = 0;
  #newest = 0;
  #departures = 0;

  constructor(lease: number) {
    this.#lease = lease;
    this.#era = lease === Infinity ? 0 : -Infinity;
  }

  /** Whether a renewal would tell the other members something new. */
  isNews({ member, about }: Presence): boolean {
    return this.#seats.get(member)?.about !== about;
  }

  renew(presence: Presence, now: number): LockerView {
    if (presence.era > this.#era || (presence.era === this.#era && presence.version > this.#version)) {
      this.#era = Math.max(now, presence.era + 1);
      for (const id of this.#seats.keys()) this.leave(id);
    }
    const outage = [...this.#seats.values()].every(({ heardAt }) => now - heardAt > this.#lease / 2);
    for (const [id, seat] of this.#seats) {
      if (outage) seat.expiresAt = Math.max(seat.expiresAt, now + OUTAGE_GRACE_MS);
      if (seat.expiresAt <= now && id !== presence.member) this.leave(id);
    }
    let { member } = presence;
    if (!this.#seats.has(member)) {
      this.#newest = Math.max(this.#newest + 1, member + 1, now);
      member = this.#newest;
    }
    const held = this.#seats.get(member)?.held ?? new Set();
    this.#seats.set(member, { heardAt: now, expiresAt: now + this.#lease, about: presence.about, held });
    // Members that are not polled will not ask again in time, so they are told early and set their own timers.
    const horizon = this.#lease === Infinity ? Infinity : now;
    return {
      now,
      era: this.#era,
      version: this.#version,
      member,
      members: [...this.#seats].map(([id, { heardAt, about }]) => ({ id, heardAt, about })),
      newest: this.#newest,
      departures: this.#departures,
      woken: [...this.#wakes]
        .filter(([, at]) => at <= horizon)
        .sort((a, b) => a[1] - b[1])
        .slice(0, MAX_WOKEN)
        .map(([key]) => key),
    };
  }

  write(basis: WriteBasis, changes: readonly LockerChange[], now: number): WriteResult | null {
    const seat = this.#seats.get(basis.member);
    if (!seat || basis.departures !== this.#departures || basis.now > now) return null;
    const version = ++this.#version;
    const conflicts: number[] = [];
    for (const [index, { key, version: expected, value, held, wakeAt }] of changes.entries()) {
      if ((this.entries.get(key)?.version ?? 0) !== expected) {
        conflicts.push(index);
        continue;
      }
      if (value === '') this.entries.delete(key);
      else this.entries.set(key, { version, value });
      if (held) seat.held.add(key);
      else seat.held.delete(key);
      if (wakeAt === Infinity) this.#wakes.delete(key);
      else this.#wakes.set(key, wakeAt);
    }
    return { version, conflicts };
  }

  leave(member: number): void {
    const seat = this.#seats.get(member);
    if (!seat) return;
    for (const key of seat.held) this.#wakes.set(key, 0);
    this.#seats.delete(member);
    this.#departures++;
  }
}

/**
 * A locker for the schedulers of one process.
 *
 * @example
 * const locker = memoryLocker();
 * const replicas = [createScheduler({ locker }), createScheduler({ locker })];
 */
export function memoryLocker({ lease: given = Infinity, clock }: MemoryLockerOptions = {}): Locker {
  const lease = given === Infinity ? given : parseDuration(given, 'memoryLocker: lease');
  const spaces = new Map<string, Space>();

  function open(context: AdapterContext): LockerSession {
    const now = (): number => Math.floor((clock ?? context.clock).now());
    const space = spaces.get(context.namespace) ?? new Space(lease);
    spaces.set(context.namespace, space);
    const { listeners } = space;
    if (lease === Infinity) listeners.add(context);
    const wakeOthers = (): void => {
      for (const other of listeners) if (other !== context) other.wake();
    };
    return {
      lease,
      async renew(presence) {
        const isNews = space.isNews(presence);
        const fleet = space.renew(presence, now());
        if (isNews) wakeOthers();
        return fleet;
      },
      read: async (keys) => keys.map((key) => space.entries.get(key)),
      async write(basis, changes) {
        const written = space.write(basis, changes, now());
        if (changes.some(({ wakeAt }) => wakeAt !== Infinity)) wakeOthers();
        return written;
      },
      list: async () => ({ keys: [...space.entries.keys()] }),
      async leave(member) {
        space.leave(member);
        wakeOthers();
      },
      close: () => void listeners.delete(context),
    };
  }

  return { open };
}
