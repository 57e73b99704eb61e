import type { Locker } from '../ports/locker.ts';
import type { Wrappers } from './hooks.ts';
import type { CheckedOptions } from './options.ts';

/** What a scheduler gives all of its jobs. */
export interface JobEnvironment {
  readonly timezone: string;
  readonly defaults: CheckedOptions;
  readonly wrappers: Wrappers;
  readonly locker: Locker;
  /** Whether every run has to pass a limit before it starts. */
  readonly gated: boolean;
  /** Whether runs go to executors. */
  readonly dispatched: boolean;
}
