import type { OptionReader } from '../model/option-reader.ts';
import type { JobOptions } from './definition.ts';

export interface Retry {
  readonly attempts: number;
  readonly delay: number;
  readonly factor: number;
  readonly maxDelay: number;
}

/**
 * Thrown by a task, it fails the run without using the attempts that `retry` has left.
 *
 * @example
 * if (response.status === 404) throw new PermanentError('the account is gone');
 */
export class PermanentError extends Error {
  override readonly name: string = 'PermanentError';
}

/** By name too, since the task may have another copy of this package. */
export function isPermanent(error: Error | undefined): boolean {
  return error instanceof PermanentError || error?.name === 'PermanentError';
}

export function retryOf(read: OptionReader<JobOptions>): Retry | undefined {
  const given = read.check(
    'retry',
    (value) => typeof value === 'number' || typeof value === 'object',
    'a number of attempts, or { attempts, delay }',
  );
  if (given === undefined) return undefined;
  const options = typeof given === 'number' ? { attempts: given } : given;
  const inner = read.nested('retry', options, ['attempts', 'delay', 'factor', 'maxDelay']);
  const attempts = inner.count('attempts');
  if (attempts === undefined) throw inner.refuse('attempts is missing, use a whole number from 1');
  const delay = inner.duration('delay', 0) ?? 1000;
  return {
    attempts,
    delay,
    factor:
      inner.check('factor', (value) => Number.isFinite(value) && Number(value) >= 1, 'a number from 1') ?? 2,
    maxDelay: inner.duration('maxDelay', delay) ?? Math.max(delay, 300_000),
  };
}

/** How long to wait before the next attempt, if there is to be one. A crash does not use up an attempt. */
export function retryDelay(
  retry: Retry | undefined,
  run: { readonly attempt: number; readonly crashes?: number },
  error: Error | undefined,
): number | undefined {
  const made = run.attempt - (run.crashes ?? 0);
  if (!retry || made >= retry.attempts || isPermanent(error)) return undefined;
  return retry.delay && Math.round(Math.min(retry.delay * retry.factor ** (made - 1), retry.maxDelay));
}
