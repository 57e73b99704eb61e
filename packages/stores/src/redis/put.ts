import type { Script } from '@solocron/redis';
import { storeScript } from './script.ts';

/** A reader that falls further behind reads all settings again. */
export const KEPT_CHANGES = 10_000;

/** Sets or deletes settings, given as a JSON list of keys and values, and notes each key for the readers. */
export const PUT: Script = storeScript(`
for _, setting in ipairs(cjson.decode(ARGV[1])) do
  local key, value = setting[1], setting[2]
  local changed = true
  if value == cjson.null then
    changed = write('HDEL', settings, key) == 1
    write('ZREM', settingKeys, key)
  else
    write('HSET', settings, key, value)
    write('ZADD', settingKeys, 0, key)
  end
  if changed then write('XADD', changes, 'MAXLEN', '~', ${KEPT_CHANGES}, '*', 'key', key) end
end
`);
