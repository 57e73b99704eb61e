// Edits a sound journal into what a faulty fleet would leave.
import { expect, it } from 'vitest';
import { check, failedChecks } from './check.ts';
import type { Attempt, Journal, Report } from './journal.ts';
import { quietScenario } from './quiet-scenario.ts';
import { type Scenario, T0 } from './scenario.ts';
import { simulate } from './simulate.ts';

export function catches(
  parts: Partial<Scenario>,
  cases: Array<[check: string, fault: string, tamper: (journal: Journal) => unknown]>,
): void {
  it.each(cases)('%s catches %s', async (name, _, tamper) => {
    const journal = await simulate(quietScenario(parts));
    expect(check(journal)).toEqual([]);
    tamper(journal);
    expect(failedChecks(journal)).toContain(name);
  });
}

export function ask(at: number, kind: string, more: object = {}): object {
  return { at, kind, replica: 0, job: 'job', ...more };
}

export function iso(instant: number): string {
  return new Date(T0 + instant).toISOString();
}

/** By a part of the run's id. */
export function attemptOf({ attempts }: Journal, part: string, number = 1): Attempt {
  return attempts.find(({ id, attempt }) => id.includes(part) && attempt === number) as Attempt;
}

export function reportOf({ reports }: Journal, part: string, number = 1): Report {
  return reports.find(({ run }) => run.id.includes(part) && run.attempt === number) as Report;
}

export function remove<T>(list: T[], item: T): void {
  expect(list).toContain(item);
  list.splice(list.indexOf(item), 1);
}

export function erase(journal: Journal, part: string, number = 1): void {
  remove(journal.attempts, attemptOf(journal, part, number));
  remove(journal.reports, reportOf(journal, part, number));
}

/** The run is reported, but never started. */
export function skip(journal: Journal, part: string, number = 1, reason = 'limit'): void {
  remove(journal.attempts, attemptOf(journal, part, number));
  Object.assign(reportOf(journal, part, number).run, { status: 'skipped', reason, error: undefined });
}

export function addAttempt(journal: Journal, model: Attempt, instant: number): void {
  const times = { instant, startedAt: instant, until: instant, endedAt: instant };
  const attempt = {
    ...model,
    ...times,
    id: `${model.job}@${iso(instant)}`,
    fence: (T0 + instant) * 1000 + 500,
  };
  journal.attempts.push(attempt);
  journal.grants.push({ ...attempt, instants: { from: instant, to: instant }, isRun: true, at: instant });
}
