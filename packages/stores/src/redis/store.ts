import { randomUUID } from 'node:crypto';
import type {
  AttemptKey,
  CataloguePage,
  JobFigures,
  RunCounts,
  RunRecord,
  RunTrail,
  Store,
  StoreChanges,
  StoreSession,
  StoreSetting,
} from '@solocron/core';
import {
  FLEET_HISTORY,
  historyOf,
  isText,
  listOf,
  noCounts,
  parseAs,
  toError,
  trailKey,
} from '@solocron/core/internal';
import { type Connection, checkSource, connect, type RedisSource, type Script } from '@solocron/redis';
import { CATALOGUE } from './catalogue.ts';
import { CHANGES } from './changes.ts';
import { DamageLog, type Report } from './damage-log.ts';
import { DESCRIBE, encodeEntries } from './describe.ts';
import { STATUSES } from './encoding.ts';
import { decodeFigures, FIGURES, type FiguresReply } from './figures.ts';
import { decodeFleetRuns, FLEET_RUNS } from './fleet-history.ts';
import { FORGET } from './forget.ts';
import { decodeHistory, HISTORY, type HistoryReply } from './history.ts';
import { PUT } from './put.ts';
import { PUT_TRAILS } from './put-trails.ts';
import { encodeBatch, OVERTAKEN, RECORD } from './record.ts';
import type { ScriptReply } from './script.ts';
import { decodeTrail } from './shapes.ts';
import { GET_STATE, SET_STATE } from './state.ts';
import { TOTALS } from './totals.ts';
import { TRAILS } from './trails.ts';

export interface RedisStoreOptions {
  /**
   * How many failed, timed-out and lost attempts are kept per job, and as many of all the others. From 1 to
   * 10,000; default 100.
   */
  readonly history?: number | undefined;
}

/** Half of the second within which a change must reach every replica. */
const POLL_MS = 500;

/**
 * Shares pauses, saved jobs, history and job state between all replicas that use the same Redis and namespace.
 * `redis` is a URL, or your own ioredis client, which is left open. Nothing connects until it is first used.
 *
 * @example
 * const scheduler = createScheduler({ locker: redisLocker(url), store: redisStore(url, { history: 500 }) });
 */
export function redisStore(redis: RedisSource, options: RedisStoreOptions = {}): Store {
  checkSource(redis);
  const history = historyOf(options, 'redisStore');
  const damage = new DamageLog();
  return {
    open(context) {
      const connection = connect(redis, context);
      return new RedisStoreSession(connection, history, damage.reportTo(context, connection.prefix));
    },
  };
}

/** A client with `stringNumbers` gives text. */
type Flag = number | string;
type ChangesReply = [position: string, reset: Flag, more: Flag, keys: string[], values: Array<string | null>];

function pairsOf(items: readonly string[]): Array<[string, string]> {
  return Array.from(
    { length: items.length / 2 },
    (_, n) => items.slice(2 * n, 2 * n + 2) as [string, string],
  );
}

class RedisStoreSession implements StoreSession {
  readonly poll: number = POLL_MS;
  readonly #connection: Connection;
  readonly #quota: number;
  readonly #report: Report;
  /** Names this session's receipt. */
  #id: string = randomUUID();
  #lastBatch: number | undefined;
  /** Batches as Redis knows them: always rising, so that it can refuse a request that arrives late. */
  #batches = 0;

  constructor(connection: Connection, quota: number, report: Report) {
    this.#connection = connection;
    this.#quota = quota;
    this.#report = report;
  }

  async put(settings: readonly StoreSetting[]): Promise<void> {
    await this.#run(PUT, JSON.stringify(settings));
  }

  async changes(after: string | undefined): Promise<StoreChanges> {
    const [position, reset, more, keys, values] = await this.#run<ChangesReply>(CHANGES, after ?? '');
    const settings = keys.map((key, index): StoreSetting => [key, values[index] ?? undefined]);
    return { position, reset: Number(reset) === 1, more: Number(more) === 1, settings };
  }

