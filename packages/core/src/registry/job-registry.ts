import type { JobEnvironment } from '../jobs/environment.ts';
import type { Job } from '../jobs/job.ts';
import { type JobSpec, jobFromSpec, noTask } from '../jobs/spec.ts';
import type { SchedulerEvent } from '../model/events.ts';
import { SolocronError, show } from '../util/errors.ts';

/** The jobs of one replica: those declared in code, and while it runs, the saved ones whose task it has. */
export class JobRegistry {
  readonly declared: Map<string, Job> = new Map();
  /** Told of each change, with the job that the name had before. */
  listener: ((name: string, before: Job | undefined) => void) | undefined;
  readonly #saved = new Map<string, Job>();
  readonly #environment: JobEnvironment;
  readonly #emit: (event: SchedulerEvent) => void;

  constructor(environment: JobEnvironment, emit: (event: SchedulerEvent) => void) {
    this.#environment = environment;
    this.#emit = emit;
  }

  /** A job in code hides a saved one of the same name. */
  get(name: string): Job | undefined {
    return this.declared.get(name) ?? this.#saved.get(name);
  }

  /** A job to ask for its instants. Throws if its schedule is the user's own, and this replica does not declare it. */
  inspect(spec: JobSpec): Job {
    const job = this.get(spec.name);
    if (!job && spec.words !== undefined && spec.schedule === undefined)
      throw new Error('the schedule is not data');
    return job ?? jobFromSpec(spec, noTask, this.#environment);
  }

  *names(): Iterable<string> {
    yield* this.declared.keys();
    for (const name of this.#saved.keys()) if (!this.declared.has(name)) yield name;
  }

  add(job: Job): void {
    if (this.declared.has(job.name)) {
      throw new SolocronError(
        'DUPLICATE_JOB',
        `job ${show(job.name)} has been added already, use update or another name`,
      );
    }
    this.declare(job.name, job);
  }

  declare(name: string, job: Job | undefined): void {
    this.#change(this.declared, name, job);
  }

  /** Declares `jobs`, and no others. */
  replace(jobs: readonly Job[]): void {
    const names = new Set<string>();
    for (const { name } of jobs) {
      if (names.has(name))
        throw new SolocronError('DUPLICATE_JOB', `job ${show(name)} is in the list twice, use another name`);
      names.add(name);
    }
    for (const name of this.declared.keys()) if (!names.has(name)) this.declare(name, undefined);
    for (const job of jobs) this.declare(job.name, job);
  }

  setSaved(name: string, job: Job | undefined): void {
    this.#change(this.#saved, name, job);
  }

  clearSaved(): void {
    for (const name of this.#saved.keys()) this.setSaved(name, undefined);
  }

  #change(jobs: Map<string, Job>, name: string, job: Job | undefined): void {
    const before = this.get(name);
    if (job) jobs.set(name, job);
    else jobs.delete(name);
    const after = this.get(name);
    if (after === before) return;
    this.listener?.(name, before);
    if (!before || !after) this.#emit({ type: after ? 'job.added' : 'job.removed', job: name });
  }
}
