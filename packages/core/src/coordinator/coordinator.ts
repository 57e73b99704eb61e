import type { ClaimPolicy } from '../cluster/claim-policy.ts';
import type { ClusterView } from '../cluster/cluster-view.ts';
import { Membership } from '../cluster/membership.ts';
import type { Job } from '../jobs/job.ts';
import type { SchedulerEvent } from '../model/events.ts';
import type { LockerSession } from '../ports/locker.ts';
import type { Effect } from '../protocol/decide.ts';
import { type Claim, isRun } from '../protocol/record.ts';
import type { Command } from '../protocol/transaction.ts';
import type { BackendHealth } from '../telemetry/backend-health.ts';
import { SolocronError } from '../util/errors.ts';
import { BatchQueue } from './batch-queue.ts';
import { type CommitHost, commitBatch } from './commit-batch.ts';
import { Decider, type DeciderHost, type Turn } from './decider.ts';
import { addEdit } from './edit.ts';
import { JobEntry, type Revocation } from './job-entry.ts';
import { PollScheduler } from './poll-scheduler.ts';
import { type RecordAccess, RunHandle } from './run-handle.ts';

const stopped = (): Error =>
  new SolocronError('BACKEND_UNAVAILABLE', 'the scheduler stopped before the locker answered');

/** Whoever executes the runs that a coordinator claims. */
export interface RunSink {
  /** Sees a run to its end, and releases its handle. */
  start(handle: RunHandle, job: Job): void;
}

/** What a coordinator needs from the scheduler around it. */
export interface CoordinatorHost extends DeciderHost {
  readonly health: BackendHealth;
  /** Undefined for a client, which starts nothing. */
  readonly runs: RunSink | undefined;
  /** Tells monitors and the history of a claim's pending report. */
  report(handle: RunHandle): void;
  emit(event: SchedulerEvent): void;
  /** This replica was the last to remove a job, and its record is gone. */
  dropped(name: string): void;
  /** The coordinator has no entry left. */
  emptied(): void;
}

type Entry = JobEntry<RunHandle>;

/** The jobs that share a locker: when each is looked at, and what becomes of the claims that this brings. */
export class Coordinator implements RecordAccess, CommitHost<Entry> {
  readonly membership: Membership;
  readonly decider: Decider;
  readonly health: BackendHealth;
  readonly #entries = new Map<string, Entry>();
  readonly #host: CoordinatorHost;
  readonly #policy: ClaimPolicy;
  readonly #polls: PollScheduler<Entry>;
  readonly #queue: BatchQueue<Entry>;
  #closed = false;
  /** After a failed call, nothing is sent until a renewal has been answered. */
  #halted = false;

