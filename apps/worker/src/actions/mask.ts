// Secrets are hidden by value, so it does not matter who prints one: a script, a server or a library.
import { isSecretName } from '@solocron/admin/internal';
import { toError } from '@solocron/core/internal';
import type { Level, Logger } from 'pino';
import { decoded } from '../decoded.ts';
import { hideUrlPasswords } from '../secrets.ts';

const URL_PASSWORD: RegExp = /:\/\/[^\s:/]*:([^\s/]+)@/;
/** Hiding every "1" or "yes" would ruin the log and protect nothing. */
const MIN_LENGTH = 4;
/** A shorter word is the name of an endpoint or a setting, and no key. */
export const MIN_KEY_LENGTH = 12;
const LEVELS: readonly Level[] = ['trace', 'debug', 'info', 'warn', 'error', 'fatal'];
const MAX_DEPTH = 20;

/** Its password, and the parts of a web address that look like keys, as those of chat webhooks do. */
function secretsOfUrl(text: string): string[] {
  const password = URL_PASSWORD.exec(text)?.[1];
  const parts = /^https?:\/\/[^/?]*(\S*)$/.exec(text)?.[1]?.split(/[/?&=]/) ?? [];
  const keys = parts.filter((part) => part.length >= MIN_KEY_LENGTH && /\d/.test(part));
  return password ? [password, decoded(password), ...keys] : keys;
}

/** The values whose name says that they are secret, and the secret parts of URLs under any name. */
export function secretsIn(named: Readonly<Record<string, unknown>>): string[] {
  return Object.entries(named).flatMap(([name, value]) =>
    typeof value === 'string' ? [...(isSecretName(name) ? [value] : []), ...secretsOfUrl(value)] : [],
  );
}

/** Output is logged line by line, so each line of a private key is a secret of its own. */
function spellingsOf(secret: string): string[] {
  const inJson = (text: string): string => JSON.stringify(text).slice(1, -1);
  const inForm = new URLSearchParams({ '': secret }).toString().slice(1);
  return [
    ...[secret, ...secret.split('\n').map((line) => line.trim())],
    ...[inForm, inForm.replaceAll('+', '%20'), inJson(secret), inJson(inJson(secret))],
  ].filter((text) => text.length >= MIN_LENGTH);
}

/** Replaces known secrets by `***`. */
export class Mask {
  /** How far past a cut a secret can reach. */
  readonly longest: number;
  readonly #secrets: readonly string[];

  constructor(secrets: readonly string[]) {
    const spellings = secrets.filter(({ length }) => length >= MIN_LENGTH).flatMap(spellingsOf);
    // Longest first: one secret may hold another.
    this.#secrets = [...new Set(spellings)].sort((a, b) => b.length - a.length);
    this.longest = this.#secrets[0]?.length ?? 0;
  }

  text(text: string): string {
    return hideUrlPasswords(this.#secrets.reduce((rest, secret) => rest.replaceAll(secret, '***'), text));
  }

  /** At most `limit` characters of `text`, with no half of a secret at the cut. */
  excerpt(text: string, limit: number): string {
    if (text.length <= limit) return this.text(text);
    let end = limit;
    for (const secret of this.#secrets) {
      const start = text.lastIndexOf(secret, limit - 1);
      if (start >= 0) end = Math.max(end, start + secret.length);
    }
    return `${this.text(text.slice(0, end))}…`;
  }

  /** A copy without the cause and other properties, where a client library may keep its whole request. */
  error(thrown: unknown): Error {
    const { name, message, stack, code } = toError(thrown) as NodeJS.ErrnoException;
    const copy = new Error(this.text(String(message)));
    if (name !== copy.name) copy.name = name;
    return Object.assign(copy, { stack: stack && this.text(stack) }, code && { code });
  }

  /** Makes `log`, and its children, hide the secrets in messages and fields. */
  guard(log: Logger): void {
    const hide = (value: unknown): unknown => this.#value(value, new Map());
    const guard = (child: Logger): void => this.guard(child);
    for (const level of LEVELS) {
      const write = log[level];
      log[level] = function (this: Logger | undefined, ...args: unknown[]): void {
        Reflect.apply(write, this ?? log, args.map(hide));
      };
    }
    const { child } = log;
    log.child = function (this: Logger, bindings: object, ...rest: unknown[]) {
      const made = Reflect.apply(child, this, [hide(bindings), ...rest]);
      guard(made);
      return made;
    };
  }

  /** `copies` keeps an object that refers to itself from being walked again and again. */
  #value(value: unknown, copies: Map<object, object>, depth = 0): unknown {
    if (typeof value === 'string') return this.text(value);
    if (typeof value !== 'object' || value === null) return value;
    if (value instanceof Error) return this.error(value);
    if (copies.has(value)) return copies.get(value);
    if (depth === MAX_DEPTH) return '…';
    const inner = (item: unknown): unknown => this.#value(item, copies, depth + 1);
    if ('toJSON' in value && typeof value.toJSON === 'function') return inner(value.toJSON());
    const copy = Array.isArray(value) ? [] : {};
    copies.set(value, copy);
    for (const [key, item] of Object.entries(value)) Reflect.set(copy, key, inner(item));
    return copy;
  }
}
