import type { Logger } from 'pino';
import { callHooks } from '../jobs/hooks.ts';
import type { SchedulerEvent } from '../model/events.ts';
import type { Locker } from '../ports/locker.ts';
import type { JobRegistry } from '../registry/job-registry.ts';
import { BackendHealth } from '../telemetry/backend-health.ts';

/**
 * Each locker's health is kept apart, or one that answers would pass for the recovery of one that does not.
 * Once per outage, the jobs that use it have their `lockerError` hooks called.
 */
export function lockerHealth(
  locker: Locker | false,
  jobs: JobRegistry,
  log: Logger,
  emit: (event: SchedulerEvent) => void,
): BackendHealth {
  let away = false;

  function tell(error: Error): void {
    for (const name of jobs.names()) {
      const job = jobs.get(name);
      if (!job?.wrappers.hooks.length || job.locker !== locker) continue;
      void callHooks(job.wrappers, () => log, 'lockerError', name, error);
    }
  }

  return new BackendHealth((event) => {
    emit(event);
    if (!('backend' in event) || event.backend !== 'locker') return;
    const wasAway = away;
    away = event.type === 'backend.failed';
    if (event.type === 'backend.failed' && !wasAway) tell(event.error);
  });
}
