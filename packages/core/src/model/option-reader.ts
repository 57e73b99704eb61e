import { distance } from 'fastest-levenshtein';
import { type Duration, parseDuration } from '../time/duration.ts';
import { type ErrorCode, SolocronError, show } from '../util/errors.ts';

/** Reads an options object that may come from plain JavaScript. Each error names its owner and the value. */
export class OptionReader<T extends object> {
  readonly #options: T;
  readonly #owner: string;
  readonly #code: ErrorCode;

  /** `known` lists the keys that a plain object may have. An instance of a class may have others. */
  constructor(options: T, known: readonly string[], owner: string, code: ErrorCode = 'INVALID_OPTION') {
    this.#options = options;
    this.#owner = owner;
    this.#code = code;
    if (typeof options !== 'object' || options === null || Array.isArray(options)) {
      throw this.refuse(`options are ${show(options)}, use an object with any of ${known.join(', ')}`);
    }
    if (Object.getPrototypeOf(options) !== Object.prototype) return;
    for (const key in options) {
      if (known.includes(key)) continue;
      const close = closest(key, known);
      throw this.refuse(
        `unknown option ${show(key)}, ${close ? `did you mean ${show(close)}?` : `use any of ${known.join(', ')}`}`,
      );
    }
  }

  refuse(problem: string): SolocronError {
    return new SolocronError(this.#code, `${this.#owner}: ${problem}`);
  }

  /** A reader for the object that the option `key` holds. */
  nested<Inner extends object>(key: string, value: Inner, known: readonly string[]): OptionReader<Inner> {
    return new OptionReader(value, known, `${this.#owner}: ${key}`, this.#code);
  }

  /** The value, if it is absent or passes `test`. `accepted` completes "use ...". */
  check<K extends keyof T & string>(key: K, test: (value: unknown) => boolean, accepted: string): T[K] {
    const value = this.#options[key];
    if (value === undefined || test(value)) return value;
    throw this.refuse(`${key} is ${show(value)}, use ${accepted}`);
  }

  /** One of `values`; the first is the default. */
  choice<const V extends string>(key: keyof T & string, values: readonly [V, ...V[]]): V {
    const value: unknown = this.#options[key] ?? values[0];
    if (values.includes(value as V)) return value as V;
    throw this.refuse(`${key} is ${show(value)}, use one of ${values.map(show).join(', ')}`);
  }

  duration(key: keyof T & string, min = 1): number | undefined {
    const value = this.#options[key];
    return value === undefined ? undefined : parseDuration(value as Duration, `${this.#owner}: ${key}`, min);
  }

  count(key: keyof T & string, min = 1): number | undefined {
    const test = (value: unknown): boolean => Number.isSafeInteger(value) && (value as number) >= min;
    return this.check(key, test, `a whole number from ${min}`) as number | undefined;
  }

  flag(key: keyof T & string): boolean {
    return this.check(key, (value) => typeof value === 'boolean', 'true or false') === true;
  }

  /** An adapter or another object that is known by one of its methods. */
  having<K extends keyof T & string>(key: K, method: string, accepted: string): T[K] {
    const value = this.#options[key];
    if (value === undefined || hasMethod(value, method)) return value;
    // Never the value: what is passed here by mistake is often a URL or a client, and holds a password.
    throw this.refuse(`${key} has no ${method} method, use ${accepted}`);
  }
}

export function hasMethod(value: unknown, method: string): boolean {
  return typeof (value as Record<string, unknown> | null | undefined)?.[method] === 'function';
}

/** Two letters that have changed places are one slip, although they take two edits. */
function slipsBetween(word: string, other: string): number {
  const edits = distance(word, other);
  return edits === 2 && [...word].sort().join() === [...other].sort().join() ? 1 : edits;
}

/** The candidate that `word` is most likely a slip for, if any is near enough. */
export function closest(word: string, candidates: Iterable<string>): string | undefined {
  let best: string | undefined;
  let limit = Math.max(1, Math.floor(word.length / 3));
  for (const candidate of candidates) {
    if (Math.abs(candidate.length - word.length) > limit) continue;
    const edits = slipsBetween(word.toLowerCase(), candidate.toLowerCase());
    if (edits > limit) continue;
    best = candidate;
    limit = edits - 1;
  }
  return best;
}
