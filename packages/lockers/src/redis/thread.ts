// The one heartbeat thread of this process. It exists only while some session uses it.
import { Worker } from 'node:worker_threads';
import { type FromThread, THREAD_PROGRAM, type ToThread, type Watch } from './thread-program.ts';

/** One session's use of the thread. */
export interface ThreadShare {
  /** Replaces the earlier watch. Throws if `watch` cannot be copied to another thread. */
  watch(watch: Watch): void;
  release(): void;
}

interface Thread {
  readonly worker: Worker;
  /** By the id of a share: whom to tell of a problem. */
  readonly users: Map<number, (problem: unknown) => void>;
}

let current: Thread | undefined;
let lastId = 0;

function startThread(): Thread {
  // The host's preloads, such as a tracing agent, would cost more than all the rest.
  const { NODE_OPTIONS: _, ...env } = process.env;
  const worker = new Worker(THREAD_PROGRAM, {
    eval: true,
    name: 'solocron heartbeat',
    execArgv: [],
    env,
    // Keeps Node from piping them to the host's.
    stdout: true,
    stderr: true,
    resourceLimits: { maxYoungGenerationSizeMb: 1 },
  });
  const thread: Thread = { worker, users: new Map() };
  const ended = (problem: unknown): void => {
    if (current === thread) current = undefined;
    for (const tell of thread.users.values()) tell(problem);
  };
  worker.on('message', ({ id, problem }: FromThread) => thread.users.get(id)?.(problem));
  worker.on('error', ended);
  worker.on('exit', () => ended('the thread has ended'));
  // Last, since a listener for messages would undo it.
  worker.unref();
  return thread;
}

/** Throws where threads cannot be started. The thread needs no turn of the event loop to get going. */
export function shareThread(onProblem: (problem: unknown) => void): ThreadShare {
  current ??= startThread();
  const thread = current;
  const id = ++lastId;
  const post = (message: ToThread): void => thread.worker.postMessage(message);
  thread.users.set(id, onProblem);
  return {
    watch: (watch) => post({ id, watch }),
    release() {
      if (!thread.users.delete(id)) return;
      if (thread.users.size > 0) return post({ id });
      if (current === thread) current = undefined;
      thread.worker.terminate().catch(() => {});
    },
  };
}
