import { fork } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { type RedisServer, startRedis, waitFor } from '../../support/index.ts';
import type { ProcessConfig } from '../service/main.mjs';
import { type Call, type FleetOptions, type Instance, MixedFleet } from './fleet.ts';
import type { Line, ReplicaConfig, Version } from './journal.ts';
import { createProject, type Project } from './versions.ts';

const SERVICE: string = fileURLToPath(new URL('../service', import.meta.url));
const TIMEOUT_MS = 60_000;

interface Answer {
  readonly call: number;
  readonly value?: unknown;
  readonly error?: string;
}

/** A mixed fleet of real processes, on the built packages and a Redis of its own. */
export class ProcessFleet extends MixedFleet {
  readonly redis: RedisServer;
  readonly #projects: Readonly<Record<Version, Project>>;
  readonly #journal: string;

  private constructor(redis: RedisServer, projects: Record<Version, Project>, options: FleetOptions) {
    super(options);
    this.redis = redis;
    this.#projects = projects;
    this.#journal = join(projects.today.folder, 'journal.jsonl');
    writeFileSync(this.#journal, '');
  }

  /** It has no replicas yet. */
  static async start(options: FleetOptions): Promise<ProcessFleet> {
    const release = await createProject('release', SERVICE);
    const today = await createProject('today', SERVICE);
    return new ProcessFleet(await startRedis(), { release, today }, options);
  }

  now(): number {
    return Date.now();
  }

  journal(): readonly Line[] {
    // What follows the last line break is empty, or still being written.
    const lines = readFileSync(this.#journal, 'utf8').split('\n').slice(0, -1);
    return lines.map((line) => JSON.parse(line));
  }

  until<T>(condition: () => T | Promise<T>): Promise<NonNullable<T>> {
    return waitFor(condition, TIMEOUT_MS);
  }

  override async stop(): Promise<void> {
    await super.stop();
    await this.redis.stop();
    for (const project of Object.values(this.#projects)) project.remove();
  }

  protected async create(replica: ReplicaConfig): Promise<Instance> {
    const { mode, lease } = this.options;
    const config: ProcessConfig = { ...replica, mode, lease, url: this.redis.url, journal: this.#journal };
    const child = fork(join(this.#projects[replica.version].folder, 'main.mjs'), [JSON.stringify(config)], {
      execArgv: [],
      stdio: ['ignore', 'ignore', 'pipe', 'ipc'],
    });
    let errors = '';
    child.stderr?.on('data', (data) => {
      errors += data;
    });
    const closed = once(child, 'close');
    const waiting = new Map<number, (answer: Answer) => void>();
    child.on('message', (answer: Answer) => waiting.get(answer.call)?.(answer));

    async function call(method: string, ...args: unknown[]): Promise<unknown> {
      const call = waiting.size;
      const answered = new Promise<Answer>((resolve) => waiting.set(call, resolve));
      // This fails only if the process has ended, which is reported below.
      child.send({ call, method, args }, () => {});
      const ended = closed.then(
        ([code, signal]): Answer => ({ call, error: `the process ended with ${code ?? signal}\n${errors}` }),
      );
      const { value, error } = await Promise.race([answered, ended]);
      if (error !== undefined) throw new Error(`${replica.replica}: ${method}: ${error}`);
      return value;
    }

    return {
      call: call as Call,
      async kill() {
        child.kill('SIGKILL');
        await closed;
      },
    };
  }
}
