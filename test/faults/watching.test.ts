import { every } from '@solocron/core';
import { describe, expect, it } from 'vitest';
import { FakeFleet, MODES, multiples } from './fake-fleet.ts';

const job = { schedule: every('1s'), catchUp: 'all' };

describe.each(MODES)('in %s mode', (mode) => {
  it('a replica that is far from its turn seldom reads a frequent job', async () => {
    const fleet = new FakeFleet({ mode });
    const replicas = await fleet.launch(9, job);
    await fleet.until(10);
    const methods = [];
    for (const { machine } of replicas) machine.onReply = ({ method }) => void methods.push(method);
    await fleet.until(70);
    const perRun = methods.filter((method) => method === 'read').length / 60;
    expect(perRun).toBeGreaterThan(1);
    expect(perRun).toBeLessThan(mode === 'lock' ? 2 : 2.5);
  });

  it('the last replica takes over when all the others freeze at once', async () => {
    for (const survivor of [0, 1, 2, 3]) {
      const fleet = new FakeFleet({ mode });
      const replicas = await fleet.launch(4, job);
      await fleet.until(10.9);
      for (const { machine } of replicas.toSpliced(survivor, 1)) machine.freeze();
      await fleet.until(20.5);
      expect(fleet.timings.map(([due]) => due)).toEqual(multiples(1, 20));
      const delay = Math.max(...fleet.timings.map(([due, started]) => started - due));
      expect(delay).toBeLessThan(mode === 'lock' ? 2.2 : 4);
    }
  });
});
