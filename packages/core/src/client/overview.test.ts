import { describe, expect, it } from 'vitest';
import { cron, every } from '../index.ts';
import { memoryElector } from '../ports/memory-elector.ts';
import { memoryStore } from '../ports/memory-store.ts';
import { fleetOf, outcomes, T0 } from '../testing/fleet.fixture.ts';

const fleetWith = (job, options = {}) =>
  fleetOf({ ...options, setup: (it) => it.add({ name: 'job', schedule: every('10s'), task() {}, ...job }) });
const seconds = (times) => times.map((time) => (time - T0) / 1000);

it("shows a job's next runs, last run, counts and last error, as plain JSON", async () => {
  const task = (run) => run.scheduledAt.getTime() === T0 + 10_000 && JSON.parse('{');
  const { clock, replicas, runs } = await fleetWith({
    task,
    maxRuns: 5,
    description: 'Parses',
    timeout: '1s',
  });
  await clock.advance('25s');
  const [job] = JSON.parse(JSON.stringify(await replicas[0].jobs()));
  expect(job).toMatchObject({
    options: { description: 'Parses', timeout: 1000, overlap: 'skip' },
    counts: { success: 1, failure: 1 },
    recent: ['failure', 'success'],
    lastRun: { status: 'success', replica: runs[1].replica, attempt: 1, startedAt: T0 + 20_000 },
    lastFailure: { error: { name: 'SyntaxError', stack: expect.stringContaining('overview.test') } },
    replicas: { length: 3 },
    paused: false,
  });
  expect(seconds(job.next)).toEqual([30, 40, 50]);
});

it("shows a schedule of the user's own, with next runs where it is declared", async () => {
  const { clock, replicas } = await fleetOf({});
  const next = (time) => (time.getTime() < T0 + 5000 ? new Date(T0 + 5000) : null);
  replicas[0].add({ name: 'job', schedule: { next, toJSON: () => every('1s').toJSON() }, task() {} });
  await clock.advance(0);
  expect(await replicas[0].jobs()).toMatchObject([{ schedule: 'A custom schedule', next: [T0 + 5000] }]);
  expect(await replicas[1].jobs()).toMatchObject([{ schedule: 'A custom schedule', next: [] }]);
});

it('shows the live replicas and the leader', async () => {
  const { clock, replicas, kill } = await fleetOf({ elector: memoryElector() });
  const { leader } = await replicas[0].fleet();
  await kill(leader);
  await clock.advance('5s');
  const others = replicas.filter(({ replica }) => replica !== leader);
  const fleet = await others[0].fleet();
  expect(fleet.replicas.map(({ name }) => name)).toEqual(others.map(({ replica }) => replica));
  expect(fleet.leader).toBe(others.find((it) => it.status().leader).replica);
});

describe('retention', () => {
  it('is bounded, and successes do not push out failures', async () => {
    const task = (run) => run.scheduledAt.getTime() <= T0 + 40_000 && JSON.parse('{');
    const { clock, replicas } = await fleetWith({ task }, { store: memoryStore({ history: 3 }) });
    await clock.advance('10m');
    const kept = await replicas[0].runs('job');
    expect(seconds(kept.map(({ scheduledAt }) => scheduledAt))).toEqual([600, 590, 580, 40, 30, 20]);
    expect(await replicas[0].runs('job', { limit: 2 })).toEqual(kept.slice(0, 2));
    expect(await replicas[0].run('job@2027-01-01T00:00:10.000Z')).toBeUndefined();
    expect((await replicas[0].fleet()).totals).toMatchObject({ success: 56, failure: 4 });
  });

  it.each([
    [10, 200],
    [1000, 32],
  ])('keeps the last log lines of %i characters, %i of them', async (length, kept) => {
    function task({ log }) {
      for (let line = 1; line <= 300; line++) log.info(String(line).padStart(length));
    }
    const { clock, replicas } = await fleetWith({ task });
    await clock.advance('10s');
    const messages = (await replicas[0].runs('job'))[0].log.map(({ message }) => message.trim());
    expect(messages).toHaveLength(kept + 1);
    expect([messages[0], messages.at(-1)]).toEqual([`${300 - kept} earlier lines were not kept`, '300']);
  });

  it('cuts a long line and a long error', async () => {
    function task({ log }) {
      log.warn('x'.repeat(5000));
      throw new Error('x'.repeat(5000));
    }
    const { clock, replicas } = await fleetWith({ task });
    await clock.advance('10s');
    const [{ log, error }] = await replicas[0].runs('job');
    expect([log[0].message, error.message, error.stack].map(({ length }) => length)).toEqual([
      2003, 2000, 4000,
    ]);
  });

  it("remembers a trigger's key for a day", async () => {
    const { clock, replicas } = await fleetWith({ schedule: undefined });
    const duplicates = [];
    for (let count = 0; count < 3; count++) {
      duplicates.push((await replicas[count].trigger('job', { key: 'order' })).duplicate);
      await clock.advance('13h');
    }
    expect(duplicates).toEqual([false, true, false]);
  });
});

