import type { ClaimPolicy } from '../cluster/claim-policy.ts';
import type { ClusterView } from '../cluster/cluster-view.ts';
import type { Membership } from '../cluster/membership.ts';
import type { Job } from '../jobs/job.ts';
import { timelineOfSource } from '../jobs/schedule-source.ts';
import { type Decision, decide } from '../protocol/decide.ts';
import type {
  Checkpoint,
  Declaration,
  FleetFacts,
  HeldClaim,
  JobFacts,
  Removal,
  StoredPause,
} from '../protocol/facts.ts';
import type { MemberIds } from '../protocol/member-ids.ts';
import type { Proposal } from '../protocol/objections.ts';
import { dueSpans } from '../protocol/pause.ts';
import type { Claim, JobRecord, ScheduleRegistration } from '../protocol/record.ts';
import { removedThrough, SLOW_ADD_MS } from '../protocol/removal.ts';
import { plainOf, type Timeline } from '../schedules/timeline.ts';
import type { Clock } from '../time/clock.ts';
import type { Decided, Edit, JobEntry } from './job-entry.ts';

/** A decision on one entry, with what it was made from. */
export class Turn<Entry extends JobEntry = JobEntry> implements Decided, Proposal {
  readonly entry: Entry;
  readonly decision: Decision;
  readonly fleet: FleetFacts;
  readonly draining: boolean;
  readonly before: JobRecord | undefined;
  readonly edits: readonly Edit[];

  readonly decidedFor: Job | undefined;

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

/** A class, since one is made for every decision and closures would cost more. */
class EntryFacts implements JobFacts {
  declaration: Declaration | undefined;
  removal: Removal | undefined;
  unsavedAsOf: number | undefined;
  readonly checkpoint: Checkpoint | undefined;
  readonly handles: readonly HeldClaim[];
  readonly lastFence: number;
  readonly #entry: JobEntry;
  readonly #view: ClusterView;
  readonly #policy: ClaimPolicy;

  constructor(entry: JobEntry, view: ClusterView, policy: ClaimPolicy, lastFence: number) {
    this.checkpoint = entry.checkpoint;
    this.handles = entry.handles;
    this.lastFence = lastFence;
    this.#entry = entry;
    this.#view = view;
    this.#policy = policy;
  }

  held(claim: Claim): HeldClaim | undefined {
    return this.#entry.handleOf(claim);
  }

  timelineOf({ fingerprint, since, source }: ScheduleRegistration): Timeline | undefined {
    const { name, replaced } = this.#entry;
    // A schedule of the user's own has no source, but this replica may have had it a moment ago.
    const isReplaced = replaced?.fingerprint === fingerprint && !replaced.options.paused;
    if (!source && isReplaced && replaced.maxRuns === Infinity) return plainOf(replaced.timelineAt(since));
    return source && timelineOfSource(source, name, since);
  }

  takeoverDelay(members: MemberIds): number {
    return this.#policy.takeoverDelay(this.#view, members, this.#entry.hash);
  }
}

/** Gathers the facts for the protocol, and has it decide. */
export class Decider {
  readonly #host: DeciderHost;
  #lastFence = 0;

  constructor(host: DeciderHost) {
    this.#host = host;
  }

  fleetFacts(membership: Membership, view: ClusterView): FleetFacts {
    const { lease, defaultRunLease = lease } = membership.session;
    return {
      lease,
      defaultRunLease,
      now: membership.time.now(),
      hasOlder: view.hasOlder,
      wasMe: (member) => membership.wasMember(member),
      era: view.locker.era,
      member: view.locker.member,
      replica: this.#host.replica,
      awakeSince: view.awakeSince,
      endingOf: (claim) => view.endingOf(claim),
      isAlive: (member) => view.isAlive(member),
      isAvailable: (member) => view.isAvailable(member),
    };
  }

  /** `removals` is the record under `REMOVALS_KEY`, if it was read. Throws what the job's schedule throws. */
  decide<Entry extends JobEntry>(
    entry: Entry,
    view: ClusterView,
    fleet: FleetFacts,
    removals?: JobRecord,
  ): Turn<Entry> {
    const { policy, unsavedAge } = this.#host;
    const { job } = entry;
    const facts = new EntryFacts(entry, view, policy, this.#lastFence);
    if (job) facts.declaration = this.#declarationOf(entry, job, fleet.now, removals);
    else {
      const age = unsavedAge(entry.name);
      facts.removal = this.#removalOf(entry, fleet.now);
      facts.unsavedAsOf = age === undefined ? undefined : fleet.now - age;
    }
    const decision = decide(entry.record, fleet, facts, entry.edits);
    this.#lastFence = decision.lastFence;
    return new Turn(entry, decision, fleet, policy.draining);
  }

  /** Whether a replica that has yet to see the job's record added it so long ago that it may have been removed since. */
  isSlowAdd({ job, checkpoint, addedAt }: JobEntry): boolean {
    return !!job && !checkpoint && this.#host.clock.monotonic() - addedAt > SLOW_ADD_MS;
  }

  #declarationOf(entry: JobEntry, job: Job, now: number, removals: JobRecord | undefined): Declaration {
    const { checkpoint } = entry;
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
      removedThrough: removals && this.isSlowAdd(entry) ? removedThrough(removals, entry.hash) : 0,
      updated: entry.declaration === 'updating',
      booting: entry.declaration === 'announcing' && job.runOnStart,
      registers: policy.watchesSchedules,
    };
  }

  #removalOf({ removal }: JobEntry, now: number): Removal | undefined {
    if (!removal) return undefined;
    const { job, at } = removal;
    const pause = this.#host.pauseOf(job.name);
    const pausedUntil = Math.max(job.pausedUntil, pause?.until ?? 0);
    return {
      job,
      at: this.#fleetTime(at, now),
      spans: dueSpans(pause, pausedUntil, this.#host.policy.claimsAfter),
    };
  }

  #fleetTime(monotonic: number, now: number): number {
    return Math.floor(now - (this.#host.clock.monotonic() - monotonic));
  }
}
