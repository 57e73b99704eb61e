import { expect, it } from 'vitest';
import {
  claimsFromTheFuture,
  cursorGivenBack,
  expiredMemberMayWrite,
  noCompareAndSet,
  skipsEveryRun,
} from './broken-lockers.ts';
import { check, failedChecks } from './check.ts';
import { generate } from './generate.ts';
import { plainJob, quietScenario } from './quiet-scenario.ts';
import { simulate } from './simulate.ts';

const SEEDS = 100;

/** A loss of data would excuse some of what a broken locker does. */
function withoutLosses(seed) {
  const scenario = generate(seed);
  return { ...scenario, steps: scenario.steps.filter(({ kind }) => kind !== 'wipe' && kind !== 'rollback') };
}

/** Replicas take turns to be cut off past their lease. It takes many returns for one to do harm. */
function comebacks(seed) {
  const options = { overlap: 'queue', onCrash: 'rerun' };
  const job = (name) => ({ name, rhythm: { every: 700, offset: 0 }, options, lengths: [900] });
  const cut = (turn) => ({ at: 3100 * turn + seed, kind: 'refused', replica: turn % 3, for: 2700 });
  return {
    ...{
      seed,
      mode: 'lock',
      replicas: 3,
      lease: 2000,
      latency: 40,
      drift: 0,
      store: 'local',
      calmAt: 24_000,
    },
    jobs: ['a', 'b', 'c'].map(job),
    steps: [1, 2, 3, 4, 5, 6].map(cut),
  };
}

it.each([
  [
    'has no compare-and-set',
    noCompareAndSet,
    withoutLosses,
    ['neverTwice', 'noOverlap', 'fencesGrow', 'groupsHold', 'maxRunsHold'],
  ],
  ['lets an expired member write', expiredMemberMayWrite, comebacks, ['noOverlap']],
  ['takes claims from the future', claimsFromTheFuture, withoutLosses, ['neverEarly']],
  ['gives the cursor back', cursorGivenBack, withoutLosses, ['neverTwice', 'reportedOnce']],
])('catches a locker that %s', { timeout: 120_000 }, async (_, breakage, scenarioOf, checks) => {
  const silent = new Set(checks);
  for (let seed = 1; seed <= SEEDS && silent.size > 0; seed++) {
    const violations = check(await simulate(scenarioOf(seed), { breakage }));
    const caught = [...silent].filter((it) => violations.some((text) => text.startsWith(it)));
    if (caught.length > 0) expect(check(await simulate(scenarioOf(seed))), 'with a sound locker').toEqual([]);
    for (const it of caught) silent.delete(it);
  }
  expect([...silent]).toEqual([]);
});

it('catches a fleet that reports every run and starts none', async () => {
  const journal = await simulate(quietScenario({ jobs: [plainJob()] }), { breakage: skipsEveryRun });
  expect(journal.attempts).toEqual([]);
  expect(failedChecks(journal)).toEqual(['runsStartWhenCalm']);
});
