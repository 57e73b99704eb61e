// Besides the record, these are all that a rule may know.

import type { RunStatus } from '../model/events.ts';
import type { Timeline } from '../schedules/timeline.ts';
import type { MemberIds } from './member-ids.ts';
import type { Claim, PendingReport } from './record.ts';

/** The time and the fleet, as the deciding replica sees them. One object serves a whole batch of jobs. */
export interface FleetFacts {
  readonly now: number;
  readonly era: number;
  /** The deciding replica's member id, and its name. */
  readonly member: number;
  readonly replica: string;
  /** When the longest-serving replica that still answers joined. */
  readonly awakeSince: number;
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
  /** Whether a run may have to wait for a limit between its claim and its start. */
  readonly gated: boolean;
  /** Whether its runs go to executors. */
  readonly dispatched: boolean;
  /** Equal on replicas that give the job the same schedule. */
  readonly fingerprint: string;
  /** The job's instants, given when the fleet first saw its schedule. */
  timelineFrom(since: number): Timeline;
}

/** A job as the deciding replica has it. */
export interface Declaration {
  readonly job: JobPolicy;
  /** Instants up to here fall in a pause. */
  readonly pausedUntil: number;
  /** When the schedule starts, if the fleet does not have it yet. */
  readonly since: number;
  readonly savedAt: number | undefined;
  /** The job has `runOnStart`, and this replica has yet to tell the fleet that it has started. */
  readonly booting: boolean;
  /** False on an executor, which applies the job's options, but neither registers it nor claims its instants. */
  readonly registers: boolean;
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
  | { readonly kind: 'crashed'; readonly reason: 'crash' | 'shutdown' };

/** A claim that the deciding replica has acted on. */
export interface HeldClaim {
  readonly takenAt: number;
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
}

/** What the deciding replica knows of one job. */
export interface JobFacts {
  /** Undefined when this replica does not declare the job, as when it only triggers it. */
  readonly declaration: Declaration | undefined;
  /** This replica has called `remove` for the job. */
  readonly removed: boolean;
  /** The time at which the store had no saved job of this name, if that is this replica's latest news of it. */
  readonly unsavedAsOf: number | undefined;
  readonly checkpoint: Checkpoint | undefined;
  /** The highest fence that this replica has given out, for any job. */
  readonly lastFence: number;
  held(claim: Claim): HeldClaim | undefined;
  /** How long after an instant this replica may claim it; `Infinity` if it may start nothing. */
  takeoverDelay(members: MemberIds): number;
}
