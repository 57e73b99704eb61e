import { SolocronError, show, toError } from '../util/errors.ts';
import { isPermanent, PermanentError } from './retry.ts';
import type { Task } from './run.ts';

/**
 * One task that runs several in order. It stops at the first that throws, or when the run is aborted.
 *
 * @example
 * scheduler.add({ name: 'nightly', schedule: daily('02:00'), task: sequence(extract, transform, load) });
 */
export function sequence<Params, Context>(
  ...tasks: ReadonlyArray<Task<Params, Context>>
): Task<Params, Context> {
  checkTasks('sequence', tasks);
  return async (run) => {
    const values: unknown[] = [];
    for (const task of tasks) {
      run.signal.throwIfAborted();
      values.push(await task(run));
    }
    return values;
  };
}

/**
 * One task that runs several at once. It waits for all of them even when one throws, so that none outlives the run.
 *
 * @example
 * task: sequence(extract, parallel(updateSearch, updateCache))
 */
export function parallel<Params, Context>(
  ...tasks: ReadonlyArray<Task<Params, Context>>
): Task<Params, Context> {
  checkTasks('parallel', tasks);
  return async (run) => {
    const results = await Promise.allSettled(tasks.map(async (task) => task(run)));
    const errors = results.flatMap((result) =>
      result.status === 'rejected' ? [toError(result.reason)] : [],
    );
    if (errors.length > 0) throw errors.length === 1 ? errors[0] : together(errors, tasks.length);
    return results.map((result) => (result as PromiseFulfilledResult<unknown>).value);
  };
}

/** The history keeps only a message, so that has to tell them all. A retry would repeat a permanent one. */
function together(errors: readonly Error[], tasks: number): Error {
  const message = `${errors.length} of ${tasks} tasks failed: ${errors.map((it) => it.message).join('; ')}`;
  const cause = new AggregateError(errors, message);
  return errors.some(isPermanent) ? new PermanentError(message, { cause }) : cause;
}

function checkTasks(owner: string, tasks: readonly unknown[]): void {
  const index = tasks.findIndex((task) => typeof task !== 'function');
  if (index < 0) return;
  throw new SolocronError(
    'INVALID_JOB',
    `${owner}: task ${index + 1} is ${show(tasks[index])}, use a function`,
  );
}
