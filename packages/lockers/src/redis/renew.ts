import { MAX_WOKEN, OUTAGE_GRACE_MS } from '@solocron/core/internal';
import { defineScript, type Script } from '@solocron/redis';
import { LOAD_FLEET } from './load-fleet.ts';
import { SEATS_PRELUDE } from './seats.ts';

/** Extends or grants the caller's lease, removes the members whose lease is over, and describes the fleet. */
export const RENEW: Script = defineScript(`${SEATS_PRELUDE}${LOAD_FLEET}
local me, lease, about = ARGV[1], tonumber(ARGV[2]), ARGV[3]
local seenEra, seenVersion, linger = tonumber(ARGV[4]), tonumber(ARGV[5]), tonumber(ARGV[6])
local seats, seatsLost = loadSeats(lease)
local era, version, newest = loadCounters(seats)
if seatsLost then redis.call('HINCRBY', fleet, 'departures', 1) end

-- The caller has seen more than we hold: Redis was wiped, or has gone back to an older state.
if not era or seatsLost or seenEra > era or (seenEra == era and seenVersion > version) then
  era = math.max(now, seenEra + 1)
  redis.call('HSET', fleet, 'era', text(era))
  for _, seat in ipairs(seats) do remove(seat.id) end
  seats = {}
end

-- If a 0.1.0 replica is the first back from an outage, it gives its grace to the seats but not to \`leases\`. So for
-- those, the outage lasts until a member that has one is heard.
local outage, outageOfLeases = true, true
for _, seat in ipairs(seats) do
  if now - seat.heardAt <= lease / 2 and not isLingering(seat.id) then
    outage = false
    if seat.leaseEnd then outageOfLeases = false end
  end
end

local function giveGrace(seat)
  local graceEnd = now + ${OUTAGE_GRACE_MS}
  if (seat.leaseEnd or seat.expiresAt) >= graceEnd then return end
  seat.leaseEnd = seat.leaseEnd and graceEnd
  seat.expiresAt = math.max(seat.expiresAt, graceEnd)
  saveSeat(seat)
end

local alive, mine = {}, nil
for _, seat in ipairs(seats) do
  if seat.id == me then
    mine = seat
  else
    if outage or (outageOfLeases and seat.leaseEnd) then giveGrace(seat) end
    if seat.expiresAt <= now then
      remove(seat.id)
    elseif seat.leaseEnd and seat.leaseEnd <= now then
      startLingering(seat)
    elseif not isLingering(seat.id) then
      alive[#alive + 1] = { seat.id, text(seat.heardAt), seat.about }
    end
  end
end

if not mine then
  newest = math.max(newest + 1, tonumber(me) + 1, now)
  mine = { id = text(newest), expiresAt = 0 }
  redis.call('HSET', fleet, 'newest', mine.id)
end
mine.heardAt, mine.about = now, about
extend(mine, lease, linger)
alive[#alive + 1] = { mine.id, text(now), about }

local departures = redis.call('HGET', fleet, 'departures') or 0
local woken = redis.call('ZRANGEBYSCORE', wakes, '-inf', text(now), 'LIMIT', 0, ${MAX_WOKEN})
return { { now, era, version, mine.id, newest, departures }, alive, woken, damage }
`);
