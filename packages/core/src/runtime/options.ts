import { randomBytes } from 'node:crypto';
import { hostname } from 'node:os';
import { type Logger, pino } from 'pino';
import type { ClientConfig } from '../client/config.ts';
import { type ConcurrencyOptions, concurrencyOf } from '../executor/concurrency-gate.ts';
import type { Hooks, JobOptions, Middleware } from '../jobs/definition.ts';
import { addWrappers, NO_WRAPPERS } from '../jobs/hooks.ts';
import { checkOptions, OPTION_KEYS } from '../jobs/options.ts';
import type { Run, Task } from '../jobs/run.ts';
import { hasMethod, OptionReader } from '../model/option-reader.ts';
import type { Dispatcher } from '../ports/dispatcher.ts';
import type { Elector } from '../ports/elector.ts';
import type { Locker } from '../ports/locker.ts';
import { memoryLocker } from '../ports/memory-locker.ts';
import { memoryStore } from '../ports/memory-store.ts';
import type { Monitor } from '../ports/monitor.ts';
import type { Store } from '../ports/store.ts';
import { checkTimezone } from '../schedules/timezone.ts';
import { type Clock, systemClock } from '../time/clock.ts';

/** Tasks by name, for saved jobs. */
export type Tasks<Context = unknown> = Readonly<Record<string, Task<never, Context>>>;

export interface SchedulerOptions<Context = unknown, Known extends Tasks<Context> = Tasks<Context>> {
  /** Schedulers with the same namespace and backends form a fleet. Default `'default'`. */
  readonly namespace?: string | undefined;
  /** This replica's name in logs and history. Default: the host's name and a random suffix. */
  readonly replica?: string | undefined;
  /** For schedules that name no zone. Default `'UTC'`, never the host's. */
  readonly timezone?: string | undefined;
  /** Gives each run to one replica. Default: in memory, for a single process. */
  readonly locker?: Locker | undefined;
  /** With an elector, only the leader fires. Without one, the replicas share the work. */
  readonly elector?: Elector | undefined;
  /** Shares pauses, saved jobs, history and state. Default: in memory, for a single process. */
  readonly store?: Store | undefined;
  /** Sends each claimed run to whichever replica has room for it. Default: a run executes where it was claimed. */
  readonly dispatcher?: Dispatcher | undefined;
  /** With a `dispatcher`: this replica only claims runs, or only executes them. Default: both. */
  readonly role?: 'scheduler' | 'executor' | undefined;
  readonly monitors?: readonly Monitor[] | undefined;
  /** Options for the jobs that do not set their own. */
  readonly defaults?: JobOptions | undefined;
  /** `run.context`: a value, or a function that makes one for each attempt. */
  readonly context?: Context | ((run: Omit<Run, 'context'>) => Context | Promise<Context>) | undefined;
  /** For all jobs, and called before a job's own. */
  readonly hooks?: Hooks<unknown, NoInfer<Context>> | undefined;
  readonly middleware?: ReadonlyArray<Middleware<unknown, NoInfer<Context>>> | undefined;
  /** How many runs may go on in this replica at once. A number is `limit`. Default: any; with a `dispatcher`, 10. */
  readonly concurrency?: number | ConcurrencyOptions | undefined;
  /** What saved jobs can name as their `task`. */
  readonly tasks?: Known | undefined;
  /** Default: JSON lines on standard output, and only when something is wrong or a task logs. */
  readonly logger?: Logger | undefined;
  readonly clock?: Clock | undefined;
}

/** The options, checked and with defaults filled in. */
export interface Config extends ClientConfig {
  /** `limit` is how many runs this replica takes from it at once. */
  readonly dispatch: { readonly dispatcher: Dispatcher; readonly limit: number } | undefined;
  readonly role: SchedulerOptions['role'];
  readonly monitors: readonly Monitor[];
  readonly context: ((run: Run) => unknown) | undefined;
  readonly concurrency: { readonly limit: number; readonly queue: number } | undefined;
  readonly tasks: ReadonlyMap<string, Task>;
}

