import assert from 'node:assert/strict';
import type { RunStatus } from '../../model/events.ts';
import type { RunRecord } from '../../model/run-record.ts';
import {
  isFailure,
  type JobFigures,
  noCounts,
  RECENT_STATUSES,
  type StoreSession,
} from '../../ports/store.ts';
import { assertSame, attempt, type Checks, declare, lessLog, record, TRAIL, times } from './fixtures.ts';

const STATUSES = Object.keys(noCounts()) as RunStatus[];

async function figuresAfter(session: StoreSession, runs: readonly RunRecord[]): Promise<JobFigures> {
  await record(session, runs);
  const [figures] = await session.figures(['a']);
  assert(figures, 'there are no figures');
  return figures;
}

export const FIGURES_CHECKS: Checks = {
  async 'gives figures in the order asked, and blank ones for a job without runs'({ open }) {
    const session = open();
    await declare(session, ['idle']);
    const { counts } = await figuresAfter(session, [attempt('a', 1)]);
    const [unknown, a, idle] = await open().figures(['unknown', 'a', 'idle']);
    assert.deepEqual(a?.counts, counts);
    assertSame([unknown, idle], Array(2).fill({ counts: noCounts(), recent: [] }), 'the blank figures');
  },

  async 'counts runs by status past the end of the history, a stretch as all of its runs'({ open, quota }) {
    const session = open();
    const counts = noCounts();
    const runs = STATUSES.flatMap((status, index) => {
      counts[status] = 2 * quota + index + 50;
      const stretch = attempt('a', 0, { status, count: 50, through: Date.UTC(2031, 0) });
      return [stretch, ...times(2 * quota + index, (n) => attempt('a', n, { status }))];
    });
    assert.deepEqual((await figuresAfter(session, runs)).counts, counts);
    await record(session, [attempt('b', 1)]);
    assert.deepEqual(await open().totals(), { ...counts, success: counts.success + 1 });
  },

  async 'lists the last 20 statuses, oldest first'({ open }) {
    const session = open();
    const statuses: RunStatus[] = [];
    for (const status of [...STATUSES, 'success', 'success', 'success', 'success'] as const) {
      const runs = times(6, (n) => attempt('a', statuses.push(status) + n, { status }));
      assert.deepEqual((await figuresAfter(session, runs)).recent, statuses.slice(-RECENT_STATUSES));
    }
  },

  async 'remembers the latest end of a success, in whichever order they are recorded'({ open }) {
    const session = open();
    const latest = attempt('a', 5);
    assert.equal(
      (await figuresAfter(session, [attempt('a', 1, { status: 'cancelled' })])).lastSuccessAt,
      undefined,
    );
    for (const runs of [
      [attempt('a', 2), latest, attempt('a', 3)],
      [attempt('a', 4)],
      [attempt('a', 6, { status: 'lost' })],
    ]) {
      assert.equal((await figuresAfter(session, runs)).lastSuccessAt, latest.endedAt);
    }
  },

  async 'gives the last attempt and the last failure, without their logs'({ open }) {
    const session = open();
    let failure: RunRecord | undefined;
    for (const [n, status] of [...STATUSES, ...STATUSES].entries()) {
      const run = attempt('a', -n, { status, ...TRAIL });
      if (isFailure(status)) failure = lessLog(run);
      const { lastRun, lastFailure } = await figuresAfter(session, [run]);
      assertSame({ lastRun, lastFailure }, { lastRun: lessLog(run), lastFailure: failure }, 'the figures');
    }
  },

  async 'does not count an attempt that was retried'({ open }) {
    const session = open();
    const [lastFailure, lastRun] = [
      attempt('a', 1, { status: 'failure', retried: true }),
      attempt('a', 2, { retried: true }),
    ];
    const expected = { counts: noCounts(), recent: [], lastRun, lastFailure };
    assertSame(await figuresAfter(session, [lastFailure, lastRun]), expected, 'the figures');
    assert.deepEqual(await session.totals(), noCounts());
  },
};
