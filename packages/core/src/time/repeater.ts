import type { Cancel, Clock } from './clock.ts';

/** Takes a step when asked, and again after a pause. Steps never overlap, and no request is served by an older one. */
export class Repeater<T> {
  readonly #clock: Clock;
  readonly #step: () => Promise<T>;
  readonly #pauseAfter: (result: T) => number;
  /** The step that is under way, and the one that has been asked for and has yet to begin. */
  #current: Promise<T> | undefined;
  #next: Promise<T | undefined> | undefined;
  #started = false;
  #stopped = false;
  #cancel: Cancel | undefined;

  /** `step` must not reject. After a pause of `Infinity`, the next step waits for a request. */
  constructor(clock: Clock, step: () => Promise<T>, pauseAfter: (result: T) => number) {
    this.#clock = clock;
    this.#step = step;
    this.#pauseAfter = pauseAfter;
  }

  get started(): boolean {
    return this.#started;
  }

  get stopped(): boolean {
    return this.#stopped;
  }

  /** Steps now, or right after the step that is under way. Gives the result of that step, and waits for no later one. */
  run(): Promise<T | undefined> {
    this.#started = true;
    this.#next ??= this.#stepNext();
    return this.#next;
  }

  /** Takes no more steps. Gives the one that is under way, if any. */
  stop(): Promise<unknown> | undefined {
    this.#stopped = true;
    this.#cancel?.();
    return this.#current;
  }

  async #stepNext(): Promise<T | undefined> {
    // Even with no step under way, this lets `run` store the promise, and gathers the requests of this turn.
    await this.#current;
    this.#next = undefined;
    if (this.#stopped) return undefined;
    this.#cancel?.();
    const step = this.#step();
    this.#current = step;
    const result = await step;
    if (this.#current === step) this.#current = undefined;
    const pause = this.#stopped || this.#next ? Infinity : this.#pauseAfter(result);
    if (pause !== Infinity) this.#cancel = this.#clock.setTimer(pause, () => void this.run());
    return result;
  }
}
