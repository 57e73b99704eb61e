import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { TestContext } from 'vitest';
import { waitFor } from './wait-for.ts';

const CLI: string = fileURLToPath(new URL('../../dist/cli.js', import.meta.url));
const START_TIMEOUT_MS = 60_000;

/** One process of the built `solocron` command. */
export interface Command {
  /** Its exit code, or the signal that ended it. */
  readonly ended: Promise<number | string>;
  stdout(): string;
  stderr(): string;
  /** The entries that it has logged so far. */
  log(): Array<Record<string, unknown>>;
  /** Where it listens, once it does. */
  url(): Promise<string>;
  /** Resolves when /readyz answers 200. */
  ready(): Promise<void>;
  /** Sends a signal, and returns `ended`. */
  kill(signal?: NodeJS.Signals): Promise<number | string>;
}

/** A folder to run commands in. It and they are gone when the test ends. */
export interface Sandbox {
  readonly folder: string;
  /** Starts `solocron` with these arguments, by way of the program `under` if there is one. */
  solocron(args: readonly string[], env?: NodeJS.ProcessEnv, under?: readonly string[]): Command;
  /** Starts `solocron run jobs.yaml` on a free port. */
  run(args?: readonly string[], env?: NodeJS.ProcessEnv): Command;
  write(file: string, text: string): void;
  /** The complete lines of a file, which need not exist yet. */
  lines(file: string): string[];
}

function start(
  cwd: string,
  [program = '', ...args]: readonly string[],
  env: NodeJS.ProcessEnv | undefined,
): Command {
  // Not our environment: a REDIS_URL in it would lead the test to somebody's real Redis.
  const child = spawn(program, args, { cwd, env: { PATH: process.env.PATH, ...env } });
  const output = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr'] as const) {
    child[name].setEncoding('utf8').on('data', (text: string) => (output[name] += text));
  }
  const ended = once(child, 'close').then(([code, signal]) => code ?? signal);
  const log: Command['log'] = () => completeLines(output.stdout).map((line) => JSON.parse(line));
  const url: Command['url'] = () =>
    waitFor(() => log().find((entry) => entry.url)?.url as string, START_TIMEOUT_MS);
  return {
    ended,
    stdout: () => output.stdout,
    stderr: () => output.stderr,
    log,
    url,
    async ready() {
      const base = await url();
      await waitFor(async () => (await fetch(`${base}/readyz`)).ok, START_TIMEOUT_MS);
    },
    kill(signal = 'SIGTERM') {
      child.kill(signal);
      return ended;
    },
  };
}

function completeLines(text: string): string[] {
  return text.split('\n').slice(0, -1);
}

/** `jobs` become the folder's jobs.yaml. */
export function createSandbox(context: TestContext, jobs: readonly object[] = []): Sandbox {
  if (!existsSync(CLI)) throw new Error('the command is not built: run "npm run build"');
  const folder = mkdtempSync(join(tmpdir(), 'solocron-worker-'));
  const commands: Command[] = [];
  context.onTestFailed(() => {
    for (const command of commands) console.error(command.stdout().slice(-3000), command.stderr());
  });
  context.onTestFinished(async () => {
    await Promise.all(commands.map((command) => command.kill('SIGKILL')));
    // A command of a killed worker may still write a file here. Only the asynchronous form then lists the folder again.
    await rm(folder, { recursive: true, force: true, maxRetries: 10 });
  });
  const sandbox: Sandbox = {
    folder,
    solocron(args, env, under = []) {
      const command = start(folder, [...under, process.execPath, CLI, ...args], env);
      commands.push(command);
      return command;
    },
    run: (args = [], env = {}) => sandbox.solocron(['run', 'jobs.yaml', '--port', '0', ...args], env),
    write: (file, text) => writeFileSync(join(folder, file), text),
    lines: (file) =>
      existsSync(join(folder, file)) ? completeLines(readFileSync(join(folder, file), 'utf8')) : [],
  };
  sandbox.write('jobs.yaml', JSON.stringify({ jobs }, null, 2));
  return sandbox;
}
