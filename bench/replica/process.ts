import { type ChildProcess, fork } from 'node:child_process';
import { once } from 'node:events';
import type { Commands } from './main.ts';

/** Relative to the bundle that this file becomes a part of. */
const PROGRAM: URL = new URL('replica/main.js', import.meta.url);
const PATIENCE_MS = 30_000;

/** A replica crashed, or was too busy to answer. That is a result, where any other error is the harness's. */
export class ReplicaFailure extends Error {}

export class ReplicaProcess {
  readonly #child: ChildProcess;
  readonly #ended: Promise<string>;

  constructor(nodeFlags: readonly string[]) {
    // Standard output is where contenders log their missed runs.
    this.#child = fork(PROGRAM, {
      execArgv: ['--expose-gc', ...nodeFlags],
      env: { NODE_ENV: 'production', TZ: 'UTC' },
      serialization: 'advanced',
      stdio: ['ignore', 'ignore', 'inherit', 'ipc'],
    });
    this.#ended = once(this.#child, 'exit').then(([code, signal]) => String(code ?? signal), String);
  }

  /** One question at a time. */
  ask<Name extends keyof Commands>(
    name: Name,
    ...argument: Parameters<Commands[Name]>
  ): Promise<Awaited<ReturnType<Commands[Name]>>> {
    return new Promise((resolve, reject) => {
      const fail = (how: string): void => reject(new ReplicaFailure(`a replica ${how}`));
      const timer = setTimeout(fail, PATIENCE_MS, `did not answer "${name}" in ${PATIENCE_MS / 1000} s`);
      timer.unref();
      this.#child.once('message', ([answer]: [never]) => {
        clearTimeout(timer);
        resolve(answer);
      });
      void this.#ended.then((cause) => fail(`ended with ${cause}`));
      // A closed channel is reported as the replica's end.
      this.#child.send([name, ...argument], () => {});
    });
  }

  async kill(): Promise<void> {
    this.#child.kill('SIGKILL');
    await this.#ended;
  }
}
