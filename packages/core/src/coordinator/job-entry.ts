// An entry has these two state machines, and a third in record-copy.ts. Only its own methods change them.
//
//   Declaration   undeclared ──declare──► announcing ──wasDecided──► declared
//                      ▲                      ▲                         │ remove
//                      │                  wasDecided                    ▼
//                      │                   readding ◄──declare────── removed
//                      └──────────────────wasDecided────────────────────┘
//
//                 declared ──declare──► updating ──wasDecided──► declared
//
//   Batching      idle ──enqueue──► queued ──dequeue──► idle

import type { Job } from '../jobs/job.ts';
import type { RunReason } from '../model/events.ts';
import { checkpointOf } from '../protocol/checkpoint.ts';
import type { Decision } from '../protocol/decide.ts';
import type { Checkpoint, FleetFacts, HeldClaim } from '../protocol/facts.ts';
import type { MemberIds } from '../protocol/member-ids.ts';
import { type Claim, isRun } from '../protocol/record.ts';
import type { KnownRuns } from '../protocol/repair.ts';
import type { Command } from '../protocol/transaction.ts';
import type { Timed } from '../time/timetable.ts';
import { hash } from '../util/hash.ts';
import { appended, NONE, without } from '../util/lists.ts';
import { RecordCopy } from './record-copy.ts';

/**
 * - `undeclared`: this replica does not have the job, as when it only triggers it. A group's record is such an entry.
 * - `announcing`: the job was added, and the locker has yet to hear of it.
 * - `declared`: the record lists this replica.
 * - `updating`: it lists this replica with an earlier definition of the job.
 * - `removed`: the job was removed here, and the record goes if no other replica declares it.
 * - `readding`: it was added again before the locker heard of the removal. That goes first.
 */
export type DeclarationState = 'undeclared' | 'announcing' | 'declared' | 'updating' | 'removed' | 'readding';

/** A change that someone waits for. */
export interface Edit {
  readonly apply: Command;
  /** Set on the one edit that a damaged record takes. */
  readonly repair?: KnownRuns | undefined;
  done(): void;
  fail(error: Error): void;
}

/** A decision on an entry, with the state of the entry that it was made for. */
export interface Decided {
  readonly decision: Decision;
  readonly fleet: FleetFacts;
  /** The job may be replaced while the decision is written. */
  readonly decidedFor: Job | undefined;
  /** It was made knowing of the job's removal. */
  readonly afterRemoval: boolean;
}

/** A claim that this replica has acted on, as its entry sees it. */
export interface EntryHandle extends HeldClaim {
  covers(claim: Claim): boolean;
  /** Tells whether that stopped a run. */
  revoke(why: Revocation): boolean;
}

/** Why the fleet takes a run away from its replica. */
export type Revocation = Extract<
  RunReason,
  'replaced' | 'requested' | 'crash' | 'disconnected' | 'data-lost' | 'shutdown'
>;

/** What one replica has on one job: the definition, a copy of the record, and work for the next write. */
export class JobEntry<Handle extends EntryHandle = EntryHandle> extends RecordCopy implements Timed {
  readonly name: string;
  readonly hash: number;
  /** These two belong to the alarm's timetable. */
  wakeAt = Infinity;
  place = 0;

  #declaration: DeclarationState = 'undeclared';
  #job: Job | undefined;
  #addedAt = 0;
  /** The job whose schedule this one has replaced, until the locker has heard of that. */
  #replaced: Job | undefined;
  #removal: { readonly job: Job; readonly at: number; readded: Job | undefined } | undefined;

  #batching: 'idle' | 'queued' = 'idle';
  #polling: 'each-run' | 'now-and-then' = 'each-run';

  #members: MemberIds | undefined;
  #checkpoint: Checkpoint | undefined;
  #nextAt = Infinity;
  #handles: readonly Handle[] = NONE;
  #edits: readonly Edit[] = NONE;
  #lastStarted: number;

  constructor(name: string) {
    super();
    this.name = name;
    // Signed, which V8 stores in place.
    this.hash = hash(name) | 0;
    // A field that is declared as 0 is laid out for small integers, and V8 rebuilds every entry when one outgrows it.
    this.#lastStarted = 0;
  }

  // The declaration.

  get declaration(): DeclarationState {
    return this.#declaration;
  }

  /** Set while `announcing`, `declared` or `updating`. */
  get job(): Job | undefined {
    return this.#job;
  }

  /** The monotonic time at which this replica began to declare the job's schedule. */
  get addedAt(): number {
    return this.#addedAt;
  }

