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

let lastPlaced: (Omit<ScheduleRegistration, 'source'> & { readonly text: string }) | undefined;
const sourceTexts = new WeakMap<ScheduleSource, string>();

/** Jobs that were added together mostly have equal registrations, and the text is half of a record. */
function formatSchedule(schedule: ScheduleRegistration): string {
  const { fingerprint, since, members, source } = schedule;
  if (
    lastPlaced?.members !== members ||
    lastPlaced.since !== since ||
    lastPlaced.fingerprint !== fingerprint
  ) {
    const gaps = members.map(
      (member, index) => member - (index === 0 ? since : (members[index - 1] as number)),
    );
    lastPlaced = {
      fingerprint,
      since,
      members,
      text: JSON.stringify([fingerprint, since, gaps]).slice(0, -1),
    };
  }
  const isUsual = source !== undefined && countFields(schedule) === SCHEDULE_POSITIONS.size + 1;
  let named = isUsual ? sourceTexts.get(source) : undefined;
  if (named === undefined) {
    named = formatNamed(schedule, SCHEDULE_POSITIONS, undefined);
    if (isUsual) sourceTexts.set(source, named);
  }
  return `${lastPlaced.text}${named}]`;
}

/** Those that have a value. */
function countFields(source: object): number {
  let count = 0;
  for (const key in source) if ((source as Named)[key] !== undefined) count++;
  return count;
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

let lastReplica = { name: '', text: '""' };

function formatClaim(claim: Claim, record: JobRecord): string {
  const { at, attempt, fence, owner, replica, claimedAt } = claim;
  const named = formatNamed(claim, CLAIM_POSITIONS, attempt > 1 ? { attempt } : undefined);
  if (lastReplica.name !== replica) lastReplica = { name: replica, text: JSON.stringify(replica) };
  return `[${at - record.cursor},${record.fence - fence},${owner},${lastReplica.text},${claimedAt - at}${named}]`;
}

/** A comma and the fields of `source` that have a value and no position, if there are any. */
function formatNamed(source: object, placed: ReadonlySet<string>, extra: Named | undefined): string {
  if (!extra && countFields(source) === placed.size) return '';
  let named = extra;
  for (const key in source) {
    const value = (source as Named)[key];
    if (value === undefined || placed.has(key)) continue;
    named ??= {};
    named[key] = value;
  }
  return named ? `,${JSON.stringify(named)}` : '';
}

/** The usual record between two runs: four numbers, its schedules, no claim and no named field. */
const IDLE: RegExp = /^\[(\d{1,15}),(\d{1,15}),(\d{1,16}),(\d{1,15}),(\[.*\]),\[\]\]$/;
/** By their text. Records that are read together mostly have equal schedules, which are most of the work. */
const knownSchedules = new Map<string, JobRecord['schedules']>();
const KNOWN_SCHEDULES = 256;

/** Gives nothing for a value that someone has damaged. */
export function parseRecord(value: string): JobRecord | undefined {
  const idle = IDLE.exec(value);
  const schedules = idle && knownSchedules.get(idle[5] as string);
  if (idle && schedules) {
    const [era, cursor, fence, count] = [Number(idle[1]), Number(idle[2]), Number(idle[3]), Number(idle[4])];
    return { era, cursor, fence, count, schedules, claims: NONE, waiting: NONE };
  }
  const damage = { found: false };
  const record = readRecord(value, damage);
  if (!record || damage.found) return undefined;
  if (
    idle &&
    record.claims.length === 0 &&
    countFields(record) === RECORD_POSITIONS.size &&
    record.waiting === NONE
  ) {
    if (knownSchedules.size >= KNOWN_SCHEDULES) knownSchedules.clear();
    knownSchedules.set(idle[5] as string, record.schedules);
  }
  return record;
}

/** All that can be read of a damaged record. Nothing, if not even its cursor can. */
export function salvageRecord(value: string): { record: JobRecord; mayLackRuns: boolean } | undefined {
  const damage: Damage = { found: false };
  const record = readRecord(value, damage);
  return record && { record, mayLackRuns: damage.inList === true };
}

interface Damage {
  found: boolean;
  /** A list, or an item of one, was left out. */
  inList?: true;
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
  // What is not an object may have held the waiting runs.
  for (const [key, field] of Object.entries(isObject(named) ? named : { waiting: undefined })) {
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
  damage.inList = true;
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
