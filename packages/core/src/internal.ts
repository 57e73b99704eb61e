// For Solocron's own packages. Nothing here is public: it may change in any release.

export { Bag, type Placed } from './bag.ts';
export { formatRecord, parseRecord } from './claims/encoding.ts';
export { isBusy, isRun, type JobRecord, type Note, runId, seedOf, type Ticket } from './claims/record.ts';
export { isRefusal, show, toError } from './errors.ts';
export { traceFields } from './events/log-monitor.ts';
export { matches } from './jobs/selector.ts';
export type { About } from './lane/roster.ts';
export { MAX_WOKEN, OUTAGE_GRACE_MS } from './locker/locker.ts';
export { memoryLocker } from './locker/memory-locker.ts';
export { closest, OptionReader } from './options.ts';
export { scheduleFromJSON } from './schedules/from-json.ts';
export { timelineOf } from './schedules/timeline.ts';
export { checkTimezone, zoneIn } from './schedules/timezone.ts';
export { historyOf, trailKey } from './store/memory-store.ts';
export { FLEET_HISTORY, noCounts, RECENT_STATUSES, STORE_BATCH, TRAIL_MS } from './store/store.ts';
export { systemClock } from './time/clock.ts';
export { settlesWithin, withDeadline } from './time/deadline.ts';
export { formatDuration, parseDuration } from './time/duration.ts';
