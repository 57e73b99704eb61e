// The shortest form of each fault that the simulation has shown to break the promise. Seeds change their meaning
// with every edit to the generator, and these do not.
import { afterCompletion, every } from '@solocron/core';
import { memoryLocker } from '@solocron/core/testing';
import { describe, expect, it } from 'vitest';
import { FakeFleet, T0 } from '../faults/fake-fleet.ts';

/** A locker with leases, each of whose sessions has some of its calls replaced. */
function lockerWith(replace) {
  const sound = memoryLocker({ lease: 10_000 });
  return {
    open(context) {
      const session = sound.open(context);
      return { ...session, ...replace(session) };
    },
  };
}

/** Takes the one place in group "db" from second 1 to second 21. */
const hog = (fleet) => ({
  name: 'hog',
  schedule: every('1s'),
  maxRuns: 1,
  group: 'db',
  task: () => fleet.clock.sleep('20s'),
});

/** Hooks that refuse the run of second 5, after some thought. */
const vetoFirst = (fleet, thought) => ({
  before: ({ scheduledAt }) => +scheduledAt > T0 + 5000 || fleet.clock.sleep(thought).then(() => false),
});

const startsOf = (fleet, name) =>
  fleet.starts.filter(({ job }) => job === name).map(({ scheduledAt }) => (scheduledAt - T0) / 1000);

describe('maxRuns', () => {
  it('does not count runs that were replaced while they waited for a group', async () => {
    const fleet = new FakeFleet();
    await fleet.launch(2, [
      hog(fleet),
      { schedule: every('5s'), maxRuns: 2, group: 'db', overlap: 'replace' },
    ]);
    await fleet.until(40);
    expect(startsOf(fleet, 'job')).toHaveLength(2);
  });

  it('does not count a run that was cancelled in its before hook', async () => {
    const fleet = new FakeFleet();
    const hooks = { before: () => fleet.clock.sleep('2s') };
    const [replica] = await fleet.launch(1, { schedule: every('5s'), maxRuns: 1, hooks });
    await fleet.until(6);
    await replica.cancel(`job@${new Date(T0 + 5000).toISOString()}`);
    await fleet.until(30);
    expect(fleet.outcomes).toEqual(['5 cancelled requested', '10 success']);
  });

  it('goes on elsewhere when the last run is vetoed and its replica then stops', async () => {
    const fleet = new FakeFleet();
    const hooks = vetoFirst(fleet, '1s');
    const replicas = await fleet.launch(2, { schedule: every('5s'), maxRuns: 1, hooks });
    await fleet.until(7);
    await replicas.find(({ replica }) => replica === fleet.runs[0].replica).stop();
    await fleet.until(30);
    expect(fleet.outcomes).toEqual(['5 skipped vetoed', '10 success']);
  });

  it('keeps a backlog until the run that reached the limit has started', async () => {
    const fleet = new FakeFleet({ lease: 60_000 });
    const job = { schedule: every('5s'), maxRuns: 2, overlap: 'allow', catchUp: 'all' };
    const [replica] = await fleet.launch(1, { ...job, hooks: vetoFirst(fleet, '20s') });
    await fleet.until(6);
    replica.machine.freeze();
    await fleet.until(17);
    replica.machine.thaw();
    await fleet.until(40);
    expect(fleet.outcomes).toEqual(['10 success', '5 skipped vetoed', '15 success']);
  });

  it('lets no run go ahead of a backlog and take the share of an earlier one', async () => {
    const fleet = new FakeFleet();
    const task = () => fleet.clock.sleep('4s');
    const [replica] = await fleet.launch(1, {
      schedule: every('5s'),
      maxRuns: 3,
      overlap: 'allow',
      catchUp: 'all',
      task,
    });
    await replica.stop();
    await fleet.until(17);
    await replica.start();
    await fleet.until(60);
    expect(startsOf(fleet, 'job')).toEqual([5, 10, 15]);
  });

  it('takes the highest count that any replica remembers after a wipe', async () => {
    const fleet = new FakeFleet();
    const [behind, ahead] = await fleet.launch(2, { schedule: every('5s'), maxRuns: 3 });
    behind.machine.freeze();
    await fleet.until(11);
    ahead.machine.freeze();
    fleet.wipe();
    behind.machine.thaw();
    await fleet.until(12);
    ahead.machine.thaw();
    await fleet.until(60);
    expect(startsOf(fleet, 'job')).toEqual([5, 10, 15]);
  });
});

