// The shortest form of bugs that the simulation has found in requests: unsave, cancel and insteadOfNext.
import { memoryLocker } from '@solocron/core/testing';
import { expect, it } from 'vitest';
import { FakeFleet } from '../faults/fake-fleet.ts';
import { check } from './check.ts';
import { plainJob, quietScenario } from './quiet-scenario.ts';
import { simulate } from './simulate.ts';

const violationsIn = async (parts) => check(await simulate(quietScenario(parts)));
const save = { at: 2000, kind: 'save', replica: 0, job: 'once', in: 1000 };

it('ends a run whose replica dies, and whose job is unsaved before it is rerun', async () => {
  const steps = [
    save,
    { at: 2500, kind: 'crash', replica: 0, for: 500, atClaim: true },
    { at: 3100, kind: 'unsave', job: 'once' },
  ];
  expect(await violationsIn({ replicas: 1, steps })).toEqual([]);
});

it('ends a run that is in the queue when its job is unsaved', async () => {
  const busy = plainJob({ maxRuns: 1 }, { lengths: [60_000] });
  const steps = [save, { at: 3100, kind: 'unsave', replica: 0, job: 'once' }];
  expect(
    await violationsIn({ replicas: 1, queue: true, concurrency: { limit: 1 }, jobs: [busy], steps }),
  ).toEqual([]);
});

it('does not run an instant whose place a trigger took, when a new schedule has it too', async () => {
  const jobs = [plainJob({}, { rhythm: { every: 2000, offset: 0 }, newRhythm: { every: 1000, offset: 0 } })];
  const steps = [
    { at: 2500, kind: 'trigger', replica: 0, job: 'job', insteadOfNext: true },
    { at: 2600, kind: 'upgrade', replica: 0, live: true },
  ];
  expect(await violationsIn({ replicas: 1, jobs, steps })).toEqual([]);
});

it('keeps to its concurrency when an executor freezes while it takes a run from the queue', async () => {
  const jobs = ['a', 'b'].map((name) => plainJob({ maxRuns: 1 }, { name, lengths: [60_000] }));
  // Both runs are queued by then, so the next claim is the one that takes a run over.
  const steps = [{ at: 1100, kind: 'freeze', replica: 0, for: 3000, atClaim: true }];
  const fleet = { replicas: 1, queue: true, latency: 40, concurrency: { limit: 1 } };
  expect(await violationsIn({ ...fleet, jobs, steps })).toEqual([]);
});

// An executor drops a queue message in the same way, and the run then waits 3 s for it to be sent again.
it('cancels a run that began while an earlier read of its job was under way', async () => {
  const fleet = new FakeFleet();
  const locker = memoryLocker({ lease: 10_000 });
  let delay = 0;
  const slowReads = {
    open(context) {
      const session = locker.open(context);
      return {
        ...session,
        read: (keys) => session.read(keys).finally(() => delay && fleet.clock.sleep(delay)),
      };
    },
  };
  const task = () => fleet.clock.sleep('1m');
  const [quick] = await fleet.launch(1, { task, locker });
  const [slow] = await fleet.launch(1, { task, locker: slowReads });
  await fleet.until(1);
  delay = 100;
  void slow.cancel('job@none');
  await fleet.until(1.01);
  const { id } = await quick.trigger('job');
  const cancelled = slow.cancel(id);
  await fleet.until(2);
  expect(await cancelled).toBe(true);
});
