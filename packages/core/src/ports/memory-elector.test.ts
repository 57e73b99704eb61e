import { expect, it, vi } from 'vitest';
import { electorConformance } from '../testing/elector-conformance.ts';
import { fakeClock } from '../testing/fake-clock.ts';
import { memoryElector } from './memory-elector.ts';

const contextOn = (clock, replica) => ({ namespace: 'shop', replica, clock, wake: vi.fn(), warn() {} });

for (const { name, run } of electorConformance(memoryElector, { clock: fakeClock() })) it(name, run);

it("counts a lease on the leader's clock, whatever the follower's says", async () => {
  const [early, late] = [fakeClock(), fakeClock()];
  late.block('1h');
  const elector = memoryElector();
  await elector.open(contextOn(early, 'a')).acquire();
  const follower = elector.open(contextOn(late, 'b'));
  expect(await follower.acquire()).toBeNull();
  early.block('3s');
  expect(await follower.acquire()).toBe(2);
});

it('leaves no timer, and wakes nobody, once a follower has closed', async () => {
  const clock = fakeClock();
  const elector = memoryElector();
  const context = contextOn(clock, 'b');
  const [leader, follower] = [elector.open(contextOn(clock, 'a')), elector.open(context)];
  await leader.acquire();
  await follower.acquire();
  await follower.acquire();
  follower.close();
  await leader.resign();
  expect(clock.timers).toBe(0);
  expect(context.wake).not.toHaveBeenCalled();
});

it('refuses a lease that is not a duration', () => {
  expect(() => memoryElector({ lease: 'soon' })).toThrow('memoryElector: lease "soon" is not a duration');
});
