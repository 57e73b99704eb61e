import { afterCompletion, at, daily, every } from '@solocron/core';
import { describe, expect, it } from 'vitest';
import { FakeFleet, HOUR, MINUTE, T0 } from './support/fake-fleet.ts';

const NIGHTLY = { schedule: daily('00:00'), takes: MINUTE };

/** Two replicas, of which one began a run a second ago, at `T0`. */
async function running(job, options = {}) {
  const fleet = new FakeFleet({ start: -2000, ...options });
  await fleet.launch(2, job);
  await fleet.until(1000);
  expect(fleet.starts).toHaveLength(1);
  return fleet;
}

describe.for(['lock', 'leader', 'queue'])('a long run, in %s mode', (mode) => {
  it('outlives 34 s without the locker, and is recorded as a success', async () => {
    const fleet = await running(NIGHTLY, { mode });
    await fleet.cutOff(fleet.replicas, 35_000);
    await fleet.until(3 * MINUTE);
    expect(fleet.spans).toMatchObject([{ aborted: false }]);
    expect(fleet.outcomes).toEqual(['success']);
    expect(await fleet.owner.runs('job')).toMatchObject([{ status: 'success' }]);
  });

  it('is recorded when the locker is back, if it ended meanwhile', async () => {
    const fleet = await running(NIGHTLY, { mode });
    await fleet.cutOff(fleet.replicas, 90_000);
    await fleet.until(95_000);
    expect(fleet.outcomes).toEqual(['success']);
    const [run] = await fleet.owner.runs('job');
    expect(run).toMatchObject({ status: 'success', startedAt: fleet.spans[0].from });
    expect(Math.abs(run.endedAt - fleet.spans[0].to)).toBeLessThan(100);
  });

  it('outlives a locker that comes back empty, and is reported once', async () => {
    const fleet = await running(NIGHTLY, { mode });
    await fleet.cutOff(fleet.replicas, 35_000);
    fleet.wipe();
    await fleet.until(4 * MINUTE);
    expect(fleet.spans).toMatchObject([{ aborted: false }]);
    expect(fleet.outcomes).toEqual(['success']);
  });

  it('goes on when its owner alone is cut off, and returns in time, again and again', async () => {
    const fleet = await running({ ...NIGHTLY, takes: 5 * MINUTE }, { mode });
    await fleet.cutOff([fleet.owner], 100_000);
    await fleet.until(105_000);
    await fleet.cutOff([fleet.owner], 200_000);
    await fleet.until(6 * MINUTE);
    expect(fleet.spans).toMatchObject([{ aborted: false }]);
    expect(fleet.outcomes).toEqual(['success']);
  });

  it('gets its true outcome when it ends while its owner alone is cut off', async () => {
    const fleet = await running(NIGHTLY, { mode });
    await fleet.cutOff([fleet.owner], 90_000);
    await fleet.until(3 * MINUTE);
    expect(fleet.outcomes).toEqual(['success']);
  });

  it('is aborted before the next one starts, when its owner does not return in time', async () => {
    const fleet = await running({ ...NIGHTLY, takes: HOUR, overlap: 'queue' }, { mode });
    const { owner } = fleet;
    await fleet.settle(owner.trigger('job'));
    await fleet.cutOff([owner], 3 * MINUTE);
    await fleet.until(4 * MINUTE);
    expect(fleet.spans).toMatchObject([{ aborted: true }, {}]);
    expect(fleet.spans[0].to - T0).toBeGreaterThan(100_000);
    expect(fleet.overlaps).toEqual([]);
    expect(fleet.runs).toMatchObject([{ status: 'lost' }]);
  });

  it('says that it was disconnected, when the locker is away for longer than its lease', async () => {
    const fleet = await running({ ...NIGHTLY, takes: HOUR }, { mode });
    await fleet.cutOff(fleet.replicas, 3 * MINUTE);
    await fleet.until(6 * MINUTE);
    expect(fleet.outcomes).toEqual(['lost disconnected']);
  });
});

describe('a run that is aborted because the locker is away', () => {
  it('says so under the short lease too, with the time at which it started', async () => {
    const fleet = await running(NIGHTLY, { lease: 10_000 });
    await fleet.cutOff(fleet.replicas, 35_000);
    await fleet.until(MINUTE);
    expect(await fleet.owner.runs('job')).toMatchObject([
      { status: 'lost', reason: 'disconnected', startedAt: fleet.spans[0].from },
    ]);
  });

  it('is rerun however often that happens, since it is no crash loop', async () => {
    const fleet = await running({ ...NIGHTLY, onCrash: 'rerun' });
    for (let outage = 1; outage <= 5; outage++) {
      await fleet.cutOff(fleet.replicas, outage * 20_000 - 5000);
      await fleet.until(outage * 20_000);
    }
    await fleet.until(3 * MINUTE);
    expect(fleet.events('run.retrying').map(({ run }) => run.reason)).toEqual(Array(5).fill('disconnected'));
    expect(fleet.outcomes).toEqual(['success']);
  });
});

