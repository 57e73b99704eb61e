import type { FleetClock } from '../cluster/fleet-clock.ts';
import type { Lease } from '../cluster/lease.ts';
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
  /** That of the member id under which the claim is known to be this replica's. */
  lease: Lease;
  ending: RunEnding | undefined;
  /** Takes the run's place in its group up again, and tells whether it still has one. */
  retakePlace: (() => Promise<boolean>) | undefined;
  /** Whoever executes the run. `revoke` tells whether that stopped anything. */
  holder: { revoke(why: Revocation): boolean } | undefined;
  /** Called by `release`. */
  released: (() => void) | undefined;
  #confirmed = false;

  constructor(claim: Claim, entry: JobEntry<RunHandle>, coordinator: RecordAccess) {
    this.claim = claim;
    this.entry = entry;
    this.coordinator = coordinator;
    this.takenAt = coordinator.membership.time.now();
    this.lease = coordinator.membership.lease as Lease;
  }

  get era(): number {
    return this.lease.era;
  }

  /** How long the run may outlive its owner's membership. One that has not started may not. */
  get grace(): number {
    return this.claim.pending && !this.#confirmed ? 0 : (this.claim.grace ?? 0);
  }

  /** For how many more milliseconds the other replicas will certainly leave the run alone. */
  get leaseLeft(): number {
    return this.lease.left(this.grace);
  }

  /** A run that has been turned into a report keeps its fence, but needs a handle of its own. */
  covers(claim: Claim): boolean {
    return claim.fence === this.claim.fence && isRun(claim) === isRun(this.claim);
  }

  get time(): FleetClock {
    return this.coordinator.membership.time;
  }

  /** Whether this replica is certainly a member, and the claim's owner. Only then may it start or report the run. */
  get trusted(): boolean {
    const { membership } = this.coordinator;
    return membership.trusted && membership.lease === this.lease;
  }

  /** Marks a pending claim as started. Tells whether its task may start; rejects if the locker is away. */
  async confirm(): Promise<boolean> {
    const confirmed = await this.coordinator.edit(this.entry.name, (tx) =>
      confirmStart(tx, this.claim.fence),
    );
    this.#confirmed = confirmed && this.trusted;
    return this.#confirmed;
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
