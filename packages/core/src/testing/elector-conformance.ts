import assert from 'node:assert/strict';
import { randomBytes } from 'node:crypto';
import type { Elector, ElectorSession } from '../ports/elector.ts';
import type { Clock } from '../time/clock.ts';
import { type ConformanceCheck, timeOn } from './check.ts';
import type { FakeClock } from './fake-clock.ts';

interface Candidate {
  readonly session: ElectorSession;
  /**
   * Is refused once, lets `event` happen, and then asks only when a scheduler would, after `poll` or a `wake`.
   * Gives the term that it wins, or fails after `ms`.
   */
  follow(ms: number, event?: () => Promise<void>): Promise<number>;
}

interface Fleet {
  readonly clock: Clock;
  /** Opens one more replica. `namespace` tells apart the namespaces of one check. */
  join(namespace?: string): Candidate;
  pass(ms: number): Promise<void>;
}

const STEP_MS = 10;
/** Some backends count a lease from when a follower first sees it, and round it up. */
const TAKEOVER_LEASES = 3;

async function lead({ session }: Candidate): Promise<number> {
  const term = await session.acquire();
  assert(term !== null, 'was refused, though nobody else leads');
  assert(Number.isSafeInteger(term), `term ${term} is not a whole number`);
  return term;
}

async function assertRefused({ session }: Pick<Candidate, 'session'>): Promise<void> {
  assert.equal(await session.acquire(), null, "won during another replica's term");
}

function assertGrew(before: number, after: number): void {
  assert(after > before, `the leader changed, and term ${after} followed term ${before}`);
}

const CHECKS: Readonly<Record<string, (fleet: Fleet) => Promise<void>>> = {
  async 'elects exactly one of the replicas that ask at once'({ join }) {
    const candidates = Array.from({ length: 5 }, () => join());
    const terms = await Promise.all(candidates.map(({ session }) => session.acquire()));
    assert.equal(terms.filter((term) => term !== null).length, 1, `expected one leader: ${terms}`);
  },

  async 'elects a leader in each namespace'({ join }) {
    await lead(join('a'));
    await lead(join('b'));
  },

  async 'keeps a leader that renews in the same term, past its first lease'({ join, pass }) {
    const [leader, follower] = [join(), join()];
    const term = await lead(leader);
    for (let renewal = 0; renewal < 6; renewal++) {
      await pass(leader.session.lease / 4);
      await assertRefused(follower);
      assert.equal(await lead(leader), term, 'a renewal changed the term');
    }
  },

  async 'replaces a silent leader, but not before its lease is over'({ join, clock, pass }) {
    const [leader, follower] = [join(), join()];
    const { lease } = leader.session;
    await lead(leader);
    await pass(lease / 4);
    const renewedAt = clock.monotonic();
    const term = await lead(leader);
    assertGrew(term, await follower.follow(lease * TAKEOVER_LEASES));
    const lasted = clock.monotonic() - renewedAt;
    assert(lasted >= lease, `a lease of ${lease} ms was taken over after ${lasted} ms`);
  },

  async "lets a replaced leader neither renew nor end its successor's term"({ join }) {
    const [former, successor] = [join(), join()];
    await lead(former);
    const term = await successor.follow(former.session.lease * TAKEOVER_LEASES);
    await assertRefused(former);
    await former.session.resign();
    await assertRefused(join());
    assert.equal(await lead(successor), term, "the successor's term was ended");
  },

  async 'hands over without waiting for the lease when the leader resigns'({ join }) {
    const [leader, follower] = [join(), join()];
    const term = await lead(leader);
    const next = await follower.follow(leader.session.lease / 2, () => leader.session.resign());
    assertGrew(term, next);
  },

  async 'ignores the resignation of a follower'({ join }) {
    const [leader, follower] = [join(), join()];
    await follower.session.resign();
    const term = await lead(leader);
    await assertRefused(follower);
    await follower.session.resign();
    await assertRefused(follower);
    assert.equal(await lead(leader), term, "the leader's term was ended");
  },

  async 'gives each new leader a greater term, however fast they change'({ join }) {
    const [a, b] = [join(), join()];
    let last = -Infinity;
    for (const candidate of [a, b, a, b, a, b]) {
      const term = await lead(candidate);
      assertGrew(last, term);
      last = term;
      await candidate.session.resign();
    }
  },

  async 'remembers the term when every replica has left'({ join }) {
    const first = join();
    const term = await lead(first);
    await first.session.resign();
    first.session.close();
    assertGrew(term, await lead(join()));
  },
};

function candidate(elector: Elector, namespace: string, replica: string, fleet: Fleet): Candidate {
  const { clock } = fleet;
  let woken = false;
  const wake = (): void => {
    woken = true;
  };
  const session = elector.open({ namespace, replica, clock, wake, warn() {} });
  return {
    session,
    async follow(ms, event) {
      await assertRefused({ session });
      let askedAt = clock.monotonic();
      await event?.();
      const deadline = clock.monotonic() + ms;
      for (;;) {
        const now = clock.monotonic();
        if (woken || now - askedAt >= session.poll) {
          woken = false;
          askedAt = now;
          const term = await session.acquire();
          if (term !== null) return term;
        }
        assert(now < deadline, `a follower did not take over within ${ms} ms`);
        await fleet.pass(STEP_MS);
      }
    },
  };
}

/**
 * What every `Elector` must do. Each check opens one elector from `create` as several replicas, in a namespace
 * of its own, so checks can run concurrently. They wait out a lease or two in real time, unless given a fake
 * `clock`: choose a lease of a few seconds, which a busy machine does not outlast by accident.
 *
 * @example
 * for (const { name, run } of electorConformance(() => myElector({ lease: '2s' }))) it(name, run);
 */
export function electorConformance(
  create: () => Elector | Promise<Elector>,
  options: { readonly clock?: FakeClock } = {},
): ConformanceCheck[] {
  const { clock, pass } = timeOn(options.clock);

  return Object.entries(CHECKS).map(([name, check]) => ({
    name,
    async run() {
      const elector = await create();
      const id = randomBytes(6).toString('hex');
      const joined: Candidate[] = [];
      const fleet: Fleet = {
        clock,
        pass,
        join(namespace = 'a') {
          const next = candidate(elector, `check-${id}-${namespace}`, `replica-${joined.length}`, fleet);
          joined.push(next);
          return next;
        },
      };
      try {
        await check(fleet);
      } finally {
        for (const { session } of joined) session.close();
      }
    },
  }));
}
