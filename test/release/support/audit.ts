// Judges a mixed fleet by its journal. A run is known by the interval that it falls in, and not by its id or its
// exact time: two versions that disagreed on those would double a run without ever repeating an id.
import { type JobSpec, type Line, linesOf } from './journal.ts';

/** A job, and the time in which it was due. */
export interface Expectation {
  readonly job: JobSpec;
  /** Every interval that lies between these is to be accounted for. */
  readonly from: number;
  readonly to: number;
  readonly pauses?: readonly Pause[];
}

/** A pause takes a while to reach the replicas, and so does its end. Between the pairs, a run may start or not. */
export interface Pause {
  readonly mayBegin: number;
  readonly begun: number;
  readonly mayEnd: number;
  readonly ended: number;
}

export interface Fault {
  readonly kind: 'doubled' | 'dropped' | 'early' | 'paused' | 'overlap' | 'fence' | 'state' | 'trouble';
  readonly what: string;
}

/** Gives all that is wrong, which is nothing for a sound fleet. */
export function audit(journal: readonly Line[], expected: readonly Expectation[]): Fault[] {
  const jobs = expected.map(({ job }) => job);
  return [
    ...expected.flatMap((each) => [...checkStarts(journal, each), ...findDropped(journal, each)]),
    ...jobs.flatMap((job) => [...checkOrder(journal, job)]),
    ...checkLimits(journal, jobs),
    ...linesOf(journal, 'trouble').map(
      ({ replica, event }): Fault => ({ kind: 'trouble', what: `${event} on ${replica}` }),
    ),
  ];
}

/** A triggered run has its key in its id, where a scheduled one has a time. */
function isScheduled({ id }: { readonly id: string }): boolean {
  return /@\d{4}-[^~]+Z$/.test(id);
}

function intervalOf(time: number, every: number): number {
  return time - (time % every);
}

function* checkStarts(journal: readonly Line[], { job, pauses = [] }: Expectation): Iterable<Fault> {
  const starters = new Map<string, string>();
  for (const start of linesOf(journal, 'start', job.name)) {
    const { id, attempt, scheduledAt, replica, time } = start;
    const what = `${id}, attempt ${attempt}, on ${replica}`;
    const run = job.every && isScheduled(start) ? intervalOf(scheduledAt, job.every) : id;
    const other = starters.get(`${run} ${attempt}`);
    if (other) yield { kind: 'doubled', what: `${what} and ${other}` };
    starters.set(`${run} ${attempt}`, replica);
    if (time < scheduledAt) yield { kind: 'early', what };
    const isPaused = pauses.some(({ begun, mayEnd }) => begun < scheduledAt && scheduledAt < mayEnd);
    if (isPaused && isScheduled(start)) yield { kind: 'paused', what };
  }
  const { maxRuns = Infinity } = job.options ?? {};
  const count = firstAttempts(journal, job).length;
  if (count > maxRuns) yield { kind: 'doubled', what: `${job.name} ran ${count} times of ${maxRuns}` };
}

function firstAttempts(journal: readonly Line[], job: JobSpec): Array<Line<'start'>> {
  return linesOf(journal, 'start', job.name).filter((start) => start.attempt === 1 && isScheduled(start));
}

/** A report is enough only for a job whose options let it skip or miss a run. */
function* findDropped(
  journal: readonly Line[],
  { job, from, to, pauses = [] }: Expectation,
): Iterable<Fault> {
  const { name, every, options = {}, work = {} } = job;
  if (!every || firstAttempts(journal, job).length >= (options.maxRuns ?? Infinity)) return;
  const mustStart = options.catchUp === 'all' && (options.overlap === 'allow' || options.overlap === 'queue');
  const reports = mustStart ? [] : linesOf(journal, 'report', name).filter(isScheduled);
  const starts = linesOf(journal, 'start', name).filter(isScheduled);
  const started = new Set(starts.map((it) => `${intervalOf(it.scheduledAt, every)} ${it.attempt}`));

  for (let at = Math.ceil(from / every) * every; at + every <= to; at += every) {
    if (pauses.some(({ mayBegin, ended }) => mayBegin < at + every && at <= ended)) continue;
    if (reports.some(({ scheduledAt, through }) => scheduledAt < at + every && at <= through)) continue;
    for (let attempt = 1; attempt <= (work.failures ?? 0) + 1; attempt++) {
      if (started.has(`${at} ${attempt}`)) continue;
      yield { kind: 'dropped', what: `${name} at ${new Date(at).toISOString()}, attempt ${attempt}` };
    }
  }
}

/** Where runs take turns, each has a higher fence than the one before, and finds the state that it left. */
function* checkOrder(journal: readonly Line[], { name, options, work }: JobSpec): Iterable<Fault> {
  if (options?.overlap === 'allow') return;
  let last = 0;
  for (const { id, fence } of linesOf(journal, 'start', name)) {
    if (fence <= last) yield { kind: 'fence', what: `${id} has ${fence} after ${last}` };
    last = fence;
  }
  if (!work?.counts) return;
  let before = 0;
  for (const { id, count = 0 } of linesOf(journal, 'end', name)) {
    if (count !== before + 1) yield { kind: 'state', what: `${id} counted ${count} after ${before}` };
    before = count;
  }
}

function limitsOf({
  name,
  options: { overlap, group } = {},
}: JobSpec): Array<[scope: string, limit: number]> {
  const limits: Array<[string, number]> = overlap === 'allow' ? [] : [[`job ${name}`, 1]];
  if (typeof group === 'string') limits.push([`group ${group}`, 1]);
  else if (group) limits.push([`group ${group.name}`, group.limit]);
  return limits;
}

/** An attempt whose replica was killed has no end, and counts as over at that replica's last line. */
function* checkLimits(journal: readonly Line[], jobs: readonly JobSpec[]): Iterable<Fault> {
  const limits = new Map(jobs.map((job) => [job.name, limitsOf(job)]));
  const lastLines = new Map(journal.map((line) => [line.replica, line]));
  let running: Array<Line<'start'>> = [];
  for (const line of journal) {
    if (line.type === 'start') {
      running.push(line);
      for (const [scope, limit] of limits.get(line.job) ?? []) {
        const inScope = running.filter(({ job }) => limits.get(job)?.some(([other]) => other === scope));
        if (inScope.length <= limit) continue;
        yield { kind: 'overlap', what: `${scope}: ${inScope.map(({ id }) => id).join(', ')}` };
      }
    }
    const isOver = (start: Line<'start'>): boolean =>
      line === lastLines.get(start.replica) ||
      (line.type === 'end' && line.job === start.job && line.fence === start.fence);
    running = running.filter((start) => !isOver(start));
  }
}
