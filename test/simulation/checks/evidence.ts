import type { Attempt, Grant, Journal, Loss, Receipt, Report, Span, Write } from '../journal.ts';
import { type Grid, type JobPlan, type Rhythm, savedRhythmOf, T0 } from '../scenario.ts';

/** How long a task that ignores its signal keeps its place. */
export const WIND_DOWN_MS = 5000;
/** A replica starts nothing on settings older than this, unless the store has failed it. */
export const SETTINGS_REACH_MS = 2600;

/** All that tasks and monitors saw of one run. */
export interface Story {
  readonly id: string;
  readonly instant: number | undefined;
  readonly attempts: Attempt[];
  readonly reports: Report[];
}

/** The part of a journal that concerns one job. */
export class Evidence {
  readonly journal: Journal;
  readonly name: string;
  /** Absent for a saved job. */
  readonly plan: JobPlan | undefined;
  readonly grids: Grid[];
  readonly attempts: Attempt[];
  readonly reports: Report[];
  readonly receipts: Receipt[];
  readonly grants: Grant[];
  readonly writes: Write[];
  /** By run id. A report of many instants is in the story of each. */
  readonly stories: Map<string, Story> = new Map();
  /** When the last replica that declared the job removed it, which deletes its record. */
  readonly removals: number[];

  constructor(journal: Journal, name: string) {
    const own = <T extends { readonly job: string }>(items: T[]): T[] =>
      items.filter(({ job }) => job === name);
    this.journal = journal;
    this.name = name;
    this.plan = journal.scenario.jobs.find((job) => job.name === name);
    this.grids = [this.plan?.rhythm, this.plan?.newRhythm, savedRhythmOf(journal.scenario, name)].filter(
      (it) => it !== undefined && 'every' in it,
    );
    this.attempts = own(journal.attempts);
    this.reports = journal.reports.filter(({ run }) => run.job === name);
    this.grants = own(journal.grants);
    this.receipts = own(journal.receipts);
    this.writes = own(journal.writes);
    this.removals = this.writes
      .filter(({ deletes, host }) => deletes && own(journal.removals).some((it) => it.host === host))
      .map(({ at }) => at);
    for (const attempt of this.attempts) this.#story(attempt.id, attempt.instant).attempts.push(attempt);
    for (const report of this.reports) {
      const { id, scheduledAt } = report.run;
      if (id !== this.idOf(scheduledAt - T0)) this.#story(id, undefined).reports.push(report);
      else
        for (const at of this.instantsOf(report) ?? []) this.#story(this.idOf(at), at).reports.push(report);
    }
  }

  idOf(instant: number): string {
    return `${this.name}@${new Date(T0 + instant).toISOString()}`;
  }

  /** Nothing, if the count and the ends of the report fit none of the job's schedules. */
  instantsOf({ run: { scheduledAt, through = scheduledAt, count } }: Report): number[] | undefined {
    const [first, last] = [scheduledAt - T0, through - T0];
    if (count === 1) return [first];
    return this.grids
      .map((grid) => instantsIn(grid, { from: first - 1, to: last }))
      .find((instants) => instants.length === count && instants[0] === first && instants.at(-1) === last);
  }

  keyOf(id: string): string {
    return id.slice(this.name.length + 1);
  }

  claimedAt({ fence }: { readonly fence: number }): number {
    return this.grants.find((grant) => grant.fence === fence)?.at ?? Number.NaN;
  }

  /** The times that the locker lost data, from `from` to `to`. */
  lossesIn(from: number, to: number): Loss[] {
    return this.journal.losses.filter((loss) => from <= endOf(loss) && loss.to <= to);
  }

  /** Whether the record may have been lost or deleted, from `from` to `to`. */
  isForgotten(from: number, to: number): boolean {
    return this.lossesIn(from, to).length > 0 || this.removals.some((at) => from <= at && at <= to);
  }

  /**
   * Whether a rollback undid something from this span, and the locker took another write before it noticed.
   * Nothing can then keep the replica that wrote from doing again what was undone.
   */
  isUndone(from: number, to: number): boolean {
    return this.journal.losses.some((loss) => loss.raced && loss.from <= to && from <= loss.to);
  }

  firstClaimOf({ attempts, reports }: Story): number {
    return Math.min(...[...attempts, ...reports.map(({ run }) => run)].map((it) => this.claimedAt(it)));
  }

  #story(id: string, instant: number | undefined): Story {
    const story = this.stories.get(id) ?? { id, instant, attempts: [], reports: [] };
    this.stories.set(id, story);
    return story;
  }
}

/** Noticing a loss ends every membership, and so puts in doubt what was claimed in between too. */
export function endOf({ to, noticedAt }: Loss): number {
  return noticedAt === Infinity ? to : noticedAt;
}

/** After `from`, and up to `to`. Worked out here, so that a fault in the schedules cannot hide itself. */
export function instantsIn({ every, offset }: Grid, { from, to }: Span): number[] {
  const instants: number[] = [];
  const first = from + 1 + ((every - ((T0 + from + 1 - offset) % every)) % every);
  for (let at = first; at <= to; at += every) instants.push(at);
  return instants;
}

/** Not always the last to be made: news of a lost attempt may be held up while the next one runs. */
export function lastReportOf({ reports }: Pick<Story, 'reports'>): Report | undefined {
  return reports.toSorted((a, b) => a.run.attempt - b.run.attempt).at(-1);
}

/** Each item with each that comes after it. */
export function* pairsOf<T>(items: readonly T[]): Iterable<readonly [T, T]> {
  for (const [index, later] of items.entries()) {
    for (const earlier of items.slice(0, index)) yield [earlier, later];
  }
}

export function overlaps(a: Readonly<Span>, b: Readonly<Span>): boolean {
  return a.from <= b.to && b.from <= a.to;
}

export function isSame(a: Rhythm | undefined, b: Rhythm | undefined): boolean {
  return a === b || JSON.stringify(a) === JSON.stringify(b);
}

/** The report of an instant whose place a trigger with `insteadOfNext` took. */
export function isTaken({ run }: Report): boolean {
  return run.status === 'skipped' && run.reason === 'replaced';
}

export function nameOf({ id, attempt, host, startedAt }: Attempt): string {
  return `${id} #${attempt} on ${host.name} at ${startedAt}`;
}
