import { nextInstant } from '../claims/catch-up.ts';
import { blankRecord, type JobRecord } from '../claims/record.ts';
import type { JobOptions } from '../jobs/definition.ts';
import type { JobSelector } from '../jobs/selector.ts';
import type { JobSpec } from '../jobs/spec.ts';
import type { Engine } from '../scheduler/engine.ts';
import { zoneIn } from '../schedules/timezone.ts';
import type { RunRecord } from '../store/run-record.ts';
import type { JobFigures, RunCounts } from '../store/store.ts';
import { jobOf, select } from './catalogue.ts';
import { openRuns } from './runs.ts';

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

export async function jobs(engine: Engine, selector: JobSelector): Promise<JobInfo[]> {
  await engine.recorder.flush();
  const specs = await select(engine, selector, 'jobs');
  const infos: JobInfo[] = [];
  // In slices, so that ten thousand jobs do not hold up the runs that are due.
  await engine.store.each(specs, async (session, batch) => {
    const names = batch.map(({ name }) => name);
    const [figures, records] = await Promise.all([session.figures(names), engine.lanes.peek(names)]);
    infos.push(
      ...batch.map((spec, index) => infoOf(engine, spec, records[index], figures[index] as JobFigures)),
    );
  });
  return infos;
}

export async function fleet(engine: Engine): Promise<FleetInfo> {
  await engine.recorder.flush();
  const [roster, totals] = await Promise.all([
    engine.lanes.main.membership.freshRoster(),
    engine.store.call((it) => it.totals()),
  ]);
  const peers = [...roster.peers.values()]
    .filter(({ role }) => role !== 'visitor')
    .sort((a, b) => a.id - b.id);
  const replicas = peers.map(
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
  const leader = engine.leader ? engine.settings.replica : replicas.find((replica) => replica.leader)?.name;
  return { now: engine.now(), replicas, leader, totals };
}

function infoOf(engine: Engine, spec: JobSpec, record: JobRecord | undefined, figures: JobFigures): JobInfo {
  const { name, words, timezone, options, saved } = spec;
  const until = engine.pauses.untilOf(name, options.paused);
  const paused = until > engine.now();
  const peers = engine.lanes.of(name).membership.roster?.peers;
  const members = record?.plans.flatMap(({ by }) => by) ?? [];
  return {
    name,
    schedule: words,
    timezone: zoneIn(spec.schedule) ?? timezone,
    options,
    saved,
    paused,
    pausedUntil: paused && until !== Infinity ? until : undefined,
    replicas: members.flatMap((member) => peers?.get(member)?.replica ?? []),
    next: upcoming(engine, spec, record ?? blankRecord(0), until),
    open: openRuns(name, record),
    ...figures,
  };
}

function upcoming(engine: Engine, spec: JobSpec, record: JobRecord, pausedUntil: number): number[] {
  const instants: number[] = [];
  try {
    const job = jobOf(engine, spec);
    const plan = record.plans.find(({ fingerprint }) => fingerprint === job.fingerprint);
    const since = plan?.since ?? spec.saved?.at ?? engine.now();
    const timeline = job.timelineAt(since);
    if (timeline.rest !== undefined && openRuns(spec.name, record).length > 0) return instants;
    const count = Math.min(timeline.rest === undefined ? NEXT_RUNS : 1, job.maxRuns - record.count);
    const first = nextInstant(record, {
      policy: job,
      timeline,
      floor: Math.max(since, plan?.taken ?? 0, pausedUntil),
    });
    for (let at = first; at !== Infinity && instants.length < count; at = timeline.next(at))
      instants.push(at);
  } catch {
    // A schedule of the user's own is known only to the replicas that declare it.
  }
  return instants;
}
