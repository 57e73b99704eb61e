// How a record is stored. A change here is a change of the format's version.
//
// Every run writes its job's record twice, and long numbers and names are most of what that costs. So the usual
// fields go by position, some as differences. Any others follow in an object, under their own names.
import { shared } from './members.ts';
import type { JobRecord, Plan, Ticket, Waiting } from './record.ts';

type Rest = Record<string, unknown>;
type StoredPlan = [fingerprint: string, since: number, byGaps: number[], rest?: Rest];
type StoredTicket = [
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
  StoredPlan[],
  StoredTicket[],
  rest?: Rest,
];

const PLAN_FIELDS: ReadonlySet<string> = new Set(['fingerprint', 'since', 'by']);
const TICKET_FIELDS: ReadonlySet<string> = new Set([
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
  'plans',
  'held',
  'waiting',
]);

/** Not through `JSON.stringify`, which spells each long number out anew: a template remembers recent ones. */
export function formatRecord(record: JobRecord): string {
  const { era, cursor, fence, count, waiting } = record;
  let plans = '';
  let held = '';
  for (const plan of record.plans) plans += (plans && ',') + formatPlan(plan);
  for (const ticket of record.held) held += (held && ',') + formatTicket(ticket, record);
  const rest = restOf(record, RECORD_FIELDS, waiting.length > 0 ? { waiting } : undefined);
  return `[${era},${cursor},${fence},${count},[${plans}],[${held}]${rest}]`;
}

/** Gives nothing for a value that someone has damaged. */
export function parseRecord(value: string): JobRecord | undefined {
  try {
    const {
      0: era,
      1: cursor,
      2: fence,
      3: count,
      4: plans,
      5: tickets,
      6: rest,
    } = JSON.parse(value) as StoredRecord;
    const held = tickets.map((ticket) => readTicket(ticket, cursor, fence));
    const record = { era, cursor, fence, count, plans: plans.map(readPlan), held, waiting: [] as Waiting[] };
    if (rest) Object.assign(record, rest);
    return Number.isFinite(era + cursor + fence + count) && Array.isArray(record.waiting)
      ? record
      : undefined;
  } catch {
    return undefined;
  }
}

let lastPlan: (Plan & { readonly text: string }) | undefined;

/** Jobs that were added together mostly have plans that are alike, and the text is a third of a record. */
function formatPlan(plan: Plan): string {
  const { fingerprint, since, by } = plan;
  if (lastPlan?.by !== by || lastPlan.since !== since || lastPlan.fingerprint !== fingerprint) {
    const gaps = by.map((member, index) => member - (index === 0 ? since : (by[index - 1] as number)));
    lastPlan = { fingerprint, since, by, text: JSON.stringify([fingerprint, since, gaps]).slice(0, -1) };
  }
  return `${lastPlan.text}${restOf(plan, PLAN_FIELDS, undefined)}]`;
}

function readPlan({ 0: fingerprint, 1: since, 2: gaps, 3: rest }: StoredPlan): Plan {
  if (!Array.isArray(gaps)) throw new TypeError('a plan has no members');
  let member = since;
  for (let index = 0; index < gaps.length; index++) {
    member += gaps[index] as number;
    gaps[index] = member;
  }
  const by = shared(gaps);
  return rest ? { fingerprint, since, by, ...rest } : { fingerprint, since, by };
}

function formatTicket(ticket: Ticket, record: JobRecord): string {
  const { at, attempt, fence, owner, replica, claimedAt } = ticket;
  const rest = restOf(ticket, TICKET_FIELDS, attempt > 1 ? { attempt } : undefined);
  return `[${at - record.cursor},${record.fence - fence},${owner},${JSON.stringify(replica)},${claimedAt - at}${rest}]`;
}

function readTicket(
  [after, gap, owner, replica, delay, rest]: StoredTicket,
  cursor: number,
  fence: number,
): Ticket {
  const at = cursor + after;
  const ticket = { at, attempt: 1, fence: fence - gap, owner, replica, claimedAt: at + delay };
  return rest ? Object.assign(ticket, rest) : ticket;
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
