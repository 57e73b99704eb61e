import type { Entry } from '../journal.ts';
import * as checks from './checks.ts';
import { History, type Scope } from './history.ts';
import { warnings } from './warnings.ts';

function eachJob(check: checks.Check): (history: History) => string[] {
  return (history) =>
    history.jobs.flatMap((job) => Array.from(check(job, history), (text) => `${job.spec.name}: ${text}`));
}

function badExits({ entries }: History): string[] {
  return entries.flatMap((it) =>
    it.type === 'exit' && it.problem ? `process ${it.process} ${it.problem}` : [],
  );
}

const RULES = {
  doubled: eachJob(checks.doubled),
  unaccounted: eachJob(checks.unaccounted),
  early: eachJob(checks.early),
  'lost within its lease': eachJob(checks.lostEarly),
  'forbidden overlaps': eachJob(checks.overlaps),
  'fences out of order': eachJob(checks.fenceOrder),
  'runs out of order': eachJob(checks.runOrder),
  'dropped against policy': eachJob(checks.dropped),
  misreported: eachJob(checks.misreported),
  'wrong or missing warnings': warnings,
  'bad exits': badExits,
} satisfies Record<string, (history: History) => string[]>;

export type Rule = keyof typeof RULES;

export interface Audit {
  readonly history: History;
  readonly due: number;
  /** Due runs whose task started. */
  readonly run: number;
  /** Of those, the ones that started again as a later attempt. */
  readonly rerun: number;
  /** Due runs that never started and were reported, as `status/reason` for each. */
  readonly missed: readonly string[];
  readonly violations: Readonly<Record<Rule, readonly string[]>>;
}

/** Judges a journal. It knows the jobs' intervals and options, and nothing of how the scheduler works. */
export function audit(entries: readonly Entry[], scope: Scope): Audit {
  const history = new History(entries, scope);
  const due = history.jobs.flatMap(({ runs }) => [...runs.values()].filter((run) => run.due));
  const violations = Object.entries(RULES).map(([rule, find]) => [rule, find(history)]);
  return {
    history,
    due: due.length,
    run: due.filter(({ attempts }) => attempts.length > 0).length,
    rerun: due.filter(({ attempts }) => new Set(attempts.map(({ attempt }) => attempt)).size > 1).length,
    missed: due.flatMap(({ attempts, outcomes: [outcome] }) =>
      outcome && attempts.length === 0 ? `${outcome.status}/${outcome.reason}` : [],
    ),
    violations: Object.fromEntries(violations),
  };
}

export function violationsOf({ violations }: Audit): string[] {
  return Object.entries(violations).flatMap(([rule, texts]) => texts.map((text) => `${rule}: ${text}`));
}
