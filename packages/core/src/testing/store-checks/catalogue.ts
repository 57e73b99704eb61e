import assert from 'node:assert/strict';
import { noCounts, STORE_BATCH, type StoreSession } from '../../ports/store.ts';
import { assertSame, attempt, type Checks, declare, ODD_NAMES, record, TRAIL, times } from './fixtures.ts';

const MAX_PAGES = 1000;

async function readCatalogue(session: StoreSession): Promise<Map<string, string>> {
  const found = new Map<string, string>();
  let cursor: string | undefined;
  for (let pages = 0; pages < MAX_PAGES; pages++) {
    const page = await session.catalogue({ cursor });
    for (const [job, description] of page.jobs) found.set(job, description);
    cursor = page.cursor;
    if (cursor === undefined) return found;
  }
  assert.fail(`the catalogue still had a cursor after ${MAX_PAGES} pages`);
}

/** Gives a job something of everything that a store keeps. */
async function fill(session: StoreSession, job: string): Promise<void> {
  await record(session, [attempt(job, 1, { status: 'failure' }), attempt(job, 2)]);
  await session.putTrails([[attempt(job, 3), { progress: { fraction: 0, message: job } }]]);
  await session.setState(job, 3, job);
}

async function assertKept(session: StoreSession, job: string, kept: boolean): Promise<void> {
  const [failure, success] = [attempt(job, 1, { status: 'failure' }), attempt(job, 2)];
  const found = {
    catalogue: (await session.catalogue({ jobs: [job] })).jobs,
    history: await session.history(job, 10),
    fleetHistory: (await session.history(undefined, 1000)).filter((run) => run.job === job),
    figures: await session.figures([job]),
    trails: await session.trails([attempt(job, 3)]),
    state: await session.getState(job, 0),
  };
  const figures = {
    counts: { ...noCounts(), failure: 1, success: 1 },
    recent: ['failure', 'success'],
    lastSuccessAt: success.endedAt,
    lastRun: success,
    lastFailure: failure,
  };
  const expected = {
    catalogue: kept ? [[job, `about ${job}`]] : [],
    history: kept ? [success, failure] : [],
    fleetHistory: kept ? [success, failure] : [],
    figures: [kept ? figures : { counts: noCounts(), recent: [] }],
    trails: [kept ? { progress: { fraction: 0, message: job } } : undefined],
    state: kept ? job : undefined,
  };
  assertSame(found, expected, `what is kept of job ${JSON.stringify(job)}`);
}

export const CATALOGUE_CHECKS: Checks = {
  async 'lists the whole catalogue, page by page'({ open }) {
    assert.deepEqual(await readCatalogue(open()), new Map());
    const jobs = times(3 * STORE_BATCH + 1, (n) => `job ${n}`);
    await declare(open(), jobs);
    assert.deepEqual(await readCatalogue(open()), new Map(jobs.map((job) => [job, `about ${job}`])));
  },

  async 'gives the catalogue entries of some jobs alone'({ open }) {
    const session = open();
    await declare(session, ['a', 'b', 'c']);
    const { jobs, cursor } = await session.catalogue({ jobs: ['c', 'unknown', 'a'] });
    assert.deepEqual(new Map(jobs), new Map(Object.entries({ a: 'about a', c: 'about c' })));
    assert.equal(cursor, undefined);
  },

  async 'replaces the description of a job, and keeps the rest of it'({ open }) {
    const session = open();
    await fill(session, 'a');
    await open().describe([['a', 'new']]);
    assert.deepEqual(await readCatalogue(session), new Map([['a', 'new']]));
    await declare(session, ['a']);
    await assertKept(session, 'a', true);
  },

  async 'forgets all of a job but its part of the totals'({ open }) {
    const session = open();
    for (const job of ['a', 'b']) await fill(session, job);
    await open().forget(['a', 'unknown']);
    await assertKept(session, 'a', false);
    await assertKept(session, 'b', true);
    assert.deepEqual(await session.totals(), { ...noCounts(), failure: 2, success: 2 });
    assert.deepEqual(await session.record(0, [attempt('a', 4)]), ['a']);
  },

  async 'starts a job afresh that was forgotten'({ open }) {
    const session = open();
    await record(session, [attempt('a', 9, { status: 'lost' }), attempt('a', 10, TRAIL)]);
    await session.getState('a', 10);
    await session.forget(['a']);
    await fill(session, 'a');
    await assertKept(session, 'a', true);
  },

  async 'takes any text as the name of a job'({ open }) {
    const session = open();
    const unknown = await session.record(
      0,
      times(ODD_NAMES.length, (n) => attempt(ODD_NAMES[n] as string, 0)),
    );
    assert.deepEqual(new Set(unknown), new Set(ODD_NAMES));
    for (const job of ODD_NAMES) await fill(session, job);
    for (const job of ODD_NAMES) {
      await assertKept(session, job, true);
      await session.forget([job]);
      await assertKept(session, job, false);
    }
  },

  async 'keeps namespaces apart'({ open }) {
    const [ours, theirs] = [open('a'), open('b')];
    await fill(ours, 'job');
    await ours.put([['key', 'value']]);
    await assertKept(theirs, 'job', false);
    assert.deepEqual(await theirs.totals(), noCounts());
    assert.deepEqual((await theirs.changes(undefined)).settings, []);
    await theirs.forget(['job']);
    await assertKept(ours, 'job', true);
  },

  async 'takes calls with no items, and with 500'({ open }) {
    const session = open();
    for (const length of [0, STORE_BATCH]) {
      const runs = times(length, (n) => attempt(`job ${n}`, n));
      const jobs = runs.map(({ job }) => job);
      await session.describe(jobs.map((job) => [job, '']));
      await session.putTrails(runs.map((run) => [run, TRAIL]));
      assertSame(await session.trails(runs), Array(length).fill(TRAIL), 'the trails');
      assert.deepEqual(await session.record(length, runs), []);
      assert.equal(new Map((await session.catalogue({ jobs })).jobs).size, length);
      const lastRuns = (await session.figures(jobs)).map(({ lastRun }) => lastRun);
      assertSame(lastRuns, runs, 'the last runs');
      await session.forget(jobs);
      assert.deepEqual(await readCatalogue(session), new Map());
    }
  },
};
