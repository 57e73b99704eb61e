// As tampered.test.ts, for leases, jitter, damage and removals. Some cases break the world and not its journal.
import { describe, expect, it } from 'vitest';
import { failedChecks } from './check.ts';
import { plainJob, quietScenario } from './quiet-scenario.ts';
import { simulate } from './simulate.ts';
import { addAttempt, ask, attemptOf, catches, erase, iso, remove, reportOf, skip } from './tampering.ts';

/** Its one run starts at second 1, and goes on until it is aborted. */
const longJob = (options) => plainJob({ maxRuns: 1, ...options }, { lengths: [1e6] });
const lose = (journal) => Object.assign(journal.reports[0].run, { status: 'lost', reason: 'crash' });

describe('with a loop that is blocked for three leases', () => {
  const jobs = [longJob({ timeout: 15_000 })];
  const parts = { jobs, steps: [0, 1].map((replica) => ({ at: 2000, kind: 'block', replica, for: 6000 })) };
  catches(parts, [
    ['blocksHarmNoRun', 'a run that is reported as lost', lose],
    ['blocksHarmNoRun', 'a run that is aborted', (it) => (it.attempts[0].abortedBy = 'LEASE_LOST')],
    ['noOverlap', 'a run that starts elsewhere', (it) => addAttempt(it, it.attempts[0], 7000)],
  ]);

  it('catches a second thread that renews nothing', async () => {
    const breakage = (session) => ({
      ...session,
      // Only the second thread renews with no era.
      async renew(presence) {
        if (presence.era === 0 && presence.member !== 0) await session.leave(presence.member);
        return session.renew(presence);
      },
    });
    expect(failedChecks(await simulate(quietScenario(parts), { breakage }))).toContain('blocksHarmNoRun');
  });
});

describe("with an outage that is longer than the locker's lease and shorter than the run's", () => {
  const steps = [{ at: 2000, kind: 'refused', service: 'locker', for: 5000 }];
  catches({ jobs: [longJob({ lease: 12_000, timeout: 4000 })], steps }, [
    ['runsOutliveOutages', 'a run that is reported as lost', lose],
  ]);
});

describe("with a replica that is cut off for longer than the run's lease", () => {
  const steps = [0, 1].map((replica) => ({ at: 2000, kind: 'cut', replica, for: 9000 }));
  catches({ jobs: [longJob({ lease: 6000 })], steps }, [
    ['abortedInTime', 'a run that goes on for all of its lease', (it) => (it.attempts[0].until += 600)],
  ]);
});

describe('with a replica that is killed during a run', () => {
  const jobs = [longJob({ onCrash: 'rerun', timeout: 10_000 })];
  const steps = [
    { at: 0, kind: 'crash', replica: 1, for: 1200 },
    { at: 11_400, kind: 'trigger', replica: 0, job: 'job', key: 'a' },
  ];
  const killed = (replica) => ({
    jobs,
    steps: [...steps, { at: 13_000, kind: 'crash', replica, for: 5000 }],
  });
  catches(killed(0), [['rerunsAreSoon', 'a late rerun', (it) => (attemptOf(it, '@a', 2).startedAt += 3000)]]);
});

describe.each([
  ['added', [0, 900]],
  ['taken away', [900, 0]],
  ['changed', [900, 600]],
])('with jitter that is %s in a rollout', (_, jitter) => {
  const steps = [0, 1].map((replica) => ({
    at: 5300 + 4000 * replica,
    kind: 'upgrade',
    replica,
    live: true,
  }));
  catches({ jobs: [plainJob({}, { jitter })], steps }, [
    ['neverTwice', 'a doubled instant', (it) => addAttempt(it, it.attempts[0], 7000)],
    ['instantsAccountedFor', 'a dropped instant', (it) => erase(it, iso(7000))],
  ]);
});

describe('with jitter', () => {
  catches({ jobs: [plainJob({}, { jitter: [900, 900] })] }, [
    ['neverEarly', 'a run before its delay is over', (it) => (attemptOf(it, iso(7000)).startedAt -= 1)],
  ]);
});

describe.each(['field', 'item', 'text'])('with a record whose %s is damaged', (how) => {
  const steps = [{ at: 4500, kind: 'damage', job: 'job', how }, ask(8500, 'repair')];
  catches({ jobs: [plainJob(), plainJob({}, { name: 'other' })], steps }, [
    ['runsStartWhenCalm', 'harm to another job', (it) => skip(it, `other@${iso(6000)}`)],
    ['runsStartWhenCalm', 'a job that stays down', (it) => skip(it, `job@${iso(16_000)}`)],
    [
      'neverTwice',
      'a run that is repeated after the repair',
      (it) => addAttempt(it, attemptOf(it, 'job@'), 4000),
    ],
    [
      'instantsAccountedFor',
      'instants that nobody reports',
      (it) => remove(it.reports, reportOf(it, `job@${iso(5000)}`)),
    ],
  ]);
});

describe.each([
  ['a pause', [ask(6500, 'pause'), ask(9000, 'resume')]],
  ['a removal', [{ at: 6500, kind: 'remove', replica: 0, job: 'job', for: 3000 }]],
  ['a change of schedule', [{ at: 6500, kind: 'upgrade', replica: 0, live: true }]],
])('with instants that are overdue at %s', (what, steps) => {
  const newRhythm = what.includes('schedule') ? { every: 1000, offset: 350 } : undefined;
  const outage = { at: 4500, kind: 'refused', service: 'locker', for: 3000 };
  catches({ replicas: 1, jobs: [plainJob({}, { newRhythm })], steps: [outage, ...steps] }, [
    ['instantsAccountedFor', 'silence about them', (it) => remove(it.reports, reportOf(it, iso(5000)))],
  ]);
});

describe('with a job that is removed and added again', () => {
  const steps = [0, 1].map((replica) => ({ at: 4500, kind: 'remove', replica, job: 'job', for: 0 }));
  catches({ jobs: [plainJob()], steps }, [
    [
      'neverTwice',
      'an instant that runs again',
      (it) => {
        addAttempt(it, it.attempts[0], 4000);
        it.grants.at(-1).at = 5000;
      },
    ],
  ]);
});
