import { createHash } from 'node:crypto';

/** The layout of our keys. A release that changes it writes its number to the namespace's `format` key. */
export const FORMAT = 1;

/** A Lua script, and the digest by which Redis caches it. */
export interface Script {
  readonly lua: string;
  readonly sha: string;
}

/**
 * @example
 * const readTime = defineScript(`${PRELUDE} return now`);
 */
export function defineScript(lua: string): Script {
  return { lua, sha: createHash('sha1').update(lua).digest('hex') };
}

/** The braces are a hash tag: on a Cluster, a namespace lives in one slot. */
export function prefixOf(namespace: string): string {
  return `solocron:{${namespace}}:v${FORMAT}:`;
}

/**
 * How every script starts. Defines `prefix`, and `now`: Redis's time in whole Unix milliseconds. Stops the
 * script, before it writes anything, if a newer Solocron has taken over the namespace.
 */
export const PRELUDE: string = `
local prefix = KEYS[1]
local now
do
  local format = tonumber(redis.pcall('GET', string.sub(prefix, 1, -${`v${FORMAT}:`.length + 1}) .. 'format'))
  if format and format > ${FORMAT} then
    return redis.error_reply('FORMAT_TOO_NEW ' .. format)
  end
  local time = redis.call('TIME')
  now = time[1] * 1000 + math.floor(time[2] / 1000)
end
`;
