import type { Job } from '../jobs/job.ts';
import { specOf } from '../jobs/spec.ts';
import type { RunInfo, RunResult } from '../model/events.ts';
import { type RunRecord, type RunTrail, recordOf } from '../model/run-record.ts';
import { STORE_BATCH } from '../ports/store.ts';
import type { StoreLink } from '../ports/store-link.ts';
import type { BackendHealth } from '../telemetry/backend-health.ts';
import type { Cancel, Clock } from '../time/clock.ts';

/** Long enough for a burst of claims to go first. */
const DELAY_MS = 50;
const TRAIL_DELAY_MS = 500;
const RETRY_MS = 500;
/** While the store is away, history past this many runs is lost, so that the process keeps its memory. */
const MAX_PENDING = 100_000;
const MAX_PENDING_TRAILS = 2000;

export interface HistoryHost {
  readonly clock: Clock;
  readonly health: BackendHealth;
  now(): number;
  job(name: string): Job | undefined;
}

interface LiveTrail {
  snapshot(): RunTrail;
}

/** Writes the catalogue and the history in the background: in batches, in order, and again after a failure. */
export class HistoryWriter {
  readonly #store: StoreLink;
  readonly #host: HistoryHost;
  readonly #undescribed = new Set<string>();
  readonly #forgotten = new Set<string>();
  readonly #renewed = new Set<string>();
  readonly #trails = new Map<LiveTrail, RunInfo>();
  /** Logs that have gone into the history with their attempts. */
  readonly #recorded = new WeakSet<LiveTrail>();
  /** Attempts that ended elsewhere, whose trail is in the store. */
  readonly #orphans = new Set<RunRecord>();
  #pending: RunRecord[] = [];
  #pendingTrails = 0;
  /** Sent, and not yet answered. It is sent again as it was. */
  #batch: RunRecord[] | undefined;
  #batches = 0;
  /** The latest round of writes, and the one that waits for it. */
  #round: Promise<void> = Promise.resolve();
  #queued: Promise<void> | undefined;
  #failed = false;
  #timer: { readonly delay: number; readonly cancel: Cancel } | undefined;
  #closed = false;

  constructor(store: StoreLink, host: HistoryHost) {
    this.#store = store;
    this.#host = host;
  }

  describe(job: string): void {
    this.#forgotten.delete(job);
    this.#undescribed.add(job);
    this.#flushAfter(DELAY_MS);
  }

  forget(job: string): void {
    this.#forgotten.add(job);
    this.#flushAfter(DELAY_MS);
  }

  /** Forgets an earlier job of the name, and describes the one that has it now. */
  renew(job: string): void {
    this.#renewed.add(job);
    this.describe(job);
    this.#pending = this.#pending.filter((run) => run.job !== job);
    void this.flush();
  }

  logChanged(run: RunInfo, trail: LiveTrail): void {
    this.#trails.set(trail, run);
    this.#flushAfter(TRAIL_DELAY_MS);
  }

  record(run: RunResult, retried: boolean, trail: LiveTrail | 'stored' | undefined): void {
    if (typeof trail === 'object') {
      this.#trails.delete(trail);
      this.#recorded.add(trail);
    }
    if (this.#pending.length >= MAX_PENDING) return;
    const kept = typeof trail === 'object' && ++this.#pendingTrails <= MAX_PENDING_TRAILS;
    const record = recordOf(run, retried, kept ? trail.snapshot() : undefined);
    if (trail === 'stored' && (run.startedAt !== undefined || run.status === 'lost'))
      this.#orphans.add(record);
    this.#pending.push(record);
    this.#flushAfter(DELAY_MS);
  }

