import { Client } from '../client/client.ts';
import type { Backend } from '../model/events.ts';
import type { SchedulerStatus } from '../ports/monitor.ts';
import { settlesWithin } from '../time/deadline.ts';
import { Runtime, type RuntimeHost } from './runtime.ts';
import { ShutdownDeadlines } from './shutdown-deadlines.ts';

/** How long it may take to leave the fleet when no runs are going on. */
const QUICK_STOP_MS = 1000;
const NEEDED: readonly Backend[] = ['locker', 'elector', 'dispatcher'];

/** What a scheduler has at each moment: a runtime once started, a client during a control call, or neither. */
export class Lifecycle {
  runtime: Runtime | undefined;
  readonly #host: RuntimeHost;
  #starting: Promise<void> | undefined;
  #started = false;
  /** Whether the last call was a start. One that waits for a stop to end gives way to a later stop. */
  #wanted = false;
  #stopping: { readonly deadlines: ShutdownDeadlines; readonly done: Promise<void> } | undefined;
  /** The client of a stopped scheduler. */
  #standalone: { readonly client: Client; calls: number } | undefined;

  constructor(host: RuntimeHost) {
    this.#host = host;
  }

  status(): SchedulerStatus {
    const { runtime } = this;
    const state = !runtime ? 'stopped' : this.#stopping ? 'stopping' : this.#started ? 'running' : 'starting';
    const failing = NEEDED.some((backend) => runtime?.client.health.isFailing(backend));
    return {
      state,
      ready: state === 'running' && !failing,
      leader: this.#host.config.elector && runtime?.leader === true,
      active: runtime?.executor.active ?? 0,
      waiting: runtime?.waiting ?? 0,
      clockOffset: runtime?.client.coordinators.main.membership.time.offset ?? 0,
    };
  }

  async start(): Promise<void> {
    this.#wanted = true;
    if (this.#stopping) await this.#stopping.done;
    if (!this.#wanted) return;
    this.#starting ??= this.#launch(new Runtime(this.#host));
    return this.#starting;
  }

  async stop(timeout: number): Promise<void> {
    this.#wanted = false;
    if (!this.runtime) return;
    if (!this.#stopping) {
      const deadlines = new ShutdownDeadlines(this.#host.config.clock);
      let halt = (_done: Promise<void>): void => {};
      // In place before the halt begins: that emits events, and a listener may call `stop` again.
      this.#stopping = {
        deadlines,
        done: new Promise((resolve) => {
          halt = resolve;
        }),
      };
      halt(this.#halt(this.runtime, deadlines));
    }
    this.#stopping.deadlines.limit(timeout);
    return this.#stopping.done;
  }

  /** A stopped scheduler connects for as long as calls are under way. */
  async withClient<T>(call: (client: Client) => Promise<T>): Promise<T> {
    if (this.runtime) return call(this.runtime.client);
    const { config, jobs, emit } = this.#host;
    this.#standalone ??= { client: new Client(config, jobs, emit), calls: 0 };
    const standalone = this.#standalone;
    standalone.calls++;
    try {
      return await call(standalone.client);
    } finally {
      if (--standalone.calls === 0) await this.#disconnect(standalone.client);
    }
  }

  async #disconnect(client: Client): Promise<void> {
    this.#standalone = undefined;
    client.drain();
    await settlesWithin(this.#host.config.clock, QUICK_STOP_MS, client.leave());
    client.close();
  }

  async #launch(runtime: Runtime): Promise<void> {
    this.runtime = runtime;
    this.#host.emit({ type: 'scheduler.started' });
    // A listener may have called `stop`.
    if (this.#stopping) return;
    try {
      await runtime.start();
      if (this.runtime === runtime) this.#started = true;
    } catch (error) {
      await this.stop(QUICK_STOP_MS);
      throw error;
    }
  }

  async #halt(runtime: Runtime, deadlines: ShutdownDeadlines): Promise<void> {
    await runtime.stop(deadlines);
    deadlines.close();
    this.runtime = undefined;
    this.#starting = undefined;
    this.#stopping = undefined;
    this.#started = false;
    this.#host.emit({ type: 'scheduler.stopped' });
  }
}
