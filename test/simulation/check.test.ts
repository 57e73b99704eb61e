// A check that cannot fail proves nothing, so each is shown a sound journal that has been tampered with.
import { expect, it } from 'vitest';
import { check, failedChecks } from './check.ts';
import { generate } from './generate.ts';
import { T0 } from './scenario.ts';
import { simulate } from './simulate.ts';
import { traceOf } from './trace.ts';

const retry = { attempts: 2, delay: 300, factor: 1 };
const SCENARIO = {
  ...{
    seed: 1,
    mode: 'lock',
    replicas: 2,
    lease: 2000,
    latency: 0,
    drift: 0,
    store: 'local',
    calmAt: 12_000,
  },
  concurrency: { limit: 1, queue: 10 },
  jobs: [
    { name: 'grid', rhythm: { every: 1000, offset: 0 }, options: { catchUp: 'all' }, lengths: [0] },
    { name: 'rest', rhythm: { rest: 2000 }, options: {}, lengths: [0] },
    { name: 'fails', options: { retry }, lengths: [0], failures: 1 },
  ],
  steps: [
    { at: 500, kind: 'trigger', replica: 0, job: 'fails' },
    { at: 5500, kind: 'pause', replica: 0, job: 'grid', for: 5000 },
  ],
};

const attemptsOf = ({ attempts }, name) => attempts.filter(({ job }) => job === name);
const reportOf = ({ reports }, name) => reports.find(({ run }) => run.job === name);

function erase(journal, isErased) {
  journal.attempts = journal.attempts.filter((it) => !isErased(it.job, it.instant));
  journal.reports = journal.reports.filter(({ run }) => !isErased(run.job, run.scheduledAt - T0));
}

it.each([
  ['instantsAccountedFor', (it) => erase(it, (job, at) => job === 'grid' && at === 3000)],
  ['requestsAccountedFor', (it) => erase(it, (job) => job === 'fails')],
  ['restsEnd', (it) => erase(it, (job, at) => job === 'rest' && at > 5000)],
  ['runsEnd', (it) => it.reports.pop()],
  ['nothingMissed', (it) => Object.assign(reportOf(it, 'grid').run, { status: 'missed', reason: 'late' })],
  ['reportsAreTrue', (it) => Object.assign(reportOf(it, 'fails').run, { status: 'success' })],
  ['noStartAfterTheEnd', (it) => Object.assign(reportOf(it, 'grid'), { at: 999 })],
  ['restsHold', (it) => (attemptsOf(it, 'rest')[0].until += 100)],
  ['retriesHold', (it) => (attemptsOf(it, 'fails')[0].until += 100)],
  ['concurrencyHolds', (it) => (attemptsOf(it, 'rest')[0].until += 3000)],
  ['pausesHold', (it) => (it.pauses[0].until += 2000)],
  ['cancelsHold', (it) => it.receipts.push({ ...it.receipts[0], kind: 'cancel', at: 600 })],
])('%s can fail', async (name, tamper) => {
  const journal = await simulate(SCENARIO);
  expect(check(journal)).toEqual([]);
  tamper(journal);
  expect(failedChecks(journal)).toContain(name);
});

it('plays a seed the same way every time', async () => {
  // Apart from the random ids of triggers, which decide nothing.
  const play = async () =>
    traceOf(await simulate(generate(7), { trace: true })).replace(/\b([\da-f]{16}|\d{7,10})\b/g, '');
  expect(await play()).toBe(await play());
});
