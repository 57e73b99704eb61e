import { describe, expect, it } from 'vitest';
import { fakeClock } from '../testing/fake-clock.ts';
import { storeConformance } from '../testing/store-conformance.ts';
import { memoryStore } from './memory-store.ts';

describe.each([undefined, 1])('memoryStore with history %s', (history) => {
  const checks = storeConformance(() => memoryStore({ history }), { history, clock: fakeClock() });
  for (const { name, run } of checks) it(name, run);
});

it('refuses a history that keeps nothing', () => {
  expect(() => memoryStore({ history: 0 })).toThrow(
    'memoryStore: history is 0, use a whole number from 1 to 10000',
  );
});
