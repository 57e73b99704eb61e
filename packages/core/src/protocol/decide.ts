// The claim protocol: a record and facts in, a new record and effects out. Nothing in this folder does I/O, reads a
// clock or changes its input. A decision counts only once the locker has accepted its record.

import { appended, NONE } from '../util/lists.ts';
import { admit } from './admit.ts';
import { resendTime, takeUnsent } from './adopt.ts';
import { enqueueDue, overlapAllowance, skipOverlapped } from './catch-up.ts';
import { mayHaveLostData, reconcileDataLoss } from './data-loss.ts';
import type { Checkpoint, Declaration, FleetFacts, JobFacts, JobPolicy } from './facts.ts';
import { beginGraceOfPlaces } from './group.ts';
import { restoreLostClaims } from './lost-claims.ts';
import { type ActiveSchedule, activeSchedule, nextDue, registrationOf } from './next-run.ts';
import { reportPassedOver } from './other-schedules.ts';
import { anotherOwnsRun, ownsRun, unblocked } from './overlap.ts';
import { dueSpans, pausedUntilIn, skipOverdueAtPause } from './pause.ts';
import { type Claim, isBusy, isRun, type JobRecord, type ScheduleRegistration } from './record.ts';
import { isDeclared, register, unregister } from './register.ts';
import { settleClaims } from './release.ts';
import { clearRemoved, doubtRemoved, endSchedules, REMOVED, reportOverdueAtRemoval } from './removal.ts';
import { RunsInDoubt } from './runs-in-doubt.ts';
import { startWaiting } from './start.ts';
import { type Command, RecordTransaction } from './transaction.ts';

/** A save is dated before it is sent, and may take this long to reach the store. */
const SAVING_MS = 2000;
const SETTINGS_POLL_MS = 500;

/** What the deciding replica has to do once the locker has the record. `send` gives a run to the dispatcher. */
export interface Effect {
  readonly type: 'start' | 'report' | 'abort' | 'send';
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
  /** This replica was the last to remove the job, and nothing of it is going on. */
  readonly removed: boolean;
  readonly lastFence: number;
}

/** Applies the commands, and then every rule of the protocol, in order. */
export function decide(
  before: JobRecord | undefined,
  fleet: FleetFacts,
  facts: JobFacts,
  commands: ReadonlyArray<{ readonly apply: Command }> = NONE,
): Decision {
  const tx = new RecordTransaction(before, fleet, facts.lastFence);
  const { record } = tx;
  for (const command of commands) command.apply(tx);
  restoreLostClaims(tx, facts.handles);
  settleClaims(tx, facts);
  if (record.places) beginGraceOfPlaces(tx, record.places);
  forgetExpired(tx);

  const { declaration } = facts;
  const job = declaration && activateSchedule(tx, declaration, facts.checkpoint);
  let nextAt = Infinity;
  let unsent: readonly Claim[] = NONE;
  if (declaration && job) {
    nextAt = claimDue(tx, job, declaration, facts);
    // Only the record says that the job is paused. Look again when the settings may be newer than it.
    if (job.pausedUntil > declaration.pausedUntil) nextAt = Math.min(nextAt, fleet.now + SETTINGS_POLL_MS);
    if (before && declaration.registers) reportOtherSchedules(tx, before, job, declaration, facts);
    if (job.policy.dispatched) unsent = takeUnsent(tx);
    tx.wakeAt(wakeTime(record, job.policy.overlap, job.policy.dispatched));
  } else cleanUpUndeclared(tx, facts);

  return {
    record,
    action: !job && canDelete(tx) ? 'delete' : tx.changed ? 'write' : 'keep',
    effects: effectsOf(tx, facts, unsent),
    nextAt,
    registration: job && registrationOf(record, job.policy),
    removed: tx.removed,
    lastFence: tx.lastFence,
  };
}

/** Not worth a write of its own. */
function forgetExpired({ record, now }: RecordTransaction): void {
  if (record.pausingUntil !== undefined && record.pausingUntil <= now) record.pausingUntil = undefined;
  if (record.keptUntil !== undefined && record.schedules.length > 0) record.keptUntil = undefined;
  if (record.keys?.every(([, until]) => until <= now)) record.keys = undefined;
  if (record.replaced?.every((at) => at <= record.cursor) && record.waiting.length === 0)
    record.replaced = undefined;
}

