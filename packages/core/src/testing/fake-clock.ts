import type { Cancel, Clock } from '../time/clock.ts';
import { type Duration, parseDuration } from '../time/duration.ts';
import { Heap } from '../util/heap.ts';

/** A clock that moves only when told to. */
export interface FakeClock extends Clock {
  /** Lets time pass. Timers fire in order, and the promises that each one sets off settle before the next. */
  advance(duration: Duration): Promise<void>;
  /** Lets time pass while nothing runs, as in a blocked event loop. Overdue timers fire at the next `advance`. */
  block(duration: Duration): void;
  /** Sets wall time forward or back, as an operator or NTP does. */
  jump(duration: Duration): void;
  /** Resolves when `duration` has been advanced past: a task's stand-in for slow work. */
  sleep(duration: Duration): Promise<void>;
  /** How many timers are waiting. */
  readonly timers: number;
}

interface Timer {
  readonly due: number;
  readonly order: number;
  wake: (() => void) | undefined;
}

// Taken now, so that a test framework's fake timers cannot replace it.
const nextTurn: typeof setImmediate = setImmediate;
const settle = (): Promise<void> => new Promise((resolve) => nextTurn(resolve));

/**
 * A clock for tests, which stands at `start` until it is advanced.
 *
 * @example
 * const clock = fakeClock('2027-01-01T00:00:00Z');
 * const scheduler = createScheduler({ clock });
 * await scheduler.start();
 * await clock.advance('30d');
 */
export function fakeClock(start: Date | string | number = '2027-01-01T00:00:00Z'): FakeClock {
  const heap = new Heap<Timer>((a, b) => a.due < b.due || (a.due === b.due && a.order < b.order));
  const jumpListeners = new Set<() => void>();
  let origin = new Date(start).getTime();
  let elapsed = 0;
  let made = 0;
  let waiting = 0;

  function take(timer: Timer): (() => void) | undefined {
    const { wake } = timer;
    timer.wake = undefined;
    if (wake) waiting--;
    return wake;
  }

  function setTimer(ms: number, wake: () => void): Cancel {
    const timer: Timer = { due: elapsed + Math.max(0, Math.ceil(ms)), order: made++, wake };
    heap.push(timer);
    waiting++;
    return () => void take(timer);
  }

  return {
    now: () => origin + elapsed,
    monotonic: () => elapsed,
    setTimer,
    onJump(listener) {
      jumpListeners.add(listener);
      return () => void jumpListeners.delete(listener);
    },
    async advance(duration) {
      const end = elapsed + parseDuration(duration, 'advance', 0);
      await settle();
      for (let timer = heap.peek(); timer && timer.due <= end; timer = heap.peek()) {
        heap.pop();
        const wake = take(timer);
        if (!wake) continue;
        elapsed = Math.max(elapsed, timer.due);
        wake();
        await settle();
      }
      elapsed = Math.max(elapsed, end);
    },
    block(duration) {
      elapsed += parseDuration(duration, 'block', 0);
    },
    jump(duration) {
      origin += parseDuration(duration, 'jump', -Infinity);
      for (const listener of jumpListeners) listener();
    },
    sleep: (duration) => new Promise((resolve) => setTimer(parseDuration(duration, 'sleep', 0), resolve)),
    get timers() {
      return waiting;
    },
  };
}
