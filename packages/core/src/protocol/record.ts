// All that the fleet knows of a job is one record in the locker. The write that moves the cursor past an instant
// also turns that instant into a claim or a waiting run. A claim leaves the record only after its outcome was
// reported. So a run can neither start twice nor vanish.
//
// The names of optional fields are stored (see encoding.ts), and cannot change.

import type { ScheduleSource } from '../jobs/schedule-source.ts';
import type { RunReason, RunStatus } from '../model/events.ts';
import type { MemberIds } from './member-ids.ts';

export interface JobRecord {
  /** The locker's era when a replica that knows the job last checked this record. */
  readonly era: number;
  /** Every instant up to here has been dealt with. It only moves forward. */
  readonly cursor: number;
  /** The highest fencing number given out. */
  readonly fence: number;
  /** Scheduled runs that have started, or are claimed and may start. For `maxRuns`. */
  readonly count: number;
  /** The schedules that replicas declare: two during a rollout that changes it. The newest is last. */
  readonly schedules: readonly ScheduleRegistration[];
  readonly claims: readonly Claim[];
  /** The job's queue: runs that are due, and that no replica holds. */
  readonly waiting: readonly WaitingRun[];
  /** When any replica should look at the record, whatever the schedule says. */
  readonly wakeAt?: number;
  /** Keys of recent triggers: until when each is remembered, and which request brought it. */
  readonly keys?: ReadonlyArray<readonly [key: string, until: number, request: number]>;
  /** How many runs in a row have failed. */
  readonly failures?: number;
  /** Nothing starts until this time, by which every replica has heard that the job paused itself, or was repaired. */
  readonly pausingUntil?: number;
  /** When `runOnStart` last asked for a run. */
  readonly bootedAt?: number;
  /** When the job was last saved, if it is a saved one. */
  readonly savedAt?: number;
  /** The queue of a group. A group's record has nothing else. */
  readonly places?: readonly Place[];
  /** A task has called `run.endJob()`. */
  readonly ended?: true;
  /** The era whose loss of data has been reported for this job. */
  readonly mended?: number;
  /** When maintenance first found that no live replica declares the job. */
  readonly abandonedAt?: number;
  /** The job has been removed, and only its cursor is kept, until this time. See removal.ts. */
  readonly keptUntil?: number;
  /** The jobs that were removed last, by a hash of their names. One record has this, and no job. */
  readonly removals?: ReadonlyArray<readonly [jobHash: number, cursor: number]>;
  /** A copy of the job's pause, for replicas whose settings are older than `asOf`. No `until` means for ever. */
  readonly pause?: { readonly asOf: number; readonly until?: number };
  /** Instants whose place a trigger has taken, under whichever schedule. */
  readonly replaced?: readonly number[];
  /** When `repair` rebuilt the record. Cleared by the first replica that declares the job. */
  readonly repairedAt?: number;
  /** With `repairedAt`: the cursor could not be read, so all instants up to then are in doubt. */
  readonly cursorLost?: true;
  /** With `repairedAt`: some runs could not be read. The latest instant in the job's history, or 0. */
  readonly lostAfter?: number;
  /** Claims made up to this time may have been lost to damage. It stays, since their owners may come back late. */
  readonly claimsLostAt?: number;
}

/** A run in the queue of a group. One that has been let in has the `grace` and `recoverAt` of a claim. */
export type Place = readonly [member: number, fence: number, grace?: number, recoverAt?: number];

/** A schedule of the job, and the replicas that declare it. */
export interface ScheduleRegistration {
  readonly fingerprint: string;
  /** When the fleet first saw this schedule. Earlier instants are not caught up. */
  readonly since: number;
  /** The last instant that `insteadOfNext` replaced. In the cursor, that future time would hold up a new schedule. */
  readonly taken?: number;
  /** It counts from the end of each run. Stored, because the replica that finds a crash may not know the job. */
  readonly rests?: true;
  /** For a job with `jitter`: the fingerprint that it would have without. */
  readonly plain?: string;
  /** The schedule as data, so that a replica with another one can tell which instants it passes over. */
  readonly source?: ScheduleSource;
  readonly members: MemberIds;
}

/** What a run takes along from the queue to a claim, and from one attempt to the next. */
export interface RunData {
  readonly at: number;
  /** How much later than `at` it is due. */
  readonly jitter?: number;
  /** Names a run that the schedule did not ask for. */
  readonly key?: string;
  readonly attempt: number;
  readonly params?: unknown;
  /** Trace context from whoever triggered it. */
  readonly trace?: Readonly<Record<string, string>>;
  /** How many attempts ended with their replica, and how many of those because it was stopped or disconnected. */
  readonly crashes?: number;
  readonly shutdowns?: number;
  /** Part of a backlog, whose runs go one after another. */
  readonly late?: true;
}

