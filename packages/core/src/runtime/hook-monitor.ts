import type { Logger } from 'pino';
import { callHooks } from '../jobs/hooks.ts';
import type { Monitor } from '../ports/monitor.ts';
import type { JobRegistry } from '../registry/job-registry.ts';

/** Calls the `pause` and `resume` hooks. */
export function hookMonitor(jobs: JobRegistry, log: Logger): Monitor {
  return {
    onEvent(event) {
      if (event.type !== 'job.paused' && event.type !== 'job.resumed') return;
      const job = jobs.get(event.job);
      const hook = event.type === 'job.paused' ? 'pause' : 'resume';
      if (job) void callHooks(job.wrappers, () => log, hook, job.name);
    },
  };
}
