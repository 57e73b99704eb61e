import assert from 'node:assert/strict';
import type { RunRecord } from '../../model/run-record.ts';
import { FLEET_HISTORY, isFailure, noCounts } from '../../ports/store.ts';
import { assertSame, attempt, type Checks, declare, lessLog, record, TRAIL, times } from './fixtures.ts';

const FAILED = ['failure', 'timeout', 'lost'] as const;
const OTHERS = ['success', 'cancelled', 'skipped', 'missed'] as const;

/** Every field that a record can have or lack, alone and together. */
const VARIANTS: ReadonlyArray<Partial<RunRecord>> = [
  {},
  { id: 'a@a key\nof "the user"' },
  { attempt: 3, fence: Number.MAX_SAFE_INTEGER, replica: 'pod "1"\n請' },
  { status: 'skipped', reason: 'overlap', fence: 0, replica: undefined, startedAt: undefined },
  { status: 'missed', reason: 'late', count: 2 ** 40, through: Date.UTC(2031, 0), startedAt: undefined },
  { status: 'failure', error: { name: 'Error', message: 'half an emoji \ud83d', stack: 'a\n  b\0' } },
  { status: 'timeout', error: { name: '', message: '' }, retried: true, ...TRAIL },
  { scheduledAt: 0, startedAt: 0, endedAt: Date.UTC(2030, 0) + 0.5 },
  { retried: true },
  { log: [] },
  { log: TRAIL.log },
  { progress: { fraction: 0 } },
];

export const HISTORY_CHECKS: Checks = {
  async 'gives back a record as it was given, less its log among all jobs'({ open }) {
    const [writer, reader] = [open(), open()];
    for (const [n, variant] of VARIANTS.entries()) {
      const run = attempt('a', n, variant);
      await record(writer, [run]);
      assertSame(await reader.history('a', 1), [run], "the job's history");
      assertSame(await reader.history(undefined, 1), [lessLog(run)], 'the history of all jobs');
    }
  },

  async 'takes a record with a jitter, and gives that back unchanged or not at all'({ open }) {
    const session = open();
    const run = attempt('a', 1, { jitter: 1 });
    await record(session, [run]);
    for (const job of ['a', undefined]) {
      // A store with a column for each field may be older than this one.
      const kept = (await session.history(job, 1)).map((it) => ({ ...it, jitter: it.jitter ?? run.jitter }));
      assertSame(kept, [run], 'the history');
    }
  },

  async 'lists the last recorded attempt first, up to a limit'({ open, quota }) {
    const [a, b] = [open(), open()];
    // Recorded against the order of their times and fences.
    const runs = times(2 * Math.min(quota, 4), (n) =>
      attempt('a', -n, { status: (n + 1) % 4 < 2 ? 'lost' : 'success' }),
    );
    await record(a, runs.slice(0, 3));
    await record(b, runs.slice(3));
    for (const job of ['a', undefined]) {
      for (const limit of [0, 1, 3, 100]) {
        assertSame(
          await a.history(job, limit),
          runs.toReversed().slice(0, limit),
          `the last ${limit} attempts`,
        );
      }
    }
    assert.deepEqual(await a.history('unknown', 10), []);
  },

  async 'keeps a quota of failures that successes cannot push out, and the reverse'({ open, quota }) {
    const session = open();
    const recorded: RunRecord[] = [];
    for (const statuses of [FAILED, OTHERS, ['success'] as const, FAILED, [...FAILED, ...OTHERS]]) {
      const runs = times(2 * quota + 3, (n) =>
        attempt('a', recorded.length + n, { status: statuses[n % statuses.length] }),
      );
      await record(session, runs);
      recorded.push(...runs);
      const last = (failed: boolean): RunRecord[] =>
        recorded.filter(({ status }) => isFailure(status) === failed).slice(-quota);
      const kept = [...last(true), ...last(false)].sort((a, b) => b.fence - a.fence);
      assertSame(await session.history('a', 10 * quota), kept, 'the history');
    }
  },

  async 'keeps the last 2,000 attempts of all jobs together'({ open }) {
    const session = open();
    const runs = times(FLEET_HISTORY + 600, (n) => attempt(`job ${n % 7}`, n));
    await record(session, runs);
    assertSame(
      await session.history(undefined, runs.length),
      runs.slice(-FLEET_HISTORY).reverse(),
      'the history',
    );
  },

  async 'leaves out and names the jobs that are not in the catalogue'({ open }) {
    const session = open();
    await declare(session, ['known']);
    const runs = ['x', 'known', 'y', 'x'].map((job, n) => attempt(job, n));
    assert.deepEqual((await session.record(1, runs)).toSorted(), ['x', 'y']);
    await declare(session, ['x']);
    assert.deepEqual(await session.history('x', 10), []);
    assertSame(await session.history(undefined, 10), [runs[1]], 'the history of all jobs');
    assertSame(await session.figures(['x']), [{ counts: noCounts(), recent: [] }], 'the figures');
    assert.deepEqual(await session.totals(), { ...noCounts(), success: 1 });
  },

  async 'adds nothing for a repeat of the last batch, and answers it as before'({ open }) {
    const [session, other] = [open(), open()];
    await declare(session, ['a', 'b']);
    const runs = [attempt('a', 1), attempt('late', 2)];
    assert.deepEqual(await Promise.all([session.record(1, runs), session.record(1, runs)]), [
      ['late'],
      ['late'],
    ]);
    await other.record(2, [attempt('b', 3)]);
    // Told otherwise, the caller would not record this job's run again.
    await declare(other, ['late']);
    assert.deepEqual(await session.record(1, runs), ['late']);
    assertSame(await session.history('a', 10), [runs[0]], 'the history');
    assert.equal((await session.history(undefined, 10)).length, 2);
    assert.equal((await session.figures(['a']))[0]?.counts.success, 1);
    assert.equal((await session.totals()).success, 2);
  },

  async "does not take another session's batch for a repeat"({ open }) {
    await declare(open(), ['a']);
    await Promise.all(
      times(5, async (n) => {
        const session = open();
        for (let batch = 1; batch <= 4; batch++) await session.record(batch, [attempt('a', 4 * n + batch)]);
      }),
    );
    assert.equal((await open().figures(['a']))[0]?.counts.success, 20);
    assert.equal((await open().totals()).success, 20);
  },
};
