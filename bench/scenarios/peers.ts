// Solocron beside the other contenders. A peer's figure counts as its best even if it missed runs to get it.
import type { Lab } from '../lab.ts';
import { type Bracket, climb } from '../ladder.ts';
import { CONTENDERS, type ContenderName, isPeer } from '../lineup.ts';
import { figure, megabytes, table } from '../markdown.ts';
import type { Result } from '../trial.ts';
import {
  cpuPerRun,
  type Findings,
  isClean,
  provided,
  read,
  type Scenario,
  type Verdict,
} from './scenario.ts';

const MARGIN = 5;
export const HEAD: readonly string[] = [
  ...['', 'Doubled', 'Missed', 'Lag p50', 'Lag p99'],
  ...['CPU per run', 'Of it, Redis', 'RSS per replica', 'Redis memory'],
];

export function cellsOf(result: Result): string[] {
  return [
    figure(result.doubled),
    figure(result.missed),
    figure(result.p50, 'ms'),
    figure(result.p99, 'ms'),
    figure(cpuPerRun(result), 'µs'),
    figure(result.redisCpu / result.runs, 'µs'),
    megabytes(result.rss),
    megabytes(result.redisMemory),
  ];
}

function compare(
  measure: string,
  unit: string,
  better: 'lower' | 'higher',
  values: ReadonlyMap<ContenderName, number>,
): Verdict {
  const ours = values.get('solocron') ?? Number.NaN;
  const [best] = [...values]
    .filter(([name, value]) => isPeer(name) && Number.isFinite(value))
    .sort(([, a], [, b]) => (better === 'lower' ? a - b : b - a));
  const target = better === 'lower' ? `1/${MARGIN} or less` : `${MARGIN} times or more`;
  if (!best) return { measure, value: figure(ours, unit), target, met: undefined };
  const [name, theirs] = best;
  const lead = better === 'lower' ? theirs / ours : ours / theirs;
  const ratio = better === 'lower' && lead > 1 ? `1/${figure(lead)}` : figure(ours / theirs, 'times');
  return {
    measure,
    value: `${figure(ours, unit)}: ${ratio}`,
    against: `${CONTENDERS[name].title} ${figure(theirs, unit)}`,
    target,
    met: lead >= MARGIN,
  };
}

async function sideBySide(
  lab: Lab,
  jobs: number,
  [title, unit]: readonly [string, string],
  measure: (result: Result) => number,
): Promise<Findings> {
  const results = new Map<ContenderName, Result | undefined>();
  for (const contender of lab.flags.contenders)
    results.set(contender, await lab.measure({ contender, jobs }));
  const rows = [...results].map(([name, result]) => [
    CONTENDERS[name].title,
    ...(result ? cellsOf(result) : []),
  ]);
  const values = new Map([...results].map(([name, result]) => [name, read(result, measure)]));
  const verdict = provided([results.get('solocron')], compare(title, unit, 'lower', values));
  return {
    section: `### ${figure(jobs)} jobs, all due every second\n\n${table(HEAD, rows)}`,
    verdicts: results.has('solocron') ? [verdict] : [],
  };
}

export const lag: Scenario = {
  about: 'Lag, beside the peers',
  jobs: 1000,
  run: (lab, jobs) => sideBySide(lab, jobs, [`p99 lag, ${figure(jobs)} due at once`, 'ms'], ({ p99 }) => p99),
};

export const cpu: Scenario = {
  about: 'CPU per run, beside the peers',
  jobs: 3000,
  run: (lab, jobs) => sideBySide(lab, jobs, [`CPU per run at ${figure(jobs)} a second`, 'µs'], cpuPerRun),
};

export const throughput: Scenario = {
  about: 'Most runs a second with none missed, beside the peers; the search starts at',
  jobs: 3000,
  async run(lab, start) {
    const { ladder, contenders } = lab.flags;
    const brackets = new Map<ContenderName, Bracket>();
    const rows: string[][] = [];
    for (const contender of contenders) {
      const measure = (jobs: number): Promise<Result | undefined> =>
        lab.measure({ contender, jobs, brief: true });
      const { held, failed } = await climb(ladder, start, async (jobs) => isClean(await measure(jobs)));
      const result = held === undefined ? undefined : await measure(held);
      brackets.set(contender, { held, failed });
      rows.push([
        CONTENDERS[contender].title,
        figure(held),
        figure(failed),
        figure(result?.p99, 'ms'),
        figure(read(result, cpuPerRun), 'µs'),
        figure(
          read(result, ({ redisCpu, runs }) => redisCpu / runs),
          'µs',
        ),
        megabytes(read(result, ({ rss }) => rss)),
      ]);
    }
    const head = [
      '',
      'Held',
      'Failed at',
      'Lag p99 when held',
      'CPU per run',
      'Of it, Redis',
      'RSS per replica',
    ];
    const values = new Map([...brackets].map(([name, { held }]) => [name, held ?? Number.NaN]));
    return {
      section: `### Runs a second, none missed or doubled\n\nLadder: ${ladder.map((rung) => figure(rung)).join('; ')}.\n\n${table(head, rows)}`,
      verdicts: values.has('solocron') ? [compare('Runs a second, none missed', '', 'higher', values)] : [],
    };
  },
};
