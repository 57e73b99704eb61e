// If this fails, the change has broken data that users have stored. Mend the change, not the fixture.
import { readFileSync } from 'node:fs';
import { systemClock } from '@solocron/core/internal';
import { bullmqDispatcher } from '@solocron/queue';
import { describe, it } from 'vitest';
import { startRedis, waitFor } from '../../support/index.ts';
import { load } from '../keys.ts';
import { schedulerAt } from '../travel.ts';
import { OPENED_AT, RETRY, SCHEDULED, SCHEDULES, WRITTEN_AT } from './jobs.ts';

const json = (name: string) => JSON.parse(readFileSync(new URL(name, import.meta.url), 'utf8'));
const answers = json('answers.json');

async function open({ onTestFinished }, time: number, options = {}) {
  const server = await startRedis();
  const scheduler = schedulerAt(time, server, options);
  onTestFinished(async () => {
    await scheduler.stop();
    await server.stop();
  });
  await load(server.client(), json('redis.json'), time - WRITTEN_AT);
  return { server, scheduler };
}

describe.concurrent('data of format 1', () => {
  it('reads back every job, pause, figure and history record', async (context) => {
    const { expect } = context;
    const { scheduler } = await open(context, WRITTEN_AT + 7000);
    // The wording of a schedule may improve, and who is alive depends on the moment.
    const jobs = answers.jobs.map(({ schedule, replicas, next, ...stored }) => stored);
    expect(await scheduler.jobs()).toMatchObject(jobs);
    for (const { name } of jobs) expect(await scheduler.runs(name), name).toMatchObject(answers.runs[name]);
    expect(await scheduler.runs(undefined, { limit: 1000 })).toMatchObject(answers.history);
    expect((await scheduler.fleet()).totals).toMatchObject(answers.totals);
  });

  it('goes on from every cursor, and sees the open runs through', async (context) => {
    const { expect } = context;
    const ran = [];
    const jitters = new Map();
    const onEvent = ({ type, run }) => void (type === 'run.started' && jitters.set(run.id, run.jitter));
    const task = async ({ id, job, scheduledAt, attempt, params, state }) => {
      // The fixture has the times at which runs are due, which include their jitter.
      const at = scheduledAt.getTime() + (jitters.get(id) ?? 0);
      ran.push({ id, job, at, attempt, params, state: await state.get(null) });
    };
    const { scheduler } = await open(context, OPENED_AT, { tasks: { task }, monitors: [{ onEvent }] });
    for (const job of SCHEDULED) scheduler.add({ ...job, task });
    scheduler.add({ name: 'rerun', onCrash: 'rerun', task });
    scheduler.add({ name: 'lost', task });
    scheduler.add({ name: 'retry', ...RETRY, task });
    scheduler.add({ name: 'waiting', task });
    await scheduler.start();

    const of = (name: string) => ran.filter(({ job }) => job === name);
    const scheduled = answers.jobs.filter(({ schedule }) => schedule);
    const due = Object.fromEntries(
      scheduled.map(({ name, next }) => [name, next.filter((at) => at <= OPENED_AT)]),
    );
    const started = () =>
      Object.fromEntries(scheduled.map(({ name }) => [name, of(name).map(({ at }) => at)]));
    await waitFor(
      async () => of('rerun').length > 0 && (await scheduler.run('lost@one'))?.status === 'lost',
      20_000,
    );
    await expect.poll(started, { timeout: 5000 }).toEqual(due);
    for (const name of Object.keys(SCHEDULES)) {
      expect(of(name), name).not.toEqual([]);
      expect(of(`saved:${name}`)[0], name).toMatchObject({ params: { name } });
    }
    expect(of('cron')[0].id).toBe('cron@2026-06-15T13:30:00.000Z');
    expect(['counted', 'paused', 'paused-until', 'lost'].map((name) => of(name).length)).toEqual([
      1, 0, 1, 0,
    ]);
    expect(of('rerun')).toMatchObject([{ id: 'rerun@one', attempt: 2, state: { row: 41, note: 'naïve ✓' } }]);
    expect(of('retry')).toMatchObject([{ id: 'retry@one', attempt: 2 }]);
    expect(of('waiting')).toMatchObject([{ id: 'waiting@january', params: { month: 1 } }]);
    expect(await scheduler.run('lost@one')).toMatchObject({ reason: 'crash', replica: 'second' });
    expect(await scheduler.trigger('waiting', { key: 'january' })).toMatchObject({ duplicate: true });
    await scheduler.stop();
    expect(started()).toEqual(due);
    expect((await scheduler.fleet()).totals.missed).toBe(answers.totals.missed);
  });

  it('delivers the run that waits in the queue', async (context) => {
    const { server } = await open(context, OPENED_AT);
    const queue = bullmqDispatcher(server.url).open({
      namespace: 'default',
      replica: 'a',
      clock: systemClock,
      warn() {},
    });
    context.onTestFinished(() => queue.close());
    const run = await new Promise((resolve) => queue.receive(1, async (taken) => resolve(taken)));
    context.expect(run).toEqual({ job: 'queued:50%', fence: 7 });
  });
});
