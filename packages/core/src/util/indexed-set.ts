/** Something that an `IndexedSet` can hold. Only the set writes `place`. */
export interface Indexed {
  place: number;
}

/**
 * Things that come and go all the time, in order until one is deleted. Not a `Set`, which makes a new table every
 * few changes, and links each old one to the next. Once V8 has one of those in its old generation, what passes
 * through the set survives until a full collection.
 */
export class IndexedSet<T extends Indexed> {
  readonly #items: T[] = [];

  get size(): number {
    return this.#items.length;
  }

  add(item: T): void {
    item.place = this.#items.push(item) - 1;
  }

  /** Tells whether it was there. */
  delete(item: T): boolean {
    if (this.#items[item.place] !== item) return false;
    const last = this.#items.pop() as T;
    if (last !== item) this.#items[item.place] = last;
    last.place = item.place;
    return true;
  }

  /** A copy, so the set may change meanwhile. */
  all(): T[] {
    return [...this.#items];
  }

  /** Gives what it held. */
  clear(): T[] {
    return this.#items.splice(0);
  }
}
