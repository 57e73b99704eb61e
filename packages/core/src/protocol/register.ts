// Which replicas declare the job, and with which schedule.

import { appended, replaced, without } from '../util/lists.ts';
import type { Declaration, FleetFacts, JobPolicy } from './facts.ts';
import { internMembers } from './member-ids.ts';
import { registrationOf } from './next-run.ts';
import type { JobRecord, ScheduleRegistration, WaitingRun } from './record.ts';
import { endSchedules } from './removal.ts';
import type { RecordTransaction } from './transaction.ts';

/** Replicas that start within this time of each other make one run of `runOnStart`. */
const TOGETHER_MS = 60_000;

/**
 * Lists this replica under its schedule. A schedule goes on from where it was if a live replica declares it,
 * or if it was the last to be declared. Any other is new, and starts at `since`.
 */
export function register(
  tx: RecordTransaction,
  declaration: Declaration,
  since: number,
): ScheduleRegistration {
  const { job, savedAt, booting } = declaration;
  const { record, fleet } = tx;
  if (savedAt !== undefined) restartSaved(tx, savedAt);
  else if (record.savedAt !== undefined && !isDeclared(record, fleet)) {
    // The name was that of a saved job, and is now declared in code.
    record.savedAt = undefined;
    tx.changed = true;
  }
  if (booting) requestRunOnStart(tx);

  const known = registrationOf(record, job);
  const listed = known?.members.includes(fleet.member) && !declaration.updated ? known : undefined;
  if (listed && record.schedules.length === 1) return listed;
  const registration = listed ?? join(tx, job, since);
  for (const other of record.schedules) {
    if (other.members.some((member) => fleet.isAlive(member))) continue;
    record.schedules = without(record.schedules, other);
    tx.changed = true;
  }
  return registration;
}

function join(tx: RecordTransaction, job: JobPolicy, since: number): ScheduleRegistration {
  const { record, fleet } = tx;
  const wasListed = registrationOf(record, job)?.members.includes(fleet.member);
  unregister(tx);
  record.abandonedAt &&= undefined;
  tx.changed = true;
  const known = registrationOf(record, job);
  const goesOn = (it: ScheduleRegistration): boolean =>
    it.members.length > 0 || it === record.schedules.at(-1);
  const { fingerprint, plainFingerprint, source } = job;
  const described = { plain: plainFingerprint === fingerprint ? undefined : plainFingerprint, source };
  record.keptUntil &&= undefined;
  if (known && (wasListed || goesOn(known))) {
    const joined = { ...known, ...described, members: internMembers([...known.members, fleet.member]) };
    record.schedules = replaced(record.schedules, known, joined);
    return joined;
  }
  // Another jitter is not another schedule.
  const same = record.schedules.find((it) => (it.plain ?? it.fingerprint) === plainFingerprint && goesOn(it));
  const start = same ? { since: same.since, taken: same.taken } : { since };
  const rests = job.timelineFrom(start.since).rest !== undefined || undefined;
  const added = { fingerprint, ...start, rests, ...described, members: internMembers([fleet.member]) };
  record.schedules = appended(record.schedules, added);
  if (!same) record.ended &&= undefined;
  return added;
}

/** A job that is saved again starts afresh. */
function restartSaved(tx: RecordTransaction, savedAt: number): void {
  const { record } = tx;
  if (savedAt <= (record.savedAt ?? 0)) return;
  // With the count gone, nothing else would say that the earlier job had had its last run.
  if (record.ended || record.schedules.some(({ source }) => record.count >= (source?.maxRuns ?? Infinity)))
    endSchedules(tx);
  record.savedAt = savedAt;
  record.count = 0;
  record.failures = undefined;
  record.replaced = undefined;
  tx.changed = true;
}

/** Asks for a run because this replica has started, unless it starts together with one that has asked. */
function requestRunOnStart(tx: RecordTransaction): void {
  const { record, now, fleet } = tx;
  const members = record.schedules.flatMap((registration) => registration.members);
  if (members.includes(fleet.member)) return;
  const together = now - (record.bootedAt ?? 0) <= TOGETHER_MS && members.some((id) => fleet.isAvailable(id));
  if (together || record.waiting.some(({ cause }) => cause === 'boot')) return;
  record.bootedAt = Math.max(now, (record.bootedAt ?? 0) + 1);
  const run: WaitingRun = {
    at: now,
    key: `start-${record.bootedAt}`,
    attempt: 1,
    requested: true,
    cause: 'boot',
  };
  tx.setWaiting(appended(record.waiting, run));
}

/** Takes this replica, and any that are gone, off every schedule. */
export function unregister(tx: RecordTransaction): void {
  const { record, fleet } = tx;
  for (const registration of record.schedules) {
    if (registration.members.includes(fleet.member)) tx.changed = true;
    const members = registration.members.filter((member) => member !== fleet.member && fleet.isAlive(member));
    if (members.length === registration.members.length) continue;
    record.schedules = replaced(record.schedules, registration, { ...registration, members });
  }
}

/** Whether any live replica declares the job. */
export function isDeclared({ schedules }: JobRecord, fleet: Pick<FleetFacts, 'isAlive'>): boolean {
  return schedules.some(({ members }) => members.some((member) => fleet.isAlive(member)));
}