  /** Resolves when all that was given so far is written, or the store has failed. It does not wait for more. */
  flush(): Promise<void> {
    this.#timer?.cancel();
    this.#timer = undefined;
    this.#queued ??= this.#round.then(() => {
      this.#queued = undefined;
      this.#round = this.#write();
      return this.#round;
    });
    return this.#queued;
  }

  close(): void {
    this.#closed = true;
    this.#timer?.cancel();
  }

  #flushAfter(delay: number): void {
    if (this.#closed || this.#queued || (this.#timer && this.#timer.delay <= delay)) return;
    if (this.#store.remote) this.#setTimer(delay, delay);
    else void this.flush();
  }

  #setTimer(ms: number, delay: number): void {
    this.#timer?.cancel();
    if (!this.#closed)
      this.#timer = { delay, cancel: this.#host.clock.setTimer(ms, () => void this.flush()) };
  }

  async #write(): Promise<void> {
    const work = this.#undescribed.size + this.#trails.size + this.#pending.length + this.#forgotten.size;
    if (this.#closed || (work === 0 && !this.#batch && !this.#failed)) return;
    try {
      await this.#host.health.watch('store', 'record', this.#writeAll());
      this.#failed = false;
    } catch {
      this.#failed = true;
      // Delay 0, so that no new run brings the next try forward.
      this.#setTimer(RETRY_MS, 0);
    }
  }

  /** Only what is there at the start: on a busy replica there is always more. */
  async #writeAll(): Promise<void> {
    const forgotten = [...this.#forgotten];
    let runs = this.#pending.length;
    await this.#take(this.#renewed, [...this.#renewed], async (names) => {
      await this.#store.call((session) => session.forget(names));
      for (const name of names) this.#undescribed.add(name);
    });
    await this.#take(this.#undescribed, [...this.#undescribed], (names) => this.#describe(names));
    await this.#putTrails();
    let tries = 0;
    while (!this.#closed && (this.#batch || (runs > 0 && this.#pending.length > 0))) {
      if (!this.#batch) runs -= this.#open(this.#pending.splice(0, STORE_BATCH));
      await this.#record(this.#batch as RunRecord[]);
      tries = this.#batch ? tries + 1 : 0;
      if (tries > 1) throw new Error('the store does not keep the descriptions of jobs');
    }
    // After the runs, which would otherwise outlive their job in the fleet's history alone.
    await this.#take(this.#forgotten, forgotten, (names) =>
      this.#store.call((session) => session.forget(names.filter((name) => !this.#host.job(name)))),
    );
  }

  /** After a failure they are due again: a run that ends during an outage is recorded with its stored log. */
  async #putTrails(): Promise<void> {
    const live = [...this.#trails];
    this.#trails.clear();
    try {
      const trails = live.map(([trail, run]) => [run, trail.snapshot()] as const);
      await this.#store.each(trails, (session, batch) => session.putTrails(batch));
    } catch (error) {
      for (const [trail, run] of live) if (!this.#recorded.has(trail)) this.#trails.set(trail, run);
      throw error;
    }
  }

  /** Writes those of `names` that are still in `due`. After a failure they are due again. */
  async #take(due: Set<string>, names: string[], write: (batch: string[]) => Promise<void>): Promise<void> {
    for (let start = 0; start < names.length && !this.#closed; start += STORE_BATCH) {
      const batch = names.slice(start, start + STORE_BATCH).filter((name) => due.delete(name));
      try {
        await write(batch);
      } catch (error) {
        for (const name of batch) due.add(name);
        throw error;
      }
    }
  }

  #describe(names: readonly string[]): Promise<void> {
    const seenAt = this.#host.now();
    const jobs = names.map((name) => this.#host.job(name)).filter((job) => job !== undefined);
    // The name is the key. Without it, jobs that are alike share one text, which a store in memory keeps once.
    let text = '';
    const entries = jobs.map((job, index) => {
      if (!job.isLike(jobs[index - 1])) text = JSON.stringify({ ...specOf(job), name: undefined, seenAt });
      return [job.name, text] as const;
    });
    return this.#store.call((session) => session.describe(entries));
  }

  /** Makes `runs` the batch to send, and gives their number. */
  #open(runs: RunRecord[]): number {
    this.#batch = runs;
    this.#batches++;
    if (this.#pending.length === 0) this.#pendingTrails = 0;
    return runs.length;
  }

  async #record(batch: RunRecord[]): Promise<void> {
    const orphans = this.#orphans.size > 0 ? batch.filter((record) => this.#orphans.has(record)) : [];
    if (orphans.length > 0) {
      const trails = await this.#store.call((session) => session.trails(orphans));
      for (const [index, record] of orphans.entries())
        this.#orphans.delete(Object.assign(record, trails[index]));
    }
    const unknown = await this.#store.call((session) => session.record(this.#batches, batch));
    this.#batch = undefined;
    // The store was wiped, or has yet to hear of these jobs.
    const ours = new Set(unknown.filter((name) => this.#host.job(name)));
    if (ours.size === 0) return;
    this.#open(batch.filter(({ job }) => ours.has(job)));
    await this.#describe([...ours]);
  }
}
