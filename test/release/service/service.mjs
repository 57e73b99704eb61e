// One replica of a mixed fleet, in a process of its own or in the test's. It uses only what the release exports.
import { pino } from 'pino';

/** @import { Run, SchedulerEvent, SchedulerOptions } from '@solocron/core' */
/** @import { JobSpec, Line, Note, ReplicaConfig, Work } from '../support/journal.ts' */

/**
 * @typedef {object} Host
 * @property {() => number} now
 * @property {(ms: number, wake: () => void) => () => void} setTimer Gives a function that cancels the timer.
 * @property {(line: Line) => void} write
 */

/**
 * What a test can ask of a replica. Arguments and answers are JSON.
 *
 * @typedef {object} Service
 * @property {() => Promise<void>} start
 * @property {() => Promise<void>} stop
 * @property {(job: JobSpec) => Promise<void>} save
 * @property {(job: string) => Promise<string[]>} unsave
 * @property {(job: string) => Promise<string[]>} pause
 * @property {(job: string) => Promise<string[]>} resume
 * @property {(job: string, key: string) => Promise<{ id: string, duplicate: boolean }>} trigger
 * @property {(id: string) => Promise<boolean>} cancel
 * @property {(id: string) => Promise<import('@solocron/core').RunRecord | undefined>} run
 * @property {() => Promise<import('@solocron/core').JobInfo[]>} jobs
 * @property {() => Promise<import('@solocron/core').FleetInfo>} fleet
 */

const TROUBLE = ['data.lost', 'schedule.failed'];

/**
 * @param {Pick<typeof import('@solocron/core'), 'createScheduler' | 'every'>} solocron
 * @param {ReplicaConfig} config
 * @param {Pick<SchedulerOptions, 'locker' | 'store' | 'elector' | 'dispatcher' | 'clock'>} adapters
 * @param {Host} host
 * @returns {Service}
 */
export function createService({ createScheduler, every }, config, adapters, host) {
  const { version, replica, namespace, role, jobs } = config;
  /** @type {(note: Note) => void} */
  const write = (note) => host.write({ ...note, replica, version, time: host.now() });

  /** @type {(ms: number, signal: AbortSignal) => Promise<void>} */
  const sleep = (ms, signal) =>
    new Promise((resolve) => {
      const cancel = ms === Infinity ? undefined : host.setTimer(ms, resolve);
      const abort = () => resolve(cancel?.());
      if (signal.aborted) abort();
      else signal.addEventListener('abort', abort);
    });

  /** @type {(run: Run<Work>) => Promise<void>} */
  async function work({ job, id, scheduledAt, attempt, fence, params, signal, state }) {
    const { takes, failures = 0, hangs, counts } = params;
    const facts = { job, id, scheduledAt: scheduledAt.getTime(), attempt, fence };
    write({ type: 'start', ...facts });
    if (hangs && attempt === 1) await sleep(Infinity, signal);
    if (takes) await sleep(takes, signal);
    const count = counts ? (await state.get(0)) + 1 : undefined;
    if (counts) await state.set(count);
    write({ type: 'end', ...facts, count });
    if (attempt <= failures) throw new Error('failed on purpose');
  }

  /** @type {(event: SchedulerEvent) => void} */
  function onEvent(event) {
    if (TROUBLE.includes(event.type)) write({ type: 'trouble', event: event.type });
    if (event.type === 'job.paused') write({ type: 'paused', job: event.job });
    if (event.type !== 'run.ended' || event.run.status === 'success') return;
    const { job, id, scheduledAt, through = scheduledAt, status, reason } = event.run;
    write({ type: 'report', job, id, scheduledAt, through, status, reason });
  }

  /** @param {JobSpec} job */
  const definitionOf = ({ name, every: interval, options, work = {} }) => ({
    ...options,
    name,
    schedule: interval === undefined ? undefined : every(interval),
    params: work,
  });

  const scheduler = createScheduler({
    ...adapters,
    namespace,
    replica,
    role,
    tasks: { work },
    monitors: [{ onEvent }],
    logger: pino({ level: 'silent' }),
  });
  for (const job of jobs) scheduler.add({ ...definitionOf(job), task: work });

  return {
    start: () => scheduler.start(),
    stop: () => scheduler.stop(),
    save: (job) => scheduler.save({ ...definitionOf(job), task: 'work' }),
    unsave: (job) => scheduler.unsave(job),
    pause: (job) => scheduler.pause(job),
    resume: (job) => scheduler.resume(job),
    async trigger(job, key) {
      const { id, duplicate } = await scheduler.trigger(job, { key });
      return { id, duplicate };
    },
    cancel: (id) => scheduler.cancel(id),
    run: (id) => scheduler.run(id),
    jobs: () => scheduler.jobs(),
    fleet: () => scheduler.fleet(),
  };
}