  constructor(session: LockerSession, host: CoordinatorHost) {
    const { replica, clock, health, policy, emit } = host;
    this.#host = host;
    this.#policy = policy;
    this.health = health;
    this.membership = new Membership(session, {
      ...{ clock, health, emit },
      status: () => ({ replica, draining: policy.draining, role: policy.role }),
      renewed: (view, before) => this.#renewed(view, before),
      lapsed: () => emit({ type: 'lease.lost', runs: this.#revokeAll('crash') }),
      refused: (error) => this.#failEdits(error),
    });
    this.decider = new Decider(host);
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
      [...this.#entries.values()].some((entry) => entry.declaration === 'announcing' && entry.isQueued);
    for (let round = 0; round < rounds || isAnnouncing(); round++) if (!(await this.#queue.round())) return;
  }

  /** Declares a job, in place of any other of its name. */
  add(job: Job): void {
    const entry = this.#entry(job.name);
    entry.declare(job, this.#host.clock.monotonic());
    this.membership.session.declare?.(job.name, job);
    if (this.#tracks(entry)) this.enqueue(entry);
  }

  remove(name: string): void {
    const entry = this.#entry(name);
    entry.remove(this.#policy.watchesSchedules ? 'removed' : 'undeclared');
    this.membership.session.declare?.(name, undefined);
    // No executor may have the job any more.
    for (const handle of entry.handles)
      if (handle.claim.queued && isRun(handle.claim)) handle.release({ kind: 'unstarted' });
    this.enqueue(entry);
  }

  /** Changes a record, which need not be that of a job that this replica declares. */
  edit<T>(key: string, command: Command<T>): Promise<T> {
    if (this.#closed) return Promise.reject(stopped());
    const entry = this.#entry(key);
    const answer = addEdit(entry, command, this.#host.clock, this.health);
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
    this.membership.close();
    this.health.close();
  }

  scheduleFailed({ name, job }: Entry, error: Error): void {
    // Anything else is a fault of our own, and trying again would spin on it.
    if (!job?.abandonSchedule()) throw error;
    this.#host.emit({ type: 'schedule.failed', job: name, error });
  }

  committed({ entry, decision, edits, decidedFor, fleet }: Turn<Entry>): void {
    entry.wasDecided(decision, decidedFor);
    if (decision.action === 'delete' && entry.declaration === 'removed') this.#host.dropped(entry.name);
    // After a new membership the claims are no longer this replica's, and the entry is about to be read again.
    if (fleet.member === this.membership.view?.locker.member) {
      for (const effect of decision.effects) this.#apply(effect, entry);
    }
    if (edits.length > 0) {
      entry.removeEdits(edits);
      for (const edit of edits) edit.done();
    }
    this.#polls.scheduleNext(entry, fleet.now);
    if (entry.job || !entry.isIdle) return;
    if (this.#entries.delete(entry.name) && this.#entries.size === 0) this.#host.emptied();
  }

  #apply({ type, claim }: Effect, entry: Entry): void {
    if (type === 'abort') entry.handleOf(claim)?.revoke(claim.cancel as Revocation);
    else if (this.membership.trusted) this.#take(claim, entry);
    // The process has stood still since the write. A renewal will tell whether the claim is still ours.
    else this.#refresh(entry);
  }

  #take(claim: Claim, entry: Entry): void {
    const handle = new RunHandle(claim, entry, this);
    entry.addHandle(handle);
    if (!isRun(claim)) {
      this.#host.report(handle);
      handle.release({ kind: 'ended', at: 0 });
    } else if (entry.hasStarted(claim)) handle.release({ kind: 'ended', at: 0 });
    else if (!entry.job || claim.cancel || this.#policy.draining) handle.release({ kind: 'unstarted' });
    else {
      entry.markStarted(claim);
      this.#host.runs?.start(handle, entry.job);
    }
  }

  async #commit(batch: Entry[]): Promise<boolean> {
    const { view, time } = this.membership;
    const [era, now] = [(view as ClusterView).locker.era, time.now()];
    const entries = batch.filter((entry) => !this.#polls.postponeAfterDataLoss(entry, era, now));
    const outcome = await commitBatch(entries, this);
    if (outcome === 'done') return true;
    this.#halted = true;
    if (outcome === 'refused') await this.membership.renew();
    return !this.#halted;
  }

  #renewed(view: ClusterView, before: ClusterView | undefined): void {
    const { member, era, woken } = view.locker;
    this.#halted = false;
    if (before && before.locker.member !== member) this.#rejoined(before.locker.era !== era);
    else if (before && view.lacksAnyOf(before)) this.reschedule();
    for (const key of woken) {
      if (!this.#tracks(this.#entries.get(key))) continue;
      this.#entry(key).wake();
      this.refresh(key);
    }
    this.#polls.alarm.reset();
    void this.#queue.run();
  }

  /** The locker had ended this replica's membership, and has given it a new one. */
  #rejoined(dataLost: boolean): void {
    if (dataLost) this.#host.emit({ type: 'data.lost' });
    const runs = this.#revokeAll(dataLost ? 'data-lost' : 'crash');
    if (runs > 0 && !dataLost) this.#host.emit({ type: 'lease.lost', runs });
    for (const entry of this.#entries.values()) entry.discardVersion();
    this.refreshAll();
  }

  /** Whether this replica follows the entry's record. */
  #tracks(entry: Entry | undefined): boolean {
    return this.#policy.watchesSchedules || (entry !== undefined && entry.handles.length > 0);
  }

  #failEdits(error: Error): void {
    for (const { edits } of this.#entries.values()) for (const edit of edits) edit.fail(error);
  }

  /** Gives the number of runs that this stopped. */
  #revokeAll(why: Revocation): number {
    const handles = [...this.#entries.values()].flatMap((entry) => entry.handles);
    return handles.filter((handle) => handle.revoke(why)).length;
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
