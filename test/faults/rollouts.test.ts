import { cron, every } from '@solocron/core';
import { describe, expect, it } from 'vitest';
import { FakeFleet, MODES, multiples, T0 } from './fake-fleet.ts';

const CHANGES = {
  'an update': ([replica], _, job) => replica.update({ name: 'job', task() {}, ...job }),
  async 'a restart'([old], fleet, job) {
    await old.stop();
    await fleet.launch(1, job);
  },
  async 'a rolling deploy'([old], fleet, job) {
    await fleet.launch(1, job);
    await fleet.clock.advance('1m');
    await old.stop();
  },
};

it.each(Object.entries(CHANGES))(
  'runs nothing until Sunday 23:00 when "tue,fri at 21" becomes "wed,sun at 23" on Friday 08:05, by %s',
  async (_, change) => {
    const fleet = new FakeFleet({ lease: Infinity, start: '2027-01-04T00:00:00Z' });
    // The most eager catch-up: Wednesday 23:00 is after the last run, and inside the window.
    const eager = { catchUp: 'all', catchUpWindow: '7d' };
    const replicas = await fleet.launch(1, { ...eager, schedule: cron('0 21 * * tue,fri') });
    await fleet.until('2027-01-08T08:05:00Z');
    await change(replicas, fleet, { ...eager, schedule: cron('0 23 * * wed,sun') });
    await fleet.until('2027-01-11T00:00:00Z');
    const times = ['2027-01-05T21:00:00Z', '2027-01-10T23:00:00Z'].map(Date.parse);
    expect(fleet.starts).toMatchObject(times.map((time) => ({ scheduledAt: time, time })));
    expect(fleet.runs).toHaveLength(2);
  },
);

describe.each(MODES)('during a rollout in %s mode', (mode) => {
  const dueOf = (starts) => starts.map(({ scheduledAt }) => (scheduledAt - T0) / 1000);
  const namesOf = (items) => items.map(({ replica }) => replica);

  it('runs each job once per instant, on a replica that knows it', async () => {
    const fleet = new FakeFleet({ mode });
    const jobs = (...names) => names.map((name) => ({ name, schedule: every('5s') }));
    const old = await fleet.launch(2, jobs('kept', 'dropped'));
    await fleet.until(12);
    const fresh = await fleet.launch(2, jobs('kept', 'added'));
    await fleet.until(42);
    for (const replica of old) await replica.stop();
    await fleet.until(62);
    const startsOf = (name) => fleet.starts.filter(({ job }) => job === name);
    expect(dueOf(startsOf('kept'))).toEqual(multiples(5, 60));
    expect(dueOf(startsOf('dropped'))).toEqual(multiples(5, 40));
    expect(dueOf(startsOf('added'))).toEqual(multiples(5, 60).slice(2));
    expect(namesOf(old)).toEqual(expect.arrayContaining(namesOf(startsOf('dropped'))));
    expect(namesOf(fresh)).toEqual(expect.arrayContaining(namesOf(startsOf('added'))));
    expect(fleet.runs).toHaveLength(fleet.starts.length);
  });

  it('runs no instant twice under two schedules, and neither resets the other', async () => {
    const fleet = new FakeFleet({ mode });
    const [before, after] = [{ schedule: every('10s') }, { schedule: every('15s') }];
    const old = await fleet.launch(2, before);
    await fleet.until(12);
    await fleet.launch(2, after);
    // Both kinds keep coming up, each just before an instant of the other.
    for (const [second, job] of [
      [19, after],
      [44, before],
      [49, after],
    ]) {
      await fleet.until(second);
      const [replica] = await fleet.launch(1, job);
      if (job === before) old.push(replica);
    }
    await fleet.until(62);
    for (const replica of old) await replica.stop();
    await fleet.until(92);
    expect(dueOf(fleet.starts)).toEqual([10, 15, 20, 30, 40, 45, 50, 60, 75, 90]);
    expect(fleet.runs).toHaveLength(fleet.starts.length);
    for (const { replica, scheduledAt } of fleet.starts) {
      expect(scheduledAt % (namesOf(old).includes(replica) ? 10_000 : 15_000)).toBe(0);
    }
  });
});

it("reports one schedule's overdue instant when the other's later one is claimed", async () => {
  const fleet = new FakeFleet();
  const [old] = await fleet.launch(1, { schedule: every('10s'), catchUp: 'all' });
  await fleet.launch(1, { schedule: every('12s'), catchUp: 'all' });
  await fleet.until(9);
  old.machine.freeze();
  await fleet.until(13);
  old.machine.thaw();
  await fleet.until(25);
  expect(fleet.outcomes).toEqual(['10 missed late', '12 success', '20 success', '24 success']);
});
