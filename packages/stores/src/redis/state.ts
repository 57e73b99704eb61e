import type { Script } from '@solocron/redis';
import { storeScript } from './script.ts';

/** A fence that no replica can have written would shut out every run, so it counts as none. */
const FENCE = `
local state, fence = stateOf .. ARGV[1], ARGV[2]
local function highestFence(text)
  if not text then return 0 end
  if string.find(text, '^%d+$') and tonumber(text) < 2 ^ 53 then return tonumber(text) end
  report(state)
  return 0
end
`;

/** Gives a job's state, and shuts out lower fences, whose writes the reader would not see. */
export const GET_STATE: Script = storeScript(`${FENCE}
local stored, value = unpack(read('HMGET', state, 'fence', 'value'))
if tonumber(fence) > highestFence(stored) then write('HSET', state, 'fence', fence) end
return value
`);

/** Writes a job's state unless a higher fence has read or written it. Gives 1 or 0 for whether it did. */
export const SET_STATE: Script = storeScript(`${FENCE}
if tonumber(fence) < highestFence(read('HGET', state, 'fence')) then return 0 end
write('HSET', state, 'fence', fence, 'value', ARGV[3])
return 1
`);
