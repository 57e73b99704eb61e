import type { Dispatch, Dispatcher } from './dispatcher.ts';

interface Receiver {
  readonly execute: (run: Dispatch) => Promise<void>;
  readonly limit: number;
  readonly going: Set<Promise<void>>;
}

class Queue {
  readonly runs: Map<string, Dispatch> = new Map();
  readonly receivers: Set<Receiver> = new Set();

  deliver(): void {
    for (const [key, run] of this.runs) {
      const free = [...this.receivers].filter(({ going, limit }) => going.size < limit);
      const [receiver] = free.sort((a, b) => a.going.size - b.going.size);
      if (!receiver) return;
      this.runs.delete(key);
      const done: Promise<void> = Promise.resolve(run)
        .then(receiver.execute)
        .catch(() => {})
        .then(() => {
          receiver.going.delete(done);
          this.deliver();
        });
      receiver.going.add(done);
    }
  }
}

/**
 * A dispatcher for the schedulers of one process.
 *
 * @example
 * const shared = { locker: memoryLocker(), dispatcher: memoryDispatcher() };
 * const replicas = [createScheduler({ ...shared, role: 'scheduler' }), createScheduler({ ...shared, role: 'executor' })];
 */
export function memoryDispatcher(): Dispatcher {
  const queues = new Map<string, Queue>();
  return {
    open({ namespace }) {
      const queue = queues.get(namespace) ?? new Queue();
      queues.set(namespace, queue);
      let receiver: Receiver | undefined;
      const close = (): void => void (receiver && queue.receivers.delete(receiver));
      return {
        async send(runs) {
          for (const run of runs) queue.runs.set(`${run.fence} ${run.job}`, run);
          queue.deliver();
        },
        receive(limit, execute) {
          receiver = { limit, execute, going: new Set() };
          queue.receivers.add(receiver);
          queue.deliver();
        },
        async drain() {
          close();
          await Promise.all(receiver?.going ?? []);
        },
        close,
      };
    },
  };
}
