// Checks for JSON that was read from a backend.

export type Check = (value: unknown) => boolean;
/** One for each field, so that a new field does not compile without. */
export type Checks<T> = { readonly [Key in keyof T]-?: Check };

/** The range of a Date. */
export const MAX_TIME = 8.64e15;

export function isNumber(value: unknown): value is number {
  return Number.isFinite(value);
}

/** Unix milliseconds that a Date can hold. */
export function isTime(value: unknown): value is number {
  return typeof value === 'number' && Math.abs(value) <= MAX_TIME;
}

export function isText(value: unknown): value is string {
  return typeof value === 'string';
}

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function listOf<T>(item: (value: unknown) => value is T): (value: unknown) => value is T[];
export function listOf(item: Check): Check;
export function listOf(item: Check): Check {
  return (value) => Array.isArray(value) && value.every(item);
}

export function tupleOf(...items: readonly Check[]): Check {
  return (value) => Array.isArray(value) && items.every((item, index) => item(value[index]));
}

/** An object that has the `required` fields, and whose known fields pass their checks. It may have others. */
export function shaped<T>(
  checks: Checks<T>,
  required: ReadonlyArray<keyof T & string> = [],
): (value: unknown) => value is T {
  const known = new Map<string, Check>([...Object.entries<Check>(checks), ['__proto__', () => false]]);
  return (value): value is T => {
    if (!isObject(value)) return false;
    for (const key in value) if (known.get(key)?.(value[key]) === false) return false;
    for (const key of required) if (value[key] === undefined) return false;
    return true;
  };
}

/** The value of some JSON text, if it passes a check. */
export function parseAs<T>(text: string, check: (value: unknown) => value is T): T | undefined {
  try {
    const value: unknown = JSON.parse(text);
    return check(value) ? value : undefined;
  } catch {
    return undefined;
  }
}
