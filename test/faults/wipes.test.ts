import { every } from '@solocron/core';
import { describe, expect, it } from 'vitest';
import { FakeFleet, MODES, multiples, T0 } from './fake-fleet.ts';

const dueOf = (fleet) => fleet.timings.map(([due]) => due);

/** Each second that was reported as in doubt, for a job that is due every second. */
function inDoubt({ runs }) {
  return runs
    .filter(({ status, reason }) => status === 'missed' && reason === 'data-lost')
    .flatMap(({ scheduledAt, count }) => multiples(1, count).map((n) => (scheduledAt - T0) / 1000 + n - 1));
}

describe.each(MODES)('when the locker is wiped in %s mode', (mode) => {
  it.each([0, 0.1, 0.3, 0.6, 0.95])('at most one instant is in doubt, %s s after a run', async (phase) => {
    const fleet = new FakeFleet({ mode });
    for (let count = 0; count < 3; count++) {
      await fleet.launch(1, { schedule: every('1s'), catchUp: 'all' });
      await fleet.clock.advance(170);
    }
    await fleet.until(5 + phase);
    fleet.wipe();
    await fleet.until(10.5);
    const ran = dueOf(fleet);
    expect(inDoubt(fleet).length).toBeLessThanOrEqual(1);
    expect(new Set(ran).size).toBe(ran.length);
    expect(new Set([...ran, ...inDoubt(fleet)])).toEqual(new Set(multiples(1, 10)));
    expect(fleet.events('data.lost')).toHaveLength(3);
  });

  it('the whole downtime is in doubt if it comes back empty', async () => {
    const fleet = new FakeFleet({ mode });
    const replicas = await fleet.launch(3, { schedule: every('1s'), catchUp: 'all' });
    await fleet.until(5.9);
    for (const { machine } of replicas) machine.cutOff = true;
    await fleet.until(30);
    fleet.wipe();
    for (const { machine } of replicas) machine.cutOff = false;
    await fleet.until(40.5);
    expect(inDoubt(fleet)).toEqual(expect.arrayContaining(multiples(1, 30).slice(5)));
    expect([...dueOf(fleet), ...inDoubt(fleet)].sort((a, b) => a - b)).toEqual(multiples(1, 40));
  });

  it('a run that is going on is aborted and reported as lost, and fences keep growing', async () => {
    const fleet = new FakeFleet({ mode });
    const task = ({ signal }) => new Promise((resolve) => signal.addEventListener('abort', resolve));
    await fleet.launch(3, { schedule: every('10s'), onCrash: 'rerun', task });
    await fleet.until(13);
    fleet.wipe();
    await fleet.until(21);
    expect(fleet.outcomes).toEqual(['10 lost data-lost']);
    expect(dueOf(fleet)).toEqual([10, 20]);
    expect(fleet.starts[1].fence).toBeGreaterThan(fleet.starts[0].fence);
  });

  it.each([
    ['in a queue', { overlap: 'queue' }, 0],
    ['as a backlog', { catchUp: 'all' }, 7],
  ])('instants that waited %s are reported', async (_, job, downtime) => {
    const fleet = new FakeFleet({ mode });
    const task = (run) => fleet.clock.sleep(+run.scheduledAt === T0 + 1000 ? '1h' : 0);
    const replicas = await fleet.launch(3, { schedule: every('1s'), task, ...job });
    await Promise.all(replicas.map((replica) => replica.stop()));
    await fleet.until(downtime);
    await Promise.all(replicas.map((replica) => replica.start()));
    await fleet.until(9.7);
    fleet.wipe();
    await fleet.until(20.5);
    expect([...dueOf(fleet), ...inDoubt(fleet)].sort((a, b) => a - b)).toEqual(multiples(1, 20));
  });
});

describe('when the locker is wiped under a queue', () => {
  it.each([
    ['skip', 1.3],
    ['allow', 1.3],
    ['allow', 5.6],
    ['queue', 5.6],
  ])('runs that waited for an executor are reported (overlap %s, at %s s)', async (overlap, time) => {
    const fleet = new FakeFleet({ mode: 'queue' });
    const job = { schedule: every('1s'), overlap, catchUp: 'all' };
    await fleet.launch(2, job, 0, 'scheduler');
    await fleet.until(time);
    fleet.wipe();
    await fleet.launch(1, job, 0, 'executor');
    await fleet.until(10.5);
    expect(inDoubt(fleet)).toContain(1);
    expect([...dueOf(fleet), ...inDoubt(fleet)].sort((a, b) => a - b)).toEqual(multiples(1, 10));
  });

  it.each([0.3, 0.6, 0.95])('a run that an executor took %s s before is not in doubt', async (phase) => {
    const fleet = new FakeFleet({ mode: 'queue' });
    const job = { schedule: every('1s'), catchUp: 'all' };
    for (const role of ['scheduler', 'executor']) await fleet.launch(1, job, 0, role);
    await fleet.until(5 + phase);
    fleet.wipe();
    await fleet.until(10.5);
    expect([...dueOf(fleet), ...inDoubt(fleet)].sort((a, b) => a - b)).toEqual(multiples(1, 10));
  });
});

it('reports a retry and a trigger that were waiting, once each', async () => {
  const fleet = new FakeFleet();
  const task = () => Promise.reject(new Error('down'));
  const [replica] = await fleet.launch(2, { overlap: 'queue', retry: { attempts: 2, delay: '10s' }, task });
  for (const key of ['retried', 'queued']) {
    await replica.trigger('job', { key });
    await fleet.clock.advance('1s');
  }
  fleet.wipe();
  await fleet.until(60);
  expect(fleet.starts).toMatchObject([{ id: 'job@retried', attempt: 1 }]);
  const inDoubt = { status: 'missed', reason: 'data-lost' };
  expect(fleet.runs).toMatchObject([
    { id: 'job@retried', attempt: 2, ...inDoubt },
    { id: 'job@queued', ...inDoubt },
  ]);
});
