import type { JobSpec } from '../jobs/spec.ts';
import type { StoreChanges } from '../ports/store.ts';
import type { StoreLink } from '../ports/store-link.ts';
import type { BackendHealth } from '../telemetry/backend-health.ts';
import type { Clock } from '../time/clock.ts';
import { Repeater } from '../time/repeater.ts';
import { SolocronError, show } from '../util/errors.ts';
import { type Check, isText, listOf, tupleOf } from '../util/shapes.ts';
import {
  decodeKey,
  decodePause,
  decodeSavedJob,
  encodeKey,
  encodeSetting,
  endOf,
  nextPause,
  type Pause,
  type Setting,
  type SettingKey,
} from './settings.ts';

const DEADLINE_MS = 1000;
const RETRY_MS = 250;
/** Settings older than this may lack a pause. */
const FRESH_MS = 2500;
/** How long the store must fail, while the locker answers, before runs go on without it. */
const GIVE_UP_MS = 1000;
const FIRST_GIVE_UP_MS = 5000;

export interface SettingsHost {
  readonly clock: Clock;
  readonly health: BackendHealth;
  /** A setting was set or deleted. `first` marks those that were there at the start. */
  changed(setting: SettingKey, first: boolean): void;
  /** The store has lost its data, or this replica its place in it. */
  reset(): void;
  /** The cache has become `usable`. */
  ready(): void;
}

/** This replica's copy of the store's settings. It is polled: there is no message that could be lost. */
export class SettingsCache {
  readonly #texts = new Map<string, string>();
  readonly #store: StoreLink;
  readonly #host: SettingsHost;
  readonly #polling: Repeater<unknown>;
  #position: string | undefined;
  /** During a reset, the keys that have not come again yet. */
  #unconfirmed: Set<string> | undefined;
  #readAt: number | undefined;
  /** Since when the store has failed, and since when it has while the locker answered. */
  #awaySince: number | undefined;
  #failingSince: number | undefined;
  #givenUp = false;
  /** The store's last answer was not its last page. */
  #hasMore = false;

  constructor(store: StoreLink, host: SettingsHost) {
    this.#store = store;
    this.#host = host;
    const pauseAfter = (failure: unknown): number =>
      Math.min(store.session.poll, failure ? RETRY_MS : Infinity);
    this.#polling = new Repeater(host.clock, () => this.#attempt(), pauseAfter);
  }

  /**
   * Whether runs may start. After a freeze or an outage they wait for fresh settings, or a job that was paused
   * meanwhile would be caught up. When the store alone fails they go on, by the settings last read.
   */
  get usable(): boolean {
    return this.#givenUp || this.age < FRESH_MS;
  }

  /** How many milliseconds of changes it may lack. */
  get age(): number {
    if (this.#readAt === undefined) return Infinity;
    return this.#store.remote ? this.#host.clock.monotonic() - this.#readAt : 0;
  }

  /** As `usable`, for jobs with a locker of their own: the outage of the scheduler's must not hold them up. */
  get usableAlone(): boolean {
    return this.usable || this.#hasOutlasted(this.#awaySince);
  }

  /** The end of a job's last pause: `Infinity` while it has none, and 0 if it was never paused. */
  pausedUntil(job: string, pausedOption: boolean | undefined): number {
    return endOf(this.pauseOf(job), pausedOption);
  }

  pauseOf(job: string): Pause | undefined {
    const text = this.#texts.size === 0 ? undefined : this.#texts.get(encodeKey('pause', job));
    return text === undefined ? undefined : decodePause(text);
  }

  /** A setting that pauses a job up to a time. Up to `now`, it resumes the job. */
  pauseSetting({ name, options }: Pick<JobSpec, 'name' | 'options'>, until: number, now: number): Setting {
    return { kind: 'pause', job: name, value: nextPause(this.pauseOf(name), options.paused, until, now) };
  }

  has(kind: Setting['kind'], job: string): boolean {
    return this.#texts.has(encodeKey(kind, job));
  }

  savedJob(name: string): JobSpec | undefined {
    const text = this.#texts.get(encodeKey('saved', name));
    return text === undefined ? undefined : decodeSavedJob(name, text);
  }

  /** Whether a setting of the job cannot be read. */
  isDamaged(job: string): boolean {
    return this.pauseOf(job)?.damaged === true || this.savedJob(job)?.problem !== undefined;
  }

  savedNames(): string[] {
    return [...this.#texts.keys()].flatMap((text) => {
      const key = decodeKey(text);
      return key?.kind === 'saved' ? key.job : [];
    });
  }

  /** Changes settings. They hold on this replica when this resolves, and on the others after their next poll. */
  async put(settings: readonly Setting[]): Promise<void> {
    await this.#store.each(settings.map(encodeSetting), (session, batch) => session.put(batch));
    await this.sync();
  }

  /** Reads what has changed. Gives the error if that fails. */
  async sync(): Promise<unknown> {
    let failure: unknown;
    do failure = await this.#polling.run();
    while (this.#hasMore && !failure && !this.#polling.stopped);
    return failure;
  }

  /** As `sync`, but rejects if that fails. */
  async refresh(): Promise<void> {
    const failure = await this.sync();
    if (failure) throw failure;
  }

  close(): void {
    void this.#polling.stop();
  }

  async #attempt(): Promise<unknown> {
    const { clock, health } = this.#host;
    const sentAt = clock.monotonic();
    const call = this.#store.call((session) => session.changes(this.#position), DEADLINE_MS).then(checked);
    let failure: unknown;
    const changes = await health.watch('store', 'changes', call).catch((error: unknown) => {
      failure = error;
    });
    if (this.#polling.stopped) return failure;
    const wasUsable = this.usable;
    if (changes) {
      if (changes.reset) this.#unconfirmed = new Set(this.#texts.keys());
      if (changes.reset && this.#position !== undefined) this.#host.reset();
      this.#position = changes.position;
      for (const [key, value] of changes.settings) this.#apply(key, value);
      this.#hasMore = changes.more;
      if (changes.more) void this.#polling.run();
      else this.#completed(sentAt);
    } else {
      this.#failingSince = health.isFailing('locker') ? undefined : (this.#failingSince ?? sentAt);
      this.#awaySince ??= sentAt;
      this.#givenUp = this.#hasOutlasted(this.#failingSince);
    }
    if (this.usable && !wasUsable) this.#host.ready();
    return failure;
  }

  #hasOutlasted(since = Infinity): boolean {
    const limit = this.#readAt === undefined ? FIRST_GIVE_UP_MS : GIVE_UP_MS;
    return this.#host.clock.monotonic() - since >= limit;
  }

  #completed(sentAt: number): void {
    for (const key of this.#unconfirmed ?? []) this.#apply(key, undefined);
    this.#unconfirmed = undefined;
    this.#readAt = sentAt;
    this.#awaySince = undefined;
    this.#failingSince = undefined;
    this.#givenUp = false;
  }

  #apply(key: string, value: string | undefined): void {
    this.#unconfirmed?.delete(key);
    if (this.#texts.get(key) === value) return;
    if (value === undefined) this.#texts.delete(key);
    else this.#texts.set(key, value);
    const setting = decodeKey(key);
    if (setting) this.#host.changed(setting, this.#readAt === undefined);
  }
}

const isSettings: Check = listOf(tupleOf(isText, (value) => value === undefined || isText(value)));

function checked(changes: StoreChanges): StoreChanges {
  if (isSettings(changes?.settings)) return changes;
  throw new SolocronError(
    'BACKEND_UNAVAILABLE',
    `the store gave ${show(changes)} for its changes, which is no list of settings`,
  );
}
