import type { Backend, SchedulerEvent } from '../model/events.ts';
import type { CallListener } from '../ports/monitor.ts';
import type { Clock } from '../time/clock.ts';
import { isRefusal, SolocronError, toError } from '../util/errors.ts';

/** Turns the outcomes of calls to backends into events, and knows which are failing. */
export class BackendHealth {
  /** The latest failure that trying again cannot cure. */
  refusal: SolocronError | undefined;
  readonly #failing = new Map<Backend, Set<string>>();
  readonly #errors = new Map<Backend, Error>();
  readonly #emit: (event: SchedulerEvent) => void;
  #timing: { readonly clock: Clock; readonly listeners: CallListener[] } | undefined;
  #closed = false;

  constructor(emit: (event: SchedulerEvent) => void) {
    this.#emit = emit;
  }

  isFailing(backend: Backend): boolean {
    return this.#failing.has(backend);
  }

  /** Why a backend did not answer, for a caller that has waited for it in vain. */
  failureOf(backend: Backend): Error {
    const known = this.isFailing(backend) ? this.#errors.get(backend) : undefined;
    return known ?? new SolocronError('BACKEND_UNAVAILABLE', `the ${backend} did not answer in time`);
  }

  /** `listener` must not throw. */
  time(clock: Clock, listener: CallListener): void {
    this.#timing ??= { clock, listeners: [] };
    this.#timing.listeners.push(listener);
  }

  /** Settles as `answer` does. */
  async watch<T>(backend: Backend, operation: string, answer: Promise<T>): Promise<T> {
    const timing = this.#timing;
    const sentAt = timing?.clock.monotonic() ?? 0;
    try {
      const value = await answer;
      if (timing)
        for (const tell of timing.listeners) tell(backend, operation, timing.clock.monotonic() - sentAt);
      if (this.#failing.size > 0) this.markRecovered(backend, operation);
      return value;
    } catch (thrown) {
      this.#failed(backend, operation, toError(thrown));
      throw thrown;
    }
  }

  /** A backend has recovered when each operation that failed has worked again, or is no longer needed. */
  markRecovered(backend: Backend, operation: string): void {
    const operations = this.#failing.get(backend);
    if (!operations?.delete(operation) || operations.size > 0) return;
    this.#failing.delete(backend);
    if (!this.#closed) this.#emit({ type: 'backend.recovered', backend });
  }

  /** Calls that are cut off from here on are no news. */
  close(): void {
    this.#closed = true;
  }

  #failed(backend: Backend, operation: string, error: Error): void {
    if (this.#closed) return;
    if (isRefusal(error)) this.refusal = error;
    this.#errors.set(backend, error);
    this.#failing.set(backend, (this.#failing.get(backend) ?? new Set<string>()).add(operation));
    this.#emit({ type: 'backend.failed', backend, operation, error });
  }
}
