// Records and facts for the protocol's table tests. The job is due every 10 s, and times are in seconds.

import { type Decision, decide } from '../protocol/decide.ts';
import type { Declaration, FleetFacts, JobFacts, JobPolicy, RunEnding } from '../protocol/facts.ts';
import { blankRecord, type Claim, isRun, type JobRecord, type RunData } from '../protocol/record.ts';
import type { Command } from '../protocol/transaction.ts';
import { timelineOf } from '../schedules/bind.ts';
import { every } from '../schedules/every.ts';

export const ME = 1;
export const OTHER = 2;
export const GONE = 3;

const TIMELINE = timelineOf(every('10s'), { job: 'job', timezone: 'UTC', since: 0 });
export const FINGERPRINT: string = TIMELINE.fingerprint;

/** A run that `owner` claimed at its instant. */
export function claimAt(second: number, owner: number, more: Partial<Claim> = {}): Claim {
  const at = second * 1000;
  return { at, attempt: 1, fence: at * 1000, owner, replica: `replica-${owner}`, claimedAt: at, ...more };
}

/** A record that two replicas declare, dealt with up to `second`. */
export function recordAt(second: number, more: Partial<JobRecord> = {}): JobRecord {
  const schedules = [{ fingerprint: FINGERPRINT, since: 0, members: [ME, OTHER] }];
  return { ...blankRecord(0), cursor: second * 1000, fence: second * 1_000_000, schedules, ...more };
}

export interface Situation {
  readonly now: number;
  readonly record: JobRecord | undefined;
  /** `false` when this replica does not declare the job. */
  readonly job?: Partial<JobPolicy> | false;
  readonly declaration?: Partial<Declaration>;
  readonly fleet?: Partial<FleetFacts>;
  readonly facts?: Partial<JobFacts>;
  /** How this replica wants to give up its claims. `null` while it goes on with them. */
  readonly ending?: RunEnding | null;
  readonly command?: Command<unknown>;
}

function frozen<T>(value: T): T {
  if (typeof value === 'object' && value !== null) Object.values(Object.freeze(value)).forEach(frozen);
  return value;
}

/** The record is frozen, so a rule that changed it would throw. */
export function decideIn({
  now,
  record,
  job,
  declaration,
  fleet,
  facts,
  ending,
  command,
}: Situation): Decision {
  const isAlive = (member: number): boolean => member !== GONE;
  const policy: JobPolicy = {
    ...{ overlap: 'skip', catchUp: 'latest', catchUpWindow: 3_600_000, onCrash: 'record', maxRuns: Infinity },
    ...{
      lease: undefined,
      plainFingerprint: FINGERPRINT,
      source: undefined,
      gated: false,
      dispatched: false,
      fingerprint: FINGERPRINT,
      timelineFrom: () => TIMELINE,
    },
    ...job,
  };
  const declared = {
    ...{ pause: undefined, settingsAsOf: Infinity, claimsAfter: 0, removedThrough: 0, updated: false },
    job: policy,
    pausedUntil: 0,
    since: 0,
    savedAt: undefined,
    booting: false,
    registers: true,
  };
  const isHeld = (claim: Claim): boolean =>
    ending !== undefined &&
    !!record?.claims.some((it) => it.fence === claim.fence && isRun(it) === isRun(claim));
  return decide(
    frozen(record),
    {
      now: now * 1000,
      era: 0,
      member: ME,
      replica: 'me',
      awakeSince: 0,
      ...{
        lease: 10_000,
        defaultRunLease: 10_000,
        hasOlder: false,
        endingOf: () => undefined,
        wasMe: () => false,
      },
      isAlive,
      isAvailable: isAlive,
      ...fleet,
    },
    {
      declaration: job === false ? undefined : { ...declared, ...declaration },
      ...{
        removal: undefined,
        handles: [],
        timelineOf: () => undefined,
        unsavedAsOf: undefined,
        checkpoint: undefined,
        lastFence: 0,
        takeoverDelay: () => 0,
      },
      held: (claim) =>
        isHeld(claim) ? { claim, era: 0, takenAt: claim.claimedAt, ending: ending ?? undefined } : undefined,
      ...facts,
    },
    command ? [{ apply: command }] : [],
  );
}

/** A decision as lines such as `"write"`, `"start 20"`, `"report 10 missed late x2"` and `"wait 30 #2"`. */
export function summaryOf({ action, effects, record }: Decision): string[] {
  const nameOf = ({ at, key, attempt }: RunData): string =>
    `${key ?? at / 1000}${attempt > 1 ? ` #${attempt}` : ''}`;
  const line = (...words: unknown[]): string => words.filter(Boolean).join(' ');
  return [
    action,
    ...effects.map(({ type, claim }) => {
      const { status, reason, count } = claim.note ?? {};
      return line(type, nameOf(claim), status, reason, count && `x${count}`);
    }),
    ...record.waiting.map((run) => line('wait', nameOf(run), run.range && `x${run.range.count}`)),
  ];
}
