import type { RunReason, RunResult, RunStatus } from './events.ts';

export interface LogLine {
  readonly time: number;
  readonly level: string;
  readonly message: string;
  /** After the logger's serializers and redaction. */
  readonly fields?: Readonly<Record<string, unknown>> | undefined;
}

/** What a task has told of itself. */
export interface RunTrail {
  readonly log?: readonly LogLine[] | undefined;
  readonly progress?: { readonly fraction: number; readonly message?: string | undefined } | undefined;
}

/** An attempt at a run, as plain JSON. Times are Unix milliseconds on the fleet's clock. */
export interface RunRecord extends RunTrail {
  readonly id: string;
  readonly job: string;
  readonly scheduledAt: number;
  /** Milliseconds by which the job's `jitter` delayed it. It was due at `scheduledAt + jitter`. */
  readonly jitter?: number | undefined;
  readonly attempt: number;
  /** 0 while no replica holds the run. */
  readonly fence: number;
  readonly replica?: string | undefined;
  readonly status: RunStatus | 'waiting' | 'running';
  readonly reason?: RunReason | undefined;
  readonly startedAt?: number | undefined;
  readonly endedAt?: number | undefined;
  readonly error?:
    | { readonly name: string; readonly message: string; readonly stack?: string | undefined }
    | undefined;
  /** Set when this stands for a range of runs, from `scheduledAt` to `through`. */
  readonly count?: number | undefined;
  readonly through?: number | undefined;
  /** Another attempt followed this one. */
  readonly retried?: true | undefined;
}

const MAX_MESSAGE_LENGTH = 2000;
const MAX_STACK_LENGTH = 4000;

export function recordOf(run: RunResult, retried: boolean, trail: RunTrail | undefined): RunRecord {
  const { id, job, scheduledAt, attempt, fence, replica, status, reason, startedAt, endedAt, through } = run;
  return {
    id,
    job,
    scheduledAt,
    jitter: run.jitter,
    attempt,
    fence,
    replica,
    status,
    reason,
    startedAt,
    endedAt,
    error: run.error && {
      name: String(run.error.name),
      message: String(run.error.message).slice(0, MAX_MESSAGE_LENGTH),
      stack: run.error.stack?.slice(0, MAX_STACK_LENGTH),
    },
    count: through === undefined ? undefined : run.count,
    through,
    retried: retried || undefined,
    log: trail?.log,
    progress: trail?.progress,
  };
}
