import type { Job, Problem, Run } from '../data/types.ts';
import type { IconName } from '../ui/icon.tsx';
import { capital } from './format.ts';

export type Tone = 'good' | 'warn' | 'bad' | 'active' | 'plain';

export interface Look {
  readonly label: string;
  readonly icon: IconName;
  readonly tone: Tone;
}

export const STATUSES: Readonly<Record<Run['status'], Look>> = {
  success: { label: 'Succeeded', icon: 'check', tone: 'good' },
  failure: { label: 'Failed', icon: 'cross', tone: 'bad' },
  timeout: { label: 'Timed out', icon: 'hourglass', tone: 'bad' },
  lost: { label: 'Lost', icon: 'lost', tone: 'bad' },
  missed: { label: 'Missed', icon: 'warning', tone: 'warn' },
  skipped: { label: 'Skipped', icon: 'skip', tone: 'plain' },
  cancelled: { label: 'Cancelled', icon: 'ban', tone: 'plain' },
  running: { label: 'Running', icon: 'running', tone: 'active' },
  waiting: { label: 'Waiting', icon: 'waiting', tone: 'plain' },
};

export const PROBLEMS: Readonly<Record<Problem, Look & { readonly meaning: string }>> = {
  damaged: { label: 'Damaged', icon: 'broken', tone: 'bad', meaning: 'Its data cannot be read' },
  failing: { label: 'Failing', icon: 'cross', tone: 'bad', meaning: 'Last run failed' },
  lost: { label: 'Lost', icon: 'lost', tone: 'bad', meaning: 'Last run was cut off' },
  missed: { label: 'Missed', icon: 'warning', tone: 'warn', meaning: 'Last run never started' },
  overdue: { label: 'Overdue', icon: 'clock', tone: 'warn', meaning: 'Next run is late' },
  orphaned: { label: 'Orphaned', icon: 'server', tone: 'warn', meaning: 'No replica can run it' },
};

export const PAUSED: Look = { label: 'Paused', icon: 'paused', tone: 'plain' };
const HEALTHY: Look = { label: 'Healthy', icon: 'check', tone: 'good' };
const UNTRIED: Look = { label: 'Not run yet', icon: 'ring', tone: 'plain' };

const REASONS: Readonly<Record<string, string>> = {
  overlap: 'The previous run was still going',
  'queue-full': 'Too many runs were waiting already',
  paused: 'The job was paused while the run waited',
  limit: 'The replica was at its concurrency limit',
  vetoed: 'A before hook turned it down',
  late: 'No replica could start it in time',
  'data-lost': 'The locker lost its data, so its fate is unknown',
  replaced: 'Another run took its place',
  requested: 'Somebody cancelled it',
  removed: 'The job was removed while the run waited',
  shutdown: 'Its replica stopped before it had finished',
  disconnected: 'Its replica aborted it, because the locker was away for longer than its lease',
  crash: 'Its replica died, or was cut off for longer than its lease',
  'crash-loop': 'Its replica died on every attempt',
};

/** Their names say nothing. */
const PLAIN_ERRORS = ['Error', 'SolocronError'];

/** The one thing to know of a job. */
export function lookOf(job: Job): Look {
  const [problem] = job.problems;
  if (problem) return PROBLEMS[problem];
  if (job.open.some(({ status }) => status === 'running')) return STATUSES.running;
  if (job.paused) return PAUSED;
  return job.lastRun ? HEALTHY : UNTRIED;
}

/** Why a run ended as it did, or how far it has come. */
export function explain({ error, reason, progress, status }: Run): string | undefined {
  if (reason) return REASONS[reason] ?? reason;
  if (error) return PLAIN_ERRORS.includes(error.name) ? error.message : `${error.name}: ${error.message}`;
  return status === 'running' ? progress?.message : undefined;
}

/** What is wrong with a job, and the run that shows it. */
export function diagnose(job: Job, problem: Problem): { text: string; run?: Run } {
  if (problem === 'damaged' && job.problem) return { text: capital(job.problem) };
  const missed = job.lastRun?.status === 'missed' ? job.lastRun : undefined;
  const run = problem === 'failing' || problem === 'lost' ? job.lastFailure : problem === 'missed' && missed;
  return run ? { text: explain(run) ?? PROBLEMS[problem].meaning, run } : { text: PROBLEMS[problem].meaning };
}

export function isOpen({ status }: Run): boolean {
  return status === 'running' || status === 'waiting';
}

export function isTrouble({ status }: Run): boolean {
  return STATUSES[status].tone === 'bad' || status === 'missed';
}

/** Nobody is left to say when a lost run started, or whether it did. */
export function mayHaveStarted({ startedAt, status }: Run): boolean {
  return startedAt !== undefined || status === 'lost';
}

export function dueAt({ scheduledAt, jitter = 0 }: Run): number {
  return scheduledAt + jitter;
}

/** How long an attempt took, or has taken so far. */
export function elapsed({ startedAt, endedAt }: Run, now: number): number | undefined {
  return startedAt === undefined ? undefined : Math.max(0, (endedAt ?? now) - startedAt);
}

/** The same while an attempt goes from running to ended. */
export function keyOf({ id, attempt, fence }: Run): string {
  return `${id} ${attempt} ${fence}`;
}
