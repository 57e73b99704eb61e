import type { RunHandle } from '../coordinator/run-handle.ts';
import type { Job } from '../jobs/job.ts';
import { isRefusal } from '../util/errors.ts';
import { IndexedSet } from '../util/indexed-set.ts';
import type { Gate } from './concurrency-gate.ts';
import { Execution } from './execution.ts';
import { LoopWatch } from './loop-watch.ts';
import type { RunServices } from './services.ts';

/** The runs that this replica holds: waiting at a gate, or going on. */
export class Executor {
  readonly #executions = new IndexedSet<Execution>();
  readonly #waiting = new Set<Execution>();
  readonly #services: RunServices;
  readonly #gates: readonly Gate[];
  readonly #loop: LoopWatch;
  readonly #onIdle: Array<() => void> = [];

  constructor(services: RunServices, gates: readonly Gate[]) {
    this.#services = services;
    this.#gates = gates;
    this.#loop = new LoopWatch(services.clock, services.emit, this);
  }

  startedJobs(): string[] {
    return [
      ...new Set(
        this.#executions.all().flatMap(({ info }) => (info.startedAt === undefined ? [] : info.job)),
      ),
    ];
  }

  get active(): number {
    return this.#executions.size - this.#waiting.size;
  }

  get waiting(): number {
    return this.#waiting.size;
  }

  start(handle: RunHandle, job: Job): void {
    const execution = new Execution(handle, job, this.#services, this.#loop, this.#finished);
    this.#executions.add(execution);
    if (handle.claim.pending) void this.#admit(execution);
    else execution.begin();
  }

  /** Leaves the runs that have not begun to other replicas, and resolves when the rest have ended. */
  drain(): Promise<void> {
    for (const execution of this.#waiting) execution.giveUp();
    return this.#executions.size === 0
      ? Promise.resolve()
      : new Promise((resolve) => this.#onIdle.push(resolve));
  }

  abortAll(): void {
    for (const execution of this.#executions.all()) execution.revoke('shutdown');
  }

  /** Stops waiting for the tasks that were aborted. */
  releaseAll(): void {
    for (const execution of this.#executions.all()) execution.release();
    this.#loop.close();
  }

  async #admit(execution: Execution): Promise<void> {
    this.#waiting.add(execution);
    for (const gate of this.#gates) {
      const refusal = await gate.enter(execution);
      if (refusal) execution.giveUp(refusal);
      if (!execution.waiting) return;
    }
    let confirmed: boolean | undefined;
    while (confirmed === undefined && execution.waiting) {
      confirmed = await execution.handle
        .confirm()
        .catch((error: unknown) => (isRefusal(error) ? false : undefined));
    }
    // Other tasks of the same batch may have held the event loop since the locker answered.
    if (!confirmed || !execution.handle.trusted) execution.giveUp();
    if (!execution.waiting) return;
    this.#waiting.delete(execution);
    execution.begin();
  }

  readonly #finished = (execution: Execution): void => {
    this.#executions.delete(execution);
    if (this.#waiting.size > 0) this.#waiting.delete(execution);
    for (const gate of this.#gates) gate.leave(execution);
    if (this.#executions.size === 0) for (const resolve of this.#onIdle.splice(0)) resolve();
  };
}
