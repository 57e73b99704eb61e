export type { FleetInfo, JobInfo, ReplicaInfo } from './client/overview.ts';
export type { PauseOptions } from './client/pause.ts';
export type { RunsOptions } from './client/runs.ts';
export type { BackfillOptions } from './client/trigger.ts';
export type { ConcurrencyOptions } from './executor/concurrency-gate.ts';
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
export type { Run, RunState, Task, TriggeredRun, TriggerOptions } from './jobs/run.ts';
export type { JobSelector } from './jobs/selector.ts';
export type {
  Backend,
  RunInfo,
  RunReason,
  RunResult,
  RunStatus,
  SchedulerEvent,
  SpanIds,
} from './model/events.ts';
export type { LogLine, RunRecord, RunTrail } from './model/run-record.ts';
export type { AdapterContext } from './ports/adapter.ts';
export type { Dispatch, Dispatcher, DispatcherSession } from './ports/dispatcher.ts';
export type { Elector, ElectorSession } from './ports/elector.ts';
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
} from './ports/locker.ts';
export type {
  Attempt,
  JobHealth,
  Monitor,
  MonitorSource,
  SchedulerStatus,
  TraceContext,
} from './ports/monitor.ts';
export type {
  AttemptKey,
  CataloguePage,
  JobFigures,
  RunCounts,
  Store,
  StoreChanges,
  StoreSession,
  StoreSetting,
} from './ports/store.ts';
export type { SchedulerOptions, Tasks } from './runtime/options.ts';
export { createScheduler, type Scheduler } from './runtime/scheduler.ts';
export * from './schedules/index.ts';
export type { Clock } from './time/clock.ts';
export type { Duration } from './time/duration.ts';
export { type ErrorCode, SolocronError } from './util/errors.ts';
