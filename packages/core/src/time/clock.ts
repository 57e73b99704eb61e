/** Undoes what the call that returned it set up. Safe to call more than once. */
export type Cancel = () => void;

/** The port through which all time enters: what time is it, and wake me then. */
export interface Clock {
  /** Wall time in Unix milliseconds. It may be wrong, and it may jump. */
  now(): number;
  /** Milliseconds from any origin. Never goes back. */
  monotonic(): number;
  /** Calls `wake` once, after `ms` of monotonic time, however long that is. */
  setTimer(ms: number, wake: () => void): Cancel;
  /** Calls `listener` soon after wall time has moved against monotonic time. */
  onJump(listener: () => void): Cancel;
}

/** Node fires a longer timeout at once. */
const LONGEST_TIMEOUT_MS = 2 ** 31 - 1;
const JUMP_CHECK_MS = 1000;
const JUMP_MS = 20;

export const systemClock: Clock = {
  now: () => Date.now(),
  monotonic: () => performance.now(),

  setTimer(ms, wake) {
    if (ms <= 0) {
      // Twice, since one that is set on a reply runs before the host's timers and sockets have had a turn.
      let immediate = setImmediate(() => {
        immediate = setImmediate(wake);
      });
      return () => clearImmediate(immediate);
    }
    const due = performance.now() + ms;
    const arm = (left: number): NodeJS.Timeout =>
      setTimeout(check, Math.min(Math.ceil(left), LONGEST_TIMEOUT_MS));
    // Node counts from the start of the loop's turn, so a timeout can fire early.
    const check = (): void => {
      const left = due - performance.now();
      if (left > 0) timeout = arm(left);
      else wake();
    };
    let timeout = arm(ms);
    return () => clearTimeout(timeout);
  },

  onJump(listener) {
    let origin = Date.now() - performance.now();
    const interval = setInterval(() => {
      const current = Date.now() - performance.now();
      if (Math.abs(current - origin) < JUMP_MS) return;
      origin = current;
      listener();
    }, JUMP_CHECK_MS);
    return () => clearInterval(interval);
  },
};
