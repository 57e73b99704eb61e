import type { Lease } from '../cluster/lease.ts';
import type { SchedulerEvent } from '../model/events.ts';
import { retakeClaim } from '../protocol/leases.ts';
import type { BackendHealth } from '../telemetry/backend-health.ts';
import type { Cancel, Clock } from '../time/clock.ts';
import { isRefusal } from '../util/errors.ts';
import type { RecordAccess, RunHandle } from './run-handle.ts';

export interface RunLeasesHost {
  readonly clock: Clock;
  readonly health: BackendHealth;
  readonly records: RecordAccess;
  emit(event: SchedulerEvent): void;
  /** Those of the runs that this replica has now. */
  handles(): RunHandle[];
}

/** What becomes of this replica's runs when its membership lapses: each is aborted in time, or taken up again. */
export class RunLeases {
  readonly #host: RunLeasesHost;
  #cancel: Cancel | undefined;

  constructor(host: RunLeasesHost) {
    this.#host = host;
  }

  /** The member's lease can no longer be trusted. Runs with a longer lease go on. */
  lapsed(): void {
    this.#host.emit({ type: 'lease.lost', runs: this.#abortExpired() });
  }

  /** The locker had ended this replica's membership, and has given it a new one. */
  rejoined(dataLost: boolean, hasOlder: boolean): void {
    const { emit, handles } = this.#host;
    if (dataLost) emit({ type: 'data.lost' });
    let runs = 0;
    for (const handle of handles()) {
      // A 0.1.0 replica recovers the run as soon as it finds its owner gone.
      if (handle.grace > 0 && handle.leaseLeft > 0 && !hasOlder) void this.#retake(handle);
      else if (handle.revoke(dataLost ? 'data-lost' : 'crash')) runs++;
    }
    if (runs > 0 && !dataLost) emit({ type: 'lease.lost', runs });
    this.#check();
  }

  close(): void {
    this.#cancel?.();
  }

  #check(): void {
    const runs = this.#abortExpired();
    if (runs > 0) this.#host.emit({ type: 'lease.lost', runs });
  }

  /** Gives the number of runs that this stopped, and looks again when the next lease ends. */
  #abortExpired(): number {
    const { clock, health, handles, records } = this.#host;
    // Otherwise it was this process that stood still.
    const why = health.isFailing('locker') ? 'disconnected' : 'crash';
    let runs = 0;
    let next = Infinity;
    for (const handle of handles()) {
      if (handle.trusted) continue;
      const left = handle.leaseLeft;
      if (left > 0) next = Math.min(next, left);
      else if (handle.revoke(why)) runs++;
    }
    this.#cancel?.();
    if (next !== Infinity && !records.closed) this.#cancel = clock.setTimer(next, () => this.#check());
    return runs;
  }

  /** Until the locker has confirmed this, the run goes by the lease of the old membership. */
  async #retake(handle: RunHandle): Promise<void> {
    const { records } = this.#host;
    const { entry } = handle;
    const lease = records.membership.lease as Lease;
    const isOpen = (): boolean => !handle.ending && !records.closed && records.membership.lease === lease;
    const overlap = entry.job?.overlap ?? 'skip';
    while (isOpen() && handle.leaseLeft > 0) {
      try {
        const kept =
          (await records.edit(entry.name, (tx) => !!handle.ending || retakeClaim(tx, handle, overlap))) &&
          (!isOpen() || ((await handle.retakePlace?.()) ?? true));
        if (!isOpen()) return;
        if (kept) handle.lease = lease;
        else handle.revoke(handle.era === lease.era ? 'disconnected' : 'data-lost');
        return;
      } catch (error) {
        // The locker is away again. If it has refused, the run's lease decides.
        if (isRefusal(error)) return;
      }
    }
  }
}
