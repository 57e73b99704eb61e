import { parseArgs } from 'node:util';
import type { Conditions } from './lab.ts';
import { CONTENDERS } from './lineup.ts';
import { figure } from './markdown.ts';
import { COMPARISONS, SCENARIOS, type ScenarioName } from './scenarios/index.ts';

const LADDER: readonly number[] = [
  100, 250, 500, 1000, 2000, 3000, 4000, 5000, 7000, 10_000, 15_000, 20_000, 25_000, 30_000, 40_000, 50_000,
  70_000, 100_000, 150_000, 200_000, 300_000,
];
const MOST_JOBS = 1_000_000;

export const USAGE: string = `Usage: npm run --silent bench -- [flags] > report.md

  --scenario A,B   Default: all, as listed below with their numbers of jobs
  --contender A,B  Default: all of ${Object.keys(CONTENDERS).join(', ')}
  --jobs N         In place of each scenario's own number. Targets are then not judged
  --ladder A,B     The rungs of throughput. Default: ${LADDER.length} from ${figure(LADDER[0])} to ${figure(LADDER.at(-1))}
  --replicas 3     With another number, targets are not judged
  --warmup 30      Seconds between the start and the measurement, for V8 to compile
  --seconds 10     Seconds that are measured
  --profile        Writes V8 CPU profiles of Solocron's replicas to bench/profiles. Targets are not judged

${Object.entries(SCENARIOS)
  .map(([name, { about, jobs }]) => `  ${name.padEnd(12)} ${about}: ${figure(jobs)}`)
  .join('\n')}

Exits with 1 on a missed target, and with 2 if it could not run.`;

export interface Flags extends Conditions {
  readonly help: boolean;
  readonly scenarios: readonly ScenarioName[];
  readonly jobs: number | undefined;
}

export function readFlags(args: string[]): Flags {
  const text = { type: 'string' } as const;
  const flag = { type: 'boolean', default: false } as const;
  const sizes = { jobs: text, ladder: text, replicas: text, warmup: text, seconds: text };
  const { values } = parseArgs({
    args,
    options: { ...sizes, scenario: text, contender: text, profile: flag, help: flag },
  });
  const contenders = keysOf(CONTENDERS, values.contender, '--contender');
  const scenarios = contenders.includes('solocron')
    ? keysOf(SCENARIOS, values.scenario, '--scenario')
    : keysOf(COMPARISONS, values.scenario, '--scenario, without solocron among the contenders,');
  const ladder = values.ladder?.split(',').map((rung) => whole(rung, '--ladder', 1, MOST_JOBS)) ?? LADDER;
  const replicas = whole(values.replicas ?? '3', '--replicas', 1, 64);
  return {
    help: values.help,
    scenarios,
    contenders,
    jobs: values.jobs === undefined ? undefined : whole(values.jobs, '--jobs', 2, MOST_JOBS),
    ladder: [...new Set(ladder)].sort((a, b) => a - b),
    replicas,
    warmup: whole(values.warmup ?? '30', '--warmup', 1, 600),
    seconds: whole(values.seconds ?? '10', '--seconds', 1, 600),
    profile: values.profile,
    judged: values.jobs === undefined && replicas === 3 && !values.profile,
  };
}

function whole(text: string, flag: string, least: number, most: number): number {
  if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
  throw new Error(`${flag} has "${text}", use a whole number from ${least} to ${most}`);
}

function keysOf<T extends object>(table: T, list: string | undefined, flag: string): (keyof T)[] {
  return [...new Set(list?.split(',') ?? Object.keys(table))].map((name) => {
    if (Object.hasOwn(table, name)) return name as keyof T;
    throw new Error(`${flag} has "${name}", use one of ${Object.keys(table).join(', ')}`);
  });
}
