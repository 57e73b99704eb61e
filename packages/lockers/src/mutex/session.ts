// Each replica keeps its records to itself and decides as if it were alone. Before a change is stored, every new
// run in it has to win its key. Keys are never released, so no later replica can win the same run. If a run loses,
// the locker objects to the change, and the scheduler writes it again without that run. Records stay opaque here.
import type {
  AdapterContext,
  JobNeeds,
  LockerChange,
  LockerEntry,
  LockerSession,
  LockerView,
  Presence,
  WriteBasis,
  WriteResult,
} from '@solocron/core';
import { SolocronError } from '@solocron/core';
import {
  type BasisWithRuns,
  type ContestedRun,
  memoryLocker,
  type Objection,
  RUN_LOCKS,
  type RunsOfChange,
  show,
  type Verdict,
} from '@solocron/core/internal';
import type { Answer, Arbiter } from './arbiter.ts';
import { latestStart } from './limits.ts';

import { Takes } from './takes.ts';

const RETRY_MS = 500;
const BACK_OFF_MS = 10;
const LONGEST_BACK_OFF_MS = 100;

/**
 * A change is `'accepted'`, or objected to. Otherwise the scheduler has to decide again: the change is `'outdated'`
 * by a newer record, or `'tied'` because replicas got in each other's way.
 */
type Ruling = 'accepted' | 'outdated' | 'tied' | Objection;

/** A locker session over an arbiter whose keys last for `ttl` milliseconds. */
export class MutexSession implements LockerSession {
  readonly lease: number;
  readonly #arbiter: Arbiter;
  readonly #ttl: number;
  readonly #context: AdapterContext;
  readonly #records: LockerSession;
  readonly #takes: Takes;
  readonly #openedAt: number;
  /** What is stored of the jobs that have a run going on or waiting. */
  readonly #busy: Map<string, RunsOfChange> = new Map();
  /** How many writes in a row were left undecided. */
  #ties = 0;
  /** The backend's time less the monotonic one, where the backend tells its time. */
  #origin: number | undefined;

  #closed = false;
  #queue: Promise<unknown> = Promise.resolve();
  #cancelRetry: (() => void) | undefined;

  constructor(arbiter: Arbiter, ttl: number, context: AdapterContext) {
    this.lease = arbiter.guard?.lease ?? Infinity;
    this.#arbiter = arbiter;
    this.#ttl = ttl;
    this.#context = context;
    this.#openedAt = context.clock.monotonic();
    this.#records = memoryLocker({ clock: { ...context.clock, now: () => this.#now() } }).open(context);
    this.#takes = new Takes(arbiter, context);
  }

  declare(name: string, job: JobNeeds | undefined): void {
    this.#arbiter.guard?.exempt(name, job?.overlap === 'allow');
  }

