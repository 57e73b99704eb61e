import { describe, expect, it } from 'vitest';
import {
  claimAt,
  decideIn,
  FINGERPRINT,
  GONE,
  ME,
  OTHER,
  recordAt,
  summaryOf,
} from '../testing/protocol.fixture.ts';
import { adopt } from './adopt.ts';
import { syncPlaces } from './group.ts';
import { blankRecord } from './record.ts';
import { cancelRun, submitRun } from './requests.ts';
import { expireAbandoned } from './retention.ts';

const idle = recordAt(10);
const running = (owner, more) => recordAt(10, { claims: [claimAt(10, owner, more)] });
const ended = (more) => ({ kind: 'ended', at: 12_000, status: 'success', ...more });
const request = (more) => (tx) =>
  submitRun(tx, { at: tx.now, key: 'k', attempt: 1, requested: true, ...more }, 1000, 7);
const checkpoint = { era: 0, cursor: 10_000, count: 1, since: 0, waiting: undefined, others: [] };

// biome-ignore format: one case a line
const TABLES = {
  'a due instant': [
    ['is not claimed early', { now: 19.999, record: idle }, ['keep']],
    ['is claimed on time', { now: 20, record: idle }, ['write', 'start 20']],
    ['is left to the replica before this one', { now: 20.1, record: idle, facts: { takeoverDelay: () => 200 } }, ['keep']],
    ['is taken over after the delay', { now: 20.2, record: idle, facts: { takeoverDelay: () => 200 } }, ['write', 'start 20']],
    ['is not claimed by a follower', { now: 25, record: idle, facts: { takeoverDelay: () => Infinity } }, ['keep']],
    ['is not claimed by an executor', { now: 20, record: idle, declaration: { registers: false } }, ['keep']],
    ['is not claimed twice', { now: 20, record: recordAt(20) }, ['keep']],
    ['is not due in a pause', { now: 20, record: idle, declaration: { pausedUntil: 25_000 } }, ['keep']],
    ['is not due after maxRuns', { now: 20, record: recordAt(10, { count: 1 }), job: { maxRuns: 1 } }, ['keep']],
    ['is not due after endJob', { now: 20, record: recordAt(10, { ended: true }) }, ['keep']],
    ['starts when the reply to its claim was lost', { now: 11, record: running(ME) }, ['keep', 'start 10']],
  ],
  catchUp: [
    ['latest runs the last', { now: 45, record: idle }, ['write', 'report 20 missed late x2', 'start 40']],
    ['none runs nothing', { now: 45, record: idle, job: { catchUp: 'none' } }, ['write', 'report 20 missed late x3']],
    ['all runs one at a time', { now: 45, record: idle, job: { catchUp: 'all' } }, ['write', 'start 20', 'wait 30 x2']],
    ['all keeps to its window', { now: 45, record: idle, job: { catchUp: 'all', catchUpWindow: 6000 } }, ['write', 'report 20 missed late x2', 'start 40']],
  ],
  overlap: [
    ['skip is reported by the owner', { now: 20, record: running(ME), ending: null }, ['write', 'report 20 skipped overlap']],
    ['skip is left alone by others', { now: 20, record: running(OTHER) }, ['keep']],
    ['queue waits', { now: 20, record: running(OTHER), job: { overlap: 'queue' } }, ['write', 'wait 20']],
    ['replace aborts and waits', { now: 20, record: running(ME), ending: null, job: { overlap: 'replace' } }, ['write', 'abort 10', 'wait 20']],
    ['allow starts', { now: 20, record: running(OTHER), job: { overlap: 'allow' } }, ['write', 'start 20']],
  ],
  'a claim': [
    ['is removed when its run has ended', { now: 12, record: running(ME), ending: ended() }, ['write']],
    ['waits for its retry', { now: 12, record: running(ME), ending: ended({ retryAt: 15_000 }) }, ['write', 'wait 10 #2']],
    ['carries an outcome that is not reported yet', { now: 12, record: running(ME), ending: ended({ note: { status: 'success' } }) }, ['write', 'report 10 success']],
    ['is handed back unstarted', { now: 12, record: running(ME), ending: { kind: 'unstarted' }, facts: { takeoverDelay: () => Infinity } }, ['write', 'wait 10']],
    ['is lost with its owner', { now: 15, record: running(GONE) }, ['write', 'report 10 lost crash']],
    ['is recovered by a replica without the job', { now: 15, record: running(GONE, { rerun: true }), job: false }, ['write', 'report 10 lost crash', 'wait 10 #2']],
    ['is rerun', { now: 15, record: running(GONE, { rerun: true }) }, ['write', 'report 10 lost crash', 'start 10 #2']],
    ['is not rerun for ever', { now: 15, record: running(GONE, { rerun: true, crashes: 3, attempt: 4 }) }, ['write', 'report 10 #4 lost crash-loop']],
    ['starts afresh if it was pending', { now: 15, record: running(GONE, { pending: true }) }, ['write', 'start 10']],
    ['is reported for an owner that died first', { now: 15, record: running(GONE, { note: { status: 'failure' } }) }, ['write', 'report 10 failure']],
    ['is adopted by an executor', { now: 11, record: running(OTHER, { pending: true, queued: true }), command: (tx) => adopt(tx, 10_000_000, false) }, ['write', 'start 10']],
    ['is not adopted twice', { now: 11, record: running(OTHER), command: (tx) => adopt(tx, 10_000_000, false) }, ['keep']],
  ],
  'a request': [
    ['starts', { now: 12, record: idle, command: request() }, ['write', 'start k']],
    ['starts in a pause', { now: 12, record: idle, command: request(), declaration: { pausedUntil: Infinity } }, ['write', 'start k']],
    ['obeys overlap', { now: 12, record: running(OTHER), command: request() }, ['write', 'report k skipped overlap']],
    ['waits for a replica that has the job', { now: 12, record: idle, command: request(), job: false }, ['write', 'wait k']],
    ['counts once', { now: 12, record: recordAt(10, { keys: [['k', 13_000, 7]] }), command: request() }, ['keep']],
    ['can replace the next instant', { now: 12, record: idle, command: request({ cause: 'early' }) }, ['write', 'report 20 skipped replaced', 'start k']],
    ['can backfill', { now: 12, record: idle, command: request({ at: 0, until: 10_000 }) }, ['write', 'start 1970-01-01T00:00:00.000Z~k', 'wait k x1']],
    ['can be cancelled', { now: 12, record: recordAt(10, { waiting: [{ at: 0, key: 'k', attempt: 1 }] }), command: (tx) => cancelRun(tx, 'job', 'job@k') }, ['write', 'report k cancelled requested']],
  ],
  'after a loss of data': [
    ['a wipe puts the gap in doubt', { now: 36, record: undefined, fleet: { era: 35_000 }, facts: { checkpoint } }, ['write', 'report 20 missed data-lost x2']],
    ['an older state loses its runs', { now: 26, record: running(GONE, { rerun: true }), fleet: { era: 25_000 } }, ['write', 'report 10 lost data-lost', 'report 20 missed data-lost']],
    ['an undone write is not run again', { now: 11, record: recordAt(0), facts: { checkpoint } }, ['write', 'report 10 missed data-lost']],
  ],
};

