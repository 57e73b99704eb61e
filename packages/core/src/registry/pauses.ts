import type { Job } from '../jobs/job.ts';
import type { SchedulerEvent } from '../model/events.ts';
import { damageError } from '../protocol/repair.ts';
import type { Cancel, Clock } from '../time/clock.ts';
import { endOf } from './settings.ts';
import type { SettingsCache } from './settings-cache.ts';

export const PAUSE_DAMAGE =
  'its pause in the store cannot be read, so it stays paused: call resume, or repair to keep it paused';

export interface PausesHost {
  readonly clock: Clock;
  readonly settings: Pick<SettingsCache, 'pauseOf'>;
  now(): number;
  emit(event: SchedulerEvent): void;
}

interface Paused {
  readonly cancelEnd: Cancel | undefined;
  readonly waiters: Set<() => void>;
}

/** Which of this replica's jobs are paused, and who waits for that to end. */
export class Pauses {
  readonly #host: PausesHost;
  readonly #paused = new Map<string, Paused>();

  constructor(host: PausesHost) {
    this.#host = host;
  }

  has(job: string): boolean {
    return this.#paused.has(job);
  }

  /** Brings a job in line with the settings. With `announce`, a change is an event. */
  apply(job: Job, announce: boolean): void {
    const { clock, emit } = this.#host;
    const { name } = job;
    const before = this.#paused.get(name);
    const pause = this.#host.settings.pauseOf(name);
    const until = endOf(pause, job.options.paused);
    if (pause?.damaged) emit({ type: 'job.damaged', job: name, error: damageError(name, PAUSE_DAMAGE) });
    const now = until === 0 && job.pausedUntil === 0 && !before ? 0 : this.#host.now();
    // A pause that vanished with the store's data ends now, not at the beginning of time.
    job.pausedUntil = until === 0 ? (before ? now : Math.min(job.pausedUntil, now)) : until;
    before?.cancelEnd?.();
    if (until > now) {
      const cancelEnd =
        until === Infinity ? undefined : clock.setTimer(until - now, () => this.apply(job, true));
      this.#paused.set(name, { cancelEnd, waiters: before?.waiters ?? new Set() });
    } else this.drop(name);
    if (announce && until > now !== (before !== undefined)) {
      emit({ type: before ? 'job.resumed' : 'job.paused', job: name });
    }
  }

  drop(job: string): void {
    const paused = this.#paused.get(job);
    this.#paused.delete(job);
    paused?.cancelEnd?.();
    for (const waiter of paused?.waiters ?? []) waiter();
  }

  async wait(job: string, signal: AbortSignal): Promise<void> {
    const waiters = this.#paused.get(job)?.waiters;
    if (waiters && !signal.aborted) {
      await new Promise<void>((resolve) => {
        const wake = (): void => {
          waiters.delete(wake);
          signal.removeEventListener('abort', wake);
          resolve();
        };
        waiters.add(wake);
        signal.addEventListener('abort', wake);
      });
    }
    signal.throwIfAborted();
  }

  close(): void {
    for (const job of this.#paused.keys()) this.drop(job);
  }
}
