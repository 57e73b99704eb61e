import { Backends } from '../events/backends.ts';
import { callHooks } from '../jobs/hooks.ts';
import type { Locker } from '../locker/locker.ts';
import type { EngineHost } from './engine.ts';

/**
 * Each locker's health is kept apart, or one that answers would pass for the recovery of one that does not.
 * Once per outage, the jobs that use it have their `lockerError` hooks called.
 */
export function backendsFor(
  locker: Locker | false,
  { settings, jobs, emit }: Pick<EngineHost, 'settings' | 'jobs' | 'emit'>,
): Backends {
  let away = false;

  function tell(error: Error): void {
    for (const name of jobs.names()) {
      const job = jobs.get(name);
      if (!job?.surroundings.hooks.length) continue;
      if ((job.definition.locker ?? settings.environment.locker) !== locker) continue;
      void callHooks(job.surroundings, () => settings.log, 'lockerError', name, error);
    }
  }

  return new Backends((event) => {
    emit(event);
    if (!('backend' in event) || event.backend !== 'locker') return;
    const wasAway = away;
    away = event.type === 'backend.failed';
    if (event.type === 'backend.failed' && !wasAway) tell(event.error);
  });
}
