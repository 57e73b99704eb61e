import type { Revocation } from '../coordinator/job-entry.ts';
import type { RunHandle } from '../coordinator/run-handle.ts';
import { callHooks } from '../jobs/hooks.ts';
import type { Job } from '../jobs/job.ts';
import { retryDelay } from '../jobs/retry.ts';
import type { RunInfo, RunResult } from '../model/events.ts';
import type { RunEnding } from '../protocol/facts.ts';
import type { Scope } from '../telemetry/tracer.ts';
import type { Cancel } from '../time/clock.ts';
import { formatDuration } from '../time/duration.ts';
import { type ErrorCode, SolocronError, show, toError } from '../util/errors.ts';
import { LiveRun, type RunSource } from './live-run.ts';
import type { LoopWatch } from './loop-watch.ts';
import { infoOf, type Outcome, reportOf, resultOf } from './results.ts';
import { RunLog } from './run-log.ts';
import type { RunServices } from './services.ts';
import { followUp, invoke, prepare } from './user-code.ts';

/** A task that ignores its signal, or a slow hook, holds up the job's next run for this long and no longer. */
const WIND_DOWN_MS = 5000;
const SUCCESS: Outcome = { status: 'success' };

const ABORTS: Record<Revocation, readonly [ErrorCode, string]> = {
  replaced: ['RUN_CANCELLED', 'was replaced by a newer run'],
  requested: ['RUN_CANCELLED', 'was cancelled'],
  shutdown: ['RUN_CANCELLED', 'was still going when the scheduler had to stop'],
  crash: ['LEASE_LOST', 'may be taken over: this replica could not renew its lease'],
  disconnected: ['LEASE_LOST', 'may be taken over: the locker has not answered for nearly all of its lease'],
  'data-lost': ['LEASE_LOST', 'is no longer known to the locker, which has lost its data'],
};

/** One attempt at a run, on this replica. Its outcome is settled once: by the task, or by what interrupts it. */
export class Execution implements RunSource {
  readonly handle: RunHandle;
  readonly job: Job;
  readonly services: RunServices;
  readonly info: { -readonly [Key in keyof RunInfo]: RunInfo[Key] };
  endsJob = false;
  place = 0;
  readonly #loop: LoopWatch;
  readonly #finished: (execution: Execution) => void;
  /** From when any of the user's code has been called. */
  #run: LiveRun | undefined;
  /** How many pieces of the user's code are still going on. */
  #busy = 0;
  /** Its `at` is set again when the user's code lets go. */
  #ending: (RunEnding & { at?: number }) | undefined;
  /** Where the user's code runs, if a monitor traces it. */
  #scope: Scope | undefined;
  #result: RunResult | undefined;
  #runLog: RunLog | undefined;
  #controller: AbortController | undefined;
  #timers: Cancel[] | undefined;

  constructor(
    handle: RunHandle,
    job: Job,
    services: RunServices,
    loop: LoopWatch,
    finished: (execution: Execution) => void,
  ) {
    this.#loop = loop;
    this.handle = handle;
    this.job = job;
    this.services = services;
    this.info = infoOf(job.name, handle.claim, undefined);
    this.#finished = finished;
    handle.holder = this;
  }

  /** Neither begun nor ended. */
  get waiting(): boolean {
    return !this.#run && !this.#ending;
  }

  get signal(): AbortSignal {
    this.#controller ??= new AbortController();
    return this.#controller.signal;
  }

  get runLog(): RunLog {
    const runLog: RunLog =
      this.#runLog ??
      new RunLog(
        () => this.handle.time.now(),
        () => this.#ending || this.services.history.logChanged(this.info, runLog),
      );
    this.#runLog = runLog;
    return runLog;
  }

  begin(): void {
    const { job, services } = this;
    const { timeout, slowAfter } = job.options;
    const run = new LiveRun(this);
    this.#run = run;
    this.#scope = services.tracer?.open(this.info, this.handle.claim.trace);
    this.info.span = this.#scope?.span;
    this.#busy++;
    if (timeout !== undefined) this.#after(timeout, () => this.#timeOut(timeout));
    if (slowAfter !== undefined) this.#after(slowAfter, () => this.#slow(run));
    if (!services.context && job.wrappers.hooks.length === 0) this.#start(run);
    else {
      this.#inScope(() => prepare(job, run, services.context)).then(
        (wanted) => (wanted ? this.#resume(run) : this.#settled({ status: 'skipped', reason: 'vetoed' })),
        (thrown: unknown) => this.#failed(thrown),
      );
    }
  }

  /** Ends a run that is still waiting. Without an outcome, it goes back in its queue for any replica to start. */
  giveUp(outcome?: Outcome): void {
    if (!this.waiting) return;
    // Reported once the locker has it: until then the claim is pending, and after a crash it would be started.
    if (outcome) this.#conclude(outcome, undefined, false);
    else this.#ending = { kind: 'unstarted' };
    this.release();
  }

