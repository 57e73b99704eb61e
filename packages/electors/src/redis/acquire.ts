import { defineScript, PRELUDE, type Script } from '@solocron/redis';

/** Redis's time in microseconds stays below this until the year 2223, and it leaves room to count exactly. */
const MAX_TERM = 8e15;

/**
 * Takes the lead if nobody has it, or renews it. Gives 1 or 0 for whether the candidate leads, the term, and the
 * names of the keys that were damaged.
 *
 * `leader` names the holder and expires with the lease; `term` stays. A new term is no less than Redis's time
 * in microseconds, so that terms grow even when Redis has lost both keys, and greater than any that the
 * candidate has seen, in case Redis's clock went back as well.
 */
export const ACQUIRE: Script = defineScript(`${PRELUDE}
local candidate, lease, seen = ARGV[1], ARGV[2], tonumber(ARGV[3])
local damaged = {}

-- A key of the wrong type reads as empty text, which neither key ever holds.
local function get(name)
  local text = redis.pcall('GET', prefix .. name)
  if type(text) ~= 'table' then return text end
  return string.find(text.err, 'WRONGTYPE') and '' or redis.call('GET', prefix .. name)
end

local leader, stored = get('leader'), get('term')
local term = stored and string.find(stored, '^%d+$') and tonumber(stored) < ${MAX_TERM} and tonumber(stored)
if stored and not term then
  damaged[#damaged + 1] = 'term'
  redis.call('DEL', prefix .. 'term')
end

if leader and leader ~= candidate then
  if not string.find(leader, ' %x+%-[%x-]+$') or redis.call('PTTL', prefix .. 'leader') < 0 then
    -- The true leader may not know yet, so the lead stays vacant for one lease.
    damaged[#damaged + 1] = 'leader'
    redis.call('SET', prefix .. 'leader', 'nobody 0-0', 'PX', lease)
  end
  return { 0, term or 0, damaged }
end

if not (leader and term) then
  term = math.max((term or 0) + 1, seen + 1, now * 1000)
  redis.call('SET', prefix .. 'term', string.format('%.0f', term))
end
redis.call('SET', prefix .. 'leader', candidate, 'PX', lease)
return { 1, term, damaged }
`);