/** A run in the job's queue. */
export interface WaitingRun extends RunData {
  readonly notBefore?: number;
  /** It has been claimed before. */
  readonly returned?: true;
  /** The job's `overlap` has yet to be applied: whoever asked for the run may not know the job. */
  readonly requested?: true;
  /** With `requested`: `'boot'` for `runOnStart`, `'early'` for `insteadOfNext`. */
  readonly cause?: 'boot' | 'early';
  /** With `requested`: a backfill of every instant from `at` up to here. */
  readonly until?: number;
  /** Makes this stand for every instant of a schedule from `at` on. */
  readonly range?: WaitingRange;
}

/** In a waiting range, `at` and `through` include the jitter, because that is how 0.1.0 walks it. */
export interface WaitingRange {
  readonly through: number;
  readonly count: number;
  readonly fingerprint: string;
  /** With jitter: the fingerprint, and the first and last instant, without it. */
  readonly plain?: readonly [fingerprint: string, first: number, last: number];
}

/** A run that one member has to see to its end. With a `note`, the member only has to report it. */
export interface Claim extends RunData {
  readonly fence: number;
  readonly owner: number;
  readonly replica: string;
  readonly claimedAt: number;
  /** `onCrash: 'rerun'`. Stored, because the replica that finds a crash may not know the job. */
  readonly rerun?: true;
  /** Its task has not started, and will not until a write has cleared this. A crash loses nothing. */
  readonly pending?: true;
  /** With `pending`: it waits for an executor to take it over. */
  readonly queued?: true;
  /** With `queued`: it has waited for long enough that its message was sent again. */
  readonly resent?: true;
  /** The run's lease less the locker's: how long the run may outlive its owner's membership. See leases.ts. */
  readonly grace?: number;
  /** Its owner is gone. Unless it comes back, the run counts as crashed from this time. */
  readonly recoverAt?: number;
  /** With `recoverAt`: the locker has lost data, so the run may have ended long ago. */
  readonly inDoubt?: true;
  /** The fence of the queued claim that this one took over. */
  readonly from?: number;
  /** The record's `failures` when it was claimed. */
  readonly failures?: number;
  /** Asks the owner to abort it. */
  readonly cancel?: 'replaced' | 'requested';
  readonly note?: PendingReport;
}

/** An outcome that monitors and the history have yet to hear of. */
export interface PendingReport {
  readonly status: RunStatus;
  readonly reason?: RunReason;
  readonly count?: number;
  readonly through?: number;
  readonly startedAt?: number;
  readonly endedAt?: number;
  readonly error?: string;
  /** Another attempt follows. */
  readonly again?: true;
}

export function blankRecord(era: number): JobRecord {
  return { era, cursor: 0, fence: 0, count: 0, schedules: [], claims: [], waiting: [] };
}

/** Keys that start with this control character, which no job's name has, are for other records than those of jobs. */
export const RESERVED = '\u001f';

export function isReservedKey(key: string): boolean {
  return key.startsWith(RESERVED);
}

/** Stands in for a record that cannot be read, when it is only looked at. */
export const DAMAGED_RECORD: JobRecord = blankRecord(0);

export function runDataOf({
  at,
  jitter,
  key,
  attempt,
  params,
  trace,
  crashes,
  shutdowns,
  late,
}: RunData): RunData {
  return { at, jitter, key, attempt, params, trace, crashes, shutdowns, late };
}

/** The first and last instant of a waiting run or range, without jitter. */
export function instantsOf({ at, range }: WaitingRun): {
  readonly at: number;
  readonly through: number | undefined;
} {
  return { at: range?.plain?.[1] ?? at, through: range?.plain?.[2] ?? range?.through };
}

/** Whether this is the first attempt at an instant that the schedule asked for. */
export function isScheduled({ key, attempt }: RunData): boolean {
  return key === undefined && attempt === 1;
}

/** Whether the claim is for a task to run, and not for an outcome to report. */
export function isRun(claim: Claim): boolean {
  return claim.note === undefined;
}

export function isBusy({ claims, waiting }: JobRecord): boolean {
  return waiting.length > 0 || claims.some(isRun);
}

/** Runs that are started together were mostly due together, and a date is slow to write. */
let lastInstant: { readonly at: number; readonly suffix: string } | undefined;

/** The same on every replica and every attempt. */
export function runId(job: string, { at, key }: Pick<RunData, 'at' | 'key'>): string {
  if (key !== undefined) return `${job}@${key}`;
  if (lastInstant?.at !== at) lastInstant = { at, suffix: `@${new Date(at).toJSON()}` };
  return job + lastInstant.suffix;
}
