import { createHash } from 'node:crypto';
import type { Clock } from '@solocron/core';
import { Refusal } from '../http/refusal.ts';

const MAX_GUESSES = 10;
const WINDOW_MS = 60_000;
const MAX_CALLERS = 10_000;
/** Callers without an address, and those for whom there is no room, count as one. */
const OTHERS = '';

interface Guesses {
  readonly until: number;
  readonly tried: Set<string>;
}

/** One machine commonly has a whole /64. */
function callerOf(address: string): string {
  if (!address.includes(':') || address.includes('.')) return address;
  const [head = [], tail = []] = address.split('::').map((part) => (part === '' ? [] : part.split(':')));
  const zeros = Array<string>(Math.max(0, 8 - head.length - tail.length)).fill('0');
  return [...head, ...zeros, ...tail].slice(0, 4).join(':');
}

/**
 * Limits guessing. A repeat of one wrong credential is no new guess, so a script with last month's token locks
 * out nobody who shares its address.
 */
export class Attempts {
  readonly #clock: Clock;
  /** In the order in which they run out. */
  readonly #callers = new Map<string, Guesses>();

  constructor(clock: Clock) {
    this.#clock = clock;
  }

  /** Past the limit it throws without calling `verify`: a guess that is right must look like any other. */
  judge<T>(address: string | undefined, credential: string, verify: () => T | undefined): T | undefined {
    const now = this.#clock.monotonic();
    for (const [caller, { until }] of this.#callers) {
      if (until > now) break;
      this.#callers.delete(caller);
    }
    const own = callerOf(address ?? OTHERS);
    const caller = this.#callers.has(own) || this.#callers.size < MAX_CALLERS ? own : OTHERS;
    const guesses = this.#callers.get(caller) ?? { until: now + WINDOW_MS, tried: new Set<string>() };
    if (guesses.tried.size >= MAX_GUESSES) {
      const seconds = Math.ceil((guesses.until - now) / 1000);
      throw new Refusal('TOO_MANY_WRONG_TOKENS', `too many wrong tokens, try again in ${seconds} s`, {
        'retry-after': String(seconds),
      });
    }
    const verdict = verify();
    if (verdict === undefined) {
      guesses.tried.add(createHash('sha256').update(credential).digest('base64'));
      this.#callers.set(caller, guesses);
    }
    return verdict;
  }
}
