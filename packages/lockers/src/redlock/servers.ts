import { type AdapterContext, SolocronError } from '@solocron/core';
import { isRefusal, toError, withDeadline } from '@solocron/core/internal';
import { addressOf, type Connection, connect, type RedisSource } from '@solocron/redis';

/** One of the independent servers. Each question to it is answered, or rejected, within the deadline. */
export class Server {
  readonly connection: Connection;
  readonly #address: string;
  readonly #context: AdapterContext;
  readonly #deadline: number;
  /** Why it is not waited for. */
  #silence: Error | undefined;
  #failing = false;
  #closed = false;

  constructor(source: RedisSource, context: AdapterContext, deadline: number) {
    this.connection = connect(source, context);
    this.#address = addressOf(source);
    this.#context = context;
    this.#deadline = deadline;
  }

  /** A server that has let a deadline pass is still asked, but delays nobody until it answers again. */
  async ask<T>(question: (connection: Connection) => Promise<T>): Promise<T> {
    let failure: unknown;
    const answer = question(this.connection);
    answer.then(
      () => {
        this.#silence = undefined;
        this.#failing = false;
      },
      (error: unknown) => {
        failure = error;
        this.#silence &&= toError(error);
      },
    );
    if (this.#silence) throw this.#silence;
    try {
      return await withDeadline(this.#context.clock, this.#deadline, this.#address, answer);
    } catch (error) {
      if (error !== failure) this.#silence = toError(error);
      this.#warn(toError(error));
      throw error;
    }
  }

  close(): void {
    this.#closed = true;
    this.connection.close();
  }

  /** While a majority answers no call fails, so nothing else would tell that the spare is gone. */
  #warn({ message }: Error): void {
    if (!this.#failing && !this.#closed) this.#context.warn(`redlockLocker has lost a server: ${message}`);
    this.#failing = true;
  }
}

/** The servers, of which a majority has to answer. */
export class Servers {
  readonly all: readonly Server[];
  readonly majority: number;

  constructor(sources: readonly RedisSource[], context: AdapterContext, deadline: number) {
    this.all = sources.map((source) => new Server(source, context, deadline));
    this.majority = Math.floor(sources.length / 2) + 1;
  }

  /** The answers of those that gave one. Rejects unless they are a majority. */
  async ask<T>(question: (connection: Connection) => Promise<T>): Promise<T[]> {
    const outcomes = await Promise.allSettled(this.all.map((server) => server.ask(question)));
    this.checkMajority(outcomes.flatMap((it) => (it.status === 'rejected' ? toError(it.reason) : [])));
    return outcomes.flatMap((it) => (it.status === 'fulfilled' ? [it.value] : []));
  }

  /** Throws if the servers that failed leave no majority. */
  checkMajority(failures: readonly Error[]): void {
    const { length } = this.all;
    if (length - failures.length >= this.majority) return;
    const refusals = failures.filter(isRefusal);
    const code = (refusals.length >= this.majority && refusals[0]?.code) || 'BACKEND_UNAVAILABLE';
    const reasons = failures.map(({ message }) => message).join('; ');
    const message = `redlockLocker needs ${this.majority} of its ${length} servers, and ${failures.length} failed: ${reasons}`;
    throw new SolocronError(code, message, { cause: new AggregateError(failures) });
  }

  close(): void {
    for (const server of this.all) server.close();
  }
}
