import type { Duration, JobNeeds } from '@solocron/core';
import { formatDuration, type OptionReader, show } from '@solocron/core/internal';

/** Twice the default `catchUpWindow`. */
const DEFAULT_TTL_MS = 7_200_000;
/** Twice the shortest `catchUpWindow`. */
const SHORTEST_TTL_MS = 2000;

export function readTtl(read: OptionReader<{ readonly ttl?: Duration | undefined }>): number {
  return read.duration('ttl', SHORTEST_TTL_MS) ?? DEFAULT_TTL_MS;
}

/** How late a run may start. The other half of its key's life is margin, for clocks that disagree. */
export function latestStart(ttl: number): number {
  return ttl / 2;
}

/** The first option of a job that needs more than a lock can share, if there is one. */
export function refusal(locker: string, ttl: number, job: JobNeeds): string | undefined {
  const cannot = (option: string, what: string, accepted: string): string =>
    `${option}, but ${locker} cannot ${what}: ${accepted}, or use redisLocker`;
  const { overlap, catchUp, catchUpWindow, onCrash, maxRuns, pauseAfterFailures, group } = job;

  if (job.dispatched)
    return cannot('the scheduler has a dispatcher', 'hand a run to another replica', 'leave it out');
  if (overlap !== 'skip' && overlap !== 'allow') {
    return cannot(`overlap is ${show(overlap)}`, "see another replica's runs", 'use "skip" or "allow"');
  }
  if (catchUp === 'all') {
    return cannot('catchUp is "all"', 'tell what fell due while no replica was up', 'use "latest" or "none"');
  }
  if (catchUp !== 'none' && catchUpWindow > latestStart(ttl)) {
    const most = formatDuration(Math.floor(latestStart(ttl)));
    const accepted = `use at most ${most}, give the locker a ttl of ${formatDuration(2 * catchUpWindow)}`;
    return cannot(`catchUpWindow is ${formatDuration(catchUpWindow)}`, 'remember runs that long', accepted);
  }
  if (onCrash === 'rerun') return cannot('onCrash is "rerun"', 'find a crashed run', 'use "record"');
  if (job.lease !== undefined) {
    return cannot(
      `lease is ${formatDuration(job.lease)}`,
      'make other replicas wait for a run',
      'leave it out',
    );
  }
  if (maxRuns !== Infinity) return cannot(`maxRuns is ${maxRuns}`, "count the fleet's runs", 'leave it out');
  if (pauseAfterFailures !== Infinity) {
    return cannot(
      `pauseAfterFailures is ${pauseAfterFailures}`,
      "count the fleet's failures",
      'leave it out',
    );
  }
  if (job.runOnStart) return cannot('runOnStart is true', 'tell when other replicas started', 'leave it out');
  if (group) return cannot(`group is ${show(group.name)}`, "count the fleet's runs", 'leave it out');
  if (!job.relative) return undefined;
  const option = "schedule counts from the job's first sighting or last run";
  return cannot(option, 'share those times', 'use fixed times such as cron, every or at');
}
