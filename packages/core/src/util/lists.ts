// Changed copies of short lists. Each is of the exact size, since every job keeps a few: `filter` and `push` leave
// room for 16 more items.

/** Not `[]`, which V8 lays out for small integers: loops that met both layouts would be slower. */
export const NONE: readonly never[] = [{} as never].slice(1);

export function appended<T>(list: readonly T[], item: T): readonly T[] {
  return list.length === 0 ? [item] : list.toSpliced(list.length, 0, item);
}

export function without<T>(list: readonly T[], item: T): readonly T[] {
  const index = list.indexOf(item);
  if (index < 0) return list;
  return list.length === 1 ? NONE : list.toSpliced(index, 1);
}

/** `item` must be in the list. */
export function replaced<T>(list: readonly T[], item: T, replacement: T): readonly T[] {
  return list.toSpliced(list.indexOf(item), 1, replacement);
}
