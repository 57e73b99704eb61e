// What docs/guarantees.md says does not hold. When one of these fails, that page has to change too.
import { every } from '@solocron/core';
import { expect, it } from 'vitest';
import { FakeFleet, multiples } from './fake-fleet.ts';

/** Kills the first replica that reports the end of a run, before it can tell the locker. */
function killFirstReporter(replicas) {
  const stops = replicas.map((replica) =>
    replica.on('run.ended', () => {
      replica.machine.freeze();
      for (const stop of stops) stop();
    }),
  );
}

it.each([
  ['record', ['60 success', '60 lost crash']],
  ['rerun', ['60 success', '60 success']],
])('takes a run for crashed if its replica dies just after it ended (%s)', async (onCrash, expected) => {
  const fleet = new FakeFleet();
  killFirstReporter(await fleet.launch(2, { schedule: every('1m'), onCrash }));
  await fleet.until(80);
  expect(fleet.outcomes).toEqual(expected);
  expect(new Set(fleet.runs.map(({ id }) => id)).size).toBe(1);
});

it('reports a missed run twice if its reporter dies at that moment', async () => {
  const fleet = new FakeFleet();
  const replicas = await fleet.launch(2, { schedule: every('1m'), catchUp: 'none' });
  killFirstReporter(replicas);
  await fleet.until(59);
  fleet.clock.block('3s');
  await fleet.until(80);
  expect(fleet.outcomes).toEqual(['60 missed late', '60 missed late']);
  expect(fleet.runs[1].id).toBe(fleet.runs[0].id);
});

it('starts from now, and reports nothing, when the locker is wiped while no replica is up', async () => {
  const fleet = new FakeFleet();
  const job = { schedule: every('10s'), catchUp: 'all' };
  const [replica] = await fleet.launch(1, job);
  await fleet.until(15);
  await replica.stop();
  fleet.wipe();
  await fleet.until(45);
  await fleet.launch(1, job);
  await fleet.until(55);
  expect(fleet.outcomes).toEqual(['10 success', '50 success']);
  expect(fleet.warnings).toEqual([]);
});

it('lets a frozen task act once more after its successor has started, with a lower fence', async () => {
  const fleet = new FakeFleet();
  const writes = [];
  async function task({ fence, signal }) {
    signal.throwIfAborted();
    // The write is on its way when the process freezes.
    await fleet.holder.machine.sleep(200);
    writes.push(fence);
  }
  await fleet.launch(2, { schedule: every('1m'), onCrash: 'rerun', task });
  await fleet.until(60.1);
  const { machine } = fleet.holder;
  machine.freeze();
  await fleet.until(80);
  machine.thaw();
  await fleet.until(81);
  expect(writes).toEqual([fleet.starts[1].fence, fleet.starts[0].fence]);
  expect(writes[1]).toBeLessThan(writes[0]);
});

it("holds a 'skip' job for the lease of a replica that died during its run, and then catches up", async () => {
  const fleet = new FakeFleet();
  await fleet.launch(2, { schedule: every('1s'), task: () => fleet.holder.machine.sleep(200) });
  await fleet.until(1.1);
  fleet.holder.machine.freeze();
  await fleet.until(12.5);
  expect(fleet.outcomes).toEqual(['1 lost crash', '2 missed late x9', '11 success', '12 success']);
});

it('neither runs nor reports what falls between two leaders, with an elector and no locker', async () => {
  const fleet = new FakeFleet({ mode: 'elector alone' });
  await fleet.launch(2, { schedule: every('1s'), catchUp: 'all' });
  await fleet.until(2.5);
  fleet.leaders[0].machine.freeze();
  await fleet.until(8.5);
  expect(fleet.outcomes).toEqual([1, 2, 6, 7, 8].map((at) => `${at} success`));
});

it("starts a 'skip' job beside the last leader's run, with an elector and no locker", async () => {
  const fleet = new FakeFleet({ mode: 'elector alone' });
  const replicas = await fleet.launch(2, { schedule: every('5s'), task: () => fleet.clock.sleep('1m') });
  await fleet.until(6);
  fleet.leaders[0].machine.cutOff = true;
  await fleet.until(12);
  expect(fleet.timings.map(([due]) => due)).toEqual(multiples(5, 10));
  expect(replicas.map((replica) => replica.status().active)).toEqual([1, 1]);
});
