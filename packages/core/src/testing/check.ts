import { type Clock, systemClock } from '../time/clock.ts';
import type { FakeClock } from './fake-clock.ts';

/**
 * One check of a conformance suite. It needs no test framework: `run` rejects when the adapter fails it.
 *
 * @example
 * for (const { name, run } of lockerConformance(() => myLocker())) it(name, run);
 */
export interface ConformanceCheck {
  readonly name: string;
  run(): Promise<void>;
}

/** The clock that a suite's checks go by, and how they let time pass on it. */
export function timeOn(fake: FakeClock | undefined): { clock: Clock; pass(ms: number): Promise<void> } {
  const clock = fake ?? systemClock;
  return { clock, pass: (ms) => fake?.advance(ms) ?? new Promise((resolve) => clock.setTimer(ms, resolve)) };
}
