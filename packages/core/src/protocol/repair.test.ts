import { expect, it } from 'vitest';
import { claimAt, decideIn, GONE, OTHER, recordAt, summaryOf } from '../testing/protocol.fixture.ts';
import { formatRecord } from './encoding.ts';
import { repairedRecord } from './repair.ts';

const sawUpTo10 = { era: 0, cursor: 10_000, count: 1, since: 0, waiting: undefined, others: [] };

/** The first decision after a repair. The cursor had reached 30, and the history has the run of 10. */
function afterRepair(damage, checkpoint) {
  const damaged = formatRecord(recordAt(30, damage));
  const record = repairedRecord(damaged, { count: 1, through: 10_000 }, { era: 0, now: 35_000 });
  return summaryOf(decideIn({ now: 35, record, facts: { checkpoint } }));
}

it.each([
  ['last looked before they were queued', sawUpTo10],
  ['never saw the record', undefined],
])('reports the runs of a damaged queue, on a replica that %s', (_, checkpoint) => {
  expect(afterRepair({ waiting: [null] }, checkpoint)).toEqual(['write', 'report 20 missed data-lost x2']);
});

it('puts nothing in doubt when the damage touched no run', () => {
  expect(afterRepair({ keys: 5 }, sawUpTo10)).toEqual(['write']);
});

it('lets the owner of a lost claim report its run, even after another replica has taken the repair up', () => {
  const repaired = repairedRecord('garbage', { count: 0, through: 0 }, { era: 0, now: 15_000 });
  const { record } = decideIn({ now: 15, record: repaired, facts: { checkpoint: sawUpTo10 } });
  const ending = { kind: 'ended', at: 12_000, status: 'success', note: { status: 'success' } };
  const handles = [{ claim: claimAt(10, GONE), era: 0, takenAt: 10_000, ending }];
  expect(summaryOf(decideIn({ now: 16, record, facts: { handles } }))).toEqual([
    'write',
    'report 10 success',
  ]);
});

it('does not report a run as missed whose claim is still there', () => {
  const damage = { waiting: [null], claims: [claimAt(30, OTHER)] };
  expect(afterRepair(damage, sawUpTo10)).toEqual(['write', 'report 20 missed data-lost']);
});

it('does not report a retry that it once saw waiting, when the damage touched no run', () => {
  const others = [{ at: 10_000, attempt: 2 }];
  expect(afterRepair({ keys: 5 }, { ...sawUpTo10, others })).toEqual(['write']);
});

it('reports an instant once when its record is repaired after a loss of data', () => {
  const record = { ...recordAt(10), era: 32_000, repairedAt: 35_000, cursorLost: true };
  const decision = decideIn({ now: 35, record, fleet: { era: 32_000 }, facts: { checkpoint: sawUpTo10 } });
  expect(summaryOf(decision)).toEqual(['write', 'report 20 missed data-lost x2']);
});

it('reports no instant from before the job began, on a replica that last looked before its first run', () => {
  const checkpoint = { ...sawUpTo10, cursor: 0, count: 0, since: 15_000 };
  expect(afterRepair({ waiting: [null] }, checkpoint)).toEqual(['write', 'report 20 missed data-lost x2']);
});
