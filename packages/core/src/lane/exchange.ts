// One round trip for a batch of jobs: read what has to be read, decide, write. A replica that wrote a record
// last decides on its own copy, so in the usual case a batch of claims is a single call.
import { decide, type Verdict } from '../claims/decide.ts';
import { Draft } from '../claims/draft.ts';
import { formatRecord, parseRecord } from '../claims/encoding.ts';
import { blankRecord, type JobRecord } from '../claims/record.ts';
import { toError } from '../errors.ts';
import type { LockerChange } from '../locker/locker.ts';
import type { Edit } from './edit.ts';
import type { Membership } from './membership.ts';
import type { Roster } from './roster.ts';
import type { Slot } from './slot.ts';
import type { Stance } from './stance.ts';

export interface ExchangeHost {
  readonly membership: Membership;
  readonly stance: Stance;
  /** The record of a decision is now what the locker has. */
  settled(decision: Decision): void;
  /** A schedule is the only foreign code that a decision calls. */
  scheduleFailed(slot: Slot, error: Error): void;
  /** The slot needs another turn. */
  visit(slot: Slot): void;
}

export interface Decision {
  readonly slot: Slot;
  readonly record: JobRecord;
  readonly verdict: Verdict;
  readonly edits: readonly Edit[];
  readonly now: number;
  /** The job that the decision was made for, which may have been replaced since. */
  readonly job: Slot['job'];
}

/** Slots that did not settle are visited again, whatever the outcome. */
export async function exchange(
  slots: readonly Slot[],
  host: ExchangeHost,
): Promise<'done' | 'refused' | 'failed'> {
  const { membership } = host;
  const again = (rest: readonly Slot[]): void => {
    for (const slot of rest) {
      slot.record = undefined;
      host.visit(slot);
    }
  };

  const unread = slots.filter((slot) => slot.stale || !slot.record);
  const before = membership.roster;
  const known = unread.length === 0 || (await read(unread, membership));
  const roster = membership.roster as Roster;
  if (!known || roster.fleet.member !== before?.fleet.member) {
    again(slots);
    return known ? 'done' : 'failed';
  }

  const now = membership.time.now();
  const standing = host.stance.standing(roster);
  let nextUnread = 0;
  const decisions: Decision[] = [];
  const changes: LockerChange[] = [];
  for (const slot of slots) {
    const isFresh = slot === unread[nextUnread];
    if (isFresh) nextUnread++;
    const draft = new Draft(slot.record, now, standing);
    let decision: Decision;
    try {
      decision = decideOn(slot, draft, host.stance);
    } catch (error) {
      host.scheduleFailed(slot, toError(error));
      again([slot]);
      continue;
    }
    const change = changeOf(decision, draft);
    if (change) {
      decisions.push(decision);
      changes.push(change);
    } else if (isFresh) host.settled(decision);
    else {
      // That there is nothing to do was only learnt from a copy.
      slot.stale = true;
      host.visit(slot);
    }
  }
  if (changes.length === 0) return 'done';

  const basis = { member: standing.member, departures: roster.fleet.departures, now };
  const written = await membership.call('write', membership.session.write(basis, changes)).catch(() => {});
  if (!written) {
    if (written === undefined) for (const { slot } of decisions) slot.unsure = true;
    again(decisions.map(({ slot }) => slot));
    return written === null ? 'refused' : 'failed';
  }
  membership.saw(standing.era, written.version);
  const conflicts = new Set(written.conflicts);
  for (const [index, decision] of decisions.entries()) {
    const { slot, verdict } = decision;
    if (conflicts.has(index)) {
      again([slot]);
      continue;
    }
    slot.unsure = false;
    slot.version = verdict.drop ? 0 : written.version;
    slot.record = verdict.drop ? undefined : decision.record;
    host.settled(decision);
  }
  return 'done';
}

async function read(slots: readonly Slot[], membership: Membership): Promise<boolean> {
  for (const slot of slots) slot.stale = false;
  const keys = slots.map(({ name }) => name);
  const { era } = (membership.roster as Roster).fleet;
  const entries = await membership.call('read', membership.session.read(keys)).catch(() => {});
  if (!entries) return false;
  slots.forEach((slot, index) => {
    const entry = entries[index];
    // Even if the version is that of the copy: a locker that has gone back gives versions out again.
    slot.version = entry?.version ?? 0;
    membership.saw(era, slot.version);
    slot.record = entry && parse(entry.value, membership);
  });
  return true;
}

/** A record that someone has damaged must not hold up its batch. Its job goes on from now. */
function parse(value: string, { roster, time }: Membership): JobRecord {
  return parseRecord(value) ?? { ...blankRecord(roster?.fleet.era ?? 0), cursor: time.now() };
}

function decideOn(slot: Slot, draft: Draft, stance: Stance): Decision {
  const { edits, job, memory, removed } = slot;
  for (const edit of edits) edit.apply(draft);
  const verdict = decide(draft, {
    definition: stance.definitionOf(slot, draft.now),
    memory,
    removed,
    claimOf: (ticket) => slot.claimOf(ticket),
    graceAmong: (members) => stance.graceAmong(slot, members),
  });
  return { slot, record: draft.record, verdict, edits, now: draft.now, job };
}

function changeOf({ slot, record, verdict }: Decision, draft: Draft): LockerChange | undefined {
  // A key that is woken for nothing, as when its holder had passed its run on, stays so until it is written.
  const needless = slot.woken && record.wakeAt === undefined;
  slot.woken = false;
  const needed = needless || (verdict.drop ? slot.version !== 0 : draft.changed || slot.unsure);
  if (!needed) return undefined;
  return {
    key: slot.name,
    version: slot.version,
    value: verdict.drop ? '' : formatRecord(record),
    held: record.held.some(({ owner }) => owner === draft.standing.member),
    wakeAt: record.wakeAt ?? Infinity,
  };
}
