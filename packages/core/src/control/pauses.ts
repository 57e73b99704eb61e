// A pause is a time up to which a job's instants are not due. Resuming sets that time to now, so a resumed job
// has nothing to catch up, even on a replica that never saw it paused.
import type { SchedulerEvent } from '../events/events.ts';
import type { Job } from '../jobs/job.ts';
import type { StoreSetting } from '../store/store.ts';
import type { Cancel, Clock } from '../time/clock.ts';

export const PAUSE = 'pause:';
const FOR_EVER = 'forever';
/** Marks a time that was set on a job with `paused: true`. An older one must not undo a release that adds that. */
const OVERRULES = '!';

export function pauseSetting(job: string, until: number, pausedAtFirst?: boolean): StoreSetting {
  return [PAUSE + job, until === Infinity ? FOR_EVER : `${until}${pausedAtFirst ? OVERRULES : ''}`];
}

export interface PausesHost {
  readonly clock: Clock;
  readonly settings: ReadonlyMap<string, string>;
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

  /** The end of a job's last pause: `Infinity` while it has none, and 0 if it was never paused. */
  untilOf(job: string, pausedAtFirst: boolean | undefined): number {
    const value = this.#host.settings.size === 0 ? undefined : this.#host.settings.get(PAUSE + job);
    if (value === FOR_EVER || (pausedAtFirst && !value?.endsWith(OVERRULES))) return Infinity;
    return value === undefined ? 0 : Number.parseFloat(value) || 0;
  }

  /** Brings a job in line with the settings. With `announce`, a change is an event. */
  apply(job: Job, announce: boolean): void {
    const { clock, emit } = this.#host;
    const { name } = job;
    const before = this.#paused.get(name);
    const until = this.untilOf(name, job.options.paused);
    const now = until === 0 && job.floor === 0 && !before ? 0 : this.#host.now();
    // A pause that vanished with the store's data ends now, not at the beginning of time.
    job.floor = until === 0 ? (before ? now : Math.min(job.floor, now)) : until;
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
