import { defineScript, PRELUDE, type Script } from '@solocron/redis';
import { KEYS } from './keys.ts';

/** A key, less the prefix, that holds something unreadable. `job` is empty unless the key is shared by all jobs. */
export type Damage = readonly [key: string, job: string];
export type ScriptReply<Reply> = readonly [reply: Reply, damage: readonly Damage[]];

/**
 * Redis does not undo the writes of a script that fails, and one job's key must not fail a batch. So scripts use
 * `read` and `write` in place of `redis.call`. Both take a key of the wrong type for one that does not exist.
 */
const GUARDED_CALLS = `
local damage = {}
local function report(key, job)
  damage[#damage + 1] = { string.sub(key, #prefix + 1), job or '' }
end

local function failed(reply, words)
  return type(reply) == 'table' and reply.err and string.find(reply.err, words)
end

-- It leaves the key to a writer, which is a replica with a log. KEYS[2] never exists.
local function read(command, key, ...)
  local reply = redis.pcall(command, key, ...)
  if type(reply) ~= 'table' or not reply.err then return reply end
  if not failed(reply, 'WRONGTYPE') then return redis.call(command, key, ...) end
  report(key)
  return redis.call(command, KEYS[2], ...)
end

local function write(command, key, ...)
  local reply = redis.pcall(command, key, ...)
  if type(reply) ~= 'table' or not reply.err then return reply end
  if failed(reply, 'WRONGTYPE') or failed(reply, 'exhausted the last possible ID') then
    report(key)
    redis.call('UNLINK', key)
  end
  -- Any other error comes again, and ends the script.
  return redis.call(command, key, ...)
end

local function readEach(command, key, items)
  return #items > 0 and read(command, key, unpack(items)) or {}
end

local function writeEach(command, key, items)
  return #items > 0 and write(command, key, unpack(items))
end

local function dropTrails(attempts)
  if writeEach('ZREM', trailExpiry, attempts) ~= 0 then writeEach('HDEL', trails, attempts) end
end
`;

/** A script that answers with a `ScriptReply`: what `body` returns, and the damage that it came across. */
export function storeScript(body: string): Script {
  return defineScript(`${PRELUDE}${KEYS}${GUARDED_CALLS}
local function main()
${body}
end
local reply = main()
if type(reply) == 'table' and reply.err then return reply end
return { reply or false, damage }
`);
}
