// What can keep a job's run waiting in a calm fleet.
import type { Journal, Span } from '../journal.ts';
import { isWithin } from './calm.ts';
import type { Evidence } from './evidence.ts';

/** A queue message that was lost is sent again after at most this long. */
const REPEAT_MS = 30_000;
/** How many runs an executor takes from the queue at once, unless it has a `concurrency`. */
const EXECUTOR_LIMIT = 10;
/** A job that pauses itself starts nothing for this long, not even a triggered run. */
const PAUSING_MS = 1000;

const FULL = new WeakMap<Journal['writes'], Span[]>();

export interface Work extends Span {
  readonly job: string;
  readonly id?: string;
  readonly attempt?: number;
  readonly instant?: number | undefined;
  /** It can hold up even a run that may overlap others, as by taking a place in its group. */
  readonly holdsAll: boolean;
}

/** The work of the job itself and of those that share a limit with it, in the order that it began. */
export function workBefore(evidence: Evidence, calm: readonly Span[]): Work[] {
  const { journal, name, plan, reports } = evidence;
  const { jobs, concurrency } = journal.scenario;
  const group = plan?.options.group?.name;
  const sharesLimit = (other: string): boolean =>
    concurrency !== undefined ||
    (group !== undefined && jobs.some((it) => it.name === other && it.options.group?.name === group));
  const { attempts, hookCalls } = concurrency || group ? journal : evidence;
  const delay = plan?.options.retry?.delay ?? 0;
  const selfPauses = journal.pauses.filter(
    ({ job, until }) => job === name && until === Infinity && plan?.options.pauseAfterFailures,
  );
  return [
    ...attempts.map(({ job, id, attempt, instant, startedAt, endedAt }) => ({
      job,
      id,
      attempt,
      instant,
      from: startedAt,
      to: endedAt,
    })),
    ...hookCalls.map(({ job, id, from, to }) => ({ job, id, from, to })),
    ...reports
      .filter(({ final }) => !final)
      .map(({ run, at }) => ({ job: name, id: run.id, from: at, to: at + delay })),
    ...selfPauses.map(({ at }) => ({ job: name, from: at, to: at + PAUSING_MS, holdsAll: true })),
    ...lostMessages(evidence, calm),
    ...fullExecutors(journal).map((span) => ({ ...span, job: name, holdsAll: true })),
  ]
    .map((work) => ({ holdsAll: sharesLimit(work.job), ...work }))
    .filter((work) => work.holdsAll || work.job === name)
    .sort((a, b) => a.from - b.from);
}

/** A run that was queued during a fault waits for its message to be sent again, and holds up its job until then. */
function lostMessages({ writes, name: job }: Evidence, calm: readonly Span[]): Array<Omit<Work, 'holdsAll'>> {
  const waits: Array<Omit<Work, 'holdsAll'>> = [];
  const queuedAt = new Map<string | number, number>();
  for (const { open, at } of writes) {
    const queued = open
      .filter(({ state }) => state === 'queued')
      .map(({ key, instants }) => key ?? instants.from);
    for (const run of queued) if (!queuedAt.has(run)) queuedAt.set(run, at);
    for (const [run, from] of queuedAt) {
      if (queued.includes(run)) continue;
      queuedAt.delete(run);
      if (isWithin(calm, from, at)) continue;
      const recoveredAt = calm.findLast((stretch) => stretch.from <= at)?.from ?? at;
      waits.push({ job, from, to: Math.min(at, Math.max(from, recoveredAt) + REPEAT_MS) });
    }
  }
  return waits;
}

/** When so many runs had been taken from the queue that an executor may have had no room. Those at a group count. */
function fullExecutors({ scenario, writes }: Journal): Span[] {
  const known = FULL.get(writes);
  if (known || !scenario.queue) return known ?? [];
  const spans: Span[] = [];
  const held = new Map<string, number>();
  let total = 0;
  for (const { job, open, at } of writes) {
    const count = open.filter(({ state }) => state === 'held').length;
    const wasFull = total >= EXECUTOR_LIMIT;
    total += count - (held.get(job) ?? 0);
    held.set(job, count);
    const last = spans.at(-1);
    if (last && (wasFull || (total >= EXECUTOR_LIMIT && last.to === at))) last.to = at;
    else if (total >= EXECUTOR_LIMIT) spans.push({ from: at, to: at });
  }
  FULL.set(writes, spans);
  return spans;
}
