// Solocron with nothing due, on one replica. What the jobs cost is what they add to a scheduler that has one.
import type { Schedules } from '../contender.ts';
import type { Lab } from '../lab.ts';
import { figure } from '../markdown.ts';
import type { Result } from '../trial.ts';
import { read, type Scenario } from './scenario.ts';

const CRONER_BYTES = 83_000;
/** A heartbeat or a collection more or less falls within the measured seconds. */
const NOISE = 1.25;
const CPU_NOISE_MS = 2;

export function measureIdle(
  lab: Lab,
  jobs: number,
  schedules: Schedules = 'idle',
): Promise<Result | undefined> {
  return lab.measure({ jobs, schedules, replicas: 1, brief: true });
}

async function heapPerJob(lab: Lab, jobs: number, schedules: Schedules): Promise<number> {
  const heapOf = (result: Result | undefined): number => read(result, ({ heap }) => heap);
  return (heapOf(await measureIdle(lab, jobs, schedules)) - heapOf(await measureIdle(lab, 1))) / (jobs - 1);
}

export const heap: Scenario = {
  about: 'Heap per idle job',
  jobs: 100_000,
  async run(lab, jobs) {
    const bytes = await heapPerJob(lab, jobs, 'idle');
    const measure = `Heap per job, ${figure(jobs)} idle`;
    return {
      verdicts: [{ measure, value: figure(bytes, 'B'), target: '1,024 B or less', met: bytes <= 1024 }],
    };
  },
};

export const start: Scenario = {
  about: 'Time to add and start idle jobs',
  jobs: 100_000,
  async run(lab, jobs) {
    const seconds = read(await measureIdle(lab, jobs), ({ startup }) => startup / 1000);
    const measure = `Adding and starting ${figure(jobs)} jobs`;
    return { verdicts: [{ measure, value: figure(seconds, 's'), target: '3 s or less', met: seconds <= 3 }] };
  },
};

export const idle: Scenario = {
  about: 'CPU and Redis traffic while idle, against one job',
  jobs: 100_000,
  async run(lab, jobs) {
    const settled = { schedules: 'idle', replicas: 1 } as const;
    const results = [await lab.measure({ ...settled, jobs }), await lab.measure({ ...settled, jobs: 1 })];
    const measures: [name: string, unit: string, slack: number, use: (result: Result) => number][] = [
      ['CPU', 'ms/s', CPU_NOISE_MS, ({ nodeCpu, redisCpu }) => (nodeCpu + redisCpu) / 1000],
      ['Redis commands', 'a second', 0, ({ commands }) => commands],
      ['Redis traffic', 'B/s', 0, ({ traffic }) => traffic],
    ];
    const verdicts = measures.map(([name, unit, slack, use]) => {
      const [many = 0, one = 0] = results.map((result) => read(result, use) / lab.flags.seconds);
      return {
        measure: `${name}, ${figure(jobs)} idle jobs`,
        value: figure(many, unit),
        against: `One job ${figure(one, unit)}`,
        target: `The same, within ${(NOISE - 1) * 100}%${slack ? ` and ${slack} ${unit}` : ''}`,
        met: many <= one * NOISE + slack,
      };
    });
    return { verdicts };
  },
};

export const expressions: Scenario = {
  about: 'Heap per job when each has its own cron expression',
  jobs: 10_000,
  async run(lab, jobs) {
    const bytes = await heapPerJob(lab, jobs, 'different');
    const verdict = {
      measure: `Heap per job, ${figure(jobs)} different cron expressions`,
      value: figure(bytes, 'B'),
      target: `A tenth of croner's ${CRONER_BYTES / 1000} KB or less`,
      met: bytes <= CRONER_BYTES / 10,
    };
    return { verdicts: [verdict] };
  },
};
