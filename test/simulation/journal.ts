// All that was seen in one simulation. Times are true ones, in milliseconds from its start.
import type { RunResult } from '@solocron/core';
import type { Fault, Rhythm, Scenario, Service } from './scenario.ts';

export interface Span {
  readonly from: number;
  to: number;
}

export interface Freeze extends Span {
  /** The thread that renews the lease went on. */
  readonly isBlock: boolean;
}

/** The life of one process. */
export interface Life {
  readonly name: string;
  /** From its start until it was told to stop, or died. */
  readonly up: Span;
  /** Its place in the fleet. Absent for a scheduler that is not started. */
  readonly replica: number | undefined;
  /** When its event loop stood still. */
  readonly freezes: Freeze[];
  /** When the locker extended its lease for its second thread. */
  readonly extensions: number[];
  /** When the locker got a heartbeat from it. */
  readonly renewals: number[];
  /** When the locker ended a membership of it. */
  readonly departures: number[];
  /** When a call to the store failed. */
  readonly storeFailures: number[];
}

/** What a task saw. */
export interface Attempt {
  readonly id: string;
  readonly job: string;
  /** Absent for a triggered run. */
  readonly instant: number | undefined;
  readonly attempt: number;
  readonly fence: number;
  readonly host: Life;
  readonly startedAt: number;
  /** When it ended, its signal aborted or its process died, whichever came first. */
  until: number;
  /** When it ended or its process died. Later than `until` if it ignores its signal. */
  endedAt: number;
  outcome?: 'returned' | 'threw';
  /** The code of its signal's reason. */
  abortedBy?: string;
}

/** What a `before` hook saw. */
export interface HookCall extends Span {
  readonly id: string;
  readonly job: string;
  readonly host: Life;
  vetoed: boolean;
}

/** What a monitor saw. */
export interface Report {
  readonly run: RunResult;
  /** Not `run.retrying`. */
  readonly final: boolean;
  readonly host: Life;
  readonly at: number;
}

/** A request that the scheduler acknowledged. */
export type Receipt = { readonly job: string; readonly askedAt: number; readonly at: number } & (
  | {
      readonly kind: 'trigger';
      readonly id: string;
      readonly duplicate: boolean;
      readonly insteadOfNext: boolean;
    }
  | { readonly kind: 'backfill'; readonly id: string; readonly range: Span }
  | { readonly kind: 'cancel'; readonly id: string }
  | { readonly kind: 'save'; readonly instant: number | undefined }
  | { readonly kind: 'unsave' }
);

/** A claim, when the locker first stored it. */
export interface Grant {
  readonly job: string;
  readonly id: string;
  readonly instants: Span;
  /** Not news of one. */
  readonly isRun: boolean;
  readonly fence: number;
  readonly at: number;
}

/** A run, or a stretch of them, that a job's record has yet to see through. */
export interface OpenRun {
  /** What follows the `@` in its id. Absent for a scheduled run. */
  readonly key: string | undefined;
  readonly instants: Span;
  /** No replica has it, it is on its way to an executor, or a replica has it. */
  readonly state: 'waiting' | 'queued' | 'held';
}

/** A change that the locker made to a job's record. */
export interface Write {
  readonly job: string;
  readonly host: Life;
  readonly declares: boolean;
  readonly rhythm: Rhythm | undefined;
  /** It leaves the job with no schedule, as the last replica to remove it does. */
  readonly clears: boolean;
  /** The last instant that the record has dealt with, and the runs that it still has. */
  readonly cursor: number;
  readonly open: readonly OpenRun[];
  readonly at: number;
}

/** For how long a replica declared a job with one schedule. It may have gone down before the end. */
export interface Declared extends Span {
  readonly job: string;
  readonly host: Life;
  readonly rhythm: Rhythm | undefined;
}

/** A setting in the store. A resume is a pause that ends at once. */
export interface Pause {
  readonly job: string;
  /** When the store got it. */
  readonly at: number;
  /** When its caller dated it. */
  readonly since: number;
  readonly until: number;
}

/** The locker forgot what it was told in this span. */
export interface Loss extends Readonly<Span> {
  readonly kind: 'wipe' | 'rollback' | 'damage';
  /** Set if only this job's record is lost. */
  readonly job?: string;
  /** The time whose records are lost or come back: that of a wipe, or the one that a rollback goes back to. */
  readonly cut: number;
  /** When it began a new era, or the damaged record was repaired and a replica had seen to it. */
  noticedAt: number;
  /** It took a write before that. */
  raced: boolean;
}

/** When a fault was really at work. One that waits for a claim strikes later than its step says, or never. */
export interface Trouble extends Span {
  readonly kind: Fault['kind'];
  /** Each is set if the fault is confined to it. */
  readonly replica?: number | undefined;
  readonly service?: Service | undefined;
  readonly job?: string | undefined;
}

export class Journal {
  readonly scenario: Scenario;
  // The checks look for violations in these four.
  readonly attempts: Attempt[] = [];
  readonly hookCalls: HookCall[] = [];
  readonly reports: Report[] = [];
  readonly receipts: Receipt[] = [];
  // These come from the simulated world. They say when an instant was due, and where an accepted limit applies.
  readonly grants: Grant[] = [];
  readonly writes: Write[] = [];
  readonly reads: Array<{ readonly job: string; readonly host: Life; readonly at: number }> = [];
  readonly losses: Loss[] = [];
  readonly troubles: Trouble[] = [];
  /** When the store deleted a saved job. */
  readonly unsaves: Array<{ readonly job: string; readonly at: number }> = [];
  readonly pauses: Pause[] = [];
  readonly declarations: Declared[] = [];
  readonly removals: Array<{ readonly job: string; readonly host: Life; readonly at: number }> = [];
  /** What needs no check to be wrong: a timer left behind, a stop that overran, an unexpected error. */
  readonly mishaps: string[] = [];
  /** When the fleet had nothing more to do, and was stopped. */
  restedAt = Infinity;
  /** Absent unless someone is to read it. */
  readonly trace: string[] | undefined;
  readonly now: () => number;

  constructor(scenario: Scenario, now: () => number, traced: boolean) {
    this.scenario = scenario;
    this.now = now;
    this.trace = traced ? [] : undefined;
  }

  say(who: string, what: () => string): void {
    this.trace?.push(`${String(this.now()).padStart(6)}  ${who.padEnd(7)} ${what()}`);
  }
}
