import type { Cancel, Clock } from '../time/clock.ts';
import { Timetable } from '../time/timetable.ts';
import type { FleetTime } from './fleet-time.ts';
import type { Slot } from './slot.ts';

/** How many slots are woken before the host application gets a turn. */
const BURST = 1000;

/** One timer for all the slots of a lane, set by the fleet's time. */
export class Alarm {
  readonly #timetable = new Timetable<Slot>();
  readonly #clock: Clock;
  readonly #time: FleetTime;
  readonly #ring: (slot: Slot, now: number) => void;
  readonly #stopWatching: Cancel;
  #cancel: Cancel | undefined;
  #armedFor = Infinity;
  #closed = false;

  constructor(clock: Clock, time: FleetTime, ring: (slot: Slot, now: number) => void) {
    this.#clock = clock;
    this.#time = time;
    this.#ring = ring;
    this.#stopWatching = clock.onJump(() => this.reset());
  }

  set(slot: Slot, at: number): void {
    this.#timetable.set(slot, at);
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
        const slot = this.#timetable.take(now);
        if (!slot) break;
        this.#ring(slot, now);
      }
    } finally {
      this.reset();
    }
  }
}
