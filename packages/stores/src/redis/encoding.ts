// How a record is laid out in Redis. A change here is a change of the format's version.
import type { RunRecord, RunStatus } from '@solocron/core';
import { runId } from '@solocron/core/internal';

/** A status is stored as its place here, from 1 as in Lua. */
export const STATUSES: readonly RunStatus[] = [
  ...(['success', 'cancelled', 'skipped', 'missed'] as const),
  ...(['failure', 'timeout', 'lost'] as const),
];
export const FIRST_FAILURE: number = STATUSES.indexOf('failure') + 1;

type Rare = Partial<
  Pick<RunRecord, 'id' | 'reason' | 'error' | 'count' | 'through' | 'retried' | 'progress'>
>;
type Fields = [
  fence: number,
  status: number,
  scheduledAt: number,
  attempt: number,
  startedAfter: number | null,
  endedAfter: number | null,
  replica: string | null,
  rare?: Rare,
];

export function codeOf(status: RunRecord['status']): number {
  return STATUSES.indexOf(status as RunStatus) + 1;
}

export function statusOf(code: number | string): RunStatus {
  return STATUSES[Number(code) - 1] as RunStatus;
}

/** One line of JSON that starts with the fence. It leaves out the job, the log, and an id that is the usual one. */
export function encodeRecord(run: RunRecord): string {
  const { job, scheduledAt, startedAt, endedAt, reason, error, count, through, retried, progress } = run;
  const started = startedAt === undefined ? null : startedAt - scheduledAt;
  const ended = endedAt === undefined ? null : endedAt - scheduledAt;
  const id = run.id === runId(job, { at: scheduledAt }) ? undefined : run.id;
  const isUsual = (id ?? reason ?? error ?? count ?? through ?? retried ?? progress) === undefined;
  const rare = isUsual ? '' : `,${JSON.stringify({ id, reason, error, count, through, retried, progress })}`;
  const replica = JSON.stringify(run.replica ?? null);
  return `[${run.fence},${codeOf(run.status)},${scheduledAt},${run.attempt},${started},${ended},${replica}${rare}]`;
}

/** `text` is a record, and perhaps its log on a second line. */
export function decodeRecord(job: string, text: string): RunRecord {
  const [line, log] = splitAt('\n', text);
  const [fence, status, scheduledAt, attempt, started, ended, replica, rare] = JSON.parse(line) as Fields;
  return {
    id: runId(job, { at: scheduledAt }),
    job,
    scheduledAt,
    attempt,
    fence,
    replica: replica ?? undefined,
    status: statusOf(status),
    startedAt: started === null ? undefined : scheduledAt + started,
    endedAt: ended === null ? undefined : scheduledAt + ended,
    ...rare,
    log: log ? JSON.parse(log) : undefined,
  };
}

/** What comes before the first `separator`, and all that comes after it. */
export function splitAt(separator: string, text: string): [string, string] {
  const at = text.indexOf(separator);
  return at < 0 ? [text, ''] : [text.slice(0, at), text.slice(at + 1)];
}
