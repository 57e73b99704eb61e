import type { Definition } from '../claims/decide.ts';
import type { Standing } from '../claims/draft.ts';
import type { Members } from '../claims/members.ts';
import type { LaneHost } from './host.ts';
import type { Membership } from './membership.ts';
import type { Roster } from './roster.ts';
import type { Slot } from './slot.ts';

/** What this replica brings to a decision: who it is, how it declares the job, and when its turn comes. */
export class Stance {
  /** It starts no more runs. */
  draining = false;
  readonly #membership: Membership;
  readonly #host: LaneHost;
  #lastFence = 0;

  constructor(membership: Membership, host: LaneHost) {
    this.#membership = membership;
    this.#host = host;
  }

  standing(roster: Roster): Standing {
    return {
      era: roster.fleet.era,
      member: roster.fleet.member,
      replica: this.#host.replica,
      awakeSince: roster.awakeSince,
      isAlive: (member) => roster.isAlive(member),
      isAvailable: (member) => roster.isAvailable(member),
      nextFence: (least) => {
        this.#lastFence = Math.max(least, this.#lastFence + 1);
        return this.#lastFence;
      },
    };
  }

  definitionOf({ job, addedAt, memory, booting }: Slot, now: number): Definition | undefined {
    if (!job) return undefined;
    const floor = Math.max(job.floor, this.#host.floor());
    const since =
      memory?.since ?? job.saved?.since ?? Math.floor(now - (this.#host.clock.monotonic() - addedAt));
    return {
      job,
      floor,
      since,
      savedAt: job.saved?.at,
      booting: booting && job.runOnStart,
      guest: this.#host.role() === 'executor',
    };
  }

  graceAmong(slot: Slot, members: Members): number {
    const roster = this.#membership.roster as Roster;
    const role = this.#host.role();
    if (this.draining || !this.#host.ready()) return Infinity;
    if (role === 'follower' && !roster.isLedFromOutside(members)) return Infinity;
    return role === 'leader' || role === 'executor' ? 0 : roster.graceAmong(members, slot.hash);
  }
}
