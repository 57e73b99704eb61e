import type { Script } from '@solocron/redis';
import { storeScript } from './script.ts';

const PAGE = 250;

/**
 * Gives a position, 1 or 0 for reset and for more, some keys, and their values.
 *
 * A position is the id of the last change that the reader has seen. Ids are made from Redis's time, so one that
 * the stream lacks has been trimmed, wiped, or undone by a failover. That reader starts again: it walks all
 * settings, and then follows the stream from where that was when the walk began. Meanwhile its position also
 * holds the next key, which unlike a cursor of HSCAN means the same to the server that takes over.
 */
export const CHANGES: Script = storeScript(`
local newest = write('XREVRANGE', changes, '+', '-', 'COUNT', 1)[1]
-- Even a reader of no settings gets a place in the stream, by which it notices a wipe.
local latest = newest and newest[1] or write('XADD', changes, '*', 'start', '')
if ARGV[1] == latest then return { latest, 0, 0, {}, {} } end

-- The walk goes by the index, so a setting that it lacks, such as a pause, would not reach a new replica.
local function checkIndex()
  local count = read('HLEN', settings)
  if read('ZCARD', settingKeys) == count and read('ZCOUNT', settingKeys, 0, 0) == count then return end
  report(settingKeys)
  redis.call('UNLINK', settingKeys)
  for _, key in ipairs(read('HKEYS', settings)) do write('ZADD', settingKeys, 0, key) end
end

local id, from = string.match(ARGV[1], '^(%d+%-%d+) ?(.*)$')
local reset = not id or #read('XRANGE', changes, id, id) == 0
if reset then id, from = latest, '-' end

local position, keys = id, {}
if from ~= '' then
  checkIndex()
  keys = read('ZRANGEBYLEX', settingKeys, from, '+', 'LIMIT', 0, ${PAGE + 1})
  if #keys > ${PAGE} then position = id .. ' [' .. table.remove(keys) end
else
  local entries, seen = read('XRANGE', changes, id, '+', 'COUNT', ${PAGE + 1}), {}
  for i = 2, #entries do
    local field, key = entries[i][2][1], entries[i][2][2]
    if field ~= 'key' then
      report(changes)
    elseif not seen[key] then
      keys[#keys + 1], seen[key] = key, true
    end
    position = entries[i][1]
  end
end
return { position, reset and 1 or 0, position ~= latest and 1 or 0, keys, readEach('HMGET', settings, keys) }
`);
