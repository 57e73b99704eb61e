// Each replica keeps its records to itself and decides as if it were alone. Before a decision is stored, every
// new ticket in it has to win its run's key. Keys are never released, so no later replica can win the same run.
// A ticket that loses is taken out, and the write is answered with a conflict: to the scheduler it looks as if
// another replica had moved the cursor, which is what happened.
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
import { type About, memoryLocker, show, type Ticket } from '@solocron/core/internal';
import type { Arbiter } from './arbiter.ts';
import { latestStart } from './limits.ts';
import { isBusyIn, Proposal, waitingIn } from './records.ts';
import { Takes } from './takes.ts';

const RETRY_MS = 500;
const BACK_OFF_MS = 10;
const LONGEST_BACK_OFF_MS = 100;

/** What to store for a change. With a `conflict`, the scheduler reads the record and decides again. */
interface Ruling {
  readonly store?: LockerChange;
  readonly conflict: boolean;
  /** The only runs that the stored record settles, when more are to follow. */
  readonly only?: readonly string[] | undefined;
}

/** A locker session over an arbiter whose keys last for `ttl` milliseconds. */
export class MutexSession implements LockerSession {
  readonly lease: number;
  readonly #arbiter: Arbiter;
  readonly #ttl: number;
  readonly #context: AdapterContext;
  readonly #records: LockerSession;
  readonly #takes: Takes;
  readonly #openedAt: number;
  /** The runs that wait in each job's record, for the jobs that have any. */
  readonly #waiting: Map<string, string[]> = new Map();
  /** How many writes in a row were left undecided. */
  #ties = 0;
  /** The backend's time less the monotonic one, where the backend tells its time. */
  #origin: number | undefined;
  #draining = false;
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
    this.#draining = (JSON.parse(presence.about) as About).draining === true;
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
    for (const run of [...this.#takes.won(), ...[...this.#waiting.values()].flat()]) {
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

  async #write(basis: WriteBasis, changes: readonly LockerChange[]): Promise<WriteResult | null> {
    await this.#backOff();
    const keys = changes.map(({ key }) => key);
    const stored = await this.#records.read(keys);
    const outcomes = await Promise.allSettled(
      changes.map((it, index) => this.#rule(basis, it, stored[index])),
    );
    const rulings = outcomes.map((it) => (it.status === 'fulfilled' ? it.value : undefined));
    this.#ties = rulings.some((ruling) => ruling && !ruling.store) ? this.#ties + 1 : 0;

    // No other replica reads these records, so a time ahead of the backend's can poison nothing.
    const written = await this.#records.write(
      { ...basis, now: 0 },
      rulings.flatMap((ruling) => ruling?.store ?? []),
    );
    keys.forEach((job, index) => {
      const ruling = written ? rulings[index] : undefined;
      if (ruling?.store) this.#takes.forget(job, ruling.only);
      this.#review(job, ruling?.store?.value ?? stored[index]?.value);
    });

    // One key that keeps failing must not hold up its batch. As a conflict it comes back, and then fails alone.
    if (outcomes.every(isRejected) && outcomes[0]) this.#fail(outcomes[0].reason);
    const conflicts = rulings.flatMap((ruling, index) => (ruling?.conflict === false ? [] : index));
    return written && { version: written.version, conflicts };
  }

  async #rule(
    { member }: WriteBasis,
    change: LockerChange,
    stored: LockerEntry | undefined,
  ): Promise<Ruling> {
    const job = change.key;
    if (this.#closed || (stored?.version ?? 0) !== change.version) return { conflict: true };
    if (change.value === '') return { store: change, conflict: false };

    const proposal = new Proposal(job, stored?.value, change.value);
    if (proposal.isStranded(member)) {
      const problem =
        'this locker cannot hand a run to another replica, ask a started one that declares the job';
      throw new SolocronError('INVALID_OPTION', `job ${show(job)}: ${problem}`);
    }
    const tickets = proposal.contested();
    const answers = await Promise.all(
      tickets.map((it) => this.#takes.ask(job, proposal.idOf(it), this.#keyLife(it))),
    );
    if (answers.includes(undefined)) return { conflict: true };
    tickets.forEach((ticket, index) => {
      if (answers[index]) this.#checkAge(proposal, ticket);
      else proposal.drop(ticket);
    });

    // Only a run's winner asks for the job's lock, so whoever has that lock has a run of its own.
    const starting = proposal.starting();
    const { guard } = this.#arbiter;
    const free = starting.length === 0 || !guard || (await guard.acquire(job));
    if (free === undefined) return { conflict: true };
    if (!free)
      for (const ticket of starting) proposal.decline(ticket, { status: 'skipped', reason: 'overlap' });

    if (this.#draining) proposal.abandonWaiting(member, this.#context.replica, this.#now());
    const store = proposal.amended ? { ...change, value: proposal.value } : change;
    const only = proposal.partial ? tickets.map((ticket) => proposal.idOf(ticket)) : undefined;
    return { store, conflict: proposal.amended, only };
  }

  /** A trigger can take the place of an instant that is still to come. */
  #keyLife({ at }: Ticket): number {
    return this.#ttl + Math.max(0, at - this.#now());
  }

  /** Winning the key of an old instant proves nothing: another replica's may have expired. */
  #checkAge(proposal: Proposal, ticket: Ticket): void {
    if (ticket.key !== undefined) return;
    const age = this.#now() - ticket.at;
    const uptime = this.#context.clock.monotonic() - this.#openedAt;
    // To a replica that has just started, the whole past of a saved job looks overdue.
    if (age >= this.#ttl && age > uptime) proposal.drop(ticket);
    else if (age >= this.#ttl) proposal.decline(ticket, { status: 'missed', reason: 'data-lost' });
    else if (age > latestStart(this.#ttl) && !ticket.note) {
      proposal.decline(ticket, { status: 'missed', reason: 'late' });
    }
  }

  #review(job: string, value: string | undefined): void {
    const waiting = waitingIn(job, value);
    if (waiting.length > 0) this.#waiting.set(job, waiting);
    else this.#waiting.delete(job);
    if (!isBusyIn(value)) this.#arbiter.guard?.release(job);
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

function isRejected(outcome: PromiseSettledResult<unknown>): outcome is PromiseRejectedResult {
  return outcome.status === 'rejected';
}
