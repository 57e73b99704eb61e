// A full locker, laid out as it would be in SQL: a table of leases, a table of records, and a row of counters.
import type {
  AdapterContext,
  Clock,
  Locker,
  LockerChange,
  LockerEntry,
  LockerSession,
  LockerView,
  Member,
  Presence,
  WriteBasis,
  WriteResult,
} from 'solocron';

interface LeaseRow extends Member {
  expiresAt: number;
}

/** A deleted record keeps its row, with an empty value. */
interface RecordRow extends LockerEntry {
  readonly holders: Set<number>;
  wakeAt: number;
}

interface Tables {
  leases: LeaseRow[];
  readonly records: Map<string, RecordRow>;
  era: number | undefined;
  version: number;
  newest: number;
  departures: number;
}

const PAGE = 100;

export class TableLocker implements Locker {
  readonly #namespaces = new Map<string, Tables>();
  readonly #clock: Clock;
  readonly #lease: number;

  constructor(clock: Clock, lease: number) {
    this.#clock = clock;
    this.#lease = lease;
  }

  open({ namespace }: AdapterContext): LockerSession {
    const tables = this.#namespaces.get(namespace) ?? {
      leases: [],
      records: new Map(),
      era: undefined,
      version: 0,
      newest: 0,
      departures: 0,
    };
    this.#namespaces.set(namespace, tables);
    return new TableSession(tables, this.#clock, this.#lease);
  }
}

class TableSession implements LockerSession {
  readonly lease: number;
  readonly #tables: Tables;
  readonly #clock: Clock;

  constructor(tables: Tables, clock: Clock, lease: number) {
    this.#tables = tables;
    this.#clock = clock;
    this.lease = lease;
  }

  async renew({ member, era, version, about }: Presence): Promise<LockerView> {
    const tables = this.#tables;
    const now = this.#clock.now();
    if (tables.era === undefined || era > tables.era || (era === tables.era && version > tables.version)) {
      tables.era = Math.max(now, era + 1);
      for (const { id } of tables.leases) this.#remove(id);
    }
    const wasAway = !tables.leases.some(({ heardAt }) => now - heardAt <= this.lease / 2);
    for (const row of tables.leases) {
      if (wasAway) row.expiresAt = Math.max(row.expiresAt, now + 1000);
      if (row.id !== member && row.expiresAt <= now) this.#remove(row.id);
    }
    const others = tables.leases.filter(({ id }) => id !== member);
    const isNew = others.length === tables.leases.length;
    if (isNew) tables.newest = Math.max(now, tables.newest + 1, member + 1);
    const id = isNew ? tables.newest : member;
    tables.leases = [...others, { id, about, heardAt: now, expiresAt: now + this.lease }];
    return {
      now,
      era: tables.era,
      version: tables.version,
      member: id,
      members: tables.leases.map(({ id, heardAt, about }): Member => ({ id, heardAt, about })),
      newest: tables.newest,
      departures: tables.departures,
      woken: [...tables.records]
        .filter(([, row]) => row.wakeAt <= now)
        .map(([key]) => key)
        .slice(0, 5000),
    };
  }

  async read(keys: readonly string[]): Promise<Array<LockerEntry | undefined>> {
    return keys.map((key) => {
      const row = this.#tables.records.get(key);
      return row?.value ? { version: row.version, value: row.value } : undefined;
    });
  }

  async write(basis: WriteBasis, changes: readonly LockerChange[]): Promise<WriteResult | null> {
    const tables = this.#tables;
    const isMember = tables.leases.some(({ id }) => id === basis.member);
    if (!isMember || basis.departures !== tables.departures || basis.now > this.#clock.now()) return null;
    const version = ++tables.version;
    const conflicts = changes.flatMap((change, index) => {
      const row = tables.records.get(change.key);
      if ((row?.value ? row.version : 0) !== change.version) return [index];
      const holders = row?.holders ?? new Set();
      if (change.held) holders.add(basis.member);
      else holders.delete(basis.member);
      tables.records.set(change.key, { version, value: change.value, holders, wakeAt: change.wakeAt });
      return [];
    });
    return { version, conflicts };
  }

  async list(cursor?: string): Promise<{ readonly keys: string[]; readonly cursor?: string }> {
    const rows = [...this.#tables.records];
    const end = Number(cursor ?? 0) + PAGE;
    const keys = rows.slice(end - PAGE, end).flatMap(([key, { value }]) => (value ? [key] : []));
    return end < rows.length ? { keys, cursor: String(end) } : { keys };
  }

  async leave(member: number): Promise<void> {
    if (this.#tables.leases.some(({ id }) => id === member)) this.#remove(member);
  }

  close(): void {}

  #remove(member: number): void {
    const tables = this.#tables;
    tables.leases = tables.leases.filter(({ id }) => id !== member);
    tables.departures++;
    for (const row of tables.records.values()) if (row.holders.delete(member)) row.wakeAt = 0;
  }
}
