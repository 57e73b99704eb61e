import { expect, it, vi } from 'vitest';
import { every, SolocronError } from '../index.ts';
import { memoryLocker } from '../ports/memory-locker.ts';
import { fleetOf, outcomes } from '../testing/fleet.fixture.ts';
import { remoteLocker, remoteStore } from '../testing/outage.fixture.ts';

const jobOf = (name, rest = {}) => ({ name, schedule: every('10s'), task() {}, ...rest });
const of = (name, runs) => outcomes(runs.filter(({ job }) => job === name));

/** A job on the scheduler's locker, one on its own, and one on every replica. */
async function threeKinds() {
  const [locker, own, store, lockerError] = [remoteLocker(), remoteLocker(), remoteStore(), vi.fn()];
  const jobs = [jobOf('main'), jobOf('own', { locker: own }), jobOf('local', { locker: false })];
  const fleet = await fleetOf({
    replicas: 2,
    locker,
    store,
    hooks: { lockerError },
    setup: (it) => it.replace(jobs),
  });
  return { ...fleet, locker, own, store, lockerError };
}

it('runs a job once over fleets that share only its own locker', async () => {
  const job = jobOf('job', { locker: memoryLocker() });
  const first = await fleetOf({ setup: (it) => it.add(job) });
  const second = await fleetOf({ clock: first.clock, setup: (it) => it.add(job) });
  await first.clock.advance('25s');
  expect(outcomes([...first.runs, ...second.runs]).sort()).toEqual(['10 success', '20 success']);
});

it.each([
  ['locker', 'main', 'own'],
  ['own', 'own', 'main'],
])('holds up only the jobs of the %s that is away with the store', async (away, held, free) => {
  const fleet = await threeKinds();
  for (const backend of [fleet[away], fleet.store]) backend.state = 'failing';
  await fleet.clock.advance('25s');
  expect(of(held, fleet.runs)).toEqual([]);
  expect(of(free, fleet.runs)).toEqual(['10 success', '20 success']);
  expect(of('local', fleet.runs)).toHaveLength(4);
});

it.each([
  ['locker', 'main'],
  ['own', 'own'],
])('calls lockerError once per outage of the %s and replica, for its jobs alone', async (away, job) => {
  const fleet = await threeKinds();
  for (const state of ['failing', 'up', 'failing']) {
    fleet[away].state = state;
    await fleet.clock.advance('5s');
  }
  expect(fleet.lockerError.mock.calls).toEqual(Array(4).fill([job, expect.any(SolocronError)]));
});

it("rejects start when a job's own locker refuses the credentials", async () => {
  const renew = () => Promise.reject(new SolocronError('ACCESS_DENIED', 'wrong password'));
  const locker = { open: (context) => ({ ...memoryLocker().open(context), renew }) };
  await expect(fleetOf({ setup: (it) => it.add(jobOf('job', { locker })) })).rejects.toThrow(
    'wrong password',
  );
});

it.each([
  ['ACCESS_DENIED', 500],
  ['FORMAT_TOO_NEW', 500],
  ['BACKEND_UNAVAILABLE', 5000],
])('rejects a trigger with %s within %d ms, and never runs it', async (code, ms) => {
  const [shared, refused] = [remoteLocker(), vi.fn()];
  let error: Error | undefined;
  function open(context) {
    const session = shared.open(context);
    const guarded =
      (name) =>
      (...args) =>
        error ? Promise.reject(error) : session[name](...args);
    return { ...session, renew: guarded('renew'), write: guarded('write') };
  }
  const setup = (it) => it.add({ name: 'job', task() {} });
  const { clock, replicas, runs } = await fleetOf({ replicas: 1, locker: { open }, setup });
  error = new SolocronError(code, 'no');
  replicas[0].trigger('job').catch(refused);
  await clock.advance(ms - 500);
  expect(refused).not.toHaveBeenCalled();
  await clock.advance(500);
  expect(refused.mock.calls).toEqual([[error]]);
  error = undefined;
  await clock.advance('10s');
  expect(runs).toEqual([]);
});

it('refuses a trigger that could not reach the locker of its job', async () => {
  const { clock, replicas, runs } = await fleetOf({});
  replicas[0].add({ name: 'job', locker: memoryLocker(), task() {} });
  await clock.advance(0);
  await expect(replicas[1].trigger('job')).rejects.toThrow('has a locker of its own');
  await replicas[0].trigger('job');
  await clock.advance(0);
  expect(outcomes(runs)).toEqual(['0 success']);
});

it('pauses a job with locker: false everywhere, and triggers it where it is asked', async () => {
  const { clock, replicas, runs } = await fleetOf({ setup: (it) => it.add(jobOf('job', { locker: false })) });
  await replicas[0].pause('job');
  await replicas[1].trigger('job');
  await clock.advance('30s');
  expect(runs).toMatchObject([{ replica: 'replica-2' }]);
});

it('lets go of the locker of a job that has been given another', async () => {
  const shared = memoryLocker();
  let open = 0;
  const locker = () => ({
    open(context) {
      const session = shared.open(context);
      open++;
      return { ...session, close: () => session.close(open--) };
    },
  });
  const { clock, replicas, runs } = await fleetOf({
    replicas: 1,
    setup: (it) => it.add(jobOf('job', { locker: locker() })),
  });
  for (let round = 0; round < 5; round++) {
    replicas[0].update(jobOf('job', { locker: locker() }));
    await clock.advance('11s');
  }
  expect(open).toBe(1);
  expect(outcomes(runs)).toEqual([10, 20, 30, 40, 50].map((second) => `${second} success`));
});
