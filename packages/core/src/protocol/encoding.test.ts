import { expect, it } from 'vitest';
import { formatRecord, parseRecord } from './encoding.ts';

const T = 1_798_761_600_000;
const claim = {
  at: T,
  attempt: 1,
  fence: T * 1000 + 7,
  owner: T - 900,
  replica: 'web "1"',
  claimedAt: T + 2,
};
const schedule = { fingerprint: 'abc', since: T - 1000, members: [T - 900, T - 950, T - 10] };
const usual = {
  era: T - 5000,
  cursor: T,
  fence: T * 1000 + 7,
  count: 3,
  schedules: [schedule],
  claims: [claim],
  waiting: [],
};

it('stores the usual record in a few short fields', () => {
  expect(formatRecord(usual)).toBe(
    '[1798761595000,1798761600000,1798761600000007,3,[["abc",1798761599000,[100,-50,940]]],[[0,0,1798761599100,"web \\"1\\"",2]]]',
  );
});

it('reads back every field, also those of a later release', () => {
  const record = {
    ...usual,
    schedules: [schedule, { ...schedule, members: [], taken: T, rests: true }],
    claims: [
      claim,
      { ...claim, at: T - 99, fence: 5, attempt: 2, params: null, note: { status: 'lost' }, future: 0 },
    ],
    waiting: [{ at: T, attempt: 1, key: 'k' }],
    wakeAt: 0,
    future: [1],
  };
  expect(parseRecord(formatRecord(record))).toEqual(record);
});

it.each([
  '',
  '{}',
  'null',
  '[]',
  '[1,2,3,4,[],7]',
  '["1",2,3,4,[],[]]',
  '[1,2,3,4,[7],[]]',
  '[1,2,3,4,[],[],{"waiting":1}]',
])('gives nothing for %j', (value) => expect(parseRecord(value)).toBeUndefined());
