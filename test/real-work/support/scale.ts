import type { JobOptions } from '@solocron/core';

/** How long things take in the tests that run in real time. Times are milliseconds. */
export interface Scale {
  /** The locker's. Undefined for its default. */
  readonly lease: number | undefined;
  /** What gives a job a lease that is longer than the locker's. */
  readonly longLease: JobOptions;
  /** Each of these two is longer than the locker's lease. */
  readonly outage: number;
  readonly block: number;
}

const AS_REPORTED: Scale = { lease: undefined, longLease: {}, outage: 34_000, block: 15_000 };
const QUICK: Scale = { lease: 4000, longLease: { lease: '2m' }, outage: 6000, block: 6000 };

/** `npm run test:slow` leaves every option at its default. */
export const SCALE: Scale = process.env.SOLOCRON_TEST_SLOW ? AS_REPORTED : QUICK;
export const LEASE_MS: number = SCALE.lease ?? 10_000;
/** How long a test waits for what should take a moment. The machine may be busy. */
export const WAIT_MS = 45_000;
export const TEST_TIMEOUT_MS = 240_000;
