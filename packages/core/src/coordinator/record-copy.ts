//   stale ──willBeRead──► cached ──wasDamaged──► damaged
//     ▲                     │                       │
//     └─────invalidate──────┴───────────────────────┘

import type { Decision } from '../protocol/decide.ts';
import type { JobRecord } from '../protocol/record.ts';

/** A replica's copy of one record. `JobEntry` extends it, which saves an object for each job. */
export class RecordCopy {
  #copy: 'stale' | 'cached' | 'damaged' = 'stale';
  #record: JobRecord | undefined;
  #version: number;
  /** A write got no answer and may still arrive. Only another write rules that out. */
  #unanswered = false;
  /** The locker has named the key as woken, and does so until it is written. */
  #woken = false;
  #damageKnown = false;

  constructor() {
    // A field that is declared as 0 is laid out for small integers, and V8 rebuilds every copy when one outgrows it.
    this.#version = 0;
  }

  get record(): JobRecord | undefined {
    return this.#record;
  }

  get version(): number {
    return this.#version;
  }

  /** Otherwise the record has to be read before anything is decided on it. */
  get isCached(): boolean {
    return this.#copy === 'cached' && this.#record !== undefined;
  }

  get isDamaged(): boolean {
    return this.#copy === 'damaged';
  }

  get isStale(): boolean {
    return this.#copy === 'stale';
  }

  /** Another replica may have changed the record. */
  invalidate(): void {
    this.#copy = 'stale';
  }

  wake(): void {
    this.#woken = true;
  }

  discardCopy(): void {
    this.#record = undefined;
  }

  /** No write that was decided under an earlier membership may succeed. */
  discardVersion(): void {
    this.#version = -1;
  }

  /** Before the read, so that an `invalidate` during it still counts. */
  willBeRead(): void {
    this.#copy = 'cached';
  }

  wasRead(record: JobRecord | undefined, version: number): void {
    this.#record = record;
    this.#version = version;
  }

  /** Tells whether that is news. */
  wasDamaged(): boolean {
    const isNews = !this.#damageKnown;
    this.#damageKnown = true;
    this.#copy = 'damaged';
    this.#record = undefined;
    return isNews;
  }

  /** Whether a decision has to go to the locker. */
  needsWrite({ action, record }: Decision): boolean {
    // The locker wakes this key until it is written, so write even with no change.
    const wokenForNothing = this.#woken && record.wakeAt === undefined;
    this.#woken = false;
    if (wokenForNothing) return true;
    return action === 'delete' ? this.#version !== 0 : action === 'write' || this.#unanswered;
  }

  writeWasUnanswered(): void {
    this.#unanswered = true;
  }

  wasWritten({ action, record }: Decision, version: number): void {
    this.#unanswered = false;
    this.#version = action === 'delete' ? 0 : version;
    this.#record = action === 'delete' ? undefined : record;
  }

  /** A decision has held, whether or not it needed a write. */
  protected keepCopy(record: JobRecord): void {
    this.#damageKnown = false;
    if (this.#record) this.#record = record;
  }
}
