/**
 * Lua that reads `fleet`, `members` and `leases` for a renewal, and repairs what is garbled: one bad entry would
 * otherwise fail every renewal of every replica. It names each repair in `damage`.
 */
export const LOAD_FLEET: string = `
local damage = {}

-- Gives the hash as a table, and as a list. A key of another type is deleted.
local function loadHash(key, name)
  local list, hash = redis.pcall('HGETALL', key), {}
  if list.err then
    if not string.find(list.err, 'WRONGTYPE') then error(list) end
    redis.call('DEL', key)
    damage[#damage + 1] = 'the key "' .. name .. '"'
    return hash, {}, true
  end
  for i = 1, #list, 2 do hash[list[i]] = list[i + 1] end
  return hash, list, false
end

-- A garbled seat may be that of a live member with runs. It gets one lease in which to renew, and then departs.
local function loadSeats(lease)
  local stored, list, lost = loadHash(members, 'members')
  local leaseEnds = loadHash(leases, 'leases')
  for id, leaseEnd in pairs(leaseEnds) do
    -- 0.1.0 removes a seat and leaves its lease behind.
    if not (stored[id] and wholeNumber(leaseEnd)) then redis.call('HDEL', leases, id) end
    if not wholeNumber(leaseEnd) then damage[#damage + 1] = 'an entry of "leases"' end
  end

  local seats = {}
  for i = 1, #list, 2 do
    local id = list[i]
    local isId = wholeNumber(isLingering(id) and string.sub(id, 2) or id)
    local seat = isId and parseSeat(id, stored[id], leaseEnds[id])
    if not seat then damage[#damage + 1] = 'an entry of "members"' end
    if not isId then
      redis.call('HDEL', members, id)
    elseif not seat then
      seat = { id = id, heardAt = 0, expiresAt = now + lease, about = '{}', leaseEnd = leaseEnds[id] and now + lease }
      saveSeat(seat)
    end
    if seat then seats[#seats + 1] = seat end
  end
  return seats, lost
end

-- Gives no era if there is no telling whether writes were lost.
local function loadCounters(seats)
  local stored = loadHash(fleet, 'fleet')

  -- The time is higher than any count was, so no earlier value comes back.
  local function counter(name, replacement)
    local value = wholeNumber(stored[name] or '0')
    if value then return value, true end
    redis.call('HSET', fleet, name, text(replacement))
    damage[#damage + 1] = '"' .. name .. '" in "fleet"'
    return replacement, false
  end

  local highestId = now
  for _, seat in ipairs(seats) do highestId = math.max(highestId, tonumber(seat.id)) end
  counter('departures', now)
  local newest = counter('newest', highestId)
  local version, hasVersion = counter('version', now)
  local era, hasEra = counter('era', now)
  return stored.era and hasEra and hasVersion and era, version, newest
end
`;
