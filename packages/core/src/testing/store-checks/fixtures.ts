import assert from 'node:assert/strict';
import type { RunRecord, RunTrail } from '../../model/run-record.ts';
import { STORE_BATCH, type StoreSession } from '../../ports/store.ts';

export interface Replica {
  readonly session: StoreSession;
  /** How often the store has called `wake`. */
  wakes(): number;
}

export interface Fleet {
  /** How many failures the store keeps per job, and how many other attempts. */
  readonly quota: number;
  /** Opens one more replica. `namespace` tells apart the namespaces of one check. */
  join(namespace?: string): Replica;
  /** The same, for its session alone. */
  open(namespace?: string): StoreSession;
}

export type Checks = Readonly<Record<string, (fleet: Fleet) => Promise<void>>>;

/** Names that differ only slightly, or that a key, a pattern, a script or an object might take for syntax. */
export const ODD_NAMES: readonly string[] = [
  ...[
    'a',
    'A',
    'a ',
    ' a',
    'a b',
    '1 a',
    'a:b',
    'a@b',
    '{a}',
    '}{',
    '*',
    '[a',
    '-',
    '%s%',
    '0',
    '\\n',
    'a\nb',
  ],
  ...['__proto__', '"]]\' return 1 --', 'a\0b', '\u00e9', 'e\u0301', '請求書', 'حساب', '🕛', 'x'.repeat(200)],
];

export const TRAIL: RunTrail = {
  log: [{ time: 1, level: 'info', message: 'two\nlines', fields: { list: [], none: null, 鍵: {} } }],
  progress: { fraction: 1 / 3, message: 'a third' },
};

const EPOCH = Date.UTC(2030, 0);

/** A job's `n`th attempt: a success unless `more` says otherwise. Its fence is as long as a real one. */
export function attempt(job: string, n: number, more: Partial<RunRecord> = {}): RunRecord {
  const scheduledAt = EPOCH + n * 1000;
  return {
    id: `${job}@${new Date(scheduledAt).toISOString()}`,
    job,
    scheduledAt,
    attempt: 1,
    fence: EPOCH * 1000 + n,
    replica: 'web-1',
    status: 'success',
    startedAt: scheduledAt + 2,
    endedAt: scheduledAt + 5,
    ...more,
  };
}

export function times<T>(length: number, make: (n: number) => T): T[] {
  return Array.from({ length }, (_, n) => make(n));
}

export async function inBatches<T>(
  items: readonly T[],
  write: (batch: T[]) => Promise<unknown>,
): Promise<void> {
  for (let at = 0; at < items.length; at += STORE_BATCH) await write(items.slice(at, at + STORE_BATCH));
}

export function declare(session: StoreSession, jobs: readonly string[]): Promise<void> {
  return inBatches(jobs, (batch) => session.describe(batch.map((job) => [job, `about ${job}`])));
}

let batches = 0;

/** Puts the jobs of `runs` in the catalogue, and records the runs. */
export async function record(session: StoreSession, runs: readonly RunRecord[]): Promise<void> {
  await declare(session, [...new Set(runs.map(({ job }) => job))]);
  await inBatches(runs, async (batch) => {
    assertSame(await session.record(++batches, batch), [], 'the jobs that are not in the catalogue');
  });
}

export function lessLog(run: RunRecord): RunRecord {
  return { ...run, log: undefined };
}

/** Compares as JSON does, to which a field that is undefined is absent. */
export function assertSame(actual: unknown, expected: unknown, what: string): void {
  const plain = (value: unknown): unknown => JSON.parse(JSON.stringify({ [what]: value }));
  assert.deepEqual(plain(actual), plain(expected));
}
