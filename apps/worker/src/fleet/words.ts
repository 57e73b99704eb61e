// How times and runs are put to people.
import type { LogLine, RunRecord } from '@solocron/core';
import { levels } from 'pino';
import { roughly } from '../duration.ts';
import { readable } from '../log/readable.ts';
import { DIM, GREEN, hasColors, RED, YELLOW } from '../log/terminal.ts';

export const STATUS_COLORS: Readonly<Record<RunRecord['status'], number | undefined>> = {
  success: GREEN,
  failure: RED,
  timeout: RED,
  lost: RED,
  missed: YELLOW,
  cancelled: YELLOW,
  skipped: YELLOW,
  waiting: DIM,
  running: undefined,
};

/** Nobody is left to say when a lost run started, or whether it did. */
export function mayHaveStarted({ startedAt, status }: RunRecord): boolean {
  return startedAt !== undefined || status === 'lost';
}

export function durationOf({ startedAt, endedAt }: RunRecord): string | undefined {
  if (startedAt === undefined || endedAt === undefined) return undefined;
  const ms = endedAt - startedAt;
  return ms < 1000 ? `${Math.round(ms)}ms` : ms < 60_000 ? `${(ms / 1000).toFixed(1)}s` : roughly(ms);
}

/** What there is to say beyond a run's status. */
export function detailOf({ attempt, retried, count, reason, error, progress, endedAt }: RunRecord): string {
  const going = endedAt === undefined && progress;
  return [
    (attempt > 1 || retried) && `attempt ${attempt}`,
    count !== undefined && count > 1 && `${count} runs`,
    going && `${Math.round(going.fraction * 100)}% ${going.message ?? ''}`.trim(),
    reason ?? error?.message,
  ]
    .filter(Boolean)
    .join(', ');
}

export function outcomeOf(run: RunRecord): string {
  const [duration, detail] = [durationOf(run), detailOf(run)];
  const where = mayHaveStarted(run) && run.replica && ` on ${run.replica}`;
  return [`${run.id}: ${run.status}`, duration && ` after ${duration}`, where, detail && ` (${detail})`]
    .filter(Boolean)
    .join('');
}

export function logLine({ time, level, message, fields }: LogLine): string {
  const entry = { level: levels.values[level] ?? 0, time: new Date(time).toISOString(), msg: message };
  return readable({ ...entry, stream: fields?.stream, err: Object(fields?.err) }, hasColors(process.stdout));
}
