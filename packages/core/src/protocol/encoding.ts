// How a record is stored. A change here is a change of the format's version.
//
// Every run writes its job's record twice, and long numbers and names are most of what that costs. So the usual
// fields go by position, some as differences. Any others follow in an object, under their own names.
import { internMembers } from './member-ids.ts';
import type { Claim, JobRecord, ScheduleRegistration, WaitingRun } from './record.ts';

type Rest = Record<string, unknown>;
type StoredSchedule = [fingerprint: string, since: number, memberGaps: number[], rest?: Rest];
type StoredClaim = [
  atAfterCursor: number,
  fenceGap: number,
  owner: number,
  replica: string,
  claimedAfter: number,
  rest?: Rest,
];
type StoredRecord = [
  era: number,
  cursor: number,
  fence: number,
  count: number,
  StoredSchedule[],
  StoredClaim[],
  rest?: Rest,
];

const SCHEDULE_FIELDS: ReadonlySet<string> = new Set(['fingerprint', 'since', 'members']);
const CLAIM_FIELDS: ReadonlySet<string> = new Set([
  'at',
  'fence',
  'owner',
  'replica',
  'claimedAt',
  'attempt',
]);
const RECORD_FIELDS: ReadonlySet<string> = new Set([
  'era',
  'cursor',
  'fence',
  'count',
  'schedules',
  'claims',
  'waiting',
]);

/** Not through `JSON.stringify`, which spells each long number out anew: a template remembers recent ones. */
export function formatRecord(record: JobRecord): string {
  const { era, cursor, fence, count, waiting } = record;
  let schedules = '';
  let claims = '';
  for (const schedule of record.schedules) schedules += (schedules && ',') + formatSchedule(schedule);
  for (const claim of record.claims) claims += (claims && ',') + formatClaim(claim, record);
  const rest = restOf(record, RECORD_FIELDS, waiting.length > 0 ? { waiting } : undefined);
  return `[${era},${cursor},${fence},${count},[${schedules}],[${claims}]${rest}]`;
}

/** Gives nothing for a value that someone has damaged. */
export function parseRecord(value: string): JobRecord | undefined {
  try {
    const {
      0: era,
      1: cursor,
      2: fence,
      3: count,
      4: schedules,
      5: storedClaims,
      6: rest,
    } = JSON.parse(value) as StoredRecord;
    const claims = storedClaims.map((claim) => readClaim(claim, cursor, fence));
    const record = {
      era,
      cursor,
      fence,
      count,
      schedules: schedules.map(readSchedule),
      claims,
      waiting: [] as WaitingRun[],
    };
    if (rest) Object.assign(record, rest);
    return Number.isFinite(era + cursor + fence + count) && Array.isArray(record.waiting)
      ? record
      : undefined;
  } catch {
    return undefined;
  }
}

let lastSchedule: (ScheduleRegistration & { readonly text: string }) | undefined;

/** Jobs that were added together mostly have schedules that are alike, and the text is a third of a record. */
function formatSchedule(schedule: ScheduleRegistration): string {
  const { fingerprint, since, members } = schedule;
  if (
    lastSchedule?.members !== members ||
    lastSchedule.since !== since ||
    lastSchedule.fingerprint !== fingerprint
  ) {
    const gaps = members.map(
      (member, index) => member - (index === 0 ? since : (members[index - 1] as number)),
    );
    lastSchedule = {
      fingerprint,
      since,
      members,
      text: JSON.stringify([fingerprint, since, gaps]).slice(0, -1),
    };
  }
  return `${lastSchedule.text}${restOf(schedule, SCHEDULE_FIELDS, undefined)}]`;
}

function readSchedule({ 0: fingerprint, 1: since, 2: gaps, 3: rest }: StoredSchedule): ScheduleRegistration {
  if (!Array.isArray(gaps)) throw new TypeError('a schedule has no members');
  let member = since;
  for (let index = 0; index < gaps.length; index++) {
    member += gaps[index] as number;
    gaps[index] = member;
  }
  const members = internMembers(gaps);
  return rest ? { fingerprint, since, members, ...rest } : { fingerprint, since, members };
}

function formatClaim(claim: Claim, record: JobRecord): string {
  const { at, attempt, fence, owner, replica, claimedAt } = claim;
  const rest = restOf(claim, CLAIM_FIELDS, attempt > 1 ? { attempt } : undefined);
  return `[${at - record.cursor},${record.fence - fence},${owner},${JSON.stringify(replica)},${claimedAt - at}${rest}]`;
}

function readClaim(
  [after, gap, owner, replica, delay, rest]: StoredClaim,
  cursor: number,
  fence: number,
): Claim {
  const at = cursor + after;
  const claim = { at, attempt: 1, fence: fence - gap, owner, replica, claimedAt: at + delay };
  return rest ? Object.assign(claim, rest) : claim;
}

/** A comma and the fields of `source` that have a value and no position, if there are any. */
function restOf(source: object, placed: ReadonlySet<string>, extra: Rest | undefined): string {
  let rest = extra;
  for (const key in source) {
    const value = (source as Rest)[key];
    if (value === undefined || placed.has(key)) continue;
    rest ??= {};
    rest[key] = value;
  }
  return rest ? `,${JSON.stringify(rest)}` : '';
}
