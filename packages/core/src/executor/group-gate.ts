import type { RecordAccess } from '../coordinator/run-handle.ts';
import { type GroupRun, groupKey, syncPlaces } from '../protocol/group.ts';
import type { Cancel, Clock } from '../time/clock.ts';
import type { Gate } from './concurrency-gate.ts';
import type { Execution } from './execution.ts';

/** How often a replica with a waiting run looks whether another has made room. */
const POLL_MS = 100;

/** This replica's runs in one group. It keeps the group's record (protocol/group.ts) in step with them. */
class GroupRuns {
  /** By fence. A run that has been let in has no `admit`. */
  readonly runs: Map<number, GroupRun & { admit: (() => void) | undefined }> = new Map();
  readonly #records: RecordAccess;
  readonly #key: string;
  readonly #clock: Clock;
  readonly #emptied: () => void;
  #cancelPoll: Cancel | undefined;
  #turn = 0;

  constructor(records: RecordAccess, group: string, clock: Clock, emptied: () => void) {
    this.#records = records;
    this.#key = groupKey(group);
    this.#clock = clock;
    this.#emptied = emptied;
  }

  /** For a run that is going on, after this replica has had to join again. */
  retake(fence: number): Promise<boolean> {
    return this.#records.edit(this.#key, (tx) => syncPlaces(tx, this.runs).includes(fence));
  }

  async sync(): Promise<void> {
    const turn = ++this.#turn;
    this.#cancelPoll?.();
    // Of the syncs that share a write, the last does the work of all.
    const admitted = await this.#records
      .edit(this.#key, (tx) => (turn === this.#turn ? syncPlaces(tx, this.runs) : undefined))
      .catch(() => undefined);
    if (turn !== this.#turn) return;
    for (const fence of admitted ?? []) {
      const run = this.runs.get(fence);
      if (!run?.admit) continue;
      run.admit();
      run.admit = undefined;
    }
    if (this.#records.closed || (admitted && this.runs.size === 0)) this.#emptied();
    // The edit has waited for the locker already.
    else if (!admitted) void this.sync();
    else if ([...this.runs.values()].some(({ admit }) => admit)) {
      this.#cancelPoll = this.#clock.setTimer(POLL_MS, () => void this.sync());
    }
  }
}

/** The limit on the runs of a group, over the fleet. */
export function groupGate(clock: Clock): Gate {
  const byLocker = new Map<RecordAccess, Map<string, GroupRuns>>();
  return {
    async enter({ job: { group }, handle }: Execution) {
      if (!group) return undefined;
      const { coordinator, claim } = handle;
      const groups = byLocker.get(coordinator) ?? new Map<string, GroupRuns>();
      const mine =
        groups.get(group.name) ??
        new GroupRuns(coordinator, group.name, clock, () => groups.delete(group.name));
      byLocker.set(coordinator, groups.set(group.name, mine));
      handle.retakePlace = () => mine.retake(claim.fence);
      return new Promise((resolve) => {
        mine.runs.set(claim.fence, {
          limit: group.limit,
          grace: claim.grace,
          admit: () => resolve(undefined),
        });
        void mine.sync();
      });
    },
    leave({ job: { group }, handle: { coordinator, claim } }) {
      const mine = group && byLocker.get(coordinator)?.get(group.name);
      if (mine?.runs.delete(claim.fence)) void mine.sync();
    },
  };
}
