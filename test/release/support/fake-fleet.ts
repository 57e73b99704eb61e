import type { AdapterContext, Clock, SchedulerOptions } from '@solocron/core';
import type { FakeClock } from '@solocron/core/testing';
import { createService } from '../service/service.mjs';
import { type Call, type FleetOptions, type Instance, MixedFleet } from './fleet.ts';
import type { Line, ReplicaConfig, Version } from './journal.ts';
import { importEntry } from './versions.ts';

export interface FakeFleetOptions extends FleetOptions {
  /** Whose in-memory adapters the replicas share. Default `'today'`. */
  readonly adapters?: Version;
}

type Adapters = Pick<SchedulerOptions, 'locker' | 'store' | 'elector' | 'dispatcher'>;
type Testing = typeof import('@solocron/core/testing');

const STEP_MS = 50;
const TIMEOUT_MS = 120_000;

/** A mixed fleet in this process, on a fake clock and in-memory adapters. */
export class FakeFleet extends MixedFleet {
  readonly clock: FakeClock;
  readonly #adapters: Adapters;
  readonly #lines: Line[] = [];

  private constructor(testing: Testing, options: FleetOptions) {
    super(options);
    const { mode, lease } = this.options;
    this.clock = testing.fakeClock();
    this.#adapters = {
      locker: testing.memoryLocker({ lease, clock: this.clock }),
      store: testing.memoryStore(),
      ...(mode === 'leader' && { elector: testing.memoryElector({ lease: '3s' }) }),
      ...(mode === 'queue' && { dispatcher: testing.memoryDispatcher() }),
    };
  }

  /** It has no replicas yet. */
  static async start(options: FakeFleetOptions): Promise<FakeFleet> {
    return new FakeFleet(await importEntry(options.adapters ?? 'today', 'testing'), options);
  }

  now(): number {
    return this.clock.now();
  }

  journal(): readonly Line[] {
    return this.#lines;
  }

  async until<T>(condition: () => T | Promise<T>): Promise<NonNullable<T>> {
    await this.clock.advance(0);
    for (const deadline = this.now() + TIMEOUT_MS; this.now() < deadline; await this.clock.advance(STEP_MS)) {
      const value = await condition();
      if (value) return value;
    }
    throw new Error(`not met within ${TIMEOUT_MS} ms on the fake clock: ${condition}`);
  }

  protected async create(config: ReplicaConfig): Promise<Instance> {
    const life = new AbortController();
    const clock: Clock = {
      now: this.clock.now,
      monotonic: this.clock.monotonic,
      onJump: this.clock.onJump,
      setTimer: (ms, wake) => this.clock.setTimer(ms, () => life.signal.aborted || wake()),
    };
    const adapters = Object.entries(this.#adapters).map(([name, adapter]) => [
      name,
      untilKilled(adapter as Adapter, life.signal),
    ]);
    const service = createService(
      await importEntry(config.version, 'index'),
      config,
      { ...Object.fromEntries(adapters), clock },
      {
        now: clock.now,
        setTimer: clock.setTimer,
        write: (line) => life.signal.aborted || this.#lines.push(line),
      },
    );
    const call = async (method: keyof typeof service, ...args: unknown[]): Promise<unknown> => {
      const answer: Promise<unknown> = Reflect.apply(service[method], service, args);
      let settled = false;
      void Promise.allSettled([answer]).then(() => {
        settled = true;
      });
      await this.until(() => settled);
      return answer;
    };
    return { call: call as Call, kill: async () => life.abort() };
  }
}

interface Adapter {
  open(context: AdapterContext): { close(): void };
}

/** Once `killed` is aborted, the adapter's sessions are closed, and their calls reach nothing and never settle. */
function untilKilled(adapter: Adapter, killed: AbortSignal): Adapter {
  return {
    ...adapter,
    open(context) {
      const session = adapter.open(context);
      killed.addEventListener('abort', () => session.close());
      return new Proxy(session, {
        get(_, name) {
          const member: unknown = Reflect.get(session, name);
          if (typeof member !== 'function') return member;
          return killed.aborted ? () => new Promise(() => {}) : member.bind(session);
        },
      });
    },
  };
}
