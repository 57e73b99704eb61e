// A group is a record in the locker that holds a queue of places. A run may start when its place is among the
// first `limit`. A place lasts as long as its run's claim would: whoever looks drops it once its member is gone and
// its grace is over. So a crash frees it.

import { recoveryTime } from './leases.ts';
import { type JobRecord, type Place, RESERVED } from './record.ts';
import type { RecordTransaction } from './transaction.ts';

/** A run of this replica that is in a group. */
export interface GroupRun {
  readonly limit: number;
  readonly grace: number | undefined;
}

export function groupKey(group: string): string {
  return `${RESERVED}group:${group}`;
}

/**
 * Makes the queue agree with this replica's runs in the group, which are given by fence. So a write that is lost is
 * just repeated. Gives the fences of those that may go on.
 */
export function syncPlaces(tx: RecordTransaction, runs: ReadonlyMap<number, GroupRun>): number[] {
  const { record, fleet } = tx;
  const before = record.places ?? [];
  const kept = before.flatMap((place) => keptPlace(tx, place, runs.has(place[1])));
  const placed = new Set(kept.filter(([member]) => member === fleet.member).map(([, fence]) => fence));
  const added = [...runs.keys()]
    .filter((fence) => !placed.has(fence))
    .map((fence): Place => [fleet.member, fence]);
  const admitted: number[] = [];
  // An empty record is left to maintenance. Were it deleted, a delayed request to create it could succeed
  // after all, and hold a place that nobody would give up.
  record.places = [...kept, ...added].map((place, index) => {
    const [member, fence, grace] = place;
    const run = member === fleet.member ? runs.get(fence) : undefined;
    if (!run || index >= run.limit) return place;
    admitted.push(fence);
    return grace === run.grace ? place : [member, fence, run.grace];
  });
  const { places } = record;
  if (places.length !== before.length || places.some((place, index) => place !== before[index]))
    tx.changed = true;
  return admitted;
}

/** Whether the locker should wake the group's record if this member goes, so that the grace of its place begins. */
export function holdsPlaceWithGrace({ places }: JobRecord, member: number): boolean {
  return places?.some(([owner, , grace = 0]) => owner === member && grace > 0) === true;
}

/** Begins the grace of each place whose member is gone, although no run may want the place until much later. */
export function beginGraceOfPlaces(tx: RecordTransaction, places: readonly Place[]): void {
  const { record, fleet } = tx;
  record.places = places.map((place) => {
    const [member, fence, grace = 0, recoverAt] = place;
    const isGone = member !== fleet.member && !fleet.wasMe(member) && !fleet.isAlive(member);
    if (!isGone || grace === 0 || recoverAt !== undefined) return place;
    tx.changed = true;
    return [member, fence, grace, recoveryTime(tx, { grace })];
  });
}

/** The place as it is now, or none if it is free. `hasRun` says whether this replica has a run of its fence. */
export function keptPlace(tx: RecordTransaction, place: Place, hasRun: boolean): Place[] {
  const { fleet, now } = tx;
  const [member, fence, grace, recoverAt] = place;
  if (member === fleet.member) return hasRun ? [place] : [];
  if (fleet.wasMe(member)) return hasRun ? [[fleet.member, fence]] : [];
  if (fleet.isAlive(member)) return [place];
  const freeAt = recoveryTime(tx, { grace, recoverAt });
  if (freeAt <= now) return [];
  return [recoverAt === undefined ? [member, fence, grace, freeAt] : place];
}
