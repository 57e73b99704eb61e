import assert from 'node:assert/strict';
import { randomBytes } from 'node:crypto';
import {
  DISPATCH_BATCH,
  type Dispatch,
  type Dispatcher,
  type DispatcherSession,
} from '../ports/dispatcher.ts';
import { systemClock } from '../time/clock.ts';
import type { ConformanceCheck } from './check.ts';

/** Opens one more replica. `namespace` tells apart the namespaces of one check. */
type Join = (namespace?: string) => DispatcherSession;

const PATIENCE_MS = 10_000;
/** How long a check watches for what must not happen. */
const QUIET_MS = 200;
const STEP_MS = 5;

const pass = (ms: number): Promise<void> => new Promise((resolve) => systemClock.setTimer(ms, resolve));
const run = (fence: number, job = 'job'): Dispatch => ({ job, fence });
const runs = (count: number): Dispatch[] => Array.from({ length: count }, (_, index) => run(index + 1));

async function until(what: string, condition: () => boolean | Promise<boolean>): Promise<void> {
  const deadline = systemClock.monotonic() + PATIENCE_MS;
  while (!(await condition())) {
    assert(systemClock.monotonic() < deadline, `waited ${PATIENCE_MS} ms for ${what}`);
    await pass(STEP_MS);
  }
}

/** An executor whose runs end at once or, with `hold`, when they are released. */
class Executor {
  readonly taken: Dispatch[] = [];
  readonly #held: (() => void)[] = [];

