import type { RunRecord, RunResult } from '@solocron/core';
import type { RequestFields } from '../actions/http.ts';

/** An attempt at a run, or one of its requests. */
export interface Sample {
  readonly job: string;
  readonly request?: string | undefined;
  readonly runId: string;
  readonly attempt: number;
  /** When it began, or was due if no start is known. */
  readonly at: number;
  /** A run's status, or a request's answer. */
  readonly status: string;
  readonly failed: boolean;
  readonly durationMs: number | undefined;
  /** Many for a stretch of missed runs, and 0 for an attempt that another one followed. */
  readonly count: number;
  readonly replica?: string | undefined;
  readonly detail?: string | undefined;
}

export function sampleOfRun(run: RunRecord | RunResult, retried: boolean): Sample {
  const { job, id, attempt, status, startedAt, endedAt, replica } = run;
  return {
    job,
    runId: id,
    attempt,
    at: startedAt ?? run.scheduledAt + (run.jitter ?? 0),
    status,
    failed: status === 'failure' || status === 'timeout' || status === 'lost',
    // A lost run ends when somebody notices, which says nothing of how long it took.
    durationMs:
      startedAt === undefined || endedAt === undefined || status === 'lost' ? undefined : endedAt - startedAt,
    count: retried ? 0 : (run.count ?? 1),
    replica,
    detail: run.reason ?? run.error?.message,
  };
}

export function sampleOfRequest(
  { job, id, attempt }: Pick<RunRecord, 'job' | 'id' | 'attempt'>,
  { request, answer, ok, durationMs }: RequestFields,
  endedAt: number,
): Sample {
  const at = endedAt - durationMs;
  return { job, request, runId: id, attempt, at, status: String(answer), failed: !ok, durationMs, count: 1 };
}

function isRequest(
  fields: Partial<Record<keyof RequestFields, unknown>> | undefined,
): fields is RequestFields {
  return typeof fields?.request === 'string' && typeof fields.durationMs === 'number' && 'answer' in fields;
}

/** The requests of an ended attempt, and then the attempt. */
export function samplesOfRecord(run: RunRecord): Sample[] {
  const requests = (run.log ?? []).flatMap(({ fields, time }) =>
    isRequest(fields) ? [sampleOfRequest(run, fields, time)] : [],
  );
  return [...requests, sampleOfRun(run, run.retried === true)];
}
