import { PRELUDE } from '@solocron/redis';

/** The hash of job records, after the namespace's prefix. */
export const RECORDS = 'records';

/**
 * How the locker's scripts start: the names of its keys.
 *
 * A member's entry in `members` is its seat. 0.1.0 knows only the seat, and lists a member until `expiresAt`. So a
 * member that lingers has the end of its linger there, and the end of its lease in `leases`.
 */
export const LOCKER_PRELUDE: string = `${PRELUDE}
local records = prefix .. '${RECORDS}' -- hash: key -> "version value"
local fleet = prefix .. 'fleet'      -- hash: era, version, newest, departures
local members = prefix .. 'members'  -- hash: id -> "heardAt expiresAt about"
local wakes = prefix .. 'wakes'      -- sorted set: key by the time from which it is woken

-- set: the keys that are woken when this member goes
local function heldBy(member)
  return prefix .. 'held:' .. member
end

-- Lua would write a long number with an exponent.
local function text(number)
  return string.format('%.0f', number)
end
`;
