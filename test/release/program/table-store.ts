// A polled store, laid out as it would be in SQL. Runs are kept as JSON.
import type {
  AdapterContext,
  AttemptKey,
  CataloguePage,
  JobFigures,
  RunCounts,
  RunRecord,
  RunStatus,
  RunTrail,
  Store,
  StoreChanges,
  StoreSession,
  StoreSetting,
} from 'solocron';

class Tables {
  /** A deleted setting keeps its row, without a value. */
  readonly settings = new Map<string, { readonly value: string | undefined; readonly revision: number }>();
  readonly catalogue = new Map<string, string>();
  readonly states = new Map<string, { readonly fence: number; readonly value: string | undefined }>();
  readonly totals: RunCounts = zeroes();
  /** Oldest first. Nothing is deleted: `history` leaves out what is over the quota. */
  runs: RunRecord[] = [];
  trails: Array<AttemptKey & { readonly trail: RunTrail; readonly until: number }> = [];
  revision = 0;
}

const QUOTA = 100;
const FLEET_QUOTA = 2000;
const DAY_MS = 86_400_000;

function zeroes(): RunCounts {
  return { success: 0, failure: 0, timeout: 0, cancelled: 0, lost: 0, skipped: 0, missed: 0 };
}

function statusOf({ status }: RunRecord): RunStatus {
  if (status === 'waiting' || status === 'running') throw new Error(`a ${status} run was recorded`);
  return status;
}

function hasFailed({ status }: RunRecord): boolean {
  return status === 'failure' || status === 'timeout' || status === 'lost';
}

function withoutLog({ log: _, ...run }: RunRecord): RunRecord {
  return run;
}

function isSame(a: AttemptKey, b: AttemptKey): boolean {
  return a.job === b.job && a.fence === b.fence;
}

export function tableStore(): Store {
  const namespaces = new Map<string, Tables>();
  return {
    open(context: AdapterContext): StoreSession {
      const tables = namespaces.get(context.namespace) ?? new Tables();
      namespaces.set(context.namespace, tables);
      return new TableSession(tables, context);
    },
  };
}

class TableSession implements StoreSession {
  readonly poll = 250;
  readonly #tables: Tables;
  readonly #context: AdapterContext;
  #receipt: { readonly batch: number; readonly unknown: string[] } | undefined;

  constructor(tables: Tables, context: AdapterContext) {
    this.#tables = tables;
    this.#context = context;
  }

  async put(settings: readonly StoreSetting[]): Promise<void> {
    const revision = ++this.#tables.revision;
    for (const [key, value] of settings) this.#tables.settings.set(key, { value, revision });
  }

  async changes(position: string | undefined): Promise<StoreChanges> {
    const reset = position === undefined;
    const settings = [...this.#tables.settings]
      .filter(([, { value, revision }]) => (reset ? value !== undefined : revision > Number(position)))
      .map(([key, { value }]): StoreSetting => [key, value]);
    return { position: String(this.#tables.revision), reset, more: false, settings };
  }

  async describe(jobs: ReadonlyArray<readonly [job: string, description: string]>): Promise<void> {
    for (const [job, description] of jobs) this.#tables.catalogue.set(job, description);
  }

  async catalogue(query: { readonly jobs?: readonly string[] }): Promise<CataloguePage> {
    return { jobs: [...this.#tables.catalogue].filter(([job]) => query.jobs?.includes(job) ?? true) };
  }

  async forget(jobs: readonly string[]): Promise<void> {
    const tables = this.#tables;
    tables.runs = tables.runs.filter(({ job }) => !jobs.includes(job));
    tables.trails = tables.trails.filter(({ job }) => !jobs.includes(job));
    for (const job of jobs) {
      tables.catalogue.delete(job);
      tables.states.delete(job);
    }
  }

  async record(batch: number, runs: readonly RunRecord[]): Promise<string[]> {
    if (this.#receipt?.batch === batch) return this.#receipt.unknown;
    const tables = this.#tables;
    tables.trails = tables.trails.filter((row) => !runs.some((run) => isSame(run, row)));
    for (const run of runs.filter(({ job }) => tables.catalogue.has(job))) {
      tables.runs.push(JSON.parse(JSON.stringify(run)));
      if (!run.retried) tables.totals[statusOf(run)] += run.count ?? 1;
    }
    const unknown = [...new Set(runs.map(({ job }) => job))].filter((job) => !tables.catalogue.has(job));
    this.#receipt = { batch, unknown };
    return unknown;
  }

  async history(job: string | undefined, limit: number): Promise<RunRecord[]> {
    const newestFirst = this.#tables.runs.toReversed();
    if (job === undefined) return newestFirst.slice(0, Math.min(limit, FLEET_QUOTA)).map(withoutLog);
    let [failures, others] = [0, 0];
    const isKept = (run: RunRecord): boolean => (hasFailed(run) ? ++failures : ++others) <= QUOTA;
    return newestFirst.filter((run) => run.job === job && isKept(run)).slice(0, limit);
  }

  async figures(jobs: readonly string[]): Promise<JobFigures[]> {
    return jobs.map((job) => {
      const attempts = this.#tables.runs.filter((run) => run.job === job).map(withoutLog);
      const runs = attempts.filter(({ retried }) => !retried);
      const counts = zeroes();
      for (const run of runs) counts[statusOf(run)] += run.count ?? 1;
      const successes = runs.filter(({ status }) => status === 'success').map(({ endedAt = 0 }) => endedAt);
      return {
        counts,
        recent: runs.slice(-20).map(statusOf),
        lastSuccessAt: successes.length > 0 ? Math.max(...successes) : undefined,
        lastRun: attempts.at(-1),
        lastFailure: attempts.findLast(hasFailed),
      };
    });
  }

  async totals(): Promise<RunCounts> {
    return { ...this.#tables.totals };
  }

  async putTrails(trails: ReadonlyArray<readonly [attempt: AttemptKey, trail: RunTrail]>): Promise<void> {
    const until = this.#context.clock.now() + DAY_MS;
    for (const [{ job, fence }, trail] of trails) this.#tables.trails.push({ job, fence, trail, until });
  }

  async trails(attempts: readonly AttemptKey[]): Promise<Array<RunTrail | undefined>> {
    const rows = this.#tables.trails.filter(({ until }) => until > this.#context.clock.now());
    return attempts.map((attempt) => rows.findLast((row) => isSame(row, attempt))?.trail);
  }

  async getState(job: string, fence: number): Promise<string | undefined> {
    const row = this.#tables.states.get(job);
    if (!row || row.fence < fence) this.#tables.states.set(job, { fence, value: row?.value });
    return row?.value;
  }

  async setState(job: string, fence: number, value: string): Promise<boolean> {
    const isCurrent = fence >= (this.#tables.states.get(job)?.fence ?? 0);
    if (isCurrent) this.#tables.states.set(job, { fence, value });
    return isCurrent;
  }

  close(): void {}
}
