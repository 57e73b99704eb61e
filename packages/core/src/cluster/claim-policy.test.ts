import { expect, it } from 'vitest';
import { ClaimPolicy } from './claim-policy.ts';

const peer = { executor: false, election: undefined, privateLocker: false, isReady: () => true };
const elected = (leads) => ({ ...peer, election: { isLeader: () => leads, leaderSince: () => 77 } });
const delayOf = (policy, ledFromOutside) =>
  policy.takeoverDelay({ isLedFromOutside: () => ledFromOutside, takeoverDelay: () => 200 }, [], 0);

it.each([
  ['a peer takes its turn', peer, ['peer', true, 200, 200, 0]],
  ['a leader goes first', elected(true), ['leader', true, 0, 0, 0]],
  ["a follower claims only what is not the leader's", elected(false), ['follower', true, Infinity, 200, 0]],
  ['an executor watches no schedule', { ...peer, executor: true }, ['executor', false, 0, 0, 0]],
  ['a client starts nothing', undefined, ['visitor', false, Infinity, Infinity, 0]],
  [
    'nor does a replica that is not ready',
    { ...peer, isReady: () => false },
    ['peer', true, Infinity, Infinity, 0],
  ],
  [
    'a leader without a locker starts from its election',
    { ...elected(true), privateLocker: true },
    ['peer', true, 200, 200, 77],
  ],
  [
    'and its follower has no instants',
    { ...elected(false), privateLocker: true },
    ['peer', true, 200, 200, Infinity],
  ],
])('%s', (_, replica, expected) => {
  const it = new ClaimPolicy(replica);
  expect([it.role, it.watchesSchedules, delayOf(it, false), delayOf(it, true), it.claimsAfter]).toEqual(
    expected,
  );
});

it('starts nothing once it drains', () => {
  const policy = new ClaimPolicy(elected(true));
  policy.drain();
  expect(delayOf(policy, true)).toBe(Infinity);
});
