import type { Backends } from '../events/backends.ts';
import type { StoreLink } from '../store/store-link.ts';
import type { Clock } from '../time/clock.ts';
import { Repeater } from '../time/repeater.ts';

const DEADLINE_MS = 1000;
const RETRY_MS = 250;
/** Settings older than this may lack a pause. */
const FRESH_MS = 2500;
/** How long the store must fail, while the locker answers, before runs go on without it. */
const PATIENCE_MS = 1000;
const FIRST_PATIENCE_MS = 5000;

export interface FeedHost {
  readonly clock: Clock;
  readonly backends: Backends;
  /** `value` is absent for a setting that is gone. `first` marks those that were there at the start. */
  changed(key: string, value: string | undefined, first: boolean): void;
  /** The store has lost its data, or this replica its place in it. */
  reset(): void;
  /** The feed has become `usable`. */
  ready(): void;
}

/** This replica's copy of the store's settings. It is polled: there is no message that could be lost. */
export class Feed {
  readonly settings: Map<string, string> = new Map();
  readonly #store: StoreLink;
  readonly #host: FeedHost;
  readonly #polling: Repeater<unknown>;
  #position: string | undefined;
  /** During a reset, the keys that have not come again yet. */
  #unconfirmed: Set<string> | undefined;
  #readAt: number | undefined;
  /** Since when the store has failed, and since when it has while the locker answered. */
  #awaySince: number | undefined;
  #failingSince: number | undefined;
  #givenUp = false;

  constructor(store: StoreLink, host: FeedHost) {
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
    if (this.#readAt === undefined) return this.#givenUp;
    return !this.#store.remote || this.#givenUp || this.#host.clock.monotonic() - this.#readAt < FRESH_MS;
  }

  /** As `usable`, for jobs with a locker of their own: the outage of the scheduler's must not hold them up. */
  get usableAlone(): boolean {
    return this.usable || this.#hasOutlasted(this.#awaySince);
  }

  /** Reads what has changed. Gives the error if that fails. */
  sync(): Promise<unknown> {
    return this.#polling.run();
  }

  close(): void {
    void this.#polling.stop();
  }

  async #attempt(): Promise<unknown> {
    const { clock, backends } = this.#host;
    const sentAt = clock.monotonic();
    const call = this.#store.call((session) => session.changes(this.#position), DEADLINE_MS);
    let failure: unknown;
    const changes = await backends.watch('store', 'changes', call).catch((error: unknown) => {
      failure = error;
    });
    if (this.#polling.stopped) return failure;
    const wasUsable = this.usable;
    if (changes) {
      if (changes.reset) this.#unconfirmed = new Set(this.settings.keys());
      if (changes.reset && this.#position !== undefined) this.#host.reset();
      this.#position = changes.position;
      for (const [key, value] of changes.settings) this.#apply(key, value);
      if (changes.more) void this.sync();
      else this.#completed(sentAt);
    } else {
      this.#failingSince = backends.isFailing('locker') ? undefined : (this.#failingSince ?? sentAt);
      this.#awaySince ??= sentAt;
      this.#givenUp = this.#hasOutlasted(this.#failingSince);
    }
    if (this.usable && !wasUsable) this.#host.ready();
    return failure;
  }

  #hasOutlasted(since = Infinity): boolean {
    const patience = this.#readAt === undefined ? FIRST_PATIENCE_MS : PATIENCE_MS;
    return this.#host.clock.monotonic() - since >= patience;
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
    if (this.settings.get(key) === value) return;
    if (value === undefined) this.settings.delete(key);
    else this.settings.set(key, value);
    this.#host.changed(key, value, this.#readAt === undefined);
  }
}
