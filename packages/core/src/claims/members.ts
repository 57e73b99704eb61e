/** The ids of the members that declare a schedule. */
export type Members = readonly number[];

const KEPT = 8;
const recent: Members[] = [];

/**
 * An equal list that other jobs already use, if there is one. Most jobs have the same members, so they then cost no
 * memory each, and what is worked out from a list can be remembered by its identity.
 */
export function shared(members: Members): Members {
  for (const known of recent) if (isEqual(known, members)) return known;
  if (recent.unshift(members) > KEPT) recent.pop();
  return members;
}

function isEqual(one: Members, other: Members): boolean {
  if (one.length !== other.length) return false;
  for (let index = 0; index < one.length; index++) if (one[index] !== other[index]) return false;
  return true;
}
