import { describe, expect, it, vi } from 'vitest';
import { after, at, createScheduler, every } from '../index.ts';
import { fleetOf, outcomes, T0 } from '../testing/fleet.fixture.ts';

const fleetWith = (job, options = {}) =>
  fleetOf({ ...options, setup: (it) => it.add({ name: 'job', task() {}, ...job }) });
const untilAborted = ({ signal }) => new Promise((resolve) => signal.addEventListener('abort', resolve));

describe('trigger', () => {
  it("lays its params over the job's, and gives a run to await", async () => {
    const task = vi.fn();
    const { replicas } = await fleetWith({ params: { a: 1, b: 2 }, task });
    const run = await replicas[0].trigger('job', { params: { b: 3 } });
    expect(await run.result()).toMatchObject({ id: run.id, status: 'success' });
    expect(task.mock.calls.map(([{ params }]) => params)).toEqual([{ a: 1, b: 3 }]);
  });

  it('reaches a job that only another replica declares', async () => {
    const { replicas, runs, clock } = await fleetOf({});
    replicas[2].add({ name: 'job', task() {} });
    await clock.advance(0);
    await replicas[0].trigger('job');
    await clock.advance(0);
    expect(runs).toMatchObject([{ replica: 'replica-3', status: 'success' }]);
  });

  it('makes one run of triggers with one key', async () => {
    const { replicas, runs, clock } = await fleetWith({ overlap: 'allow' });
    const triggered = await Promise.all(replicas.map((it) => it.trigger('job', { key: 'order 7' })));
    await clock.advance('1s');
    expect(triggered.map(({ duplicate }) => duplicate).sort()).toEqual([false, true, true]);
    expect(runs.map(({ id }) => id)).toEqual([triggered[0].id]);
  });

  it('fires a one-off early, in place of its instant', async () => {
    const { replicas, runs, clock } = await fleetWith({ schedule: at(new Date(T0 + 60_000)) });
    await replicas[0].trigger('job', { insteadOfNext: true });
    await clock.advance('2m');
    expect(outcomes(runs).sort()).toEqual(['0 success', '60 skipped replaced']);
  });

  it('waits for the start of a stopped scheduler', async () => {
    const task = vi.fn();
    const scheduler = createScheduler();
    scheduler.add({ name: 'job', task });
    await scheduler.trigger('job');
    expect(task).not.toHaveBeenCalled();
    await scheduler.start();
    await scheduler.stop();
    expect(task).toHaveBeenCalledOnce();
  });

  it.each([
    ['jbo', {}, 'UNKNOWN_JOB', 'there is no job "jbo"'],
    ['job', { params: { day: new Date(0) } }, 'INVALID_DATA', 'has, at "day", 1970'],
    ['job', { params: { day: 'x'.repeat(20_000) } }, 'INVALID_DATA', 'use at most 16384'],
    ['job', { params: { dai: 1 } }, 'INVALID_DATA', 'did you mean "day"?'],
    ['job', {}, 'INVALID_DATA', 'param "day" is required'],
  ])('refuses %s with bad input (%#)', async (name, options, code, message) => {
    const { replicas } = await fleetWith({ inputs: [{ name: 'day', required: true }] });
    await expect(replicas[0].trigger(name, options)).rejects.toMatchObject({
      code,
      message: expect.stringContaining(message),
    });
  });

  it('refuses more than the line holds', async () => {
    const { replicas } = await fleetWith({ overlap: 'queue', task: untilAborted });
    for (let count = 0; count <= 100; count++) await replicas[0].trigger('job');
    await expect(replicas[0].trigger('job')).rejects.toMatchObject({ code: 'QUEUE_FULL' });
  });
});

it('backfills a range in order, one run after another', async () => {
  const fleet = await fleetWith({
    schedule: every('1h'),
    overlap: 'allow',
    task: () => fleet.clock.sleep('1s'),
  });
  await fleet.replicas[0].backfill('job', { from: '2026-12-31T21:00Z', to: '2026-12-31T23:30Z' });
  await fleet.clock.advance('1m');
  expect(
    fleet.runs.map(({ scheduledAt, startedAt }) => [(scheduledAt - T0) / 3_600_000, startedAt - T0]),
  ).toEqual([
    [-3, 0],
    [-2, 1000],
    [-1, 2000],
  ]);
  await expect(
    fleet.replicas[0].backfill('job', { from: '2026-12-31T21:10Z', to: '2026-12-31T21:20Z' }),
  ).rejects.toThrow('was not due');
});

it('cancels a running and a waiting run from another replica', async () => {
  const { replicas, runs, clock } = await fleetWith({ overlap: 'queue', task: untilAborted });
  const [running, waiting] = [await replicas[0].trigger('job'), await replicas[0].trigger('job')];
  expect(await replicas[1].cancel(waiting.id)).toBe(true);
  expect(await replicas[1].cancel(running.id)).toBe(true);
  await clock.advance(0);
  expect(outcomes(runs)).toEqual(['0 cancelled requested', '0 cancelled requested']);
  expect(await replicas[1].cancel(running.id)).toBe(false);
});

