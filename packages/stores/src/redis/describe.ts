import type { Script } from '@solocron/redis';
import { storeScript } from './script.ts';

/** A name and a description in turn, with `false` for a description that is the same as the one before. */
export function encodeEntries(jobs: ReadonlyArray<readonly [name: string, description: string]>): string {
  const items: Array<string | false> = [];
  for (const [index, [name, text]] of jobs.entries()) items.push(name, text !== jobs[index - 1]?.[1] && text);
  return JSON.stringify(items);
}

/** Sets catalogue entries. A new job goes in `succeeded` too, so that recording need not read descriptions. */
export const DESCRIBE: Script = storeScript(`
local items, jobs, added = cjson.decode(ARGV[1]), {}, {}
for i = 2, #items, 2 do
  jobs[i / 2], items[i] = items[i - 1], items[i] or items[i - 2]
end
writeEach('HSET', catalogue, items)
for n, time in ipairs(readEach('HMGET', succeeded, jobs)) do
  if not time then
    added[#added + 1] = jobs[n]
    added[#added + 1] = '-1'
  end
end
writeEach('HSET', succeeded, added)
`);
