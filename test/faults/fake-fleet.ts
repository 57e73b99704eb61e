import {
  type AdapterContext,
  createScheduler,
  type Dispatcher,
  type Elector,
  type JobDefinition,
  type Locker,
  type LockerSession,
  type Scheduler,
  type SchedulerOptions,
} from '@solocron/core';
import {
  type FakeClock,
  fakeClock,
  memoryDispatcher,
  memoryElector,
  memoryLocker,
  memoryStore,
} from '@solocron/core/testing';
import { outcomes, T0 } from '../../packages/core/src/testing/fleet.fixture.ts';
import { Machine } from './machine.ts';
import { Witness } from './witness.ts';

export { T0 };

export const MODES = ['lock', 'leader'] as const;

export interface FakeFleetOptions {
  /** `'leader'` adds an elector with a lease of 3 s, and `'queue'` a dispatcher. */
  readonly mode?: (typeof MODES)[number] | 'elector alone' | 'queue';
  /** The locker's, in milliseconds. `Infinity` spares a test of many days the heartbeats. */
  readonly lease?: number;
  readonly concurrency?: SchedulerOptions['concurrency'];
  /** Default `T0`. */
  readonly start?: string;
}

export type Replica = Scheduler & { readonly machine: Machine };

/** Replicas on fake machines, around a locker whose clock tells the true time. */
export class FakeFleet extends Witness {
  readonly clock: FakeClock;
  readonly replicas: Replica[] = [];
  readonly #locker: Locker | undefined;
  readonly #wipes: Array<() => void> = [];
  readonly #lease: number;
  readonly #concurrency: FakeFleetOptions['concurrency'];
  #contents: Locker;
  readonly #elector: Elector | undefined;
  readonly #dispatcher: Dispatcher | undefined;
  readonly #store = memoryStore();

  constructor({ mode = 'lock', lease = 10_000, concurrency, start }: FakeFleetOptions = {}) {
    const clock = fakeClock(start ?? T0);
    super(() => clock.now());
    this.clock = clock;
    this.#lease = lease;
    this.#concurrency = concurrency;
    this.#contents = memoryLocker({ lease, clock });
    this.#locker = mode === 'elector alone' ? undefined : { open: (context) => this.#open(context) };
    this.#elector = mode === 'lock' || mode === 'queue' ? undefined : memoryElector();
    this.#dispatcher = mode === 'queue' ? memoryDispatcher() : undefined;
  }

  get leaders(): Replica[] {
    return this.replicas.filter((replica) => replica.status().leader);
  }

  /** The replica that started a task last. */
  get holder(): Replica | undefined {
    return this.replicas.find(({ replica }) => replica === this.starts.at(-1)?.replica);
  }

  /** As `"10 success"` or `"20 skipped overlap"`, in seconds from `T0`. */
  get outcomes(): string[] {
    return outcomes(this.runs);
  }

  /** For each task that was called: when it was due and when it started, in seconds from `T0`. */
  get timings(): Array<[due: number, started: number]> {
    return this.starts.map(({ scheduledAt, time }) => [(scheduledAt - T0) / 1000, (time - T0) / 1000]);
  }

  /** Makes a replica and does not start it. A job is called "job" and does nothing, unless it says otherwise. */
  make(
    jobs: Partial<JobDefinition> | Array<Partial<JobDefinition>>,
    clockOffset = 0,
    role?: SchedulerOptions['role'],
  ): Replica {
    const machine = new Machine(this.clock, clockOffset);
    const scheduler = createScheduler({
      ...this.watch(`replica-${this.replicas.length + 1}`),
      clock: machine.clock,
      locker: this.#locker && machine.reach(this.#locker),
      elector: this.#elector && machine.reach(this.#elector),
      dispatcher: this.#dispatcher,
      role,
      store: this.#store,
      concurrency: this.#concurrency,
    });
    for (const job of [jobs].flat()) scheduler.add({ name: 'job', task() {}, ...job } as JobDefinition);
    const replica = Object.assign(scheduler, { machine });
    this.replicas.push(replica);
    return replica;
  }

  /** Starts `count` new replicas together. */
  async launch(count: number, ...args: Parameters<FakeFleet['make']>): Promise<Replica[]> {
    const replicas = Array.from({ length: count }, () => this.make(...args));
    await Promise.all(replicas.map((replica) => replica.start()));
    return replicas;
  }

  /** Lets time pass until `time`: seconds from `T0`, or a date. */
  until(time: number | string): Promise<void> {
    const end = typeof time === 'string' ? Date.parse(time) : T0 + Math.round(time * 1000);
    return this.clock.advance(end - this.clock.now());
  }

  /** Makes the locker forget everything, as FLUSHALL does. */
  wipe(): void {
    this.#contents = memoryLocker({ lease: this.#lease, clock: this.clock });
    for (const reopen of this.#wipes) reopen();
  }

  #open(context: AdapterContext): LockerSession {
    const session = this.#contents.open(context);
    this.#wipes.push(() => Object.assign(session, this.#contents.open(context)));
    return session;
  }
}

/** `step`, twice `step` and so on, up to `last`. */
export function multiples(step: number, last: number): number[] {
  return Array.from({ length: Math.floor(last / step) }, (_, index) => (index + 1) * step);
}

/** The `timings` of runs that started when they were due. */
export function onTime(instants: readonly number[]): Array<[number, number]> {
  return instants.map((at) => [at, at]);
}