describe('a run in a group', () => {
  async function twoInLine(takes) {
    const fleet = new FakeFleet({ start: -2000 });
    const [first] = await fleet.launch(1, { ...NIGHTLY, name: 'first', takes, group: 'db' });
    await fleet.launch(1, { name: 'second', schedule: at(new Date(T0 + 500)), takes: 1000, group: 'db' });
    await fleet.until(1000);
    return { fleet, first };
  }

  it('keeps its place while its owner is cut off, and after its return', async () => {
    const { fleet, first } = await twoInLine(4 * MINUTE);
    await fleet.cutOff([first], 100_000);
    await fleet.until(5 * MINUTE);
    expect(fleet.outcomes).toEqual(['success', 'success']);
    expect(fleet.overlaps).toEqual([]);
  });

  it('frees its place once it has been aborted, if its owner stays away', async () => {
    const { fleet, first } = await twoInLine(HOUR);
    await fleet.cutOff([first], 125_000);
    expect(fleet.spans).toMatchObject([{ aborted: true }, { aborted: false }]);
    expect(fleet.spans[0].to - T0).toBeGreaterThan(100_000);
    expect(fleet.overlaps).toEqual([]);
  });

  it('keeps its place when the locker comes back empty', async () => {
    const { fleet } = await twoInLine(MINUTE);
    await fleet.cutOff(fleet.replicas, 35_000);
    fleet.wipe();
    await fleet.until(3 * MINUTE);
    expect(fleet.spans[0]).toMatchObject({ aborted: false });
    expect(fleet.overlaps).toEqual([]);
  });
});

describe('how long a run may go unheard', () => {
  it.for([
    ['2 minutes for a nightly job', 120_000, NIGHTLY],
    ['2 minutes for a job that is due once', 120_000, { schedule: at(new Date(T0)) }],
    ['the gap to the next instant', 40_000, { schedule: every('40s') }],
    ['the rest after a run', 40_000, { schedule: afterCompletion('40s'), runOnStart: true }],
    ["at least the locker's lease", 10_000, { schedule: every('4s') }],
    ["the locker's lease for a job that is rerun", 10_000, { ...NIGHTLY, onCrash: 'rerun' }],
    ["the locker's lease where the program sets one", 20_000, NIGHTLY, 20_000],
    ["the locker's lease where the program sets it to its default", 10_000, NIGHTLY, 10_000],
    ['what the job says', 300_000, { ...NIGHTLY, lease: '5m' }],
    ['what the job says, whatever the locker has', 60_000, { ...NIGHTLY, lease: '1m' }, 20_000],
    ['what a job that is rerun says', 60_000, { ...NIGHTLY, onCrash: 'rerun', lease: '1m' }],
  ])('is %s', async ([, lease, job, lockerLease]) => {
    const fleet = await running({ ...job, takes: HOUR }, { lease: lockerLease });
    await fleet.cutOff([fleet.owner], lease + 3000);
    const [lost] = [...fleet.events('run.retrying'), ...fleet.events('run.ended')].filter(
      ({ run }) => run.status === 'lost',
    );
    // The owner was last heard within half a second before it was cut off.
    const heardAt = T0 + 500;
    expect(fleet.spans[0].to - heardAt).toBeGreaterThanOrEqual(0.9 * lease);
    expect(fleet.spans[0].to - heardAt).toBeLessThanOrEqual(0.9 * lease + 500);
    expect(lost.time - heardAt).toBeGreaterThanOrEqual(lease);
    expect(fleet.overlaps).toEqual([]);
    expect(fleet.warnings.join('\n')).toContain('the lease ran out, and 1 run');
  });
});

describe('a replica that is killed', () => {
  it("has its runs rerun within the locker's lease and 2 s, and the others recorded within 2 minutes", async () => {
    const fleet = new FakeFleet({ start: -2000 });
    const jobs = [NIGHTLY, { ...NIGHTLY, name: 'again', onCrash: 'rerun' }];
    const [victim] = await fleet.launch(1, jobs);
    await fleet.until(1000);
    await fleet.launch(1, jobs);
    victim.machine.freeze();
    await fleet.until(13_000);
    expect(fleet.starts.at(-1)).toMatchObject({ job: 'again', attempt: 2 });
    expect(fleet.runs).toEqual([]);
    await fleet.until(123_000);
    expect(fleet.reportsOf(T0)).toMatchObject([{ status: 'lost', reason: 'crash' }]);
  });

  it('leaves no time of start in the history for a task that it never called', async () => {
    const fleet = new FakeFleet({ start: -2000, lease: 10_000 });
    const [victim] = await fleet.launch(1, NIGHTLY);
    await fleet.until(-1);
    victim.machine.onReply = ({ method }) => void (method === 'write' && victim.machine.freeze());
    await fleet.until(1000);
    const [other] = await fleet.launch(1, NIGHTLY);
    await fleet.until(15_000);
    const [run] = await other.runs('job');
    expect(fleet.starts).toEqual([]);
    expect(run).toMatchObject({ status: 'lost', reason: 'crash' });
    expect(run.startedAt).toBeUndefined();
  });

  it.for([
    ['a scheduler and an executor are', ['scheduler', 'executor']],
    ['only an executor is', ['executor']],
  ])('between claim and enqueue delays the run by under 1 s, if %s left', async ([, roles]) => {
    const fleet = new FakeFleet({ start: -2000, mode: 'queue' });
    for (const role of ['scheduler', ...roles]) await fleet.launch(1, NIGHTLY, { role });
    await fleet.until(-1);
    let killed = false;
    for (const { machine } of fleet.replicas) {
      machine.onReply = ({ method }) => {
        if (method !== 'write' || killed) return;
        killed = true;
        machine.freeze();
      };
    }
    await fleet.until(999);
    expect(killed).toBe(true);
    expect(fleet.starts).toHaveLength(1);
    await fleet.until(3 * MINUTE);
    expect(fleet.outcomes).toEqual(['success']);
  });
});
