/** The ids of the members that declare a schedule. */
export type MemberIds = readonly number[];

const KEPT = 8;
const recent: MemberIds[] = [];

/**
 * An equal list that other jobs already use, if there is one. Most jobs have the same members, so they then cost no
 * memory each, and what is worked out from a list can be remembered by its identity.
 */
export function internMembers(members: MemberIds): MemberIds {
  for (const known of recent) if (isEqual(known, members)) return known;
  if (recent.unshift(members) > KEPT) recent.pop();
  return members;
}

function isEqual(one: MemberIds, other: MemberIds): boolean {
  if (one.length !== other.length) return false;
  for (let index = 0; index < one.length; index++) if (one[index] !== other[index]) return false;
  return true;
}