  get replaced(): Job | undefined {
    return this.#replaced;
  }

  /** While `removed` or `readding`: the job that was removed, and the monotonic time of that. */
  get removal(): { readonly job: Job; readonly at: number } | undefined {
    return this.#removal;
  }

  declare(job: Job, monotonicNow: number): void {
    if (this.#job?.plainFingerprint !== job.plainFingerprint) {
      this.#checkpoint = undefined;
      this.#addedAt = monotonicNow;
      this.#replaced ??= this.#job;
    }
    this.#polling = 'each-run';
    if (this.#removal) {
      this.#declaration = 'readding';
      this.#removal.readded = job;
      return;
    }
    if (!this.#job) this.#declaration = 'announcing';
    else if (this.#declaration === 'declared' && !job.hasScheduleOf(this.#job))
      this.#declaration = 'updating';
    this.#job = job;
  }

  /** An executor never declared the job to the fleet, so it has nothing to tell. */
  remove(tellFleet: boolean, monotonicNow: number): void {
    const job = tellFleet ? this.#job : undefined;
    if (this.#removal) this.#removal.readded = undefined;
    else if (job) this.#removal = { job, at: monotonicNow, readded: undefined };
    this.#declaration = this.#removal ? 'removed' : 'undeclared';
    this.#job = undefined;
    this.#checkpoint = undefined;
  }

  // What the last decision said.

  /** Those that declare the job as this replica does. */
  get members(): MemberIds | undefined {
    return this.#members;
  }

  get checkpoint(): Checkpoint | undefined {
    return this.#checkpoint;
  }

  get nextAt(): number {
    return this.#nextAt;
  }

  /** The locker has the decision's record.  */
  wasDecided({ decision, decidedFor: job, afterRemoval, fleet }: Decided): void {
    const { record, registration, nextAt, removed } = decision;
    // The removal is done with once its reports are. A job that comes back does not wait for runs that are going on.
    const readded = this.#removal?.readded;
    if (
      afterRemoval &&
      (removed || (readded && record.claims.every((it) => isRun(it) || it.owner !== fleet.member)))
    ) {
      this.#declaration = readded ? 'announcing' : 'undeclared';
      this.#job = readded;
      this.#removal = undefined;
    }
    this.keepCopy(record);
    this.#nextAt = nextAt;
    this.#members = registration?.members;
    if (registration && job && job === this.#job) {
      this.#declaration = 'declared';
      this.#replaced = undefined;
      this.#checkpoint = checkpointOf(record, registration.since);
    }
    for (const handle of this.#handles) {
      // A queued claim that is gone has been taken over by an executor.
      const mayBeGone = handle.ending !== undefined || handle.claim.queued;
      if (mayBeGone && !record.claims.some((claim) => handle.covers(claim))) {
        this.#handles = without(this.#handles, handle);
      }
    }
  }

  // Its place in the batch queue.

  get isQueued(): boolean {
    return this.#batching === 'queued';
  }

  /** Tells whether it was not queued yet. */
  enqueue(): boolean {
    if (this.#batching === 'queued') return false;
    this.#batching = 'queued';
    return true;
  }

  dequeue(): void {
    this.#batching = 'idle';
  }

  /** This replica looks at the job less often than it is due. */
  get isPolledRarely(): boolean {
    return this.#polling === 'now-and-then';
  }

  poll(how: 'each-run' | 'now-and-then'): void {
    this.#polling = how;
  }

  // Work in hand.

  get isIdle(): boolean {
    return this.#handles.length === 0 && this.#edits.length === 0 && this.#batching === 'idle';
  }

  get handles(): readonly Handle[] {
    return this.#handles;
  }

  handleOf(claim: Claim): Handle | undefined {
    for (const handle of this.#handles) if (handle.covers(claim)) return handle;
    return undefined;
  }

  addHandle(handle: Handle): void {
    this.#handles = appended(this.#handles, handle);
  }

  /** A locker that has gone back can show a claim again whose run is over. */
  hasStarted(claim: Claim): boolean {
    return claim.fence <= this.#lastStarted;
  }

  markStarted(claim: Claim): void {
    this.#lastStarted = claim.fence;
  }

  get edits(): readonly Edit[] {
    return this.#edits;
  }

  addEdit(edit: Edit): void {
    this.#edits = appended(this.#edits, edit);
  }

  removeEdits(removed: readonly Edit[]): void {
    const kept = this.#edits.filter((edit) => !removed.includes(edit));
    this.#edits = kept.length > 0 ? kept : NONE;
  }
}
