import type { Script } from '@solocron/redis';
import { storeScript } from './script.ts';

/** Gives the trail of each attempt, or empty text if it has none or that has expired. */
export const TRAILS: Script = storeScript(`
local reply = {}
for n, attempt in ipairs(ARGV) do
  local expiresAt = tonumber(read('ZSCORE', trailExpiry, attempt)) or 0
  reply[n] = expiresAt > now and read('HGET', trails, attempt) or ''
end
return reply
`);