/** Registers this replica's schedule, and makes up for lost data. An executor has to find that done by another. */
function activateSchedule(
  tx: RecordTransaction,
  declaration: Declaration,
  checkpoint: Checkpoint | undefined,
): ActiveSchedule | undefined {
  const { record, fleet } = tx;
  const { job, registers, claimsAfter } = declaration;
  if (!registers && (record.era !== fleet.era || record.repairedAt !== undefined)) return undefined;
  // A job that has run before its record was damaged is not new: `after` must not count from now.
  const hasRun = record.repairedAt !== undefined && record.cursor > 0;
  const since = checkpoint?.since ?? (hasRun ? 0 : Math.max(declaration.since, fleet.era));
  const registration = registers ? register(tx, declaration, since) : registrationOf(record, job);
  if (!registration) return undefined;
  const timeline = job.timelineFrom(registration.since);
  const pausedUntil = pausedUntilIn(tx, declaration);
  if (registers && mayHaveLostData(tx, checkpoint)) {
    // Instants after the job's last run were never due.
    const isFinished = record.cursorLost && record.count >= job.maxRuns;
    const start = isFinished ? Infinity : Math.max(Math.min(registration.since, since), claimsAfter);
    const doubt = new RunsInDoubt(tx, checkpoint, timeline, dueSpans(declaration.pause, pausedUntil, start));
    reconcileDataLoss(tx, doubt, registration.since);
  } else if (tx.isNew && declaration.savedAt === undefined)
    doubtRemoved(tx, timeline, Math.max(since, pausedUntil), declaration.removedThrough);
  return activeSchedule(job, timeline, registration, pausedUntil, claimsAfter);
}

/** Claims what may start now, and gives the time at which the job is next due. */
function claimDue(
  tx: RecordTransaction,
  schedule: ActiveSchedule,
  declaration: Declaration,
  facts: JobFacts,
): number {
  const { record, now } = tx;
  const { policy } = schedule;
  const { registers } = declaration;
  const { members } = registrationOf(record, policy) as ScheduleRegistration;
  const delay = record.pausingUntil === undefined ? facts.takeoverDelay(members) : Infinity;
  let job = schedule;
  if (registers && declaration.pause) skipOverdueAtPause(tx, job, declaration);
  skipOverlapped(tx, job);
  if (delay !== Infinity) {
    job = admit(tx, job);
    // This replica's run has just ended, and the others were waiting for it, so it need not wait for them.
    const wasInTheWay = tx.busyUntil > 0 && policy.overlap !== 'allow';
    if (registers && nextDue(record, job) + (wasInTheWay ? 0 : delay) <= now) enqueueDue(tx, job);
    startWaiting(tx, job);
  }
  // An executor watches the schedule only to skip the instants that its own run overlaps.
  return registers || (policy.overlap === 'skip' && ownsRun(tx)) ? earliestDue(tx, job) : Infinity;
}

/** When the job is next due, or the earliest that this can be while it depends on how a run ends. */
function earliestDue(tx: RecordTransaction, job: ActiveSchedule): number {
  const { record, now } = tx;
  // While a run goes on, the rest after it cannot be over sooner than a rest from now.
  const resting = job.timeline.rest !== undefined && isBusy(record);
  // The run that reached `maxRuns` may yet fail to start, and only its owner would know.
  const lastIsOpen = record.count >= job.policy.maxRuns && anotherOwnsRun(tx);
  const from = resting || lastIsOpen ? { ...job, dueAfter: Math.max(job.dueAfter, now) } : job;
  const next = nextDue(lastIsOpen ? { ...record, count: 0 } : record, from);
  return next <= now && record.claims.some(isRun) ? next + overlapAllowance(tx, job) : next;
}

