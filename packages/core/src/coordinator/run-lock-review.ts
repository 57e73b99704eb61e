import type { Objection, RunLocks, RunsOfChange } from '../ports/run-locks.ts';
import { amend, runsOf } from '../protocol/objections.ts';
import type { JobRecord } from '../protocol/record.ts';
import type { Turn } from './decider.ts';

/** Answers a locker that shares only locks during one write, and keeps what it objects to. */
export class RunLockReview implements RunLocks {
  /** The records to write in place of those that were objected to. */
  readonly amended: Map<
    string,
    { readonly turn: Turn; readonly record: JobRecord; readonly runs: RunsOfChange }
  > = new Map();
  readonly #turns: readonly Turn[];
  /** Made when first needed: other lockers never ask. */
  #byKey: Map<string, Turn> | undefined;

  constructor(turns: readonly Turn[]) {
    this.#turns = turns;
  }

  runsOf(key: string): RunsOfChange | undefined {
    const turn = this.#turnOf(key);
    return this.amended.get(key)?.runs ?? (turn && runsOf(turn));
  }

  object(key: string, objection: Objection): void {
    const turn = this.#turnOf(key);
    if (turn) this.amended.set(key, { turn, ...amend(turn, objection) });
  }

  #turnOf(key: string): Turn | undefined {
    this.#byKey ??= new Map(this.#turns.map((turn) => [turn.job, turn]));
    return this.#byKey.get(key);
  }
}
