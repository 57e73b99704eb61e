import type { Logger } from 'pino';
import type { RunRecord } from '../model/run-record.ts';
import type { TraceContext } from '../ports/monitor.ts';

/**
 * What a task is given.
 *
 * @example
 * task: (run) => fetch(url, { signal: run.signal, headers: { 'Idempotency-Key': run.id } })
 */
export interface Run<Params = unknown, Context = unknown> {
  /** The same on every replica and every attempt: use it as an idempotency key. */
  readonly id: string;
  readonly job: string;
  readonly scheduledAt: Date;
  /** From 1. */
  readonly attempt: number;
  /** Higher than that of every attempt at any of the job's runs that was claimed earlier. */
  readonly fence: number;
  /** Aborts on timeout, cancel, replacement, a lost lease, or when `stop` reaches its timeout. */
  readonly signal: AbortSignal;
  /** Lines from `info` up are also kept in the run's history. */
  readonly log: Logger;
  /** Headers that carry the active span to another service. Empty without a monitor that traces. */
  readonly trace: TraceContext;
  readonly params: Params;
  /** The scheduler's `context`. */
  readonly context: Context;
  readonly state: RunState;
  /** Tells the fleet how far the run has come, from 0 to 1. */
  progress(fraction: number, message?: string): void;
  /** Resolves at once unless the job is paused, and then when it is resumed. Rejects if the run is aborted. */
  waitWhilePaused(): Promise<void>;
  /** Makes this the job's last scheduled run, until its schedule changes. */
  endJob(): void;
  /** As the scheduler's `trigger`. */
  trigger<Other = unknown>(job: JobRef<Other>, options?: OptionsFor<Other>): Promise<TriggeredRun>;
}

/**
 * JSON that the store keeps for a job from run to run, up to 256 KB. A run that has lost its claim cannot set it.
 *
 * @example
 * const { page } = await run.state.get({ page: 0 });
 * await run.state.set({ page: page + 1 });
 */
export interface RunState {
  /** Gives `initial` until something has been set. */
  get<T>(initial: T): Promise<T>;
  get(): Promise<unknown>;
  set(value: unknown): Promise<void>;
}

/** Whatever it throws or rejects with fails the attempt, and harms nothing else. */
export type Task<Params = unknown, Context = unknown> = (run: Run<Params, Context>) => unknown;

export interface TriggerOptions<Params = unknown> {
  /** JSON of up to 16 KB. An object is laid over the job's own params, key by key. */
  readonly params?: Params | undefined;
  /** Triggers with the same key make one run. A job remembers its last 1,000 keys, for a day. */
  readonly key?: string | undefined;
  /** The run takes the place of the next scheduled one. This fires a pending one-off early. */
  readonly insteadOfNext?: boolean | undefined;
}

/** A job by its name, or by its definition, which types the params. */
export type JobRef<Params> = string | { readonly name: string; readonly task: Task<Params, never> };

/** The job's own params fill in what a trigger leaves out. */
export type OptionsFor<Params> = TriggerOptions<NoInfer<unknown extends Params ? unknown : Partial<Params>>>;

export interface TriggeredRun {
  /** For `run` and `cancel`, on any replica. */
  readonly id: string;
  /** An earlier trigger had the same key, and this is its run. */
  readonly duplicate: boolean;
  /** Resolves with the run's last attempt, however that ended. */
  result(options?: { readonly signal?: AbortSignal | undefined }): Promise<RunRecord>;
}
