// Schedules, job options and control calls, on our own locker and store.
import assert from 'node:assert/strict';
import {
  after,
  afterCompletion,
  anyOf,
  at,
  createScheduler,
  cron,
  daily,
  every,
  everyRandom,
  except,
  type JobDefinition,
  monthly,
  PermanentError,
  parallel,
  type Run,
  type Schedule,
  SolocronError,
  sequence,
  sun,
  weekly,
} from 'solocron';
import { testFleet } from 'solocron/testing';
import { answer, type Checks, logger, ownBackends, START, second } from './harness.js';

/** Runs a job on three replicas for 32 s. Gives each run as "SECOND STATUS", and its reason if it has one. */
async function outcomes(define: (sleep: (ms: number) => Promise<void>) => JobDefinition): Promise<string[]> {
  const backends = ownBackends();
  const fleet = await testFleet({ ...backends, setup: (it) => it.add(define(backends.clock.sleep)) });
  await fleet.clock.advance('32s');
  const runs = fleet.runs.toSorted((a, b) => a.scheduledAt - b.scheduledAt);
  await fleet.stop();
  return runs.map((run) => `${second(run.scheduledAt)} ${run.status} ${run.reason ?? ''}`.trim());
}

const JOB = { name: 'job', schedule: every('10s'), task() {} } as const;

function fail(): never {
  throw new Error('no luck');
}

