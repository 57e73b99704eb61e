// Real worker processes on one Redis. What ran is read from a file that the commands themselves append to.
import { describe, expect, it, type TestContext } from 'vitest';
import { createSandbox, freshNamespace, sharedRedisUrl, waitFor } from './support/index.ts';

const PATIENCE_MS = 60_000;
const REPLICAS = ['a', 'b', 'c'];
const MODES = [
  { mode: 'lock', flags: [] },
  { mode: 'leader', flags: ['--leader'] },
];
// With the defaults, a starved machine could rightly skip a run or record it as missed.
const RECORDED = {
  command: 'echo "$SOLOCRON_JOB $SOLOCRON_SCHEDULED_AT $REPLICA" >> runs',
  catchUp: 'all',
  overlap: 'allow',
};
const RECORD_MODULE = `
  import { appendFileSync } from 'node:fs';
  export default (run) => appendFileSync('runs', [run.job, run.scheduledAt.toISOString(), process.env.REPLICA].join(' ') + '\\n');
`;
const TICK = { ...RECORDED, name: 'tick', every: '1s' };

function createFleet(context: TestContext, jobs: object[], flags: string[]) {
  const sandbox = createSandbox(context, jobs);
  sandbox.write('record.mjs', RECORD_MODULE);
  const args = ['--redis', sharedRedisUrl(), '--namespace', freshNamespace(), ...flags];
  const workers = new Map();
  const runs = () =>
    sandbox
      .lines('runs')
      .map((line) => line.split(' '))
      .map(([job, at, replica]) => ({ job, at: Date.parse(at), replica }))
      .sort((one, other) => one.at - other.at);
  return {
    workers,
    runs,
    async start(replica: string) {
      workers.set(replica, sandbox.run(args, { REPLICA: replica }));
      await workers.get(replica).ready();
    },
    /** Waits for `count` runs that are due from now on. */
    async more(count: number) {
      const now = Date.now();
      await waitFor(() => runs().filter(({ at }) => at > now).length >= count, PATIENCE_MS);
    },
    stop: () => Promise.all(Array.from(workers.values(), (worker) => worker.kill())),
  };
}

function everySecond(from: number, to: number) {
  return Array.from({ length: (to - from) / 1000 + 1 }, (_, index) => from + index * 1000);
}

// Vitest runs five tests of a suite at a time: the long ones come first.
describe.concurrent('three workers', { timeout: 180_000 }, () => {
  it.for(MODES)(
    'started at different times double and miss nothing for 30 s in $mode mode',
    async ({ flags }, context) => {
      const fleet = createFleet(context, [TICK], flags);
      for (const replica of REPLICAS) {
        await fleet.start(replica);
        await fleet.more(2);
      }
      await fleet.more(30);
      expect(await fleet.stop()).toEqual([0, 0, 0]);

      const instants = fleet.runs().map(({ at }) => at);
      expect(instants).toEqual(everySecond(instants[0], instants.at(-1)));
    },
  );

  it.for(MODES)('go on when the one that runs a job is killed in $mode mode', async ({ flags }, context) => {
    const fleet = createFleet(context, [TICK], flags);
    await Promise.all(REPLICAS.map(fleet.start));
    await fleet.more(3);
    const victim = fleet.runs().at(-1).replica;
    expect(await fleet.workers.get(victim).kill('SIGKILL')).toBe('SIGKILL');

    // A run that it had claimed and not yet started is reported as lost, once its lease has run out.
    const lost = () =>
      [...fleet.workers.values()]
        .flatMap((worker) => worker.log())
        .flatMap(({ status, runId }) => (status === 'lost' ? [Date.parse(runId.split('@')[1])] : []));
    const unaccounted = () => {
      const known = [...fleet.runs().map(({ at }) => at), ...lost()];
      return everySecond(Math.min(...known), Math.max(...known)).filter((at) => !known.includes(at));
    };
    await fleet.more(12);
    await waitFor(() => unaccounted().length === 0, PATIENCE_MS);
    await fleet.stop();

    const instants = fleet.runs().map(({ at }) => at);
    expect(instants).toEqual([...new Set(instants)]);
    expect(lost().length).toBeLessThanOrEqual(1);
  });

  // Shares come from a hash of random ids. By chance, one of three is under 20% once in 250 fleets with 100
  // jobs, and less than once in a million with these.
  const JOBS = 300;

  /** What percentage of the jobs each replica runs, fewest first, over three rounds once all have joined. */
  async function shares(context: TestContext, flags: string[]) {
    const jobs = Array.from({ length: JOBS }, (_, index) => ({
      ...RECORDED,
      // So many processes at once can starve a small machine until its replicas lose their turn.
      command: undefined,
      module: './record.mjs',
      name: `job-${index}`,
      every: '3s',
    }));
    const fleet = createFleet(context, jobs, flags);
    await Promise.all(REPLICAS.map(fleet.start));
    const from = Date.now() + 3000;
    const counted = () => fleet.runs().filter(({ at }) => at >= from && at < from + 9000);
    await waitFor(() => counted().length >= 3 * JOBS, PATIENCE_MS);
    await fleet.stop();

    const runs = counted();
    expect(runs).toHaveLength(3 * JOBS);
    expect(new Set(runs.map(({ job, at }) => `${job} ${at}`)).size).toBe(3 * JOBS);
    return REPLICAS.map(
      (name) => (100 * runs.filter(({ replica }) => replica === name).length) / runs.length,
    ).sort((a, b) => a - b);
  }

  it('each run at least 20% of the jobs in lock mode', async (context) => {
    const [fewest] = await shares(context, []);
    expect(fewest).toBeGreaterThanOrEqual(20);
  });

  it('leave all of the jobs to one in leader mode', async (context) => {
    expect(await shares(context, ['--leader'])).toEqual([0, 0, 100]);
  });
});
