import type { RunInfo, RunResult } from '../model/events.ts';
import { type Claim, type PendingReport, runId } from '../protocol/record.ts';

/** How an attempt ended, as its executor knows it. */
export type Outcome = Pick<RunResult, 'status' | 'reason' | 'error'>;

const MAX_ERROR_LENGTH = 1000;

export function infoOf(job: string, claim: Claim, startedAt: number | undefined): RunInfo {
  const { at, jitter, attempt, fence, replica } = claim;
  return {
    id: runId(job, claim),
    job,
    scheduledAt: at,
    jitter,
    attempt,
    fence,
    replica,
    startedAt,
    span: undefined,
  };
}

export function resultOf(
  info: RunInfo,
  outcome: Outcome,
  endedAt: number,
  count = 1,
  through?: number,
): RunResult {
  const { id, job, scheduledAt, jitter, attempt, fence, replica, startedAt, span } = info;
  const { status, reason, error } = outcome;
  return {
    id,
    job,
    scheduledAt,
    jitter,
    attempt,
    fence,
    replica,
    startedAt,
    span,
    status,
    reason,
    error,
    endedAt,
    count,
    through,
  };
}

/** For an outcome that has to travel through the locker. */
export function reportOf(
  { status, reason, error, startedAt, endedAt }: RunResult,
  again: boolean,
): PendingReport {
  return {
    status,
    reason,
    startedAt,
    endedAt,
    error: error?.message.slice(0, MAX_ERROR_LENGTH),
    again: again || undefined,
  };
}

export function resultOfReport(job: string, claim: Claim, note: PendingReport, now: number): RunResult {
  const outcome = { ...note, error: note.error === undefined ? undefined : new Error(note.error) };
  return resultOf(infoOf(job, claim, note.startedAt), outcome, note.endedAt ?? now, note.count, note.through);
}
