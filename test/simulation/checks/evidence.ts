import type {
  Attempt,
  Declared,
  Grant,
  HookCall,
  Journal,
  Loss,
  Receipt,
  Report,
  Span,
  Write,
} from '../journal.ts';
import { type Grid, idOf, type JobPlan, type Rhythm, type Step, savedRhythmOf, T0 } from '../scenario.ts';

/** How long a task that ignores its signal keeps its place. */
export const WIND_DOWN_MS = 5000;
/** A replica starts nothing on settings older than this, unless the store has failed it. */
export const SETTINGS_REACH_MS = 2600;

/** Longer than any scenario, and short enough to list its instants. */
const LONGEST_SPAN_MS = 3_600_000;

/** All that tasks and monitors saw of one run. */
export interface Story {
  readonly id: string;
  readonly instant: number | undefined;
  readonly attempts: Attempt[];
  readonly reports: Report[];
}

const LISTS = ['attempts', 'hookCalls', 'receipts', 'grants', 'writes', 'reads', 'declarations'] as const;

type Own = Pick<Journal, (typeof LISTS)[number] | 'reports'>;

/** Of each job that the scenario names. */
export function evidenceOf(journal: Journal): Evidence[] {
  const { jobs, steps } = journal.scenario;
  const names = [
    ...jobs.map(({ name }) => name),
    ...steps.flatMap((step) => ('job' in step ? step.job : [])),
  ];
  const blank = (): Own =>
    Object.fromEntries([...LISTS, 'reports'].map((list) => [list, []])) as unknown as Own;
  const byJob = new Map(names.map((name) => [name, blank()]));
  for (const list of LISTS) {
    for (const item of journal[list]) (byJob.get(item.job)?.[list] as unknown[] | undefined)?.push(item);
  }
  for (const report of journal.reports) byJob.get(report.run.job)?.reports.push(report);
  return [...byJob].map(([name, own]) => new Evidence(journal, name, own));
}

/** The part of a journal that concerns one job. */
export class Evidence {
  /** Without the faults that are confined to another job, so those excuse nothing here. */
  readonly journal: Journal;
  readonly name: string;
  /** Absent for a saved job. */
  readonly plan: JobPlan | undefined;
  readonly grids: Grid[];
  readonly attempts: Attempt[];
  readonly hookCalls: HookCall[];
  readonly reports: Report[];
  readonly receipts: Receipt[];
  readonly grants: Grant[];
  readonly writes: Write[];
  readonly reads: Journal['reads'];
  readonly declarations: Declared[];
  /** By run id. A report of many instants is in the story of each. */
  readonly stories: Map<string, Story> = new Map();
  /** From when the last replica that declared the job removed it, until that had cleared its record. */
  readonly removals: Span[];
  readonly #claims: ReadonlyMap<number, number>;

  constructor(journal: Journal, name: string, own: Own) {
    const isOwn = ({ job = name }: { readonly job?: string | undefined }): boolean => job === name;
    this.name = name;
    this.plan = journal.scenario.jobs.find((job) => job.name === name);
    this.journal = Object.assign(Object.create(journal), journal, {
      losses: journal.losses.filter(isOwn),
      troubles: journal.troubles.filter(isOwn),
    });
    this.grids = [this.plan?.rhythm, this.plan?.newRhythm, savedRhythmOf(journal.scenario, name)].filter(
      (it) => it !== undefined && 'every' in it,
    );
    this.attempts = own.attempts;
    this.hookCalls = own.hookCalls;
    this.reports = own.reports;
    this.grants = own.grants;
    this.receipts = own.receipts;
    this.writes = own.writes;
    this.reads = own.reads;
    this.declarations = own.declarations;
    this.#claims = new Map(own.grants.map(({ fence, at }) => [fence, at]));
    this.removals = own.writes.flatMap(({ clears, host, at }, index) => {
      if (!clears || own.writes[index - 1]?.clears) return [];
      const calls = journal.removals.filter((it) => it.job === name && it.host === host && it.at <= at);
      // Of several calls, the first counts after which the job did not go on.
      const cursor = own.writes[index - 1]?.cursor ?? -Infinity;
      const clearedAt = own.writes.findLast((it) => it.clears && it.at < at)?.at ?? 0;
      const call = calls.find((it) => it.at >= Math.max(cursor, clearedAt)) ?? calls.at(-1);
      return call ? [{ from: call.at, to: at }] : [];
    });
    for (const attempt of this.attempts) this.#story(attempt.id, attempt.instant).attempts.push(attempt);
    for (const report of this.reports) {
      const { id, scheduledAt } = report.run;
      if (id !== this.idOf(scheduledAt - T0)) this.#story(id, undefined).reports.push(report);
      else
        for (const at of this.instantsOf(report) ?? []) this.#story(this.idOf(at), at).reports.push(report);
    }
  }

