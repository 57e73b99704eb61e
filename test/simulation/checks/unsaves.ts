import { type Evidence, nameOf } from './evidence.ts';
import { isClaimedBeforeNextPoll } from './known-bugs.ts';

/** A job that was unsaved before it fell due does not run. */
export function* unsavesHold(job: Evidence): Iterable<string> {
  for (const { kind, askedAt, at } of job.receipts) {
    if (kind !== 'unsave') continue;
    for (const attempt of job.attempts) {
      const { instant, host, startedAt } = attempt;
      if (instant === undefined || instant <= at) continue;
      // When the store fails, runs go on by the settings last read.
      if (host.storeFailures.some((time) => askedAt <= time && time <= startedAt)) continue;
      if (!isClaimedBeforeNextPoll(job, attempt, at)) yield `${nameOf(attempt)} was unsaved at ${at}`;
    }
  }
}
