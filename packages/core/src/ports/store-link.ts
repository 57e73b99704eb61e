import type { Clock } from '../time/clock.ts';
import { withDeadline } from '../time/deadline.ts';
import { STORE_BATCH, type StoreSession } from './store.ts';

const DEADLINE_MS = 2000;

/** A store's session, with a deadline on every call. */
export class StoreLink {
  readonly session: StoreSession;
  readonly #clock: Clock;

  constructor(session: StoreSession, clock: Clock) {
    this.session = session;
    this.#clock = clock;
  }

  /** Whether the store is outside this process, and so may be slow, away, or changed unnoticed. */
  get remote(): boolean {
    return this.session.poll !== Infinity;
  }

  async call<T>(use: (session: StoreSession) => Promise<T>, deadline: number = DEADLINE_MS): Promise<T> {
    const answer = use(this.session);
    return this.remote ? withDeadline(this.#clock, deadline, 'the store', answer) : answer;
  }

  /** One call for each batch of `items`. */
  async each<Item, T>(
    items: readonly Item[],
    use: (session: StoreSession, batch: Item[]) => Promise<T>,
  ): Promise<T[]> {
    const answers: T[] = [];
    for (let start = 0; start < items.length; start += STORE_BATCH) {
      answers.push(await this.call((session) => use(session, items.slice(start, start + STORE_BATCH))));
    }
    return answers;
  }
}
