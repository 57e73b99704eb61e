// A version that could not read the other's records would behave like one in another namespace.
import { expect, vi } from 'vitest';
import { test } from '../support/connection-test.ts';
import { JOBS } from './rollout.ts';
import { audit, FakeFleet, importEntry } from './support/index.ts';

// The first test to need the release may have to build it.
vi.setConfig({ testTimeout: 120_000 });

function kindsOfFaults(fleet, from, pauses = []) {
  const expected = JOBS.map((job) => ({ job, from, to: fleet.now() - 2000, pauses }));
  return new Set(audit(fleet.journal(), expected).map(({ kind }) => kind));
}

test("the release is not today's code under another name", async () => {
  const [release, today] = [await importEntry('release', 'index'), await importEntry('today', 'index')];
  expect(release.createScheduler).toBeTypeOf('function');
  expect(release.createScheduler).not.toBe(today.createScheduler);
});

test('the audit catches versions that run side by side and share nothing', async ({ use }) => {
  const fleet = await use(FakeFleet.start({ jobs: JOBS }));
  await fleet.launch('release');
  const from = fleet.now() + 1000;
  await fleet.clock.advance('5s');
  expect(kindsOfFaults(fleet, from)).toEqual(new Set());
  await fleet.launch('today', { namespace: 'other' });
  await fleet.clock.advance('5s');
  expect(kindsOfFaults(fleet, from)).toEqual(new Set(['doubled', 'overlap', 'fence', 'state']));
});

test('the audit catches a version that forgets what was due, and what was paused', async ({ use }) => {
  const fleet = await use(FakeFleet.start({ jobs: JOBS }));
  const release = await fleet.launch('release');
  const from = fleet.now() + 1000;
  await fleet.clock.advance('5s');
  await release.call('pause', { match: '*' });
  await release.stop();
  await fleet.clock.advance('5s');
  const begun = fleet.now();
  await fleet.launch('today', { namespace: 'other' });
  await fleet.clock.advance('5s');
  expect(kindsOfFaults(fleet, from)).toContain('dropped');
  const pause = { mayBegin: from, begun, mayEnd: Infinity, ended: Infinity };
  expect(kindsOfFaults(fleet, from, [pause])).toContain('paused');
});
