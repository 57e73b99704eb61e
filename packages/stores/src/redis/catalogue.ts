import { STORE_BATCH } from '@solocron/core/internal';
import type { Script } from '@solocron/redis';
import { storeScript } from './script.ts';

/** Answers as HSCAN does: with the page at a cursor or, given a JSON list of jobs as well, with those alone. */
export const CATALOGUE: Script = storeScript(`
if not ARGV[2] then return read('HSCAN', catalogue, ARGV[1], 'COUNT', ${STORE_BATCH}) end

local jobs, found = cjson.decode(ARGV[2]), {}
for i, description in ipairs(readEach('HMGET', catalogue, jobs)) do
  if description then
    found[#found + 1] = jobs[i]
    found[#found + 1] = description
  end
end
return { '0', found }
`);
