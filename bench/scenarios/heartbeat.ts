// What the thread costs that keeps a blocked replica's lease, on one idle replica.
import type { LockerKind } from '../contender.ts';
import { figure, megabytes } from '../markdown.ts';
import type { Result } from '../trial.ts';
import { read, type Scenario } from './scenario.ts';

const BUDGET_BYTES = 15e6;

export const heartbeat: Scenario = {
  about: 'Memory and idle CPU of the heartbeat thread',
  jobs: 1,
  async run(lab, jobs) {
    const measure = (locker: LockerKind): Promise<Result | undefined> =>
      lab.measure({ jobs, schedules: 'idle', replicas: 1, locker });
    const withThread = await measure('redis');
    const without = await measure('no-thread');
    const unshared = await measure('unshared');
    const rssOf = (result: Result | undefined): number => read(result, ({ rss }) => rss);
    const cpuOf = (result: Result | undefined): number =>
      read(result, ({ nodeCpu, redisCpu, seconds }) => (nodeCpu + redisCpu) / 1000 / seconds);
    const added = rssOf(withThread) - rssOf(without);
    // Without this, a thread that failed to start would meet the target.
    const compared = withThread?.threads === 1 && without?.threads === 0;
    const verdicts = [
      {
        measure: 'Memory that the heartbeat thread adds',
        value: compared ? megabytes(added) : 'No thread to measure',
        against: `Without it ${megabytes(rssOf(without))}`,
        target: `${megabytes(BUDGET_BYTES)} or less`,
        met: compared && added <= BUDGET_BYTES,
      },
      {
        measure: 'Idle CPU with the heartbeat thread',
        value: figure(cpuOf(withThread), 'ms/s'),
        against: `Without it ${figure(cpuOf(without), 'ms/s')}`,
        target: 'None is set',
        met: undefined,
      },
      {
        measure: 'Threads started without a shared locker',
        value: figure(unshared?.threads),
        target: '0',
        met: unshared?.threads === 0,
      },
    ];
    return { verdicts };
  },
};
