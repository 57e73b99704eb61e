import type { ClaimPolicy } from '../cluster/claim-policy.ts';
import type { ClusterView } from '../cluster/cluster-view.ts';
import type { Job } from '../jobs/job.ts';
import { type Decision, decide } from '../protocol/decide.ts';
import type { Declaration, FleetFacts, JobFacts } from '../protocol/facts.ts';
import type { Proposal } from '../protocol/objections.ts';
import type { JobRecord } from '../protocol/record.ts';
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

  constructor(entry: Entry, decision: Decision, fleet: FleetFacts, draining: boolean) {
    this.entry = entry;
    this.decision = decision;
    this.fleet = fleet;
    this.draining = draining;
    this.before = entry.record;
    this.edits = entry.edits;
    this.decidedFor = entry.job;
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
  /** Undefined for a saved job. Otherwise how many milliseconds old the news is that the store has no such job. */
  unsavedAge(name: string): number | undefined;
}

/** Gathers the facts for the protocol, and has it decide. */
export class Decider {
  readonly #host: DeciderHost;
  #lastFence = 0;

  constructor(host: DeciderHost) {
    this.#host = host;
  }

  fleetFacts(view: ClusterView, now: number): FleetFacts {
    return {
      now,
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
      removed: entry.declaration === 'removed',
      unsavedAsOf: age === undefined ? undefined : fleet.now - age,
      checkpoint: entry.checkpoint,
      lastFence: this.#lastFence,
      held: (claim) => entry.handleOf(claim),
      takeoverDelay: (members) => policy.takeoverDelay(view, members, entry.hash),
    };
    const decision = decide(entry.record, fleet, facts, entry.edits);
    this.#lastFence = decision.lastFence;
    return new Turn(entry, decision, fleet, policy.draining);
  }

  #declarationOf(entry: JobEntry, now: number): Declaration | undefined {
    const { job } = entry;
    if (!job) return undefined;
    return {
      job,
      pausedUntil: Math.max(job.pausedUntil, this.#host.policy.claimsAfter),
      since:
        entry.checkpoint?.since ??
        job.saved?.since ??
        Math.floor(now - (this.#host.clock.monotonic() - entry.addedAt)),
      savedAt: job.saved?.at,
      booting: entry.declaration === 'announcing' && job.runOnStart,
      registers: this.#host.policy.watchesSchedules,
    };
  }
}
