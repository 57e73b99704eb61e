import type { ClaimPolicy } from '../cluster/claim-policy.ts';
import type { ClusterView } from '../cluster/cluster-view.ts';
import type { Membership } from '../cluster/membership.ts';
import type { Job } from '../jobs/job.ts';
import { timelineOfSource } from '../jobs/schedule-source.ts';
import { type Decision, decide } from '../protocol/decide.ts';
import type { Declaration, FleetFacts, JobFacts, Removal, StoredPause } from '../protocol/facts.ts';
import type { Proposal } from '../protocol/objections.ts';
import type { JobRecord, ScheduleRegistration } from '../protocol/record.ts';
import { SLOW_ADD_MS } from '../protocol/removal.ts';
import { plainOf, type Timeline } from '../schedules/timeline.ts';
import type { Clock } from '../time/clock.ts';
import type { Edit, JobEntry } from './job-entry.ts';

/** A decision on one entry, with what it was made from. */
export class Turn<Entry extends JobEntry = JobEntry> implements Proposal {
  readonly entry: Entry;
  readonly decision: Decision;
  readonly fleet: FleetFacts;
  readonly draining: boolean;
  readonly before: JobRecord | undefined;
  readonly edits: readonly Edit[];
  /** The job that the decision was made for, which may be replaced while it is written. */
  readonly decidedFor: Job | undefined;
  /** It was made knowing of the job's removal. */
  readonly afterRemoval: boolean;

  constructor(entry: Entry, decision: Decision, fleet: FleetFacts, draining: boolean) {
    this.entry = entry;
    this.decision = decision;
    this.fleet = fleet;
    this.draining = draining;
    this.before = entry.record;
    this.edits = entry.edits;
    this.decidedFor = entry.job;
    this.afterRemoval = entry.removal !== undefined;
  }

  get job(): string {
    return this.entry.name;
  }

  get record(): JobRecord {
    return this.decision.record;
  }
}

export interface DeciderHost {
  readonly replica: string;
  readonly clock: Clock;
  readonly policy: ClaimPolicy;
  /** The job's pause in the store. */
  pauseOf(name: string): StoredPause | undefined;
  /** How many milliseconds of changes the settings may lack. `-Infinity` if the store cannot be away. */
  settingsAge(): number;
  /** Undefined for a saved job. Otherwise how many milliseconds old the news is that the store has no such job. */
  unsavedAge(name: string): number | undefined;
}

/** `at(new Date())` has passed by the time that the job is added. */
const JUST_PASSED_MS = 2000;

function otherTimeline(
  { name, replaced }: JobEntry,
  { fingerprint, since, source }: ScheduleRegistration,
): Timeline | undefined {
  // A schedule of the user's own has no source, but this replica may have had it a moment ago.
  if (replaced?.fingerprint === fingerprint && !replaced.options.paused)
    return plainOf(replaced.timelineAt(since));
  return source && timelineOfSource(source, name, since);
}

/** Gathers the facts for the protocol, and has it decide. */
export class Decider {
  readonly #host: DeciderHost;
  #lastFence = 0;

  constructor(host: DeciderHost) {
    this.#host = host;
  }

  fleetFacts(membership: Membership, view: ClusterView, removedThrough: number): FleetFacts {
    const { lease, defaultRunLease = lease } = membership.session;
    return {
      ...{ lease, defaultRunLease, removedThrough },
      now: membership.time.now(),
      hasOlder: view.hasOlder,
      wasMe: (member) => membership.wasMember(member),
      era: view.locker.era,
      member: view.locker.member,
      replica: this.#host.replica,
      awakeSince: view.awakeSince,
      isAlive: (member) => view.isAlive(member),
      isAvailable: (member) => view.isAvailable(member),
    };
  }

  /** Throws what the job's schedule throws. */
  decide<Entry extends JobEntry>(entry: Entry, view: ClusterView, fleet: FleetFacts): Turn<Entry> {
    const { policy, unsavedAge } = this.#host;
    const age = entry.job ? undefined : unsavedAge(entry.name);
    const facts: JobFacts = {
      declaration: this.#declarationOf(entry, fleet.now),
      removal: this.#removalOf(entry, fleet.now),
      unsavedAsOf: age === undefined ? undefined : fleet.now - age,
      checkpoint: entry.checkpoint,
      lastFence: this.#lastFence,
      handles: entry.handles,
      held: (claim) => entry.handleOf(claim),
      timelineOf: (registration) => otherTimeline(entry, registration),
      takeoverDelay: (members) => policy.takeoverDelay(view, members, entry.hash),
    };
    const decision = decide(entry.record, fleet, facts, entry.edits);
    this.#lastFence = decision.lastFence;
    return new Turn(entry, decision, fleet, policy.draining);
  }

  /** Whether a replica that has yet to see the job's record added it so long ago that it may have been removed since. */
  isSlowAdd({ job, checkpoint, addedAt }: JobEntry): boolean {
    return !!job && !checkpoint && this.#host.clock.monotonic() - addedAt > SLOW_ADD_MS;
  }

  #declarationOf(entry: JobEntry, now: number): Declaration | undefined {
    const { job, checkpoint } = entry;
    if (!job) return undefined;
    const { policy, pauseOf, settingsAge } = this.#host;
    const pause = job.pausedUntil === 0 ? undefined : pauseOf(job.name);
    return {
      job,
      pausedUntil: job.pausedUntil,
      pause,
      settingsAsOf: pause || entry.record?.pause ? now - settingsAge() : -Infinity,
      claimsAfter: policy.claimsAfter,
      since:
        checkpoint?.since ??
        job.saved?.since ??
        this.#fleetTime(entry.addedAt, now) - (job.hasListedTimes ? JUST_PASSED_MS : 0),
      savedAt: job.saved?.at,
      booting: entry.declaration === 'announcing' && job.runOnStart,
      registers: policy.watchesSchedules,
    };
  }

  #removalOf({ removal }: JobEntry, now: number): Removal | undefined {
    if (!removal) return undefined;
    const { job, at } = removal;
    return {
      job,
      at: this.#fleetTime(at, now),
      dueAfter: Math.max(job.pausedUntil, this.#host.policy.claimsAfter),
    };
  }

  #fleetTime(monotonic: number, now: number): number {
    return Math.floor(now - (this.#host.clock.monotonic() - monotonic));
  }
}