export const JOB_CHECKS: Checks = {
  'schedules give their instants'() {
    const cases: ReadonlyArray<readonly [Schedule, string]> = [
      [cron('0 2 * * *', { timezone: 'Europe/Berlin' }), '2027-01-01T01:00'],
      [every('1h', { offset: '5m' }), '2027-01-01T00:05'],
      [daily(['09:00', '17:00']), '2027-01-01T09:00'],
      [weekly('mon', '08:00'), '2027-01-04T08:00'],
      [monthly(15, '12:00'), '2027-01-15T12:00'],
      [at('2027-03-01T10:00:00Z'), '2027-03-01T10:00'],
      [anyOf(daily('06:00'), daily('03:00')), '2027-01-01T03:00'],
      [except(daily('06:00'), '2027-01-01'), '2027-01-02T06:00'],
      [sun('sunrise', { latitude: 52.5, longitude: 13.4 }), '2027-01-01T07:1'],
      [everyRandom('1m', '2m'), '2027-01-01T00:0'],
    ];
    for (const [schedule, time] of cases)
      assert.equal(schedule.next(new Date(START))?.toISOString().slice(0, time.length), time);
  },

  async 'schedules that count from the fleet, and one of our own, run'() {
    const ours: Schedule = { next: (time) => (second(time) < 7 ? new Date(START + 7000) : null) };
    assert.deepEqual(await outcomes(() => ({ ...JOB, schedule: ours })), ['7 success']);
    assert.deepEqual(await outcomes(() => ({ ...JOB, schedule: after('4s') })), ['4 success']);
    assert.deepEqual(
      await outcomes((sleep) => ({ ...JOB, schedule: afterCompletion('10s'), task: () => sleep(5000) })),
      ['10 success', '25 success'],
    );
  },

  async 'options limit a job'() {
    assert.deepEqual(await outcomes(() => ({ ...JOB, maxRuns: 2 })), ['10 success', '20 success']);
    const bounds = { startAt: new Date(START + 15_000), stopAt: '2027-01-01T00:00:25Z' };
    assert.deepEqual(await outcomes(() => ({ ...JOB, ...bounds })), ['20 success']);
    assert.deepEqual(await outcomes(() => ({ ...JOB, paused: true })), []);
    assert.deepEqual(await outcomes(() => ({ ...JOB, task: (run) => run.endJob() })), ['10 success']);
    assert.deepEqual(await outcomes(() => ({ ...JOB, pauseAfterFailures: 1, task: fail })), ['10 failure']);
    assert.deepEqual(await outcomes(() => ({ ...JOB, schedule: undefined, runOnStart: true })), [
      '0 success',
    ]);
    assert.deepEqual(await outcomes(() => ({ ...JOB, ...bounds, jitter: '1s', group: 'db' })), [
      '20 success',
    ]);
  },

  async 'runs that do not succeed say why'() {
    assert.deepEqual(await outcomes((sleep) => ({ ...JOB, task: () => sleep(15_000) })), [
      '10 success',
      '20 skipped overlap',
    ]);
    assert.deepEqual(
      await outcomes((sleep) => ({ ...JOB, maxRuns: 1, timeout: '1s', task: () => sleep(2000) })),
      ['10 timeout'],
    );
    const vetoed = await outcomes(() => ({ ...JOB, hooks: { before: () => false } }));
    assert.equal(vetoed[0], '10 skipped vetoed');
  },

  async 'params, context, middleware, hooks and retries reach a task'() {
    const heard: string[] = [];
    const backends = ownBackends();
    const scheduler = createScheduler({
      ...backends,
      logger,
      context: { shop: 'books' },
      defaults: { retry: { attempts: 3, delay: '1s', factor: 2, maxDelay: '1m' } },
      concurrency: { limit: 2, queue: 10 },
      middleware: [(run, next) => next().finally(() => heard.push(`attempt ${run.attempt}`))],
      hooks: { error: (_run, error) => heard.push(error.message) },
    });
    type Report = Run<{ month: string; copies: number }, { shop: string }>;
    const report = scheduler.add({
      name: 'report',
      params: { month: 'last', copies: 1 },
      task: sequence(
        parallel((run: Report) => heard.push(`${run.context.shop} ${run.params.month} ${run.params.copies}`)),
        (run: Report) => {
          run.log.info({ copies: run.params.copies }, 'printing');
          run.progress(0.5, 'half');
          throw run.attempt === 1 ? new Error('jammed') : new PermanentError('no paper');
        },
      ),
    });
    await answer(backends.clock, scheduler.start());
    const triggered = await answer(backends.clock, scheduler.trigger(report, { params: { copies: 2 } }));
    const { status, attempt, error, log, progress } = await answer(backends.clock, triggered.result());
    await answer(backends.clock, scheduler.stop({ timeout: '5s' }));

    assert.deepEqual(heard, ['books last 2', 'attempt 1', 'jammed', 'books last 2', 'attempt 2', 'no paper']);
    assert.deepEqual([status, attempt, error?.message], ['failure', 2, 'no paper']);
    assert.deepEqual([log?.[0]?.message, progress?.fraction], ['printing', 0.5]);
  },

  async 'a fleet is steered and inspected from any replica'() {
    const reminded: number[] = [];
    const fleet = await testFleet({
      ...ownBackends(),
      replicas: 2,
      tasks: { remind: (run: Run<{ user: number }>) => reminded.push(run.params.user) },
      setup: (scheduler) => scheduler.add({ ...JOB, tags: ['billing'], description: 'Sends invoices' }),
    });
    const [one, other = one] = fleet.replicas;
    const ask = <T>(call: Promise<T>): Promise<T> => answer(fleet.clock, call);

    await ask(one.save({ name: 'remind:7', schedule: after('3s'), task: 'remind', params: { user: 7 } }));
    assert.deepEqual(await ask(one.pause({ tag: 'billing' }, { until: new Date(START + 3_600_000) })), [
      'job',
    ]);
    await fleet.clock.advance('22s');
    const [paused] = await ask(other.jobs('job'));
    assert.deepEqual([paused?.paused, paused?.pausedUntil], [true, START + 3_600_000]);
    assert.deepEqual(paused?.replicas.toSorted(), ['replica-1', 'replica-2']);
    assert.deepEqual(reminded, [7]);

    assert.deepEqual(await ask(other.resume({ match: 'j*' })), ['job']);
    await ask(other.backfill('job', { from: new Date(START + 5000), to: new Date(START + 15_000) }));
    await fleet.clock.advance('10s');
    const runs = await ask(one.runs('job', { limit: 10 }));
    assert.deepEqual(
      runs.map(({ scheduledAt }) => second(scheduledAt)),
      [30, 10],
    );
    assert.equal(await ask(one.cancel(runs[0]?.id ?? '')), false);
    const { replicas, totals } = await ask(other.fleet());
    assert.deepEqual([replicas.length, totals.success], [2, 3]);
    assert.deepEqual(await ask(other.unsave('remind:7')), ['remind:7']);
    await assert.rejects(ask(one.trigger('nothing')), { code: 'UNKNOWN_JOB' });
    await fleet.stop();
  },

  async 'jobs are added, updated, replaced and removed, and mistakes have a code'() {
    const scheduler = createScheduler({ ...ownBackends(), logger, timezone: 'Europe/Berlin' });
    const codeOf = (mistake: () => unknown): string | undefined => {
      try {
        mistake();
      } catch (error) {
        if (error instanceof SolocronError) return error.code;
      }
      return undefined;
    };
    scheduler.add(JOB);
    assert.equal(
      codeOf(() => scheduler.add(JOB)),
      'DUPLICATE_JOB',
    );
    assert.equal(
      codeOf(() => cron('0 25 * * *')),
      'INVALID_SCHEDULE',
    );
    scheduler.update({ ...JOB, schedule: daily('02:00') });
    scheduler.replace([{ ...JOB, name: 'other' }]);
    assert.deepEqual(scheduler.remove({ match: '*' }), ['other']);
    assert.equal(scheduler.status().state, 'stopped');
    await scheduler[Symbol.asyncDispose]();
  },
};
