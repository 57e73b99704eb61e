// The faults that only a replica can do to itself.
import type { Dispatcher } from 'solocron';
import { type Journal, replicaOf } from '../journal.ts';

/** How long a block waits for a task to do it. A follower starts none. */
const TASK_WAIT_MS = 500;

export class Sabotage {
  readonly #process: string;
  readonly #journal: Journal;
  #wantedBlock: { readonly ms: number; readonly timer: NodeJS.Timeout } | undefined;
  #diesBeforeSend = false;

  constructor(process: string, journal: Journal) {
    this.#process = process;
    this.#journal = journal;
  }

  /** Has the next task block the event loop, or else a timer. */
  block(ms: number): void {
    this.#wantedBlock = { ms, timer: setTimeout(() => this.#blockIfWanted(), TASK_WAIT_MS) };
  }

  inTask(job: string): void {
    this.#blockIfWanted(job);
  }

  dieBeforeSend(): void {
    this.#diesBeforeSend = true;
  }

  /** The dispatcher, with the place at which `dieBeforeSend` strikes. */
  around(dispatcher: Dispatcher): Dispatcher {
    return {
      open: (context) => {
        const session = dispatcher.open(context);
        return {
          send: (runs) => {
            if (this.#diesBeforeSend && runs.length > 0) this.#die(runs.map(({ job }) => job));
            return session.send(runs);
          },
          receive: (limit, execute) => session.receive(limit, execute),
          drain: () => session.drain(),
          close: () => session.close(),
        };
      },
    };
  }

  #die(jobs: readonly string[]): void {
    this.#journal.write({ type: 'unsent', process: this.#process, jobs });
    process.kill(process.pid, 'SIGKILL');
  }

  #blockIfWanted(by?: string): void {
    if (!this.#wantedBlock) return;
    const { ms, timer } = this.#wantedBlock;
    const replica = replicaOf(this.#process);
    this.#wantedBlock = undefined;
    clearTimeout(timer);
    this.#journal.write({ type: 'harm', harm: 'blocked', replica });
    // To the event loop this is a computation, but it leaves the processor to the other replicas.
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms);
    if (by !== undefined) this.#journal.write({ type: 'blocked', process: this.#process, by, ms });
    this.#journal.write({ type: 'heal', harm: 'blocked', replica });
  }
}
