import { describe } from 'vitest';
import { test } from '../support/connection-test.ts';
import { JOBS, Rollout } from './rollout.ts';
import { FakeFleet, linesOf, ProcessFleet } from './support/index.ts';

const MODES = ['lock', 'leader', 'queue'];

async function upgradeAndRollBack(fleet, size, expect) {
  const rollout = new Rollout(fleet);
  await rollout.begin(size);
  await rollout.moveTo('today');
  await rollout.moveTo('release');

  // The release reads what today's replicas recorded.
  const [reader] = fleet.replicas;
  const { id, replica } = linesOf(fleet.journal(), 'end', 'always').findLast((it) => it.version === 'today');
  expect(await reader.call('run', id)).toMatchObject({ status: 'success', replica });
  expect((await reader.call('jobs')).map(({ name }) => name).sort()).toEqual(
    [...JOBS.map(({ name }) => name), 'saved-by-release', 'saved-by-today'].sort(),
  );

  expect(await rollout.finish()).toEqual([]);
  const startsOf = (job) => linesOf(fleet.journal(), 'start', job);
  expect(startsOf('requests').map(({ id }) => id)).toEqual(rollout.triggered);
  expect(startsOf('limited')).toHaveLength(8);
  expect(linesOf(fleet.journal(), 'report').filter(({ status }) => status === 'lost')).toEqual([]);
}

describe.concurrent('an upgrade and a rollback double and drop nothing', { timeout: 240_000 }, () => {
  test.for(MODES)('in %s mode, as processes on Redis', async (mode, { expect, use }) => {
    await upgradeAndRollBack(await use(ProcessFleet.start({ mode, jobs: JOBS })), 2, expect);
  });

  for (const adapters of ['release', 'today']) {
    test.for(MODES)(
      `in %s mode, on the fake clock and ${adapters} adapters`,
      async (mode, { expect, use }) => {
        await upgradeAndRollBack(await use(FakeFleet.start({ mode, adapters, jobs: JOBS })), 3, expect);
      },
    );
  }
});
