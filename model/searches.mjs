// What is asked of leases.pml. Its first comment explains the parameters, and docs/model.md the names.

/**
 * @typedef {object} Search
 * @property {string} name
 * @property {keyof typeof FLEETS} fleet
 * @property {string} [without] The rule to leave out.
 * @property {string} [finds] What it has to find. Without this, it has to visit every state and find no violation.
 */

const TWO = { REPLICAS: 2, OLDER: -1, DEPARTURES: 2, FENCES: 2, RERUN: 1, GATED: 0, ONE_OWNER: 0, R: 3 };
const SMALL = { ...TWO, ONE_OWNER: 1 };

export const FLEETS = {
  two: { ...TWO, DEPARTURES: 3 },
  gated: { ...TWO, RERUN: 0, GATED: 1 },
  rollout: { ...TWO, OLDER: 1 },
  three: { ...SMALL, REPLICAS: 3 },
  'rollout-of-three': { ...SMALL, REPLICAS: 3, OLDER: 2 },
  'long-lease': { ...SMALL, DEPARTURES: 3, R: 5 },
  // Enough for most counterexamples, which they give sooner.
  small: SMALL,
  'small-rollout': { ...SMALL, OLDER: 1 },
};

/** @type {Array<[rule: string, fleet: Search['fleet'], violation: string]>} */
const NEEDED = [
  ['CompareAndSet', 'two', 'StartedTwice'],
  ['CurrentView', 'small', 'Forgotten'],
  ['CountFromSend', 'small', 'Overlap'],
  ['StartWhileTrusted', 'small', 'Overlap'],
  ['StartUnderOwnId', 'small', 'Overlap'],
  ['StartAfterPending', 'gated', 'StartedTwice'],
  ['StartOncePerFence', 'small', 'StartedTwice'],
  ['AbortAtDeadline', 'small', 'Overlap'],
  ['LeaseFromClaim', 'rollout-of-three', 'Overlap'],
  ['WaitForRecoverAt', 'small', 'Overlap'],
  ['WakeAtRecoverAt', 'small', 'Forgotten'],
  ['ExtendUnderOwnId', 'small', 'Overlap'],
  ['TakeUpConfirmed', 'small', 'Overlap'],
  ['TakeUpUnderOwnId', 'long-lease', 'Overlap'],
  ['TakeUpClearsRecoverAt', 'small', 'Overlap'],
  ['ReportIfHeld', 'small', 'ReportedTwice'],
  ['SeatLingers', 'small-rollout', 'Overlap'],
  ['KeepLinger', 'small-rollout', 'Overlap'],
  ['WakeAfterLinger', 'small-rollout', 'Forgotten'],
  ['LeaseFromLinger', 'small-rollout', 'Overlap'],
  ['ShortLeaseWithOlder', 'small-rollout', 'Overlap'],
  ['GraceDespiteOlder', 'rollout-of-three', 'Overlap'],
  ['HeartbeatChecksId', 'small', 'Overlap'],
  ['HeartbeatRaisesLinger', 'small-rollout', 'Overlap'],
  // An assumption
  ['BlockEndsInTime', 'small', 'Overlap'],
];

/** @type {Array<[situation: string, fleet: Search['fleet']]>} */
const REACHABLE = [
  ['OutlivesOutage', 'small'],
  ['OutlivesBlock', 'small'],
  ['OwnerReturns', 'small'],
  ['OutcomeAfterReturn', 'small'],
  ['Rerun', 'small'],
  ['PendingPutBack', 'gated'],
  ['OlderWaits', 'small-rollout'],
  ['OlderRecovers', 'small-rollout'],
];

/** @type {Search[]} */
export const SEARCHES = [
  .../** @type {Array<Search['fleet']>} */ (Object.keys(FLEETS)).map((fleet) => ({ name: fleet, fleet })),
  { name: 'Shortcuts', fleet: 'rollout', without: 'Shortcuts' },
  ...NEEDED.map(([rule, fleet, finds]) => ({ name: rule, fleet, without: rule, finds })),
  ...REACHABLE.map(([finds, fleet]) => ({ name: finds, fleet, finds })),
];
