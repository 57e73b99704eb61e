import type { FleetClock } from '../cluster/fleet-clock.ts';
import type { Cancel, Clock } from '../time/clock.ts';
import { type Timed, Timetable } from '../time/timetable.ts';

/** How many entries are woken before the host application gets a turn. */
const BURST = 1000;

/** One timer for all the entries of a coordinator, set by the fleet's time. */
export class Alarm<Entry extends Timed> {
  readonly #timetable = new Timetable<Entry>();
  readonly #clock: Clock;
  readonly #time: FleetClock;
  readonly #ring: (entry: Entry, now: number) => void;
  readonly #stopWatching: Cancel;
  #cancel: Cancel | undefined;
  #armedFor = Infinity;
  #closed = false;

  constructor(clock: Clock, time: FleetClock, ring: (entry: Entry, now: number) => void) {
    this.#clock = clock;
    this.#time = time;
    this.#ring = ring;
    this.#stopWatching = clock.onJump(() => this.reset());
  }

  set(entry: Entry, at: number): void {
    this.#timetable.set(entry, at);
    if (at < this.#armedFor) this.#arm(at);
  }

  /** Sets the timer again, for when the fleet's time may have moved against this host's. */
  reset(): void {
    this.#arm(this.#timetable.first);
  }

  close(): void {
    this.#closed = true;
    this.#cancel?.();
    this.#stopWatching();
  }

  #arm(at: number): void {
    this.#cancel?.();
    this.#armedFor = at;
    if (at === Infinity || this.#closed) return;
    this.#cancel = this.#clock.setTimer(at - this.#time.now(), () => this.#fire());
  }

  #fire(): void {
    this.#armedFor = -Infinity;
    const now = this.#time.now();
    try {
      for (let count = 0; count < BURST && !this.#closed; count++) {
        const entry = this.#timetable.take(now);
        if (!entry) break;
        this.#ring(entry, now);
      }
    } finally {
      this.reset();
    }
  }
}