  async describe(jobs: CataloguePage['jobs']): Promise<void> {
    await this.#run(DESCRIBE, encodeEntries(jobs));
  }

  async catalogue({ cursor = '0', jobs }: Parameters<StoreSession['catalogue']>[0]): Promise<CataloguePage> {
    const only = jobs ? [JSON.stringify(jobs)] : [];
    const [next, fields] = await this.#run<[string, string[]]>(CATALOGUE, cursor, ...only);
    return { jobs: pairsOf(fields), cursor: next === '0' ? undefined : next };
  }

  async forget(jobs: readonly string[]): Promise<void> {
    await this.#run(FORGET, JSON.stringify(jobs));
  }

  async record(batch: number, runs: readonly RunRecord[]): Promise<string[]> {
    if (batch !== this.#lastBatch) this.#batches++;
    this.#lastBatch = batch;
    const [id, number, encoded] = [this.#id, this.#batches, encodeBatch(runs)];
    const send = (): Promise<string> => this.#run(RECORD, this.#id, number, this.#quota, encoded);
    const answer = await send().catch((error: unknown) => {
      if (number !== this.#batches || !toError(error).message.includes(OVERTAKEN)) throw error;
      // There was no later batch, so the receipt is wrong, and would refuse every batch until it expires.
      this.#report(`receipt:${id}`);
      if (id === this.#id) this.#id = randomUUID();
      return send();
    });
    const unknown = parseAs(answer, listOf(isText));
    if (unknown) return [...new Set(unknown)];
    this.#report(`receipt:${id}`);
    return [];
  }

  async history(job: string | undefined, limit: number): Promise<RunRecord[]> {
    // To Redis, the last 0 entries are all of them.
    if (limit < 1) return [];
    if (job !== undefined) {
      const reply = await this.#run<HistoryReply>(HISTORY, job, Math.min(limit, this.#quota));
      return decodeHistory(job, reply, limit, this.#report);
    }
    const entries = await this.#run<string[]>(FLEET_RUNS, Math.min(limit, FLEET_HISTORY));
    return decodeFleetRuns(entries, this.#report);
  }

  async figures(jobs: readonly string[]): Promise<JobFigures[]> {
    const replies = await this.#run<FiguresReply[]>(FIGURES, JSON.stringify(jobs));
    return jobs.map((job, index) => decodeFigures(job, replies[index] as FiguresReply, this.#report));
  }

  async totals(): Promise<RunCounts> {
    const stored = await this.#run<Array<string | null>>(TOTALS, ...STATUSES);
    const counts = noCounts();
    for (const [index, status] of STATUSES.entries()) {
      const text = stored[index] ?? '0';
      if (/^\d{1,19}$/.test(text)) counts[status] = Number(text);
      else this.#report('totals');
    }
    return counts;
  }

  async putTrails(trails: ReadonlyArray<readonly [AttemptKey, RunTrail]>): Promise<void> {
    await this.#run(
      PUT_TRAILS,
      ...trails.flatMap(([attempt, trail]) => [trailKey(attempt), JSON.stringify(trail)]),
    );
  }

  async trails(attempts: readonly AttemptKey[]): Promise<Array<RunTrail | undefined>> {
    const stored = await this.#run<string[]>(TRAILS, ...attempts.map(trailKey));
    return stored.map((text, index) => {
      const trail = text ? decodeTrail(text) : undefined;
      if (text && !trail) this.#report('trails', attempts[index]?.job);
      return trail;
    });
  }

  async getState(job: string, fence: number): Promise<string | undefined> {
    return (await this.#run<string | null>(GET_STATE, job, fence)) ?? undefined;
  }

  async setState(job: string, fence: number, value: string): Promise<boolean> {
    return Number(await this.#run<Flag>(SET_STATE, job, fence, value)) === 1;
  }

  close(): void {
    this.#connection.close();
  }

  async #run<Reply>(script: Script, ...args: Array<string | number>): Promise<Reply> {
    const [reply, damage] = (await this.#connection.run(script, args)) as ScriptReply<Reply>;
    for (const [key, job] of damage) this.#report(key, job);
    return reply;
  }
}
