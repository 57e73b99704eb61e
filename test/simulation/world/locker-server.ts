import type {
  Clock,
  LockerChange,
  LockerSession,
  LockerView,
  Presence,
  WriteBasis,
  WriteResult,
} from '@solocron/core';
import { type JobRecord, parseRecord, runId } from '@solocron/core/internal';
import { type FakeClock, memoryLocker } from '@solocron/core/testing';
import type { Journal, Life, Loss, OpenRun, Write } from '../journal.ts';
import { T0 } from '../scenario.ts';

/** Makes a locker misbehave, to see that the checks notice. */
export type Breakage = (session: LockerSession, clock: Clock) => LockerSession;

/** Who sent a write, and how it declared each job at the time. */
export interface Sender {
  readonly host: Life;
  readonly jobs: ReadonlyMap<string, Write['rhythm']>;
  granted(): void;
}

type Command = (session: LockerSession) => Promise<unknown>;

/** The memory locker as a server. It goes back to an earlier state by replaying its log up to there. */
export class LockerServer {
  readonly #journal: Journal;
  readonly #world: FakeClock;
  readonly #breakage: Breakage | undefined;
  readonly #members = new Map<number, Life>();
  readonly #fences = new Set<string>();
  /** When each key was given each version in this era. */
  readonly #versions = new Map<string, number[]>();
  #log: Array<{ readonly at: number; readonly command: Command }> = [];
  #session: LockerSession;
  #replayedAt: number | undefined;
  #era = 0;

  constructor(journal: Journal, world: FakeClock, breakage: Breakage | undefined) {
    this.#journal = journal;
    this.#world = world;
    this.#breakage = breakage;
    this.#session = this.#open();
  }

  async renew(host: Life, presence: Presence): Promise<LockerView> {
    const fleet = await this.#logged((session) => session.renew(presence));
    if (fleet.era > this.#era) {
      for (const loss of this.#unnoticed()) loss.noticedAt = this.#journal.now();
      this.#versions.clear();
      this.#era = fleet.era;
    }
    if (fleet.member !== presence.member) {
      this.#journal.say(host.name, () => `joins as member ${fleet.member - T0} of era ${fleet.era - T0}`);
    }
    host.renewals.push(this.#journal.now());
    this.#members.set(fleet.member, host);
    for (const member of this.#members.keys()) {
      if (!fleet.members.some(({ id }) => id === member)) this.#departed(member);
    }
    return fleet;
  }

  read(host: Life, keys: readonly string[]): ReturnType<LockerSession['read']> {
    for (const job of keys) this.#journal.reads.push({ job, host, at: this.#journal.now() });
    return this.#session.read(keys);
  }

  list(cursor: string | undefined): ReturnType<LockerSession['list']> {
    return this.#session.list(cursor);
  }

  async write(
    sender: Sender,
    basis: WriteBasis,
    changes: readonly LockerChange[],
  ): Promise<WriteResult | null> {
    const written = await this.#logged((session) => session.write(basis, changes));
    if (!written) return null;
    for (const loss of this.#unnoticed()) loss.raced = true;
    for (const [index, change] of changes.entries()) {
      if (written.conflicts.includes(index)) continue;
      this.#replaced(change, written.version);
      this.#stored(sender, change);
    }
    return written;
  }

  async leave(member: number): Promise<void> {
    await this.#logged((session) => session.leave(member));
    this.#departed(member);
  }

  /** Forgets all that came after `from`. */
  forget(kind: Loss['kind'], from: number): void {
    const { losses, now } = this.#journal;
    // To go back past the noticing of an earlier loss is to suffer that one again.
    const again = losses.filter(({ noticedAt }) => noticedAt >= from).map((loss) => loss.from);
    const cut = kind === 'wipe' ? now() : from;
    losses.push({ kind, from: Math.min(from, ...again), to: now(), cut, noticedAt: Infinity, raced: false });
    this.#log = this.#log.filter(({ at }) => at < from);
    this.#session = this.#open();
    for (const { at, command } of this.#log) {
      this.#replayedAt = at;
      void command(this.#session);
    }
    this.#replayedAt = undefined;
  }

  #open(): LockerSession {
    const clock: Clock = { ...this.#world, now: () => T0 + (this.#replayedAt ?? this.#journal.now()) };
    const context = { namespace: 'default', replica: 'server', clock, wake() {}, warn() {} };
    const session = memoryLocker({ lease: this.#journal.scenario.lease, clock }).open(context);
    return this.#breakage?.(session, clock) ?? session;
  }

  #logged<T>(command: (session: LockerSession) => Promise<T>): Promise<T> {
    this.#log.push({ at: this.#journal.now(), command });
    return command(this.#session);
  }

  #unnoticed(): Loss[] {
    return this.#journal.losses.filter(({ noticedAt }) => noticedAt === Infinity);
  }

  #departed(member: number): void {
    const host = this.#members.get(member);
    if (!host) return;
    this.#members.delete(member);
    host.departures.push(this.#journal.now());
    this.#journal.say(host.name, () => `is no longer member ${member - T0}`);
  }

  /**
   * A locker that has not noticed a rollback gives versions out a second time. A write that names such a version
   * may have been decided on the record that was undone, and then it undoes the one that took its place.
   */
  #replaced({ key, version: expected }: LockerChange, version: number): void {
    const to = this.#journal.now();
    const from = this.#versions.get(`${key} ${expected}`)?.at(1);
    if (from !== undefined)
      this.#journal.losses.push({ kind: 'rollback', from, to, cut: from, noticedAt: Infinity, raced: true });
    this.#versions.set(`${key} ${version}`, [...(this.#versions.get(`${key} ${version}`) ?? []), to]);
  }

  #stored({ host, jobs, granted }: Sender, { key: job, value }: LockerChange): void {
    const journal = this.#journal;
    const at = journal.now();
    const record = value ? parseRecord(value) : undefined;
    journal.say(host.name, () => `  writes ${job} ${value ? JSON.stringify(record) : 'away'}`);
    journal.writes.push({
      job,
      host,
      at,
      declares: jobs.has(job),
      rhythm: jobs.get(job),
      deletes: !value,
      cursor: (record?.cursor ?? 0) - T0,
      open: record ? openRunsOf(record) : [],
    });
    for (const claim of record?.claims ?? []) {
      const { fence, note } = claim;
      if (this.#fences.has(`${job} ${fence}`)) continue;
      this.#fences.add(`${job} ${fence}`);
      const instants = { from: claim.at - T0, to: (note?.through ?? claim.at) - T0 };
      journal.grants.push({ job, id: runId(job, claim), instants, isRun: !note, fence, at });
      granted();
    }
  }
}

function openRunsOf({ claims, waiting }: JobRecord): OpenRun[] {
  return [
    ...claims.map(
      ({ key, at, note, queued }): OpenRun => ({
        key,
        instants: { from: at - T0, to: (note?.through ?? at) - T0 },
        state: queued && !note ? 'queued' : 'held',
      }),
    ),
    ...waiting.map(
      ({ key, at, range }): OpenRun => ({
        key,
        instants: { from: at - T0, to: (range?.through ?? at) - T0 },
        state: 'waiting',
      }),
    ),
  ];
}
