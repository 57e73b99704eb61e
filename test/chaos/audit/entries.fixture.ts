// Journal entries for the audit's tests.
import type { JobSpec } from '../jobs.ts';
import { type Entry, type Harm, type Reported, replicaOf } from '../journal.ts';
import { type Audit, audit } from './audit.ts';

export const A = '0.0';
export const B = '1.0';
export const RERUN = { onCrash: 'rerun' } as const;

type Id = Pick<Reported, 'process' | 'job' | 'at' | 'attempt' | 'fence'>;
type More = Partial<Omit<Reported, 'type'>> & { readonly decidedAt?: number };
type Times = { readonly start?: number; readonly end?: number; readonly aborted?: boolean };
type Options = JobSpec['options'] & { readonly name?: string };
type Entries = ReadonlyArray<Entry | Entry[]>;

function id(process: string, at: number, { attempt = 1, fence = at + attempt, job = 'job' }: More): Id {
  return { process, job, at, attempt, fence };
}

export function started(process: string, at: number, time: number = at, more: More = {}): Entry {
  return { type: 'start', ...id(process, at, more), time, decidedAt: more.decidedAt ?? time };
}

/** `outcome` is a status, or `status/reason`. */
export function reported(process: string, at: number, time: number, outcome: string, more: More = {}): Entry {
  const [status, reason] = outcome.split('/') as [Reported['status'], Reported['reason']];
  const defaults = { owner: process, final: true, count: 1 };
  return { type: 'report', ...id(process, at, more), time, status, reason, ...defaults, ...more };
}

/** A task's two entries, and the report of its success. */
export function ran(process: string, at: number, details: Times & More = {}): Entry[] {
  const { start = at, end = start + 5, aborted = false, ...more } = details;
  return [
    started(process, at, start, more),
    { type: 'end', ...id(process, at, more), time: end, aborted },
    reported(process, at, end, 'success', more),
  ];
}

export function harmed(harm: Harm, replica: number | undefined, from: number, until: number): Entry[] {
  return [
    { type: 'harm', harm, replica, time: from },
    { type: 'heal', harm, replica, time: until },
  ];
}

export function killed(process: string, time: number): Entry[] {
  return [...harmed('killed', replicaOf(process), time, time), { type: 'exit', process, time }];
}

/** Audits a once-a-second job, of which the instants from 1000 to `until` were due. The locker's lease is 3 s. */
export function judge({ name = 'job', ...options }: Options, entries: Entries, until = 1000): Audit {
  const jobs = [{ name, every: 1000, offset: 0, takes: [5], options }];
  const sorted = entries.flat().sort((a, b) => a.time - b.time);
  return audit(sorted, { jobs, lease: 3000, from: 1, until });
}

/** The rule of each violation. */
export function broken(options: Options, entries: Entries, until?: number): string[] {
  const { violations } = judge(options, entries, until);
  return Object.entries(violations).flatMap(([rule, texts]) => texts.map(() => rule));
}
