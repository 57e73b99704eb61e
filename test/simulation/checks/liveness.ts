// A fleet that reported every run and started none would keep every other promise. So while the fleet is calm, a run
// must start soon after nothing is in its way. What is in its way is taken from tasks and hooks, and not from reports.
import type { RunReason } from '@solocron/core';
import type { Report, Span, Write } from '../journal.ts';
import { calmFor, isWithin } from './calm.ts';
import { type DueRun, dueRunsOf } from './due-runs.ts';
import { type Evidence, isTaken, overlaps, SETTINGS_REACH_MS } from './evidence.ts';
import { pausesOf } from './not-due.ts';
import { type Work, workBefore } from './rivals.ts';

/** For a claim, a queue and a group. */
const START_MESSAGES = 12;
/** The length of a job's queue. */
const MOST_WAITING = 100;

/** A run that fell due in a calm fleet, and that nobody has held back. */
export interface Demand extends DueRun {
  readonly deadline: number;
  /** Another run was in its way. */
  readonly isCrowded: boolean;
  /** Slow links or jitter have brought another run closer than it takes to start one. */
  readonly isClose: boolean;
}

export function* runsStartWhenCalm(job: Evidence): Iterable<string> {
  // Most runs start at once, and what might have been in their way is slow to work out.
  const isPrompt = ({ id, attempt, at }: DueRun): boolean =>
    job.stories
      .get(id)
      ?.attempts.some((it) => it.attempt === attempt && it.startedAt <= at + patienceOf(job)) === true;
  for (const { id, attempt, at, deadline, isCrowded, isClose } of demandsOf(job, isPrompt)) {
    const story = job.stories.get(id);
    const hookCall = job.hookCalls.find((call) => call.id === id && call.to >= at);
    const task = story?.attempts.find((it) => it.attempt === attempt);
    const reason = story?.reports.find(({ run }) => run.attempt === attempt)?.run.reason;
    const name = `${id} #${attempt} was due at ${at}`;
    if (task) {
      const startedAt = Math.min(task.startedAt, hookCall?.from ?? Infinity);
      if (startedAt > deadline) yield `${name} and free to start by ${deadline}, but started at ${startedAt}`;
    } else if (isClose && reason === 'late' && job.plan?.options.catchUp !== 'all') continue;
    else if (reason !== 'vetoed' && !(isCrowded && reason && isCrowdedOut(job, reason, at)))
      yield `${name}, and did not start: ${reason ?? 'no reason given'}`;
  }
}

export function demandsOf(job: Evidence, isMet?: (run: DueRun) => boolean): Demand[] {
  const calm = calmFor(job);
  const dueRuns = dueRunsOf(job);
  const open = dueRuns.filter((due) => isWithin(calm, due.at, due.at) && !isMet?.(due));
  const work = open.length > 0 ? workBefore(job, calm) : [];
  const patience = patienceOf(job);
  return open.flatMap((due) => {
    const isClose = dueRuns.some(
      (it) =>
        it.id !== due.id &&
        (it.kind !== 'backfill' || due.kind !== 'backfill') &&
        Math.abs(it.at - due.at) <= START_MESSAGES * job.journal.scenario.latency,
    );
    // Two instants that are claimed at once are a backlog.
    const isBacklog = isClose && job.plan?.options.catchUp === 'all';
    const others = work.filter((it) => it.to >= due.at - patience && isInTheWay(job, it, due, isBacklog));
    const deadline = freeAt(others, due.at, patience) + patience;
    if (!isWithin(calm, due.at, deadline) || isHeldBack(job, due, deadline)) return [];
    const near = { from: due.at - patience / 2, to: due.at + patience };
    // A fleet that dropped every other instant must not get to blame the next one.
    const isNext = (it: Work): boolean =>
      due.kind === 'instant' && it.job === job.name && (it.instant ?? 0) > due.at;
    const isCrowded = others.some((it) => overlaps(it, near) && !isNext(it)) || isClose;
    return [{ ...due, deadline, isCrowded, isClose }];
  });
}

/** A heartbeat to wake the job, a replica's turn, and the messages for a claim, a queue and a group. */
function patienceOf({ journal }: Evidence): number {
  return 900 + 20 * journal.scenario.latency;
}

function isInTheWay({ plan }: Evidence, work: Work, due: DueRun, isBacklog: boolean): boolean {
  // An attempt that ignores its signal holds up its own retry.
  if (work.id === due.id) return (work.attempt ?? Infinity) < due.attempt;
  // Under 'allow', only a backfill, a rest, or a backlog under `maxRuns` waits for other runs.
  const takesTurns = plan?.options.overlap !== 'allow' || plan.options.maxRuns !== undefined;
  return work.holdsAll || isBacklog || takesTurns || due.id.includes('~') || due.kind === 'rest';
}

/** The end of the work that follows on from a time, with no gap longer than `gap`. */
function freeAt(work: readonly Span[], time: number, gap: number): number {
  return work.reduce((end, { from, to }) => (from <= end + gap ? Math.max(end, to) : end), time);
}

/** Whether a run may be dropped for this reason when another is in its way. */
function isCrowdedOut({ plan, journal, writes }: Evidence, reason: RunReason, due: number): boolean {
  const { overlap = 'skip', catchUpWindow } = plan?.options ?? {};
  const isFull = ({ at, open }: Write): boolean => at >= due && open.length >= MOST_WAITING;
  if (reason === 'queue-full' && writes.some(isFull)) return true;
  if (reason === 'limit' || reason === 'queue-full') return journal.scenario.concurrency !== undefined;
  if (reason === 'late') return overlap === 'skip' || catchUpWindow !== undefined;
  return reason === 'overlap' || reason === 'replaced';
}

/** Whether it was paused, cancelled or unsaved, or gave its place to a trigger. */
function isHeldBack(job: Evidence, { kind, id, at, instant = at }: DueRun, deadline: number): boolean {
  const wait = { from: instant - SETTINGS_REACH_MS, to: deadline };
  const isPausable = kind === 'instant' || kind === 'rest' || kind === 'start';
  if (isPausable && pausesOf(job).some((pause) => overlaps(pause, wait))) return true;
  if (job.journal.unsaves.some((it) => it.job === job.name && it.at <= deadline)) return true;
  if (job.stories.get(id)?.reports.some(isTaken)) return true;
  // A newer run replaces a retry that is still waiting for its time.
  const isEarly = (report: Report): boolean => report.run.reason === 'replaced' && report.at <= at;
  if (kind === 'retry' && job.stories.get(id)?.reports.some(isEarly)) return true;
  // A backlog is cancelled as one.
  const isCancelled = ({ run }: Report): boolean =>
    job.receipts.some((it) => it.kind === 'cancel' && it.id === run.id);
  if (job.stories.get(id)?.reports.some(isCancelled)) return true;
  // The runs of a backfill end in its key.
  return job.receipts.some(
    (it) => it.kind === 'cancel' && (it.id === id || id.endsWith(`~${job.keyOf(it.id)}`)),
  );
}
