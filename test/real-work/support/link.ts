import type { AdapterContext, Clock } from '@solocron/core';

export interface Adapter<Session> {
  open(context: AdapterContext): Session;
}

/** The way from one replica to one backend, on a fake clock. */
export class Link {
  /** Milliseconds that a request takes, and as many for its reply. */
  delay = 0;
  /** Requests vanish, and nothing says so. */
  cutOff = false;
  readonly #clock: Clock;

  constructor(clock: Clock) {
    this.#clock = clock;
  }

  /** The adapter at the far end. `facts` replace what its sessions say of themselves. */
  to<Session extends object>(adapter: Adapter<Session>, facts: Partial<Session> = {}): Adapter<Session> {
    return {
      open: (context) => {
        const session = adapter.open(context);
        const calls = Object.entries(session)
          .filter(([name, member]) => typeof member === 'function' && name !== 'close')
          .map(([name]) => [
            name,
            (...args: unknown[]) =>
              this.#send(() => Reflect.apply(Reflect.get(session, name) as () => unknown, session, args)),
          ]);
        return { ...session, ...Object.fromEntries(calls), ...facts };
      },
    };
  }

  async #send(call: () => unknown): Promise<unknown> {
    if (this.cutOff) return new Promise(() => {});
    await this.#travel();
    const reply = await call();
    await this.#travel();
    return reply;
  }

  async #travel(): Promise<void> {
    if (this.delay > 0) await new Promise<void>((resolve) => this.#clock.setTimer(this.delay, resolve));
  }
}
