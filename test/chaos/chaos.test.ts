import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { beforeAll, expect, it } from 'vitest';
import { isRunning, waitFor } from '../support/index.ts';
import { compile } from './compile.mjs';

const TIMEOUT_MS = 150_000;
let command: string;

beforeAll(async () => {
  if (!existsSync(new URL('../../dist/index.js', import.meta.url))) {
    throw new Error('the package is not built: run "npm run build"');
  }
  command = fileURLToPath(await compile());
});

/** Runs the command with a temporary folder of its own, which stays if the test fails. */
function chaos(context, flags) {
  const folder = mkdtempSync(join(tmpdir(), 'solocron-chaos-test-'));
  const child = spawn(process.execPath, [command, ...flags.split(' ')], {
    env: { ...process.env, TMPDIR: folder },
  });
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (data) => (output += data));
  const ended = once(child, 'close').then(([code, signal]) => code ?? signal);
  context.onTestFinished(async ({ task }) => {
    child.kill('SIGTERM');
    await ended;
    if (task.result?.state === 'fail') console.error(output);
    else rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
  });
  return {
    child,
    ended,
    output: () => output,
    /** A row of the table: one number for each mode. */
    row: (label) => new RegExp(`^ *${label} +([\\d ]+)$`, 'm').exec(output)[1].split(/ +/).map(Number),
    left: () => readdirSync(folder),
    evidence(file) {
      const name = readdirSync(folder).find((each) => each.startsWith('solocron-chaos-'));
      return readFileSync(join(folder, name, file), 'utf8');
    },
  };
}

it('keeps the promise under random faults, in every mode', { timeout: TIMEOUT_MS }, async (context) => {
  // This seed deals the faults that are named below first, so a slow machine gets to them too.
  const run = chaos(context, '--for 11s --lease 2s --seed 14171');
  expect(await run.ended).toBe(0);
  expect(run.row('doubled')).toEqual([0, 0, 0]);
  expect(run.row('unaccounted')).toEqual([0, 0, 0]);
  expect(Math.min(...run.row('run'))).toBeGreaterThan(100);
  for (const fault of ['jitter-edit', 'slow-link', 'block', 'damage', 'long-outage', 'kill']) {
    expect(run.row(fault)).not.toContain(0);
  }
  expect(Math.min(...run.row('skewed clocks noticed'))).toBeGreaterThanOrEqual(2);
  expect(run.left()).toEqual([]);
});

it.for([
  ['last-write-wins', 'doubled'],
  ['fast-clock', 'early'],
])('catches a %s locker, and keeps the evidence', { timeout: TIMEOUT_MS }, async ([name, rule], context) => {
  const run = chaos(
    context,
    `--break ${name} --for 1s --lease 1s --mode lock --replicas 2 --faults script-flush`,
  );
  expect(await run.ended).toBe(1);
  expect(run.row(rule)[0]).toBeGreaterThan(0);
  expect(run.evidence('report.txt')).toContain(`lock: ${rule}: `);
  expect(run.evidence('lock/journal.jsonl')).toContain('"type":"start"');
});

it('catches a locker that takes a blocked event loop for a crash', {
  timeout: TIMEOUT_MS,
}, async (context) => {
  const flags = '--for 1s --lease 1s --mode lock --replicas 2 --faults block --seed 10';
  const run = chaos(context, `--break no-heartbeat-thread ${flags}`);
  expect(await run.ended).toBe(1);
  expect(run.row('lost within its lease')[0]).toBeGreaterThan(0);
});

it.for([
  ['SIGINT', 130],
  ['SIGKILL', 'SIGKILL'],
])(
  'leaves no process behind on %s, not even a frozen one',
  { timeout: TIMEOUT_MS },
  async ([signal, ending], context) => {
    const run = chaos(context, '--mode lock --replicas 2 --faults long-freeze --lease 2s');
    await waitFor(() => run.evidence('lock/journal.jsonl').includes('"frozen"'), 60_000);
    const pids = [...run.evidence('lock/journal.jsonl').matchAll(/"pid":(\d+)/g)].map(([, pid]) =>
      Number(pid),
    );
    expect(pids.filter(isRunning)).toHaveLength(3);
    run.child.kill(signal);
    expect(await run.ended).toBe(ending);
    await waitFor(() => !pids.some(isRunning));
  },
);

it.for([
  ['--for 60', '--for "60" has no unit'],
  ['--mode locks', '--mode has "locks", use one of lock, leader'],
  ['--seed x', '--seed is "x", use a whole number from 0'],
  ['--targets --lease 2s', '--lease does not go with --targets'],
])('refuses %s', async ([flags, message], context) => {
  const run = chaos(context, flags);
  expect(await run.ended).toBe(2);
  expect(run.output()).toContain(message);
});
