// Who may claim a run, and when. Lock mode, a leader, an executor and a client differ only in this file.
import type { MemberIds } from '../protocol/member-ids.ts';

/**
 * What a replica is to the fleet. These words are stored.
 *
 * - `peer`: shares the due runs with the other replicas. This is lock mode.
 * - `leader` and `follower`: with an elector. A follower claims only the jobs that the leader does not declare.
 * - `executor`: takes runs from the dispatcher.
 * - `visitor`: a client, which is not started and only makes control calls.
 */
export type Role = 'peer' | 'leader' | 'follower' | 'executor' | 'visitor';

/** Whether a replica of this role declares its jobs to the fleet and watches their schedules. */
export function watchesSchedules(role: Role): boolean {
  return role !== 'executor' && role !== 'visitor';
}

/** The other replicas that declare a job, as the policy needs them. */
export interface Rivals {
  /** Whether another replica leads, and is not one of `members`. */
  isLedFromOutside(members: MemberIds): boolean;
  takeoverDelay(members: MemberIds, jobHash: number): number;
}

/** What the policy of a started replica depends on, for the jobs of one locker. */
export interface ReplicaState {
  /** It only executes runs. */
  readonly executor: boolean;
  /** Undefined without an elector. */
  readonly election: { isLeader(): boolean; leaderSince(): number } | undefined;
  /** No other replica uses the locker. */
  readonly privateLocker: boolean;
  /** Whether it has started, and has settings that are fresh enough to start runs by. */
  isReady(): boolean;
}

export class ClaimPolicy {
  /** Undefined for a client. */
  readonly #replica: ReplicaState | undefined;
  #draining = false;

  constructor(replica?: ReplicaState) {
    this.#replica = replica;
  }

  get role(): Role {
    const replica = this.#replica;
    if (!replica) return 'visitor';
    if (replica.executor) return 'executor';
    if (!replica.election || replica.privateLocker) return 'peer';
    return replica.election.isLeader() ? 'leader' : 'follower';
  }

  /** Otherwise it looks only at the jobs that it has a run of. */
  get watchesSchedules(): boolean {
    return this.#replica !== undefined && !this.#replica.executor;
  }

  /** It is stopping, and starts no more runs. */
  get draining(): boolean {
    return this.#draining;
  }

  drain(): void {
    this.#draining = true;
  }

  /** Instants up to here are not this replica's. With no shared record of what ran, a leader starts from its election. */
  get claimsAfter(): number {
    const replica = this.#replica;
    if (!replica?.election || !replica.privateLocker) return 0;
    return replica.election.isLeader() ? replica.election.leaderSince() : Infinity;
  }

  /** How long after an instant this replica may claim it. `Infinity` if it may start nothing. */
  takeoverDelay(rivals: Rivals, members: MemberIds, jobHash: number): number {
    if (this.#draining || !this.#replica?.isReady()) return Infinity;
    const { role } = this;
    if (role === 'follower' && !rivals.isLedFromOutside(members)) return Infinity;
    return role === 'leader' || role === 'executor' ? 0 : rivals.takeoverDelay(members, jobHash);
  }
}
