// Walks through what JSON or YAML gave.

const isBranch = (data: unknown): data is object => typeof data === 'object' && data !== null;

/** What the keys lead to, if anything. Only own keys count: the path may come from a sender. */
export function valueAt(data: unknown, path: readonly string[]): unknown {
  return path.reduce(
    (at, key) => (isBranch(at) && Object.hasOwn(at, key) ? Reflect.get(at, key) : undefined),
    data,
  );
}

/** The texts at any depth, keys aside. */
export function textsIn(data: unknown): string[] {
  if (typeof data === 'string') return [data];
  return isBranch(data) ? Object.values(data).flatMap(textsIn) : [];
}

/** A copy in which each of those texts is replaced by what `change` makes of it. */
export function mapTexts(data: unknown, change: (text: string) => unknown): unknown {
  if (typeof data === 'string') return change(data);
  if (!isBranch(data)) return data;
  if (Array.isArray(data)) return data.map((item) => mapTexts(item, change));
  return Object.fromEntries(Object.entries(data).map(([key, item]) => [key, mapTexts(item, change)]));
}
