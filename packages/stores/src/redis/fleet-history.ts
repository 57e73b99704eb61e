import type { RunRecord } from '@solocron/core';
import type { Script } from '@solocron/redis';
import type { Report } from './damage-log.ts';
import { decodeRecord } from './encoding.ts';
import { storeScript } from './script.ts';

/** Gives the last records of all jobs together, oldest first, each after its job. */
export const FLEET_RUNS: Script = storeScript(`
return read('LRANGE', fleetRuns, -2 * ARGV[1], -1)
`);

const RECORD_START: RegExp = /^\[\d+,\d,-?\d+,\d+,/;

/** Last recorded first. It finds the pairs by their content, so that a stray or missing entry spoils only its own. */
export function decodeFleetRuns(entries: readonly string[], report: Report): RunRecord[] {
  const runs: RunRecord[] = [];
  for (let at = entries.length - 1; at > 0; at--) {
    const [job, text] = [entries[at - 1] as string, entries[at] as string];
    const named = !RECORD_START.test(job);
    const damaged = (): void => report('history', named && text.startsWith('[') ? job : undefined);
    if (!named) {
      damaged();
      continue;
    }
    const run = decodeRecord(job, text, damaged);
    if (!run) continue;
    runs.push(run);
    at--;
  }
  return runs;
}
