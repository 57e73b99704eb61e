import { Heap } from '../util/heap.ts';

/** What a timetable keeps on each item, so that moving one costs no search and no allocation. */
export interface Timed {
  /** `Infinity` while it is not in the timetable. */
  wakeAt: number;
  place: number;
}

/** Items by time. Most jobs share their instants, so the heap holds times and each time holds a list. */
export class Timetable<T extends Timed> {
  readonly #times = new Heap<number>((a, b) => a < b);
  readonly #lists = new Map<number, T[]>();

  /** The earliest time that has an item. */
  get first(): number {
    while (this.#times.size > 0 && !this.#lists.has(this.#times.peek() as number)) this.#times.pop();
    return this.#times.peek() ?? Infinity;
  }

  /** Moves an item to `at`; `Infinity` takes it out. */
  set(item: T, at: number): void {
    if (item.wakeAt === at) return;
    if (item.wakeAt !== Infinity) this.#remove(item);
    item.wakeAt = at;
    if (at === Infinity) return;
    const list = this.#lists.get(at);
    item.place = list?.length ?? 0;
    if (list) list.push(item);
    else {
      this.#lists.set(at, [item]);
      this.#times.push(at);
    }
  }

  /** Takes out an item whose time has come, earliest first. */
  take(now: number): T | undefined {
    const { first } = this;
    const item = first <= now ? this.#lists.get(first)?.at(-1) : undefined;
    if (item) this.set(item, Infinity);
    return item;
  }

  #remove({ wakeAt, place }: T): void {
    const list = this.#lists.get(wakeAt) as T[];
    const last = list.pop() as T;
    if (place < list.length) {
      list[place] = last;
      last.place = place;
    }
    if (list.length > 0) return;
    this.#lists.delete(wakeAt);
    // A time with no list stays in the heap until it surfaces, which may take years.
    if (this.#times.size <= 2 * this.#lists.size + 64) return;
    this.#times.clear();
    for (const time of this.#lists.keys()) this.#times.push(time);
  }
}
