import type { Clock } from '@solocron/core';
import type { FakeClock } from '@solocron/core/testing';
import type { Freeze, Life, Span } from '../journal.ts';
import type { Random } from '../random.ts';
import { T0 } from '../scenario.ts';

/** A process that takes this many turns while no time passes would never let it pass. */
const SPIN_TURNS = 5000;

/** What outlives a process: a wall clock that may be wrong, and a monotonic one that may run fast or slow. */
export interface Machine {
  skew: number;
  readonly rate: number;
}

/** One process. Everything that could make it act passes through `run`, so it can be frozen or killed. */
export class Host implements Life {
  readonly name: string;
  readonly up: Span;
  readonly replica: number | undefined;
  readonly freezes: Freeze[] = [];
  readonly extensions: number[] = [];
  readonly renewals: number[] = [];
  readonly departures: number[] = [];
  readonly storeFailures: number[] = [];
  readonly clock: Clock;
  /** The timers and jump listeners that were set on `clock`, and are still waiting. */
  readonly handles: Set<unknown> = new Set();
  dead = false;
  /** Called when the event loop is blocked, with the time until which it will be. */
  onBlock: ((until: number) => void) | undefined;
  readonly #world: FakeClock;
  readonly #random: Random;
  readonly #listeners = new Set<() => void>();
  #held: Array<() => void> | undefined;
  #ranAt = 0;
  #turns = 0;

  constructor(name: string, machine: Machine, world: FakeClock, random: Random, replica?: number) {
    this.name = name;
    this.replica = replica;
    this.up = { from: world.monotonic(), to: Infinity };
    this.#world = world;
    this.#random = random;
    const origin = random.between(0, 1e6);
    const elapsed = (): number => world.monotonic() * machine.rate;
    this.clock = {
      now: () => Math.floor(T0 + elapsed() + machine.skew),
      monotonic: () => origin + elapsed(),
      setTimer: (ms, wake) => {
        let waiting = true;
        const fire = (): void => {
          this.handles.delete(cancel);
          if (waiting) wake();
        };
        const cancel = world.setTimer(ms / machine.rate, () => this.run(fire));
        // A timer of no length is the event loop's next turn, and keeps no process alive.
        if (ms > 0) this.handles.add(cancel);
        return () => {
          waiting = false;
          this.handles.delete(cancel);
          cancel();
        };
      },
      onJump: (listener) => {
        for (const set of [this.#listeners, this.handles]) set.add(listener);
        return () => {
          for (const set of [this.#listeners, this.handles]) set.delete(listener);
        };
      },
    };
  }

  run(action: () => unknown): void {
    if (this.#held) this.#held.push(action);
    else if (!this.dead) {
      const now = this.#world.monotonic();
      this.#turns = now === this.#ranAt ? this.#turns + 1 : 0;
      this.#ranAt = now;
      if (this.#turns > SPIN_TURNS) throw new Error(`${this.name} spins at ${now}`);
      action();
    }
  }

  /** In a turn of its own, `ms` of true time from now. */
  after(ms: number, action: () => unknown): void {
    this.#world.setTimer(ms, () => this.run(action));
  }

  jumped(): void {
    for (const listener of this.#listeners) this.after(0, listener);
  }

  freeze(ms: number, isBlock: boolean): void {
    if (this.#held) return;
    const held: Array<() => void> = [];
    const from = this.#world.monotonic();
    this.#held = held;
    this.freezes.push({ from, to: from + ms, isBlock });
    if (isBlock) this.onBlock?.(from + ms);
    this.#world.setTimer(ms, () => {
      this.#held = undefined;
      // Whether overdue timers or waiting replies come first is up to the event loop.
      while (held.length > 0) {
        const [action] = held.splice(this.#random.between(0, held.length - 1), 1);
        this.after(0, action as () => void);
      }
    });
  }
}
