import { FLEET_HISTORY } from '@solocron/core/internal';
import type { Script } from '@solocron/redis';
import { storeScript } from './script.ts';

/** Deletes all that is kept of a JSON list of jobs. It deletes before it writes, so a full Redis allows it. */
export const FORGET: Script = storeScript(`
local jobs, forgotten, hadRuns = cjson.decode(ARGV[1]), {}, false
for _, job in ipairs(jobs) do
  forgotten[job] = true
  if redis.call('UNLINK', runsOf .. job, failuresOf .. job) > 0 then hadRuns = true end
  redis.call('UNLINK', stateOf .. job)
end
writeEach('HDEL', catalogue, jobs)
writeEach('HDEL', succeeded, jobs)
writeEach('HDEL', tallies, jobs)

for _, attempt in ipairs(read('ZRANGE', trailExpiry, 0, -1)) do
  if forgotten[string.match(attempt, ' (.*)')] then dropTrails({ attempt }) end
end

if not hadRuns then return end
-- One entry at a time: in a damaged list, names need not be at odd places.
local entries, kept, i = read('LRANGE', fleetRuns, -${2 * FLEET_HISTORY}, -1), {}, 1
while i <= #entries do
  if forgotten[entries[i]] then
    i = i + 2
  else
    kept[#kept + 1], i = entries[i], i + 1
  end
end
if #kept == #entries then return end
redis.call('UNLINK', fleetRuns)
writeEach('RPUSH', fleetRuns, kept)
`);
