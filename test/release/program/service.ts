// The shipped adapters, as a service uses them: on Redis and in real time.
import assert from 'node:assert/strict';
import { Redis } from 'ioredis';
import { createScheduler, every, type Monitor, type RunResult } from 'solocron';
import { type AdminRole, createAdmin } from 'solocron/admin';
import { redisElector } from 'solocron/electors';
import { redisLocker } from 'solocron/lockers';
import { otelMonitor, prometheusMonitor } from 'solocron/monitors';
import { bullmqDispatcher } from 'solocron/queue';
import { redisStore } from 'solocron/stores';
import { type Checks, logger } from './harness.js';
import { describeEvent } from './types.js';

export function serviceChecks(url: string, namespace: string): Checks {
  return {
    async 'a service on Redis runs a job, and shows it in metrics and over HTTP'() {
      const redis = new Redis(url);
      const lines: string[] = [];
      const ours: Monitor = {
        onEvent: (event, { replica }) => lines.push(`${replica}: ${describeEvent(event)}`),
      };
      const prometheus = prometheusMonitor({ maxJobs: 10 });
      const scheduler = createScheduler({
        namespace,
        replica: 'web-1',
        locker: redisLocker(redis, { lease: '1m', waitForReplicas: 0 }),
        elector: redisElector(url, { lease: '10s' }),
        store: redisStore(url, { history: 50 }),
        dispatcher: bullmqDispatcher(url),
        monitors: [ours, prometheus, otelMonitor()],
        logger,
      });
      const auth = (request: Request): AdminRole | false => request.headers.has('x-user') && 'reader';
      const admin = createAdmin(scheduler, { auth, basePath: '/ops' });
      try {
        scheduler.add({ name: 'tick', schedule: every(200), catchUp: 'all', maxRuns: 1, task() {} });
        const ended = new Promise<RunResult>((resolve) =>
          scheduler.on('run.ended', ({ run }) => resolve(run)),
        );
        await scheduler.start();
        assert.equal((await ended).status, 'success');
        assert(lines.includes('web-1: tick is fine'), lines.join('\n'));
        assert.match(await prometheus.registry.metrics(), /^solocron_runs_total\{.*status="success".*\} 1$/m);

        const get = (headers: Record<string, string>): Promise<Response> =>
          admin.fetch(new Request('http://localhost/ops/api/jobs/tick', { headers }), {
            address: '127.0.0.1',
          });
        assert.equal((await get({})).status, 401);
        const response = await get({ 'x-user': 'ada' });
        assert.equal(response.status, 200);
        assert.match(await response.text(), /"name":"tick"/);
      } finally {
        admin.close();
        await scheduler.stop();
        redis.disconnect();
      }
    },
  };
}
