// Beside other faults, the checks have to excuse any claim that was held at a wipe. Here they excuse none.
import { expect, it } from 'vitest';
import { check } from './check.ts';
import { generate } from './generate.ts';
import { simulate } from './simulate.ts';

it('accounts for every instant when a wipe is the only fault', { timeout: 120_000 }, async () => {
  for (let seed = 1; seed <= 60; seed++) {
    const steps = [{ at: 8000 + ((seed * 37) % 4000), kind: 'wipe' }];
    // Executors with little room, so that runs are in the queue at the wipe.
    const crowded = seed % 2 === 0 && { queue: true, concurrency: { limit: 1 } };
    expect(check(await simulate({ ...generate(seed), ...crowded, steps })), `seed ${seed}`).toEqual([]);
  }
});
