import type { Logger } from 'pino';
import type { JobEnvironment } from '../jobs/environment.ts';
import type { AdapterContext } from '../ports/adapter.ts';
import type { Elector } from '../ports/elector.ts';
import type { Locker } from '../ports/locker.ts';
import type { Store } from '../ports/store.ts';
import type { Clock } from '../time/clock.ts';

/** What a client needs of a scheduler's options, checked and with defaults filled in. */
export interface ClientConfig {
  readonly namespace: string;
  readonly replica: string;
  readonly environment: JobEnvironment;
  /** For the jobs that run on every replica. */
  readonly localLocker: Locker;
  /** Whether the environment's locker is this scheduler's alone, and so knows nothing of what other replicas ran. */
  readonly privateLocker: boolean;
  readonly elector: Elector | undefined;
  readonly store: Store;
  readonly privateStore: boolean;
  readonly log: Logger;
  readonly clock: Clock;
}

/** What an adapter is opened with. It calls `wake` to be asked again. */
export function adapterContext(
  { namespace, replica, clock, log }: ClientConfig,
  wake: () => unknown,
): AdapterContext {
  return { namespace, replica, clock, wake: () => void wake(), warn: (message) => log.warn(message) };
}
