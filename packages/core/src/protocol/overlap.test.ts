import { describe, expect, it } from 'vitest';
import { every } from '../index.ts';
import { fleetOf, outcomes, T0 } from '../testing/fleet.fixture.ts';

/** Three replicas, and a job that is due every 10 s. `spans` has each task's start and end, in seconds. */
async function fleetWith(job, work) {
  const spans = [];
  const seconds = () => (fleet.clock.now() - T0) / 1000;
  async function task(run) {
    const span = [seconds()];
    spans.push(span);
    await work(run, fleet.clock);
    span.push(seconds());
  }
  const fleet = await fleetOf({
    setup: (it) => it.add({ name: 'job', schedule: every('10s'), task, ...job }),
  });
  return { ...fleet, spans };
}

const takes = (duration) => (_, clock) => clock.sleep(duration);
const untilAborted = ({ signal }) => new Promise((resolve) => signal.addEventListener('abort', resolve));

/** Stops the replica that holds a run, gently: from now on only the others can see an instant fall due. */
function drainHolder({ replicas }) {
  const holder = replicas.find((scheduler) => scheduler.status().active > 0);
  void holder.stop({ timeout: '1h' });
  return holder.replica;
}

describe("overlap: 'skip'", () => {
  it('is the default, and reports each instant that falls in a run once', async () => {
    const { clock, runs, spans } = await fleetWith({}, takes('25s'));
    await clock.advance('66s');
    expect(spans).toEqual([
      [10, 35],
      [40, 65],
    ]);
    expect(outcomes(runs)).toEqual([
      ...['20 skipped overlap', '30 skipped overlap', '10 success'],
      ...['50 skipped overlap', '60 skipped overlap', '40 success'],
    ]);
  });

  it('holds back the other replicas', async () => {
    const fleet = await fleetWith({ overlap: 'skip' }, takes('25s'));
    await fleet.clock.advance('11s');
    drainHolder(fleet);
    await fleet.clock.advance('30s');
    expect(fleet.spans).toEqual([[10, 35], [40]]);
    expect(outcomes(fleet.runs)).toEqual(['20 skipped overlap', '30 skipped overlap', '10 success']);
  });

  it('skips a trigger from any replica', async () => {
    const { clock, runs, replicas, spans } = await fleetWith({ overlap: 'skip' }, takes('5s'));
    await clock.advance('11s');
    for (const scheduler of replicas) await scheduler.trigger('job');
    await clock.advance('5s');
    expect(spans).toEqual([[10, 15]]);
    expect(outcomes(runs)).toEqual([...Array(3).fill('11 skipped overlap'), '10 success']);
  });
});

describe("overlap: 'queue'", () => {
  it('starts the runs in order, each when the last has ended on whichever replica', async () => {
    const fleet = await fleetWith({ overlap: 'queue' }, takes('25s'));
    await fleet.clock.advance('11s');
    const first = drainHolder(fleet);
    await fleet.clock.advance('75s');
    expect(fleet.spans).toEqual([[10, 35], [35, 60], [60, 85], [85]]);
    expect(outcomes(fleet.runs)).toEqual(['10 success', '20 success', '30 success']);
    expect(fleet.runs.map(({ replica }) => replica === first)).toEqual([true, false, false]);
  });

  it('keeps its line when every replica restarts', async () => {
    const work = (run, clock) => (+run.scheduledAt === T0 + 10_000 ? clock.sleep('1h') : undefined);
    const { clock, runs, replicas, stop } = await fleetWith({ overlap: 'queue' }, work);
    await clock.advance('35s');
    await stop();
    for (const scheduler of replicas) await scheduler.start();
    await clock.advance('1s');
    expect(outcomes(runs)).toEqual(['10 lost shutdown', '20 success', '30 success']);
  });

  it('lets 100 runs wait, and reports each further one once', async () => {
    const { clock, runs, spans } = await fleetWith({ overlap: 'queue' }, takes('1h'));
    await clock.advance('1035s');
    expect(spans).toEqual([[10]]);
    expect(outcomes(runs)).toEqual(['1020 skipped queue-full', '1030 skipped queue-full']);
  });
});

describe("overlap: 'replace'", () => {
  it('aborts the run on another replica, and starts when that has wound down', async () => {
    const reasons = [];
    const fleet = await fleetWith({ overlap: 'replace' }, async (run, clock) => {
      await untilAborted(run);
      reasons.push(run.signal.reason.code);
      await clock.sleep('2s');
    });
    await fleet.clock.advance('11s');
    const first = drainHolder(fleet);
    await fleet.clock.advance('22s');
    expect(fleet.spans).toEqual([[10, 22], [22, 32], [32]]);
    expect(reasons).toEqual(['RUN_CANCELLED', 'RUN_CANCELLED']);
    expect(outcomes(fleet.runs)).toEqual(['10 cancelled replaced', '20 cancelled replaced']);
    expect(fleet.runs.map(({ replica }) => replica === first)).toEqual([true, false]);
  });

  it('waits 5 s, and no longer, for a task that ignores its signal', async () => {
    const { clock, spans } = await fleetWith({ overlap: 'replace' }, takes('1h'));
    await clock.advance('29s');
    expect(spans).toEqual([[10], [25]]);
  });

  it('starts only the newest of the runs that fell due while it waited', async () => {
    const { clock, runs, spans } = await fleetWith(
      { overlap: 'replace', schedule: every('2s') },
      takes('1h'),
    );
    await clock.advance('9.5s');
    expect(spans).toEqual([[2], [9]]);
    expect(outcomes(runs)).toEqual(['2 cancelled replaced', '4 cancelled replaced', '6 cancelled replaced']);
  });
});

describe("overlap: 'allow'", () => {
  it('starts each instant on time and once, beside the runs that go on', async () => {
    const { clock, runs, spans } = await fleetWith({ overlap: 'allow' }, takes('25s'));
    await clock.advance('46s');
    expect(spans).toEqual([[10, 35], [20, 45], [30], [40]]);
    expect(outcomes(runs)).toEqual(['10 success', '20 success']);
  });
});
