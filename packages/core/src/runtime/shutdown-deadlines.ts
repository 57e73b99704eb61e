import type { Cancel, Clock } from '../time/clock.ts';

/** The end of a stop's timeout is kept for aborted tasks to wind down, and for telling the fleet. */
const RESERVE_MS = 500;
const RESERVE_SHARE = 0.2;

/** The three moments at which a stop ceases to wait. Each further `limit` can only bring them forward. */
export class ShutdownDeadlines {
  /** Time to abort the runs. */
  readonly abortRuns: Promise<void>;
  /** Time to give up the runs that are still going. */
  readonly abandonRuns: Promise<void>;
  /** Time to return. */
  readonly disconnect: Promise<void>;
  readonly #clock: Clock;
  readonly #expire: Array<() => void> = [];
  readonly #timers: Cancel[] = [];

  constructor(clock: Clock) {
    const moment = (): Promise<void> => new Promise((resolve) => this.#expire.push(resolve));
    this.#clock = clock;
    this.abortRuns = moment();
    this.abandonRuns = moment();
    this.disconnect = moment();
  }

  limit(timeout: number): void {
    const reserve = Math.min(RESERVE_MS, timeout * RESERVE_SHARE);
    const early = [reserve, reserve / 2, reserve / 10];
    this.#expire.forEach((expire, index) => {
      this.#timers.push(this.#clock.setTimer(timeout - (early[index] as number), expire));
    });
  }

  close(): void {
    for (const cancel of this.#timers) cancel();
  }
}
