import { expect, it } from 'vitest';
import { memoryStore } from '../ports/memory-store.ts';
import { fakeClock } from './fake-clock.ts';
import { storeConformance } from './store-conformance.ts';

/** Changes a method's arguments. */
const given = (method, change) => (store, context) => {
  const session = store.open(context);
  return { ...session, [method]: (...args) => session[method](...change(...args)) };
};
/** Changes a method's answer. */
const answering = (method, change) => (store, context) => {
  const session = store.open(context);
  return {
    ...session,
    [method]: async (...args) => change(await session[method](...args), session, ...args),
  };
};
const recording = (change) =>
  given('record', (batch, runs) => [batch, runs.map((run) => ({ ...run, ...change(run) }))]);
const opened = (change) => (store, context) => store.open({ ...context, ...change });
const ofQuota = (history) => (_, context) => memoryStore({ history }).open(context);

const oneByOne = (store, context) => {
  const session = store.open(context);
  return {
    ...session,
    async put(settings) {
      for (const setting of settings) await session.put([setting]);
    },
  };
};

it.each([
  [
    'takes empty text for a deletion',
    'newcomer',
    given('put', (all) => [all.map(([k, v]) => [k, v || undefined])]),
  ],
  [
    'keeps quiet about deletions',
    'only the settings',
    answering('changes', (c) => ({ ...c, settings: c.settings.filter(([, v]) => v !== undefined) })),
  ],
  ['always starts again', 'only the settings', given('changes', () => [undefined])],
  ['hides a reset', 'far behind', answering('changes', (c) => ({ ...c, reset: false }))],
  [
    'cuts a page short',
    'between two pages',
    answering('changes', (c) => ({ ...c, settings: c.settings.slice(0, 500) })),
  ],
  ['puts one setting at a time', 'race as a whole', oneByOne],
  ['never wakes', 'wakes every', opened({ wake() {} })],
  ['mixes namespaces', 'namespaces apart', opened({ namespace: '' })],
  [
    'lists one page only',
    'whole catalogue',
    answering('catalogue', ({ jobs }) => ({ jobs: jobs.slice(0, 500) })),
  ],
  ['ignores which jobs were asked for', 'some jobs alone', given('catalogue', () => [{}])],
  ['forgets nothing', 'forgets all', given('forget', () => [[]])],
  ['trims names', 'name of a job', given('forget', (jobs) => [jobs.map((job) => job.trim())])],
  ['rounds fences', 'as it was given', recording(({ fence }) => ({ fence: Number(fence.toPrecision(14)) }))],
  ['drops logs', 'as it was given', recording(() => ({ log: undefined }))],
  [
    'sorts by time',
    'last recorded attempt first',
    answering('history', (runs) => runs.sort((a, b) => b.endedAt - a.endedAt)),
  ],
  ['keeps too much', 'quota of failures', ofQuota(101)],
  ['lets successes push failures out', 'quota of failures', given('history', (job) => [job, 100])],
  ['keeps little of all jobs', '2,000', given('history', (job) => [job, 1999])],
  ['names no unknown job', 'not in the catalogue', answering('record', () => [])],
  ['records a repeat', 'adds nothing', given('record', (_, runs) => [Math.random(), runs])],
  ['takes every batch for a repeat', "another session's", given('record', (_, runs) => [1, runs])],
  ['counts a stretch once', 'counts runs', recording(() => ({ count: undefined }))],
  [
    'reverses the recent statuses',
    'last 20',
    answering('figures', (all) => all.map((f) => ({ ...f, recent: f.recent.toReversed() }))),
  ],
  [
    'takes the last success for the latest',
    'latest end',
    answering('figures', ([f]) => [{ ...f, lastSuccessAt: f.lastSuccessAt && f.lastRun.endedAt }]),
  ],
  ['counts retried attempts', 'was retried', recording(() => ({ retried: undefined }))],
  ['keeps the trails of recorded attempts', 'drops the trail', recording(() => ({ fence: 0 }))],
  ['keeps trails for ever', 'a day at most', opened({ clock: fakeClock() })],
  [
    'ignores the fence of a write',
    'has written',
    given('setState', (job, _, value) => [job, Infinity, value]),
  ],
  ['ignores the fence of a read', 'has read', given('getState', (job) => [job, 0])],
])('fails a store that %s', async (_, name, open) => {
  const create = () => {
    const store = memoryStore();
    return { open: (context) => open(store, context) };
  };
  const check = storeConformance(create, { clock: fakeClock() }).find((each) => each.name.includes(name));
  await expect(check.run()).rejects.toMatchObject({ code: 'ERR_ASSERTION' });
});
