import type { Logger } from 'pino';
import type { ClaimPolicy } from '../cluster/claim-policy.ts';
import type { ClusterView } from '../cluster/cluster-view.ts';
import { Membership } from '../cluster/membership.ts';
import type { Job } from '../jobs/job.ts';
import type { SchedulerEvent } from '../model/events.ts';
import type { LockerSession } from '../ports/locker.ts';
import { isRun } from '../protocol/record.ts';
import { noteRemoval, REMOVALS_KEY } from '../protocol/removal.ts';
import { damageError, type KnownRuns, RECORD_DAMAGE } from '../protocol/repair.ts';
import type { Command } from '../protocol/transaction.ts';
import type { BackendHealth } from '../telemetry/backend-health.ts';
import { SolocronError, toError } from '../util/errors.ts';
import { BatchQueue } from './batch-queue.ts';
import { type CommitHost, commitBatch } from './commit-batch.ts';
import { Contention } from './contention.ts';
import { Decider, type DeciderHost, type Turn } from './decider.ts';
import { addEdit } from './edit.ts';
import { applyEffect, type EffectHost } from './effects.ts';
import { JobEntry } from './job-entry.ts';
import { warnIfPassed } from './passed-times.ts';
import { PollScheduler } from './poll-scheduler.ts';
import type { RecordAccess, RunHandle } from './run-handle.ts';
import { RunLeases } from './run-leases.ts';

const stopped = (): Error =>
  new SolocronError('BACKEND_UNAVAILABLE', 'the scheduler stopped before the locker answered');

/** How often a replica looks whether a damaged record has been repaired. */
const DAMAGED_POLL_MS = 2000;
/** After this many refused writes in a row, the next try waits for the heartbeat. */
const MAX_REFUSALS = 20;

/** What a coordinator needs from the scheduler around it. */
export interface CoordinatorHost extends DeciderHost, EffectHost {
  readonly health: BackendHealth;
  readonly log: Logger;
  emit(event: SchedulerEvent): void;
  /** This replica was the last to remove a job. With `readded`, it has added a new one of that name since. */
  dropped(name: string, readded: boolean): void;
  /** The coordinator has no entry left. */
  emptied(): void;
}

type Entry = JobEntry<RunHandle>;

/** The jobs that share a locker: when each is looked at, and what becomes of the claims that this brings. */
export class Coordinator implements RecordAccess, CommitHost<Entry> {
  readonly membership: Membership;
  readonly decider: Decider;
  readonly contention: Contention = new Contention();
  readonly health: BackendHealth;
  readonly #entries = new Map<string, Entry>();
  readonly #host: CoordinatorHost;
  readonly #policy: ClaimPolicy;
  readonly #polls: PollScheduler<Entry>;
  readonly #queue: BatchQueue<Entry>;
  readonly #leases: RunLeases;
  /** The entries whose records have more than one schedule. */
  readonly #inRollout = new Set<Entry>();
  #closed = false;
  /** After a failed call, nothing is sent until a renewal has been answered. */
  #halted = false;
  #refusals = 0;

