// For Solocron's own packages. Nothing here is public: it may change in any release.

export { matches } from './jobs/selector.ts';
export { closest, OptionReader } from './model/option-reader.ts';
export { type KeepAlive, MAX_BLOCKED_MS, MAX_WOKEN, OUTAGE_GRACE_MS } from './ports/locker.ts';
export { memoryLocker } from './ports/memory-locker.ts';
export { historyOf, trailKey } from './ports/memory-store.ts';
export {
  type BasisWithRuns,
  type ContestedRun,
  type Objection,
  RUN_LOCKS,
  type RunsOfChange,
  type Verdict,
} from './ports/run-locks.ts';
export { FLEET_HISTORY, noCounts, RECENT_STATUSES, STORE_BATCH, TRAIL_MS } from './ports/store.ts';
export { formatRecord, parseRecord } from './protocol/encoding.ts';
export { type JobRecord, runId } from './protocol/record.ts';
export { timelineOf } from './schedules/bind.ts';
export { type ScheduleJSON, scheduleFromJSON } from './schedules/from-json.ts';
export { checkTimezone, zoneIn } from './schedules/timezone.ts';
export { traceFields } from './telemetry/log-monitor.ts';
export { systemClock } from './time/clock.ts';
export { settlesWithin, withDeadline } from './time/deadline.ts';
export { formatDuration, parseDuration } from './time/duration.ts';
export { isRefusal, show, toError } from './util/errors.ts';
export { type Indexed, IndexedSet } from './util/indexed-set.ts';
export {
  type Check,
  type Checks,
  isNumber,
  isObject,
  isText,
  isTime,
  listOf,
  MAX_TIME,
  parseAs,
  shaped,
} from './util/shapes.ts';