function reportOtherSchedules(
  tx: RecordTransaction,
  before: JobRecord,
  job: ActiveSchedule,
  { since, pause, claimsAfter }: Declaration,
  facts: JobFacts,
): void {
  const known = registrationOf(before, job.policy);
  if (known && before.schedules.length === 1) return;
  // An old schedule ends when this replica's begins, or in a rollout when its last replica has gone.
  const endedAt = known ? tx.now : Math.min(since, tx.now);
  reportPassedOver(tx, before, job, facts, {
    spans: dueSpans(pause, pause?.until ?? 0, claimsAfter),
    endedAt,
  });
}

/** For a job that this replica does not declare, there is only cleaning up to do. */
function cleanUpUndeclared(tx: RecordTransaction, facts: JobFacts): void {
  const { record } = tx;
  const { unsavedAsOf } = facts;
  unregister(tx);
  const declared = isDeclared(record, tx.fleet);
  const removed = facts.removal !== undefined && !declared;
  // A run can come back to the queue of a job that is no longer saved, as after a crash.
  const orphaned = !declared && unsavedAsOf !== undefined && record.savedAt !== undefined;
  const unsaved = orphaned && unsavedAsOf > (record.savedAt as number) + SAVING_MS;
  if (removed || unsaved || record.keptUntil !== undefined) tx.declineWaiting(() => true, REMOVED);
  // An unsave holds for the whole fleet, and the others that list the job may be dead.
  const isSaved = record.savedAt !== undefined && record.schedules.length === 1;
  if (facts.removal && (removed || isSaved)) reportOverdueAtRemoval(tx, facts.removal);
  // A saved job's record stays for a while: a replica that has yet to hear of the removal would start it afresh.
  if (removed && record.savedAt === undefined) clearRemoved(tx);
  else if (removed) endSchedules(tx);

  // It may have been saved a moment ago, so look again when the settings are newer.
  if (orphaned && record.waiting.length > 0) tx.wakeAt(0);
  else if (record.keptUntil !== undefined) tx.wakeAt(record.keptUntil);
  // With nobody to start what waits, it is left for the next replica that declares the job.
  else if (!declared && !record.claims.some(isRun)) tx.wakeAt(Infinity);
  else if (tx.changed) tx.wakeAt(wakeTime(record, 'allow', declared));
}

function canDelete({ record, dropping, now }: RecordTransaction): boolean {
  const isKept =
    record.places !== undefined || (record.keptUntil ?? 0) > now || record.repairedAt !== undefined;
  const empty = record.schedules.length + record.waiting.length === 0 && !isKept;
  return (dropping || empty) && record.claims.length === 0;
}

/** When a replica has to look at the record, whatever the schedule says. */
function wakeTime(record: JobRecord, overlap: JobPolicy['overlap'], resends: boolean): number {
  const { claims, waiting, pausingUntil } = record;
  const awaitsOwners = record.claimsLostAt !== undefined && pausingUntil !== undefined;
  let time = record.repairedAt !== undefined || awaitsOwners ? 0 : Infinity;
  for (const claim of claims) {
    if (!isRun(claim)) continue;
    // An owner that is gone cannot hear of a cancel.
    time = Math.min(time, claim.recoverAt ?? (claim.cancel ? 0 : resends ? resendTime(claim) : Infinity));
  }
  if (waiting.length === 0) return time;
  if (pausingUntil !== undefined) return Math.min(time, pausingUntil);
  if (waiting.some((run) => run.requested)) return 0;
  return Math.min(time, ...unblocked(record, overlap).map((run) => run.notBefore ?? 0));
}

/** From the claims in the record, and not from those just made: the reply to an earlier write may have been lost. */
function effectsOf(
  { record, fleet }: RecordTransaction,
  facts: JobFacts,
  unsent: readonly Claim[],
): readonly Effect[] {
  let effects: readonly Effect[] = NONE;
  for (const claim of record.claims) {
    if (claim.owner !== fleet.member) continue;
    if (!facts.held(claim)) effects = appended(effects, { type: isRun(claim) ? 'start' : 'report', claim });
    else if (claim.cancel) effects = appended(effects, { type: 'abort', claim });
  }
  for (const claim of unsent) effects = appended(effects, { type: 'send', claim });
  return effects;
}
