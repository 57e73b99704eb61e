import type { Members } from '../claims/members.ts';
import { mix } from '../hash.ts';
import type { LockerView } from '../locker/locker.ts';

/**
 * A peer shares the due runs with the other replicas, and a follower leaves them to the leader. An executor takes
 * runs from the dispatcher. A visitor is here for a control call.
 */
export type Role = 'peer' | 'leader' | 'follower' | 'executor' | 'visitor';

/** What a replica tells the others with each renewal. */
export interface About {
  readonly replica: string;
  readonly draining?: boolean;
  readonly role: Role;
  /** Milliseconds by which its host's clock is ahead of the fleet's. */
  readonly offset?: number;
}

export interface Peer extends About {
  readonly id: number;
  readonly heardAt: number;
  /** Heard lately, and not draining. */
  readonly answers: boolean;
  /** Fit to be counted on for runs that fall due. */
  readonly available: boolean;
}

/** How long each replica waits for the one before it to claim a run. */
export const GRACE_MS = 200;
const LONGEST_GRACE_MS = 2000;
/** Three heartbeats. A replica that is silent this long keeps its runs, but is given no new ones. */
const SILENCE_MS = 1600;

/** The members of the fleet as of one renewal. */
export class Roster {
  readonly fleet: LockerView;
  readonly peers: ReadonlyMap<number, Peer>;
  readonly awakeSince: number;
  readonly #otherLeaders: Members;
  readonly #seed: number;
  /** Of the members that were last asked about. */
  #rivals: { readonly among: Members; readonly seeds: readonly number[] } | undefined;

  constructor(fleet: LockerView, polled: boolean) {
    this.fleet = fleet;
    this.#seed = seedOf(fleet.member);
    const peers = fleet.members.map(({ id, heardAt, about }): Peer => {
      const told = JSON.parse(about) as About;
      const answers = !told.draining && (!polled || fleet.now - heardAt <= SILENCE_MS);
      const available = answers && told.role !== 'visitor' && told.role !== 'executor';
      return { ...told, id, heardAt, answers, available };
    });
    this.peers = new Map(peers.map((peer) => [peer.id, peer]));
    this.#otherLeaders = peers.filter((peer) => leads(peer) && peer.id !== fleet.member).map(({ id }) => id);
    this.awakeSince = Math.min(fleet.member, ...peers.filter((peer) => peer.available).map(({ id }) => id));
  }

  /** A member that is newer than this roster is taken to be alive. */
  isAlive(member: number): boolean {
    return member > this.fleet.newest || this.peers.has(member);
  }

  isAvailable(member: number): boolean {
    return this.peers.get(member)?.available ?? member > this.fleet.newest;
  }

  /**
   * How long this replica leaves a job's runs to the others among `members`. Rendezvous hashing puts them in
   * an order that they all agree on, and that hardly changes when one comes or goes.
   */
  graceAmong(members: Members, jobHash: number): number {
    const seeds = this.#rivals?.among === members ? this.#rivals.seeds : this.#rivalsAmong(members);
    const mine = score(this.#seed, jobHash);
    let rank = 0;
    for (let index = 0; index < seeds.length; index++)
      if (score(seeds[index] as number, jobHash) > mine) rank++;
    return Math.min(rank * GRACE_MS, LONGEST_GRACE_MS);
  }

  /** Whether a replica that others left runs to is no longer there for them, or the lead has moved. */
  lacksAnyOf(before: Roster): boolean {
    return [...before.peers.values(), ...this.peers.values()].some(({ id }) => {
      const [was, is] = [before.peers.get(id), this.peers.get(id)];
      return (was?.available && !is?.available) || leads(was) !== leads(is);
    });
  }

  /** Whether another replica leads, and is not one of `members`. */
  isLedFromOutside(members: Members): boolean {
    return this.#otherLeaders.length > 0 && !this.#otherLeaders.some((id) => members.includes(id));
  }

  /** Apart from `graceAmong`, which is called for every run and would otherwise allocate for these closures. */
  #rivalsAmong(members: Members): readonly number[] {
    const others = members.filter((member) => member !== this.fleet.member && this.isAvailable(member));
    this.#rivals = { among: members, seeds: others.map(seedOf) };
    return this.#rivals.seeds;
  }
}

function leads(peer: Peer | undefined): boolean {
  return peer?.role === 'leader' && peer.available;
}

function seedOf(member: number): number {
  return mix(member >>> 0) | 0;
}

function score(seed: number, jobHash: number): number {
  return mix(seed ^ jobHash);
}
