import { SolocronError } from '../util/errors.ts';
import type { Clock } from './clock.ts';
import { formatDuration } from './duration.ts';

/** Settles as `answer` does, or rejects after `ms`. `who` names the backend in the error. */
export function withDeadline<T>(clock: Clock, ms: number, who: string, answer: Promise<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    const expire = (): void =>
      reject(new SolocronError('BACKEND_UNAVAILABLE', `${who} did not answer within ${formatDuration(ms)}`));
    // After a blocked event loop, timers run before sockets are read: let an answer that is there be seen.
    let cancel = clock.setTimer(ms, () => {
      cancel = clock.setTimer(0, expire);
    });
    answer.then(
      (value) => {
        cancel();
        resolve(value);
      },
      (error: unknown) => {
        cancel();
        reject(error);
      },
    );
  });
}

/** Waits for `work` to settle, but no longer than `ms`. Tells whether it did. */
export function settlesWithin(clock: Clock, ms: number, work: Promise<unknown>): Promise<boolean> {
  return new Promise((resolve) => {
    const cancel = clock.setTimer(ms, () => resolve(false));
    const settled = (): void => {
      cancel();
      resolve(true);
    };
    work.then(settled, settled);
  });
}