  constructor(session: DispatcherSession, limit: number, { hold = false } = {}) {
    session.receive(limit, async ({ job, fence }) => {
      this.taken.push({ job, fence });
      if (hold) await new Promise<void>((resolve) => this.#held.push(resolve));
    });
  }

  releaseOne(): void {
    this.#held.shift()?.();
  }

  /** Fails unless it takes these runs, in this order, and then no other. */
  async takes(expected: readonly Dispatch[]): Promise<void> {
    await until(`${expected.length} runs`, () => this.taken.length >= expected.length);
    await pass(QUIET_MS);
    assert.deepEqual(this.taken, expected);
  }
}

const CHECKS: Readonly<Record<string, (join: Join) => Promise<void>>> = {
  async 'keeps runs until there is an executor, and delivers them in order'(join) {
    const sender = join();
    const sent = runs(DISPATCH_BATCH + 1).reverse();
    await sender.send(sent.slice(0, DISPATCH_BATCH));
    await sender.send(sent.slice(DISPATCH_BATCH));
    sender.close();
    await new Executor(join(), 10).takes(sent);
  },

  async 'delivers to an executor that is waiting, be it the sender'(join) {
    const session = join();
    const executor = new Executor(session, 1);
    await session.send([]);
    await executor.takes([]);
    await session.send(runs(1));
    await executor.takes(runs(1));
  },

  async 'tells apart any names and fences'(join) {
    const names = ['1', '11', '-1', 'a:b', 'a%3Ab', 'a:b:c', 'a', 'a:lock', '{a} b', 'wait', 'größe 🕐'];
    const sent = [0, 1, 11, Number.MAX_SAFE_INTEGER].flatMap((fence) => names.map((job) => run(fence, job)));
    await join().send(sent);
    await new Executor(join(), 10).takes(sent);
  },

  async 'does not queue a waiting run twice, or move it'(join) {
    await join().send([run(1), run(2), run(2)]);
    await join().send([run(3), run(1)]);
    await new Executor(join(), 10).takes(runs(3));
  },

  async 'keeps namespaces apart'(join) {
    const [a, b] = [new Executor(join('a'), 10), new Executor(join('b'), 10)];
    await join('a').send([run(1), run(2)]);
    await join('b').send([run(1), run(3)]);
    await Promise.all([a.takes([run(1), run(2)]), b.takes([run(1), run(3)])]);
  },

  async 'takes runs up to the limit, and one more for each that ends'(join) {
    const executor = new Executor(join(), 3, { hold: true });
    await join().send(runs(6));
    await executor.takes(runs(3));
    executor.releaseOne();
    await executor.takes(runs(4));
  },

  async 'leaves to other executors what a busy one has no room for'(join) {
    const busy = new Executor(join(), 2, { hold: true });
    await join().send(runs(5));
    await busy.takes(runs(2));
    await new Executor(join(), 10).takes(runs(5).slice(2));
  },

  async 'gives each run to one of several executors'(join) {
    const executors = [join(), join(), join()].map((session) => new Executor(session, 4));
    const taken = (): Dispatch[] => executors.flatMap((executor) => executor.taken);
    await join().send(runs(100));
    await until('100 runs', () => taken().length >= 100);
    await pass(QUIET_MS);
    const sorted = taken().sort((a, b) => a.fence - b.fence);
    assert.deepEqual(sorted, runs(100));
  },

  async 'goes on after an execution rejects, and does not retry it'(join) {
    const fences: number[] = [];
    join().receive(1, async ({ fence }) => {
      fences.push(fence);
      throw new Error('refused');
    });
    await join().send(runs(3));
    await until('3 runs', () => fences.length >= 3);
    await pass(QUIET_MS);
    assert.deepEqual(fences, [1, 2, 3]);
  },

  async 'delivers a run again when it is repeated after its execution'(join) {
    const [sender, first] = [join(), join()];
    const executor = new Executor(first, 1);
    await sender.send(runs(1));
    await executor.takes(runs(1));
    await first.drain();
    await sender.send(runs(1));
    await new Executor(join(), 1).takes(runs(1));
  },

  async 'delivers the repeat of a run whose executor died'(join) {
    const [sender, dying] = [join(), join()];
    let died = false;
    dying.receive(1, () => {
      dying.close();
      died = true;
      return new Promise(() => {});
    });
    await sender.send(runs(1));
    await until('the run', () => died);
    const heir = new Executor(join(), 1);
    await until('the repeat', async () => {
      await sender.send(runs(1));
      await pass(QUIET_MS);
      return heir.taken.length > 0;
    });
  },

  async 'drains: waits for executions, leaves the rest to others, and still sends'(join) {
    const session = join();
    const executor = new Executor(session, 2, { hold: true });
    await session.send(runs(1));
    await executor.takes(runs(1));
    let drained = false;
    const draining = session.drain().then(() => {
      drained = true;
    });
    await session.send([run(2), run(3)]);
    await executor.takes(runs(1));
    assert(!drained, 'drain resolved while an execution was pending');
    executor.releaseOne();
    await Promise.race([draining, until('drain', () => drained)]);
    await new Executor(join(), 10).takes([run(2), run(3)]);
  },

  async 'loses no run to an executor that drains in the middle of a burst'(join) {
    await join().send(runs(100));
    const session = join();
    const first: Dispatch[] = [];
    session.receive(50, async ({ job, fence }) => void first.push({ job, fence }));
    await until('a run', () => first.length > 0);
    await session.drain();
    session.close();
    await new Executor(join(), 10).takes(runs(100).slice(first.length));
  },

  async 'takes nothing once it is closed'(join) {
    const session = join();
    const closed = new Executor(session, 1);
    await closed.takes([]);
    session.close();
    await join().send(runs(1));
    await closed.takes([]);
    await new Executor(join(), 1).takes(runs(1));
  },

  async 'can be drained and closed without having been used, and twice'(join) {
    const session = join();
    await session.drain();
    await session.drain();
    session.close();
    session.close();
  },
};

/**
 * What every `Dispatcher` must do while its backend is well. Each check opens one dispatcher from `create` as
 * several replicas, in a namespace of its own, so checks can run concurrently. They wait in real time.
 *
 * @example
 * for (const { name, run } of dispatcherConformance(() => myDispatcher())) it(name, run);
 */
export function dispatcherConformance(create: () => Dispatcher | Promise<Dispatcher>): ConformanceCheck[] {
  return Object.entries(CHECKS).map(([name, check]) => ({
    name,
    async run() {
      const dispatcher = await create();
      const id = randomBytes(6).toString('hex');
      const sessions: DispatcherSession[] = [];
      try {
        await check((namespace = 'a') => {
          const session = dispatcher.open({
            namespace: `check-${id}-${namespace}`,
            replica: `replica-${sessions.length}`,
            clock: systemClock,
            wake() {},
            warn() {},
          });
          sessions.push(session);
          return session;
        });
      } finally {
        for (const session of sessions) session.close();
      }
    },
  }));
}
