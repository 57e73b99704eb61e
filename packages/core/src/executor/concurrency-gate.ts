import { OptionReader } from '../model/option-reader.ts';
import type { Execution } from './execution.ts';
import type { Outcome } from './results.ts';

export interface ConcurrencyOptions {
  /** How many runs may go on in this replica at once. */
  readonly limit: number;
  /** How many more may wait for a place. Any beyond these are skipped; 0 lets none wait. Default 1,000. */
  readonly queue?: number | undefined;
}

/** Something that a claimed run must get through before it starts. */
export interface Gate {
  /** Resolves when the run may go on, or with the outcome of one that may not. Never, if it leaves first. */
  enter(execution: Execution): Promise<Outcome | undefined>;
  /** Safe for a run that never entered. */
  leave(execution: Execution): void;
}

export function concurrencyOf(given: number | ConcurrencyOptions): { limit: number; queue: number } {
  const options = typeof given === 'number' ? { limit: given } : given;
  const read = new OptionReader<ConcurrencyOptions>(
    options,
    ['limit', 'queue'],
    'createScheduler: concurrency',
  );
  const limit = read.count('limit');
  if (limit === undefined) throw read.refuse('limit is missing, use a whole number from 1');
  return { limit, queue: read.count('queue', 0) ?? 1000 };
}

/** The limit on the runs of one replica. They get in first come, first served. */
export function concurrencyGate({ limit, queue }: { limit: number; queue: number }): Gate {
  const inside = new Set<Execution>();
  const waiting = new Map<Execution, (outcome: undefined) => void>();
  return {
    async enter(execution) {
      if (inside.size < limit) return void inside.add(execution);
      if (waiting.size >= queue) return { status: 'skipped', reason: queue === 0 ? 'limit' : 'queue-full' };
      return new Promise((resolve) => waiting.set(execution, resolve));
    },
    leave(execution) {
      waiting.delete(execution);
      const [next] = inside.delete(execution) ? waiting : [];
      if (!next) return;
      const [admitted, resolve] = next;
      waiting.delete(admitted);
      inside.add(admitted);
      resolve(undefined);
    },
  };
}
