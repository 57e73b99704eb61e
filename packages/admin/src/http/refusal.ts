import { type ErrorCode, SolocronError } from '@solocron/core';

export type ReplyHeaders = Readonly<Record<string, string>>;

const STATUSES = {
  INVALID_REQUEST: 400,
  INVALID_DURATION: 400,
  INVALID_SCHEDULE: 400,
  INVALID_JOB: 400,
  INVALID_OPTION: 400,
  INVALID_DATA: 400,
  UNKNOWN_TASK: 400,
  UNAUTHENTICATED: 401,
  READ_ONLY: 403,
  FORBIDDEN_ORIGIN: 403,
  FORBIDDEN_HOST: 403,
  NOT_FOUND: 404,
  UNKNOWN_JOB: 404,
  UNKNOWN_RUN: 404,
  METHOD_NOT_ALLOWED: 405,
  DUPLICATE_JOB: 409,
  NOT_SAVED: 409,
  RUN_OVER: 409,
  BODY_TOO_LARGE: 413,
  NOT_JSON: 415,
  QUEUE_FULL: 429,
  TOO_MANY_WRONG_TOKENS: 429,
  TOO_MANY_STREAMS: 429,
  INTERNAL: 500,
  BACKEND_UNAVAILABLE: 503,
  ACCESS_DENIED: 503,
  FORMAT_TOO_NEW: 503,
} as const satisfies Record<string, number> & Partial<Record<ErrorCode, number>>;

type Code = keyof typeof STATUSES;

/** An error that is meant for the caller. */
export class Refusal extends Error {
  readonly code: Code;
  readonly status: (typeof STATUSES)[Code];
  readonly headers: ReplyHeaders;

  constructor(code: Code, message: string, headers: ReplyHeaders = {}) {
    super(message);
    this.code = code;
    this.status = STATUSES[code];
    this.headers = headers;
  }
}

/** What the caller may know of an error. Of an unexpected one, that is nothing. */
export function refusalOf(error: unknown): Refusal {
  if (error instanceof Refusal) return error;
  if (error instanceof SolocronError && error.code in STATUSES) {
    const headers: ReplyHeaders = error.code === 'BACKEND_UNAVAILABLE' ? { 'retry-after': '1' } : {};
    return new Refusal(error.code as Code, error.message, headers);
  }
  return new Refusal('INTERNAL', "the request failed, see this replica's log");
}
