import { closest, show } from '@solocron/core/internal';
import type { z } from 'zod';
import { Refusal } from '../http/refusal.ts';

/** Without a schema, only nothing is right. */
export function validate(schema: z.ZodObject | undefined, value: unknown, what: 'query' | 'body'): unknown {
  const keys = Object.keys(schema?.shape ?? {});
  const isObject = typeof value === 'object' && value !== null && !Array.isArray(value);
  if (!isObject) throw new Refusal('INVALID_REQUEST', `the ${what} must be a JSON object`);
  const unknown = Object.keys(value).find((key) => !keys.includes(key));
  if (unknown !== undefined) {
    const close = closest(unknown, keys);
    const accepted = keys.length > 0 ? `use ${keys.join(', ')}` : 'it takes none';
    const hint = close ? `did you mean ${show(close)}?` : accepted;
    throw new Refusal('INVALID_REQUEST', `${what}: unknown key ${show(unknown)}, ${hint}`);
  }
  const result = schema?.safeParse(value);
  if (!result?.error) return result?.data;
  const problems = result.error.issues.map(({ path, message }) => `${path.join('.')}: ${message}`);
  throw new Refusal('INVALID_REQUEST', `${what}: ${problems.join('; ')}`);
}
