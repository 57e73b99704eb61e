import { SolocronError } from '@solocron/core';
import type { FakeClock } from '@solocron/core/testing';
import type { Random } from '../random.ts';
import type { Scenario, Service, Weather } from '../scenario.ts';
import type { Host } from './host.ts';

export interface Spell {
  readonly kind: Weather;
  readonly replica?: number | undefined;
  readonly service?: Service | undefined;
  readonly until: number;
}

export interface Network {
  readonly clock: FakeClock;
  readonly scenario: Scenario;
  readonly spells: readonly Spell[];
}

/** One session's way to a backend. Calls can overtake each other, as they do across a reconnect. */
export class Link {
  readonly #network: Network;
  readonly #host: Pick<Host, 'after'>;
  readonly #random: Random;
  readonly #replica: number | undefined;
  readonly #service: Service;
  readonly #open = new Set<(error: Error) => void>();
  #closed = false;

  constructor(
    network: Network,
    host: Pick<Host, 'after'>,
    random: Random,
    replica: number | undefined,
    service: Service,
  ) {
    this.#network = network;
    this.#host = host;
    this.#random = random;
    this.#replica = replica;
    this.#service = service;
  }

  /** `serve` is called at the backend, if and when the request gets there. */
  call<T>(serve: () => Promise<T>): Promise<T> {
    return new Promise((resolve, reject) => {
      if (this.#closed) return reject(broken());
      this.#open.add(reject);
      const reply = (settle: () => void): void =>
        this.#host.after(this.#delay(), () => this.#open.delete(reject) && settle());
      const drop = (): void => {
        if (this.#has('refused') || (!this.#has('cut') && this.#random.chance(0.5)))
          reply(() => reject(broken()));
      };
      const isLate = this.#has('late') && this.#random.chance(0.25);
      if (isLate) drop();
      this.#network.clock.setTimer(isLate ? this.#upTo(8000) : this.#delay(), async () => {
        if (this.#loses()) return drop();
        const value = await serve();
        if (this.#has('deaf') || this.#loses()) drop();
        else reply(() => resolve(value));
      });
    });
  }

  /** Fails the calls that wait for a reply. Their requests may still arrive. */
  close(): void {
    this.#closed = true;
    for (const reject of this.#open) reject(broken());
    this.#open.clear();
  }

  #loses(): boolean {
    return this.#has('cut') || this.#has('refused') || (this.#has('lossy') && this.#random.chance(0.2));
  }

  #delay(): number {
    const slow = this.#has('slow') ? this.#upTo(this.#random.pick([100, 400, 1500])) : 0;
    return slow + this.#random.between(0, this.#network.scenario.latency);
  }

  /** No delay reaches into the calm. */
  #upTo(ms: number): number {
    const { clock, scenario } = this.#network;
    return this.#random.between(0, Math.min(ms, scenario.calmAt - clock.monotonic()));
  }

  #has(weather: Weather): boolean {
    const now = this.#network.clock.monotonic();
    return this.#network.spells.some(
      ({ kind, until, replica = this.#replica, service = this.#service }) =>
        kind === weather && now < until && replica === this.#replica && service === this.#service,
    );
  }
}

function broken(): Error {
  return new SolocronError('BACKEND_UNAVAILABLE', 'the connection broke');
}
