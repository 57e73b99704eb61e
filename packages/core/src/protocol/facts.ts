// Besides the record, these are all that a rule may know.

import type { ScheduleSource } from '../jobs/schedule-source.ts';
import type { RunStatus } from '../model/events.ts';
import type { Timeline } from '../schedules/timeline.ts';
import type { MemberIds } from './member-ids.ts';
import type { Claim, PendingReport, ScheduleRegistration, WaitingRun } from './record.ts';

/** The time and the fleet, as the deciding replica sees them. One object serves a whole batch of jobs. */
export interface FleetFacts {
  readonly now: number;
  readonly era: number;
  /** The deciding replica's member id, and its name. */
  readonly member: number;
  readonly replica: string;
  /** When the longest-serving replica that still answers joined. */
  readonly awakeSince: number;
  /** The locker's lease. `Infinity` for a locker in this process. */
  readonly lease: number;
  /** The longest lease that a job gets by default. */
  readonly defaultRunLease: number;
  /** A 0.1.0 replica is a member. It knows no lease but the locker's. */
  readonly hasOlder: boolean;

  /** Whether the deciding replica was this member before it had to join again. */
  wasMe(member: number): boolean;
  /** How the owner of a claim wants to give it up, if it has had to ask the others to write that. */
  endingOf(claim: Claim): RunEnding | undefined;
  /** False only for a member that is gone for good. */
  isAlive(member: number): boolean;
  /** Whether a member has been heard lately, and is not stopping. */
  isAvailable(member: number): boolean;
}

/** What the rules use of a job's definition. */
export interface JobPolicy {
  readonly overlap: 'skip' | 'queue' | 'replace' | 'allow';
  readonly catchUp: 'latest' | 'all' | 'none';
  readonly catchUpWindow: number;
  readonly onCrash: 'record' | 'rerun';
  readonly maxRuns: number;
  readonly lease: number | undefined;
  /** Whether a run may have to wait for a limit between its claim and its start. */
  readonly gated: boolean;
  /** Whether its runs go to executors. */
  readonly dispatched: boolean;
  /** Equal on replicas that give the job the same schedule. */
  readonly fingerprint: string;
  /** The same, whatever the job's `jitter`. */
  readonly plainFingerprint: string;
  readonly source: ScheduleSource | undefined;
  /** The job's instants, given when the fleet first saw its schedule. */
  timelineFrom(since: number): Timeline;
}

/** A job as the deciding replica has it. */
export interface Declaration {
  readonly job: JobPolicy;
  /** Instants up to here fall in a pause. */
  readonly pausedUntil: number;
  /** The pause in the store, as this replica last read it. */
  readonly pause: StoredPause | undefined;
  /** When it read that. `-Infinity` if it never has, and `Infinity` if the store cannot be away. */
  readonly settingsAsOf: number;
  /** Instants up to here are not this replica's: it was not the leader, and has no record of what the leader ran. */
  readonly claimsAfter: number;
  /** When the schedule starts, if the fleet does not have it yet. */
  readonly since: number;
  readonly savedAt: number | undefined;
  /** How far a job of this name may have come, if it was removed elsewhere since this replica added it. See removal.ts. */
  readonly removedThrough: number;
  /** This replica has declared the job anew, and the record has yet to hear of that. */
  readonly updated: boolean;
  /** The job has `runOnStart`, and this replica has yet to tell the fleet that it has started. */
  readonly booting: boolean;
  /** False on an executor, which applies the job's options, but neither registers it nor claims its instants. */
  readonly registers: boolean;
}

/** A job as this replica had it, until the time `at`. */
export interface Removal {
  readonly job: JobPolicy;
  readonly at: number;
  /** When its instants were due, as `dueSpans` gives it. */
  readonly spans: readonly DueSpan[];
}

/** The instants after the first time, and up to the second. */
export type DueSpan = readonly [after: number, through: number];

export interface StoredPause {
  readonly until: number;
  /** The times, before this pause and earlier ones, in which the job was not paused. */
  readonly activeBefore: readonly DueSpan[];
}

/** How the owner of a claim gives it up. */
export type RunEnding =
  | {
      readonly kind: 'ended';
      /** When the user's code let go of it. */
      readonly at: number;
      readonly status?: RunStatus;
      /** It was skipped or cancelled before its task began. */
      readonly unused?: boolean;
      /** Asks for another attempt. */
      readonly retryAt?: number;
      /** The outcome, if it could not be reported yet. */
      readonly note?: PendingReport;
      readonly endsJob?: boolean;
      readonly pausesJob?: boolean;
    }
  | { readonly kind: 'unstarted' }
  | {
      readonly kind: 'crashed';
      readonly reason: 'crash' | 'disconnected' | 'shutdown';
      readonly startedAt?: number;
    };

/** A claim that the deciding replica has acted on. */
export interface HeldClaim {
  readonly claim: Claim;
  readonly takenAt: number;
  /** The locker's era when the claim was last known to be in the record. */
  readonly era: number;
  /** Set once the replica wants to give the claim up. */
  readonly ending: RunEnding | undefined;
}

/** What a replica last knew for certain of a job. It stands in for the record when the locker loses that. */
export interface Checkpoint {
  readonly era: number;
  readonly cursor: number;
  readonly count: number;
  readonly since: number;
  /** The first instant that is behind the cursor, yet neither started nor reported. */
  readonly waiting: number | undefined;
  /** The triggers, backfills and retries that were waiting. */
  readonly others: readonly WaitingRun[];
}

/** What the deciding replica knows of one job. */
export interface JobFacts {
  /** Undefined when this replica does not declare the job, as when it only triggers it. */
  readonly declaration: Declaration | undefined;
  /** Set when this replica has removed the job, or found it unsaved. */
  readonly removal: Removal | undefined;
  /** When this replica last read the store, if it found no saved job of this name. */
  readonly unsavedAsOf: number | undefined;
  readonly checkpoint: Checkpoint | undefined;
  /** The highest fence that this replica has given out, for any job. */
  readonly lastFence: number;
  readonly handles: readonly HeldClaim[];
  held(claim: Claim): HeldClaim | undefined;
  /** The instants of a schedule that this replica does not declare, without jitter, if they can be worked out. */
  timelineOf(registration: ScheduleRegistration): Timeline | undefined;
  /** How long after an instant this replica may claim it; `Infinity` if it may start nothing. */
  takeoverDelay(members: MemberIds): number;
}
