import type { Backends } from '../events/backends.ts';
import type { SchedulerEvent } from '../events/events.ts';
import type { Job } from '../jobs/job.ts';
import type { Clock } from '../time/clock.ts';
import type { Claim } from './claim.ts';
import type { Role } from './roster.ts';

/** What a lane needs from the scheduler around it. */
export interface LaneHost {
  readonly replica: string;
  readonly clock: Clock;
  readonly backends: Backends;
  emit(event: SchedulerEvent): void;
  role(): Role;
  /** Whether this replica knows enough to start runs. */
  ready(): boolean;
  /** No job's instants are due up to this time. */
  floor(): number;
  /** Sees a run through, and releases its claim. */
  start(claim: Claim, job: Job): void;
  /** Tells of a claim's note. */
  report(claim: Claim): void;
  /** This replica was the last to remove a job, and its record is gone. */
  dropped(name: string): void;
  /** The lane has no job and no business left. */
  emptied(): void;
}
