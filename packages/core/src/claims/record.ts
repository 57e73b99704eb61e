// All that the fleet knows of a job is one record in the locker. Every instant up to the
// cursor has been turned into a ticket or a waiting run, by the same write that moved the cursor. A ticket
// leaves the record only after its outcome was reported. So a run can neither start twice nor vanish.
import type { RunReason, RunStatus } from '../events/events.ts';
import type { Members } from './members.ts';

export interface JobRecord {
  /** The locker's era when a replica that knows the job last checked this record. */
  era: number;
  /** The last instant that is accounted for. It only moves forward. */
  cursor: number;
  /** The highest fencing number given out. */
  fence: number;
  /** Scheduled runs that were started, or hold a ticket and may be. */
  count: number;
  /** One per schedule that replicas declare: two during a rollout that changes it. The newest is last. */
  plans: Plan[];
  held: Ticket[];
  waiting: Waiting[];
  /** When any replica should look at the record, whatever the schedule says. */
  wakeAt?: number;
  /** Keys of recent triggers: until when each is remembered, and which request brought it. */
  keys?: Array<[key: string, until: number, request: number]>;
  /** How many runs in a row have failed. */
  failures?: number;
  /** The job has paused itself. Nothing starts until every replica has had time to hear of that. */
  pausingUntil?: number;
  /** When a replica's start last asked for a run. */
  bootedAt?: number;
  /** When the job was last saved, if it is a saved one. */
  savedAt?: number;
  /** The queue of a group, whose record has nothing else. */
  places?: Place[];
  /** A task has ended the job. */
  ended?: true;
  /** The era whose loss of data has been reported for this job. */
  mended?: number;
  /** When the record was first found with no live replica declaring it. */
  abandonedAt?: number;
}

export type Place = [member: number, fence: number];

export interface Plan {
  readonly fingerprint: string;
  /** Earlier instants are not this schedule's to catch up. */
  readonly since: number;
  /** The last instant whose place a triggered run took. Not in the cursor, where it would hold up a new schedule. */
  taken?: number;
  /** It counts from the end of each run, which a replica that does not know the job may be the one to find. */
  readonly rests?: true;
  /** The members that declare it. */
  by: Members;
}

/** What stays the same, or counts up, over the attempts at a run. */
export interface RunSeed {
  readonly at: number;
  /** Names a run that the schedule did not ask for. */
  readonly key?: string;
  readonly attempt: number;
  readonly params?: unknown;
  /** Trace context from whoever triggered it. */
  readonly trace?: Readonly<Record<string, string>>;
  /** How many attempts ended with their replica, and how many of those because it was stopped. */
  readonly crashes?: number;
  readonly shutdowns?: number;
  /** Part of a backlog, whose runs go one after another. */
  readonly late?: true;
}

/** A run that no replica holds. */
export interface Waiting extends RunSeed {
  readonly notBefore?: number;
  /** It has held a ticket before. */
  readonly returned?: true;
  /** The job's `overlap` has yet to be applied: whoever asked for the run may not know the job. */
  readonly requested?: true;
  /** With `requested`: why. An early run takes the place of the next instant. */
  readonly cause?: 'boot' | 'early';
  /** With `requested`: asks for every instant from `at` up to here. */
  readonly until?: number;
  /** Makes this stand for every instant of a schedule from `at` on. */
  readonly range?: { readonly through: number; readonly count: number; readonly fingerprint: string };
}

/** A run, or news of one, that a member has to see through. */
export interface Ticket extends RunSeed {
  readonly fence: number;
  owner: number;
  readonly replica: string;
  readonly claimedAt: number;
  /** To be run again after a crash. Kept here, since whoever finds the crash may not know the job. */
  readonly rerun?: true;
  /** Its task has not started, and will not until a write has cleared this. A crash loses nothing. */
  pending?: true;
  /** With `pending`: it is for an executor to take over. */
  queued?: true;
  /** The fence of the queued ticket that this one took over. */
  from?: number;
  /** The record's `failures` when it was claimed. */
  failures?: number;
  /** Asks the owner to abort it. */
  cancel?: 'replaced' | 'requested';
  /** Not to be run, but reported. */
  note?: Note;
}

export interface Note {
  readonly status: RunStatus;
  readonly reason?: RunReason;
  readonly count?: number;
  readonly through?: number;
  readonly startedAt?: number;
  readonly error?: string;
  /** Another attempt follows. */
  readonly again?: true;
}

export function blankRecord(era: number): JobRecord {
  return { era, cursor: 0, fence: 0, count: 0, plans: [], held: [], waiting: [] };
}

/** Instants up to here are not due under this plan. */
export function floorOf({ since, taken = 0 }: Plan): number {
  return Math.max(since, taken);
}

export function seedOf({ at, key, attempt, params, trace, crashes, shutdowns, late }: RunSeed): RunSeed {
  return { at, key, attempt, params, trace, crashes, shutdowns, late };
}

/** Whether this is the first try at an instant that the schedule asked for. */
export function isScheduled({ key, attempt }: RunSeed): boolean {
  return key === undefined && attempt === 1;
}

export function isRun(ticket: Ticket): boolean {
  return ticket.note === undefined;
}

export function isBusy({ held, waiting }: JobRecord): boolean {
  return waiting.length > 0 || held.some(isRun);
}

/** Runs that are started together were mostly due together, and a date is slow to write. */
let lastInstant: { readonly at: number; readonly suffix: string } | undefined;

/** The same on every replica and every attempt. */
export function runId(job: string, { at, key }: Pick<RunSeed, 'at' | 'key'>): string {
  if (key !== undefined) return `${job}@${key}`;
  if (lastInstant?.at !== at) lastInstant = { at, suffix: `@${new Date(at).toJSON()}` };
  return job + lastInstant.suffix;
}
