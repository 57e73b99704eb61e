import { OptionReader } from '../model/option-reader.ts';
import type { RunTrail } from '../model/run-record.ts';
import type { AdapterContext } from './adapter.ts';
import { MemoryHistory } from './memory-history.ts';
import {
  type AttemptKey,
  DEFAULT_HISTORY,
  MAX_HISTORY,
  type Store,
  type StoreChanges,
  type StoreSession,
  type StoreSetting,
  TRAIL_MS,
} from './store.ts';

/** A reader that falls further behind reads all settings again. */
const KEPT_CHANGES = 10_000;

/** Settings, and the keys that were last changed. A position is the number of changes so far. */
class Settings {
  readonly #values = new Map<string, string>();
  readonly #changed: string[] = [];
  #dropped = 0;

  put([key, value]: StoreSetting): void {
    if (value !== undefined) this.#values.set(key, value);
    else if (!this.#values.delete(key)) return;
    if (this.#changed.push(key) < 2 * KEPT_CHANGES) return;
    this.#changed.splice(0, KEPT_CHANGES);
    this.#dropped += KEPT_CHANGES;
  }

  changes(position: string | undefined): StoreChanges {
    const reset = position === undefined || Number(position) < this.#dropped;
    const keys = reset ? this.#values.keys() : new Set(this.#changed.slice(Number(position) - this.#dropped));
    const settings = Array.from(keys, (key): StoreSetting => [key, this.#values.get(key)]);
    return { position: String(this.#dropped + this.#changed.length), reset, more: false, settings };
  }
}

interface KeptTrail {
  readonly job: string;
  readonly trail: RunTrail;
  readonly expiresAt: number;
}

interface Space {
  readonly settings: Settings;
  readonly catalogue: Map<string, string>;
  readonly history: MemoryHistory;
  /** The first expires first. */
  readonly trails: Map<string, KeptTrail>;
  readonly states: Map<string, { readonly fence: number; readonly value: string | undefined }>;
  readonly listeners: Set<AdapterContext>;
}

interface StoreOptions {
  readonly history?: number | undefined;
}

export function trailKey({ job, fence }: AttemptKey): string {
  return `${fence} ${job}`;
}

/** Checks the options of a store, and gives its `history`. `owner` names the store in errors. */
export function historyOf(options: StoreOptions, owner: string): number {
  const fits = (value: unknown): boolean =>
    Number.isInteger(value) && Number(value) >= 1 && Number(value) <= MAX_HISTORY;
  const read = new OptionReader(options, ['history'], owner);
  return read.check('history', fits, `a whole number from 1 to ${MAX_HISTORY}`) ?? DEFAULT_HISTORY;
}

/**
 * A store for the schedulers of one process. Per job it keeps `history` failed, timed-out and lost attempts, and as
 * many of all the others: 100 by default.
 *
 * @example
 * const store = memoryStore();
 * const fleet = [createScheduler({ locker, store }), createScheduler({ locker, store })];
 */
export function memoryStore(options: StoreOptions = {}): Store {
  const history = historyOf(options, 'memoryStore');
  const spaces = new Map<string, Space>();
  return {
    open(context) {
      const space = spaces.get(context.namespace) ?? {
        settings: new Settings(),
        catalogue: new Map(),
        history: new MemoryHistory(history),
        trails: new Map(),
        states: new Map(),
        listeners: new Set(),
      };
      spaces.set(context.namespace, space);
      return join(space, context);
    },
  };
}

function join(
  { settings, catalogue, history, trails, states, listeners }: Space,
  context: AdapterContext,
): StoreSession {
  let last: { readonly batch: number; readonly unknown: string[] } | undefined;
  listeners.add(context);

  function dropExpiredTrails(): void {
    for (const [key, { expiresAt }] of trails) {
      if (expiresAt > context.clock.now()) return;
      trails.delete(key);
    }
  }

  return {
    poll: Infinity,
    async put(changed) {
      for (const setting of changed) settings.put(setting);
      for (const listener of listeners) listener.wake();
    },
    changes: async (position) => settings.changes(position),
    async describe(jobs) {
      for (const [job, description] of jobs) catalogue.set(job, description);
    },
    async catalogue({ jobs }) {
      const names = jobs?.filter((job) => catalogue.has(job)) ?? [...catalogue.keys()];
      return { jobs: names.map((job) => [job, catalogue.get(job) as string]) };
    },
    async forget(jobs) {
      for (const job of jobs) {
        catalogue.delete(job);
        states.delete(job);
      }
      const forgotten = new Set(jobs);
      history.forget(forgotten);
      for (const [key, { job }] of trails) if (forgotten.has(job)) trails.delete(key);
    },
    async record(batch, runs) {
      if (last?.batch === batch) return last.unknown;
      const unknown = new Set<string>();
      for (const run of runs) {
        if (trails.size > 0) trails.delete(trailKey(run));
        if (catalogue.has(run.job)) history.add(run);
        else unknown.add(run.job);
      }
      last = { batch, unknown: [...unknown] };
      return last.unknown;
    },
    history: async (job, limit) => history.list(job, limit),
    figures: async (jobs) => jobs.map((job) => history.figures(job)),
    totals: async () => ({ ...history.totals }),
    async putTrails(changed) {
      dropExpiredTrails();
      const expiresAt = context.clock.now() + TRAIL_MS;
      for (const [attempt, trail] of changed) {
        trails.delete(trailKey(attempt));
        trails.set(trailKey(attempt), { job: attempt.job, trail, expiresAt });
      }
    },
    async trails(attempts) {
      dropExpiredTrails();
      return attempts.map((attempt) => trails.get(trailKey(attempt))?.trail);
    },
    async getState(job, fence) {
      const state = states.get(job);
      states.set(job, { fence: Math.max(fence, state?.fence ?? 0), value: state?.value });
      return state?.value;
    },
    async setState(job, fence, value) {
      if (fence < (states.get(job)?.fence ?? 0)) return false;
      states.set(job, { fence, value });
      return true;
    },
    close: () => void listeners.delete(context),
  };
}
