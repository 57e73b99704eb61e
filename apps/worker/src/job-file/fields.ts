// Building blocks of the job file's schema, each with errors that name the value and what is accepted.
import { show, toError } from '@solocron/core/internal';
import { z } from 'zod';
import { readDuration } from '../duration.ts';
import { suggest } from '../suggest.ts';

export type Path = readonly PropertyKey[];

/** What is wrong with the file, and the keys that lead there. */
export class Problem extends Error {
  readonly path: Path;

  constructor(path: Path, message: string) {
    super(message);
    this.path = path;
  }
}

/** Reports a problem at one of the keys of what is being read. */
export type Refuse = (problem: string, ...path: (string | number)[]) => never;

/** Gives `path` to whatever `read` throws without one. */
export function within<T>(path: Path, read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw error instanceof Problem ? error : new Problem(path, toError(error).message);
  }
}

/** The error for a value of the wrong kind. It quotes nothing, since that may be a URL with a password. */
export function expected(key: string, what: string): (issue: { readonly input?: unknown }) => string {
  return ({ input }) => {
    if (input === undefined) return `${key} is missing, use ${what}`;
    if (input === null) return `${key} is empty, use ${what}`;
    const kind = typeof input === 'string' ? 'text' : Array.isArray(input) ? 'a list' : 'a mapping';
    return `${key} is ${kind}, use ${what}`;
  };
}

/** Text, made into a value by `read`. What that throws becomes the error. */
export function text<T>(key: string, what: string, read: (text: string) => T): z.ZodType<T, string> {
  return z.string({ error: expected(key, what) }).transform((value, context) => {
    try {
      if (value.trim() === '') throw new Error(`${key} is empty, use ${what}`);
      if (value.includes('\0')) throw new Error(`${key} holds a zero byte: to keep "\\0", use single quotes`);
      return read(value);
    } catch (error) {
      context.addIssue(toError(error).message);
      return z.NEVER;
    }
  });
}

/** Tells the JSON Schema what an editor should offer for `field`. A `${VARIABLE}` can stand for any value. */
function offering<T>(schema: object, field: z.ZodType<T, string>): z.ZodType<T, string> {
  return field.meta({ anyOf: [schema, { type: 'string', pattern: '\\$\\{' }] });
}

export function duration(key: string, min?: number): z.ZodType<number, string> {
  return offering(
    { type: 'string', pattern: '[0-9.] *[A-Za-z]' },
    text(key, 'a duration such as 90s or 1h30m', (value) => readDuration(value, key, min)),
  );
}

export function count(key: string, min = 1): z.ZodType<number, string> {
  const what = `a whole number from ${min}`;
  return offering(
    { type: 'integer', minimum: min },
    text(key, what, (value) => {
      if (/^\s*\d{1,15}(\.0+)?\s*$/.test(value) && Number(value) >= min) return Number(value);
      throw new Error(`${key} is ${show(value)}, use ${what}`);
    }),
  );
}

export function decimal(key: string): z.ZodType<number, string> {
  return offering(
    { type: 'number' },
    text(key, 'a number', (value) => {
      if (/^\s*[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?\s*$/i.test(value)) return Number(value);
      throw new Error(`${key} is ${show(value)}, use a number such as 1.5`);
    }),
  );
}

export function flag(key: string): z.ZodType<boolean, string> {
  return offering(
    { type: 'boolean' },
    text(key, 'true or false', (value) => {
      if (/^(true|yes|on|1)$/i.test(value.trim())) return true;
      if (/^(false|no|off|0)$/i.test(value.trim())) return false;
      throw new Error(`${key} is ${show(value)}, use true or false`);
    }),
  );
}

/** A value with a short and a long form, of different kinds. Its errors are those of the form that was used. */
export function either<Short, Long>(
  key: string,
  what: string,
  short: z.ZodType<Short>,
  long: z.ZodType<Long>,
): z.ZodType<Short | Long> {
  return z.union([short, long], { error: expected(key, what) });
}

export function oneOrMore<T>(key: string, what: string, item: z.ZodType<T>): z.ZodType<T[]> {
  const one = item.transform((value) => [value]);
  return either(key, `${what}, or a list`, one, z.array(item));
}

/** One of `values`, in any case. */
export function choice<const T extends string>(key: string, values: readonly T[]): z.ZodType<T, string> {
  const field = text(key, values.join(', '), (value) => {
    const found = values.find((known) => known.toLowerCase() === value.trim().toLowerCase());
    if (found === undefined) throw new Error(`unknown ${key} ${show(value)}, ${suggest(value, values)}`);
    return found;
  });
  return offering({ enum: values }, field);
}

/** Keys that people write for one of ours, and that no likeness of spelling leads from. */
const MISTAKEN: ReadonlyMap<string, string> = new Map([
  ['params', 'inputs'],
  ['user', 'username'],
]);

/** A mapping with no keys but those of `shape`. */
export function mapping<Shape extends z.ZodRawShape>(
  key: string,
  what: string,
  shape: Shape,
): z.ZodObject<Shape, z.core.$strict> {
  return z.strictObject(shape, {
    error(issue) {
      if (issue.code !== 'unrecognized_keys') return expected(key, what)(issue);
      const [unknown = ''] = issue.keys;
      const meant = MISTAKEN.get(unknown);
      const advice =
        meant && meant in shape ? `did you mean "${meant}"?` : suggest(unknown, Object.keys(shape));
      return `unknown key ${show(unknown)}, ${advice}`;
    },
  });
}
