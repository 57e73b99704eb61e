import { inspect } from 'node:util';

/** What went wrong, in a form that programs can rely on. Messages may change; codes do not. */
export type ErrorCode =
  | 'INVALID_DURATION'
  | 'INVALID_SCHEDULE'
  | 'INVALID_JOB'
  | 'INVALID_OPTION'
  /** Params, state or progress that are not what was asked for, or are too large. */
  | 'INVALID_DATA'
  | 'DUPLICATE_JOB'
  | 'UNKNOWN_JOB'
  | 'UNKNOWN_RUN'
  /** A job has too many runs waiting. Trying again may help. */
  | 'QUEUE_FULL'
  /** A backend did not answer. Trying again may help. */
  | 'BACKEND_UNAVAILABLE'
  /** A backend rejected our credentials or permissions. Trying again will not help. */
  | 'ACCESS_DENIED'
  /** A backend holds data written by a newer Solocron. */
  | 'FORMAT_TOO_NEW'
  | 'RUN_TIMEOUT'
  | 'RUN_CANCELLED'
  | 'LEASE_LOST';

/**
 * Every error that Solocron throws, and the reason of an aborted `run.signal`.
 *
 * @example
 * if (error instanceof SolocronError && error.code === 'DUPLICATE_JOB') return;
 */
export class SolocronError extends Error {
  override readonly name: string = 'SolocronError';
  readonly code: ErrorCode;

  constructor(code: ErrorCode, message: string, options?: ErrorOptions) {
    super(message, options);
    this.code = code;
  }
}

/** A value as an error message quotes it: short, and on one line. */
export function show(value: unknown): string {
  const text =
    typeof value === 'string'
      ? JSON.stringify(value)
      : inspect(value, { breakLength: Infinity, compact: true });
  return text.length > 120 ? `${text.slice(0, 117)}...` : text;
}

/** Anything can be thrown; what is reported is always an Error. */
export function toError(thrown: unknown): Error {
  if (thrown instanceof Error) return thrown;
  return new Error(typeof thrown === 'string' ? thrown : show(thrown), { cause: thrown });
}

/** Whether a backend has said no, as opposed to being away: trying again will not help. */
export function isRefusal(error: unknown): error is SolocronError {
  return error instanceof SolocronError && error.code !== 'BACKEND_UNAVAILABLE';
}
