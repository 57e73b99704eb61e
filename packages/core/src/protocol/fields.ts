// What each stored field may hold. Somebody may have written anything to the locker, and the rules rely on these types.
// A field that is not listed here is a later release's, and is kept as it is.

import { noCounts } from '../ports/store.ts';
import {
  type Check,
  type Checks,
  isNumber,
  isObject,
  isText,
  isTime,
  listOf,
  shaped,
  tupleOf,
} from '../util/shapes.ts';
import type {
  Claim,
  JobRecord,
  PendingReport,
  RunData,
  ScheduleRegistration,
  WaitingRange,
  WaitingRun,
} from './record.ts';

export const RECORD_POSITIONS: ReadonlySet<string> = new Set(
  'era cursor fence count schedules claims waiting'.split(' '),
);
export const SCHEDULE_POSITIONS: ReadonlySet<string> = new Set(['fingerprint', 'since', 'members']);
export const CLAIM_POSITIONS: ReadonlySet<string> = new Set(
  'at fence owner replica claimedAt attempt'.split(' '),
);

const isTrue: Check = (value) => value === true;
const isAny: Check = () => true;
/** For a field that goes by position, which a named one must not overwrite. */
const isNever: Check = () => false;
const isStatus: Check = (value) => isText(value) && Object.hasOwn(noCounts(), value);

const RUN: Checks<RunData> = {
  ...{ at: isTime, jitter: isNumber, key: isText, attempt: isNumber, params: isAny, trace: isObject },
  ...{ crashes: isNumber, shutdowns: isNumber, late: isTrue },
};

const isRange: Check = shaped<WaitingRange>(
  { through: isTime, count: isNumber, fingerprint: isText, plain: tupleOf(isText, isTime, isTime) },
  ['through', 'count', 'fingerprint'],
);

export const isWaitingRun = shaped<WaitingRun>(
  {
    ...RUN,
    ...{
      notBefore: isNumber,
      returned: isTrue,
      requested: isTrue,
      cause: isText,
      until: isTime,
      range: isRange,
    },
  },
  ['at', 'attempt'],
);

const isReport: Check = shaped<PendingReport>(
  {
    status: isStatus,
    reason: isText,
    count: isNumber,
    through: isTime,
    startedAt: isTime,
    endedAt: isTime,
    error: isText,
    again: isTrue,
  },
  ['status'],
);

const isFlag: Check = (value) => typeof value === 'boolean';

/** As a member tells it to the others. */
export const isEnding: Check = shaped<Record<string, unknown>>(
  {
    kind: (value) => value === 'ended' || value === 'unstarted' || value === 'crashed',
    ...{ at: isTime, status: isStatus, retryAt: isTime, note: isReport, reason: isText, startedAt: isTime },
    ...{ unused: isFlag, endsJob: isFlag, pausesJob: isFlag },
  },
  ['kind'],
);

export const hasClaimFields = shaped<Claim>({
  ...RUN,
  ...{ at: isNever, fence: isNever, owner: isNever, replica: isNever, claimedAt: isNever },
  ...{ rerun: isTrue, pending: isTrue, queued: isTrue, resent: isTrue, from: isNumber, failures: isNumber },
  ...{ grace: isNumber, recoverAt: isTime, inDoubt: isTrue, note: isReport },
  cancel: (value) => value === 'replaced' || value === 'requested',
});

export const hasScheduleFields = shaped<ScheduleRegistration>({
  ...{ fingerprint: isNever, since: isNever, members: isNever },
  ...{ taken: isTime, rests: isTrue, plain: isText, source: isObject },
});

const isPlace: Check = (value) => Array.isArray(value) && value.length >= 2 && value.every(isNumber);

const hasRecordFields = shaped<JobRecord>({
  ...{ era: isNever, cursor: isNever, fence: isNever, count: isNever },
  ...{ schedules: isNever, claims: isNever, waiting: isNever },
  ...{ wakeAt: isNumber, failures: isNumber, pausingUntil: isTime, bootedAt: isTime, savedAt: isTime },
  ...{
    ended: isTrue,
    mended: isTime,
    abandonedAt: isTime,
    keptUntil: isTime,
    repairedAt: isTime,
    cursorLost: isTrue,
    lostAfter: isTime,
    claimsLostAt: isTime,
  },
  keys: listOf(tupleOf(isText, isNumber, isNumber)),
  places: listOf(isPlace),
  pause: shaped<NonNullable<JobRecord['pause']>>({ asOf: isTime, until: isTime }, ['asOf']),
  replaced: listOf(isTime),
  removals: listOf(tupleOf(isNumber, isTime)),
});

export function isRecordField(key: string, value: unknown): boolean {
  return hasRecordFields({ [key]: value });
}
