// One round trip for a batch of jobs: read what has to be read, decide, write. A replica that wrote a record
// last decides on its own copy, so in the usual case a batch of claims is a single call.

import type { ClusterView } from '../cluster/cluster-view.ts';
import type { Membership } from '../cluster/membership.ts';
import type { LockerChange, WriteResult } from '../ports/locker.ts';
import { type BasisWithRuns, RUN_LOCKS } from '../ports/run-locks.ts';
import { formatRecord, parseRecord } from '../protocol/encoding.ts';
import type { FleetFacts } from '../protocol/facts.ts';
import { blankRecord, type JobRecord } from '../protocol/record.ts';
import { toError } from '../util/errors.ts';
import type { Decider, Turn } from './decider.ts';
import type { JobEntry } from './job-entry.ts';
import { RunLockReview } from './run-lock-review.ts';

export interface CommitHost<Entry extends JobEntry> {
  readonly membership: Membership;
  readonly decider: Decider;
  /** The locker now has the record of this decision. */
  committed(turn: Turn<Entry>): void;
  /** A schedule is the only foreign code that a decision calls. */
  scheduleFailed(entry: Entry, error: Error): void;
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
  const known = unread.length === 0 || (await readRecords(unread, membership));
  const view = membership.view as ClusterView;
  if (!known || view.locker.member !== before?.locker.member) {
    for (const entry of entries) startOver(entry, host);
    return known ? 'done' : 'failed';
  }

  const fleet = decider.fleetFacts(view, membership.time.now());
  let nextUnread = 0;
  const turns: Array<Turn<Entry>> = [];
  for (const entry of entries) {
    const isFresh = entry === unread[nextUnread];
    if (isFresh) nextUnread++;
    let turn: Turn<Entry>;
    try {
      turn = decider.decide(entry, view, fleet);
    } catch (error) {
      host.scheduleFailed(entry, toError(error));
      startOver(entry, host);
      continue;
    }
    if (entry.needsWrite(turn.decision)) turns.push(turn);
    // If the record may have changed since this read, read it again before answering an edit.
    else if (isFresh && !(entry.isStale && turn.edits.length > 0)) host.committed(turn);
    else {
      // That there is nothing to do was only learnt from a copy.
      entry.invalidate();
      host.enqueue(entry);
    }
  }
  if (turns.length === 0) return 'done';
  return writeRecords(turns, fleet, view.locker.departures, host);
}

async function readRecords(entries: readonly JobEntry[], membership: Membership): Promise<boolean> {
  for (const entry of entries) entry.willBeRead();
  const keys = entries.map(({ name }) => name);
  const { era } = (membership.view as ClusterView).locker;
  const stored = await membership.call('read', membership.session.read(keys)).catch(() => {});
  if (!stored) return false;
  entries.forEach((entry, index) => {
    const found = stored[index];
    // Even if the version is that of the copy: a locker that has gone back gives versions out again.
    entry.wasRead(found && parse(found.value, membership), found?.version ?? 0);
    membership.sawVersion(era, entry.version);
  });
  return true;
}

/** A record that someone has damaged must not hold up its batch. Its job goes on from now. */
function parse(value: string, { view, time }: Membership): JobRecord {
  return parseRecord(value) ?? { ...blankRecord(view?.locker.era ?? 0), cursor: time.now() };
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
    membership.call('write', membership.session.write(basis, changes)).catch(() => undefined);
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
    if (conflicts.has(index)) startOver(turn.entry, host);
    else {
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
    held: record.claims.some(({ owner }) => owner === fleet.member),
    wakeAt: record.wakeAt ?? Infinity,
  };
}

function startOver<Entry extends JobEntry>(entry: Entry, host: CommitHost<Entry>): void {
  entry.discardCopy();
  host.enqueue(entry);
}
