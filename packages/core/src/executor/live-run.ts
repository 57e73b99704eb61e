import type { Logger } from 'pino';
import type { RunHandle } from '../coordinator/run-handle.ts';
import type { Job } from '../jobs/job.ts';
import { inputDefaults, MAX_STATE_BYTES, mergeParams, toJson } from '../jobs/params.ts';
import type { Run, RunState } from '../jobs/run.ts';
import type { RunInfo } from '../model/events.ts';
import { damageError } from '../protocol/repair.ts';
import { traceFields } from '../telemetry/log-monitor.ts';
import { SolocronError, show, toError } from '../util/errors.ts';
import type { RunLog } from './run-log.ts';
import type { RunServices } from './services.ts';

/** The attempt behind a `Run`. */
export interface RunSource {
  readonly handle: RunHandle;
  readonly job: Job;
  readonly services: RunServices;
  readonly info: RunInfo;
  readonly signal: AbortSignal;
  readonly runLog: RunLog;
  endsJob: boolean;
}

/** Most tasks read little of their run, so each part is made when it is first asked for. */
export class LiveRun implements Run {
  context: unknown;
  readonly #execution: RunSource;
  #log: Logger | undefined;
  #params: unknown;

  constructor(execution: RunSource) {
    this.#execution = execution;
  }

  get id(): string {
    return this.#execution.info.id;
  }

  get job(): string {
    return this.#execution.info.job;
  }

  get scheduledAt(): Date {
    return new Date(this.#execution.info.scheduledAt);
  }

  get attempt(): number {
    return this.#execution.info.attempt;
  }

  get fence(): number {
    return this.#execution.info.fence;
  }

  get signal(): AbortSignal {
    return this.#execution.signal;
  }

  get log(): Logger {
    const { info, services, runLog } = this.#execution;
    this.#log ??= runLog.capture(services.log, {
      job: info.job,
      runId: info.id,
      attempt: info.attempt,
      ...traceFields(info.span),
    });
    return this.#log;
  }

  get trace(): Run['trace'] {
    return this.#execution.services.tracer?.current() ?? {};
  }

  get params(): unknown {
    const { job, handle } = this.#execution;
    const { inputs } = job.options;
    // A copy, since a retry gets the claim's params again.
    this.#params ??= mergeParams(
      mergeParams(inputs && inputDefaults(inputs), job.definition.params),
      structuredClone(handle.claim.params),
    );
    return this.#params;
  }

  get state(): RunState {
    const { info, handle, services } = this.#execution;
    return {
      async get(initial?: unknown) {
        const text = await services.store.call((session) => session.getState(info.job, info.fence));
        try {
          return text ? JSON.parse(text) : initial;
        } catch (cause) {
          throw damageError(
            info.job,
            'its state in the store cannot be read: set it anew, or call repair',
            toError(cause),
          );
        }
      },
      async set(value) {
        const text = toJson(value, `job ${show(info.job)}: the state`, MAX_STATE_BYTES);
        const ours = handle.leaseLeft > 0 && !handle.ending && !handle.coordinator.closed;
        if (ours && (await services.store.call((session) => session.setState(info.job, info.fence, text))))
          return;
        throw new SolocronError(
          'LEASE_LOST',
          `run ${show(info.id)} is over or has been overtaken, and cannot set the state`,
        );
      },
    };
  }

  // Getters, so that `({ progress, trigger }) => ...` works as it does for the rest.

  get progress(): Run['progress'] {
    return (fraction, message) => this.#execution.runLog.setProgress(fraction, message);
  }

  get waitWhilePaused(): Run['waitWhilePaused'] {
    return () => this.#execution.services.waitWhilePaused(this.job, this.signal);
  }

  get endJob(): Run['endJob'] {
    return () => {
      this.#execution.endsJob = true;
    };
  }

  get trigger(): Run['trigger'] {
    return this.#execution.services.trigger;
  }
}
