import { isPromise } from 'node:util/types';
import type { Logger } from 'pino';
import type { SchedulerEvent } from '../model/events.ts';
import type { Monitor, MonitorSource } from '../ports/monitor.ts';
import { toError } from '../util/errors.ts';

/** Hands each event to every monitor. What one throws or rejects with is logged once, and goes no further. */
export class Emitter {
  #monitors: readonly Monitor[];
  readonly #source: MonitorSource;
  readonly #log: Logger;
  readonly #complained = new WeakSet<object>();

  constructor(monitors: readonly Monitor[], source: MonitorSource, log: Logger) {
    this.#monitors = monitors;
    this.#source = source;
    this.#log = log;
  }

  /** Gives the function that takes the monitor off again. */
  add(monitor: Monitor): () => void {
    // An object of its own, since one monitor may be added twice.
    const added: Monitor = { onEvent: (event, source) => monitor.onEvent(event, source) };
    this.#monitors = [...this.#monitors, added];
    return () => {
      this.#monitors = this.#monitors.filter((other) => other !== added);
    };
  }

  readonly emit = (event: SchedulerEvent): void => {
    for (const monitor of this.#monitors) {
      try {
        const result: unknown = monitor.onEvent(event, this.#source);
        if (result !== undefined && isPromise(result))
          result.catch((thrown: unknown) => this.#complain(monitor, event.type, thrown));
      } catch (thrown) {
        this.#complain(monitor, event.type, thrown);
      }
    }
  };

  /** Makes any other call to a monitor or listener, with the same care. */
  guard(monitor: object, what: string, call: () => unknown): void {
    try {
      const result = call();
      if (isPromise(result)) result.catch((thrown: unknown) => this.#complain(monitor, what, thrown));
    } catch (thrown) {
      this.#complain(monitor, what, thrown);
    }
  }

  #complain(monitor: object, what: string, thrown: unknown): void {
    if (this.#complained.has(monitor)) return;
    this.#complained.add(monitor);
    try {
      this.#log.error(
        { err: toError(thrown) },
        `a monitor or listener threw on ${what}; its later errors are not logged`,
      );
    } catch {
      // The log is a monitor too, and may be the one that failed. There is nowhere left to say so.
    }
  }
}