it('does not take an attempt that a stop cut off from those that retry allows', async () => {
  const fleet = new FakeFleet();
  const task = ({ attempt }) => (attempt === 1 ? fleet.clock.sleep('1m') : Promise.reject(new Error('no')));
  await fleet.launch(2, { schedule: every('1m'), onCrash: 'rerun', retry: 2, task });
  await fleet.until(61);
  await Promise.all([fleet.holder.stop({ timeout: 100 }), fleet.until(70)]);
  expect(fleet.starts.map(({ attempt }) => attempt)).toEqual([1, 2, 3]);
});

it('counts a rest from the end of a run whose replica has removed the job meanwhile', async () => {
  const fleet = new FakeFleet();
  await fleet.launch(2, { schedule: afterCompletion('10s'), task: () => fleet.clock.sleep('8s') });
  await fleet.until(11);
  fleet.holder.remove('job');
  await fleet.until(30);
  expect(fleet.starts.map(({ time }) => Math.floor((time - T0) / 1000))).toEqual([10, 28]);
});

it('does not start a run that was reported as skipped at a limit, should the reporter die', async () => {
  const fleet = new FakeFleet({ concurrency: { limit: 1, queue: 0 } });
  const job = { schedule: every('1m', { offset: '10s' }) };
  const [replica] = await fleet.launch(1, [hog(fleet), job]);
  replica.on('run.ended', () => replica.machine.freeze());
  await fleet.until(11);
  await fleet.launch(1, job);
  await fleet.until(30);
  expect(fleet.outcomes).toContain('10 skipped limit');
  expect(startsOf(fleet, 'job')).toEqual([]);
});

it('still pauses a failing job when the last straw came while the lease was in doubt', async () => {
  const fleet = new FakeFleet();
  function task() {
    if (fleet.starts.length === 2) fleet.clock.block(9500);
    throw new Error('no');
  }
  await fleet.launch(1, { schedule: every('20s'), pauseAfterFailures: 2, task });
  await fleet.until(130);
  expect(fleet.outcomes).toEqual(['20 failure', '40 failure', '60 failure']);
});

describe('a group', () => {
  it('is not jammed by a request that arrives after its run is over', async () => {
    const fleet = new FakeFleet();
    let deliver: (() => Promise<unknown>) | undefined;
    const locker = lockerWith((session) => ({
      write(basis, changes) {
        if (deliver || !changes.some(({ key }) => key.includes('group')))
          return session.write(basis, changes);
        deliver = () => session.write(basis, changes);
        return Promise.reject(new Error('the connection broke'));
      },
    }));
    await fleet.launch(1, { name: 'first', schedule: every('5s'), maxRuns: 1, group: 'db', locker });
    await fleet.launch(1, { schedule: every('10s'), group: 'db', locker });
    await fleet.until(7);
    await deliver();
    await fleet.until(21);
    expect(fleet.outcomes).toEqual(['5 success', '10 success', '20 success']);
  });

  it("frees a dead replica's place with its run's lease, although no run has asked for it", async () => {
    const fleet = new FakeFleet();
    const [owner] = await fleet.launch(1, { ...hog(fleet), lease: '40s' });
    await fleet.launch(1, { schedule: every('1m'), group: 'db' });
    await fleet.until(2);
    owner.machine.freeze();
    await fleet.until(110);
    expect(fleet.timings).toEqual([
      [1, 1],
      [60, 60],
    ]);
  });

  it('leaves no timer behind a stop, whenever that comes in an outage', async () => {
    for (let stopAt = 7; stopAt < 7.5; stopAt += 0.05) {
      const fleet = new FakeFleet();
      const task = () => fleet.clock.sleep('1s');
      const [replica] = await fleet.launch(1, { ...hog(fleet), task });
      await fleet.until(1.5);
      replica.machine.cutOff = true;
      await fleet.until(stopAt);
      await Promise.all([replica.stop({ timeout: 0 }), fleet.clock.advance(0)]);
      expect(fleet.clock.timers).toBe(0);
    }
  });
});

