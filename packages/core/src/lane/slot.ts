import type { Members } from '../claims/members.ts';
import type { Memory } from '../claims/mend.ts';
import type { JobRecord, Ticket } from '../claims/record.ts';
import { hash } from '../hash.ts';
import type { Job } from '../jobs/job.ts';
import type { Timed } from '../time/timetable.ts';
import type { Claim } from './claim.ts';
import type { Edit } from './edit.ts';

const NONE: readonly never[] = [];

/** What one replica has on one job: the definition, a copy of the record, and work for the next write. */
export class Slot implements Timed {
  readonly name: string;
  readonly hash: number;
  /** Absent when this replica only has business with the job's record. */
  job: Job | undefined;
  /** The monotonic time at which this replica began to declare the job. */
  addedAt = 0;
  removed = false;
  /** The job was added, and the locker has yet to hear of it. */
  booting = false;

  /** The record as last seen. Absent when it has to be read. */
  record: JobRecord | undefined;
  version: number;
  /** Those that declare the job as this replica does, once the locker has said so. */
  members: Members | undefined;
  memory: Memory | undefined;
  next = Infinity;

  /** Others may have changed the record, so read it before deciding. */
  stale = true;
  /** A write got no answer and may still arrive. Only another write rules that out. */
  unsure = false;
  /** The locker has named the key as woken. */
  woken = false;
  /** This replica looks at the job less often than it is due. */
  distant = false;
  queued = false;
  wakeAt = Infinity;
  place = 0;

  claims: readonly Claim[] = NONE;
  edits: readonly Edit[] = NONE;
  /** The highest fence that this replica has started a run for. */
  started: number;

  constructor(name: string) {
    this.name = name;
    // Signed, which V8 stores in place.
    this.hash = hash(name) | 0;
    // A field that is declared as 0 is laid out for small integers, and V8 rebuilds every slot when one outgrows it.
    this.version = 0;
    this.started = 0;
  }

  get idle(): boolean {
    return this.claims.length === 0 && this.edits.length === 0 && !this.queued;
  }

  claimOf(ticket: Ticket): Claim | undefined {
    for (const claim of this.claims) if (claim.covers(ticket)) return claim;
    return undefined;
  }

  keepClaims(keep: (claim: Claim) => boolean): void {
    if (this.claims.length === 0) return;
    const kept = this.claims.filter(keep);
    this.claims = kept.length > 0 ? kept : NONE;
  }

  dropEdits(dropped: readonly Edit[]): void {
    const kept = this.edits.filter((edit) => !dropped.includes(edit));
    this.edits = kept.length > 0 ? kept : NONE;
  }
}
