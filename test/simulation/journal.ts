// All that was seen in one simulation. Times are true ones, in milliseconds from its start.
import type { RunResult } from '@solocron/core';
import type { Rhythm, Scenario } from './scenario.ts';

export interface Span {
  readonly from: number;
  to: number;
}

/** The life of one process. */
export interface Life {
  readonly name: string;
  readonly freezes: Span[];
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
  outcome?: 'returned' | 'threw';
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
  | { readonly kind: 'trigger'; readonly id: string; readonly duplicate: boolean }
  | { readonly kind: 'cancel'; readonly id: string }
  | { readonly kind: 'save'; readonly instant: number }
);

/** A ticket, when the locker first stored it. */
export interface Grant {
  readonly job: string;
  readonly id: string;
  readonly instants: Span;
  /** Not news of one. */
  readonly isRun: boolean;
  readonly fence: number;
  readonly at: number;
}

/** A change that the locker made to a job's record. */
export interface Write {
  readonly job: string;
  readonly host: Life;
  readonly declares: boolean;
  readonly rhythm: Rhythm | undefined;
  readonly deletes: boolean;
  readonly at: number;
}

/** The locker forgot what it was told in this span. */
export interface Loss extends Readonly<Span> {
  readonly kind: 'wipe' | 'rollback';
  /** When it began a new era. */
  noticedAt: number;
  /** It took a write before that. */
  raced: boolean;
}

export class Journal {
  readonly scenario: Scenario;
  // The checks look for violations in these three.
  readonly attempts: Attempt[] = [];
  readonly reports: Report[] = [];
  readonly receipts: Receipt[] = [];
  // These come from the backends. They say when an instant was due, and where an accepted limit applies.
  readonly grants: Grant[] = [];
  readonly writes: Write[] = [];
  readonly losses: Loss[] = [];
  readonly pauses: Array<{ readonly job: string; readonly at: number; readonly until: number }> = [];
  readonly removals: Array<{ readonly job: string; readonly host: Life; readonly at: number }> = [];
  /** What needs no check to be wrong: a timer left behind, a stop that overran, an unexpected error. */
  readonly mishaps: string[] = [];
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
