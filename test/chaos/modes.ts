import type { SchedulerOptions } from 'solocron';
import { redisElector } from 'solocron/electors';
import { bullmqDispatcher } from 'solocron/queue';

/** The product's defaults. A shorter locker lease shortens the elector's in proportion. */
export const DEFAULT_LEASE_MS = 10_000;
export const DEFAULT_RUN_LEASE_MS = 120_000;
const ELECTOR_LEASE_MS = 3000;

export interface Mode {
  /** What a replica has besides its locker. Without `lease`, the defaults hold. */
  options(url: string, lease: number | undefined): SchedulerOptions;
  /** The target for the delay of new runs, with default leases, when a replica is killed or frozen. */
  readonly takeover?: number;
  /** The same, when it stops cleanly. */
  readonly handover?: number;
}

export const MODES = {
  lock: { options: () => ({}), takeover: 500, handover: 500 },
  leader: {
    options: (url, lease) => ({
      elector: redisElector(url, { lease: lease && (lease * ELECTOR_LEASE_MS) / DEFAULT_LEASE_MS }),
    }),
    takeover: ELECTOR_LEASE_MS + 1000,
    handover: 250,
  },
  // Every replica both claims and executes, so each fault hits both ends of the queue.
  queue: { options: (url) => ({ dispatcher: bullmqDispatcher(url), concurrency: 100 }) },
} satisfies Record<string, Mode>;

export type ModeName = keyof typeof MODES;
