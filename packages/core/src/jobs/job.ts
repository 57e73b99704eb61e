import { OptionReader } from '../model/option-reader.ts';
import type { JobNeeds, Locker } from '../ports/locker.ts';
import { timelineOf } from '../schedules/bind.ts';
import { jittered } from '../schedules/jitter.ts';
import { type Jitter, plainOf, type Timeline } from '../schedules/timeline.ts';
import { show } from '../util/errors.ts';
import type { JobDefinition } from './definition.ts';
import type { JobEnvironment } from './environment.ts';
import { addWrappers, type Wrappers } from './hooks.ts';
import { type CheckedOptions, checkName, OPTION_KEYS } from './options.ts';
import { type Profile, profileOf } from './profile.ts';
import { bounded, type ScheduleSource, sourceOf } from './schedule-source.ts';

const KEYS: readonly string[] = [
  'name',
  'schedule',
  'task',
  'params',
  'hooks',
  'middleware',
  'locker',
  ...OPTION_KEYS,
];
const NEVER: Timeline = { fingerprint: 'none', next: () => Infinity };

/** How a job came from the store. */
export interface Saved {
  readonly at: number;
  readonly task: string;
  /** Earlier instants are not caught up. */
  readonly since: number;
}

/** A definition that has been checked, with its defaults filled in. */
export class Job implements JobNeeds {
  readonly name: string;
  readonly definition: JobDefinition;
  readonly saved: Saved | undefined;
  readonly fingerprint: string;
  /** Instants up to here fall in a pause. The registry's `Pauses` keeps it. */
  pausedUntil = 0;
  readonly #profile: Profile;
  #timeline: Timeline;
  /** The `since` of the timeline. Absent once no other would make a difference. */
  #boundTo: number | undefined;

  /** Throws on a bad definition, naming the job, the value and what is accepted. */
  constructor(definition: JobDefinition, environment: JobEnvironment, saved?: Saved) {
    this.name = checkName(definition?.name, 'the name of a job');
    const owner = `job ${show(this.name)}`;
    const read = new OptionReader(definition, KEYS, owner, 'INVALID_JOB');
    if (typeof definition.task !== 'function') {
      throw read.refuse(`task is ${show(definition.task)}, use a function`);
    }
    this.definition = definition;
    this.#profile = profileOf(definition, environment, addWrappers(environment.wrappers, read), owner);
    this.saved = saved;
    this.#boundTo = saved?.at ?? 0;
    this.#timeline = this.#bind(this.#boundTo);
    this.fingerprint = this.#fingerprintOf(this.#timeline);
    if (definition.locker !== false) {
      const locker = read.having('locker', 'open', 'a locker, or false') || environment.locker;
      const problem = locker.refuse?.(this);
      if (problem) throw read.refuse(problem);
    }
  }

  get options(): CheckedOptions {
    return this.#profile.options;
  }

  get wrappers(): Wrappers {
    return this.#profile.wrappers;
  }

  get timezone(): string {
    return this.#profile.environment.timezone;
  }

  get gated(): boolean {
    return this.#profile.environment.gated || this.options.group !== undefined;
  }

  get dispatched(): boolean {
    return this.#profile.environment.dispatched && this.definition.locker !== false;
  }

  /** `false` for a job that runs on every replica. */
  get locker(): Locker | false {
    return this.definition.locker ?? this.#profile.environment.locker;
  }

  get ownLocker(): boolean {
    return this.locker !== this.#profile.environment.locker;
  }

  get overlap(): JobNeeds['overlap'] {
    return this.options.overlap;
  }

  get catchUp(): JobNeeds['catchUp'] {
    return this.options.catchUp;
  }

  get catchUpWindow(): number {
    return this.options.catchUpWindow;
  }

  get onCrash(): JobNeeds['onCrash'] {
    return this.options.onCrash;
  }

  get lease(): number | undefined {
    return this.options.lease;
  }

  get plainFingerprint(): string {
    const { plain } = this.#timeline as Partial<Jitter>;
    return plain ? this.#fingerprintOf(plain) : this.fingerprint;
  }

  /** None for a job with `paused: true`: whether its instants were due depends on the store. */
  get source(): ScheduleSource | undefined {
    const { schedule } = this.definition;
    const { startAt, stopAt, maxRuns, paused } = this.options;
    if (!schedule || paused) return undefined;
    return sourceOf(schedule, { zone: this.timezone, startAt, stopAt, maxRuns, savedAt: this.saved?.at });
  }

  /** Its schedule is a list of given times. */
  get hasListedTimes(): boolean {
    return plainOf(this.#timeline).listed === true;
  }

  get maxRuns(): number {
    return this.options.maxRuns ?? Infinity;
  }

  get pauseAfterFailures(): number {
    return this.options.pauseAfterFailures ?? Infinity;
  }

  get runOnStart(): boolean {
    return this.options.runOnStart === true;
  }

  get group(): JobNeeds['group'] {
    return this.options.group;
  }

  get relative(): boolean {
    if (this.#timeline.rest !== undefined) return true;
    const probe = Date.UTC(2000, 0);
    return !this.saved && this.#bind(probe).next(probe) !== this.#bind(probe - 1).next(probe);
  }

  /** Whether both are declared in code, with one schedule and the same options, as jobs made in a loop are. */
  isLike(other: Job | undefined): boolean {
    if (!other || other.#profile !== this.#profile || this.saved || other.saved) return false;
    return other.definition.schedule === this.definition.schedule && other.ownLocker === this.ownLocker;
  }

  /** Whether the record would say the same of both jobs' schedules. */
  hasScheduleOf(other: Job): boolean {
    if (other === this) return true;
    return (
      this.fingerprint === other.fingerprint && JSON.stringify(this.source) === JSON.stringify(other.source)
    );
  }

  /** The job's instants, given when the fleet first saw it. */
  timelineFrom(since: number): Timeline {
    if (this.#boundTo !== undefined && this.#boundTo !== since && !this.saved) {
      const timeline = this.#bind(since);
      this.#boundTo = timeline === this.#timeline ? undefined : since;
      this.#timeline = timeline;
    }
    return this.#timeline;
  }

  /** As `timelineFrom`, for a look from outside: the job's own timeline stays as it is. */
  timelineAt(since: number): Timeline {
    return this.saved || this.#boundTo === undefined || this.#boundTo === since
      ? this.#timeline
      : this.#bind(since);
  }

  /** Stops asking a schedule that has misbehaved. Tells whether it was still being asked. */
  abandonSchedule(): boolean {
    if (this.#timeline === NEVER) return false;
    this.#timeline = NEVER;
    this.#boundTo = undefined;
    return true;
  }

  #bind(since: number): Timeline {
    const { schedule } = this.definition;
    if (schedule === undefined) return NEVER;
    const { startAt, stopAt, jitter = 0 } = this.options;
    const timeline = timelineOf(schedule, { job: this.name, timezone: this.timezone, since });
    return jittered(bounded(timeline, startAt, stopAt), jitter, this.name);
  }

  /** A job starts from now when it is saved again, and when a release drops its `paused`. */
  #fingerprintOf({ fingerprint }: Timeline): string {
    return `${fingerprint}${this.saved?.at.toString(36) ?? ''}${this.options.paused ? 'p' : ''}`;
  }
}
