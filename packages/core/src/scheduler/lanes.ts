import type { JobRecord } from '../claims/record.ts';
import type { Job } from '../jobs/job.ts';
import type { Lane } from '../lane/lane.ts';
import type { Locker } from '../locker/locker.ts';
import type { JobSet } from './job-set.ts';

const PEEK_BATCH = 500;

/** One lane for the scheduler's locker, and one for each other that a job names. */
export class Lanes {
  readonly main: Lane;
  readonly #lanes = new Map<Locker | false, Lane>();
  readonly #jobs: JobSet;
  readonly #open: (locker: Locker | false) => Lane;

  constructor(main: Locker, jobs: JobSet, open: (locker: Locker | false) => Lane) {
    this.main = open(main);
    this.#lanes.set(main, this.main);
    this.#jobs = jobs;
    this.#open = open;
  }

  all(): Lane[] {
    return [...this.#lanes.values()];
  }

  /** A job that this replica does not have is looked for in the scheduler's locker. */
  of(name: string): Lane {
    return this.for(this.#jobs.get(name));
  }

  for(job: Job | undefined): Lane {
    const locker = job?.definition.locker;
    if (locker === undefined) return this.main;
    const lane = this.#lanes.get(locker) ?? this.#open(locker);
    this.#lanes.set(locker, lane);
    return lane;
  }

  /** Lets go of a locker that jobs had brought. Jobs that are made again and again may each bring a new one. */
  async retire(locker: Locker | false): Promise<void> {
    const lane = this.#lanes.get(locker);
    if (!lane || lane === this.main) return;
    this.#lanes.delete(locker);
    await lane.membership.leave();
    lane.close();
  }

  flush(rounds?: number): Promise<unknown> {
    return Promise.all(this.all().map((lane) => lane.flush(rounds)));
  }

  closeUp(): void {
    for (const lane of this.#lanes.values()) lane.closeUp();
  }

  *upcoming(): Iterable<readonly [job: string, at: number]> {
    for (const { slots } of this.#lanes.values()) {
      for (const { job, name, next } of slots.values()) if (job && next !== Infinity) yield [name, next];
    }
  }

  /** The jobs' records as their lockers have them now. */
  async peek(names: readonly string[]): Promise<Array<JobRecord | undefined>> {
    const found = new Map<string, JobRecord | undefined>();
    for (const lane of new Set(names.map((name) => this.of(name)))) {
      const own = names.filter((name) => this.of(name) === lane);
      for (let start = 0; start < own.length; start += PEEK_BATCH) {
        const batch = own.slice(start, start + PEEK_BATCH);
        for (const [index, record] of (await lane.membership.peek(batch)).entries())
          found.set(batch[index] as string, record);
      }
    }
    return names.map((name) => found.get(name));
  }
}
