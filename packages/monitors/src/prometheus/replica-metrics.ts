import type { SchedulerStatus } from '@solocron/core';
import { emitHistogram, type MetricDefinition } from './definition.ts';
import type { Tally } from './tally.ts';

function statuses(tally: Tally): SchedulerStatus[] {
  return Array.from(tally.sources, (source) => source.status());
}

function total(tally: Tally, field: 'active' | 'waiting' | 'ready'): number {
  return statuses(tally).reduce((sum, status) => sum + Number(status[field]), 0);
}

export const REPLICA_METRICS: readonly MetricDefinition[] = [
  {
    name: 'solocron_run_reasons_total',
    type: 'counter',
    help: 'Runs that were skipped, missed, cancelled or lost, by why.',
    read({ reasons }, emit) {
      for (const [reason, counts] of reasons)
        for (const [status, count] of counts) emit(count, { status, reason });
    },
  },
  {
    name: 'solocron_runs_active',
    type: 'gauge',
    help: 'Runs executing on this replica.',
    read: (tally, emit) => emit(total(tally, 'active')),
  },
  {
    name: 'solocron_runs_waiting',
    type: 'gauge',
    help: 'Runs that this replica has claimed, and that wait for room to execute.',
    read: (tally, emit) => emit(total(tally, 'waiting')),
  },
  {
    name: 'solocron_jobs',
    type: 'gauge',
    help: 'Jobs that this replica has.',
    read: ({ jobs }, emit) => emit(jobs.size),
  },
  {
    name: 'solocron_jobs_unlabelled',
    type: 'gauge',
    help: 'Jobs past the limit on those with series of their own.',
    read: ({ jobs }, emit) => emit(jobs.size - jobs.named.size),
  },
  {
    name: 'solocron_jobs_added_total',
    type: 'counter',
    help: 'Jobs that were added to this replica.',
    read: ({ jobsAdded }, emit) => emit(jobsAdded),
  },
  {
    name: 'solocron_jobs_removed_total',
    type: 'counter',
    help: 'Jobs that were removed from this replica.',
    read: ({ jobsRemoved }, emit) => emit(jobsRemoved),
  },
  {
    name: 'solocron_schedule_errors_total',
    type: 'counter',
    help: 'Schedules that failed, and left their job without a next run on this replica.',
    read: ({ scheduleErrors }, emit) => emit(scheduleErrors),
  },
  {
    name: 'solocron_leader',
    type: 'gauge',
    help: '1 on the leader, 0 on its followers. Absent without an elector.',
    read(tally, emit) {
      const candidates = statuses(tally).filter(({ leader }) => leader !== undefined);
      if (candidates.length > 0) emit(candidates.filter(({ leader }) => leader).length);
    },
  },
  {
    name: 'solocron_leader_changes_total',
    type: 'counter',
    help: 'Times that this replica became the leader.',
    read: ({ leaderships }, emit) => emit(leaderships),
  },
  {
    name: 'solocron_ready',
    type: 'gauge',
    help: '1 while this replica is running and its backends answer.',
    read: (tally, emit) => emit(total(tally, 'ready')),
  },
  {
    name: 'solocron_clock_offset_seconds',
    type: 'gauge',
    help: "How far this host's clock is ahead of the fleet's.",
    read(tally, emit) {
      const [status] = statuses(tally);
      if (status) emit(status.clockOffset / 1000);
    },
  },
  {
    name: 'solocron_backend_call_duration_seconds',
    type: 'histogram',
    help: 'Time that a backend took to answer, as this replica saw it.',
    read({ calls }, emit) {
      for (const [backend, operations] of calls) {
        for (const [operation, times] of operations) emitHistogram(emit, { backend, operation }, times);
      }
    },
  },
  {
    name: 'solocron_backend_errors_total',
    type: 'counter',
    help: 'Calls to a backend that failed. Losing a claim to another replica is not a failure.',
    read({ backendErrors }, emit) {
      for (const [backend, count] of backendErrors) emit(count, { backend });
    },
  },
  {
    name: 'solocron_lease_losses_total',
    type: 'counter',
    help: 'Times that a lease of this replica ran out: its own, or the longer one of some of its runs.',
    read: ({ leaseLosses }, emit) => emit(leaseLosses),
  },
  {
    name: 'solocron_data_losses_total',
    type: 'counter',
    help: 'Times that this replica found that the locker had forgotten its claims.',
    read: ({ dataLosses }, emit) => emit(dataLosses),
  },
];
