import type { Job } from '../jobs/job.ts';
import type { Locker } from '../ports/locker.ts';
import type { JobRecord } from '../protocol/record.ts';
import type { JobRegistry } from '../registry/job-registry.ts';
import type { Coordinator } from './coordinator.ts';

const PEEK_BATCH = 500;

/** One coordinator for the scheduler's locker, and one for each other locker that a job names. */
export class Coordinators {
  readonly main: Coordinator;
  readonly #byLocker = new Map<Locker | false, Coordinator>();
  readonly #jobs: JobRegistry;
  readonly #open: (locker: Locker | false) => Coordinator;

  constructor(main: Locker, jobs: JobRegistry, open: (locker: Locker | false) => Coordinator) {
    this.main = open(main);
    this.#byLocker.set(main, this.main);
    this.#jobs = jobs;
    this.#open = open;
  }

  /** The fleet's time. */
  now(): number {
    return this.main.membership.time.now();
  }

  /** Asks the locker for the fleet's time, if it is not known yet. Rejects if that fails. */
  async learnTime(): Promise<void> {
    const { membership } = this.main;
    if (!membership.view) await membership.freshView();
  }

  all(): Coordinator[] {
    return [...this.#byLocker.values()];
  }

  /** A job that this replica does not have is looked for in the scheduler's locker. */
  forName(name: string): Coordinator {
    return this.forJob(this.#jobs.get(name));
  }

  forJob(job: Job | undefined): Coordinator {
    const locker = job?.definition.locker;
    if (locker === undefined) return this.main;
    const coordinator = this.#byLocker.get(locker) ?? this.#open(locker);
    this.#byLocker.set(locker, coordinator);
    return coordinator;
  }

  /** Lets go of a locker that jobs had brought. Jobs that are made again and again may each bring a new one. */
  async retire(locker: Locker | false): Promise<void> {
    const coordinator = this.#byLocker.get(locker);
    if (!coordinator || coordinator === this.main) return;
    this.#byLocker.delete(locker);
    await coordinator.membership.leave();
    coordinator.close();
  }

  flush(rounds?: number): Promise<unknown> {
    return Promise.all(this.all().map((coordinator) => coordinator.flush(rounds)));
  }

  reschedule(): void {
    for (const coordinator of this.#byLocker.values()) coordinator.reschedule();
  }

  *upcoming(): Iterable<readonly [job: string, at: number]> {
    for (const { entries } of this.#byLocker.values()) {
      for (const { job, name, nextAt } of entries.values())
        if (job && nextAt !== Infinity) yield [name, nextAt];
    }
  }

  /** The jobs' records as their lockers have them now. */
  async peek(names: readonly string[]): Promise<Array<JobRecord | undefined>> {
    const found = new Map<string, JobRecord | undefined>();
    for (const coordinator of new Set(names.map((name) => this.forName(name)))) {
      const own = names.filter((name) => this.forName(name) === coordinator);
      for (let start = 0; start < own.length; start += PEEK_BATCH) {
        const batch = own.slice(start, start + PEEK_BATCH);
        const records = await coordinator.membership.peek(batch);
        for (const [index, name] of batch.entries()) found.set(name, records[index]);
      }
    }
    return names.map((name) => found.get(name));
  }
}
