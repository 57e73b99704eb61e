import type { FaultName } from '../faults.ts';
import { DAMAGED_JOB, type JobSpec, spread } from '../jobs.ts';
import { DEFAULT_LEASE_MS, DEFAULT_RUN_LEASE_MS, type ModeName } from '../modes.ts';
import { hourlyJobs, LONG, PROBES } from './jobs.ts';
import {
  damageNoticed,
  delay,
  earliest,
  inDoubt,
  lost,
  type Measure,
  missed,
  recorded,
  rerun,
  survivors,
  unsent,
} from './measures.ts';

export interface Scenario {
  readonly fault: FaultName;
  readonly ms: number;
  readonly measures: readonly Measure[];
  /** The fleet has hourly jobs in place of the frequent long ones. */
  readonly hourly?: true;
  /** The fault cannot happen in another mode. */
  readonly only?: ModeName;
}

const PAST_LEASE_MS: number = DEFAULT_LEASE_MS + 2500;
const recovery: readonly Measure[] = [rerun, recorded(DEFAULT_LEASE_MS)];

export const SCENARIOS: readonly Scenario[] = [
  { fault: 'kill', ms: PAST_LEASE_MS, measures: [delay('takeover'), ...recovery, earliest, ...missed] },
  { fault: 'kill', ms: PAST_LEASE_MS, measures: [rerun, recorded(DEFAULT_RUN_LEASE_MS)], hourly: true },
  { fault: 'kill-before-send', ms: PAST_LEASE_MS, measures: [unsent], only: 'queue' },
  { fault: 'long-freeze', ms: PAST_LEASE_MS, measures: [delay('takeover'), ...recovery, ...missed] },
  { fault: 'block', ms: 15_000, measures: [lost, ...missed] },
  { fault: 'stop', ms: 1000, measures: [delay('handover'), ...missed] },
  { fault: 'cut', ms: PAST_LEASE_MS, measures: [...recovery, ...missed] },
  { fault: 'swallow', ms: PAST_LEASE_MS, measures: [...recovery, ...missed] },
  { fault: 'swallow-replies', ms: 1500, measures: missed },
  { fault: 'swallow-replies', ms: PAST_LEASE_MS, measures: missed },
  { fault: 'all-down', ms: 6000, measures: missed },
  { fault: 'redis-restart', ms: 3000, measures: missed },
  { fault: 'long-outage', ms: 34_000, measures: [survivors], hourly: true },
  { fault: 'damage', ms: 3000, measures: [damageNoticed, delay('takeover'), lost, ...missed] },
  { fault: 'wipe', ms: 0, measures: [inDoubt] },
];

export function titleOf({ fault, ms, hourly }: Scenario): string {
  return `${fault}${ms === 0 ? '' : `-${ms / 1000}s`}${hourly ? '-hourly' : ''}`;
}

export function jobsOf({ fault, hourly }: Scenario): JobSpec[] {
  if (hourly) return hourlyJobs(Date.now());
  return [...PROBES, ...LONG, ...spread(fault === 'damage' ? [[DAMAGED_JOB, 1000, [1], {}]] : [])];
}
