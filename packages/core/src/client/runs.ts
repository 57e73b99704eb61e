// What is going on is read from the locker, and what is over from the store. So a start costs no write.

import { checkName } from '../jobs/options.ts';
import { OptionReader } from '../model/option-reader.ts';
import type { RunRecord } from '../model/run-record.ts';
import { MAX_HISTORY } from '../ports/store.ts';
import type { StoreLink } from '../ports/store-link.ts';
import { instantsOf, isRun, type JobRecord, runId } from '../protocol/record.ts';
import type { Client } from './client.ts';
import { jobOfRun } from './trigger.ts';

export interface RunsOptions {
  /** How many ended attempts to give. Default 100. */
  readonly limit?: number | undefined;
}

/** A run leaves the locker a moment before it reaches the history. */
const HISTORY_LAG_MS = 1500;
const POLL_MS = 100;

export function openRuns(job: string, record: JobRecord | undefined): RunRecord[] {
  if (!record) return [];
  const waiting = record.waiting.map((run): RunRecord => {
    const { attempt, jitter, key } = run;
    const { at, through } = instantsOf(run);
    const count = run.range?.count;
    return {
      id: runId(job, { at, key }),
      job,
      scheduledAt: at,
      jitter,
      attempt,
      fence: 0,
      status: 'waiting',
      count,
      through,
    };
  });
  const held = record.claims.filter(isRun).map((claim): RunRecord => {
    const { at, jitter, attempt, fence, replica, pending, claimedAt } = claim;
    const state = pending
      ? ({ status: 'waiting' } as const)
      : ({ status: 'running', startedAt: claimedAt } as const);
    return { id: runId(job, claim), job, scheduledAt: at, jitter, attempt, fence, replica, ...state };
  });
  return [...held, ...waiting].reverse();
}

type HistoryParts = Pick<Client, 'history' | 'store'>;

export async function listRuns(
  parts: HistoryParts & Pick<Client, 'coordinators'>,
  job: string | undefined,
  options: RunsOptions,
): Promise<RunRecord[]> {
  if (job !== undefined) checkName(job, 'runs: the name of the job');
  const limit = Math.min(new OptionReader(options, ['limit'], 'runs').count('limit') ?? 100, 2 * MAX_HISTORY);
  const open = job === undefined ? [] : openRuns(job, (await parts.coordinators.peek([job]))[0]);
  const ended = await endedRuns(parts, job, limit);
  const fences = new Set(ended.map(({ fence }) => fence));
  const stillOpen = open.filter(({ fence }) => !fences.has(fence));
  return [...(await withLogs(parts.store, stillOpen)), ...ended];
}

/** The latest attempt at a run. */
export async function findRun(
  parts: HistoryParts & Pick<Client, 'config' | 'coordinators'>,
  id: string,
): Promise<RunRecord | undefined> {
  const { config, store, coordinators } = parts;
  const job = jobOfRun(id);
  const { clock } = config;
  for (const since = clock.monotonic(); ; ) {
    const [record] = await coordinators.peek([job]);
    const open = openRuns(job, record).find((run) => run.id === id);
    if (open && !(await hasEnded(parts, open))) return (await withLogs(store, [open]))[0];
    const attempts = (await endedRuns(parts, job, 2 * MAX_HISTORY)).filter((run) => run.id === id);
    // A replica that was cut off can report a run's end after the fleet has given it up for lost.
    const last =
      attempts.find((run) => !run.retried && run.status !== 'lost') ?? attempts.find((run) => !run.retried);
    const expected = attempts.length > 0 || record?.keys?.some(([key]) => id === `${job}@${key}`);
    if (last || !expected || !store.remote || clock.monotonic() - since > HISTORY_LAG_MS)
      return last ?? attempts[0];
    await new Promise<void>((resolve) => clock.setTimer(POLL_MS, resolve));
  }
}

/** A run stays in the locker until its hooks are done. */
async function hasEnded({ history, store }: HistoryParts, { job, fence }: RunRecord): Promise<boolean> {
  await history.flush();
  const [figures] = await store.call((session) => session.figures([job]));
  return figures?.lastRun?.fence === fence && !figures.lastRun.retried;
}

async function endedRuns(
  { history, store }: HistoryParts,
  job: string | undefined,
  limit: number,
): Promise<RunRecord[]> {
  await history.flush();
  return store.call((session) => session.history(job, limit));
}

async function withLogs(store: StoreLink, open: readonly RunRecord[]): Promise<RunRecord[]> {
  const trails = (await store.each(open, (session, batch) => session.trails(batch))).flat();
  return open.map((run, index) => ({ ...run, ...trails[index] }));
}
