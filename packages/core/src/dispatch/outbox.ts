import type { RunHandle } from '../coordinator/run-handle.ts';
import { DISPATCH_BATCH, type Dispatch, type DispatcherSession } from '../ports/dispatcher.ts';
import type { BackendHealth } from '../telemetry/backend-health.ts';
import type { Cancel, Clock } from '../time/clock.ts';
import { withDeadline } from '../time/deadline.ts';

const SWEEP_MS = 1000;
/** Until this replica has seen that an executor took a run, a wipe would put the run in doubt. */
const LOOK_MS = 250;
const DEADLINE_MS = 2000;
const FIRST_REPEAT_MS = 3000;
const LAST_REPEAT_MS = 30_000;

interface Entry {
  sends: number;
  sendAt: number;
  sweeps: number;
}

/** The runs that this replica has claimed for executors. Each is sent, and sent again, until one takes it over. */
export class Outbox {
  readonly #entries = new Map<RunHandle, Entry>();
  readonly #looks = new Set<Cancel>();
  readonly #session: DispatcherSession;
  readonly #clock: Clock;
  readonly #health: BackendHealth;
  readonly #foreign: Dispatch[] = [];
  #due: RunHandle[] = [];
  #sending: Promise<void> | undefined;
  #cancelSweep: Cancel | undefined;

  constructor(session: DispatcherSession, clock: Clock, health: BackendHealth) {
    this.#session = session;
    this.#clock = clock;
    this.#health = health;
  }

  /** How many runs have been in the queue for a second or two. Of newer ones, this replica has not asked yet. */
  get waiting(): number {
    let count = 0;
    for (const [handle, { sweeps }] of this.#entries) if (sweeps > 1 && isQueued(handle)) count++;
    return count;
  }

  /** Resolves after a first try at the backend. */
  start(): Promise<void> {
    return this.#sweep();
  }

  add(handle: RunHandle): void {
    handle.holder = {
      revoke() {
        handle.release({ kind: 'unstarted' });
        return false;
      },
    };
    // The next to write the record will be an executor.
    handle.entry.invalidate();
    this.#entries.set(handle, { sends: 0, sendAt: Infinity, sweeps: 0 });
    this.#due.push(handle);
    this.#sending ??= this.#send();
  }

  /** Sends another replica's run, once. That replica, or whoever recovers its claims, goes on trying. */
  sendOnce(run: Dispatch): void {
    if (this.#foreign.push(run) > 1) return;
    // Gathers the other runs of the same write.
    queueMicrotask(() => {
      const runs = this.#foreign.splice(0);
      while (runs.length > 0) this.#post(runs.splice(0, DISPATCH_BATCH)).catch(() => {});
    });
  }

  /** Puts the runs that no executor has taken back in their queues, for another replica to send. */
  close(): void {
    this.#cancelSweep?.();
    for (const cancel of this.#looks) cancel();
    for (const handle of this.#entries.keys()) if (isQueued(handle)) handle.release({ kind: 'unstarted' });
    this.#entries.clear();
    this.#due = [];
  }

  #sweep(): Promise<void> {
    const now = this.#clock.monotonic();
    this.#cancelSweep = this.#clock.setTimer(SWEEP_MS, () => void this.#sweep());
    for (const [handle, entry] of this.#entries) {
      if (!isQueued(handle)) {
        this.#entries.delete(handle);
        continue;
      }
      if (++entry.sweeps > 1) handle.coordinator.refresh(handle.entry.name);
      if (entry.sendAt > now) continue;
      entry.sendAt = Infinity;
      this.#due.push(handle);
    }
    // With nothing due this still asks the backend, so that an executor too knows when it is away.
    this.#sending ??= this.#send();
    return this.#sending;
  }

  async #send(): Promise<void> {
    // Gathers the other runs of the same write.
    await undefined;
    do {
      const batch = this.#due.splice(0, DISPATCH_BATCH).filter(isQueued);
      if (batch.length > 0) this.#lookSoon(batch);
      const sent = await this.#post(
        batch.map(({ entry, claim }) => ({ job: entry.name, fence: claim.fence })),
      ).then(
        () => true,
        () => false,
      );
      for (const handle of sent ? batch : [...batch, ...this.#due.splice(0)]) {
        const entry = this.#entries.get(handle);
        if (!entry) continue;
        const pause = sent ? Math.min(FIRST_REPEAT_MS * 2 ** entry.sends++, LAST_REPEAT_MS) : 0;
        entry.sendAt = this.#clock.monotonic() + pause;
      }
    } while (this.#due.length > 0);
    this.#sending = undefined;
  }

  #lookSoon(batch: readonly RunHandle[]): void {
    const cancel = this.#clock.setTimer(LOOK_MS, () => {
      this.#looks.delete(cancel);
      for (const { coordinator, entry } of batch.filter(isQueued)) coordinator.refresh(entry.name);
    });
    this.#looks.add(cancel);
  }

  async #post(runs: readonly Dispatch[]): Promise<void> {
    const answer = this.#session.send(runs);
    return this.#health.watch(
      'dispatcher',
      'send',
      withDeadline(this.#clock, DEADLINE_MS, 'the dispatcher', answer),
    );
  }
}

function isQueued(handle: RunHandle): boolean {
  return !handle.ending && handle.entry.handles.includes(handle);
}
