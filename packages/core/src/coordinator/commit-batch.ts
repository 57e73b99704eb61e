// One round trip for a batch of jobs: read what has to be read, decide, write. A replica that wrote a record
// last decides on its own copy, so in the usual case a batch of claims is a single call.

import type { ClusterView } from '../cluster/cluster-view.ts';
import type { Membership } from '../cluster/membership.ts';
import type { LockerChange, WriteResult } from '../ports/locker.ts';
import { type BasisWithRuns, RUN_LOCKS } from '../ports/run-locks.ts';
import { formatRecord, parseRecord } from '../protocol/encoding.ts';
import type { FleetFacts } from '../protocol/facts.ts';
import { holdsPlaceWithGrace } from '../protocol/group.ts';
import { blankRecord, isReservedKey, type JobRecord } from '../protocol/record.ts';
import { REMOVALS_KEY } from '../protocol/removal.ts';
import { repairedRecord } from '../protocol/repair.ts';
import { toError } from '../util/errors.ts';
import type { Contention } from './contention.ts';
import type { Decider, Turn } from './decider.ts';
import type { JobEntry } from './job-entry.ts';
import { RunLockReview } from './run-lock-review.ts';

export interface CommitHost<Entry extends JobEntry> {
  readonly membership: Membership;
  readonly decider: Decider;
  readonly contention: Contention;
  /** The locker now has the record of this decision. */
  committed(turn: Turn<Entry>): void;
  /** A schedule is the only foreign code that a decision calls. Tells whether the error was the schedule's. */
  scheduleFailed(entry: Entry, error: Error): boolean;
  /** Nothing can be decided on the entry's record. */
  damaged(entry: Entry, cause?: Error): void;
  /** The entry needs another turn. */
  enqueue(entry: Entry): void;
}

/** `'refused'`: the replica's view of the fleet is out of date. `'failed'`: the locker did not answer. */
type Outcome = 'done' | 'refused' | 'failed';

/** Entries that were not committed are enqueued again, whatever the outcome. */
export async function commitBatch<Entry extends JobEntry>(
  entries: readonly Entry[],
  host: CommitHost<Entry>,
): Promise<Outcome> {
  const { membership, decider } = host;
  const unread = entries.filter((entry) => !entry.isCached);
  const before = membership.view;
  const read = unread.length === 0 ? NOTHING_READ : await readRecords(unread, host);
  const view = membership.view as ClusterView;
  if (!read || view.locker.member !== before?.locker.member) {
    for (const entry of entries) startOver(entry, host);
    return read ? 'done' : 'failed';
  }

  const fleet = decider.fleetFacts(membership, view);
  let nextUnread = 0;
  const turns: Array<Turn<Entry>> = [];
  for (const entry of entries) {
    const isFresh = entry === unread[nextUnread];
    if (isFresh) nextUnread++;
    const damaged = isFresh && read.damaged.size > 0 ? read.damaged.get(entry) : undefined;
    if (damaged !== undefined && !rebuild(entry, damaged, fleet)) {
      host.damaged(entry);
      continue;
    }
    let turn: Turn<Entry>;
    try {
      turn = decider.decide(entry, view, fleet, read.removals);
    } catch (error) {
      if (host.scheduleFailed(entry, toError(error))) startOver(entry, host);
      else host.damaged(entry, toError(error));
      continue;
    }
    // If the record may have changed since this read, a write checks that before an edit is answered. Reading it
    // again would never end while calls keep coming.
    const needsCheck = isFresh && entry.isStale && turn.edits.length > 0;
    if (entry.needsWrite(turn.decision) || damaged !== undefined || needsCheck) turns.push(turn);
    else if (isFresh) host.committed(turn);
    else {
      // That there is nothing to do was only learnt from a copy.
      entry.invalidate();
      host.enqueue(entry);
    }
  }
  if (turns.length === 0) return 'done';
  return writeRecords(turns, fleet, view.locker.departures, host);
}

interface Read {
  /** The stored text of the records that cannot be parsed. */
  readonly damaged: ReadonlyMap<JobEntry, string>;
  /** The record under `REMOVALS_KEY`, if there is one and an entry needs it. */
  readonly removals: JobRecord | undefined;
}

