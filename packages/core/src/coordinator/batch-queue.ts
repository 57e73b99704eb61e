import type { Clock } from '../time/clock.ts';
import type { JobEntry } from './job-entry.ts';

const BATCH = 400;
/** A locker in this process answers without a turn of the event loop, so the host has to be given one. */
const BUSY_MS = 10;

/** Feeds the entries that need a turn to `handle`, in batches, one batch at a time. */
export class BatchQueue<Entry extends JobEntry> {
  readonly #clock: Clock;
  readonly #ready: () => boolean;
  readonly #handle: (batch: Entry[]) => Promise<boolean>;
  #queue: Entry[] = [];
  #head = 0;
  /** How many entries have been taken in all, and who waits for which count to have been handled. */
  #taken = 0;
  #rounds: Array<{ readonly taken: number; readonly end: (more: boolean) => void }> = [];
  #running: Promise<void> | undefined;
  /** Set from the end of a drain until the host has had a turn. */
  #busySince: number | undefined;

  /** The queue halts when it is not `ready` or `handle` gives false, until the next `run`. */
  constructor(clock: Clock, ready: () => boolean, handle: (batch: Entry[]) => Promise<boolean>) {
    this.#clock = clock;
    this.#ready = ready;
    this.#handle = handle;
  }

  get empty(): boolean {
    return this.#head === this.#queue.length;
  }

  add(entry: Entry): void {
    if (entry.enqueue()) this.#queue.push(entry);
  }

  /** Resolves when the queue is empty or has halted. */
  run(): Promise<void> {
    this.#running ??= this.#drain();
    return this.#running;
  }

  /** Resolves when the entries that are in the queue now have had a turn. Tells whether it is going on with others. */
  round(): Promise<boolean> {
    void this.run();
    return new Promise((end) =>
      this.#rounds.push({ taken: this.#taken + this.#queue.length - this.#head, end }),
    );
  }

  #endRounds(more: boolean): void {
    if (this.#rounds.length === 0) return;
    const ended = this.#rounds.filter(({ taken }) => !more || taken <= this.#taken);
    this.#rounds = this.#rounds.filter((round) => !ended.includes(round));
    for (const { end } of ended) end(more);
  }

  async #drain(): Promise<void> {
    // Gathers what else is added in this turn.
    await undefined;
    const startedAt = this.#clock.monotonic();
    let since = this.#busySince ?? startedAt;
    try {
      while (!this.empty && this.#ready() && (await this.#handle(this.#take()))) {
        this.#endRounds(true);
        if (this.#clock.monotonic() - since < BUSY_MS) continue;
        await new Promise<void>((resolve) => this.#clock.setTimer(0, resolve));
        since = this.#clock.monotonic();
      }
    } finally {
      this.#running = undefined;
      this.#endRounds(false);
      if (this.#clock.monotonic() > startedAt) this.#carryOver(since);
    }
  }

  /** A task that ends in this turn starts another drain, and a backlog of such tasks a whole chain of them. */
  #carryOver(since: number): void {
    if (this.#busySince !== undefined) return;
    this.#busySince = since;
    this.#clock.setTimer(0, () => {
      this.#busySince = undefined;
    });
  }

  #take(): Entry[] {
    const batch = this.#queue.slice(this.#head, this.#head + BATCH);
    this.#head += batch.length;
    this.#taken += batch.length;
    if (this.#head * 2 >= this.#queue.length) {
      this.#queue = this.#queue.slice(this.#head);
      this.#head = 0;
    }
    for (const entry of batch) entry.dequeue();
    return batch;
  }
}
