import type { KeepAlive, LockerView } from '../ports/locker.ts';
import type { Clock } from '../time/clock.ts';

/** The rest of a lease is margin, for clocks that tick at different rates and for tasks to wind down. */
const TRUSTED_SHARE = 0.9;

/**
 * The lease of one member id. A replica stops trusting it before the locker ends it. So by the time another replica
 * may take a run over, the run's signal here has been aborted. Times are monotonic.
 */
export class Lease {
  readonly member: number;
  readonly era: number;
  readonly #length: number;
  readonly #clock: Clock;
  readonly #keepAlive: () => KeepAlive | undefined;
  /** When the last renewal was sent: a slow reply must not stretch our trust past the locker's. */
  #renewedAt = -Infinity;
  #longestGrace = 0;

  constructor(
    { member, era }: LockerView,
    length: number,
    clock: Clock,
    keepAlive: () => KeepAlive | undefined,
  ) {
    this.member = member;
    this.era = era;
    this.#length = length;
    this.#clock = clock;
    this.#keepAlive = keepAlive;
  }

  /** `longestGrace` is how long every other replica will wait for a run once this lease has ended. */
  renewed(sentAt: number, longestGrace: number): void {
    this.#renewedAt = sentAt;
    this.#longestGrace = longestGrace;
  }

  /** For how many more milliseconds a run with this grace may go on. Not positive once it may not. */
  left(grace = 0): number {
    if (this.#length === Infinity) return Infinity;
    const trust = TRUSTED_SHARE * (this.#length + Math.min(grace, this.#longestGrace));
    const left = this.#renewedAt + trust - this.#clock.monotonic();
    // The event loop may have been blocked, while another thread renewed the lease.
    return left > 0
      ? left
      : Math.max(left, trust - (this.#keepAlive()?.sinceRenewal(this.member) ?? Infinity));
  }
}