  idOf(instant: number): string {
    return idOf(this.name, instant);
  }

  /** Nothing, if the count and the ends of the report fit none of the job's schedules. */
  instantsOf({ run: { scheduledAt, through = scheduledAt, count } }: Report): number[] | undefined {
    const [first, last] = [scheduledAt - T0, through - T0];
    if (count === 1) return [first];
    const all = this.grids.map((grid) => instantsIn(grid, { from: first - 1, to: last }));
    const fits = (it: number[]): boolean => it.length === count && it[0] === first && it.at(-1) === last;
    return (
      all.find(fits) ?? all.map((it, index) => this.#unshared(it, all[1 - index] ?? [], count)).find(fits)
    );
  }

  /** A report of what another schedule has passed over leaves out the instants that triggers or that schedule took. */
  #unshared(instants: readonly number[], others: readonly number[], count: number): number[] {
    const taken = this.reports.filter(isTaken).map(({ run }) => run.scheduledAt - T0);
    const inner = instants.slice(1, -1).reverse();
    const spare = new Set([
      ...inner.filter((at) => taken.includes(at)),
      ...inner.filter((at) => others.includes(at)),
    ]);
    const left = [...spare].slice(0, this.grids.length > 1 ? Math.max(0, instants.length - count) : 0);
    return instants.filter((at) => !left.includes(at));
  }

  keyOf(id: string): string {
    return id.slice(this.name.length + 1);
  }

  claimedAt({ fence }: { readonly fence: number }): number {
    return this.#claims.get(fence) ?? Number.NaN;
  }

  /** The times that the locker lost data, from `from` to `to`. */
  lossesIn(from: number, to: number): Loss[] {
    return this.journal.losses.filter((loss) => from <= endOf(loss) && loss.to <= to);
  }

  /** Whether the record may have been lost or deleted, from `from` to `to`. */
  isForgotten(from: number, to: number): boolean {
    return this.lossesIn(from, to).length > 0 || this.removals.some((it) => from <= it.to && it.to <= to);
  }

  /**
   * Whether a rollback undid something from this span, and the locker took another write before it noticed.
   * Nothing can then keep the replica that wrote from doing again what was undone.
   */
  isUndone(from: number, to: number): boolean {
    return this.journal.losses.some((loss) => loss.raced && loss.from <= to && from <= loss.to);
  }

  /** For a key that is triggered more than once, when it first was: a loss in between makes it a new run. */
  firstClaimOf({ id, instant, attempts, reports }: Story): number {
    const isAsking = (step: Step): boolean => step.kind === 'trigger' && id === `${step.job}@${step.key}`;
    const [first, again] = instant === undefined ? this.journal.scenario.steps.filter(isAsking) : [];
    return Math.min(
      again && first ? first.at : Infinity,
      ...[...attempts, ...reports.map(({ run }) => run)].map((it) => this.claimedAt(it)),
    );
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
  if (to - from > LONGEST_SPAN_MS) throw new Error(`a run spans the instants from ${from} to ${to}`);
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
