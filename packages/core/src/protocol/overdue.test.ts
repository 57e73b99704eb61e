// Instants that are overdue when two things happen to their job at once.
import { expect, it } from 'vitest';
import { timelineOf } from '../schedules/bind.ts';
import { every } from '../schedules/every.ts';
import { decideIn, FINGERPRINT, GONE, OTHER, recordAt, summaryOf } from '../testing/protocol.fixture.ts';
import { dueSpans } from './pause.ts';

const timeline = (gap) => timelineOf(every(gap), { job: 'job', timezone: 'UTC', since: 0 });
const pausedAt = (second) => ({
  pausedUntil: Infinity,
  pause: { until: Infinity, activeBefore: [[0, second * 1000]] },
});

it('reports what a loss of data put in doubt before a pause', () => {
  const decision = decideIn({
    now: 45,
    record: recordAt(10),
    fleet: { era: 45_000 },
    declaration: pausedAt(35),
  });
  expect(summaryOf(decision)).toEqual(['write', 'report 20 missed data-lost x2']);
});

it('reports what is overdue at an unsave, although another member still lists the job', () => {
  const job = { fingerprint: FINGERPRINT, maxRuns: Infinity, timelineFrom: () => timeline('10s') };
  const facts = { removal: { job, at: 21_000, spans: [[0, Infinity]] } };
  const decision = decideIn({ now: 21, record: recordAt(10, { savedAt: 0 }), job: false, facts });
  expect(summaryOf(decision)).toEqual(['write', 'report 20 cancelled removed']);
});

it('reports what is overdue at a pause, although a trigger has since taken a later instant', () => {
  const schedules = [{ ...recordAt(10).schedules[0], taken: 30_000 }];
  const record = recordAt(10, { schedules, replaced: [30_000] });
  const decision = decideIn({ now: 27, record, declaration: pausedAt(25) });
  expect(summaryOf(decision)).toEqual(['write', 'report 20 skipped paused']);
});

it('moves the cursor past the instants that it reports of a dropped schedule', () => {
  const schedules = [{ fingerprint: 'old', since: 0, members: [GONE] }, ...recordAt(10).schedules];
  const facts = { timelineOf: () => timeline('7s') };
  const decision = decideIn({ now: 15, record: recordAt(10, { schedules }), facts });
  expect(summaryOf(decision)).toEqual(['write', 'report 14 missed late']);
  expect(decision.record.cursor).toBe(14_000);
});

it('reports the instant of another schedule that a pause passes over', () => {
  const schedules = [{ fingerprint: 'old', since: 0, members: [OTHER] }, ...recordAt(10).schedules];
  const facts = { timelineOf: () => timeline('7s') };
  const decision = decideIn({
    now: 21,
    record: recordAt(10, { schedules }),
    facts,
    declaration: pausedAt(20),
  });
  expect(summaryOf(decision)).toEqual(['write', 'report 20 skipped paused', 'report 14 missed late']);
});

it('reports what was overdue before a pause when the job is removed after it', () => {
  const job = { fingerprint: FINGERPRINT, maxRuns: Infinity, timelineFrom: () => timeline('10s') };
  const facts = { removal: { job, at: 36_000, spans: dueSpans(pausedAt(25).pause, 35_000, 0) } };
  const decision = decideIn({ now: 36, record: recordAt(10, { savedAt: 0 }), job: false, facts });
  expect(summaryOf(decision)).toEqual(['write', 'report 20 cancelled removed']);
});
