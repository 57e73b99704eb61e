// How a record is laid out in Redis. Only a new named field can be added without changing the format's version.
import type { RunRecord, RunStatus } from '@solocron/core';
import { type Check, type Checks, isText, isTime, parseAs, runId, shaped } from '@solocron/core/internal';
import { isLog, isProgress } from './shapes.ts';

/** A status is stored as its place here, from 1 as in Lua. */
export const STATUSES: readonly RunStatus[] = [
  ...(['success', 'cancelled', 'skipped', 'missed'] as const),
  ...(['failure', 'timeout', 'lost'] as const),
];
export const FIRST_FAILURE: number = STATUSES.indexOf('failure') + 1;

type Rare = Partial<
  Pick<RunRecord, 'id' | 'reason' | 'error' | 'count' | 'through' | 'retried' | 'progress' | 'jitter'>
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
  const { job, scheduledAt, startedAt, endedAt, reason, error, count, through, retried, progress, jitter } =
    run;
  const started = startedAt === undefined ? null : startedAt - scheduledAt;
  const ended = endedAt === undefined ? null : endedAt - scheduledAt;
  const id = run.id === runId(job, { at: scheduledAt }) ? undefined : run.id;
  const isUsual = (id ?? reason ?? error ?? count ?? through ?? retried ?? progress ?? jitter) === undefined;
  const rare = isUsual
    ? ''
    : `,${JSON.stringify({ id, reason, error, count, through, retried, progress, jitter })}`;
  const replica = JSON.stringify(run.replica ?? null);
  return `[${run.fence},${codeOf(run.status)},${scheduledAt},${run.attempt},${started},${ended},${replica}${rare}]`;
}

const isOffset: Check = (value) => value === null || isTime(value);
const isCount: Check = (value) => Number.isSafeInteger(value) && (value as number) >= 0;
const RARE: Checks<Rare> = {
  id: isText,
  reason: isText,
  error: shaped<NonNullable<Rare['error']>>({ name: isText, message: isText, stack: isText }, [
    'name',
    'message',
  ]),
  count: isCount,
  through: isTime,
  retried: (value) => value === true,
  progress: isProgress,
  jitter: isTime,
};
const isRare = shaped(RARE);

function isFields(value: unknown): value is Fields {
  if (!Array.isArray(value)) return false;
  const [fence, status, scheduledAt, attempt, started, ended, replica, rare] = value;
  return (
    isCount(fence) &&
    isCount(status) &&
    statusOf(status) !== undefined &&
    isCount(attempt) &&
    isTime(scheduledAt) &&
    [started, ended].every((offset) => isOffset(offset) && isTime(scheduledAt + offset)) &&
    (replica === null || isText(replica)) &&
    (rare === undefined || isRare(rare))
  );
}

/** `text` is a record, and perhaps its log on a second line. A part that cannot be read is left out. */
export function decodeRecord(job: string, text: string, damaged: () => void): RunRecord | undefined {
  const [line, logText] = splitAt('\n', text);
  const fields = parseAs(line, isFields);
  if (!fields) return void damaged();
  const [fence, status, scheduledAt, attempt, started, ended, replica, rare] = fields;
  const log = logText ? parseAs(logText, isLog) : undefined;
  if (logText && !log) damaged();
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
    ...(rare && Object.fromEntries(Object.entries(rare).filter(([name]) => Object.hasOwn(RARE, name)))),
    log,
  };
}

/** What comes before the first `separator`, and all that comes after it. */
export function splitAt(separator: string, text: string): [string, string] {
  const at = text.indexOf(separator);
  return at < 0 ? [text, ''] : [text.slice(0, at), text.slice(at + 1)];
}
