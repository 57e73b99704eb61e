import { RECENT_STATUSES } from '@solocron/core/internal';
import { codeOf, STATUSES } from './encoding.ts';

/**
 * Lua for a job's tally: a count for each status, and then
 *
 * - RUNS: how many entries its "runs" list has ever had,
 * - LISTED: how many of them that list holds,
 * - RECENT: the last statuses, a digit each.
 *
 * Nearly every run is a plain success, and recording one leaves the stored tally alone. Anything else that changes
 * a job's lists writes it. So the entries of "runs" past the stored LISTED are successes, which reading adds.
 */
export const TALLY: string = `
local SUCCESS, RUNS, LISTED, RECENT = ${codeOf('success')}, ${STATUSES.length + 1}, ${STATUSES.length + 2}, ${STATUSES.length + 3}
local LAYOUT = '<${'d'.repeat(STATUSES.length + 2)}s'

local function addRecent(tally, status, times)
  local added = string.rep(string.char(48 + status), math.min(times, ${RECENT_STATUSES}))
  tally[RECENT] = string.sub(tally[RECENT] .. added, -${RECENT_STATUSES})
end

local function blankTally()
  return { ${'0, '.repeat(STATUSES.length + 2)}'' }
end

local function unpackTally(packed)
  local tally = { pcall(struct.unpack, LAYOUT, packed) }
  if not table.remove(tally, 1) or table.remove(tally) ~= #packed + 1 then return end
  for i = 1, LISTED do
    if not (tally[i] >= 0 and tally[i] < 2 ^ 63 and tally[i] % 1 == 0) then return end
  end
  if string.find(tally[RECENT], '^[1-${STATUSES.length}]*$') then return tally end
end

-- In place of a damaged tally: the attempts that the job's lists still hold.
local function recount(job)
  report(tallies, job)
  local tally, runs = blankTally(), read('LRANGE', runsOf .. job, 0, -1)
  local function count(entry)
    local status = tonumber(string.match(entry, '^[%d ]*%[%d+,([1-${STATUSES.length}]),'))
    if status then tally[status] = tally[status] + 1 end
  end
  tally[RUNS], tally[LISTED] = #runs, #runs
  for _, entry in ipairs(runs) do count(entry) end
  for _, entry in ipairs(read('LRANGE', failuresOf .. job, 0, -1)) do
    count(entry)
    local before = tonumber(string.match(entry, '^(%d+) '))
    if before and before < 2 ^ 53 then tally[RUNS] = math.max(tally[RUNS], before) end
  end
  return tally
end

local function readTally(job)
  local packed = read('HGET', tallies, job)
  local tally = packed and (unpackTally(packed) or recount(job)) or blankTally()
  local listed = read('LLEN', runsOf .. job)
  -- Fewer than before only if Redis has evicted the list, or it is damaged.
  local successes = math.max(listed - tally[LISTED], 0)
  tally[SUCCESS], tally[RUNS], tally[LISTED] = tally[SUCCESS] + successes, tally[RUNS] + successes, listed
  addRecent(tally, SUCCESS, successes)
  return tally
end

local function writeTally(job, tally)
  write('HSET', tallies, job, struct.pack(LAYOUT, unpack(tally)))
end
`;
