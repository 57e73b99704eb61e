import { formatDuration, IndexedSet } from '@solocron/core/internal';
import { type Link, SILENCE_MS, type Use } from './link.ts';
import type { Client } from './source.ts';
import { type Call, Watchdog } from './watchdog.ts';

type Waiter = (failure?: Error) => void;

interface Watch {
  readonly waiters: Set<Waiter>;
  stop(): void;
}

/** One set of listeners for a client, however many adapters share it, and only while some call waits. */
const watches: WeakMap<Client, Watch> = new WeakMap();

function watchAttempt(client: Client): Watch {
  const waiters = new Set<Waiter>();
  const settle: Waiter = (failure) => {
    stop();
    for (const waiter of waiters) waiter(failure);
  };
  const ready = (): void => settle();
  const closed = (): void => settle(new Error('the connection was closed'));
  const timer = setTimeout(() => {
    settle(new Error(`the client is still not ready after ${formatDuration(SILENCE_MS)}`));
  }, SILENCE_MS);
  const listeners = Object.entries({ ready, error: settle, close: closed, end: closed });

  function stop(): void {
    clearTimeout(timer);
    watches.delete(client);
    for (const [event, listener] of listeners) client.off(event, listener);
  }

  for (const [event, listener] of listeners) client.on(event, listener);
  // As its first command would. A failure arrives as an event.
  if (client.status === 'wait') client.connect().catch(() => {});
  const watch = { waiters, stop };
  watches.set(client, watch);
  return watch;
}

/** The link through the caller's client. When to reconnect, and when to give up, stays their choice. */
export class BorrowedLink implements Link {
  readonly #client: Client;
  readonly #waiters: Set<Waiter> = new Set();
  readonly #calls: IndexedSet<Call> = new IndexedSet();
  readonly #watchdog: Watchdog = new Watchdog(this.#calls, (reason) => this.#giveUp(reason));
  /** A silent server's commands stay in the client. Until it answers one, more are sent only now and then. */
  #pause: { readonly reason: Error; readonly until: number } | undefined;

  constructor(client: Client) {
    this.#client = client;
  }

  async send<T>(use: Use<T>, blocksFor: number): Promise<T> {
    if (this.#client.status === 'end') throw new Error('the client that was passed in has been closed');
    // Commands sent now would pile up in the client's offline queue.
    if (this.#client.status !== 'ready') await this.#attempt();
    if (this.#pause && performance.now() < this.#pause.until) throw this.#pause.reason;
    return new Promise((resolve, reject) => {
      const answer = use(this.#client);
      const call = { place: 0, blocksFor, reject };
      this.#calls.add(call);
      this.#watchdog.start();
      answer.then(resolve, reject).then(() => {
        this.#calls.delete(call);
        this.#watchdog.reset();
        this.#pause = undefined;
      });
    });
  }

  close(reason: Error): void {
    this.#giveUp(reason);
    const watch = watches.get(this.#client);
    for (const waiter of this.#waiters) {
      watch?.waiters.delete(waiter);
      waiter(reason);
    }
    if (watch?.waiters.size === 0) watch.stop();
  }

  #giveUp(reason: Error): void {
    this.#pause = { reason, until: performance.now() + SILENCE_MS };
    this.#watchdog.stop();
    for (const call of this.#calls.clear()) call.reject(reason);
  }

  #attempt(): Promise<void> {
    return new Promise((resolve, reject) => {
      const waiter: Waiter = (failure) => {
        this.#waiters.delete(waiter);
        if (failure) reject(failure);
        else resolve();
      };
      this.#waiters.add(waiter);
      (watches.get(this.#client) ?? watchAttempt(this.#client)).waiters.add(waiter);
    });
  }
}
