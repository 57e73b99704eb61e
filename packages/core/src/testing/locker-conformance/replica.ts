import assert from 'node:assert/strict';
import type { AdapterContext } from '../../ports/adapter.ts';
import type {
  Locker,
  LockerChange,
  LockerSession,
  LockerView,
  Presence,
  WriteBasis,
  WriteResult,
} from '../../ports/locker.ts';
import type { Clock } from '../../time/clock.ts';

/** What a check has to work with. */
export interface Bench {
  readonly locker: Locker;
  readonly clock: Clock;
  /** Opens one more replica, and makes it a member. `namespace` tells apart the namespaces of one check. */
  join(options?: { readonly namespace?: string; readonly clock?: Clock }): Promise<Replica>;
  pass(ms: number): Promise<void>;
}

export type Checks = Readonly<Record<string, (bench: Bench) => Promise<void>>>;

const STEP_MS = 50;
const PATIENCE_MS = 5000;

/** Unless `rest` says otherwise, a change that creates `key`, and that nothing will wake. */
export function change(key: string, rest: Partial<LockerChange> = {}): LockerChange {
  return { key, version: 0, value: `value of ${key}`, held: false, wakeAt: Infinity, ...rest };
}

export function keysOf(count: number): string[] {
  return Array.from({ length: count }, (_, index) => `job-${index}`);
}

export function idsOf({ members }: LockerView): number[] {
  return members.map(({ id }) => id).sort((a, b) => a - b);
}

/** Uses a session as a scheduler does: it remembers what it was told, and says so at each renewal. */
export class Replica {
  readonly session: LockerSession;
  about: string;
  readonly #bench: Bench;
  #fleet: LockerView | undefined;
  #version = 0;
  #woken = false;

  constructor(bench: Bench, names: Pick<AdapterContext, 'namespace' | 'replica' | 'clock'>) {
    const wake = (): void => {
      this.#woken = true;
    };
    this.#bench = bench;
    this.about = JSON.stringify({ replica: names.replica });
    this.session = bench.locker.open({ ...names, wake, warn() {} });
  }

  /** The answer to its latest renewal. */
  get fleet(): LockerView {
    return this.#fleet as LockerView;
  }

  get id(): number {
    return this.fleet.member;
  }

  get polled(): boolean {
    return this.session.lease !== Infinity;
  }

  /** The lease, or a second in place of one that never ends. */
  get span(): number {
    return this.polled ? this.session.lease : 1000;
  }

  async renew(claimed: Partial<Presence> = {}): Promise<LockerView> {
    const { member = 0, era = 0 } = this.#fleet ?? {};
    this.#woken = false;
    const presence = { member, era, version: this.#version, about: this.about, ...claimed };
    const fleet = await this.session.renew(presence);
    this.#version = fleet.era === era ? Math.max(this.#version, fleet.version) : fleet.version;
    this.#fleet = fleet;
    return fleet;
  }

  /** Renews only when a scheduler would, by polling or after a `wake`, until `condition` holds. */
  async learn(what: string, condition: (fleet: LockerView) => boolean): Promise<LockerView> {
    const { clock, pass } = this.#bench;
    const deadline = clock.monotonic() + this.span + PATIENCE_MS;
    for (;;) {
      const last = clock.monotonic() >= deadline;
      if (this.polled || this.#woken) await this.renew();
      if (condition(this.fleet)) return this.fleet;
      assert(!last, `a member never learnt ${what}`);
      await pass(STEP_MS);
    }
  }

  /** Writes on the basis of its latest renewal. */
  async write(
    changes: readonly LockerChange[],
    claimed: Partial<WriteBasis> = {},
  ): Promise<WriteResult | null> {
    const { member, departures, now } = this.fleet;
    const written = await this.session.write({ member, departures, now, ...claimed }, changes);
    this.#version = Math.max(this.#version, written?.version ?? 0);
    return written;
  }

  /** Makes changes that must all be made. Gives their version. */
  async put(...changes: LockerChange[]): Promise<number> {
    const written = await this.write(changes);
    assert(written, 'a write was refused, though its basis is current');
    assert.deepEqual(written.conflicts, [], 'a change conflicted, though its version is current');
    return written.version;
  }

  /** Tries a write that must be refused, and must leave no trace. */
  async assertRefused(why: string, claimed: Partial<WriteBasis> = {}): Promise<void> {
    const written = await this.write([change('refused', { held: true, wakeAt: 1 })], claimed);
    assert.equal(written, null, `a write was accepted ${why}`);
    assert.deepEqual(await this.session.read(['refused']), [undefined], 'a refused write was made');
  }

  async woken(): Promise<string[]> {
    return [...(await this.renew()).woken].sort();
  }

  async list(): Promise<string[]> {
    const found = new Set<string>();
    let cursor: string | undefined;
    for (let pages = 0; pages === 0 || cursor !== undefined; pages++) {
      assert(pages < 10_000, 'the list has no last page');
      const page = await this.session.list(cursor);
      for (const key of page.keys) found.add(key);
      cursor = page.cursor;
    }
    return [...found].sort();
  }
}
