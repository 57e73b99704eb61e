import type { SchedulerEvent } from '../model/events.ts';
import { type Cancel, type Clock, systemClock } from '../time/clock.ts';

/** By then the other replicas have begun to pass this one over. */
const BLOCKED_MS = 2000;
const TICK_MS = 100;

export interface WatchedRuns {
  readonly active: number;
  /** The jobs that have a task going on, each once. */
  startedJobs(): string[];
}

/**
 * Notices when the event loop has stood still during a run, and works out whose run it was. A task that blocks gives
 * control back before any timer fires, by returning or by ending. One that blocks between two waits does not, and
 * then every job with a run going on is a suspect.
 */
export class LoopWatch {
  readonly #clock: Clock;
  readonly #emit: (event: SchedulerEvent) => void;
  readonly #runs: WatchedRuns;
  /** When the loop was last seen to turn. */
  #seenAt = 0;
  #cancelTick: Cancel | undefined;

  constructor(clock: Clock, emit: (event: SchedulerEvent) => void, runs: WatchedRuns) {
    this.#clock = clock;
    this.#emit = emit;
    this.#runs = runs;
  }

  /** A task is about to be called. */
  starting(): void {
    if (this.#cancelTick) this.#look();
    else {
      this.#seenAt = this.#clock.monotonic();
      // A fake clock would have to step through every tick of a long task.
      if (this.#clock === systemClock) this.#tick();
    }
  }

  /** The task's call has returned. */
  returned(job: string): void {
    this.#look(job);
  }

  /** The task has ended. */
  ended(job: string): void {
    if (this.#cancelTick) this.#look(job);
  }

  close(): void {
    this.#cancelTick?.();
    this.#cancelTick = undefined;
  }

  #tick(): void {
    this.#cancelTick = this.#clock.setTimer(TICK_MS, () => {
      this.#cancelTick = undefined;
      if (this.#runs.active === 0) return;
      this.#tick();
      this.#look();
    });
  }

  #look(job?: string): void {
    const now = this.#clock.monotonic();
    const ms = Math.round(now - this.#seenAt);
    this.#seenAt = now;
    if (ms < BLOCKED_MS) return;
    const jobs = job === undefined ? this.#runs.startedJobs() : [job];
    if (jobs.length > 0) this.#emit({ type: 'loop.blocked', ms, jobs });
  }
}
