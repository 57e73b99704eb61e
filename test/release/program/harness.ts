import assert from 'node:assert/strict';
import { type Logger, pino } from 'pino';
import type { Locker, Store } from 'solocron';
import { type FakeClock, fakeClock } from 'solocron/testing';
import { TableLocker } from './table-locker.js';
import { tableStore } from './table-store.js';

export type Checks = Readonly<Record<string, () => void | Promise<void>>>;

export const START: number = Date.parse('2027-01-01T00:00:00Z');
export const logger: Logger = pino({ level: 'silent' });

/** The options that put a fleet on our own locker and store. */
export function ownBackends(): { clock: FakeClock; locker: Locker; store: Store } {
  const clock = fakeClock(START);
  return { clock, locker: new TableLocker(clock, 10_000), store: tableStore() };
}

/** Lets time pass until a call has its answer. */
export async function answer<T>(clock: FakeClock, call: Promise<T>): Promise<T> {
  let settled = false;
  void Promise.allSettled([call]).then(() => {
    settled = true;
  });
  await clock.advance(0);
  for (let steps = 0; !settled && steps < 1200; steps++) await clock.advance(50);
  assert(settled, 'a call had no answer within a minute');
  return call;
}

/** A time as whole seconds from `START`. */
export function second(time: Date | number): number {
  return Math.floor((Number(time) - START) / 1000);
}
