import type { LockerView } from '../ports/locker.ts';
import type { RunEnding } from '../protocol/facts.ts';
import { isEnding } from '../protocol/fields.ts';
import type { MemberIds } from '../protocol/member-ids.ts';
import type { Claim } from '../protocol/record.ts';
import { mix } from '../util/hash.ts';
import { isNumber, isText, listOf, parseAs, shaped, tupleOf } from '../util/shapes.ts';
import { type Rivals, type Role, watchesSchedules } from './claim-policy.ts';

/** What a replica tells the others with each renewal. */
export interface ReplicaStatus {
  readonly replica: string;
  readonly draining?: boolean;
  readonly role: Role;
  /** Milliseconds by which its host's clock is ahead of the fleet's. */
  readonly offset?: number;
  /** Runs that it is done with, and cannot release because others keep writing their records first. */
  readonly endings?: ReadonlyArray<readonly [fence: number, ending: RunEnding]> | undefined;
  /** 0.1.0 tells none. */
  readonly protocol?: number;
}

/** From 2 on, a replica honours the `grace` of a claim. */
export const PROTOCOL = 2;

const isStatus = shaped<ReplicaStatus>(
  {
    replica: isText,
    draining: () => true,
    role: isText,
    offset: isNumber,
    endings: listOf(tupleOf(isNumber, isEnding)),
    protocol: isNumber,
  },
  ['replica', 'role'],
);
/** A member whose text cannot be read keeps its runs, and is given no new ones. */
const UNREADABLE: ReplicaStatus = { replica: 'unknown', role: 'visitor', protocol: PROTOCOL };

export interface MemberInfo extends ReplicaStatus {
  readonly id: number;
  readonly heardAt: number;
  /** Heard lately, and not draining. */
  readonly answers: boolean;
  /** Fit to be counted on for runs that fall due. */
  readonly available: boolean;
}

/** How long each replica waits for the one before it to claim a run. */
export const TAKEOVER_STEP_MS = 200;
const LONGEST_DELAY_MS = 2000;
/** Three heartbeats. A replica that is silent this long keeps its runs, but is given no new ones. */
const SILENCE_MS = 1600;

/** The members of the fleet as of one renewal. */
export class ClusterView implements Rivals {
  readonly locker: LockerView;
  readonly members: ReadonlyMap<number, MemberInfo>;
  readonly awakeSince: number;
  /** A 0.1.0 replica is a member. */
  readonly hasOlder: boolean;
  readonly #otherLeaders: MemberIds;
  readonly #seed: number;
  /** Of the members that were last asked about. */
  #rivals: { readonly among: MemberIds; readonly seeds: readonly number[] } | undefined;

  constructor(fleet: LockerView, polled: boolean) {
    const { now, era, version, member, newest, departures, woken } = fleet;
    if (![now, era, version, member, newest, departures].every(isNumber) || !listOf(isText)(woken))
      throw new TypeError("the locker's answer to a renewal is not a LockerView");
    this.locker = fleet;
    this.#seed = seedOf(fleet.member);
    const peers = fleet.members.map(({ id, heardAt, about }): MemberInfo => {
      const told = parseAs(about, isStatus) ?? UNREADABLE;
      const answers = !told.draining && (!polled || fleet.now - heardAt <= SILENCE_MS);
      const available = answers && watchesSchedules(told.role);
      return { ...told, id, heardAt, answers, available };
    });
    this.members = new Map(peers.map((peer) => [peer.id, peer]));
    this.hasOlder = peers.some(({ protocol }) => protocol === undefined);
    this.#otherLeaders = peers.filter((peer) => leads(peer) && peer.id !== fleet.member).map(({ id }) => id);
    this.awakeSince = Math.min(fleet.member, ...peers.filter((peer) => peer.available).map(({ id }) => id));
  }

  endingOf({ owner, fence }: Claim): RunEnding | undefined {
    return this.members.get(owner)?.endings?.find(([ended]) => ended === fence)?.[1];
  }

  /** A member that is newer than this view is taken to be alive. */
  isAlive(member: number): boolean {
    return member > this.locker.newest || this.members.has(member);
  }

  isAvailable(member: number): boolean {
    return this.members.get(member)?.available ?? member > this.locker.newest;
  }

  /**
   * How long this replica leaves a job's runs to the others among `members`. Rendezvous hashing puts them in
   * an order that they all agree on, and that hardly changes when one comes or goes.
   */
  takeoverDelay(members: MemberIds, jobHash: number): number {
    const seeds = this.#rivals?.among === members ? this.#rivals.seeds : this.#rivalsAmong(members);
    const mine = score(this.#seed, jobHash);
    let rank = 0;
    for (let index = 0; index < seeds.length; index++)
      if (score(seeds[index] as number, jobHash) > mine) rank++;
    return Math.min(rank * TAKEOVER_STEP_MS, LONGEST_DELAY_MS);
  }

  /** Whether a replica that others left runs to is no longer there for them, or the lead has moved. */
  lacksAnyOf(before: ClusterView): boolean {
    return [...before.members.values(), ...this.members.values()].some(({ id }) => {
      const [was, is] = [before.members.get(id), this.members.get(id)];
      return (was?.available && !is?.available) || leads(was) !== leads(is);
    });
  }

  /** Whether another replica leads, and is not one of `members`. */
  isLedFromOutside(members: MemberIds): boolean {
    return this.#otherLeaders.length > 0 && !this.#otherLeaders.some((id) => members.includes(id));
  }

  /** Apart from `graceAmong`, which is called for every run and would otherwise allocate for these closures. */
  #rivalsAmong(members: MemberIds): readonly number[] {
    const others = members.filter((member) => member !== this.locker.member && this.isAvailable(member));
    this.#rivals = { among: members, seeds: others.map(seedOf) };
    return this.#rivals.seeds;
  }
}

function leads(peer: MemberInfo | undefined): boolean {
  return peer?.role === 'leader' && peer.available;
}

function seedOf(member: number): number {
  return mix(member >>> 0) | 0;
}

function score(seed: number, jobHash: number): number {
  return mix(seed ^ jobHash);
}
