import type { JobFigures } from '@solocron/core';
import { noCounts } from '@solocron/core/internal';
import { defineScript, type Script } from '@solocron/redis';
import { decodeRecord, STATUSES, statusOf } from './encoding.ts';
import { STORE_PRELUDE } from './keys.ts';
import { TALLY } from './tally.ts';

export type FiguresReply = [
  counts: Array<number | string>,
  recent: string,
  lastSuccessAt: string,
  lastRun: string,
  lastFailure: string,
];

/** Gives the figures of each of a JSON list of jobs, with empty text for a record that it lacks. */
export const FIGURES: Script = defineScript(`${STORE_PRELUDE}${TALLY}
local function lastLessLog(list)
  return string.match(redis.call('LINDEX', list, -1) or '', '^[^\\n]*')
end

local reply = {}
for n, job in ipairs(cjson.decode(ARGV[1])) do
  local tally = readTally(job)
  local before, lastFailure = string.match(lastLessLog(failuresOf .. job), '^(%d+) (.*)$')
  reply[n] = {
    { unpack(tally, 1, ${STATUSES.length}) },
    tally[RECENT],
    redis.call('HGET', succeeded, job) or '-1',
    tonumber(before) == tally[RUNS] and lastFailure or lastLessLog(runsOf .. job),
    lastFailure or '',
  }
end
return reply
`);

export function decodeFigures(job: string, reply: FiguresReply): JobFigures {
  const [numbers, recent, lastSuccessAt, lastRun, lastFailure] = reply;
  const counts = noCounts();
  for (const [index, status] of STATUSES.entries()) counts[status] = Number(numbers[index]);
  return {
    counts,
    recent: [...recent].map(statusOf),
    lastSuccessAt: Number(lastSuccessAt) >= 0 ? Number(lastSuccessAt) : undefined,
    lastRun: lastRun ? decodeRecord(job, lastRun) : undefined,
    lastFailure: lastFailure ? decodeRecord(job, lastFailure) : undefined,
  };
}
