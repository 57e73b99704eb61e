// The last net under what tasks log and throw. It goes by known values, and by the shapes that secrets take.
import { isSecretField, isSecretName, SECRET_WORDS } from './secret-names.ts';

const HIDDEN = '***';
/** Shorter values turn up by chance. */
const MIN_SECRET_LENGTH = 8;
const MAX_DEPTH = 32;

/** In each, the first group stays and the rest is hidden. */
const SHAPES: readonly RegExp[] = [
  /(:\/\/[^\s:/@]*:)[^\s/]*(?=@)/g,
  /(:\/\/)[^\s:/@]+(?=@[^\s/@]*(?:[\s/]|$))/g,
  /([?&](?:key|sig|auth)=)[^\s&#"']+/gi,
  new RegExp(`((?:${SECRET_WORDS})=)[^\\s&#"']+`, 'gi'),
  new RegExp(`((?:${SECRET_WORDS})["']?: ?["'])[^"'\\n]+`, 'gi'),
  /(\b(?:authorization|cookie|x-[\w-]{0,40}(?:key|token|secret)): )(?!["'])[^\r\n]+/gi,
  /(\bBearer )[\w.~+/=-]{8,}/g,
];

export class Redactor {
  readonly #values: readonly string[];

  constructor(tokens: Iterable<string>, env: NodeJS.ProcessEnv) {
    const named = Object.entries(env).flatMap(([name, value = '']) => (isSecretName(name) ? value : []));
    const values = [...tokens, ...named].filter(({ length }) => length >= MIN_SECRET_LENGTH);
    const spellings = new Set(values.flatMap((value) => [value, encodeURIComponent(value)]));
    // Longest first, since one may hold another.
    this.#values = [...spellings].sort((a, b) => b.length - a.length);
  }

  text(text: string): string {
    const rest = this.#values.reduce((it, value) => it.replaceAll(value, HIDDEN), text);
    return SHAPES.reduce((it, shape) => it.replace(shape, `$1${HIDDEN}`), rest);
  }

  /** A copy of JSON, with its text redacted and its secret fields hidden. */
  data<T>(value: T): T {
    return this.#copy(value, 0) as T;
  }

  #copy(value: unknown, depth: number): unknown {
    if (typeof value === 'string') return this.text(value);
    if (typeof value !== 'object' || value === null) return value;
    if (depth >= MAX_DEPTH) return '...';
    if (Array.isArray(value)) return value.map((item) => this.#copy(item, depth + 1));
    return Object.fromEntries(
      Object.entries(value).map(([key, item]) => [
        key,
        isSecretField(key) ? HIDDEN : this.#copy(item, depth + 1),
      ]),
    );
  }
}
