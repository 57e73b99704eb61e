import { LOCKER_PRELUDE } from './keys.ts';

/** How the scripts start that grant, extend or end a membership. */
export const SEATS_PRELUDE: string = `${LOCKER_PRELUDE}
-- hash: id -> the time at which its lease ends. Members that run 0.1.0 have no entry.
local leases = prefix .. 'leases'

-- Gives nothing unless Redis can count on from it, and JavaScript can read it exactly.
local function wholeNumber(value)
  if value == '0' or (value and #value <= 15 and string.find(value, '^[1-9]%d*$')) then return tonumber(value) end
end

-- Gives nothing if the seat is missing or garbled.
local function parseSeat(id, stored, leaseEnd)
  local heardAt, expiresAt, about = string.match(stored or '', '^(%d+) (%d+) (.*)$')
  heardAt, expiresAt = wholeNumber(heardAt), wholeNumber(expiresAt)
  if not (heardAt and expiresAt) then return end
  return { id = id, heardAt = heardAt, expiresAt = expiresAt, about = about, leaseEnd = wholeNumber(leaseEnd) }
end

local function saveSeat(seat)
  redis.call('HSET', members, seat.id, text(seat.heardAt) .. ' ' .. text(seat.expiresAt) .. ' ' .. seat.about)
  if seat.leaseEnd then redis.call('HSET', leases, seat.id, text(seat.leaseEnd)) end
end

-- A linger is never shortened: a run may still rely on it.
local function extend(seat, lease, linger)
  local promised = seat.expiresAt ~= seat.leaseEnd and seat.expiresAt or 0
  seat.leaseEnd = now + lease
  seat.expiresAt = math.max(promised, seat.leaseEnd + linger)
  saveSeat(seat)
end

-- A seat that outlasts its lease moves to its id with a zero in front. To scripts that is another name, so the
-- member can neither write nor renew. A 0.1.0 replica reads it as the same number, and goes on listing the member.
local function lingeringName(id)
  return '0' .. id
end

local function isLingering(id)
  return string.sub(id, 1, 1) == '0'
end

-- Gives whether the member holds any keys.
local function depart(id)
  redis.call('HDEL', leases, id)
  local holds = redis.call('EXISTS', heldBy(id)) == 1
  if holds then redis.call('ZUNIONSTORE', wakes, 2, wakes, heldBy(id), 'WEIGHTS', 1, 0, 'AGGREGATE', 'MIN') end
  redis.call('HINCRBY', fleet, 'departures', 1)
  return holds
end

local function remove(id)
  if redis.call('HDEL', members, id) == 1 and depart(id) then redis.call('DEL', heldBy(id)) end
end

-- The held keys go along, so that either release wakes them again when it removes the seat.
local function startLingering(seat)
  local id, name = seat.id, lingeringName(seat.id)
  redis.call('HDEL', members, id)
  saveSeat({ id = name, heardAt = seat.heardAt, expiresAt = seat.expiresAt, about = seat.about })
  if depart(id) then redis.call('RENAME', heldBy(id), heldBy(name)) end
end
`;