const NOTHING_READ: Read = { damaged: new Map(), removals: undefined };

/** Gives nothing if the locker does not answer. */
async function readRecords(
  entries: readonly JobEntry[],
  { membership, decider }: Pick<CommitHost<JobEntry>, 'membership' | 'decider'>,
): Promise<Read | undefined> {
  for (const entry of entries) entry.willBeRead();
  const keys = entries.map(({ name }) => name);
  if (membership.session.lease !== Infinity && entries.some((entry) => decider.isSlowAdd(entry)))
    keys.push(REMOVALS_KEY);
  const { era } = (membership.view as ClusterView).locker;
  const stored = await membership.call('read', (session) => session.read(keys)).catch(() => {});
  if (!stored) return undefined;
  const damaged = new Map<JobEntry, string>();
  entries.forEach((entry, index) => {
    const found = stored[index];
    const record = found && parseRecord(found.value);
    if (found && !record) damaged.set(entry, found.value);
    // Even if the version is that of the copy: a locker that has gone back gives versions out again.
    entry.wasRead(record, found?.version ?? 0);
    membership.sawVersion(era, entry.version);
  });
  const removals = stored[entries.length];
  // If it is damaged, any job may have been removed a moment ago.
  const unknown = { ...blankRecord(era), cursor: membership.time.now() };
  return { damaged, removals: removals && (parseRecord(removals.value) ?? unknown) };
}

/** Gives the entry a record in place of a damaged one, if somebody has asked for a repair. Tells whether it did. */
function rebuild(entry: JobEntry, damaged: string, fleet: FleetFacts): boolean {
  const known = entry.edits.find(({ repair }) => repair)?.repair;
  // The record of a group is no job's, and holds only what its members write again.
  if (isReservedKey(entry.name))
    entry.wasRead(
      { ...blankRecord(fleet.era), places: entry.name === REMOVALS_KEY ? undefined : [] },
      entry.version,
    );
  else if (known) entry.wasRead(repairedRecord(damaged, known, fleet), entry.version);
  return entry.record !== undefined;
}

async function writeRecords<Entry extends JobEntry>(
  turns: ReadonlyArray<Turn<Entry>>,
  { member, now, era }: FleetFacts,
  departures: number,
  host: CommitHost<Entry>,
): Promise<Outcome> {
  const { membership } = host;
  const review = new RunLockReview(turns);
  const basis: BasisWithRuns = { member, departures, now, [RUN_LOCKS]: review };
  const write = (changes: LockerChange[]): Promise<WriteResult | null | undefined> =>
    membership.call('write', (session) => session.write(basis, changes)).catch(() => undefined);
  const written = await write(turns.map((turn) => changeOf(turn, turn.record)));
  if (!written) {
    for (const { entry } of turns) {
      if (written === undefined) entry.writeWasUnanswered();
      startOver(entry, host);
    }
    return written === null ? 'refused' : 'failed';
  }
  membership.sawVersion(era, written.version);
  const conflicts = new Set(written.conflicts);
  for (const [index, turn] of turns.entries()) {
    if (conflicts.has(index)) {
      host.contention.lost(turn.entry);
      startOver(turn.entry, host);
    } else {
      turn.entry.wasWritten(turn.decision, written.version);
      host.committed(turn);
    }
  }
  // The entries read these back, as if another replica had moved their cursors, which is what happened.
  if (review.amended.size > 0)
    await write([...review.amended.values()].map(({ turn, record }) => changeOf(turn, record)));
  return 'done';
}

function changeOf({ entry, decision, fleet }: Turn, record: JobRecord): LockerChange {
  return {
    key: entry.name,
    version: entry.version,
    value: decision.action === 'delete' ? '' : formatRecord(record),
    held:
      record.claims.some(({ owner }) => owner === fleet.member) || holdsPlaceWithGrace(record, fleet.member),
    wakeAt: record.wakeAt ?? Infinity,
  };
}

function startOver<Entry extends JobEntry>(entry: Entry, host: CommitHost<Entry>): void {
  entry.discardCopy();
  host.enqueue(entry);
}
