import type { Logger } from 'pino';
import type { Job } from '../jobs/job.ts';
import { registrationOf } from '../protocol/next-run.ts';
import { plainOf } from '../schedules/timeline.ts';
import type { Turn } from './decider.ts';

/** For a job with listed times that has just been registered: one whose times have all passed is likely a mistake. */
export function warnIfPassed({ before, decision: { registration } }: Turn, job: Job, log: Logger): void {
  if (!registration || (before && registrationOf(before, job))) return;
  if (plainOf(job.timelineAt(registration.since)).next(registration.since) !== Infinity) return;
  log.warn({ job: job.name }, 'the job will not be due: its times have passed, use a later one or trigger');
}