  renew(presence: Presence): Promise<LockerView> {
    const { guard } = this.#arbiter;

    if (!guard) return this.#records.renew(presence);
    return this.#inTurn(async () => {
      const { now, intact } = await guard.renew();
      this.#origin = now - this.#context.clock.monotonic();
      // The end of its membership is how a replica learns to abort its runs.
      if (!intact) await this.#records.leave(presence.member);
      return this.#records.renew(presence);
    });
  }

  read(keys: readonly string[]): Promise<Array<LockerEntry | undefined>> {
    return this.#records.read(keys);
  }

  write(basis: WriteBasis, changes: readonly LockerChange[]): Promise<WriteResult | null> {
    return this.#inTurn(() => this.#write(basis, changes));
  }

  list(cursor?: string): ReturnType<LockerSession['list']> {
    return this.#records.list(cursor);
  }

  async leave(member: number): Promise<void> {
    await this.#records.leave(member);
    await this.#arbiter.guard?.releaseAll();
  }

  close(): void {
    this.#closed = true;
    this.#cancelRetry?.();
    this.#records.close();
    this.#arbiter.close();
    for (const run of [...this.#takes.won(), ...[...this.#busy.values()].flatMap(({ waiting }) => waiting)]) {
      this.#context.warn(
        `run ${show(run)} will not start: it was waiting on this replica, which has stopped`,
      );
    }
  }

  /** Otherwise a renewal could vouch for a lock that it did not extend, or a stale write release a new one. */
  #inTurn<T>(work: () => Promise<T>): Promise<T> {
    const done = this.#queue.then(work);
    this.#queue = done.catch(() => {});
    return done;
  }

  async #write(basis: BasisWithRuns, changes: readonly LockerChange[]): Promise<WriteResult | null> {
    const runs = changes.map(({ key }) => runsOf(basis, key));
    // Only a write that asks for a lock can tie.
    const asks = runs.some(({ contested, starting }) => contested.length + starting.length > 0);
    if (asks) await this.#backOff();
    const stored = await this.#records.read(changes.map(({ key }) => key));
    const outcomes = await Promise.allSettled(
      changes.map((change, index) => this.#rule(change, runs[index] as RunsOfChange, stored[index])),
    );
    const rulings = outcomes.map((it) => (it.status === 'fulfilled' ? it.value : undefined));
    if (asks) this.#ties = rulings.includes('tied') ? this.#ties + 1 : 0;

    // No other replica reads these records, so a time ahead of the backend's can poison nothing.
    const accepted = changes.filter((_, index) => rulings[index] === 'accepted');
    const written = await this.#records.write({ ...basis, now: 0 }, accepted);

    for (const [index, { key: job }] of changes.entries()) {
      const ruling = written ? rulings[index] : undefined;
      if (ruling === 'accepted') this.#stored(job, runs[index] as RunsOfChange);
      // The amended change follows at once, and may need the job's lock.
      if (typeof ruling === 'object') basis[RUN_LOCKS]?.object(job, ruling);
      else if (!this.#busy.has(job)) this.#arbiter.guard?.release(job);
    }

    // One key that keeps failing must not hold up its batch. As a conflict it comes back, and then fails alone.
    if (outcomes.every(isRejected) && outcomes[0]) this.#fail(outcomes[0].reason);
    const conflicts = rulings.flatMap((ruling, index) => (ruling === 'accepted' ? [] : index));
    return written && { version: written.version, conflicts };
  }

  async #rule(change: LockerChange, runs: RunsOfChange, stored: LockerEntry | undefined): Promise<Ruling> {
    const job = change.key;
    if (this.#closed || (stored?.version ?? 0) !== change.version) return 'outdated';
    if (runs.undeclaredTrigger) {
      const problem =
        'this locker cannot hand a run to another replica, ask a started one that declares the job';
      throw new SolocronError('INVALID_OPTION', `job ${show(job)}: ${problem}`);
    }
    const answers = await Promise.all(runs.contested.map((run) => this.#win(job, run)));
    if (answers.includes(undefined)) return 'tied';
    const objection = new Map<string, Verdict>();
    for (const [index, run] of runs.contested.entries()) {
      const verdict = answers[index] ? this.#checkAge(run) : 'taken';
      if (verdict) objection.set(run.id, verdict);
    }

    // Only a run's winner asks for the job's lock, so whoever has that lock has a run of its own.
    const starting = runs.starting.filter((id) => !objection.has(id));
    const { guard } = this.#arbiter;
    const free = starting.length === 0 || !guard || (await guard.acquire(job));
    if (free === undefined) return 'tied';
    if (!free) for (const id of starting) objection.set(id, 'overlap');
    return objection.size > 0 || runs.needsAmending ? objection : 'accepted';
  }

  async #win(job: string, { id, olderId, at }: ContestedRun): Promise<Answer> {
    // A trigger can take the place of an instant that is still to come.
    const ms = this.#ttl + Math.max(0, at - this.#now());
    const won = await this.#takes.ask(job, id, ms);
    return won && olderId !== undefined && olderId !== id ? this.#takes.ask(job, olderId, ms) : won;
  }

  /** Winning the key of an old instant proves nothing: another replica's may have expired. */
  #checkAge({ at, triggered, declined }: ContestedRun): Verdict | undefined {
    if (triggered) return undefined;
    const age = this.#now() - at;
    const uptime = this.#context.clock.monotonic() - this.#openedAt;
    // To a replica that has just started, the whole past of a saved job looks overdue.
    if (age >= this.#ttl) return age > uptime ? 'taken' : 'data-lost';
    return age > latestStart(this.#ttl) && !declined ? 'late' : undefined;
  }

  #stored(job: string, runs: RunsOfChange): void {
    this.#takes.forget(job, runs.settled);
    if (runs.busy) this.#busy.set(job, runs);
    else this.#busy.delete(job);
  }

  /** A random pause, so that replicas that tied do not tie again. */
  async #backOff(): Promise<void> {
    if (this.#ties === 0) return;
    const pause = Math.random() * Math.min(BACK_OFF_MS * this.#ties, LONGEST_BACK_OFF_MS);
    await new Promise<void>((resolve) => this.#context.clock.setTimer(pause, resolve));
  }

  #fail(error: unknown): never {
    // After a failure the scheduler waits for a renewal, and without a lease it renews only when woken.
    if (this.lease === Infinity && !this.#closed) {
      this.#cancelRetry?.();
      this.#cancelRetry = this.#context.clock.setTimer(RETRY_MS, () => this.#context.wake());
    }
    throw error;
  }

  #now(): number {
    const { clock } = this.#context;
    return Math.floor(this.#origin === undefined ? clock.now() : this.#origin + clock.monotonic());
  }
}

function runsOf(basis: BasisWithRuns, job: string): RunsOfChange {
  const runs = basis[RUN_LOCKS]?.runsOf(job);
  if (runs) return runs;
  // Storing it all the same would start its runs on every replica.
  const problem =
    'a locker that wraps this one has replaced the basis or a key of a write, pass them on as they are';
  throw new SolocronError('INVALID_OPTION', `job ${show(job)}: ${problem}`);
}

function isRejected(outcome: PromiseSettledResult<unknown>): outcome is PromiseRejectedResult {
  return outcome.status === 'rejected';
}
