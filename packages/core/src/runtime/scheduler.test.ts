import { describe, expect, it, vi } from 'vitest';
import { createScheduler, every } from '../index.ts';
import { memoryLocker } from '../ports/memory-locker.ts';
import { memoryStore } from '../ports/memory-store.ts';
import { fakeClock } from '../testing/fake-clock.ts';
import { fleetOf, outcomes } from '../testing/fleet.fixture.ts';

const jobOf = (name, rest = {}) => ({ name, schedule: every('10s'), task() {}, ...rest });
const namesOf = async (scheduler) => (await scheduler.jobs()).map(({ name }) => name);

async function alone(...jobs) {
  const fleet = await fleetOf({ replicas: 1, setup: (it) => it.replace(jobs) });
  return { ...fleet, scheduler: fleet.replicas[0] };
}

describe('while it runs', () => {
  it('adds a job from now, and refuses its name a second time', async () => {
    const { clock, runs, scheduler } = await alone();
    await clock.advance('25s');
    scheduler.add(jobOf('job', { catchUp: 'all' }));
    expect(() => scheduler.add(jobOf('job'))).toThrow(expect.objectContaining({ code: 'DUPLICATE_JOB' }));
    await clock.advance('10s');
    expect(outcomes(runs)).toEqual(['30 success']);
  });

  it('updates a schedule from now, and keeps the history', async () => {
    const { clock, scheduler } = await alone(jobOf('job', { schedule: every('1m') }));
    await clock.advance('95s');
    const task = vi.fn();
    scheduler.update(jobOf('job', { task, catchUp: 'all' }));
    await clock.advance('10s');
    expect(task).toHaveBeenCalledOnce();
    expect(await scheduler.jobs()).toMatchObject([{ schedule: 'Every 10 seconds', counts: { success: 2 } }]);
  });

  it('keeps the old job when an update is bad, and updates none that was not added', async () => {
    const { clock, runs, scheduler } = await alone(jobOf('job'));
    expect(() => scheduler.update(jobOf('job', { retry: -1 }))).toThrow('attempts is -1');
    expect(() => scheduler.update(jobOf('other'))).toThrow('job "other" has not been added, use add');
    await clock.advance('10s');
    expect(outcomes(runs)).toEqual(['10 success']);
  });

  it("lets a removed job's run finish, cancels what waits, and then forgets the job", async () => {
    const { clock, runs, scheduler } = await alone(
      jobOf('job', { overlap: 'queue', task: () => clock.sleep('15s') }),
    );
    await clock.advance('21s');
    expect(scheduler.remove('job')).toEqual(['job']);
    await clock.advance('1m');
    expect(outcomes(runs)).toEqual(['20 cancelled removed', '10 success']);
    expect([await scheduler.jobs(), await scheduler.runs('job')]).toEqual([[], []]);
  });

  it('leaves a job that one replica removes to the others', async () => {
    const { clock, runs, replicas } = await fleetOf({ setup: (it) => it.add(jobOf('job')) });
    await clock.advance('10s');
    for (const scheduler of replicas.slice(1)) scheduler.remove('job');
    await clock.advance('10s');
    expect(runs[1].replica).toBe('replica-1');
    expect(await replicas[2].jobs()).toMatchObject([{ replicas: ['replica-1'], counts: { success: 2 } }]);
  });

  it('replaces the whole set, or nothing of it', async () => {
    const { clock, runs, scheduler } = await alone(jobOf('old'), jobOf('kept', { maxRuns: 1 }));
    expect(() => scheduler.replace([jobOf('new'), jobOf('bad', { overlap: 1 })])).toThrow('job "bad"');
    expect(() => scheduler.replace([jobOf('new'), jobOf('new')])).toThrow('is in the list twice');
    expect(() => scheduler.replace(jobOf('new'))).toThrow('use a list');
    await clock.advance('10s');
    scheduler.replace([jobOf('kept', { maxRuns: 1 }), jobOf('new')]);
    await clock.advance('10s');
    expect(runs.map(({ job }) => job).sort()).toEqual(['kept', 'new', 'old']);
    expect(await namesOf(scheduler)).toEqual(['kept', 'new']);
  });
});

