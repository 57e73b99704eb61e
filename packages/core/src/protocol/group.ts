// A group is a record in the locker that holds a queue of places. A run may start when its place is among the
// first `limit`. Places of members that are gone are dropped by whoever looks, so a crash frees them.

import type { Place } from './record.ts';
import type { RecordTransaction } from './transaction.ts';

/** It starts with a control character, which no job's name has. */
export function groupKey(group: string): string {
  return `\u001fgroup:${group}`;
}

/**
 * Makes the queue agree with this replica's runs in the group, which are given by fence. So a write that is lost is
 * just repeated. Gives the fences of those that may go on.
 */
export function syncPlaces(
  tx: RecordTransaction,
  runs: ReadonlyMap<number, { readonly limit: number }>,
): number[] {
  const { record, fleet } = tx;
  const before = record.places ?? [];
  const kept = before.filter(([member, fence]) =>
    member === fleet.member ? runs.has(fence) : fleet.isAlive(member),
  );
  const placed = new Set(kept.filter(([member]) => member === fleet.member).map(([, fence]) => fence));
  const added = [...runs.keys()].filter((fence) => !placed.has(fence));
  if (kept.length < before.length || added.length > 0) tx.changed = true;
  // An empty record is left to maintenance. Were it deleted, a delayed request to create it could succeed
  // after all, and hold a place that nobody would give up.
  record.places = [...kept, ...added.map((fence): Place => [fleet.member, fence])];
  return record.places.flatMap(([member, fence], index) =>
    member === fleet.member && index < (runs.get(fence)?.limit ?? 0) ? [fence] : [],
  );
}
