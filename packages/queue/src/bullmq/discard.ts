import { defineScript, PRELUDE, type Script } from '@solocron/redis';

/**
 * Deletes the messages that were taken under a token, except those whose ids follow it, and gives their ids.
 *
 * BullMQ locks a message before it parses it, and its error does not say which one was unreadable. Left alone,
 * that message would come back for ever, and its id would keep the sender from queueing a sound copy.
 */
export const DISCARD: Script = defineScript(`${PRELUDE}
local queue, token, sound, discarded = prefix .. ARGV[1] .. ':', ARGV[2], {}, {}
for i = 3, #ARGV do sound[ARGV[i]] = true end
for _, id in ipairs(redis.call('LRANGE', queue .. 'active', 0, -1)) do
  if not sound[id] and redis.pcall('GET', queue .. id .. ':lock') == token then
    redis.call('LREM', queue .. 'active', 0, id)
    redis.call('UNLINK', queue .. id .. ':lock')
    -- Any other id could be the name of one of BullMQ's own keys.
    if string.find(id, '^%d+%-') then redis.call('UNLINK', queue .. id) end
    discarded[#discarded + 1] = id
  end
end
return discarded
`);