describe.each(Object.entries(TABLES))('%s', (_, table) => {
  it.each(table)('%s', (_, situation, expected) => expect(summaryOf(decideIn(situation))).toEqual(expected));
});

it('gives the same decision for the same record and facts', () => {
  for (const [, situation] of Object.values(TABLES).flat())
    expect(decideIn(situation)).toEqual(decideIn(situation));
});

it("gives a fence above the record's, the clock's and the replica's", () => {
  const fenceOf = (situation) => decideIn({ now: 20, record: idle, ...situation }).effects[0].claim.fence;
  expect(fenceOf({})).toBe(20_000_000);
  expect(fenceOf({ record: recordAt(10, { fence: 9e9 }) })).toBe(9e9 + 1);
  expect(fenceOf({ facts: { lastFence: 8e9 } })).toBe(8e9 + 1);
});

describe('a group', () => {
  // biome-ignore format: one case a line
  it.each([
    ['lets the first in', [], { 5: 1 }, [5], [[ME, 5]]],
    ['makes the next wait', [[OTHER, 4]], { 5: 1 }, [], [[OTHER, 4], [ME, 5]]],
    ['lets in as many as the limit', [[OTHER, 4]], { 5: 2, 6: 2 }, [5], [[OTHER, 4], [ME, 5], [ME, 6]]],
    ['frees the place of a member that is gone', [[GONE, 4]], { 5: 1 }, [5], [[ME, 5]]],
    ['frees the place of a run that has ended', [[ME, 4], [OTHER, 5]], {}, [], [[OTHER, 5]]],
  ])('%s', (_, places, limits, admitted, after) => {
    const runs = new Map(Object.entries(limits).map(([fence, limit]) => [Number(fence), { limit }]));
    const command = (tx) => expect(syncPlaces(tx, runs)).toEqual(admitted);
    const { record, action } = decideIn({ now: 1, record: { ...blankRecord(0), places }, job: false, command });
    expect([action, record.places]).toEqual(['write', after]);
  });
});

describe('maintenance', () => {
  const schedules = [{ fingerprint: FINGERPRINT, since: 0, members: [GONE] }];
  const DAY = 86_400;
  it.each([
    ['leaves a declared job alone', { schedules: [{ ...schedules[0], members: [OTHER] }] }, 99 * DAY, 'keep'],
    ['marks an abandoned one', { schedules }, 1, 'write'],
    ['keeps it for 30 days', { schedules, abandonedAt: 0 }, 30 * DAY - 1, 'keep'],
    ['then deletes it', { schedules, abandonedAt: 0 }, 30 * DAY, 'delete'],
    ['deletes that of a saved job after an hour', { schedules, abandonedAt: 0, savedAt: 1 }, 3600, 'delete'],
  ])('%s', (_, more, now, action) => {
    expect(decideIn({ now, record: recordAt(0, more), job: false, command: expireAbandoned }).action).toBe(
      action,
    );
  });
});
