// SOLOCRON_SEEDS=1-20000 runs those seeds. SOLOCRON_SEEDS=42 runs one, and prints all that happens in it.
import { expect, it } from 'vitest';
import { generate } from './generate.ts';
import { readSeeds, violationsOf } from './seeds.ts';
import { simulate } from './simulate.ts';
import { traceOf } from './trace.ts';

const BATCH = 50;
const { first, last } = readSeeds(process.env.SOLOCRON_SEEDS ?? '1-410');

for (let from = first; from <= last; from += BATCH) {
  const to = Math.min(from + BATCH - 1, last);
  it(`keeps the promise in seeds ${from} to ${to}`, { timeout: 120_000 }, async () => {
    if (first === last)
      process.stdout.write(`${traceOf(await simulate(generate(first), { trace: true }))}\n`);
    const violations = [];
    for (let seed = from; seed <= to; seed++) violations.push(...(await violationsOf(seed)).slice(0, 3));
    expect(violations).toEqual([]);
  });
}
