import type { Logger } from 'pino';
import type { HistoryWriter } from '../history/history-writer.ts';
import type { Job } from '../jobs/job.ts';
import type { Run } from '../jobs/run.ts';
import type { SchedulerEvent } from '../model/events.ts';
import type { StoreLink } from '../ports/store-link.ts';
import type { Tracer } from '../telemetry/tracer.ts';
import type { Clock } from '../time/clock.ts';

/** What a run can call on. */
export interface RunServices {
  readonly clock: Clock;
  readonly log: Logger;
  readonly store: StoreLink;
  readonly history: HistoryWriter;
  readonly tracer: Tracer | undefined;
  /** Makes `run.context`, if the scheduler has one. */
  readonly context: ((run: Run) => unknown) | undefined;
  emit(event: SchedulerEvent): void;
  pause(job: Job): void;
  waitWhilePaused(job: string, signal: AbortSignal): Promise<void>;
  readonly trigger: Run['trigger'];
}
