import type { Backend } from '../events/events.ts';
import type { SchedulerStatus } from '../events/monitor.ts';
import { Engine, type EngineHost } from './engine.ts';
import { Patience } from './patience.ts';

const TIDY_STOP_MS = 1000;
const NEEDED: readonly Backend[] = ['locker', 'elector', 'dispatcher'];

/** Which engine a scheduler has: none, one that runs, or a visitor for the control calls of a stopped one. */
export class Lifecycle {
  engine: Engine | undefined;
  readonly #host: EngineHost;
  #starting: Promise<void> | undefined;
  #started = false;
  /** Whether the last call was a start. One that waits for a stop to end gives way to a later stop. */
  #wanted = false;
  #stopping: { readonly patience: Patience; readonly done: Promise<void> } | undefined;
  #visit: { readonly engine: Engine; calls: number } | undefined;

  constructor(host: EngineHost) {
    this.#host = host;
  }

  status(): SchedulerStatus {
    const { engine } = this;
    const state = !engine ? 'stopped' : this.#stopping ? 'stopping' : this.#started ? 'running' : 'starting';
    const failing = NEEDED.some((backend) => engine?.backends.isFailing(backend));
    return {
      state,
      ready: state === 'running' && !failing,
      leader: this.#host.settings.elector && engine?.leader === true,
      active: engine?.executor.active ?? 0,
      waiting: engine?.waiting ?? 0,
      clockOffset: engine?.lanes.main.membership.time.offset ?? 0,
    };
  }

  async start(): Promise<void> {
    this.#wanted = true;
    if (this.#stopping) await this.#stopping.done;
    if (!this.#wanted) return;
    this.#starting ??= this.#launch(new Engine(this.#host));
    return this.#starting;
  }

  async stop(timeout: number): Promise<void> {
    this.#wanted = false;
    if (!this.engine) return;
    if (!this.#stopping) {
      const patience = new Patience(this.#host.settings.clock);
      let halt = (_done: Promise<void>): void => {};
      // In place before the halt begins: that emits events, and a listener may call `stop` again.
      this.#stopping = {
        patience,
        done: new Promise((resolve) => {
          halt = resolve;
        }),
      };
      halt(this.#halt(this.engine, patience));
    }
    this.#stopping.patience.limit(timeout);
    return this.#stopping.done;
  }

  /** A stopped scheduler connects for as long as calls are under way. */
  async use<T>(call: (engine: Engine) => Promise<T>): Promise<T> {
    if (this.engine) return call(this.engine);
    this.#visit ??= { engine: new Engine(this.#host), calls: 0 };
    const visit = this.#visit;
    visit.calls++;
    try {
      return await call(visit.engine);
    } finally {
      if (--visit.calls === 0) await this.#dismiss(visit.engine);
    }
  }

  async #dismiss(visitor: Engine): Promise<void> {
    this.#visit = undefined;
    const patience = new Patience(this.#host.settings.clock);
    patience.limit(TIDY_STOP_MS);
    await visitor.stop(patience);
    patience.close();
  }

  async #launch(engine: Engine): Promise<void> {
    this.engine = engine;
    this.#host.emit({ type: 'scheduler.started' });
    // A listener may have called `stop`.
    if (this.#stopping) return;
    try {
      await engine.start();
      if (this.engine === engine) this.#started = true;
    } catch (error) {
      await this.stop(TIDY_STOP_MS);
      throw error;
    }
  }

  async #halt(engine: Engine, patience: Patience): Promise<void> {
    await engine.stop(patience);
    patience.close();
    this.engine = undefined;
    this.#starting = undefined;
    this.#stopping = undefined;
    this.#started = false;
    this.#host.emit({ type: 'scheduler.stopped' });
  }
}
