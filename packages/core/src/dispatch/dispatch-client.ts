import type { DispatcherSession } from '../ports/dispatcher.ts';
import type { BackendHealth } from '../telemetry/backend-health.ts';
import type { Clock } from '../time/clock.ts';
import { type ConsumerParts, consume } from './consumer.ts';
import { Outbox } from './outbox.ts';

/** Both ends of a replica's way to its dispatcher. An executor sends too: the retry of a run, or the next in its queue. */
export class DispatchClient {
  readonly outbox: Outbox;
  readonly #session: DispatcherSession;
  #draining = false;

  constructor(session: DispatcherSession, clock: Clock, health: BackendHealth) {
    this.#session = session;
    this.outbox = new Outbox(session, clock, health);
  }

  receive(limit: number, parts: ConsumerParts): void {
    if (!this.#draining) this.#session.receive(limit, (run) => consume(parts, run));
  }

  /** Never rejects. */
  drain(): Promise<void> {
    this.#draining = true;
    this.outbox.close();
    return this.#session.drain().catch(() => {});
  }

  close(): void {
    this.#session.close();
  }
}
