import assert from 'node:assert/strict';
import { randomBytes } from 'node:crypto';
import type { JobNeeds, Locker } from '../ports/locker.ts';
import { show } from '../util/errors.ts';
import { type ConformanceCheck, timeOn } from './check.ts';
import type { FakeClock } from './fake-clock.ts';
import { DEPARTURE_CHECKS } from './locker-conformance/departures.ts';
import { MEMBER_CHECKS } from './locker-conformance/members.ts';
import { RECORD_CHECKS } from './locker-conformance/records.ts';
import { type Bench, type Checks, Replica } from './locker-conformance/replica.ts';

const PLAIN_JOB: JobNeeds = {
  name: 'job',
  overlap: 'skip',
  catchUp: 'latest',
  catchUpWindow: 3_600_000,
  onCrash: 'record',
  maxRuns: Infinity,
  pauseAfterFailures: Infinity,
  runOnStart: false,
  group: undefined,
  relative: false,
  dispatched: false,
};

const CHECKS: Checks = {
  ...MEMBER_CHECKS,
  ...RECORD_CHECKS,
  ...DEPARTURE_CHECKS,

  async 'accepts a job, or says in words why not'({ locker }) {
    const demanding: JobNeeds = {
      ...PLAIN_JOB,
      catchUp: 'all',
      onCrash: 'rerun',
      maxRuns: 3,
      relative: true,
    };
    for (const job of [PLAIN_JOB, demanding]) {
      const why: unknown = locker.refuse?.(job);
      assert(why === undefined || (typeof why === 'string' && why !== ''), `refuse gave ${show(why)}`);
    }
  },
};

/**
 * What every `Locker` must do. Each check opens one locker from `create` as several replicas, in a namespace
 * of its own, so checks can run concurrently. Some wait out a lease in real time, unless given a fake `clock`,
 * which the locker must go by too: choose a lease of a few seconds, which a busy machine does not outlast by
 * accident. The checks leave their records behind.
 *
 * @example
 * for (const { name, run } of lockerConformance(() => myLocker({ lease: '2s' }))) it(name, run);
 */
export function lockerConformance(
  create: () => Locker | Promise<Locker>,
  options: { readonly clock?: FakeClock } = {},
): ConformanceCheck[] {
  const { clock, pass } = timeOn(options.clock);

  return Object.entries(CHECKS).map(([name, check]) => ({
    name,
    async run() {
      const id = randomBytes(6).toString('hex');
      const joined: Replica[] = [];
      const bench: Bench = {
        locker: await create(),
        clock,
        pass,
        async join({ namespace = 'a', clock = bench.clock } = {}) {
          const names = { namespace: `check-${id}-${namespace}`, replica: `replica-${joined.length}`, clock };
          const replica = new Replica(bench, names);
          joined.push(replica);
          await replica.renew();
          return replica;
        },
      };
      try {
        await check(bench);
      } finally {
        for (const { session } of joined) session.close();
      }
    },
  }));
}
