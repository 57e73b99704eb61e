// Instants that are overdue when two things happen to their job at once.
import { expect, it } from 'vitest';
import { decideIn, recordAt, summaryOf } from '../testing/protocol.fixture.ts';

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
