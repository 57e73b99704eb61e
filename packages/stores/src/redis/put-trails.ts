import { STORE_BATCH, TRAIL_MS } from '@solocron/core/internal';
import type { Script } from '@solocron/redis';
import { storeScript } from './script.ts';

/**
 * Keeps trails, given as attempts and their JSON in turn. The trail of an attempt that is never recorded is
 * cleared by a later call, which clears more than it can add, or else expires with the keys.
 */
export const PUT_TRAILS: Script = storeScript(`
local expiresAt = now + ${TRAIL_MS}
for i = 1, #ARGV, 2 do
  write('HSET', trails, ARGV[i], ARGV[i + 1])
  write('ZADD', trailExpiry, expiresAt, ARGV[i])
end
dropTrails(read('ZRANGEBYSCORE', trailExpiry, '-inf', now, 'LIMIT', 0, ${2 * STORE_BATCH}))
if #ARGV > 0 then
  redis.call('PEXPIREAT', trails, expiresAt)
  redis.call('PEXPIREAT', trailExpiry, expiresAt)
end
`);
