// A check proves nothing about a case that no seed reaches.
import { expect, it } from 'vitest';
import { Evidence, isTaken } from './checks/evidence.ts';
import { demandsOf } from './checks/liveness.ts';
import { isCalmWipe, lossesWith } from './checks/losses.ts';
import { generate } from './generate.ts';
import { simulate } from './simulate.ts';

/** The seeds that `simulation.test.ts` plays by default. */
const SEEDS = 400;
const TIMES = 3;

const jobsOf = (journal) =>
  [...new Set(journal.writes.map(({ job }) => job))].map((name) => new Evidence(journal, name));
const hasRun =
  (part) =>
  ({ attempts }) =>
    attempts.some(({ id }) => id.includes(part));
/** Whether `runsStartWhenCalm` requires such a run to start, with no other run to excuse it. */
const demands = (journal, isMeant) =>
  jobsOf(journal).some((job) => demandsOf(job).some((run) => !run.isCrowded && isMeant(run)));
const after = (kind) => (journal) =>
  journal.losses.some((loss) => loss.kind === kind && demands(journal, ({ at }) => at > loss.to));

const CASES = {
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

it('reaches each feature, and each kind of calm, in several seeds', { timeout: 120_000 }, async () => {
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
