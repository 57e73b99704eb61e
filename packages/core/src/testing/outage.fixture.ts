import type { AdapterContext } from '../ports/adapter.ts';
import type { Locker } from '../ports/locker.ts';
import { memoryLocker } from '../ports/memory-locker.ts';
import { memoryStore } from '../ports/memory-store.ts';
import type { Store } from '../ports/store.ts';
import { SolocronError } from '../util/errors.ts';

/** An adapter that is polled like one on a server. A test sets `state` to take it away. */
export type Remote<Adapter> = Adapter & { state: 'up' | 'failing' | 'silent'; latency: number };

function remote<Session extends object>(
  open: (context: AdapterContext) => Session,
): Remote<{ open: typeof open }> {
  const adapter: Remote<{ open: typeof open }> = {
    state: 'up',
    latency: 0,
    open(context) {
      const session = open({ ...context, wake() {} });
      const calls = Object.entries(session).filter(
        ([name, it]) => typeof it === 'function' && name !== 'close',
      );
      const guard =
        (call: (...args: unknown[]) => unknown) =>
        async (...args: unknown[]): Promise<unknown> => {
          if (adapter.latency > 0)
            await new Promise<void>((done) => context.clock.setTimer(adapter.latency, done));
          if (adapter.state === 'failing')
            throw new SolocronError('BACKEND_UNAVAILABLE', 'connection refused');
          return adapter.state === 'silent' ? new Promise(() => {}) : call(...args);
        };
      return { ...session, ...Object.fromEntries(calls.map(([name, call]) => [name, guard(call)])) };
    },
  };
  return adapter;
}

export function remoteStore(store: Store = memoryStore()): Remote<Store> {
  return remote((context) => ({ ...store.open(context), poll: 500 }));
}

export function remoteLocker(): Remote<Locker> {
  return remote(memoryLocker({ lease: 10_000 }).open);
}
