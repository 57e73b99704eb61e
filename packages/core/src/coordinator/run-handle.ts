import type { FleetClock } from '../cluster/fleet-clock.ts';
import type { Membership } from '../cluster/membership.ts';
import { confirmStart } from '../protocol/adopt.ts';
import type { RunEnding } from '../protocol/facts.ts';
import { type Claim, isRun } from '../protocol/record.ts';
import type { Command } from '../protocol/transaction.ts';
import type { EntryHandle, JobEntry, Revocation } from './job-entry.ts';

/** The coordinator, as those who execute its runs see it. */
export interface RecordAccess {
  readonly membership: Membership;
  readonly closed: boolean;
  enqueue(entry: JobEntry<RunHandle>): void;
  refresh(key: string): void;
  edit<T>(key: string, command: Command<T>): Promise<T>;
}

/** A claim that this replica holds: the link between a run's execution and its job's record. */
export class RunHandle implements EntryHandle {
  readonly claim: Claim;
  readonly entry: JobEntry<RunHandle>;
  readonly coordinator: RecordAccess;
  readonly takenAt: number;
  ending: RunEnding | undefined;
  /** Whoever executes the run. `revoke` tells whether that stopped anything. */
  holder: { revoke(why: Revocation): boolean } | undefined;
  /** Called by `release`. */
  released: (() => void) | undefined;

  constructor(claim: Claim, entry: JobEntry<RunHandle>, coordinator: RecordAccess) {
    this.claim = claim;
    this.entry = entry;
    this.coordinator = coordinator;
    this.takenAt = coordinator.membership.time.now();
  }

  /** A run that has been turned into a report keeps its fence, but needs a handle of its own. */
  covers(claim: Claim): boolean {
    return claim.fence === this.claim.fence && isRun(claim) === isRun(this.claim);
  }

  get time(): FleetClock {
    return this.coordinator.membership.time;
  }

  /** Whether the run is certainly still this replica's. */
  get trusted(): boolean {
    const { membership } = this.coordinator;
    return membership.trusted && membership.view?.locker.member === this.claim.owner;
  }

  /** Marks a pending claim as started. Tells whether its task may start; rejects if the locker is away. */
  async confirm(): Promise<boolean> {
    const confirmed = await this.coordinator.edit(this.entry.name, (tx) =>
      confirmStart(tx, this.claim.fence),
    );
    return confirmed && this.trusted;
  }

  revoke(why: Revocation): boolean {
    return this.holder?.revoke(why) ?? false;
  }

  /** Gives the claim up with the next write. Only the first ending counts. */
  release(ending: RunEnding): void {
    if (this.ending) return;
    this.ending = ending;
    this.holder = undefined;
    this.coordinator.enqueue(this.entry);
    this.released?.();
  }
}
