import { setTimeout as sleep } from 'node:timers/promises';
import { type LogLine, type RunRecord, type Scheduler, SolocronError } from '@solocron/core';
import { show } from '@solocron/core/internal';
import { remark } from '../output.ts';

const POLL_MS = 300;
/** A run leaves the locker a moment before it reaches the history. */
const MAX_UNKNOWN = 5;

/**
 * A run's log is a window that drops its oldest lines, and counts them in a first line of its own. That count
 * gives each line a lasting number, which its text and time do not.
 */
export function linesAfter(seen: number, log: readonly LogLine[]): { lines: LogLine[]; seen: number } {
  const [first, ...kept] = log;
  const note = first?.level === 'warn' && /^(\d+) earlier lines were not kept$/.exec(first.message);
  if (!first || !note) return { lines: log.slice(seen), seen: Math.max(seen, log.length) };
  const dropped = Number(note[1]);
  const gap = dropped > seen ? [{ ...first, message: `${dropped - seen} lines were not kept` }] : [];
  return {
    lines: [...gap, ...kept.slice(Math.max(0, seen - dropped))],
    seen: Math.max(seen, dropped + kept.length),
  };
}

/** Hands over a run's lines as they come, through retries and outages. Gives its last attempt, or what it had at `deadline`. */
export async function follow(
  fleet: Scheduler,
  id: string,
  onLine: (line: LogLine) => void,
  deadline = Infinity,
): Promise<RunRecord | undefined> {
  const seen = new Map<number, number>();
  const tell = ({ attempt, log = [] }: RunRecord): void => {
    const next = linesAfter(seen.get(attempt) ?? 0, log);
    seen.set(attempt, next.seen);
    for (const line of next.lines) onLine(line);
  };
  let latest: RunRecord | undefined;
  let away = false;
  for (let unknown = 0; unknown < MAX_UNKNOWN; await sleep(POLL_MS)) {
    try {
      const run = await fleet.run(id);
      if (run && run.attempt > (latest?.attempt ?? 1)) {
        const earlier = (await fleet.runs(run.job)).filter((other) => other.id === id && other.retried);
        for (const attempt of earlier.reverse()) tell(attempt);
      }
      if (run) tell(run);
      if (run?.endedAt !== undefined && !run.retried) return run;
      unknown = run && !run.retried ? 0 : unknown + 1;
      latest = run ?? latest;
      away = false;
    } catch (error) {
      if (!(error instanceof SolocronError && error.code === 'BACKEND_UNAVAILABLE')) throw error;
      if (!away) remark(`still waiting: ${error.message}`);
      away = true;
    }
    if (performance.now() >= deadline) return latest;
  }
  throw new SolocronError('UNKNOWN_RUN', `run ${show(id)} is over, but the history has no record of its end`);
}
