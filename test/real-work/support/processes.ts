import { fork } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { JobOptions, RunResult } from '@solocron/core';
import type { TestContext } from 'vitest';
import { createProject, UNDER_TEST } from '../../release/support/index.ts';
import { ownRedis, until } from './redis-fleet.ts';
import { SCALE } from './scale.ts';

const SERVICE: string = fileURLToPath(new URL('../service', import.meta.url));

export interface ServiceConfig {
  readonly url: string;
  readonly replica: string;
  readonly mode: 'lock' | 'leader' | 'queue';
  readonly lease: number | undefined;
  readonly journal: string;
  /** The scheduler starts when it gets its first job, and not with the process. */
  readonly startsWithJob: boolean;
}

/** Unless it `blocks`, its task goes on until it is aborted, or until `finish` is called. */
export interface ServiceJob {
  readonly name: string;
  readonly every?: number;
  /** Milliseconds for which the job's first task, over all replicas, blocks the event loop. */
  readonly blocks?: number;
  readonly waitsFirst?: boolean;
  readonly options?: JobOptions;
}

/** A scheduler's event, a log message, or a note of a task. */
interface Line {
  readonly type: string;
  readonly replica: string;
  readonly time: number;
  readonly job?: string;
  readonly text?: string;
  readonly run?: RunResult;
}

interface Service {
  add(job: ServiceJob): void;
  trigger(job: string): void;
  metrics(): Promise<string | undefined>;
  kill(): Promise<unknown>;
}

export interface Processes {
  launch(replica: string, options?: { readonly startsWithJob: boolean }): Promise<Service>;
  /** In the order in which they were written, over all replicas. */
  lines(...types: string[]): Line[];
  finish(): void;
}

/** Real processes of the built package, on a Redis of their own. They end with the test. */
export async function startProcesses(context: TestContext, mode: ServiceConfig['mode']): Promise<Processes> {
  const { url } = await ownRedis(context);
  const project = await createProject(UNDER_TEST, SERVICE);
  context.onTestFinished(() => project.remove());
  const journal = join(project.folder, 'journal');
  writeFileSync(journal, '');

  function lines(...types: string[]): Line[] {
    // What follows the last line break is empty, or still being written.
    const texts = readFileSync(journal, 'utf8').split('\n').slice(0, -1);
    return texts.map((text): Line => JSON.parse(text)).filter(({ type }) => types.includes(type));
  }

  async function launch(replica: string, { startsWithJob = false } = {}): Promise<Service> {
    const config: ServiceConfig = { url, replica, mode, lease: SCALE.lease, journal, startsWithJob };
    const child = fork(join(project.folder, 'main.mjs'), [JSON.stringify(config)], { execArgv: [] });
    const closed = once(child, 'close');
    const own = (type: string): Promise<Line> =>
      until(() => lines(type).find((it) => it.replica === replica));
    function kill(): Promise<unknown> {
      child.kill('SIGKILL');
      return closed;
    }
    context.onTestFinished(async () => void (await kill()));
    await own('up');
    return {
      add: (add) => child.send({ add }),
      trigger: (trigger) => child.send({ trigger }),
      async metrics() {
        child.send({});
        return (await own('metrics')).text;
      },
      kill,
    };
  }

  return { launch, lines, finish: () => writeFileSync(`${journal}.finish`, '') };
}
