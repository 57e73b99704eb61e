import type { RunInfo, RunResult, RunStatus, SchedulerEvent } from '../model/events.ts';

type EventType = SchedulerEvent['type'];
type Samples<T> = readonly [T, ...T[]];

const AT = Date.UTC(2027, 0, 1);
const job = 'mail: "日本語" {a|b} \\ #1';
const error = new Error('the first line\nand the second');
const due: RunInfo = { id: `${job}@${AT}`, job, scheduledAt: AT, attempt: 1, fence: AT, replica: 'web-1' };
const started = { ...due, startedAt: AT + 3 };
const ended = { endedAt: AT + 250, count: 1 };

const RESULTS: { readonly [S in RunStatus]: RunResult & { readonly status: S } } = {
  success: { ...started, ...ended, status: 'success' },
  failure: { ...started, ...ended, status: 'failure', error },
  timeout: { ...started, ...ended, status: 'timeout', error },
  cancelled: { ...started, ...ended, status: 'cancelled', reason: 'replaced' },
  lost: { ...started, ...ended, status: 'lost', reason: 'crash' },
  skipped: { ...due, ...ended, status: 'skipped', reason: 'overlap' },
  missed: { ...due, ...ended, status: 'missed', reason: 'late', count: 201, through: AT + 200 },
};

/** The fields of each type of event, in the order of a scheduler's life. A type that is left out does not compile. */
const SAMPLES: { readonly [T in EventType]: Samples<Omit<SchedulerEvent & { readonly type: T }, 'type'>> } = {
  'job.added': [{ job }],
  'scheduler.started': [{}],
  'leader.changed': [
    { leader: true, term: 7 },
    { leader: false, term: 7 },
  ],
  'job.paused': [{ job }],
  'job.resumed': [{ job }],
  'run.started': [{ run: started }, { run: { ...started, jitter: 2 } }],
  'run.slow': [{ run: started }],
  'run.retrying': [{ run: RESULTS.failure }, { run: RESULTS.lost }],
  'run.ended': [
    { run: { ...RESULTS.success, attempt: 2 } },
    { run: { ...RESULTS.lost, reason: 'disconnected' } },
    { run: { ...due, ...ended, status: 'lost', reason: 'crash' } },
    ...Object.values(RESULTS).map((run) => ({ run })),
  ],
  'schedule.failed': [{ job, error }],
  'job.damaged': [{ job, error }],
  'loop.blocked': [
    { ms: 15_000.5, jobs: [job] },
    { ms: 2000, jobs: [job, 'report'] },
    { ms: 2000, jobs: [] },
  ],
  'lease.lost': [{ runs: 0 }, { runs: 2 }],
  'clock.skewed': [{ offset: 90_000 }, { offset: -1500 }],
  'data.lost': [{}],
  'backend.failed': [
    { backend: 'locker', operation: 'write', error },
    { backend: 'store', operation: 'history', error },
  ],
  'backend.recovered': [{ backend: 'locker' }, { backend: 'store' }],
  'job.removed': [{ job }],
  'scheduler.stopped': [{}],
};

/** At least one event of every type. Each call gives new objects. */
export function sampleEvents(): SchedulerEvent[] {
  const events = Object.entries(SAMPLES).flatMap(([type, samples]) => samples.map((it) => ({ type, ...it })));
  return structuredClone(events) as SchedulerEvent[];
}
