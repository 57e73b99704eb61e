import type { JobFigures, RunRecord } from '@solocron/core';
import { isTime, noCounts } from '@solocron/core/internal';
import type { Script } from '@solocron/redis';
import type { Report } from './damage-log.ts';
import { decodeRecord, STATUSES, statusOf } from './encoding.ts';
import { storeScript } from './script.ts';
import { TALLY } from './tally.ts';

export type FiguresReply = [
  counts: Array<number | string>,
  recent: string,
  lastSuccessAt: string,
  lastRun: string,
  lastFailure: string,
];

/** Gives the figures of each of a JSON list of jobs, with empty text for a record that it lacks. */
export const FIGURES: Script = storeScript(`${TALLY}
local function lastLessLog(list)
  return string.match(read('LINDEX', list, -1) or '', '^[^\\n]*')
end

local reply = {}
for n, job in ipairs(cjson.decode(ARGV[1])) do
  local tally = readTally(job)
  local entry = lastLessLog(failuresOf .. job)
  local before, lastFailure = string.match(entry, '^(%d+) (.*)$')
  if entry ~= '' and not before then report(failuresOf .. job) end
  reply[n] = {
    { unpack(tally, 1, ${STATUSES.length}) },
    tally[RECENT],
    read('HGET', succeeded, job) or '-1',
    tonumber(before) == tally[RUNS] and lastFailure or lastLessLog(runsOf .. job),
    lastFailure or '',
  }
end
return reply
`);

export function decodeFigures(job: string, reply: FiguresReply, report: Report): JobFigures {
  const [numbers, recent, lastSuccessAt, lastRun, lastFailure] = reply;
  const counts = noCounts();
  for (const [index, status] of STATUSES.entries()) counts[status] = Number(numbers[index]);
  const succeededAt = Number(lastSuccessAt || Number.NaN);
  if (!isTime(succeededAt)) report('succeeded', job);
  const decode = (list: string, text: string): RunRecord | undefined =>
    text ? decodeRecord(job, text, () => report(`${list}:${job}`)) : undefined;
  return {
    counts,
    recent: [...recent].map(statusOf),
    lastSuccessAt: isTime(succeededAt) && succeededAt >= 0 ? succeededAt : undefined,
    lastRun: decode(lastRun === lastFailure ? 'failures' : 'runs', lastRun),
    lastFailure: decode('failures', lastFailure),
  };
}
