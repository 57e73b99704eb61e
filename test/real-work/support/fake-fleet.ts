import {
  type AdapterContext,
  createScheduler,
  type Dispatcher,
  type Elector,
  type Locker,
  type LockerSession,
  type Scheduler,
  type SchedulerOptions,
  type Store,
  type StoreSession,
} from '@solocron/core';
import {
  type FakeClock,
  fakeClock,
  memoryDispatcher,
  memoryElector,
  memoryLocker,
  memoryStore,
} from '@solocron/core/testing';
import { Machine } from '../../faults/machine.ts';
import { Link } from './link.ts';
import { type TestJob, WorkWitness } from './work.ts';

export const T0: number = Date.parse('2027-01-01T00:00:00Z');
export const MINUTE = 60_000;
export const HOUR: number = 60 * MINUTE;

export interface FakeFleetOptions {
  /** `'leader'` adds an elector, and `'queue'` a dispatcher. */
  readonly mode?: 'lock' | 'leader' | 'queue' | 'elector alone';
  /** The locker's, as a program would set it. Without it, leases are as `redisLocker`'s by default. */
  readonly lease?: number;
  /** Milliseconds between reads of the store. Default 500, as for `redisStore`. */
  readonly poll?: number;
  /** Milliseconds after `T0`. */
  readonly start?: number;
}

export type Replica = Scheduler & {
  readonly machine: Machine;
  readonly toLocker: Link;
  readonly toStore: Link;
  declare(job: TestJob): void;
};

/** Replicas on a fake clock, each with its own links to a locker and a store that behave as servers do. */
export class FakeFleet extends WorkWitness {
  readonly clock: FakeClock;
  readonly replicas: Replica[] = [];
  readonly #options: FakeFleetOptions;
  readonly #elector: Elector = memoryElector();
  readonly #dispatcher: Dispatcher = memoryDispatcher();
  readonly #store: Store = memoryStore();
  readonly #reopen: Array<() => void> = [];
  #locker: Locker;

  constructor(options: FakeFleetOptions = {}) {
    const clock = fakeClock(T0 + (options.start ?? 0));
    super(() => clock.now());
    this.clock = clock;
    this.#options = options;
    this.#locker = this.#emptyLocker();
  }

  /** The replica that started a task last. */
  get owner(): Replica {
    return this.replicas.find(({ replica }) => replica === this.starts.at(-1)?.replica) as Replica;
  }

  /** A replica that has not been started. Saved jobs can name its task `'nothing'`. */
  make(jobs: TestJob | readonly TestJob[] = [], options: SchedulerOptions = {}): Replica {
    const { mode = 'lock', lease, poll = 500 } = this.#options;
    const name = `replica-${this.replicas.length + 1}`;
    const machine = new Machine(this.clock, 0);
    const [toLocker, toStore] = [new Link(this.clock), new Link(this.clock)];
    const locker = toLocker.to(
      { open: (context) => this.#openLocker(context) },
      { defaultRunLease: lease === undefined ? 2 * MINUTE : undefined },
    );
    // A store that is polled does not wake its replicas.
    const store: Store =
      poll === Infinity ? this.#store : { open: (context) => this.#store.open({ ...context, wake() {} }) };
    const scheduler = createScheduler({
      ...this.watch(name),
      clock: machine.clock,
      locker: mode === 'elector alone' ? undefined : machine.reach(locker),
      elector: mode === 'leader' || mode === 'elector alone' ? machine.reach(this.#elector) : undefined,
      dispatcher: mode === 'queue' ? this.#dispatcher : undefined,
      store: machine.reach(toStore.to(store, { poll })),
      tasks: { nothing() {} },
      ...options,
    });
    const declare = (job: TestJob): void => void scheduler.add(this.define(job, name, machine.clock));
    for (const job of [jobs].flat()) declare(job);
    const replica = Object.assign(scheduler, { machine, toLocker, toStore, declare });
    this.replicas.push(replica);
    return replica;
  }

  /** Starts `count` new replicas together. */
  async launch(count: number, ...args: Parameters<FakeFleet['make']>): Promise<Replica[]> {
    const replicas = Array.from({ length: count }, () => this.make(...args));
    await this.settle(Promise.all(replicas.map((replica) => replica.start())));
    return replicas;
  }

  /** Lets time pass until `ms` after `T0`. */
  until(ms: number): Promise<void> {
    return this.clock.advance(T0 + ms - this.clock.now());
  }

  /** Lets time pass until a call is over, and for a minute at most. */
  async settle<T>(call: Promise<T>): Promise<T> {
    let over = false;
    void Promise.allSettled([call]).then(() => {
      over = true;
    });
    await this.clock.advance(0);
    for (let waited = 0; !over && waited < MINUTE; waited += 10) await this.clock.advance(10);
    if (!over) throw new Error('the call did not settle within a minute on the fake clock');
    return call;
  }

  /** Takes the locker and the store away from some replicas, until `ms` after `T0`. */
  async cutOff(replicas: readonly Replica[], ms: number): Promise<void> {
    const links = replicas.flatMap(({ toLocker, toStore }) => [toLocker, toStore]);
    for (const link of links) link.cutOff = true;
    await this.until(ms);
    for (const link of links) link.cutOff = false;
  }

  /** Makes the locker forget everything, as an empty restart does. */
  wipe(): void {
    this.#locker = this.#emptyLocker();
    for (const reopen of this.#reopen) reopen();
  }

  /** The store, for a test to write to behind the replicas' backs. */
  openStore(): StoreSession {
    return this.#store.open(this.#outsider());
  }

  /** Replaces the text of a record in the locker. */
  async rewrite(key: string, change: (text: string) => string): Promise<void> {
    const session = this.#locker.open(this.#outsider());
    const { member, departures, now } = await session.renew({ member: 0, era: 0, version: 0, about: '{}' });
    const [{ version, value } = { version: 0, value: '' }] = await session.read([key]);
    const changes = [{ key, version, value: change(value), held: false, wakeAt: Infinity }];
    const written = await session.write({ member, departures, now }, changes);
    await session.leave(member);
    if (written?.conflicts.length !== 0) throw new Error(`the record ${key} changed meanwhile`);
  }

  #outsider(): AdapterContext {
    return { namespace: 'default', replica: 'outsider', clock: this.clock, wake() {}, warn() {} };
  }

  #emptyLocker(): Locker {
    return memoryLocker({ lease: this.#options.lease ?? 10_000, clock: this.clock });
  }

  #openLocker(context: AdapterContext): LockerSession {
    const session = this.#locker.open(context);
    this.#reopen.push(() => Object.assign(session, this.#locker.open(context)));
    return session;
  }
}