const KEYS: readonly string[] = [
  ...['namespace', 'replica', 'timezone', 'locker', 'elector', 'store', 'monitors', 'logger', 'clock'],
  ...['defaults', 'context', 'hooks', 'middleware', 'concurrency', 'tasks', 'dispatcher', 'role'],
];
/** A namespace is a Redis Cluster hash tag, which a brace would cut short. */
const NAMESPACE: RegExp = /^[^{}\p{Cc}\p{Cs}]{1,100}$/u;
const REPLICA: RegExp = /^[^\p{Cc}\p{Cs}]{1,200}$/u;

const EXECUTOR_LIMIT = 10;

let defaultLogger: Logger | undefined;

export function configOf(options: SchedulerOptions): Config {
  const read = new OptionReader(options, KEYS, 'createScheduler');
  const matches = (pattern: RegExp) => (value: unknown) => typeof value === 'string' && pattern.test(value);
  const namespace =
    read.check('namespace', matches(NAMESPACE), 'text of 1 to 100 characters without braces') ?? 'default';
  const replica =
    read.check('replica', matches(REPLICA), 'text of 1 to 200 characters') ??
    `${hostname()}-${randomBytes(3).toString('hex')}`;
  const { timezone = 'UTC', monitors = [], defaults = {}, context } = options;
  checkTimezone(timezone);
  if (!Array.isArray(monitors) || !monitors.every((monitor) => hasMethod(monitor, 'onEvent'))) {
    throw read.refuse('monitors is not a list of objects with an onEvent method, use [prometheusMonitor()]');
  }
  const locker = read.having('locker', 'open', 'a locker such as redisLocker(url)');
  const elector = read.having('elector', 'open', 'an elector such as redisElector(url)');
  const logger = read.having('logger', 'isLevelEnabled', 'a pino logger');
  if (!logger) defaultLogger ??= pino({ name: 'solocron' });
  const dispatch = dispatchOf(options, read);
  const concurrency =
    options.concurrency === undefined || dispatch ? undefined : concurrencyOf(options.concurrency);
  const isTasks = (value: unknown): boolean =>
    typeof value === 'object' &&
    value !== null &&
    !Array.isArray(value) &&
    Object.values(value).every((task) => typeof task === 'function');
  const tasks = read.check('tasks', isTasks, 'an object of functions, such as { remind: (run) => {} }') ?? {};
  return {
    namespace,
    replica,
    environment: {
      timezone,
      defaults: checkOptions(read.nested('defaults', defaults, OPTION_KEYS)),
      wrappers: addWrappers(NO_WRAPPERS, read),
      locker: locker ?? memoryLocker(),
      gated: concurrency !== undefined,
      dispatched: dispatch !== undefined,
    },
    localLocker: memoryLocker(),
    privateLocker: !locker,
    elector: options.role === 'executor' ? undefined : elector,
    dispatch,
    role: options.role,
    store: read.having('store', 'open', 'a store such as redisStore(url)') ?? memoryStore(),
    privateStore: !options.store,
    monitors,
    context:
      context === undefined || typeof context === 'function' ? (context as Config['context']) : () => context,
    concurrency,
    tasks: new Map(Object.entries(tasks as Record<string, Task>)),
    log: ((logger ?? defaultLogger) as Logger).child({ namespace, replica }),
    clock: read.having('clock', 'setTimer', 'a clock such as fakeClock()') ?? systemClock,
  };
}

function dispatchOf(
  { locker, concurrency = EXECUTOR_LIMIT }: SchedulerOptions,
  read: OptionReader<SchedulerOptions>,
): Config['dispatch'] {
  const dispatcher = read.having('dispatcher', 'open', 'a dispatcher such as bullmqDispatcher(url)');
  const role = read.check(
    'role',
    (value) => value === 'scheduler' || value === 'executor',
    '"scheduler" or "executor"',
  );
  if (role && !dispatcher) throw read.refuse(`role "${role}" needs a dispatcher, use bullmqDispatcher(url)`);
  if (!dispatcher) return undefined;
  if (!locker) throw read.refuse('a dispatcher needs a locker that the replicas share, use redisLocker(url)');
  const { limit } = concurrencyOf(concurrency);
  if (typeof concurrency === 'object' && concurrency.queue !== undefined) {
    throw read.refuse("concurrency has a queue, but runs wait in the dispatcher's: use a limit alone");
  }
  return { dispatcher, limit };
}
