import type { JobOptions } from '../jobs/definition.ts';
import type { JobSelector } from '../jobs/selector.ts';
import type { JobSpec } from '../jobs/spec.ts';
import type { RunRecord } from '../model/run-record.ts';
import type { JobFigures, RunCounts } from '../ports/store.ts';
import { activeSchedule, registrationOf, upcomingRuns } from '../protocol/next-run.ts';
import { blankRecord, DAMAGED_RECORD, type JobRecord } from '../protocol/record.ts';
import { RECORD_DAMAGE } from '../protocol/repair.ts';
import type { JobRegistry } from '../registry/job-registry.ts';
import { PAUSE_DAMAGE } from '../registry/pauses.ts';
import { zoneIn } from '../schedules/timezone.ts';
import { toError } from '../util/errors.ts';
import type { Client } from './client.ts';
import { openRuns } from './runs.ts';
import { type SelectParts, select } from './select.ts';

/** A job over the whole fleet, as plain JSON. Times are Unix milliseconds on the fleet's clock. */
export interface JobInfo extends JobFigures {
  readonly name: string;
  /** In words. Absent for a job that runs only when triggered. */
  readonly schedule: string | undefined;
  /** The schedule's own zone, or else the scheduler's. */
  readonly timezone: string;
  /** With defaults filled in, and durations in milliseconds. */
  readonly options: JobOptions;
  /** For a saved job. */
  readonly saved: { readonly at: number; readonly task: string; readonly params?: unknown } | undefined;
  readonly paused: boolean;
  readonly pausedUntil: number | undefined;
  /** The live replicas that can run it. With none, it waits for one that declares it or has its task. */
  readonly replicas: readonly string[];
  /** Up to five instants. The first is in the past while the job is overdue. */
  readonly next: readonly number[];
  /** Set when what a backend holds of the job cannot be read: what is wrong, and what to do. */
  readonly problem?: string | undefined;
  /** Its runs that are waiting or going on. */
  readonly open: readonly RunRecord[];
}

export interface ReplicaInfo {
  readonly name: string;
  readonly leader: boolean;
  /** It only takes runs from the dispatcher. */
  readonly executor: boolean;
  /** `'silent'` from three missed heartbeats until its lease ends. */
  readonly state: 'running' | 'stopping' | 'silent';
  readonly joinedAt: number;
  readonly heardAt: number;
  /** Milliseconds by which its host's clock is ahead of the fleet's. */
  readonly clockOffset: number;
}

export interface FleetInfo {
  readonly now: number;
  readonly replicas: readonly ReplicaInfo[];
  readonly leader: string | undefined;
  /** Ended runs by status. */
  readonly totals: RunCounts;
}

const NEXT_RUNS = 5;

export async function listJobs(
  parts: SelectParts & Pick<Client, 'history'>,
  selector: JobSelector,
): Promise<JobInfo[]> {
  const { history, store, coordinators } = parts;
  await history.flush();
  const specs = await select(parts, selector, 'jobs');
  // In slices, so that ten thousand jobs do not hold up the runs that are due.
  const slices = await store.each(specs, async (session, batch) => {
    const names = batch.map(({ name }) => name);
    const [figures, records] = await Promise.all([session.figures(names), coordinators.peek(names)]);
    return batch.map((spec, index) => jobInfoOf(parts, spec, records[index], figures[index] as JobFigures));
  });
  return slices.flat();
}

/** `leader` is this replica's name if it leads, which it knows before the locker does. */
export async function fleetInfo(
  { history, store, coordinators }: Pick<Client, 'history' | 'store' | 'coordinators'>,
  leader: () => string | undefined,
): Promise<FleetInfo> {
  await history.flush();
  const [view, totals] = await Promise.all([
    coordinators.main.membership.freshView(),
    store.call((it) => it.totals()),
  ]);
  const members = [...view.members.values()]
    .filter(({ role }) => role !== 'visitor')
    .sort((a, b) => a.id - b.id);
  const replicas = members.map(
    ({ replica, role, draining, answers, id, heardAt, offset = 0 }): ReplicaInfo => ({
      name: replica,
      leader: role === 'leader' && answers,
      executor: role === 'executor',
      state: answers ? 'running' : draining ? 'stopping' : 'silent',
      joinedAt: id,
      heardAt,
      clockOffset: offset,
    }),
  );
  return {
    now: coordinators.now(),
    replicas,
    leader: leader() ?? replicas.find((it) => it.leader)?.name,
    totals,
  };
}

function jobInfoOf(
  { jobs, settings, coordinators }: Pick<Client, 'jobs' | 'settings' | 'coordinators'>,
  spec: JobSpec,
  record: JobRecord | undefined,
  figures: JobFigures,
): JobInfo {
  const { name, words, timezone, options, saved } = spec;
  const now = coordinators.now();
  const until = settings.pausedUntil(name, options.paused);
  const paused = until > now;
  const problem = problemOf(jobs, spec, record) ?? (settings.pauseOf(name)?.damaged && PAUSE_DAMAGE);
  const live = coordinators.forName(name).membership.view?.members;
  const members = record?.schedules.flatMap((registration) => registration.members) ?? [];
  return {
    name,
    schedule: words,
    timezone: zoneIn(spec.schedule) ?? timezone,
    options,
    saved,
    paused,
    pausedUntil: paused && until !== Infinity ? until : undefined,
    replicas: members.flatMap((member) => live?.get(member)?.replica ?? []),
    problem,
    next: problem ? [] : upcoming(jobs, spec, record ?? blankRecord(0), until, now),
    open: openRuns(name, record),
    ...figures,
  };
}

function problemOf(jobs: JobRegistry, spec: JobSpec, record: JobRecord | undefined): string | undefined {
  if (record === DAMAGED_RECORD) return RECORD_DAMAGE;
  try {
    if (spec.saved) jobs.inspect(spec);
    return spec.problem;
  } catch (thrown) {
    return `this release cannot run its saved definition (${toError(thrown).message}): save it again, or unsave it`;
  }
}

function upcoming(
  jobs: JobRegistry,
  spec: JobSpec,
  record: JobRecord,
  pausedUntil: number,
  now: number,
): number[] {
  try {
    const job = jobs.inspect(spec);
    const registration = registrationOf(record, job) ?? { since: spec.saved?.at ?? now };
    const schedule = activeSchedule(job, job.timelineAt(registration.since), registration, pausedUntil);
    return upcomingRuns(record, schedule, NEXT_RUNS);
  } catch {
    // A schedule of the user's own is known only to the replicas that declare it.
    return [];
  }
}
