import { expect, it } from 'vitest';
import { fakeClock } from '../testing/fake-clock.ts';
import { BatchQueue } from './batch-queue.ts';
import { JobEntry } from './job-entry.ts';

const entries = (count) => Array.from({ length: count }, (_, index) => new JobEntry(String(index)));

function setUp(count, handle = () => true) {
  const clock = fakeClock();
  const state = { ready: true };
  const batches = [];
  const queue = new BatchQueue(
    clock,
    () => state.ready,
    async (batch) => {
      batches.push(batch);
      return handle(batch);
    },
  );
  const added = entries(count);
  for (const entry of added) queue.add(entry);
  return { clock, state, queue, added, batches, sizes: () => batches.map(({ length }) => length) };
}

it('hands over each entry once, in order, 400 at a time', async () => {
  const { queue, added, batches, sizes } = setUp(2100);
  queue.add(added[0]);
  expect(queue.empty).toBe(false);
  await queue.run();
  expect(sizes()).toEqual([400, 400, 400, 400, 400, 100]);
  expect(batches.flat().map(({ name }) => name)).toEqual(added.map(({ name }) => name));
  expect(queue.empty).toBe(true);
});

it('gathers what is added in one turn into one batch', async () => {
  const { queue, sizes } = setUp(0);
  await Promise.all(
    entries(3).map((entry) => {
      queue.add(entry);
      return queue.run();
    }),
  );
  expect(sizes()).toEqual([3]);
});

it('has one batch under way at a time, and takes a entry of that batch again', async () => {
  const { clock, queue, added, sizes } = setUp(2, () => clock.sleep(5).then(() => true));
  const first = queue.run();
  await clock.advance(1);
  queue.add(added[0]);
  const second = queue.run();
  await clock.advance(3);
  expect(sizes()).toEqual([2]);
  await clock.advance(10);
  await Promise.all([first, second]);
  expect(sizes()).toEqual([2, 1]);
});

it('halts while it is not ready, and loses nothing', async () => {
  const { state, queue, sizes } = setUp(500, () => {
    state.ready = false;
    return true;
  });
  await queue.run();
  await queue.run();
  expect(sizes()).toEqual([400]);
  state.ready = true;
  await queue.run();
  expect(sizes()).toEqual([400, 100]);
});

it('halts after a batch that fails or throws, until the next run', async () => {
  const answers = [() => false, () => Promise.reject(new Error('a fault')), () => true];
  const { queue, sizes } = setUp(900, () => answers.shift()());
  await queue.run();
  expect(sizes()).toEqual([400]);
  await expect(queue.run()).rejects.toThrow('a fault');
  await queue.run();
  expect(sizes()).toEqual([400, 400, 100]);
});

it('gives the host a turn after each 10 ms of work', async () => {
  const turns = [];
  const { clock, queue, batches } = setUp(2800, () => {
    clock.block(4);
    clock.setTimer(0, () => turns.push(batches.length));
    return true;
  });
  const done = queue.run();
  await clock.advance(100);
  await done;
  expect([...new Set(turns)]).toEqual([3, 6, 7]);
});

it('gives the host a turn when each drain is short, but sets off the next', async () => {
  const turns = [];
  const { clock, queue, batches } = setUp(0, () => {
    clock.block(1);
    clock.setTimer(0, () => turns.push(batches.length));
    return true;
  });
  const chain = async () => {
    for (const entry of entries(9)) {
      queue.add(entry);
      await queue.run();
      clock.block(3);
    }
  };
  await Promise.all([chain(), clock.advance(100)]);
  expect([...new Set(turns)]).toEqual([4, 7, 9]);
});

it('needs no timer when no time passes, and does not count the time that it was idle', async () => {
  let cost = 0;
  const { clock, queue, added } = setUp(1, () => {
    clock.block(cost);
    return true;
  });
  await queue.run();
  expect(clock.timers).toBe(0);
  cost = 6;
  for (let round = 0; round < 3; round++) {
    queue.add(added[0]);
    // This would never resolve if the queue waited for a turn.
    await queue.run();
    await clock.advance(1000);
  }
  expect(queue.empty).toBe(true);
});
