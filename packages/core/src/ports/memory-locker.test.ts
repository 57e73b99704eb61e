import { describe, expect, it, vi } from 'vitest';
import { fakeClock } from '../testing/fake-clock.ts';
import { lockerConformance } from '../testing/locker-conformance.ts';
import { memoryLocker } from './memory-locker.ts';

const clock = fakeClock();

describe.each([
  ['as the default locker', {}],
  ['with a lease', { lease: 10_000, clock }],
])('%s', (_, options) => {
  for (const { name, run } of lockerConformance(() => memoryLocker(options), { clock })) it(name, run);
});

it('wakes neither a scheduler that has closed, nor one of another namespace', async () => {
  const locker = memoryLocker();
  const contexts = ['shop', 'shop', 'bank', 'shop'].map((namespace) => ({ namespace, clock, wake: vi.fn() }));
  const [joining, closed] = contexts.map((context) => locker.open(context));
  closed.close();
  await joining.renew({ member: 0, era: 0, version: 0, about: '' });
  expect(contexts.map(({ wake }) => wake.mock.calls.length)).toEqual([0, 0, 0, 1]);
});
