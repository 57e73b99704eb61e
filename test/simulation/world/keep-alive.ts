import type { KeepAlive } from '@solocron/core/internal';
import type { FakeClock } from '@solocron/core/testing';
import type { Host } from './host.ts';

const BEAT_MS = 500;

/** Stands in for the thread that renews a lease while the event loop is blocked. */
export class SecondThread implements KeepAlive {
  readonly #host: Host;
  readonly #world: FakeClock;
  readonly #extend: () => Promise<number | undefined>;
  /** By member, on the host's monotonic clock. */
  readonly #sentAt = new Map<number, number>();

  /** `extend` gives the member whose lease it has extended. */
  constructor(host: Host, world: FakeClock, extend: () => Promise<number | undefined>) {
    this.#host = host;
    this.#world = world;
    this.#extend = extend;
    host.onBlock = (until) => this.#beatUntil(until);
  }

  sinceRenewal(member: number): number {
    return this.#host.clock.monotonic() - (this.#sentAt.get(member) ?? -Infinity);
  }

  stop(): void {
    this.#host.onBlock = undefined;
  }

  #beatUntil(until: number): void {
    this.#world.setTimer(BEAT_MS, async () => {
      if (this.#host.dead || this.#world.monotonic() > until) return;
      this.#beatUntil(until);
      const sentAt = this.#host.clock.monotonic();
      const member = await this.#extend().catch(() => undefined);
      if (member !== undefined) this.#sentAt.set(member, Math.max(sentAt, this.#sentAt.get(member) ?? 0));
    });
  }
}
