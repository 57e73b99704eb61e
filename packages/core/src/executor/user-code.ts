// The user's code around a task: the context and `before` hooks, the middleware, and the hooks after it.

import { callHooks } from '../jobs/hooks.ts';
import type { Job } from '../jobs/job.ts';
import type { Run } from '../jobs/run.ts';
import type { RunResult } from '../model/events.ts';
import type { LiveRun } from './live-run.ts';

/** Tells whether the task is to run. */
export async function prepare(
  job: Job,
  run: LiveRun,
  context: ((run: Run) => unknown) | undefined,
): Promise<boolean> {
  run.context = await context?.(run);
  for (const hooks of job.wrappers.hooks) {
    if (hooks.before && (await hooks.before(run)) === false) return false;
  }
  return true;
}

export function invoke(job: Job, run: Run, depth = 0): unknown {
  const middleware = job.wrappers.middleware[depth];
  return middleware ? middleware(run, async () => invoke(job, run, depth + 1)) : job.definition.task(run);
}

export async function followUp(
  { wrappers }: Job,
  run: Run,
  result: RunResult,
  value: unknown,
): Promise<void> {
  const log = (): Run['log'] => run.log;
  if (result.status === 'success') await callHooks(wrappers, log, 'success', run, value);
  else if (result.error) await callHooks(wrappers, log, 'error', run, result.error);
  await callHooks(wrappers, log, 'finally', run, result);
}