describe('a selector', () => {
  const jobs = [
    jobOf('a:1', { tags: ['x'] }),
    jobOf('a:2'),
    jobOf('a.*'),
    jobOf('b:1', { tags: ['x', 'y'] }),
  ];

  it.each([
    ['a.*', ['a.*']],
    [{ match: 'a:*' }, ['a:1', 'a:2']],
    [{ match: '*:1' }, ['a:1', 'b:1']],
    [{ match: 'a.*' }, ['a.*']],
    [{ match: 'a' }, []],
    [{ match: 'a:*:1' }, []],
    [{ match: '*' }, ['a.*', 'a:1', 'a:2', 'b:1']],
    [{ tag: 'x' }, ['a:1', 'b:1']],
    [{ tag: 'x', match: 'b*' }, ['b:1']],
  ])('%j picks the same jobs for every call', async (selector, names) => {
    const { scheduler } = await alone(...jobs);
    expect((await scheduler.jobs(selector)).map(({ name }) => name)).toEqual(names);
    expect(await scheduler.pause(selector)).toEqual(names);
    expect(await scheduler.resume(selector)).toEqual(names);
    expect(scheduler.remove(selector).sort()).toEqual(names);
  });

  it.each([[undefined], [{}], [{ tag: undefined }], [['a:1']]])(
    '%j is refused, not taken for all',
    async (selector) => {
      const { scheduler } = await alone(...jobs);
      expect(() => scheduler.remove(selector)).toThrow(/^remove: .*, use a name, { tag }/);
      await expect(scheduler.pause(selector)).rejects.toThrow(/^pause: .*, use a name, { tag }/);
    },
  );
});

describe('stop', () => {
  it('leaves no timer, and a start catches up as after any outage', async () => {
    const { clock, runs, scheduler } = await alone(jobOf('job'));
    await clock.advance('10s');
    await scheduler.stop();
    expect([clock.timers, scheduler.status().state]).toEqual([0, 'stopped']);
    await clock.advance('35s');
    await scheduler.start();
    await clock.advance('5s');
    expect(outcomes(runs)).toEqual(['10 success', '20 missed late x2', '40 success', '50 success']);
  });

  it.each([
    [['stop', 'start'], 'running'],
    [['start', 'stop'], 'stopped'],
    [['stop', 'start', 'stop'], 'stopped'],
    [['stop', 'start', 'stop', 'start', 'start'], 'running'],
  ])('and start obey the last of %j when nobody waits for them', async (calls, state) => {
    const { scheduler } = await alone(jobOf('job'));
    await Promise.all(calls.map((call) => scheduler[call]()));
    expect(scheduler.status().state).toBe(state);
  });
});

describe('on', () => {
  it('tells of one type of event, until it is told not to', async () => {
    const { clock, scheduler } = await alone();
    const [added, ended] = [vi.fn(), vi.fn()];
    scheduler.on('job.added', added);
    const off = scheduler.on('run.ended', ended);
    scheduler.add(jobOf('job'));
    await clock.advance('10s');
    off();
    await clock.advance('10s');
    expect(added.mock.calls).toEqual([[{ type: 'job.added', job: 'job' }]]);
    expect(ended.mock.calls).toMatchObject([[{ run: { job: 'job', status: 'success' } }]]);
  });

  it('lets no listener fail a run', async () => {
    const { clock, runs, scheduler } = await alone(jobOf('job'));
    scheduler.on('run.started', () => JSON.parse('{'));
    scheduler.on('run.started', () => Promise.reject(new Error('down')));
    await clock.advance('10s');
    expect(outcomes(runs)).toEqual(['10 success']);
  });

  it('refuses an event that does not exist, and a listener that is none', () => {
    const scheduler = createScheduler({ clock: fakeClock() });
    expect(() => scheduler.on('error', () => {})).toThrow('on: type is "error", use one of "run.ended"');
    expect(() => scheduler.on('run.ended')).toThrow('use a function');
  });
});

it('leaves no timer behind when a listener stops it as it starts', async () => {
  const fake = fakeClock();
  const pending = new Set();
  const setTimer = (ms, wake) => {
    const cancel = fake.setTimer(ms, () => wake(pending.delete(cancel)));
    pending.add(cancel);
    return () => cancel(pending.delete(cancel));
  };
  const scheduler = createScheduler({
    clock: { now: () => fake.now(), monotonic: () => fake.monotonic(), onJump: () => () => {}, setTimer },
  });
  scheduler.on('scheduler.started', () => scheduler.stop());
  await scheduler.start();
  await fake.advance('1m');
  expect([scheduler.status().state, pending.size]).toEqual(['stopped', 0]);
});

it('does not join the fleet, while stopped, for a call that needs no locker', async () => {
  const locker = memoryLocker();
  const store = memoryStore();
  const { replicas } = await fleetOf({ locker, store, setup: (it) => it.add({ name: 'job', task() {} }) });
  const renew = vi.fn();
  const visitor = createScheduler({
    store,
    locker: { open: (context) => ({ ...locker.open(context), renew }) },
  });
  const run = await replicas[0].trigger('job');
  await run.result();
  await replicas[0].runs('job');
  expect(await visitor.runs('job')).toHaveLength(1);
  expect(renew).not.toHaveBeenCalled();
});
