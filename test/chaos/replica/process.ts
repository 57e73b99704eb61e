import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, openSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Journal } from '../journal.ts';
import type { Order, ReplicaConfig } from './main.ts';

// Both are beside the bundle that this file becomes a part of.
const PROGRAM: string = fileURLToPath(new URL('replica.js', import.meta.url));
const PRELOAD: string = new URL('skew.js', import.meta.url).href;
// Its input closes when the harness dies, however that happens. A frozen replica could not notice by itself.
const REAPER = 'read -r _; kill -9 "$1"';
/** How long after its stop timeout a replica has to be gone. */
const EXIT_MS = 10_000;

/** One life of a replica, as the harness sees it. */
export class ReplicaProcess {
  readonly name: string;
  readonly #child: ChildProcess;
  readonly #stopTimeout: number;
  readonly #ended: Promise<void>;
  #expected: number | NodeJS.Signals | undefined;

  constructor(config: ReplicaConfig, journal: Journal) {
    const { name, skew } = config;
    this.name = name;
    this.#stopTimeout = config.stopTimeout;
    const log = openSync(join(dirname(config.journal), `${name}.log`), 'a');
    this.#child = spawn(
      process.execPath,
      ['--import', `${PRELOAD}?ms=${skew}`, PROGRAM, JSON.stringify(config)],
      {
        env: {},
        stdio: ['ignore', log, log, 'ipc'],
        detached: true,
      },
    );
    closeSync(log);
    journal.write({ type: 'spawn', process: name, pid: this.#child.pid, skew });
    const reaper = spawn('sh', ['-c', REAPER, 'reaper', String(this.#child.pid)], {
      stdio: ['pipe', 'ignore', 'ignore'],
      detached: true,
    });
    this.#ended = once(this.#child, 'exit').then(([code, signal]) => {
      reaper.kill('SIGKILL');
      const ending = code ?? signal;
      const when = this.#expected === 0 ? 'after SIGTERM' : 'by itself';
      const problem = ending === this.#expected ? undefined : `ended with ${ending} ${when}`;
      journal.write({ type: 'exit', process: name, problem });
    });
  }

  get alive(): boolean {
    return this.#child.exitCode === null && this.#child.signalCode === null;
  }

  signal(signal: 'SIGSTOP' | 'SIGCONT'): void {
    this.#child.kill(signal);
  }

  tell(order: Order): void {
    // A process that has ended by itself is for the audit to find.
    this.#child.send(order, () => {});
  }

  /** Resolves when the process has killed itself, which it does in place of its next send to the queue. */
  killBeforeSend(): Promise<void> {
    this.#expected = 'SIGKILL';
    this.tell({ type: 'die-before-send' });
    const timer = setTimeout(() => this.#child.kill('SIGKILL'), EXIT_MS);
    return this.#ended.finally(() => clearTimeout(timer));
  }

  kill(): Promise<void> {
    this.#expected = 'SIGKILL';
    this.#child.kill('SIGKILL');
    return this.#ended;
  }

  async stop(): Promise<void> {
    this.#expected = 0;
    this.#child.kill('SIGTERM');
    const timer = setTimeout(() => this.#child.kill('SIGKILL'), this.#stopTimeout + EXIT_MS);
    await this.#ended;
    clearTimeout(timer);
  }
}
