// A check proves nothing about a case that no seed reaches.
import { expect, it } from 'vitest';
import { isTaken, evidenceOf as jobsOf } from './checks/evidence.ts';
import { isSafe, rerunsOwedBy, wasBlocked } from './checks/leases.ts';
import { demandsOf } from './checks/liveness.ts';
import { isCalmWipe, lossesWith } from './checks/losses.ts';
import { generate } from './generate.ts';
import { simulate } from './simulate.ts';

/** The seeds that `simulation.test.ts` plays by default. */
const SEEDS = 410;
const TIMES = 3;

const hasRun =
  (part) =>
  ({ attempts }) =>
    attempts.some(({ id }) => id.includes(part));
/** Whether `runsStartWhenCalm` requires such a run to start, with no other run to excuse it. */
const demands = (journal, isMeant) =>
  jobsOf(journal).some((job) => demandsOf(job).some((run) => !run.isCrowded && isMeant(run)));
const after = (kind) => (journal) =>
  journal.losses.some((loss) => loss.kind === kind && demands(journal, ({ at }) => at > loss.to));

const hasAttempt = (isMeant) => (journal) =>
  jobsOf(journal).some((job) => job.attempts.some((it) => isMeant(it, job)));
const hasReport =
  (status, reason) =>
  ({ reports }) =>
    reports.some(({ run }) => run.status === status && run.reason === reason);
/** Whether the locker did not hear its replica's event loop for more than a lease. */
const wasUnheard = ({ host: { renewals }, startedAt, until }, { journal }) =>
  renewals.some(
    (at, index) => at >= startedAt && Math.min(renewals[index + 1], until) - at > journal.scenario.lease,
  );
const editsJitter = (live) =>
  hasAttempt(
    ({ startedAt }, { plan, journal }) =>
      plan?.jitter?.[0] !== plan?.jitter?.[1] &&
      journal.scenario.steps.some((it) => it.kind === 'upgrade' && it.live === live && startedAt < it.at),
  );
const runsAfterDamage = (how) =>
  hasAttempt(
    ({ startedAt }, { journal, name }) =>
      journal.troubles.some(({ kind, to }) => kind === 'damage' && to < startedAt) &&
      journal.scenario.steps.some((it) => it.job === name && it.how === how),
  );

const CASES = {
  'a run must outlive a loop that is blocked past the lease': hasAttempt(
    (it, job) => wasBlocked(job, it) && wasUnheard(it, job) && isSafe(job, it),
  ),
  "a run must outlive an outage past the locker's lease": hasAttempt(
    (it, job) => !wasBlocked(job, it) && wasUnheard(it, job) && isSafe(job, it),
  ),
  'a run outlives a loss of data': hasAttempt(
    (it, { journal }) =>
      !it.abortedBy &&
      it.outcome &&
      journal.losses.some(
        ({ job, to, noticedAt }) => !job && it.startedAt < to && noticedAt + 1000 < it.until,
      ),
  ),
  'an outage outlasts the lease of a run': hasReport('lost', 'disconnected'),
  'a killed run must be rerun soon': (journal) => jobsOf(journal).some((job) => rerunsOwedBy(job).length > 0),
  'a run must start over a slow link': (journal) =>
    journal.scenario.latency > 100 && demands(journal, () => true),
  'jitter is edited live': editsJitter(true),
  'jitter is edited by a rollout': editsJitter(false),
  'a job runs again after damage to a field': runsAfterDamage('field'),
  'a job runs again after damage to its queue': runsAfterDamage('item'),
  'a job runs again after damage to all of its record': runsAfterDamage('text'),
  'a job is removed and added again': (journal) =>
    jobsOf(journal).some(({ plan, removals }) => !plan?.absentFrom && removals.length > 0),
  'a removal finds an open or overdue run': hasReport('cancelled', 'removed'),
  'a pause finds an open or overdue run': hasReport('skipped', 'paused'),
  'a backfill runs': hasRun('~backfill-'),
  'a backfill is cancelled': ({ reports }) =>
    reports.some(({ run }) => run.id.includes('@backfill-') && run.status === 'cancelled'),
  'a job runs on start': hasRun('@start-'),
  'a job runs on a later start': ({ attempts }) =>
    attempts.some(({ id }) => Number(id.split('@start-')[1]) > Date.parse('2027-01-01T00:00:05Z')),
  'a trigger takes the place of an instant': ({ reports }) =>
    reports.some((it) => isTaken(it) && it.run.job.startsWith('job')),
  'a trigger fires a one-off early': ({ reports }) =>
    reports.some((it) => isTaken(it) && it.run.job.startsWith('once')),
  'a one-off is unsaved before it is due': ({ receipts }) =>
    receipts.some(
      (it) => it.kind === 'unsave' && receipts.some(({ job, instant }) => job === it.job && instant > it.at),
    ),
  'a job is unsaved during a run': ({ unsaves, attempts }) =>
    unsaves.some(({ job, at }) =>
      attempts.some((it) => it.job === job && it.startedAt < at && at < it.until),
    ),
  'a job pauses itself': ({ pauses, scenario }) =>
    pauses.some(({ until }) => until === Infinity) && scenario.steps.every(({ kind }) => kind !== 'pause'),
  'the fleet is calm between two faults': (journal) =>
    demands(
      journal,
      ({ at }) =>
        journal.troubles.some(({ to }) => to < at) && journal.troubles.some(({ from }) => from > at),
    ),
  'the fleet is calm after a wipe': after('wipe'),
  'the fleet is calm after a rollback': after('rollback'),
  'a wipe takes an open run from a calm fleet': (journal) =>
    jobsOf(journal).some((job) => lossesWith(job, () => true).some((loss) => isCalmWipe(journal, loss))),
  ...Object.fromEntries(
    ['instant', 'rest', 'one-off', 'trigger', 'backfill', 'start', 'retry'].map((kind) => [
      `a run of kind ${kind} must start`,
      (journal) => demands(journal, (run) => run.kind === kind),
    ]),
  ),
};

it('reaches each feature, and each kind of calm, in several seeds', { timeout: 240_000 }, async () => {
  const wanted = new Map(Object.keys(CASES).map((name) => [name, TIMES]));
  for (let seed = 1; seed <= SEEDS && wanted.size > 0; seed++) {
    const journal = await simulate(generate(seed));
    for (const [name, left] of wanted) {
      if (!CASES[name](journal)) continue;
      if (left > 1) wanted.set(name, left - 1);
      else wanted.delete(name);
    }
  }
  expect([...wanted]).toEqual([]);
});

it('requires some run to start in most seeds', async () => {
  let count = 0;
  for (let seed = 1; seed <= 40; seed++) if (demands(await simulate(generate(seed)), () => true)) count++;
  expect(count).toBeGreaterThanOrEqual(32);
});
