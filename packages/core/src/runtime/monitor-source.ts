import { jobHealth } from '../client/health.ts';
import type { MonitorSource } from '../ports/monitor.ts';
import type { Emitter } from '../telemetry/emitter.ts';
import { SolocronError } from '../util/errors.ts';
import type { Lifecycle } from './lifecycle.ts';
import type { Config } from './options.ts';

/** What monitors can ask of a scheduler. The parts are asked for late, since they need the source themselves. */
export function monitorSource(
  { namespace, replica, clock, privateStore }: Config,
  lifecycle: () => Lifecycle,
  emitter: () => Emitter,
): MonitorSource {
  return {
    namespace,
    replica,
    status: () => lifecycle().status(),
    upcoming: () => lifecycle().runtime?.client.coordinators.upcoming() ?? [],
    isPaused: (job) => lifecycle().runtime?.pauses.has(job) === true,
    async health(jobs) {
      const { runtime } = lifecycle();
      if (!runtime) throw new SolocronError('BACKEND_UNAVAILABLE', 'the scheduler is stopped');
      const { health } = runtime.client;
      for (const backend of ['locker', 'store'] as const)
        if (health.isFailing(backend)) throw health.failureOf(backend);
      // A store that began with this process knows of no earlier success.
      return jobHealth(runtime.client, jobs, privateStore ? runtime.startedAt : 0);
    },
    timeCalls(listener) {
      lifecycle().runtime?.client.health.time(clock, (...call) =>
        emitter().guard(listener, 'a timed call', () => listener(...call)),
      );
    },
  };
}
