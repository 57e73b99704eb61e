// The claim protocol: a record and facts in, a new record and effects out. Nothing in this folder does I/O, reads a
// clock or changes its input. A decision counts only once the locker has accepted its record.

import { appended, NONE } from '../util/lists.ts';
import { admit } from './admit.ts';
import { enqueueDue, overlapAllowance, skipOverlapped } from './catch-up.ts';
import { reconcileDataLoss } from './data-loss.ts';
import type { Checkpoint, Declaration, FleetFacts, JobFacts, JobPolicy } from './facts.ts';
import { type ActiveSchedule, activeSchedule, nextInstant, registrationOf } from './next-run.ts';
import { anotherOwnsRun, ownsRun, unblocked } from './overlap.ts';
import { type Claim, isBusy, isRun, type JobRecord, type ScheduleRegistration } from './record.ts';
import { isDeclared, register, unregister } from './register.ts';
import { settleClaims } from './release.ts';
import { startWaiting } from './start.ts';
import { type Command, RecordTransaction } from './transaction.ts';

/** A save is dated before it is sent, and may take this long to reach the store. */
const SAVING_MS = 2000;

/** What the deciding replica has to do once the locker has the record. */
export interface Effect {
  readonly type: 'start' | 'report' | 'abort';
  readonly claim: Claim;
}

export interface Decision {
  readonly record: JobRecord;
  /** `'keep'` when nothing has changed that is worth a write. */
  readonly action: 'keep' | 'write' | 'delete';
  readonly effects: readonly Effect[];
  /** When the job is next due, which may be in the past. */
  readonly nextAt: number;
  /** This replica's schedule in the record, if it has the job. */
  readonly registration: ScheduleRegistration | undefined;
  readonly lastFence: number;
}

/** Applies the commands, and then every rule of the protocol, in order. */
export function decide(
  record: JobRecord | undefined,
  fleet: FleetFacts,
  facts: JobFacts,
  commands: ReadonlyArray<{ readonly apply: Command }> = NONE,
): Decision {
  const tx = new RecordTransaction(record, fleet, facts.lastFence);
  for (const command of commands) command.apply(tx);
  settleClaims(tx, facts);
  forgetExpired(tx);

  const { declaration } = facts;
  const job = declaration && enter(tx, declaration, facts.checkpoint);
  if (!declaration || !job) leave(tx, facts);
  const nextAt = declaration && job ? claimDue(tx, job, declaration.registers, facts) : Infinity;
  return {
    record: tx.record,
    action: !job && isSpent(tx) ? 'delete' : tx.changed ? 'write' : 'keep',
    effects: effectsOf(tx, facts),
    nextAt,
    registration: job && registrationOf(tx.record, job.policy),
    lastFence: tx.lastFence,
  };
}

/** Not worth a write of its own. */
function forgetExpired({ record, now }: RecordTransaction): void {
  if (record.pausingUntil !== undefined && record.pausingUntil <= now) record.pausingUntil = undefined;
  if (record.keys?.every(([, until]) => until <= now)) record.keys = undefined;
}

/** Registers this replica's schedule, and makes up for lost data. An executor has to find that done by another. */
function enter(
  tx: RecordTransaction,
  declaration: Declaration,
  checkpoint: Checkpoint | undefined,
): ActiveSchedule | undefined {
  const { job, registers, pausedUntil } = declaration;
  const since = checkpoint?.since ?? Math.max(declaration.since, tx.fleet.era);
  if (!registers && tx.record.era !== tx.fleet.era) return undefined;
  const registration = registers ? register(tx, declaration, since) : registrationOf(tx.record, job);
  if (!registration) return undefined;
  const timeline = job.timelineFrom(registration.since);
  if (registers) {
    const dueAfter = Math.max(Math.min(registration.since, since), pausedUntil);
    reconcileDataLoss(tx, checkpoint, timeline, dueAfter, registration.since);
  }
  return activeSchedule(job, timeline, registration, pausedUntil);
}

