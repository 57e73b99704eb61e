// Solocron against itself, with jobs due every second.
import { figure, table } from '../markdown.ts';
import type { Result } from '../trial.ts';
import { measureIdle } from './idle.ts';
import { cellsOf, HEAD } from './peers.ts';
import { cpuPerRun, provided, read, type Scenario, type Verdict } from './scenario.ts';

const SCRAPE_SECONDS = 15;
const LONGEST_BLOCK_MS = 50;

interface Ratio {
  readonly measure: string;
  /** What the second of `results` is. */
  readonly base: string;
  readonly results: readonly [Result | undefined, Result | undefined];
  readonly unit: string;
  readonly limit: number;
  of(result: Result): number;
}

function judge({ measure, base, results, unit, limit, of }: Ratio): Verdict {
  const [value, other] = [read(results[0], of), read(results[1], of)];
  return provided(results, {
    measure,
    value: `${figure(value, unit)}: ${figure(value / other, 'times')}`,
    against: `${base} ${figure(other, unit)}`,
    target: `${limit} times or less`,
    met: value / other <= limit,
  });
}

export const scale: Scenario = {
  about: 'CPU and time to start, against a tenth of the jobs',
  jobs: 10_000,
  async run(lab, jobs) {
    const tenth = Math.ceil(jobs / 10);
    const running = judge({
      measure: `CPU, ${figure(jobs)} runs a second`,
      base: `${figure(tenth)} take`,
      results: [await lab.measure({ jobs }), await lab.measure({ jobs: tenth })],
      unit: 'ms/s',
      limit: 12,
      of: ({ nodeCpu, redisCpu, seconds }) => (nodeCpu + redisCpu) / 1000 / seconds,
    });
    const starting = judge({
      measure: `Adding and starting ten times ${figure(jobs)} jobs`,
      base: `${figure(jobs)} take`,
      results: [await measureIdle(lab, jobs * 10), await measureIdle(lab, jobs)],
      unit: 'ms',
      limit: 12,
      of: ({ startup }) => startup,
    });
    return { verdicts: [running, starting] };
  },
};

export const replicas: Scenario = {
  about: 'Redis work per run with 9 replicas, against 3',
  jobs: 3000,
  async run(lab, jobs) {
    const results = [
      await lab.measure({ jobs, replicas: 9 }),
      await lab.measure({ jobs, replicas: 3 }),
    ] as const;
    const common = { base: '3 replicas', results, limit: 1.5 };
    const size = `9 replicas, ${figure(jobs)} a second`;
    return {
      verdicts: [
        judge({
          ...common,
          measure: `Redis CPU per run, ${size}`,
          unit: 'µs',
          of: (r) => r.redisCpu / r.runs,
        }),
        judge({
          ...common,
          measure: `Redis traffic per run, ${size}`,
          unit: 'B',
          of: (r) => r.traffic / r.runs,
        }),
      ],
    };
  },
};

export const monitor: Scenario = {
  about: 'CPU per run with the Prometheus monitor, against none',
  jobs: 3000,
  async run(lab, jobs) {
    const results = [await lab.measure({ jobs, monitor: true }), await lab.measure({ jobs })] as const;
    const common = { base: 'No monitor', results, unit: 'µs', limit: 1.25 };
    const measure = `CPU per run with Prometheus, ${figure(jobs)} a second`;
    const scraped = (result: Result): number =>
      cpuPerRun(result) + result.scrapeCpu / (jobs * SCRAPE_SECONDS);
    return {
      verdicts: [
        judge({ ...common, measure, of: cpuPerRun }),
        judge({ ...common, measure: `The same, scraped every ${SCRAPE_SECONDS} s`, of: scraped }),
      ],
    };
  },
};

export const burst: Scenario = {
  about: 'Longest block of the event loop',
  jobs: 10_000,
  async run(lab, jobs) {
    const result = await lab.measure({ jobs, watchEventLoop: true });
    const ms = read(result, ({ block }) => block);
    const verdict = {
      measure: `Longest event-loop block, ${figure(jobs)} due at once`,
      value: figure(ms, 'ms'),
      target: `${LONGEST_BLOCK_MS} ms or less`,
      met: ms <= LONGEST_BLOCK_MS,
    };
    return { verdicts: [provided([result], verdict)] };
  },
};

export const queue: Scenario = {
  about: 'Lag and CPU through the BullMQ dispatcher, against none',
  jobs: 500,
  async run(lab, jobs) {
    const rows: string[][] = [];
    for (const queue of [false, true]) {
      const result = await lab.measure({ jobs, queue });
      rows.push([queue ? 'Through the queue' : 'Lock mode', ...(result ? cellsOf(result) : [])]);
    }
    return {
      section: `### The queue, with ${figure(jobs)} jobs due every second\n\n${table(HEAD, rows)}`,
      verdicts: [],
    };
  },
};
