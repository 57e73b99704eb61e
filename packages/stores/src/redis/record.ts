import type { RunRecord } from '@solocron/core';
import { FLEET_HISTORY, MAX_TIME } from '@solocron/core/internal';
import type { Script } from '@solocron/redis';
import { codeOf, encodeRecord, FIRST_FAILURE, STATUSES } from './encoding.ts';
import { storeScript } from './script.ts';
import { TALLY } from './tally.ts';

const RECEIPT_MS = 86_400_000;
export const OVERTAKEN = 'a later batch of runs has overtaken this one';

/**
 * One JSON list, since a client spends more on an argument than Lua spends on decoding one. A run is four items: its
 * job, its record, the time if it succeeded, and its status, count and log unless it is a plain success.
 */
export function encodeBatch(runs: readonly RunRecord[]): string {
  const items: Array<string | false | [status: number, count: number | false, log: string | false]> = [];
  for (const run of runs) {
    const log = run.log !== undefined && JSON.stringify(run.log);
    const count = !run.retried && (run.count ?? 1);
    const succeeded = run.status === 'success' && count !== false;
    items.push(
      run.job,
      encodeRecord(run),
      succeeded && String(run.endedAt ?? 0),
      succeeded && count === 1 && !log ? false : [codeOf(run.status), count, log],
    );
  }
  return JSON.stringify(items);
}

/**
 * Records a batch, and gives the jobs that are not in the catalogue as JSON. A plain success costs one call of its
 * own; the others are shared by the batch.
 *
 * The session's receipt holds the number of its last batch and the answer, for a repeat. It is also the first
 * write, which a full Redis refuses: once a script has written anything, Redis lets it write all it wants.
 */
export const RECORD: Script = storeScript(`${TALLY}
local receipt, batch, quota = prefix .. 'receipt:' .. ARGV[1], tonumber(ARGV[2]), tonumber(ARGV[3])
local lastBatch, lastAnswer = string.match(read('GET', receipt) or '0 ', '^(%d+) (.*)$')
if not lastBatch then
  report(receipt)
  lastBatch = 0
end
if batch == tonumber(lastBatch) then return lastAnswer end
if batch < tonumber(lastBatch) then return redis.error_reply('ERR ${OVERTAKEN}') end

local items, jobs = cjson.decode(ARGV[4]), {}
for n = 1, #items / 4 do jobs[n] = items[n * 4 - 3] end
local stored, unknown = readEach('HMGET', succeeded, jobs), {}
for n = 1, #jobs do
  if not stored[n] then unknown[#unknown + 1] = jobs[n] end
end
local answer = #unknown > 0 and cjson.encode(unknown) or '[]'
redis.call('SET', receipt, ARGV[2] .. ' ' .. answer, 'PX', ${RECEIPT_MS})

-- Trimming costs more than adding, so a list may grow by a quarter first. Readers leave that part out.
local longest = quota * 1.25
local function trim(list)
  redis.call('LTRIM', list, '-' .. ARGV[3], '-1')
  return quota
end

local function addSuccess(job, entry)
  local listed = redis.pcall('RPUSH', runsOf .. job, entry)
  if type(listed) == 'table' then
    -- The list starts afresh, and the tally has to know that before the first entry comes.
    writeTally(job, readTally(job))
    listed = write('RPUSH', runsOf .. job, entry)
  end
  if listed <= longest then return end
  local tally = readTally(job)
  tally[LISTED] = trim(runsOf .. job)
  writeTally(job, tally)
end

local function addOther(job, entry, status, count)
  local tally = readTally(job)
  if status >= ${FIRST_FAILURE} then
    local placed = string.format('%d ', tally[RUNS]) .. entry
    if write('RPUSH', failuresOf .. job, placed) > longest then trim(failuresOf .. job) end
  else
    local listed = write('RPUSH', runsOf .. job, entry)
    tally[RUNS], tally[LISTED] = tally[RUNS] + 1, listed > longest and trim(runsOf .. job) or listed
  end
  if count then
    tally[status] = tally[status] + count
    addRecent(tally, status, 1)
  end
  writeTally(job, tally)
end

-- The runs of a batch end within a few milliseconds, and looking a time up is cheaper than parsing it again.
local parsed = setmetatable({}, { __index = function(known, text)
  local time = tonumber(text)
  known[text] = time ~= nil and math.abs(time) <= ${MAX_TIME} and time
  return known[text]
end })

local function addTotal(name, count)
  local total = redis.pcall('HINCRBY', totals, name, count)
  if type(total) == 'number' and total >= count then return end
  if type(total) == 'number' or failed(total, 'not an integer') or failed(total, 'overflow') then
    report(totals)
    redis.call('HDEL', totals, name)
  end
  write('HINCRBY', totals, name, count)
end

local counts, latest = { ${STATUSES.map(() => 0).join(', ')} }, {}
local times, timesEnd, fleet, fleetEnd = {}, 0, {}, 0
for n = 1, #jobs do
  if stored[n] then
    local job, record, succeededAt, other = jobs[n], items[n * 4 - 2], items[n * 4 - 1], items[n * 4]
    if other then
      local status, count, log = unpack(other)
      addOther(job, log and record .. '\\n' .. log or record, status, count)
      counts[status] = counts[status] + (count or 0)
    else
      addSuccess(job, record)
      counts[SUCCESS] = counts[SUCCESS] + 1
    end
    if succeededAt then
      local last = parsed[latest[job] or stored[n]]
      if not last then report(succeeded, job) end
      if not last or (parsed[succeededAt] or 0) > last then
        latest[job] = succeededAt
        times[timesEnd + 1], times[timesEnd + 2], timesEnd = job, succeededAt, timesEnd + 2
      end
    end
    fleet[fleetEnd + 1], fleet[fleetEnd + 2], fleetEnd = job, record, fleetEnd + 2
  end
end

writeEach('HSET', succeeded, times)
if writeEach('RPUSH', fleetRuns, fleet) then redis.call('LTRIM', fleetRuns, -${2 * FLEET_HISTORY}, -1) end
for status, name in ipairs({ ${STATUSES.map((status) => `'${status}'`).join(', ')} }) do
  if counts[status] > 0 then addTotal(name, counts[status]) end
end

if redis.call('EXISTS', trailExpiry) == 1 then
  local attempts = {}
  for n, job in ipairs(jobs) do attempts[n] = string.match(items[n * 4 - 2], '%d+') .. ' ' .. job end
  dropTrails(attempts)
end
return answer
`);
