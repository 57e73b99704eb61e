import { noCounts } from '@solocron/core/internal';
import { expect, it } from 'vitest';
import { routes } from '../api/schemas.ts';
import { Redactor } from '../security/redact.ts';
import { presentJob } from './present.ts';
import { overviewOf, pageOfJobs, timelineOf } from './queries.ts';

const NOW = 1_000_000;
const fine = {
  options: {},
  counts: noCounts(),
  recent: [],
  paused: false,
  replicas: ['a'],
  next: [NOW],
  open: [],
};
const job = (name, rest) => presentJob({ name, ...fine, ...rest }, NOW, new Redactor([], {}));
const snapshotOf = (jobs) => ({ fleet: { now: NOW }, jobs: new Map(jobs.map((it) => [it.name, it])) });

it.each([
  [{ recent: ['failure', 'success'] }, []],
  [{ recent: ['success', 'timeout', 'skipped', 'cancelled'] }, ['failing']],
  [{ recent: ['lost'] }, ['lost']],
  [{ recent: ['missed'] }, ['missed']],
  [{ next: [NOW - 10_000] }, []],
  [{ next: [NOW - 10_001] }, ['overdue']],
  [{ next: [NOW - 10_001], options: { jitter: 60_000 } }, ['overdue']],
  [{ next: [0], replicas: [] }, ['overdue', 'orphaned']],
  [{ next: [], replicas: [] }, []],
  [{ next: [0], replicas: [], paused: true, recent: ['failure'] }, ['failing']],
])('finds in %j the problems %j', (rest, problems) => {
  expect(job('a', rest).problems).toEqual(problems);
});

const snapshot = snapshotOf([
  job('d', { next: [], recent: ['failure'], counts: { ...noCounts(), success: 1, failure: 3, skipped: 9 } }),
  job('b', { next: [NOW + 2], options: { tags: ['billing', 'eu'], description: 'Sends Invoices' } }),
  job('a', {
    next: [NOW + 1],
    options: { tags: ['eu'] },
    recent: ['missed'],
    counts: { ...noCounts(), success: 1 },
  }),
  job('c', { next: [NOW + 1], open: [{ id: 'c@1', attempt: 1, status: 'running' }] }),
]);

it.each([
  [{}, 'abcd', 4],
  [{ offset: 1, limit: 2 }, 'bc', 4],
  [{ offset: 9 }, '', 4],
  [{ search: 'INVOICE bill' }, 'b', 1],
  [{ tag: 'eu', problem: 'any' }, 'a', 1],
  [{ problem: 'failing' }, 'd', 1],
  [{ state: 'running' }, 'c', 1],
  [{ sort: 'next' }, 'acbd', 4],
  [{ sort: 'next', order: 'desc' }, 'bacd', 4],
  [{ sort: 'successRate' }, 'dabc', 4],
  [{ sort: 'problem' }, 'dabc', 4],
])('lists %j as %j of %i', (query, names, total) => {
  const page = pageOfJobs(snapshot, routes.jobs.query.parse(query));
  expect([page.jobs.map(({ name }) => name).join(''), page.total]).toEqual([names, total]);
});

it('sums up what is wrong, worst first', () => {
  expect(overviewOf(snapshot)).toMatchObject({
    jobs: { total: 4, running: 1, troubled: 2 },
    problems: { failing: 1, missed: 1, lost: 0 },
    troubled: [{ name: 'd', successRate: 0.25 }, { name: 'a' }],
    tags: [
      { name: 'eu', jobs: 2 },
      { name: 'billing', jobs: 1 },
    ],
  });
});

it('does not show a run as going on once the history has its end, and says when it leaves some out', () => {
  const ended = [3, 2, 1].map((n) => ({ id: `c@${n}`, attempt: 1, status: 'success', endedAt: n }));
  expect(timelineOf(snapshot, ended, { since: 2, limit: 2 })).toMatchObject({
    runs: ended.slice(0, 2),
    truncated: false,
  });
  expect(timelineOf(snapshot, ended, { since: 0, limit: 2 }).truncated).toBe(true);
});