it("refuses to resume a job by the host's clock when it cannot tell the fleet's time", async () => {
  const fleet = new FakeFleet();
  const [replica] = await fleet.launch(1, { schedule: every('5s') });
  await replica.pause('job');
  const dayAhead = fleet.make([], 86_400_000);
  dayAhead.machine.cutOff = true;
  const refused = expect(dayAhead.resume('job')).rejects.toMatchObject({ code: 'BACKEND_UNAVAILABLE' });
  await Promise.all([refused, fleet.until(7)]);
  dayAhead.machine.cutOff = false;
  await dayAhead.resume('job');
  await fleet.until(11);
  expect(fleet.outcomes).toEqual(['10 success']);
});

describe('after a loss of data', () => {
  it('accounts for the instants before a newcomer started the job afresh', async () => {
    const fleet = new FakeFleet();
    const job = { schedule: every('5s') };
    const [elder] = await fleet.launch(1, job);
    await fleet.until(6);
    elder.machine.freeze();
    fleet.wipe();
    await fleet.launch(1, []);
    await fleet.until(17);
    await fleet.launch(1, job);
    elder.machine.thaw();
    await fleet.until(21);
    expect(fleet.outcomes).toEqual(['5 success', '10 missed data-lost x2', '20 success']);
  });

  it('reports the runs that waited, even if the job has just been paused', async () => {
    const fleet = new FakeFleet();
    const task = () => fleet.clock.sleep('1m');
    const [replica] = await fleet.launch(1, { schedule: every('5s'), overlap: 'queue', task });
    await fleet.until(16);
    fleet.wipe();
    await replica.pause('job');
    await fleet.until(30);
    expect(fleet.outcomes).toEqual(['5 lost data-lost', '10 missed data-lost x2']);
  });

  it('can tell the locker of a claim that it has only read', async () => {
    const fleet = new FakeFleet();
    const replicas = await fleet.launch(2, { schedule: every('5s'), task: () => fleet.clock.sleep('4s') });
    await fleet.until(5.1);
    const seen = { read: Infinity, told: 0 };
    replicas.find((replica) => replica !== fleet.holder).machine.onReply = ({ method, args, reply }) => {
      if (method === 'read') seen.read = reply[0].version;
      if (method === 'renew') seen.told = args[0].version;
    };
    // Up to the first renewal after its look: the answer to that one has the version too.
    await fleet.until(5.6);
    expect(seen.told).toBe(seen.read);
  });

  it('goes by the record that it reads, even under the version of its own copy', async () => {
    const fleet = new FakeFleet();
    const locker = lockerWith((session) => {
      let real = 0;
      return {
        async read(keys) {
          const [entry] = await session.read(keys);
          real = entry?.version ?? 0;
          return [entry && { ...entry, version: 1 }];
        },
        async write(basis, [change]) {
          const written = await session.write(basis, [{ ...change, version: real }]);
          if (written?.conflicts.length === 0) real = written.version;
          return written && { ...written, version: 1 };
        },
      };
    });
    await fleet.launch(2, { schedule: every('5s'), locker });
    await fleet.until(16);
    expect(startsOf(fleet, 'job')).toEqual([5, 10, 15]);
  });
});
