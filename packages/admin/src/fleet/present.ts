// From the scheduler's answers to the API's. All free text passes the redactor here; names and ids stay whole.
import type { JobInfo, JobInput, RunRecord } from '@solocron/core';
import type { Job, Problem, Run, RunDetail } from '../api/schemas.ts';
import type { Redactor } from '../security/redact.ts';
import { isSecretField } from '../security/secret-names.ts';

const OVERDUE_MS = 10_000;
const PROBLEM_OF: Partial<Record<Run['status'], Problem>> = {
  failure: 'failing',
  timeout: 'failing',
  lost: 'lost',
  missed: 'missed',
};

export function presentRun({ log: _, error, progress, ...run }: RunRecord, redactor: Redactor): Run {
  return { ...run, error: redactor.data(error), progress: redactor.data(progress) };
}

export function presentDetail(run: RunRecord, redactor: Redactor): RunDetail {
  return { ...presentRun(run, redactor), log: redactor.data([...(run.log ?? [])]) };
}

/** Whether a run that the job's figures do not have yet may give it a problem, or end one. */
export function isNews({ status, endedAt = 0 }: Run, { lastRun, problems }: Job): boolean {
  if (endedAt <= (lastRun?.endedAt ?? 0)) return false;
  const problem = PROBLEM_OF[status];
  return problem ? !problems.includes(problem) : problems.length > 0;
}

/** Worst first. */
function problemsOf({ problem, recent, paused, replicas, next, open }: JobInfo, now: number): Problem[] {
  // The other problems follow from it, or are judged by data that cannot be read.
  if (problem !== undefined) return ['damaged'];
  const outcome = recent.findLast((status) => status !== 'skipped' && status !== 'cancelled');
  const ended = outcome && PROBLEM_OF[outcome];
  const problems = ended ? [ended] : [];
  if (paused) return problems;
  if ((next[0] ?? Infinity) + OVERDUE_MS < now) problems.push('overdue');
  if (replicas.length === 0 && next.length + open.length > 0) problems.push('orphaned');
  return problems;
}

/** A form would send a hidden default back as stars, so it is left out. */
function presentInput(input: JobInput, redactor: Redactor): JobInput {
  const hidden = isSecretField(input.name) || redactor.data(input.default) !== input.default;
  return hidden && input.default !== undefined ? { ...input, default: undefined, required: false } : input;
}

export function presentJob(info: JobInfo, now: number, redactor: Redactor): Job {
  const { description, tags = [], inputs, ...options } = info.options;
  const { success, failure, timeout, lost, missed } = info.counts;
  const judged = success + failure + timeout + lost + missed;
  return {
    name: info.name,
    description: redactor.data(description),
    tags: [...tags],
    schedule: info.schedule,
    timezone: info.timezone,
    inputs: inputs?.map((input) => presentInput(input, redactor)),
    options,
    saved: info.saved && { ...info.saved, params: redactor.data(info.saved.params) },
    paused: info.paused,
    pausedUntil: info.pausedUntil,
    problems: problemsOf(info, now),
    problem: redactor.data(info.problem),
    replicas: [...info.replicas],
    next: [...info.next],
    open: info.open.map((run) => presentRun(run, redactor)),
    counts: info.counts,
    successRate: judged > 0 ? success / judged : undefined,
    recent: [...info.recent],
    lastSuccessAt: info.lastSuccessAt,
    lastRun: info.lastRun && presentRun(info.lastRun, redactor),
    lastFailure: info.lastFailure && presentRun(info.lastFailure, redactor),
  };
}
