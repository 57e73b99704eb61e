import type { AdapterContext } from '@solocron/core';
import { show } from '@solocron/core/internal';

/** Tells of something unreadable under a key, which is given less its prefix. */
export type Report = (key: string, job?: string) => void;

const REPEAT_MS = 3_600_000;
const MAX_WARNINGS = 100;
const KEY_OF_JOB: RegExp = /^(?:runs|failures|state):(.*)$/s;

/** Warns of each damaged place once an hour. It outlives a session, since an unstarted scheduler opens one per call. */
export class DamageLog {
  readonly #warned: Set<string> = new Set();
  #since = -Infinity;

  reportTo(context: AdapterContext, prefix: string): Report {
    return (key, given) => {
      const now = context.clock.monotonic();
      if (now - this.#since >= REPEAT_MS) {
        this.#since = now;
        this.#warned.clear();
      }
      const job = given || KEY_OF_JOB.exec(key)?.[1];
      const subject = job ? `job ${show(job)}` : 'the store';
      const message = `${subject}: Redis key ${prefix}${key} is damaged: what cannot be read is left out, or starts afresh`;
      if (this.#warned.has(message) || this.#warned.size >= MAX_WARNINGS) return;
      this.#warned.add(message);
      context.warn(message);
    };
  }
}
