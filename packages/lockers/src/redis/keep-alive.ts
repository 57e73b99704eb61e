// The main thread's side of the heartbeat. All that changes often is in shared memory, so neither thread ever waits
// for the other.
import { isDeepStrictEqual } from 'node:util';
import type { KeepAlive } from '@solocron/core/internal';
import type { Route } from '@solocron/redis';
import { shareThread, type ThreadShare } from './thread.ts';
import { CELL } from './thread-program.ts';

const LONGEST_TICK_MS = 500;

/** A renewal by the main thread. */
export interface Renewal {
  /** By `process.hrtime`. */
  readonly sentAt: bigint;
  readonly member: number;
  readonly linger: number;
}

export interface KeepAliveOptions {
  readonly lease: number;
  readonly maxBlocked: number;
  /** Where the session's last answer came from. Throws if another thread cannot go there. */
  route(): Route | undefined;
  /** Called at most once. */
  onProblem(problem: unknown): void;
}

/** Keeps one session's member alive while the event loop is blocked. No method throws. */
export class ThreadKeepAlive implements KeepAlive {
  readonly #options: KeepAliveOptions;
  readonly #tick: number;
  #cells: BigInt64Array | undefined;
  #thread: ThreadShare | undefined;
  #ticker: NodeJS.Timeout | undefined;
  #route: Route | undefined;
  #reported = false;

  constructor(options: KeepAliveOptions) {
    this.#options = options;
    this.#tick = Math.min(options.lease / 10, LONGEST_TICK_MS);
    try {
      const bytes = Object.keys(CELL).length * BigInt64Array.BYTES_PER_ELEMENT;
      this.#cells = new BigInt64Array(new SharedArrayBuffer(bytes));
      this.#thread = shareThread((problem) => this.#report(problem));
      const tick = (): void => this.#write(CELL.tickedAt, process.hrtime.bigint());
      tick();
      this.#ticker = setInterval(tick, this.#tick).unref();
    } catch (error) {
      this.#giveUp(error);
    }
  }

  /**
   * A longer linger counts from when it is asked for. The loop may block before the answer is read, and the caller
   * then takes the thread's renewals to have had that linger.
   */
  asking(linger: number): void {
    if (linger > this.#read(CELL.linger)) this.#write(CELL.linger, BigInt(linger));
  }

  answered({ sentAt, member, linger }: Renewal): void {
    if (!this.#thread || !this.#cells) return;
    try {
      this.#write(CELL.member, BigInt(member));
      this.#write(CELL.linger, BigInt(linger));
      this.#write(CELL.answeredAt, sentAt);
      const route = this.#options.route();
      if (!route || isDeepStrictEqual(route, this.#route)) return;
      const { lease, maxBlocked } = this.#options;
      this.#thread.watch({ cells: this.#cells, route, lease, tick: this.#tick, maxBlocked });
      this.#route = route;
    } catch (error) {
      this.#giveUp(error);
    }
  }

  sinceRenewal(member: number): number {
    const sentAt = this.#read(CELL.extendedAt);
    if (sentAt === 0n || Number(this.#read(CELL.extendedMember)) !== member) return Infinity;
    return Number(process.hrtime.bigint() - sentAt) / 1e6;
  }

  stop(): void {
    clearInterval(this.#ticker);
    this.#thread?.release();
    this.#thread = undefined;
  }

  #read(cell: number): bigint {
    return this.#cells ? Atomics.load(this.#cells, cell) : 0n;
  }

  #write(cell: number, value: bigint): void {
    if (this.#cells) Atomics.store(this.#cells, cell, value);
  }

  #giveUp(problem: unknown): void {
    this.stop();
    this.#report(problem);
  }

  #report(problem: unknown): void {
    if (this.#reported) return;
    this.#reported = true;
    try {
      this.#options.onProblem(problem);
    } catch {
      // A logger that throws would otherwise end the host from one of the thread's events.
    }
  }
}
