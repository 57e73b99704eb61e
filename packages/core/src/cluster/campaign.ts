import type { ElectorSession } from '../ports/elector.ts';
import type { BackendHealth } from '../telemetry/backend-health.ts';
import type { Cancel, Clock } from '../time/clock.ts';
import { withDeadline } from '../time/deadline.ts';
import { Repeater } from '../time/repeater.ts';

const TRUSTED_SHARE = 0.9;
const RETRY_MS = 100;
const DEADLINE_MS = 5000;

export interface CampaignHost {
  readonly clock: Clock;
  readonly health: BackendHealth;
  changed(leader: boolean, term: number): void;
}

/** Keeps trying to lead, and steps down before the term can have gone to another replica. */
export class Campaign {
  readonly #session: ElectorSession;
  readonly #host: CampaignHost;
  readonly #attempts: Repeater<number>;
  #term: number | undefined;
  #trustedUntil = -Infinity;
  #cancelLapse: Cancel | undefined;

  constructor(session: ElectorSession, host: CampaignHost) {
    this.#session = session;
    this.#host = host;
    this.#attempts = new Repeater(
      host.clock,
      () => this.#attempt(),
      (pause) => pause,
    );
  }

  /** Asks the clock, since after a freeze the timer that ends the term may not have fired yet. */
  get leader(): boolean {
    return this.#host.clock.monotonic() < this.#trustedUntil;
  }

  /** Tries now, or right after the attempt that is under way. Never rejects. */
  run(): Promise<unknown> {
    return this.#attempts.run();
  }

  /** Steps down, and lets another replica lead at once. */
  async resign(): Promise<void> {
    await this.#halt();
    await this.#call('resign', () => this.#session.resign()).catch(() => {});
  }

  close(): void {
    void this.#halt();
    this.#session.close();
  }

  #halt(): Promise<unknown> | undefined {
    const underWay = this.#attempts.stop();
    this.#hold(undefined, -Infinity);
    return underWay;
  }

  /** Gives the pause before the next one. */
  async #attempt(): Promise<number> {
    const { lease, poll } = this.#session;
    const sentAt = this.#host.clock.monotonic();
    const term = await this.#call('acquire', () => this.#session.acquire()).catch(() => undefined);
    if (this.#attempts.stopped) return Infinity;
    // A leader that retried at a follower's pace could lose its term to one failed call.
    if (term === undefined) return this.leader || poll === Infinity ? RETRY_MS : Math.max(poll, RETRY_MS);
    if (term === null) this.#hold(undefined, -Infinity);
    // Counted from when the request was sent: a slow reply must not stretch the term.
    else this.#hold(term, sentAt + lease * TRUSTED_SHARE);
    return term === null ? poll : lease / 4;
  }

  #hold(won: number | undefined, until: number): void {
    const { clock } = this.#host;
    const left = until - clock.monotonic();
    const term = left > 0 ? won : undefined;
    const before = this.#term;
    this.#cancelLapse?.();
    if (before !== undefined && before !== term) {
      // Whoever is told may stop the scheduler, which comes back here.
      this.#term = undefined;
      this.#trustedUntil = -Infinity;
      this.#host.changed(false, before);
      if (this.#attempts.stopped) return;
    }
    this.#term = term;
    this.#trustedUntil = until;
    if (term === undefined) return;
    if (left !== Infinity) this.#cancelLapse = clock.setTimer(left, () => this.#hold(undefined, -Infinity));
    if (term !== before) this.#host.changed(true, term);
  }

  #call<T>(operation: string, ask: () => Promise<T>): Promise<T> {
    const { clock, health } = this.#host;
    const deadline = Math.min(DEADLINE_MS, this.#session.lease / 3);
    const answer = new Promise<T>((resolve) => resolve(ask()));
    return health.watch('elector', operation, withDeadline(clock, deadline, 'the elector', answer));
  }
}