describe('pause', () => {
  it('holds on every replica and through restarts, and leaves nothing to catch up', async () => {
    const hooks = { pause: vi.fn(), resume: vi.fn() };
    const { replicas, runs, clock, stop } = await fleetWith({
      schedule: every('10s'),
      catchUp: 'all',
      hooks,
    });
    await replicas[0].pause('job');
    await clock.advance('15s');
    await stop();
    for (const scheduler of replicas) await scheduler.start();
    await clock.advance('20s');
    await replicas[1].resume('job');
    await clock.advance('10s');
    expect(outcomes(runs)).toEqual(['40 success']);
    expect([hooks.pause.mock.calls.length, hooks.resume.mock.calls.length]).toEqual([3, 3]);
  });

  it('ends by itself at `until`', async () => {
    const { replicas, runs, clock } = await fleetWith({ schedule: every('10s'), tags: ['night'] });
    expect(await replicas[0].pause({ tag: 'night' }, { until: new Date(T0 + 25_000) })).toEqual(['job']);
    await clock.advance('40s');
    expect(outcomes(runs)).toEqual(['30 success', '40 success']);
  });

  it('holds a long run at its pause point', async () => {
    const task = async (run) => {
      await fleet.clock.sleep('1s');
      await run.waitWhilePaused();
    };
    const fleet = await fleetWith({ task });
    await fleet.replicas[0].trigger('job');
    await fleet.replicas[1].pause('job');
    await fleet.clock.advance('1m');
    await fleet.replicas[2].resume('job');
    await fleet.clock.advance(0);
    expect(fleet.runs).toMatchObject([{ status: 'success', endedAt: T0 + 60_000 }]);
  });
});

describe('save', () => {
  const reminder = { name: 'reminder', schedule: after('1m'), task: 'remind', params: { user: 7 } };

  it('outlives the replica that saved it, and gives one job when repeated', async () => {
    const remind = vi.fn();
    const { replicas, runs, clock, kill } = await fleetOf({ tasks: { remind } });
    await Promise.all([replicas[0].save(reminder), replicas[1].save(reminder)]);
    await kill('replica-1');
    await clock.advance('5m');
    expect(runs).toHaveLength(1);
    expect(remind.mock.calls[0][0].params).toEqual({ user: 7 });
  });

  it('can be saved again for a time before the one that was fired early', async () => {
    const { replicas, runs, clock } = await fleetOf({ tasks: { remind() {} } });
    await replicas[0].save({ ...reminder, schedule: after('1d') });
    await replicas[0].trigger('reminder', { insteadOfNext: true });
    await clock.advance('1s');
    await replicas[0].save(reminder);
    await clock.advance('2d');
    expect(outcomes(runs).slice(2)).toEqual(['61 success']);
  });

  it('is shown without replicas when none has its task', async () => {
    const { replicas } = await fleetOf({});
    await replicas[0].save(reminder);
    expect(await replicas[1].jobs()).toMatchObject([{ name: 'reminder', replicas: [], next: [T0 + 60_000] }]);
  });

  it('does not run once it is unsaved, and refuses a time that has passed', async () => {
    const { replicas, runs, clock } = await fleetOf({ tasks: { remind() {} } });
    await replicas[0].save(reminder);
    expect(await replicas[1].unsave({ match: 'rem*' })).toEqual(['reminder']);
    await clock.advance('5m');
    expect([runs, await replicas[2].jobs()]).toEqual([[], []]);
    await expect(replicas[0].save({ ...reminder, schedule: at(new Date(T0)) })).rejects.toThrow(
      'no instant after now',
    );
  });

  it('is tidied away a day after its last run', async () => {
    const { replicas, clock } = await fleetOf({ tasks: { remind() {} } });
    await replicas[0].save(reminder);
    await clock.advance('23h');
    expect(await replicas[0].jobs()).toHaveLength(1);
    await clock.advance('3h');
    expect(await replicas[0].jobs()).toEqual([]);
  });
});

it('shows a run with its log and progress while it goes on, and afterwards', async () => {
  const task = async (run) => {
    run.log.info({ rows: 3 }, 'read %s', 'users');
    run.progress(0.5, 'half');
    await fleet.clock.sleep('5s');
    throw new Error('disk full');
  };
  const fleet = await fleetWith({ schedule: every('1m'), task });
  const trail = { log: [{ message: 'read users', fields: { rows: 3 } }], progress: { fraction: 0.5 } };
  await fleet.clock.advance('61s');
  expect(await fleet.replicas[0].runs('job')).toMatchObject([{ status: 'running', ...trail }]);
  await fleet.clock.advance('10s');
  expect(await fleet.replicas[0].runs('job')).toMatchObject([{ status: 'failure', ...trail }]);
  expect(await fleet.replicas[1].jobs('job')).toMatchObject([
    { counts: { failure: 1 }, lastFailure: { error: { message: 'disk full' } }, open: [] },
  ]);
  expect(await fleet.replicas[2].fleet()).toMatchObject({ replicas: { length: 3 }, totals: { failure: 1 } });
});

it('resumes a crashed run from its checkpoint, and refuses the writes of the old attempt', async () => {
  const [seen, attempts] = [[], []];
  const task = async (run) => {
    attempts.push(run);
    for (let page = await run.state.get(0); page < 4; page++) {
      seen.push(page);
      await fleet.clock.sleep('1s');
      await run.state.set(page + 1);
    }
  };
  const fleet = await fleetWith({ onCrash: 'rerun', task });
  await fleet.replicas[0].trigger('job');
  await fleet.clock.advance(2500);
  await fleet.kill('replica-1');
  await fleet.clock.advance('10s');
  expect(seen).toEqual([0, 1, 2, 2, 3]);
  await expect(attempts[0].state.set(99)).rejects.toMatchObject({ code: 'LEASE_LOST' });
});
