// One contender at one size, on a Redis and replicas of its own.
import { setTimeout as sleep } from 'node:timers/promises';
import { Redis } from 'ioredis';
import { startPrivateRedis } from '../scripts/demo/private-redis.mjs';
import { type Audit, audit } from './audit.ts';
import { type LockerKind, type Schedules, secondOf } from './contender.ts';
import { CONTENDERS, type ContenderName } from './lineup.ts';
import type { Sample } from './replica/main.ts';
import { ReplicaProcess } from './replica/process.ts';

export interface Trial {
  readonly contender: ContenderName;
  readonly jobs: number;
  readonly replicas: number;
  readonly schedules: Schedules;
  readonly monitor: boolean;
  readonly queue: boolean;
  readonly locker: LockerKind;
  readonly watchEventLoop: boolean;
  /** Nothing is asked of it that depends on how far V8 has come with compiling, so its warm-up is short. */
  readonly brief: boolean;
}

export interface Timing {
  readonly warmup: number;
  readonly seconds: number;
}

/** Use over the measured seconds. CPU is in microseconds, and that of Node is summed over the replicas. */
interface Use {
  readonly nodeCpu: number;
  readonly redisCpu: number;
  /** Those that scripts call too. */
  readonly commands: number;
  readonly traffic: number;
  readonly runs: number;
}

/** Memory is in bytes, and that of Node is the mean of the replicas. Times are the slowest one's, in milliseconds. */
export interface Result extends Audit, Use {
  readonly seconds: number;
  readonly rss: number;
  readonly heap: number;
  /** Worker threads, of all replicas. */
  readonly threads: number;
  readonly redisMemory: number;
  readonly startup: number;
  readonly block: number;
  /** Of one scrape of every replica. */
  readonly scrapeCpu: number;
  readonly redisVersion: string;
}

/** Samples are taken this long before an instant, when a contender that keeps up is at rest. */
const LEAD_MS = 50;
export const BRIEF_WARMUP = 6;
/** V8 compacts the heap of a process that has fallen idle, once, at any time in its first two minutes. */
const IDLE_FLAGS: readonly string[] = ['--no-memory-reducer'];
/** A run counts as missed unless it starts within this time of the last audited instant. */
export const GRACE_MS = 2000;

const sum = (values: readonly number[]): number => values.reduce((total, value) => total + value, 0);
const until = (time: number): Promise<void> => sleep(Math.max(0, time - Date.now()));

function fieldOf(info: string, name: string): string {
  const value = new RegExp(`^${name}:(\\S+)`, 'm').exec(info)?.[1];
  if (value === undefined) throw new Error(`Redis's INFO has no ${name}`);
  return value;
}

function useSoFar([info, samples]: readonly [string, Sample[]]): Use {
  const total = (...names: string[]): number => sum(names.map((name) => Number(fieldOf(info, name))));
  return {
    nodeCpu: sum(samples.map(({ cpu }) => cpu)),
    redisCpu: total('used_cpu_user', 'used_cpu_sys') * 1e6,
    commands: total('total_commands_processed'),
    traffic: total('total_net_input_bytes', 'total_net_output_bytes'),
    runs: sum(samples.map(({ started }) => started)),
  };
}

/** With `profile`, each replica writes its CPU profile to a file whose path starts with that. */
export async function runTrial(trial: Trial, timing: Timing, profile: string | undefined): Promise<Result> {
  const server = await startPrivateRedis();
  const admin = new Redis(server.url);
  const busy = trial.schedules === 'every-second';
  const replicas = Array.from({ length: trial.replicas }, () => new ReplicaProcess(busy ? [] : IDLE_FLAGS));
  const all = <T>(action: (replica: ReplicaProcess, index: number) => Promise<T>): Promise<T[]> =>
    Promise.all(replicas.map(action));
  const sample = (): Promise<[string, Sample[]]> =>
    Promise.all([admin.info(), all((each) => each.ask('sample'))]);
  const { seconds } = timing;
  const warmup = trial.brief ? Math.min(timing.warmup, BRIEF_WARMUP) : timing.warmup;

  try {
    const module = new URL(`../${CONTENDERS[trial.contender].module}`, import.meta.url).href;
    await all((each) => each.ask('load', module));
    // With nothing due, the start is what there is to profile.
    if (profile && !busy) await all((each) => each.ask('startProfile'));
    const declared = await all((each, replica) =>
      each.ask('declare', { ...trial, url: server.url, replica }),
    );
    const started = await all((each) => each.ask('start'));
    if (trial.watchEventLoop) await all((each) => each.ask('watchEventLoop'));
    if (profile && busy) await all((each) => each.ask('startProfile'));

    const from = secondOf(Date.now()) + 1000 + warmup * 1000;
    const window = { from, seconds, jobs: busy ? trial.jobs : 0 };
    await all((each) => each.ask('watch', window));
    await until(from - LEAD_MS);
    const first = await sample();
    const before = useSoFar(first);
    await until(from + seconds * 1000 - LEAD_MS);
    const [info, samples] = await sample();
    const after = useSoFar([info, samples]);
    if (busy) await until(from + (seconds - 1) * 1000 + GRACE_MS);
    const starts = await all((each) => each.ask('starts'));
    if (profile) await all((each, index) => each.ask('saveProfile', `${profile}-${index}.cpuprofile`));
    // Halfway between two instants, so that the runs themselves do not count.
    if (trial.monitor) await until(secondOf(Date.now()) + 1500);
    const scrapes = trial.monitor ? await all((each) => each.ask('scrape')) : [];

    return {
      ...audit(window, starts),
      seconds,
      nodeCpu: after.nodeCpu - before.nodeCpu,
      redisCpu: after.redisCpu - before.redisCpu,
      // Both less the INFO that took the first sample.
      commands: after.commands - before.commands - 1,
      traffic: after.traffic - before.traffic - first[0].length,
      runs: after.runs - before.runs,
      rss: sum(samples.map(({ rss }) => rss)) / replicas.length,
      heap: sum(await all((each) => each.ask('heap'))) / replicas.length,
      threads: sum(samples.map(({ threads }) => threads)),
      redisMemory: Number(fieldOf(info, 'used_memory')),
      startup: Math.max(...declared.map((ms, index) => ms + (started[index] ?? 0))),
      block: Math.max(...samples.map(({ block }) => block)),
      scrapeCpu: sum(scrapes),
      redisVersion: fieldOf(info, 'redis_version'),
    };
  } finally {
    await all((each) => each.kill());
    admin.disconnect();
    await server.stop();
  }
}