/** Claims what may start now, and gives the time at which the job is next due. */
function claimDue(
  tx: RecordTransaction,
  schedule: ActiveSchedule,
  registers: boolean,
  facts: JobFacts,
): number {
  const { record, now } = tx;
  const { policy } = schedule;
  const { members } = registrationOf(record, policy) as ScheduleRegistration;
  const delay = record.pausingUntil === undefined ? facts.takeoverDelay(members) : Infinity;
  let job = schedule;
  skipOverlapped(tx, job);
  if (delay !== Infinity) {
    job = admit(tx, job);
    // The others have left what was due to the replica whose run was in the way.
    const wasInTheWay = tx.busyUntil > 0 && policy.overlap !== 'allow';
    if (registers && nextInstant(record, job) + (wasInTheWay ? 0 : delay) <= now) enqueueDue(tx, job);
    startWaiting(tx, job);
  }
  tx.wakeAt(wakeTime(record, policy.overlap));
  // An executor watches the schedule only to skip the instants that its own run overlaps.
  return registers || (policy.overlap === 'skip' && ownsRun(tx)) ? earliestDue(tx, job) : Infinity;
}

/** The job's next instant, or the earliest that it can be while that depends on how a run ends. */
function earliestDue(tx: RecordTransaction, job: ActiveSchedule): number {
  const { record, now } = tx;
  // While a run goes on, the rest after it cannot be over sooner than a rest from now.
  const resting = job.timeline.rest !== undefined && isBusy(record);
  // The run that reached `maxRuns` may yet fail to start, and only its owner would know.
  const lastIsOpen = record.count >= job.policy.maxRuns && anotherOwnsRun(tx);
  const from = resting || lastIsOpen ? { ...job, dueAfter: Math.max(job.dueAfter, now) } : job;
  const next = nextInstant(lastIsOpen ? { ...record, count: 0 } : record, from);
  return next <= now && record.claims.some(isRun) ? next + overlapAllowance(tx, job) : next;
}

/** For a job that this replica does not declare, there is only cleaning up to do. */
function leave(tx: RecordTransaction, { removed, unsavedAsOf }: JobFacts): void {
  const { record } = tx;
  unregister(tx);
  const wanted = isDeclared(record, tx.fleet);
  // A run can come back to the queue of a job that is no longer saved, as after a crash.
  const orphaned = !wanted && unsavedAsOf !== undefined && record.savedAt !== undefined;
  const unsaved = orphaned && unsavedAsOf > (record.savedAt as number) + SAVING_MS;
  if ((removed && !wanted) || unsaved)
    tx.declineWaiting(() => true, { status: 'cancelled', reason: 'removed' });
  // A saved job's record stays for a while: a replica that has yet to hear of the removal would start it afresh.
  tx.dropping ||= removed && !wanted && record.savedAt === undefined;
  // It may have been saved a moment ago, so look again when the settings are newer.
  if (orphaned && record.waiting.length > 0) tx.wakeAt(0);
  // With nobody to start what waits, it is left for the next replica that declares the job.
  else if (!wanted && !record.claims.some(isRun)) tx.wakeAt(Infinity);
  else if (tx.changed) tx.wakeAt(wakeTime(record, 'allow'));
}

function isSpent({ record, dropping }: RecordTransaction): boolean {
  const empty = record.schedules.length + record.waiting.length === 0 && !record.places;
  return (dropping || empty) && record.claims.length === 0;
}

function wakeTime(record: JobRecord, overlap: JobPolicy['overlap']): number {
  const { claims, waiting, pausingUntil } = record;
  if (claims.some((claim) => claim.cancel && isRun(claim))) return 0;
  if (waiting.length === 0) return Infinity;
  if (pausingUntil !== undefined) return pausingUntil;
  if (waiting.some((run) => run.requested)) return 0;
  return Math.min(...unblocked(record, overlap).map((run) => run.notBefore ?? 0));
}

/** From the claims in the record, and not from those just made: the reply to an earlier write may have been lost. */
function effectsOf({ record, fleet }: RecordTransaction, facts: JobFacts): readonly Effect[] {
  let effects: readonly Effect[] = NONE;
  for (const claim of record.claims) {
    if (claim.owner !== fleet.member) continue;
    if (!facts.held(claim)) effects = appended(effects, { type: isRun(claim) ? 'start' : 'report', claim });
    else if (claim.cancel) effects = appended(effects, { type: 'abort', claim });
  }
  return effects;
}
