import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Redis } from 'ioredis';
import { startProxy, type TcpProxy } from '../support/proxy.ts';
import { type RedisServer, startRedis } from '../support/redis-server.ts';
import { waitFor } from '../support/wait-for.ts';
import { type Audit, audit } from './audit/audit.ts';
import { type JobSpec, runLeaseOf } from './jobs.ts';
import { type Entry, type Harm, Journal, processName } from './journal.ts';
import { DEFAULT_LEASE_MS, type ModeName } from './modes.ts';
import type { BreakageName } from './replica/broken-lockers.ts';
import { ReplicaProcess } from './replica/process.ts';
import { watchStalls } from './stalls.ts';

export interface FleetOptions {
  /** Where the evidence goes. */
  readonly folder: string;
  readonly mode: ModeName;
  readonly replicas: number;
  readonly jobs: readonly JobSpec[];
  readonly lease?: number | undefined;
  readonly breakage?: BreakageName | undefined;
  readonly signal: AbortSignal;
}

/** Replicas take these in turn, and move on by one with each restart. */
const SKEWS_MS: readonly number[] = [0, 180_000, -300_000, 2300, -61_700];
const START_MS = 60_000;
/** With the longest lease of a run and two of the locker's more, how long a healed fleet gets to account for every run. */
const SETTLE_MS = 20_000;

/** A persistent Redis, and replicas that each reach it through a proxy of their own. */
export class Fleet {
  readonly redis: RedisServer;
  readonly client: Redis;
  readonly journal: Journal;
  readonly lease: number;
  readonly replicas: readonly number[];
  readonly #options: FleetOptions;
  readonly #journalPath: string;
  readonly #proxies: TcpProxy[] = [];
  readonly #processes: ReplicaProcess[] = [];
  readonly #lives: number[] = [];
  #from = Infinity;
  #edits = 0;

  /** Starts a fleet, does `harm` to it, and audits it once it has settled. No process outlives the call. */
  static async run(options: FleetOptions, harm: (fleet: Fleet) => Promise<void>): Promise<Audit> {
    mkdirSync(options.folder, { recursive: true });
    const fleet = new Fleet(options, await startRedis({ persistent: true }));
    const stopWatching = watchStalls(fleet.client, fleet.journal, fleet.lease / 2);
    try {
      await fleet.#start();
      await harm(fleet);
      return await fleet.#finish();
    } finally {
      stopWatching();
      await fleet.#close();
    }
  }

  private constructor(options: FleetOptions, redis: RedisServer) {
    this.#options = options;
    this.#journalPath = join(options.folder, 'journal.jsonl');
    this.redis = redis;
    this.client = redis.client({ maxRetriesPerRequest: null });
    this.journal = new Journal(this.#journalPath);
    this.lease = options.lease ?? DEFAULT_LEASE_MS;
    this.replicas = Array.from({ length: options.replicas }, (_, replica) => replica);
  }

  process(replica: number): ReplicaProcess {
    return this.#processes[replica] as ReplicaProcess;
  }

  proxy(replica: number): TcpProxy {
    return this.#proxies[replica] as TcpProxy;
  }

  /** Rejects when the run is interrupted. */
  sleep(ms: number): Promise<void> {
    return sleep(ms, undefined, { signal: this.#options.signal });
  }

  /** Tells the audit that a harm holds while `action` lasts. */
  async during(harm: Harm, replica: number | undefined, action: () => Promise<unknown>): Promise<void> {
    this.journal.write({ type: 'harm', harm, replica });
    await action();
    this.journal.write({ type: 'heal', harm, replica });
  }

  /** Resolves when a process has written an entry like this from now on, or has ended. */
  async written(child: ReplicaProcess, matches: (entry: Entry) => boolean, ms = 0): Promise<void> {
    const seen = this.journal.read().length;
    const isThere = (): boolean => this.journal.read().slice(seen).some(matches);
    await waitFor(() => this.#options.signal.aborted || !child.alive || isThere(), START_MS + ms);
  }

  /** Gives one replica's jobs the next jitter. Processes that start from now on have it too. */
  editJitter(replica: number): void {
    this.process(replica).tell({ type: 'edit-jitter', edits: ++this.#edits });
  }

  /** Gives a replica a new process, and resolves when its scheduler has started. */
  async launch(replica: number): Promise<void> {
    const { mode, jobs, lease, breakage, signal } = this.#options;
    signal.throwIfAborted();
    const life = this.#lives[replica] ?? 0;
    this.#lives[replica] = life + 1;
    const name = processName(replica, life);
    const skew = SKEWS_MS[(replica + life) % SKEWS_MS.length] as number;
    const places = { url: this.proxy(replica).url, journal: this.#journalPath };
    const config = { name, mode, jobs, lease, breakage, skew, stopTimeout: this.lease / 2, ...places };
    const child = new ReplicaProcess({ ...config, edits: this.#edits }, this.journal);
    this.#processes[replica] = child;
    await this.written(
      child,
      (it) => it.type === 'event' && it.process === name && it.name === 'scheduler.started',
    );
  }

  async #start(): Promise<void> {
    this.journal.write({ type: 'spawn', process: 'redis', pid: this.redis.pid });
    for (const _ of this.replicas) this.#proxies.push(await startProxy(this.redis.port));
    await Promise.all(this.replicas.map((replica) => this.launch(replica)));
    // A job has nothing to catch up until Redis has heard of it.
    const running = (): boolean => this.journal.read().some(({ type }) => type === 'start');
    const dead = (): boolean => this.#processes.every(({ alive }) => !alive);
    await waitFor(() => this.#options.signal.aborted || dead() || running(), START_MS);
    this.#from = Date.now();
  }

  async #finish(): Promise<Audit> {
    const { jobs, folder, lease } = this.#options;
    // Runs that fall due after the last fault show that the schedule goes on.
    const scope = { jobs, lease, from: this.#from, until: Date.now() + 1000 };
    writeFileSync(join(folder, 'scope.json'), JSON.stringify(scope));
    const longest = Math.max(...jobs.map((job) => runLeaseOf(job, lease)));
    // Counted in waits and not by the clock, so that a stall of the machine does not use the time up.
    for (let left = SETTLE_MS + longest + 2 * this.lease; left > 0; left -= 1000) {
      await this.sleep(1000);
      if (audit(this.journal.read(), scope).violations.unaccounted.length === 0) break;
    }
    writeFileSync(join(folder, 'redis.json'), JSON.stringify(await this.#hashes(), null, 2));
    await Promise.all(this.#processes.map((child) => child.stop()));
    return audit(this.journal.read(), scope);
  }

  async #hashes(): Promise<Record<string, unknown>> {
    const hashes: Record<string, unknown> = {};
    for (const key of await this.client.keys('*')) {
      if ((await this.client.type(key)) === 'hash') hashes[key] = await this.client.hgetall(key);
    }
    return hashes;
  }

  async #close(): Promise<void> {
    await Promise.all(this.#processes.map((child) => child.kill()));
    await Promise.all([...this.#proxies.map((proxy) => proxy.stop()), this.redis.stop()]);
    this.journal.close();
  }
}
