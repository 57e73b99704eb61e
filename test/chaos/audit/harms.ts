// What was being done to each process at any time, and what that may have cost it.
import { DAMAGED_JOB } from '../jobs.ts';
import { type Entry, type Harm, replicaOf } from '../journal.ts';

/** How long a replica that is left alone gets to give up a claim, to end an aborted task, or to be heard again. */
export const REACTION_MS = 1000;
/** A replica was last heard up to this long before a fault. */
const HEARTBEAT_MS = 500;
/** The share of a lease after which its owner gives up. */
const TRUSTED_SHARE = 0.9;
/** During these a replica may get no write through. Over a slow link it can lose every race for a busy record. */
const HOLD_UPS: readonly Harm[] = ['frozen', 'unreachable', 'blocked', 'slow'];

interface Span {
  readonly harm: Harm;
  readonly replica: number | undefined;
  readonly from: number;
  until: number;
}

export class Harms {
  /** In the order of their beginnings. */
  readonly #spans: Span[] = [];
  readonly #exits: Map<string, number> = new Map();
  readonly #lease: number;

  /** `lease` is the locker's. */
  constructor(entries: readonly Entry[], lease: number) {
    this.#lease = lease;
    for (const entry of entries) {
      if (entry.type === 'exit') this.#exits.set(entry.process, entry.time);
      else if (entry.type === 'stall') {
        this.#spans.push({ harm: 'unreachable', replica: undefined, from: entry.since, until: entry.time });
      } else if (entry.type === 'harm') {
        this.#spans.push({ harm: entry.harm, replica: entry.replica, from: entry.time, until: Infinity });
      } else if (entry.type === 'heal') {
        const span = this.#spans.findLast(
          (it) => it.until === Infinity && it.harm === entry.harm && it.replica === entry.replica,
        );
        if (span) span.until = entry.time;
      }
    }
    this.#spans.sort((a, b) => a.from - b.from);
  }

  exitOf(process: string): number {
    return this.#exits.get(process) ?? Infinity;
  }

  /** Whether the process, or the Redis that it needs, came to one of these harms between two times. */
  any(process: string, from: number, until: number, ...harms: Harm[]): boolean {
    return this.#spansOf(process, ...harms).some((span) => span.from <= until && from <= span.until);
  }

  /** Whether faults between two times may have kept the process from being heard for as long as it trusts a lease. */
  unheard(process: string, from: number, until: number, lease: number): boolean {
    const silence = { from: -Infinity, until: -Infinity };
    const outlasts = (length: number): boolean => silence.until - silence.from >= TRUSTED_SHARE * length;
    for (const span of this.#spansOf(process, 'frozen', 'unreachable')) {
      if (span.from > silence.until) silence.from = span.from - HEARTBEAT_MS;
      silence.until = Math.max(silence.until, span.until + REACTION_MS);
      // A blocked replica is still heard. But if its membership has ended, it cannot join again until the block does.
      if (outlasts(this.#lease)) silence.until = this.#clearOf(process, silence.until, 'blocked');
      if (silence.from <= until && from <= silence.until && outlasts(lease)) return true;
    }
    return false;
  }

  /** Whether the process may have lost a claim of this job, which it needed between two times and then gave up. */
  mayLose(job: string, process: string, from: number, until: number, lease: number = this.#lease): boolean {
    // No claim is given up while its record is damaged.
    const holdUps: readonly Harm[] = job === DAMAGED_JOB ? [...HOLD_UPS, 'damaged'] : HOLD_UPS;
    const released = this.#clearOf(process, until + REACTION_MS, ...holdUps);
    return (
      this.exitOf(process) <= released ||
      this.any(process, from, released, 'killed') ||
      this.unheard(process, from, released, lease)
    );
  }

  /** Whether the process ended before it could tell of a claim that it had between two times, or never knew of it. */
  mayForget(process: string, from: number, until: number, hasStarted: boolean): boolean {
    const toldBy = this.#clearOf(process, until + REACTION_MS, ...HOLD_UPS, 'damaged');
    return this.exitOf(process) <= toldBy || (!hasStarted && this.any(process, from, until, ...HOLD_UPS));
  }

  /** Puts a deadline off until the process has had time to react after each such harm that began before it. */
  #clearOf(process: string, deadline: number, ...harms: Harm[]): number {
    return this.#spansOf(process, ...harms).reduce(
      (time, span) => (span.from <= time ? Math.max(time, span.until + REACTION_MS) : time),
      deadline,
    );
  }

  #spansOf(process: string, ...harms: Harm[]): Span[] {
    const replica = replicaOf(process);
    const exit = this.exitOf(process);
    return this.#spans.filter(
      (span) => harms.includes(span.harm) && (span.replica ?? replica) === replica && span.from <= exit,
    );
  }
}
