import { pino } from 'pino';
import type { RunResult } from '../model/events.ts';
import type { AdapterContext } from '../ports/adapter.ts';
import { memoryLocker } from '../ports/memory-locker.ts';
import { memoryStore } from '../ports/memory-store.ts';
import type { Monitor } from '../ports/monitor.ts';
import type { SchedulerOptions, Tasks } from '../runtime/options.ts';
import { createScheduler, type Scheduler } from '../runtime/scheduler.ts';
import { SolocronError, show } from '../util/errors.ts';
import { type FakeClock, fakeClock } from './fake-clock.ts';

export interface TestFleetOptions<Context, Known extends Tasks<Context>>
  extends Omit<SchedulerOptions<Context, Known>, 'replica' | 'clock'> {
  /** How many schedulers. Default 3. */
  readonly replicas?: number | undefined;
  readonly clock?: FakeClock | undefined;
  /** Adds the jobs, as your service does on each replica. */
  setup?(scheduler: Scheduler<NoInfer<Context>, NoInfer<Known>>): unknown;
}

/** Schedulers that share a fake clock and in-memory adapters. */
export interface TestFleet<Context = unknown, Known = Tasks<never>> extends AsyncDisposable {
  readonly clock: FakeClock;
  /** Named `replica-1` and so on. */
  readonly replicas: readonly [Scheduler<Context, Known>, ...Array<Scheduler<Context, Known>>];
  /** Every run that has ended, on any replica, in order. */
  readonly runs: readonly RunResult[];
  /** Ends a replica as `kill -9` would, and lets its lease run out at once. `start` brings it back. */
  kill(replica: string): Promise<void>;
  /** Stops every replica, aborting the runs that are going on. */
  stop(): Promise<void>;
}

/**
 * Starts a fleet for a test. It logs nothing unless it is given a `logger`.
 *
 * @example
 * const fleet = await testFleet({ setup: addJobs });
 * await fleet.clock.advance('30d');
 * assert.equal(fleet.runs.length, 30);
 * await fleet.stop();
 */
export async function testFleet<Context = unknown, Known extends Tasks<Context> = Tasks<Context>>(
  options: TestFleetOptions<Context, Known> = {},
): Promise<TestFleet<Context, Known>> {
  const { replicas: size = 3, clock = fakeClock(), setup, monitors = [], ...rest } = options;
  if (!Number.isInteger(size) || size < 1) {
    throw new SolocronError(
      'INVALID_OPTION',
      `testFleet: replicas is ${show(size)}, use a whole number from 1`,
    );
  }
  const runs: RunResult[] = [];
  const dead = new Set<string>();
  const { locker = memoryLocker(), store = memoryStore() } = options;
  const collector: Monitor = {
    onEvent(event, { replica }) {
      if (event.type === 'run.ended' && !dead.has(replica)) runs.push(event.run);
    },
  };
  const replicas = Array.from({ length: size }, (_, index) =>
    createScheduler<Context, Known>({
      logger: pino({ level: 'silent' }),
      ...rest,
      replica: `replica-${index + 1}`,
      clock,
      // A dead replica's last writes go nowhere, but its membership still ends.
      locker: {
        open: (context) => mortal(locker.open(context), ['write'], context, dead),
        refuse: (job) => locker.refuse?.(job),
      },
      store: { open: (context) => mortal(store.open(context), ['record', 'put', 'setState'], context, dead) },
      monitors: [collector, ...monitors],
    }),
  ) as unknown as TestFleet<Context, Known>['replicas'];
  for (const scheduler of replicas) await setup?.(scheduler);
  await Promise.all(replicas.map((scheduler) => scheduler.start()));

  async function halt(schedulers: ReadonlyArray<Scheduler<Context, Known>>): Promise<void> {
    await Promise.all([...schedulers.map((scheduler) => scheduler.stop({ timeout: 0 })), clock.advance(0)]);
  }

  return {
    clock,
    replicas,
    runs,
    async kill(name) {
      const victims = replicas.filter(({ replica }) => replica === name);
      if (victims.length === 0)
        throw new SolocronError(
          'INVALID_OPTION',
          `kill: there is no replica ${show(name)}, use "replica-1" to "replica-${size}"`,
        );
      dead.add(name);
      await halt(victims);
      dead.delete(name);
    },
    stop: () => halt(replicas),
    [Symbol.asyncDispose]: () => halt(replicas),
  };
}

function mortal<Session extends object>(
  session: Session,
  methods: ReadonlyArray<keyof Session>,
  { replica }: AdapterContext,
  dead: ReadonlySet<string>,
): Session {
  const refuse = async (): Promise<never> => {
    throw new SolocronError('BACKEND_UNAVAILABLE', 'the replica was killed');
  };
  return new Proxy(session, {
    get(_, name) {
      if (dead.has(replica) && methods.includes(name as keyof Session)) return refuse;
      const member: unknown = Reflect.get(session, name);
      return typeof member === 'function' ? member.bind(session) : member;
    },
  });
}