  constructor(session: LockerSession, host: CoordinatorHost) {
    const { replica, clock, health, policy, log, emit } = host;
    this.#host = host;
    this.#policy = policy;
    this.health = health;
    this.membership = new Membership(session, {
      ...{ clock, health, log, emit },
      runsTasks: host.runs !== undefined,
      status: () => ({
        replica,
        draining: policy.draining,
        role: policy.role,
        endings: this.contention.endings(),
      }),
      renewed: (view, before) => this.#renewed(view, before),
      lapsed: () => this.#leases.lapsed(),
      refused: (error) => this.#failEdits(error),
    });
    this.decider = new Decider(host);
    const handles = (): RunHandle[] =>
      [...this.#entries.values()].flatMap((entry) => entry.handles.filter(({ holder }) => holder));
    this.#leases = new RunLeases({ clock, health, emit, handles, records: this });
    this.#polls = new PollScheduler(clock, this.membership.time, {
      takeoverDelay: (entry, members) =>
        policy.takeoverDelay(this.membership.view as ClusterView, members, entry.hash),
      enqueue: (entry) => this.enqueue(entry),
    });
    const ready = (): boolean => this.membership.trusted && !this.#halted;
    this.#queue = new BatchQueue(clock, ready, (batch) => this.#commit(batch));
  }

  get closed(): boolean {
    return this.#closed;
  }

  get entries(): ReadonlyMap<string, Entry> {
    return this.#entries;
  }

  /**
   * Resolves when the locker knows all that there is to tell it, or has failed to answer. A busy replica always
   * has more to tell, so after a number of `rounds` it is enough that its jobs are declared.
   */
  async flush(rounds = Infinity): Promise<void> {
    if (!this.membership.trusted || this.#halted) await this.membership.renew();
    const isAnnouncing = (): boolean =>
      [...this.#entries.values()].some(
        (entry) => (entry.declaration === 'announcing' || entry.declaration === 'readding') && entry.isQueued,
      );
    for (let round = 0; round < rounds || isAnnouncing(); round++) if (!(await this.#queue.round())) return;
  }

  /** Declares a job, in place of any other of its name. */
  add(job: Job): void {
    const entry = this.#entry(job.name);
    entry.declare(job, this.#host.clock.monotonic());
    this.membership.declare(job.name, job);
    if (this.#tracks(entry)) this.enqueue(entry);
  }

  remove(name: string): void {
    const entry = this.#entry(name);
    entry.remove(this.#policy.watchesSchedules, this.#host.clock.monotonic());
    this.membership.declare(name, undefined);
    // No executor may have the job any more.
    for (const handle of entry.handles)
      if (handle.claim.queued && isRun(handle.claim)) handle.release({ kind: 'unstarted' });
    this.enqueue(entry);
  }

  /** Changes a record, which need not be that of a job that this replica declares. */
  edit<T>(key: string, command: Command<T>, repair?: KnownRuns): Promise<T> {
    if (this.#closed) return Promise.reject(stopped());
    const entry = this.#entry(key);
    const answer = addEdit(entry, command, this.#host.clock, this.health, repair);
    this.enqueue(entry);
    return answer;
  }

  /** Has a record read again before anything more is decided on it. */
  refresh(key: string): void {
    this.#refresh(this.#entry(key));
  }

  refreshAll(): void {
    for (const entry of this.#entries.values()) if (this.#tracks(entry)) this.#refresh(entry);
  }

  /** Gives an entry a turn in the next batch. */
  enqueue(entry: Entry): void {
    this.#queue.add(entry);
    if (!this.membership.view) this.membership.join();
    void this.#queue.run();
  }

  /** For when this replica's turn may come sooner than it did: it may do more, or has fewer replicas before it. */
  reschedule(): void {
    const now = this.membership.time.now();
    for (const entry of this.#entries.values()) if (this.#tracks(entry)) this.#polls.reschedule(entry, now);
  }

  /** Starts no more runs, and tells the others to count this replica out. */
  drain(): void {
    this.#policy.drain();
    void this.membership.renew();
  }

  close(): void {
    this.#closed = true;
    this.#failEdits(stopped());
    this.#polls.alarm.close();
    this.#leases.close();
    this.membership.close();
    this.health.close();
  }

  scheduleFailed(entry: Entry, error: Error): boolean {
    const job = entry.job ?? entry.removal?.job;
    if ((error as SolocronError).code !== 'INVALID_SCHEDULE' || !job?.abandonSchedule()) return false;
    this.#host.emit({ type: 'schedule.failed', job: entry.name, error });
    return true;
  }

  damaged(entry: Entry, cause?: Error): void {
    const error = damageError(entry.name, RECORD_DAMAGE, cause);
    if (entry.wasDamaged() && entry.job) this.#host.emit({ type: 'job.damaged', job: entry.name, error });
    for (const edit of entry.edits) edit.fail(error);
    this.#rest(entry, this.membership.time.now() + DAMAGED_POLL_MS);
  }

  committed(turn: Turn<Entry>): void {
    const { entry, decision, edits, decidedFor, afterRemoval, fleet } = turn;
    const { record } = decision;
    const wasReadding = entry.declaration === 'readding';
    const isFirst = entry.declaration !== 'declared';
    entry.wasDecided(turn);
    this.contention.settled(entry);
    if (afterRemoval) this.#removed(turn, wasReadding);
    if (isFirst && decidedFor?.hasListedTimes) warnIfPassed(turn, decidedFor, this.#host.log);
    // After a new membership the claims are no longer this replica's, and the entry is about to be read again.
    if (fleet.member === this.membership.view?.locker.member) {
      for (const effect of decision.effects) applyEffect(effect, entry, this, this.#host);
    }
    if (edits.length > 0) {
      entry.removeEdits(edits);
      for (const edit of edits) edit.done();
    }
    if (record.schedules.length > 1 && entry.job) this.#inRollout.add(entry);
    else if (this.#inRollout.size > 0) this.#inRollout.delete(entry);
    this.#polls.scheduleNext(entry, fleet.now);
    if (entry.job) return;
    // A locker in this process does not wake a record, so this replica has to come back and delete it.
    const isKept = decision.action !== 'delete' && fleet.lease === Infinity && record.keptUntil !== undefined;
    if (isKept) this.#polls.alarm.set(entry, record.keptUntil as number);
    else this.#rest(entry, Infinity);
  }

  /** Looks at the entry again at `time`, or forgets it if this replica has no business with it. */
  #rest(entry: Entry, time: number): void {
    const isNeeded = entry.job !== undefined || entry.declaration === 'readding' || !entry.isIdle;
    if (time !== Infinity || !isNeeded) this.#polls.alarm.set(entry, isNeeded ? time : Infinity);
    if (!isNeeded && this.#entries.delete(entry.name) && this.#entries.size === 0) this.#host.emptied();
  }

  #removed({ entry, decision, fleet }: Turn<Entry>, wasReadding: boolean): void {
    const { cursor, schedules } = decision.record;
    if (decision.removed) this.#host.dropped(entry.name, wasReadding);
    if (wasReadding && entry.job) this.enqueue(entry);
    if (schedules.length > 0 || cursor === 0 || fleet.lease === Infinity) return;
    this.edit(REMOVALS_KEY, (tx) => noteRemoval(tx, entry.hash, cursor)).catch(() => {});
  }

  async #commit(batch: Entry[]): Promise<boolean> {
    const { view, time } = this.membership;
    const [era, now] = [(view as ClusterView).locker.era, time.now()];
    const entries = batch.filter((entry) => !this.#polls.postponeAfterDataLoss(entry, era, now));
    // A locker may answer with anything. That is a failure of the locker, and must not end the process.
    const outcome = await commitBatch(entries, this).catch((error: unknown) => {
      this.#host.log.error({ err: toError(error) }, "the locker's answer could not be used");
      for (const entry of entries) this.#refresh(entry);
      return 'failed';
    });
    this.#refusals = outcome === 'refused' ? this.#refusals + 1 : 0;
    if (outcome === 'done') return true;
    this.#halted = true;
    if (outcome === 'refused' && this.#refusals <= MAX_REFUSALS) await this.membership.renew();
    return !this.#halted;
  }

  #renewed(view: ClusterView, before: ClusterView | undefined): void {
    const { member, era, woken } = view.locker;
    this.#halted = false;
    if (before && before.locker.member !== member) {
      for (const entry of this.#entries.values()) entry.discardVersion();
      this.refreshAll();
      this.#leases.rejoined(before.locker.era !== era, view.hasOlder);
    } else if (before && view.lacksAnyOf(before)) this.reschedule();
    // The other schedule ends with its last replica. It should be dropped then, and not at this one's next instant.
    if (before?.locker.departures !== view.locker.departures)
      for (const entry of this.#inRollout) this.#refresh(entry);
    for (const key of woken) {
      const entry = this.#entries.get(key);
      // An executor too can send a run again whose scheduler has died.
      if (!this.#tracks(entry) && !entry?.job?.dispatched) continue;
      this.#entry(key).wake();
      this.refresh(key);
    }
    this.#polls.alarm.reset();
    void this.#queue.run();
  }

  /** Whether this replica follows the entry's record. */
  #tracks(entry: Entry | undefined): boolean {
    return this.#policy.watchesSchedules || (entry !== undefined && entry.handles.length > 0);
  }

  #failEdits(error: Error): void {
    for (const { edits } of this.#entries.values()) for (const edit of edits) edit.fail(error);
  }

  #refresh(entry: Entry): void {
    entry.invalidate();
    this.enqueue(entry);
  }

  #entry(name: string): Entry {
    const known = this.#entries.get(name);
    if (known) return known;
    const entry: Entry = new JobEntry(name);
    this.#entries.set(name, entry);
    return entry;
  }
}
