import { stat } from 'node:fs/promises';
import { setImmediate as turn } from 'node:timers/promises';
import { expect, it } from 'vitest';
import { systemClock } from './clock.ts';

it("lets the host's overdue timers go before a timer of 0 that is set on a reply", async () => {
  const order = [];
  await stat('.');
  setTimeout(() => order.push('host'), 1);
  // Blocks, as a batch of work would.
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 3);
  await new Promise((resolve) => systemClock.setTimer(0, () => resolve(order.push('scheduler'))));
  expect(order).toEqual(['host', 'scheduler']);
});

it.each([0, 1])('cancels a timer of 0 after %i turns', async (turns) => {
  let woken = false;
  const cancel = systemClock.setTimer(0, () => {
    woken = true;
  });
  for (let count = 0; count < turns; count++) await turn();
  cancel();
  for (let count = 0; count < 3; count++) await turn();
  expect(woken).toBe(false);
});
