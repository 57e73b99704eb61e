import type { Cancel } from '../time/clock.ts';
import { type Duration, parseDuration } from '../time/duration.ts';
import type { AdapterContext } from './adapter.ts';
import type { Elector, ElectorSession } from './elector.ts';

/** The state of one namespace. */
interface Election {
  term: number;
  /** `until` is on the leader's own clock: each scheduler may have another. */
  leader?: { readonly context: AdapterContext; readonly until: number } | undefined;
  /** Those who were refused, with the timer that wakes each when the lease runs out. */
  readonly followers: Map<AdapterContext, Cancel>;
}

/**
 * Elects a leader among the schedulers of one process that are given the same instance. For tests.
 *
 * @example
 * const elector = memoryElector();
 * const replicas = [createScheduler({ clock, elector }), createScheduler({ clock, elector })];
 */
export function memoryElector({ lease = '3s' }: { readonly lease?: Duration } = {}): Elector {
  const leaseMs = parseDuration(lease, 'memoryElector: lease');
  const elections = new Map<string, Election>();
  return {
    open(context) {
      const election = elections.get(context.namespace) ?? { term: 0, followers: new Map() };
      elections.set(context.namespace, election);
      return join(election, context, leaseMs);
    },
  };
}

function join(election: Election, context: AdapterContext, lease: number): ElectorSession {
  const { clock } = context;

  function stopFollowing(): void {
    election.followers.get(context)?.();
    election.followers.delete(context);
  }

  return {
    lease,
    poll: Infinity,
    async acquire() {
      stopFollowing();
      const { leader } = election;
      const left = leader ? leader.until - leader.context.clock.monotonic() : 0;
      if (left > 0 && leader?.context !== context) {
        const cancel = clock.setTimer(left, () => context.wake());
        election.followers.set(context, cancel);
        return null;
      }
      if (left <= 0) election.term++;
      election.leader = { context, until: clock.monotonic() + lease };
      return election.term;
    },
    async resign() {
      stopFollowing();
      if (election.leader?.context !== context) return;
      election.leader = undefined;
      for (const follower of [...election.followers.keys()]) follower.wake();
    },
    close: stopFollowing,
  };
}
