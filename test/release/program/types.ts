// What a program does with the types. Most of this only has to compile.
// Statuses, states and the values of options are handled exhaustively, so none can be added or removed. Reasons,
// events and error codes are each named, so none can be removed, and have a fallback for new ones.
import { createServer, type Server } from 'node:http';
import {
  type Backend,
  type Clock,
  createScheduler,
  type Dispatch,
  type Dispatcher,
  type Duration,
  type Elector,
  type ErrorCode,
  every,
  type FleetInfo,
  type Hooks,
  type JobDefinition,
  type JobInfo,
  type JobNeeds,
  type JobOptions,
  type Middleware,
  type Monitor,
  type ReplicaInfo,
  type Run,
  type RunReason,
  type RunRecord,
  type RunStatus,
  type Scheduler,
  type SchedulerEvent,
  type SchedulerOptions,
  type SchedulerStatus,
  type Task,
} from 'solocron';
import { createAdmin } from 'solocron/admin';
import { kubernetesElector } from 'solocron/electors';
import { type RedisSource, redlockLocker } from 'solocron/lockers';
import { statsdMonitor } from 'solocron/monitors';

function describeStatus(status: RunStatus): string {
  switch (status) {
    case 'success':
      return 'is fine';
    case 'failure':
    case 'timeout':
    case 'lost':
      return 'needs a look';
    case 'cancelled':
    case 'skipped':
    case 'missed':
      return 'did not finish';
    default:
      return status satisfies never;
  }
}

export function describeEvent(event: SchedulerEvent): string {
  switch (event.type) {
    case 'scheduler.started':
    case 'scheduler.stopped':
    case 'data.lost':
      return event.type;
    case 'job.added':
    case 'job.removed':
    case 'job.paused':
    case 'job.resumed':
      return `${event.type} ${event.job}`;
    case 'run.started':
      return `${event.run.id} is ${event.run.startedAt - event.run.scheduledAt} ms late`;
    case 'run.slow':
    case 'run.retrying':
      return `${event.run.id} is at attempt ${event.run.attempt}`;
    case 'run.ended':
      return `${event.run.job} ${describeStatus(event.run.status)}`;
    case 'schedule.failed':
      return `${event.job}: ${event.error.message}`;
    case 'leader.changed':
      return `${event.leader ? 'leads' : 'follows'} in term ${event.term}`;
    case 'lease.lost':
      return `lost ${event.runs} runs`;
    case 'clock.skewed':
      return `is ${event.offset} ms off`;
    case 'backend.failed':
      return `${OWNERS[event.backend]}: ${event.operation}: ${event.error.message}`;
    case 'backend.recovered':
      return `${OWNERS[event.backend]}: recovered`;
    default:
      return 'something new';
  }
}

const OWNERS: Record<Backend, string> = { locker: 'ops', elector: 'ops', store: 'data', dispatcher: 'data' };

export const IS_OPEN: Record<Exclude<RunRecord['status'], RunStatus>, true> = {
  waiting: true,
  running: true,
};
export const HEALTH: Record<SchedulerStatus['state'], number> = {
  stopped: 503,
  starting: 503,
  running: 200,
  stopping: 503,
};
export const COLOURS: Record<ReplicaInfo['state'], string> = {
  running: 'green',
  stopping: 'grey',
  silent: 'red',
};
export const OVERLAPS: Record<JobNeeds['overlap'], boolean> = {
  skip: true,
  allow: true,
  queue: false,
  replace: false,
};
export const CATCH_UPS: Record<JobNeeds['catchUp'], boolean> = { latest: true, none: true, all: false };
export const ON_CRASH: Record<JobNeeds['onCrash'], boolean> = { record: true, rerun: false };

export const KNOWN_REASONS: readonly RunReason[] = [
  'overlap',
  'queue-full',
  'paused',
  'limit',
  'vetoed',
  'late',
  'data-lost',
  'replaced',
  'requested',
  'removed',
  'shutdown',
  'crash',
  'crash-loop',
];

export const HTTP_STATUS: Partial<Record<ErrorCode, number>> = {
  INVALID_DURATION: 400,
  INVALID_SCHEDULE: 400,
  INVALID_JOB: 400,
  INVALID_OPTION: 400,
  INVALID_DATA: 400,
  DUPLICATE_JOB: 409,
  UNKNOWN_JOB: 404,
  UNKNOWN_RUN: 404,
  QUEUE_FULL: 429,
  BACKEND_UNAVAILABLE: 503,
  ACCESS_DENIED: 503,
  FORMAT_TOO_NEW: 503,
  RUN_TIMEOUT: 504,
  RUN_CANCELLED: 409,
  LEASE_LOST: 409,
};

export const EVERY_OPTION: JobOptions = {
  overlap: 'queue',
  catchUp: 'all',
  catchUpWindow: '1d',
  onCrash: 'rerun',
  timeout: 60_000,
  slowAfter: '30s',
  retry: 3,
  pauseAfterFailures: 5,
  maxRuns: undefined,
  startAt: new Date(),
  stopAt: '2030-01-01T00:00:00Z',
  jitter: '1m',
  runOnStart: true,
  paused: false,
  group: { name: 'db', limit: 2 },
  tags: ['billing'],
  description: 'All of them',
  inputs: [{ name: 'month', required: false, default: 'last', description: 'Which month' }],
};

