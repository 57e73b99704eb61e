import { admit } from './admit.ts';
import { allowance, collect, nextInstant, skipOverlapped } from './catch-up.ts';
import { boot, declare, declares, isDeclared, renewSaved, type Scheduled, withdraw } from './declare.ts';
import type { Declared, Draft, Policy } from './draft.ts';
import type { Members } from './members.ts';
import { type Memory, mend } from './mend.ts';
import { unblocked } from './overlap.ts';
import { floorOf, isBusy, isRun, type Plan, type Ticket } from './record.ts';
import { type Ending, recover, release } from './release.ts';
import { startWaiting } from './start.ts';

/** A job that this replica declares. */
export interface Definition {
  readonly job: Policy & Scheduled;
  /** Instants up to here fall in a pause. */
  readonly floor: number;
  /** When the schedule starts, if the fleet does not have it yet. */
  readonly since: number;
  readonly savedAt: number | undefined;
  /** The job has `runOnStart`, and this replica has yet to tell the fleet that it has started. */
  readonly booting: boolean;
  /** This replica is an executor: it applies the job's options, but neither declares it nor claims its instants. */
  readonly guest: boolean;
}

/** All that a replica brings to a job's record. */
export interface Visit {
  readonly definition: Definition | undefined;
  readonly memory: Memory | undefined;
  /** This replica has removed the job. */
  readonly removed: boolean;
  /** When this replica took a ticket up, and how it wants to give it up, if it does. */
  claimOf(ticket: Ticket): { readonly takenAt: number; readonly ending: Ending | undefined } | undefined;
  /** How long after an instant this replica may claim it; `Infinity` if it may start nothing. */
  graceAmong(members: Members): number;
}

export interface Verdict {
  /** The job's next instant, which may be overdue. */
  readonly next: number;
  /** Nothing is left to keep. */
  readonly drop: boolean;
  readonly plan: Plan | undefined;
}

/** Brings a record up to date: every rule of the claim protocol, in order. It touches nothing but the draft. */
export function decide(draft: Draft, visit: Visit): Verdict {
  const { record, now } = draft;
  const { definition, memory } = visit;
  let freed = false;
  for (let index = record.held.length - 1; index >= 0; index--) {
    const ticket = record.held[index] as Ticket;
    const claim = visit.claimOf(ticket);
    // A retry is late by choice.
    if (ticket.owner === draft.standing.member && isRun(ticket) && (ticket.attempt === 1 || ticket.crashes)) {
      draft.lateBy = Math.max(0, (ticket.queued || !claim ? now : claim.takenAt) - ticket.at);
    }
    const ending = claim?.ending;
    if (!ending) continue;
    freed ||= ending.kind === 'crashed';
    release(draft, ticket, ending);
  }
  freed = recover(draft) || freed;
  if (record.plans.some(({ rests }) => rests)) draft.moveCursor(freed ? now : draft.busyUntil);
  expire(draft);
  if (!definition) return passBy(draft, visit.removed);

  const { guest } = definition;
  const since = memory?.since ?? Math.max(definition.since, draft.standing.era);
  const plan = guest ? planOf(draft, definition.job) : enter(draft, definition, since);
  if (!plan) return passBy(draft, false);
  const timeline = definition.job.timelineFrom(plan.since);
  const pausedUntil = definition.floor;
  const job: Declared = {
    policy: definition.job,
    timeline,
    floor: Math.max(floorOf(plan), pausedUntil),
    pausedUntil,
  };
  if (!guest) mend(draft, memory, timeline, Math.max(Math.min(plan.since, since), pausedUntil), plan);

  const wasHolder = draft.busyUntil > 0 && job.policy.overlap !== 'allow';
  const grace = record.pausingUntil === undefined ? visit.graceAmong(plan.by) : Infinity;
  skipOverlapped(draft, job);
  if (grace !== Infinity) {
    admit(draft, job, plan);
    if (!guest && nextInstant(record, job) + (wasHolder ? 0 : grace) <= now) collect(draft, job);
    startWaiting(draft, job);
  }
  draft.wakeAt(wakeTime(draft, job.policy.overlap));
  return { next: guest && !mustSkip(draft, job) ? Infinity : nextLook(draft, job), drop: false, plan };
}

function enter(draft: Draft, { job, savedAt, booting }: Definition, since: number): Plan {
  if (savedAt !== undefined) renewSaved(draft, savedAt);
  if (booting && !declares(draft)) boot(draft);
  return declare(draft, job, since);
}

/** The plan that another replica declares for the same schedule, in a record that needs no mending. */
function planOf({ record, standing }: Draft, { fingerprint }: Scheduled): Plan | undefined {
  return record.era === standing.era
    ? record.plans.find((plan) => plan.fingerprint === fingerprint)
    : undefined;
}

function mustSkip({ record, standing }: Draft, { policy }: Declared): boolean {
  return (
    policy.overlap === 'skip' &&
    record.held.some((ticket) => ticket.owner === standing.member && isRun(ticket))
  );
}

/** The job's next instant, or the earliest that it can be while that depends on how a run ends. */
function nextLook(draft: Draft, job: Declared): number {
  const { record, now, standing } = draft;
  // While a run goes on, the rest after it cannot be over sooner than a rest from now.
  const resting = job.timeline.rest !== undefined && isBusy(record);
  // The run that reached `maxRuns` may yet fail to start, and only its owner would know.
  const lastIsOpen =
    record.count >= job.policy.maxRuns && record.held.some((it) => it.owner !== standing.member && isRun(it));
  const from = resting || lastIsOpen ? { ...job, floor: Math.max(job.floor, now) } : job;
  const next = nextInstant(lastIsOpen ? { ...record, count: 0 } : record, from);
  return next <= now && record.held.some(isRun) ? next + allowance(draft, job) : next;
}

/** Not worth a write of its own. */
function expire({ record, now }: Draft): void {
  if (record.pausingUntil !== undefined && record.pausingUntil <= now) record.pausingUntil = undefined;
  if (record.keys?.every(([, until]) => until <= now)) record.keys = undefined;
}

/** For a job that this replica does not declare, there is only tidying to do. */
function passBy(draft: Draft, removed: boolean): Verdict {
  const { record } = draft;
  withdraw(draft);
  const wanted = isDeclared(draft);
  if (removed && !wanted) {
    for (const run of record.waiting.splice(0))
      draft.decline(run, { status: 'cancelled', reason: 'removed' });
  }
  // With nobody to start what waits, it is left for the next replica that declares the job.
  if (!wanted && !record.held.some(isRun)) draft.wakeAt(Infinity);
  else if (draft.changed) draft.wakeAt(wakeTime(draft, 'allow'));
  // A saved job's record stays for a while: a replica that has yet to hear of the removal would start it afresh.
  const gone = draft.dropping || (removed && !wanted && record.savedAt === undefined);
  const empty = record.plans.length + record.waiting.length === 0 && !record.places;
  return { next: Infinity, drop: (gone || empty) && record.held.length === 0, plan: undefined };
}

function wakeTime(draft: Draft, overlap: Policy['overlap']): number {
  const { held, waiting, pausingUntil } = draft.record;
  if (held.some((ticket) => ticket.cancel && isRun(ticket))) return 0;
  if (waiting.length === 0) return Infinity;
  if (pausingUntil !== undefined) return pausingUntil;
  if (waiting.some((run) => run.requested)) return 0;
  return Math.min(...unblocked(draft, overlap).map((run) => run.notBefore ?? 0));
}
