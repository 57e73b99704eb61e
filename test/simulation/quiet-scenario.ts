// The plainest scenario and job, for a test to add one thing to.
import type { JobPlan, Scenario } from './scenario.ts';

export function quietScenario(parts: Partial<Scenario>): Scenario {
  return {
    seed: 1,
    mode: 'lock',
    replicas: 2,
    lease: 2000,
    latency: 0,
    drift: 0,
    store: 'local',
    calmAt: 20_000,
    jobs: [],
    steps: [],
    ...parts,
  };
}

/** Called "job", due every second, and done at once. */
export function plainJob(options: JobPlan['options'] = {}, parts: Partial<JobPlan> = {}): JobPlan {
  return { name: 'job', rhythm: { every: 1000, offset: 0 }, options, lengths: [0], ...parts };
}
