import { defineScript, type Script } from '@solocron/redis';
import { LOCKER_PRELUDE } from './keys.ts';

/**
 * A batch of compare-and-sets by a live member. Gives nothing if the basis is out of date; otherwise the new
 * version, then the places of the changes that conflict.
 *
 * The changes come as one JSON list, five items each, because a client spends more on an argument than Lua
 * spends on decoding one.
 */
export const WRITE: Script = defineScript(`${LOCKER_PRELUDE}
local me, departures, decidedAt = ARGV[1], ARGV[2], tonumber(ARGV[3])
if redis.call('HEXISTS', members, me) == 0 then return {} end
if (redis.call('HGET', fleet, 'departures') or '0') ~= departures then return {} end
-- A claim from the future would fire early, and leave a cursor that blocks the true run.
if decidedAt > now then return {} end

local changes = cjson.decode(ARGV[4])
local keys = {}
for n = 1, #changes / 5 do keys[n] = changes[n * 5 - 4] end
local current = #keys > 0 and redis.call('HMGET', records, unpack(keys)) or {}

local version = redis.call('HINCRBY', fleet, 'version', 1)
local stamp = text(version) .. ' '
local anyWoken, match = redis.call('EXISTS', wakes) == 1, string.match
local reply, set, deleted, held, free, woken, quiet = { version }, {}, {}, {}, {}, {}, {}
-- Lua searches for the end of a list each time, so those of the usual lists are kept here.
local setEnd, heldEnd, freeEnd = 0, 0, 0
for n = 1, #keys do
  local i = n * 5 - 4
  local key, expected, value, wakeAt = keys[n], changes[i + 1], changes[i + 2], changes[i + 4]
  -- A record with no stamp, or with one too long to be read back, is damaged. It counts as version 1.
  local stored = current[n] and (match(current[n], '^([1-9]%d*) ') or '1') or '0'
  if stored ~= expected and not (#stored > 15 and expected == '1') then
    reply[#reply + 1] = n - 1
  else
    if value == '' then
      deleted[#deleted + 1] = key
    else
      set[setEnd + 1], set[setEnd + 2], setEnd = key, stamp .. value, setEnd + 2
    end
    if changes[i + 3] then
      held[heldEnd + 1], heldEnd = key, heldEnd + 1
    else
      free[freeEnd + 1], freeEnd = key, freeEnd + 1
    end
    if wakeAt then
      woken[#woken + 1] = wakeAt
      woken[#woken + 1] = key
    elseif anyWoken then
      quiet[#quiet + 1] = key
    end
  end
end

local function apply(command, key, items)
  if #items > 0 then redis.call(command, key, unpack(items)) end
end
apply('HSET', records, set)
apply('HDEL', records, deleted)
apply('SADD', heldBy(me), held)
apply('SREM', heldBy(me), free)
apply('ZADD', wakes, woken)
apply('ZREM', wakes, quiet)
return reply
`);
