import type { Audit, Rule } from './audit/audit.ts';

/** What a command found. */
export interface Report {
  readonly table: ReadonlyArray<readonly string[]>;
  readonly failures: readonly string[];
}

/** One column for each audit. */
export function summarise(audits: ReadonlyArray<readonly [title: string, audit: Audit]>): string[][] {
  const all = audits.map(([, audit]) => audit);
  const row = (label: string, count: (audit: Audit) => number): string[] => [
    label,
    ...all.map(count).map(String),
  ];
  const breakdown = (label: string, items: (audit: Audit) => readonly string[]): string[][] => [
    row(label, (audit) => items(audit).length),
    ...[...new Set(all.flatMap(items))]
      .sort()
      .map((kind) => row(`  ${kind}`, (audit) => items(audit).filter((item) => item === kind).length)),
  ];
  const rules = Object.keys(all[0]?.violations ?? {}) as Rule[];
  return [
    ['', ...audits.map(([title]) => title)],
    ...breakdown('faults', ({ history }) =>
      history.entries.flatMap((it) => (it.type === 'fault' ? it.name : [])),
    ),
    row('stalls of the machine', ({ history }) => history.entries.filter((it) => it.type === 'stall').length),
    row('skewed clocks noticed', ({ history }) => {
      return history.entries.filter((it) => it.type === 'event' && it.name === 'clock.skewed').length;
    }),
    row('due', ({ due }) => due),
    row('run', ({ run }) => run),
    row('  rerun after a crash', ({ rerun }) => rerun),
    ...breakdown('missed (reported as not run)', ({ missed }) => missed),
    ...rules.map((rule) => row(rule, ({ violations }) => violations[rule].length)),
  ];
}

/** The first column goes to the left, and the others to the right. */
export function formatTable(table: Report['table']): string {
  const width = (column: number): number => Math.max(...table.map((row) => row[column]?.length ?? 0));
  const pad = (cell: string, column: number): string =>
    column === 0 ? cell.padEnd(width(0)) : cell.padStart(width(column));
  return table.map((row) => row.map(pad).join('   ').trimEnd()).join('\n');
}