interface Shop {
  readonly name: string;
}

/** A job may be an instance of a class, with members of its own. */
export class Invoices implements JobDefinition<{ copies: number }, Shop> {
  readonly name = 'invoices';
  readonly schedule = every('1h', { offset: 'spread' });
  readonly params = { copies: 1 };
  readonly timeout: Duration = '10m';
  readonly hooks: Required<Hooks<{ copies: number }, Shop>> = {
    before: (run) => run.params.copies > 0,
    success: (run, value) => run.log.info({ value }, run.context.name),
    error: (run, error) => run.log.error(error),
    finally: (_run, { endedAt, count, through, reason }) => [endedAt, count, through, reason],
    slow: (run) => run.fence,
    pause: (job) => job.length,
    resume: (job) => job.length,
    lockerError: (job, error) => `${job}: ${error.message}`,
  };
  sent = 0;

  async task(run: Run<{ copies: number }, Shop>): Promise<void> {
    await run.waitWhilePaused();
    this.sent += run.params.copies + (await run.state.get({ extra: 0 })).extra;
    await run.trigger('report', { key: run.id, insteadOfNext: true, params: { ...run.trace } });
  }
}

const timed: Middleware<unknown, Shop> = (run, next) => next().finally(() => run.log.info(run.context.name));
const remind: Task<{ user: number }, Shop> = ({ params, context }) => `${context.name} ${params.user}`;

export async function misuse(): Promise<Scheduler<Shop>> {
  const scheduler = createScheduler({ context: { name: 'books' }, tasks: { remind }, middleware: [timed] });
  const invoices = scheduler.add(new Invoices());
  // @ts-expect-error A trigger's params are the job's.
  await scheduler.trigger(invoices, { params: { copies: 'two' } });
  // @ts-expect-error A saved job names one of the tasks.
  await scheduler.save({ name: 'job', task: 'forget' });
  // @ts-expect-error A saved job's params are its task's.
  await scheduler.save({ name: 'job', task: 'remind', params: { user: 'ada' } });
  // @ts-expect-error The context has its type.
  scheduler.add({ name: 'job', task: (run) => run.context.db });
  scheduler.add({ name: 'cache', schedule: every('1m'), locker: false, task() {} });
  return scheduler;
}

export function dashboard({ now, leader, replicas, totals }: FleetInfo, jobs: readonly JobInfo[]): unknown[] {
  return [
    leader?.length,
    totals.missed.toFixed(),
    replicas.map((it) => [
      it.name,
      it.leader,
      it.executor,
      now - it.heardAt,
      now - it.joinedAt,
      it.clockOffset,
    ]),
    jobs.map((it) => [it.name, it.schedule, it.timezone, it.options.tags, it.saved?.task, it.next[0]]),
    jobs.map((it) => [it.open.length, it.recent.map(describeStatus), it.lastFailure?.error?.stack]),
  ];
}

// The other ports, each with just the members that it must have.
const clock: Clock = {
  now: Date.now,
  monotonic: () => performance.now(),
  setTimer(ms, wake) {
    const timer = setTimeout(wake, ms);
    return () => clearTimeout(timer);
  },
  onJump: () => () => {},
};
const elector: Elector = {
  open: () => ({ lease: 3000, poll: 1000, acquire: async () => 1, async resign() {}, close() {} }),
};
const dispatcher: Dispatcher = {
  open: () => ({
    async send(_runs: readonly Dispatch[]) {},
    receive: (_limit, execute) => void execute({ job: 'job', fence: 1 }),
    async drain() {},
    close() {},
  }),
};
const tracer: Monitor = {
  async onEvent(_event, source) {
    source.timeCalls((backend, operation, ms) => `${OWNERS[backend]} ${operation} ${ms.toFixed()}`);
    const jobs = [...source.upcoming()].map(([job]) => job).filter((job) => !source.isPaused(job));
    return (await source.health(jobs)).map((it) => [it.lastSuccessAt, it.successDeadline, it.inLine]);
  },
  wrapAttempt: ({ run, parent }, enter) => enter({ traceId: parent?.traceparent ?? '', spanId: run.id }),
  traceContext: () => ({ traceparent: '' }),
};
export const OWN_PORTS: SchedulerOptions = {
  clock,
  elector,
  dispatcher,
  role: 'executor',
  monitors: [tracer],
};

export function inProduction(servers: readonly RedisSource[], token: string): Server {
  const scheduler = createScheduler({
    locker: redlockLocker(servers, { lease: '10s', ttl: '2h' }),
    elector: kubernetesElector({ name: 'shop', namespace: 'default', lease: '15s' }),
    monitors: [statsdMonitor({ host: '127.0.0.1', port: 8125, prefix: 'shop.', tags: { env: 'live' } })],
  });
  return createServer(createAdmin(scheduler, { auth: { token }, origins: [], tasks: [] }));
}
