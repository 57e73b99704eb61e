import type { Timeline } from '../schedules/timeline.ts';
import { runsBetween } from './due-runs.ts';
import type { Checkpoint, DueSpan } from './facts.ts';
import type { PendingReport } from './record.ts';
import type { RecordTransaction } from './transaction.ts';

export const IN_DOUBT: PendingReport = { status: 'missed', reason: 'data-lost' };

/** Reports the instants that may have started although the record does not say so, each at most once. */
export class RunsInDoubt {
  readonly checkpoint: Checkpoint | undefined;
  /** The cursor as this replica last saw it. */
  readonly remembered: number;
  /** Instants up to here had started or been reported by then. */
  readonly dealtWith: number;
  readonly #tx: RecordTransaction;
  readonly #timeline: Timeline;
  readonly #spans: readonly DueSpan[];
  /** A repair and a loss of data can put the same instants in doubt. */
  #reportedThrough = 0;

  /** `spans` say when the job's instants were due, as `dueSpans` gives them. */
  constructor(
    tx: RecordTransaction,
    checkpoint: Checkpoint | undefined,
    timeline: Timeline,
    spans: readonly DueSpan[],
  ) {
    this.checkpoint = checkpoint;
    this.remembered = checkpoint?.cursor ?? 0;
    this.dealtWith = Math.min(this.remembered, (checkpoint?.waiting ?? Infinity) - 1);
    this.#tx = tx;
    this.#timeline = timeline;
    this.#spans = spans;
  }

  /** Reports the instants after `after` and up to `through`. */
  report(after: number, through: number): void {
    const tx = this.#tx;
    const runs = tx.record.ended
      ? undefined
      : runsBetween(this.#timeline, Math.max(after, this.#reportedThrough), through);
    if (!runs) return;
    tx.decline(runs, IN_DOUBT);
    this.#reportedThrough = through;
  }

  /** Reports those of them that were due, and moves the cursor past them all. */
  passOver(after: number, through: number): void {
    const { remembered, dealtWith } = this;
    const tx = this.#tx;
    const [dueAfter] = this.#spans.at(-1) as DueSpan;
    // What waited in the queue was due, even if the job has been paused since.
    this.report(Math.max(after, dealtWith), Math.min(remembered, dueAfter));
    for (const [from, to] of this.#spans.slice(0, -1)) {
      this.report(Math.max(after, remembered, from), Math.min(to, dueAfter, through));
    }
    this.report(Math.max(after, dueAfter), through);
    tx.record.count = Math.max(tx.record.count, this.checkpoint?.count ?? 0);
    tx.moveCursor(through);
    tx.changed = true;
  }
}
