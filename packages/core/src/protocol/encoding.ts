// How a record is stored. A change here is a change of the format's version.
//
// Every run writes its job's record twice, and long numbers and names are most of what that costs. So the usual
// fields go by position, some as differences. Any others follow in an object, under their own names.

import type { ScheduleSource } from '../jobs/schedule-source.ts';
import { NONE } from '../util/lists.ts';
import { isNumber, isObject, isTime } from '../util/shapes.ts';
import {
  CLAIM_POSITIONS,
  hasClaimFields,
  hasScheduleFields,
  isRecordField,
  isWaitingRun,
  RECORD_POSITIONS,
  SCHEDULE_POSITIONS,
} from './fields.ts';
import { internMembers } from './member-ids.ts';
import type { Claim, JobRecord, ScheduleRegistration } from './record.ts';

type Named = Record<string, unknown>;

/** Not through `JSON.stringify`, which spells each long number out anew: a template remembers recent ones. */
export function formatRecord(record: JobRecord): string {
  const { era, cursor, fence, count, waiting } = record;
  let schedules = '';
  let claims = '';
  for (const schedule of record.schedules) schedules += (schedules && ',') + formatSchedule(schedule);
  for (const claim of record.claims) claims += (claims && ',') + formatClaim(claim, record);
  const named = formatNamed(record, RECORD_POSITIONS, waiting.length > 0 ? { waiting } : undefined);
  return `[${era},${cursor},${fence},${count},[${schedules}],[${claims}]${named}]`;
}

let lastSchedule: { readonly of: ScheduleRegistration; readonly text: string } | undefined;

/** Jobs that were added together mostly have equal registrations, and the text is half of a record. */
function formatSchedule(schedule: ScheduleRegistration): string {
  if (lastSchedule && haveEqualFields(lastSchedule.of, schedule)) return lastSchedule.text;
  const { fingerprint, since, members } = schedule;
  const gaps = members.map(
    (member, index) => member - (index === 0 ? since : (members[index - 1] as number)),
  );
  const placed = JSON.stringify([fingerprint, since, gaps]).slice(0, -1);
  lastSchedule = { of: schedule, text: `${placed}${formatNamed(schedule, SCHEDULE_POSITIONS, undefined)}]` };
  return lastSchedule.text;
}

/** By identity, field by field. */
function haveEqualFields(one: object, other: object): boolean {
  let unmatched = 0;
  for (const key in one) {
    if ((one as Named)[key] !== (other as Named)[key]) return false;
    unmatched++;
  }
  for (const _ in other) unmatched--;
  return unmatched === 0;
}

function formatClaim(claim: Claim, record: JobRecord): string {
  const { at, attempt, fence, owner, replica, claimedAt } = claim;
  const named = formatNamed(claim, CLAIM_POSITIONS, attempt > 1 ? { attempt } : undefined);
  return `[${at - record.cursor},${record.fence - fence},${owner},${JSON.stringify(replica)},${claimedAt - at}${named}]`;
}

/** A comma and the fields of `source` that have a value and no position, if there are any. */
function formatNamed(source: object, placed: ReadonlySet<string>, extra: Named | undefined): string {
  let named = extra;
  for (const key in source) {
    const value = (source as Named)[key];
    if (value === undefined || placed.has(key)) continue;
    named ??= {};
    named[key] = value;
  }
  return named ? `,${JSON.stringify(named)}` : '';
}

/** Gives nothing for a value that someone has damaged. */
export function parseRecord(value: string): JobRecord | undefined {
  const damage = { found: false };
  const record = readRecord(value, damage);
  return damage.found ? undefined : record;
}

/** All that can be read of a damaged record. Nothing, if not even its cursor can. */
export function salvageRecord(value: string): JobRecord | undefined {
  return readRecord(value, { found: false });
}

interface Damage {
  found: boolean;
}

function readRecord(value: string, damage: Damage): JobRecord | undefined {
  let stored: unknown;
  try {
    stored = JSON.parse(value);
  } catch {
    return undefined;
  }
  if (!Array.isArray(stored)) return undefined;
  const [era, cursor, fence, count] = stored;
  if (!isTime(era) || !isTime(cursor) || !isNumber(fence) || !isNumber(count)) return undefined;
  const schedules = readList(stored[4], damage, readSchedule);
  const claims = readList(stored[5], damage, (claim) => readClaim(claim, cursor, fence));
  const record: JobRecord = { era, cursor, fence, count, schedules, claims, waiting: NONE };
  const named: unknown = stored[6];
  if (named === undefined) return record;
  damage.found ||= !isObject(named);
  for (const [key, field] of Object.entries(isObject(named) ? named : {})) {
    if (key === 'waiting') {
      const waiting = readList(field, damage, (run) => (isWaitingRun(run) ? run : undefined));
      Object.assign(record, { waiting });
    } else if (isRecordField(key, field)) Object.assign(record, { [key]: field });
    else damage.found = true;
  }
  return record;
}

/** Leaves out the items that cannot be read. */
function readList<T>(stored: unknown, damage: Damage, read: (item: unknown) => T | undefined): readonly T[] {
  const items: ReadonlyArray<T | undefined> = Array.isArray(stored)
    ? stored.length === 0
      ? NONE
      : stored.map(read)
    : [undefined];
  if (!items.includes(undefined)) return items as T[];
  damage.found = true;
  return items.filter((item) => item !== undefined);
}

let lastSource: ScheduleSource | undefined;

function readSchedule(stored: unknown): ScheduleRegistration | undefined {
  if (!Array.isArray(stored)) return undefined;
  const [fingerprint, since, gaps, named] = stored;
  if (typeof fingerprint !== 'string' || !isTime(since) || !Array.isArray(gaps)) return undefined;
  let member = since;
  for (let index = 0; index < gaps.length; index++) {
    if (!isNumber(gaps[index])) return undefined;
    member += gaps[index];
    gaps[index] = member;
  }
  const schedule = { fingerprint, since, members: internMembers(gaps) };
  if (named === undefined) return schedule;
  if (!hasScheduleFields(named)) return undefined;
  const { source } = named;
  // Jobs with equal schedules share one object.
  if (source && !(lastSource && haveEqualFields(lastSource, source))) lastSource = source;
  return Object.assign(schedule, named, source && { source: lastSource });
}

function readClaim(stored: unknown, cursor: number, lastFence: number): Claim | undefined {
  if (!Array.isArray(stored)) return undefined;
  const [after, gap, owner, replica, delay, named] = stored;
  if (![after, gap, owner, delay].every(isNumber) || typeof replica !== 'string') return undefined;
  const at = cursor + after;
  if (!isTime(at)) return undefined;
  const claim = { at, attempt: 1, fence: lastFence - gap, owner, replica, claimedAt: at + delay };
  if (named === undefined) return claim;
  return hasClaimFields(named) ? Object.assign(claim, named) : undefined;
}
