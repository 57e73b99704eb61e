/** One batch of the store, and about 20,000 series on a replica. */
export const DEFAULT_MAX_JOBS = 500;
/** Stands for the jobs past the limit, and those that are gone. No job can have this name. */
export const OTHER_JOBS = '';

/** Which jobs are reported under their own name: the first `limit`. The place of a removed one goes to the next. */
export class JobLabels<T> {
  readonly named: Map<string, T> = new Map();
  readonly #unnamed = new Set<string>();
  /** How many of a namespace's schedulers have each job. */
  readonly #declared = new Map<string, number>();
  readonly #limit: number;
  readonly #create: (job: string) => T;
  #other: T | undefined;

  constructor(limit: number, create: (job: string) => T) {
    this.#limit = limit;
    this.#create = create;
  }

  get size(): number {
    return this.#declared.size;
  }

  add(job: string): void {
    const count = this.#declared.get(job) ?? 0;
    this.#declared.set(job, count + 1);
    if (count > 0) return;
    if (this.named.size < this.#limit) return void this.named.set(job, this.#create(job));
    this.#unnamed.add(job);
    this.#other ??= this.#create(OTHER_JOBS);
  }

  remove(job: string): void {
    const count = this.#declared.get(job) ?? 0;
    if (count > 1) return void this.#declared.set(job, count - 1);
    this.#declared.delete(job);
    this.#unnamed.delete(job);
    if (!this.named.delete(job)) return;
    const [next] = this.#unnamed;
    if (next !== undefined && this.#unnamed.delete(next)) this.named.set(next, this.#create(next));
  }

  /** A run that outlives its job must not bring the job's series back, yet still counts. */
  of(job: string): T {
    const own = this.named.get(job);
    if (own !== undefined) return own;
    this.#other ??= this.#create(OTHER_JOBS);
    return this.#other;
  }

  /** The name to blame a blocked event loop on. With several suspects, or none, it is that of no job. */
  culprit([job, ...others]: readonly string[]): string {
    return job !== undefined && others.length === 0 && this.named.has(job) ? job : OTHER_JOBS;
  }

  *[Symbol.iterator](): Iterator<readonly [job: string, value: T]> {
    yield* this.named;
    if (this.#other !== undefined) yield [OTHER_JOBS, this.#other];
  }
}
