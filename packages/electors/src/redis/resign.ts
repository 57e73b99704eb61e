import { defineScript, PRELUDE, type Script } from '@solocron/redis';

/** Ends the term, if it is the candidate's. */
export const RESIGN: Script = defineScript(`${PRELUDE}
local candidate = ARGV[1]
if redis.pcall('GET', prefix .. 'leader') == candidate then
  redis.call('DEL', prefix .. 'leader')
end
`);
