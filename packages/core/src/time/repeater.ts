import type { Cancel, Clock } from './clock.ts';

/** Takes a step when asked, and again after a pause. Steps never overlap, and no request is served by an older one. */
export class Repeater<T> {
  readonly #clock: Clock;
  readonly #step: () => Promise<T>;
  readonly #pauseAfter: (result: T) => number;
  #round: Promise<T | undefined> | undefined;
  #asked = false;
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

  /** Steps now, or right after the step that is under way. Gives the result of the last step. */
  run(): Promise<T | undefined> {
    this.#asked = true;
    this.#started = true;
    this.#round ??= this.#stepWhileAsked();
    return this.#round;
  }

  /** Takes no more steps. Gives the one that is under way, if any. */
  stop(): Promise<unknown> | undefined {
    this.#stopped = true;
    this.#cancel?.();
    return this.#round;
  }

  async #stepWhileAsked(): Promise<T | undefined> {
    let result: T | undefined;
    // Lets `run` store this promise first, and gathers requests made in the same turn.
    await undefined;
    while (this.#asked && !this.#stopped) {
      this.#asked = false;
      this.#cancel?.();
      result = await this.#step();
    }
    this.#round = undefined;
    const pause = this.#stopped ? Infinity : this.#pauseAfter(result as T);
    if (pause !== Infinity) this.#cancel = this.#clock.setTimer(pause, () => void this.run());
    return result;
  }
}
