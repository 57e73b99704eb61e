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
import type { Journal, Life, Loss, OpenRun, Span, Write } from '../journal.ts';
import { type Damage, T0 } from '../scenario.ts';
import { damaged, type ServerSession, serverSession } from './server-session.ts';

/** Makes a locker misbehave, to see that the checks notice. */
export type Breakage = (session: LockerSession, clock: Clock) => LockerSession;

/** Who sent a write, and how it declared each job at the time. */
export interface Sender {
  readonly host: Life;
  readonly jobs: ReadonlyMap<string, Write['rhythm']>;
  granted(): void;
}

type Command = (session: ServerSession) => Promise<unknown>;

/** The memory locker as a server. It goes back to an earlier state by replaying its log up to there. */
export class LockerServer {
  readonly #journal: Journal;
  readonly #world: FakeClock;
  readonly #breakage: Breakage | undefined;
  readonly #members = new Map<number, Life>();
  /** By job. */
  readonly #fences = new Map<string, Set<number>>();
  /** Each version of this era: when it was given out, and to which keys. */
  readonly #versions = new Map<number, Array<{ readonly at: number; readonly keys: readonly string[] }>>();
  /** The records that no replica that declares their job has written since they were damaged. */
  readonly #damage = new Map<string, { readonly trouble: Span; readonly loss: Loss | undefined }>();
  #log: Array<{ readonly at: number; readonly command: Command }> = [];
  #session: ServerSession;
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

  async extend(host: Life, member: number): Promise<number | undefined> {
    const seat = this.#session.seatOf(member);
    if (!seat) return undefined;
    await this.#logged((session) => session.extend(seat));
    host.extensions.push(this.#journal.now());
    return member;
  }

  async damage(job: string, how: Damage): Promise<void> {
    const [entry] = await this.#session.read([job]);
    if (!entry) return;
    const { troubles, losses, now } = this.#journal;
    const value = damaged(entry.value, how);
    await this.#logged((session) => session.overwrite(job, { ...entry, value }));
    const trouble = { kind: 'damage', job, from: now(), to: Infinity } as const;
    const loss = {
      kind: 'damage',
      job,
      from: -Infinity,
      to: now(),
      cut: now() + 1,
      noticedAt: Infinity,
      raced: false,
    } as const;
    troubles.push(trouble);
    if (how === 'text') losses.push(loss);
    this.#damage.set(job, { trouble, loss });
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
    const conflicts = new Set(written.conflicts);
    const made = changes.filter((_, index) => !conflicts.has(index));
    for (const change of made) {
      this.#replaced(change);
      this.#stored(sender, change);
    }
    const use = { at: this.#journal.now(), keys: made.map(({ key }) => key) };
    this.#versions.set(written.version, [...(this.#versions.get(written.version) ?? []), use]);
    return written;
  }

  async leave(member: number): Promise<void> {
    await this.#logged((session) => session.leave(member));
    this.#departed(member);
  }

  /** Forgets all that came after `from`. */
  forget(kind: 'wipe' | 'rollback', from: number): void {
    const { losses, troubles, now } = this.#journal;
    // To go back past the noticing of an earlier loss is to suffer that one again.
    const again = losses.filter(({ job, noticedAt }) => !job && noticedAt >= from).map((loss) => loss.from);
    const cut = kind === 'wipe' ? now() : from;
    losses.push({ kind, from: Math.min(from, ...again), to: now(), cut, noticedAt: Infinity, raced: false });
    // Damage that has been repaired since comes back.
    for (const trouble of troubles) {
      const { job, from: damagedAt, to } = trouble;
      if (trouble.kind !== 'damage' || !job || damagedAt >= from || to < from) continue;
      const loss = losses.find((it) => it.job === job);
      this.#damage.set(job, { trouble, loss });
    }
    this.#log = this.#log.filter(({ at }) => at < from);
    this.#session = this.#open();
    for (const { at, command } of this.#log) {
      this.#replayedAt = at;
      void command(this.#session);
    }
    this.#replayedAt = undefined;
  }

  #open(): ServerSession {
    const clock: Clock = { ...this.#world, now: () => T0 + (this.#replayedAt ?? this.#journal.now()) };
    const context = { namespace: 'default', replica: 'server', clock, wake() {}, warn() {} };
    const session = memoryLocker({ lease: this.#journal.scenario.lease, clock }).open(context);
    return serverSession(this.#breakage?.(session, clock) ?? session);
  }

  #logged<T>(command: (session: ServerSession) => Promise<T>): Promise<T> {
    this.#log.push({ at: this.#journal.now(), command });
    return command(this.#session);
  }

  #unnoticed(): Loss[] {
    return this.#journal.losses.filter(({ job, noticedAt }) => !job && noticedAt === Infinity);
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
  #replaced({ key, version: expected }: LockerChange): void {
    const uses = this.#versions.get(expected);
    if (!uses || uses.length < 2) return;
    const to = this.#journal.now();
    const from = uses.filter(({ keys }) => keys.includes(key))[1]?.at;
    if (from !== undefined)
      this.#journal.losses.push({ kind: 'rollback', from, to, cut: from, noticedAt: Infinity, raced: true });
  }

  #stored({ host, jobs, granted }: Sender, { key: job, value }: LockerChange): void {
    const journal = this.#journal;
    const at = journal.now();
    const record = value ? parseRecord(value) : undefined;
    journal.say(host.name, () => `  writes ${job} ${value ? JSON.stringify(record) : 'away'}`);
    const damage = jobs.has(job) ? this.#damage.get(job) : undefined;
    if (damage) {
      this.#damage.delete(job);
      damage.trouble.to = at;
      if (damage.loss) damage.loss.noticedAt = at - 1;
    }
    journal.writes.push({
      job,
      host,
      at,
      declares: jobs.has(job),
      rhythm: jobs.get(job),
      clears: !record?.schedules.length,
      cursor: (record?.cursor ?? 0) - T0,
      open: record ? openRunsOf(record) : [],
    });
    const fences = this.#fences.get(job) ?? new Set();
    this.#fences.set(job, fences);
    for (const claim of record?.claims ?? []) {
      const { fence, note } = claim;
      if (fences.has(fence)) continue;
      fences.add(fence);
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
        instants: {
          from: (range?.plain?.[1] ?? at) - T0,
          to: (range?.plain?.[2] ?? range?.through ?? at) - T0,
        },
        state: 'waiting',
      }),
    ),
  ];
}
