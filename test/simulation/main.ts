// Plays many seeds on one core, and counts their runs. `run.mjs` says how.
import { check } from './check.ts';
import { evidenceOf } from './checks/evidence.ts';
import { generate } from './generate.ts';
import { readSeeds } from './seeds.ts';
import { simulate } from './simulate.ts';
import { readable, traceOf } from './trace.ts';

const SHOWN = 3;
const PROGRESS_SEEDS = 25;

const { first, last } = readSeeds(process.env.SOLOCRON_SEEDS ?? '1-410');
const crowd = Number(process.env.SOLOCRON_CROWD ?? 0);
const totals = { seeds: 0, failed: 0, due: 0, started: 0 };

// Faults make many errors, and nobody reads their stacks.
if (first < last) Error.stackTraceLimit = 0;

for (let seed = first; seed <= last; seed++) {
  const violations = await play(seed).catch((error: unknown) => [String(error)]);
  for (const text of violations.slice(0, SHOWN)) print(`seed ${seed}: ${readable(text)}`);
  totals.seeds++;
  if (violations.length > 0) totals.failed++;
  if (seed === last || (crowd > 0 && totals.seeds % PROGRESS_SEEDS === 0)) print(summary());
}
process.exitCode = totals.failed > 0 ? 1 : 0;

async function play(seed: number): Promise<string[]> {
  const journal = await simulate(generate(seed, crowd), { trace: first === last });
  if (first === last) print(traceOf(journal));
  const jobs = evidenceOf(journal);
  for (const { stories } of jobs) {
    totals.due += stories.size;
    for (const { attempts } of stories.values()) if (attempts.length > 0) totals.started++;
  }
  return check(journal, jobs);
}

function summary(): string {
  const { seeds, failed, due, started } = totals;
  const { user, system } = process.cpuUsage();
  const runs = `${due} due runs: ${started} started, ${due - started} reported as not run`;
  return `${seeds} seeds, ${failed} failed. ${runs}. ${Math.round((user + system) / 1e6)} s of CPU.`;
}

function print(line: string): void {
  process.stdout.write(`${line}\n`);
}
