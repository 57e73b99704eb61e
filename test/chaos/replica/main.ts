// One replica: the built package, used through its public API.
import { setTimeout as sleep } from 'node:timers/promises';
import {
  createScheduler,
  every,
  type JobDefinition,
  type Locker,
  type Run,
  type Scheduler,
  type SchedulerEvent,
  type SchedulerOptions,
} from 'solocron';
import { redisLocker } from 'solocron/lockers';
import { redisStore } from 'solocron/stores';
import { type JobSpec, jitterOf } from '../jobs.ts';
import { Journal } from '../journal.ts';
import { MODES, type ModeName } from '../modes.ts';
import { type BreakageName, brokenLocker } from './broken-lockers.ts';
import { Sabotage } from './sabotage.ts';

export interface ReplicaConfig {
  readonly name: string;
  readonly url: string;
  readonly journal: string;
  readonly mode: ModeName;
  readonly jobs: readonly JobSpec[];
  readonly lease: number | undefined;
  readonly stopTimeout: number;
  /** Milliseconds by which the preload has set the clock ahead. */
  readonly skew: number;
  readonly breakage: BreakageName | undefined;
  /** How often the jobs' jitter has been edited. */
  readonly edits: number;
}

/** What the harness can tell a replica to do. */
export type Order =
  | { readonly type: 'block'; readonly ms: number }
  | { readonly type: 'edit-jitter'; readonly edits: number }
  | { readonly type: 'die-before-send' };

const config: ReplicaConfig = JSON.parse(process.argv[2] as string);
const journal: Journal = new Journal(config.journal, () => Date.now() - config.skew);
const decisions: Map<string, number> = new Map();
const sabotage: Sabotage = new Sabotage(config.name, journal);

async function perform(job: JobSpec, run: Run): Promise<void> {
  const { attempt, fence, signal } = run;
  const id = { process: config.name, job: job.name, at: run.scheduledAt.getTime(), attempt, fence };
  journal.write({ type: 'start', ...id, decidedAt: decisions.get(run.id) as number });
  decisions.delete(run.id);
  try {
    sabotage.inTask(job.name);
    await sleep(job.takes[Math.floor(id.at / job.every) % job.takes.length], undefined, { signal });
  } finally {
    journal.write({ type: 'end', ...id, aborted: signal.aborted });
  }
}

function onEvent(event: SchedulerEvent): void {
  if (event.type === 'run.started') decisions.set(event.run.id, event.run.startedAt);
  else if (event.type === 'run.ended' || event.type === 'run.retrying') {
    const {
      job,
      scheduledAt: at,
      attempt,
      fence,
      status,
      reason,
      count,
      through,
      replica: owner,
    } = event.run;
    const id = { process: config.name, job, at, attempt, fence };
    const final = event.type === 'run.ended';
    journal.write({ type: 'report', ...id, owner, final, status, reason, count, through });
  } else if (event.type !== 'job.added') {
    const { type: name, ...rest } = event;
    const detail = Object.entries(rest).map(([key, value]) => `${key}=${value}`);
    const jobs = 'jobs' in event ? event.jobs : 'job' in event ? [event.job] : [];
    journal.write({ type: 'event', process: config.name, name, jobs, detail: detail.join(' ') });
  }
}

function definitions(edits: number): JobDefinition[] {
  return config.jobs.map((job) => ({
    name: job.name,
    schedule: every(job.every, { offset: job.offset }),
    task: (run) => perform(job, run),
    ...job.options,
    jitter: jitterOf(job, edits),
  }));
}

const locker: Locker = redisLocker(config.url, { lease: config.lease });
const options: SchedulerOptions = MODES[config.mode].options(config.url, config.lease);
const scheduler: Scheduler = createScheduler({
  ...options,
  replica: config.name,
  locker: config.breakage ? brokenLocker(locker, config.breakage) : locker,
  store: redisStore(config.url),
  dispatcher: options.dispatcher && sabotage.around(options.dispatcher),
  monitors: [{ onEvent }],
});
scheduler.replace(definitions(config.edits));

process.on('message', (order: Order) => {
  if (order.type === 'block') sabotage.block(order.ms);
  else if (order.type === 'edit-jitter') scheduler.replace(definitions(order.edits));
  else sabotage.dieBeforeSend();
});
process.channel?.unref();

// No process.exit: a stopped scheduler must leave nothing that keeps the process alive.
process.once('SIGTERM', () => void scheduler.stop({ timeout: config.stopTimeout }));
await scheduler.start();
