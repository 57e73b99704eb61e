export type { AdapterContext } from './adapter.ts';
export type { FleetInfo, JobInfo, ReplicaInfo } from './control/overview.ts';
export type { PauseOptions } from './control/pause.ts';
export type { RunsOptions } from './control/runs.ts';
export type { BackfillOptions, TriggeredRun, TriggerOptions } from './control/trigger.ts';
export type { Dispatch, Dispatcher, DispatcherSession } from './dispatch/dispatcher.ts';
export type { Elector, ElectorSession } from './elector/elector.ts';
export { type ErrorCode, SolocronError } from './errors.ts';
export type {
  Backend,
  RunInfo,
  RunReason,
  RunResult,
  RunStatus,
  SchedulerEvent,
  SpanIds,
} from './events/events.ts';
export type {
  Attempt,
  JobHealth,
  Monitor,
  MonitorSource,
  SchedulerStatus,
  TraceContext,
} from './events/monitor.ts';
export type { ConcurrencyOptions } from './executor/concurrency.ts';
export type { Run, RunState, Task } from './executor/run.ts';
export { parallel, sequence } from './jobs/compose.ts';
export type {
  Hooks,
  JobDefinition,
  JobInput,
  JobOptions,
  Middleware,
  RetryOptions,
  SavedJob,
} from './jobs/definition.ts';
export { PermanentError } from './jobs/retry.ts';
export type { JobSelector } from './jobs/selector.ts';
export type {
  JobNeeds,
  Locker,
  LockerChange,
  LockerEntry,
  LockerSession,
  LockerView,
  Member,
  Presence,
  WriteBasis,
  WriteResult,
} from './locker/locker.ts';
export { createScheduler, type Scheduler } from './scheduler/scheduler.ts';
export type { SchedulerOptions, Tasks } from './scheduler/settings.ts';
export * from './schedules/index.ts';
export type { LogLine, RunRecord, RunTrail } from './store/run-record.ts';
export type {
  AttemptKey,
  CataloguePage,
  JobFigures,
  RunCounts,
  Store,
  StoreChanges,
  StoreSession,
  StoreSetting,
} from './store/store.ts';
export type { Clock } from './time/clock.ts';
export type { Duration } from './time/duration.ts';
