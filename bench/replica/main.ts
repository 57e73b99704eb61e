// One replica of one contender. It does what the harness asks, and is killed afterwards.
import { writeFileSync } from 'node:fs';
import { Session } from 'node:inspector/promises';
import { type IntervalHistogram, monitorEventLoopDelay } from 'node:perf_hooks';
import { Recorder, type Starts, type Window } from '../audit.ts';
import type { Declare, Scheduling, Workload } from '../contender.ts';

export interface Sample {
  /** Microseconds so far, on all threads. */
  readonly cpu: number;
  readonly started: number;
  readonly rss: number;
  /** Worker threads that have been started. */
  readonly threads: number;
  /** The longest that the event loop was held up since the last sample, in milliseconds, if that is watched. */
  readonly block: number;
}

const recorder: Recorder = new Recorder();
const inspector: Session = new Session();
let contender: { readonly declare: Declare };
let scheduling: Scheduling;
let delays: IntervalHistogram | undefined;
let threads = 0;

function cpu(): number {
  const { user, system } = process.cpuUsage();
  return user + system;
}

async function timed(action: () => unknown): Promise<number> {
  const startedAt = performance.now();
  await action();
  return performance.now() - startedAt;
}

const COMMANDS = {
  async load(module: string): Promise<void> {
    contender = await import(module);
  },
  declare: (workload: Workload): Promise<number> =>
    timed(async () => {
      scheduling = await contender.declare(workload, (job, at) => recorder.note(job, at, Date.now()));
    }),
  start: (): Promise<number> => timed(() => scheduling.start()),
  watch: (window: Window): void => recorder.watch(window),
  /** Not in every trial: it wakes the process each millisecond. */
  watchEventLoop(): void {
    delays = monitorEventLoopDelay({ resolution: 1 });
    delays.enable();
  },
  sample(): Sample {
    const block = (delays?.max ?? 0) / 1e6;
    delays?.reset();
    return { cpu: cpu(), started: recorder.started, rss: process.memoryUsage.rss(), threads, block };
  },
  starts: (): Starts => recorder.starts(),
  /** Live bytes, in the heap and in buffers, less the recorder's. */
  heap(): number {
    // The second collection takes what the first one's finalizers let go.
    for (let round = 0; round < 2; round++) globalThis.gc?.();
    const { heapUsed, arrayBuffers } = process.memoryUsage();
    const { counts, lags } = recorder.starts();
    return heapUsed + arrayBuffers - counts.byteLength - lags.byteLength;
  },
  /** Microseconds of CPU for a scrape that is not the first. */
  async scrape(): Promise<number> {
    await scheduling.scrape?.();
    const before = cpu();
    await scheduling.scrape?.();
    return cpu() - before;
  },
  async startProfile(): Promise<void> {
    inspector.connect();
    await inspector.post('Profiler.enable');
    await inspector.post('Profiler.start');
  },
  async saveProfile(file: string): Promise<void> {
    writeFileSync(file, JSON.stringify((await inspector.post('Profiler.stop')).profile));
  },
};

export type Commands = typeof COMMANDS;

process.on('worker', () => threads++);
process.on('disconnect', () => process.exit());
process.on('message', async ([name, argument]: [keyof Commands, never]) => {
  process.send?.([await COMMANDS[name](argument)]);
});
