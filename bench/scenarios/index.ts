import { heartbeat } from './heartbeat.ts';
import { expressions, heap, idle, start } from './idle.ts';
import { burst, monitor, queue, replicas, scale } from './load.ts';
import { cpu, lag, throughput } from './peers.ts';

/** These run every contender that is chosen, and the others Solocron alone. */
export const COMPARISONS = { lag, cpu, throughput } as const;

export const SCENARIOS = {
  ...COMPARISONS,
  ...{ heap, start, idle, heartbeat, scale, replicas, expressions, monitor, burst, queue },
} as const;

export type ScenarioName = keyof typeof SCENARIOS;