  revoke(why: Revocation): boolean {
    if (this.#ending) return false;
    if (why === 'data-lost') this.#conclude({ status: 'lost', reason: why }, undefined, true);
    else if (this.waiting) this.giveUp();
    else if (why === 'replaced' || why === 'requested') this.#conclude({ status: 'cancelled', reason: why });
    else {
      // What becomes of a run that was cut off is for the fleet to say, whichever replica gets there first.
      this.#ending = { kind: 'crashed', reason: why, startedAt: this.info.startedAt };
      this.#followUp(resultOf(this.info, { status: 'lost', reason: why }, this.handle.time.now()));
    }
    const [code, text] = ABORTS[why];
    this.#abort(new SolocronError(code, `run ${show(this.info.id)} ${text}`));
    return this.#run !== undefined;
  }

  /** Gives up the claim, if the outcome is settled, without waiting any longer for the user's code. */
  release(): void {
    const ending = this.#ending;
    if (!ending || this.handle.ending) return;
    this.#cancelTimers();
    if (ending.kind === 'ended') ending.at = this.handle.time.latest();
    this.handle.release(ending);
    this.#scope?.end(this.#result);
    this.#finished(this);
  }

  /** The user's hooks may have taken any time. */
  #resume(run: LiveRun): void {
    if (!this.handle.trusted) this.#ending ??= { kind: 'unstarted' };
    if (this.#ending) this.#idle();
    else this.#start(run);
  }

  #start(run: LiveRun): void {
    this.info.startedAt = this.handle.time.now();
    this.services.emit({ type: 'run.started', run: this.info as RunInfo & { startedAt: number } });
    this.#loop.starting();
    try {
      Promise.resolve(this.#inScope(() => invoke(this.job, run))).then(
        (value) => this.#settled(SUCCESS, value),
        (thrown: unknown) => this.#failed(thrown),
      );
    } catch (thrown) {
      this.#failed(thrown);
    }
    this.#loop.returned(this.job.name);
  }

  #slow(run: LiveRun): void {
    this.services.emit({ type: 'run.slow', run: this.info });
    void this.#inScope(() => callHooks(this.job.wrappers, () => run.log, 'slow', run));
  }

  #timeOut(timeout: number): void {
    const text = `run ${show(this.info.id)} took longer than ${formatDuration(timeout)}`;
    const error = new SolocronError('RUN_TIMEOUT', text);
    this.#conclude({ status: 'timeout', error });
    this.#abort(error);
  }

  #abort(reason: Error): void {
    if (this.#busy > 0) this.#windDown();
    else this.release();
    this.#controller ??= new AbortController();
    this.#controller.abort(reason);
  }

  #failed(thrown: unknown): void {
    this.#settled({ status: 'failure', error: toError(thrown) });
  }

  #settled(outcome: Outcome, value?: unknown): void {
    this.#loop.ended(this.job.name);
    if (!this.#ending) this.#conclude(outcome, value);
    this.#idle();
  }

  #idle(): void {
    if (--this.#busy === 0) this.release();
  }

  /** Past its lease, a replica cannot know whether the run is still its own to report. The locker will. */
  #conclude(outcome: Outcome, value?: unknown, ours: boolean = this.handle.trusted): void {
    const { handle, job, services } = this;
    const now = handle.time.now();
    const run = resultOf(this.info, outcome, now);
    const delay = outcome.error && retryDelay(job.options.retry, handle.claim, outcome.error);
    const again = delay !== undefined;
    // Otherwise the failure is only counted, and the next one pauses the job.
    const pausesJob =
      ours && !again && !!outcome.error && (handle.claim.failures ?? 0) + 1 >= job.pauseAfterFailures;
    this.#ending = {
      kind: 'ended',
      at: now,
      status: outcome.status,
      unused: run.startedAt === undefined && (run.status === 'skipped' || run.status === 'cancelled'),
      retryAt: again ? handle.time.latest() + delay : undefined,
      note: ours ? undefined : reportOf(run, again),
      endsJob: this.endsJob,
      pausesJob,
    };
    if (ours) {
      services.history.record(run, again, this.#runLog);
      services.emit({ type: again ? 'run.retrying' : 'run.ended', run });
      if (pausesJob) services.pause(job);
    }
    this.#followUp(run, value);
  }

  #followUp(result: RunResult, value?: unknown): void {
    const run = this.#run;
    this.#result = result;
    if (!run || this.job.wrappers.hooks.length === 0) return;
    this.#busy++;
    this.#windDown();
    void this.#inScope(() => followUp(this.job, run, result, value)).then(() => this.#idle());
  }

  #inScope<T>(code: () => T): T {
    return this.#scope ? this.#scope.run(code) : code();
  }

  #windDown(): void {
    this.#cancelTimers();
    this.#after(WIND_DOWN_MS, () => this.release());
  }

  #after(ms: number, wake: () => void): void {
    this.#timers ??= [];
    this.#timers.push(this.services.clock.setTimer(ms, wake));
  }

  #cancelTimers(): void {
    if (this.#timers) for (const cancel of this.#timers.splice(0)) cancel();
  }
}