it.each([
  ['runs', [{ limit: 5 }], 'runs: the name of the job is { limit: 5 }, use text'],
  ['runs', ['job', { limit: 0 }], 'runs: limit is 0, use a whole number from 1'],
  ['run', ['job'], '"job" is not a run id'],
  ['cancel', [undefined], 'undefined is not a run id'],
  ['backfill', ['job', { from: new Date(T0) }], 'give a from, and a to that is no earlier'],
])('%s refuses %j', async (call, args, message) => {
  const { replicas } = await fleetWith({});
  await expect(replicas[0][call](...args)).rejects.toThrow(message);
});

it('serves every control call on a stopped scheduler, which runs nothing and is no replica', async () => {
  const task = ({ signal }) => new Promise((resolve) => signal.addEventListener('abort', resolve));
  const { clock, replicas, runs, stop } = await fleetWith({ task }, { replicas: 2, tasks: { remind() {} } });
  const [visitor] = replicas;
  await visitor.stop();
  await visitor.pause('job');
  await visitor.save({ name: 'saved', schedule: every('1m'), task: 'remind' });
  const run = await visitor.trigger('job');
  await clock.advance('1m');
  expect(await visitor.runs('job')).toMatchObject([{ id: run.id, status: 'running' }]);
  expect(await visitor.cancel(run.id)).toBe(true);
  await clock.advance(0);
  expect(await run.result()).toMatchObject({ status: 'cancelled' });
  expect(await Promise.all([visitor.unsave('saved'), visitor.resume('job')])).toEqual([['saved'], ['job']]);
  expect((await visitor.fleet()).replicas).toMatchObject([{ name: 'replica-2' }]);
  expect(outcomes(runs)).toEqual(['60 success', '0 cancelled requested']);
  expect(runs.map(({ replica }) => replica)).not.toContain(visitor.replica);
  await stop();
  expect([visitor.status().state, clock.timers]).toEqual(['stopped', 0]);
});

it('stops waiting for a result when told to', async () => {
  const { replicas } = await fleetWith({ task: () => new Promise(() => {}) });
  const run = await replicas[0].trigger('job');
  const controller = new AbortController();
  const result = run.result({ signal: controller.signal });
  setImmediate(() => controller.abort(new Error('enough')));
  await expect(result).rejects.toThrow('enough');
});

it("gives a schedule's own time zone before the scheduler's", async () => {
  const jobs = [
    { name: 'own', schedule: cron('0 2 * * *', { timezone: 'Europe/Berlin' }), task() {} },
    { name: 'usual', schedule: cron('0 2 * * *'), task() {} },
  ];
  const { replicas } = await fleetOf({ timezone: 'Asia/Tokyo', setup: (it) => it.replace(jobs) });
  expect((await replicas[0].jobs()).map(({ timezone }) => timezone)).toEqual(['Europe/Berlin', 'Asia/Tokyo']);
});
