import { describe, expect, it } from 'vitest';
import { timelineOf } from '../schedules/bind.ts';
import { every } from '../schedules/every.ts';
import { claimAt, decideIn, GONE, ME, OTHER, recordAt, summaryOf } from '../testing/protocol.fixture.ts';
import { syncPlaces } from './group.ts';
import { retakeClaim } from './leases.ts';
import { blankRecord } from './record.ts';

const long = { lease: 10_000, defaultRunLease: 120_000 };
const orphan = (more) => recordAt(10, { claims: [claimAt(10, GONE, { grace: 50_000, ...more })] });
const hourly = { timelineFrom: () => timelineOf(every('1h'), { job: 'job', timezone: 'UTC', since: 0 }) };
const everyMinute = {
  timelineFrom: () => timelineOf(every('1m'), { job: 'job', timezone: 'UTC', since: 0 }),
};

// biome-ignore format: one case a line
it.each([
  ['is the gap to the next instant', everyMinute, long, 50_000],
  ['is at most two minutes', hourly, long, 110_000],
  ["is at least the locker's", {}, long, undefined],
  ["is the locker's if the program has set that", hourly, {}, undefined],
  ["is the locker's for a run that is to be rerun", { ...hourly, onCrash: 'rerun' }, long, undefined],
  ["is the locker's beside a 0.1.0 replica", { ...hourly, lease: 600_000 }, { ...long, hasOlder: true }, undefined],
  ["is the job's own if it has one", { lease: 600_000, onCrash: 'rerun' }, {}, 590_000],
])('the lease of a run %s', (_, job, fleet, grace) => {
  const { record } = decideIn({ now: 3600, record: recordAt(3599), job, fleet });
  expect(record.claims.map((claim) => claim.grace)).toEqual([grace]);
});

describe('a claim whose owner is gone', () => {
  it('is left for its grace, and the record is woken then', () => {
    const decision = decideIn({ now: 25, record: orphan() });
    expect(summaryOf(decision)).toEqual(['write']);
    expect(decision.record).toMatchObject({ wakeAt: 75_000, claims: [{ recoverAt: 75_000, owner: GONE }] });
  });

  // biome-ignore format: one case a line
  it.each([
    ['is left until the last moment', { now: 14.999, record: { ...orphan({ recoverAt: 15_000 }), wakeAt: 15_000 } }, ['keep']],
    ['is recovered after it', { now: 15, record: orphan({ recoverAt: 15_000 }) }, ['write', 'report 10 lost crash']],
    ['is not rerun if data was lost meanwhile', { now: 15, record: orphan({ recoverAt: 15_000, inDoubt: true, rerun: true }) }, ['write', 'report 10 lost data-lost']],
    ['has no grace while it is pending', { now: 15, record: orphan({ pending: true }) }, ['write', 'start 10']],
    ['has none with its owner, if that has no such run', { now: 15, record: orphan(), fleet: { wasMe: () => true } }, ['write', 'report 10 lost crash']],
    ['takes the outcome that its owner comes back with', { now: 15, record: orphan({ recoverAt: 60_000 }), ending: { kind: 'ended', at: 0, note: { status: 'success' } } }, ['write', 'report 10 success']],
    ['says that its owner was disconnected', { now: 15, record: orphan(), ending: { kind: 'crashed', reason: 'disconnected' } }, ['write', 'report 10 lost disconnected']],
  ])('%s', (_, situation, expected) => expect(summaryOf(decideIn(situation))).toEqual(expected));
});

describe('an owner that comes back', () => {
  const held = { claim: claimAt(10, GONE, { grace: 50_000 }), era: 0, takenAt: 10_000, ending: undefined };
  // biome-ignore format: one case a line
  it.each([
    ['takes its run up again', orphan({ recoverAt: 60_000 }), 0, true],
    ['not once it has been recovered', orphan({ note: { status: 'lost' }, owner: OTHER }), 0, false],
    ['nor once that has been reported', recordAt(10), 0, false],
    ['puts back a claim that the locker has lost', recordAt(10, { era: 12_000 }), 12_000, true],
    ['but not beside a later run', recordAt(14, { era: 12_000, claims: [claimAt(14, OTHER)] }), 12_000, false],
  ])('%s', (_, record, era, kept) => {
    const command = (tx) => expect(retakeClaim(tx, held, 'skip')).toBe(kept);
    const { claims } = decideIn({ now: 15, record, fleet: { era }, command, facts: { held: () => held } }).record;
    expect(claims.filter(({ owner }) => owner === ME)).toEqual(kept ? [{ ...held.claim, owner: ME }] : []);
  });
});

describe('a place in a group', () => {
  // biome-ignore format: one case a line
  it.each([
    ['is kept for the grace of its run', [GONE, 4, 50_000], false, [[GONE, 4, 50_000, 65_000], [ME, 5]]],
    ['is free after that', [GONE, 4, 50_000, 15_000], false, [[ME, 5, 7000]]],
    ['is taken up again by its owner', [GONE, 5, 7000, 60_000], true, [[ME, 5, 7000]]],
  ])('%s', (_, place, wasMe, places) => {
    const command = (tx) => syncPlaces(tx, new Map([[5, { limit: 1, grace: 7000 }]]));
    const record = { ...blankRecord(0), places: [place] };
    expect(decideIn({ now: 15, record, job: false, command, fleet: { wasMe: () => wasMe } }).record.places).toEqual(places);
  });
});
