import { mkdirSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import type { ContenderName } from './lineup.ts';
import { figure } from './markdown.ts';
import { ReplicaFailure } from './replica/process.ts';
import { type Result, runTrial, type Trial } from './trial.ts';

/** Relative to the bundle that this file becomes a part of. */
const PROFILES: string = fileURLToPath(new URL('../profiles/', import.meta.url));

function labelOf(trial: Trial): string {
  const { contender, jobs, replicas, schedules, locker } = trial;
  const marks = (['monitor', 'queue', 'watchEventLoop', 'brief'] as const).filter((mark) => trial[mark]);
  return [
    contender,
    `${jobs}x${replicas}`,
    ...(schedules === 'every-second' ? [] : [schedules]),
    ...(locker === 'redis' ? [] : [locker]),
    ...marks,
  ].join('-');
}

/** The flags that say how trials are run, whichever scenario asks for them. */
export interface Conditions {
  readonly contenders: readonly ContenderName[];
  readonly ladder: readonly number[];
  readonly replicas: number;
  readonly warmup: number;
  readonly seconds: number;
  readonly profile: boolean;
  /** Whether the conditions are those for which the targets are set. */
  readonly judged: boolean;
}

/** Runs trials for the scenarios, each only once. */
export class Lab {
  readonly flags: Conditions;
  /** What the report must say of trials that have no result. */
  readonly notes: Set<string> = new Set();
  redisVersion = 'unknown';
  readonly #results: Map<string, Result | undefined> = new Map();

  constructor(flags: Conditions) {
    this.flags = flags;
  }

  /** By default, Solocron with its jobs due every second. Gives nothing if a replica failed. */
  async measure(wanted: Pick<Trial, 'jobs'> & Partial<Trial>): Promise<Result | undefined> {
    const trial: Trial = {
      contender: 'solocron',
      replicas: this.flags.replicas,
      schedules: 'every-second',
      monitor: false,
      queue: false,
      locker: 'redis',
      brief: false,
      watchEventLoop: false,
      ...wanted,
    };
    const label = labelOf(trial);
    if (!this.#results.has(label)) this.#results.set(label, await this.#run(trial, label));
    return this.#results.get(label);
  }

  async #run(trial: Trial, label: string): Promise<Result | undefined> {
    const profile = this.flags.profile && trial.contender === 'solocron' ? PROFILES + label : undefined;
    if (profile) mkdirSync(PROFILES, { recursive: true });
    try {
      const result = await runTrial(trial, this.flags, profile);
      const { due, missed, doubled, p99 } = result;
      const audited = `${missed} missed and ${doubled} doubled of ${due}, p99 ${figure(p99, 'ms')}`;
      console.error(`${label}: ${due > 0 ? audited : `started in ${figure(result.startup, 'ms')}`}`);
      if (profile) console.error(`  profiles: ${profile}-*.cpuprofile`);
      this.redisVersion = result.redisVersion;
      return result;
    } catch (error) {
      if (!(error instanceof ReplicaFailure)) throw new Error(`${label}: ${error}`, { cause: error });
      console.error(`${label}: ${error.message}`);
      this.notes.add(`No result for \`${label}\`: ${error.message}.`);
      return undefined;
    }
  }
}
