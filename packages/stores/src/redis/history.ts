import type { RunRecord } from '@solocron/core';
import type { Script } from '@solocron/redis';
import type { Report } from './damage-log.ts';
import { decodeRecord, splitAt } from './encoding.ts';
import { storeScript } from './script.ts';
import { TALLY } from './tally.ts';

export type HistoryReply = [runsEver: number | string, runs: string[], failures: string[]];

/** Gives the last entries of a job's two lists, after the number of entries that its "runs" has ever had. */
export const HISTORY: Script = storeScript(`${TALLY}
local job, from = ARGV[1], -tonumber(ARGV[2])
return {
  readTally(job)[RUNS],
  read('LRANGE', runsOf .. job, from, -1),
  read('LRANGE', failuresOf .. job, from, -1),
}
`);

/** Merges the two lists, last recorded first. A failure belongs between the runs before it and the next. */
export function decodeHistory(
  job: string,
  [runsEver, runs, failures]: HistoryReply,
  limit: number,
  report: Report,
): RunRecord[] {
  const first = Number(runsEver) - runs.length + 1;
  const placed = [
    ...runs.map((text, index) => ({ place: first + index, text, list: 'runs' })),
    ...failures.map((entry) => {
      const [before, text] = /^\d{1,16} /.test(entry) ? splitAt(' ', entry) : [0, ''];
      return { place: Number(before), text, list: 'failures' };
    }),
  ];
  // The sort is stable, which keeps a failure after the run whose place it shares.
  placed.sort((a, b) => a.place - b.place).reverse();
  const records: RunRecord[] = [];
  for (const { text, list } of placed) {
    if (records.length >= limit) break;
    const record = decodeRecord(job, text, () => report(`${list}:${job}`));
    if (record) records.push(record);
  }
  return records;
}
