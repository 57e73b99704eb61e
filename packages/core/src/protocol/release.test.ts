import { describe, expect, it } from 'vitest';
import { every } from '../index.ts';
import { fleetOf, outcomes } from '../testing/fleet.fixture.ts';

/** Three replicas, and a job that is due every minute and takes 10 s. */
async function fleetWith(job) {
  const [started, retried] = [[], []];
  const onEvent = ({ type, run }) => {
    if (type === 'run.started') started.push({ ...run });
    if (type === 'run.retrying') retried.push(run);
  };
  const task = () => fleet.clock.sleep('10s');
  const fleet = await fleetOf({
    monitors: [{ onEvent }],
    setup: (it) => it.add({ name: 'job', schedule: every('1m'), task, ...job }),
  });
  const holder = () => fleet.replicas.find((scheduler) => scheduler.status().active > 0);
  /** Ends the replica that has a run, and starts it again as a supervisor would. Tells whether there was one. */
  async function bounce(how) {
    const victim = holder();
    if (!victim) return false;
    await (how === 'kill'
      ? fleet.kill(victim.replica)
      : Promise.all([victim.stop({ timeout: 0 }), fleet.clock.advance(0)]));
    await victim.start();
    await fleet.clock.advance('1s');
    return true;
  }
  await fleet.clock.advance('61s');
  return { ...fleet, started, retried, bounce };
}

describe("onCrash: 'record'", () => {
  it.each([undefined, 'record'])(
    'reports the run as lost once, and goes on with the next (%s)',
    async (onCrash) => {
      const { clock, runs, started, retried, bounce } = await fleetWith({ onCrash });
      await bounce('kill');
      await clock.advance('70s');
      expect(outcomes(runs)).toEqual(['60 lost crash', '120 success']);
      // The replica that finds the crash cannot know whether the task was called.
      expect(runs[0]).toMatchObject({ ...started[0], startedAt: undefined });
      expect(started).toHaveLength(2);
      expect(retried).toEqual([]);
    },
  );

  it('does not take a crash for a failure to retry', async () => {
    const { clock, runs, started, bounce } = await fleetWith({ retry: 3 });
    await bounce('kill');
    await clock.advance('50s');
    expect(outcomes(runs)).toEqual(['60 lost crash']);
    expect(started).toHaveLength(1);
  });

  it('tells a stop that ran out of patience from a crash', async () => {
    const { runs, bounce } = await fleetWith({});
    await bounce('stop');
    expect(outcomes(runs)).toEqual(['60 lost shutdown']);
  });

  it('leaves the report to the next start when no replica survives', async () => {
    const { clock, runs, replicas, started, kill } = await fleetWith({});
    const others = replicas.filter(({ replica }) => replica !== started[0].replica);
    for (const { replica } of [...others, started[0]]) await kill(replica);
    expect(runs).toEqual([]);
    await Promise.all(replicas.map((scheduler) => scheduler.start()));
    await clock.advance('1s');
    expect(outcomes(runs)).toEqual(['60 lost crash']);
  });
});

describe("onCrash: 'rerun'", () => {
  it.each(['skip', 'queue', 'replace', 'allow'])(
    'starts the next attempt on one other replica, under overlap %s',
    async (overlap) => {
      const { clock, runs, started, retried, kill } = await fleetWith({ onCrash: 'rerun', overlap });
      const [first] = started;
      await kill(first.replica);
      await clock.advance('20s');
      expect(started).toMatchObject([first, { id: first.id, attempt: 2 }]);
      expect(started[1].replica).not.toBe(first.replica);
      expect(started[1].fence).toBeGreaterThan(first.fence);
      expect(retried).toMatchObject([{ status: 'lost', reason: 'crash', attempt: 1 }]);
      expect(runs).toMatchObject([{ status: 'success', attempt: 2 }]);
    },
  );

  it('gives up on a task that always kills its process after three reruns, and goes on with the next', async () => {
    const { clock, runs, started, retried, bounce } = await fleetWith({ onCrash: 'rerun' });
    for (let deaths = 0; deaths < 20 && (await bounce('kill')); deaths++);
    expect(started.map(({ attempt }) => attempt)).toEqual([1, 2, 3, 4]);
    expect(outcomes(retried)).toEqual(Array(3).fill('60 lost crash'));
    await clock.advance('70s');
    expect(outcomes(runs)).toEqual(['60 lost crash-loop', '120 success']);
  });

  it('does not hold deploys against the task', async () => {
    const { clock, runs, bounce } = await fleetWith({ onCrash: 'rerun' });
    for (let deploys = 0; deploys < 6; deploys++) await bounce('stop');
    await clock.advance('20s');
    expect(runs).toMatchObject([{ status: 'success', attempt: 7 }]);
  });

  it('does not rerun a task that merely failed', async () => {
    const { runs, started } = await fleetWith({
      onCrash: 'rerun',
      task: () => Promise.reject(new Error('no')),
    });
    expect(outcomes(runs)).toEqual(['60 failure']);
    expect(started).toHaveLength(1);
  });
});
