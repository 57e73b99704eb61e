import { randomBytes, randomInt } from 'node:crypto';
import { MAX_WAITING } from '../claims/overlap.ts';
import { runId, type Waiting } from '../claims/record.ts';
import { cancel as cancelIn, submit } from '../claims/requests.ts';
import { SolocronError, show } from '../errors.ts';
import type { TraceContext } from '../events/monitor.ts';
import type { Task } from '../executor/run.ts';
import { checkName, readInstant } from '../jobs/options.ts';
import { checkInputs, MAX_PARAMS_BYTES, toJson } from '../jobs/params.ts';
import type { JobSpec } from '../jobs/spec.ts';
import { OptionReader } from '../options.ts';
import type { Engine } from '../scheduler/engine.ts';
import type { Timeline } from '../schedules/timeline.ts';
import type { RunRecord } from '../store/run-record.ts';
import { jobOf, localSpec, select, unknownJob } from './catalogue.ts';

export interface TriggerOptions<Params = unknown> {
  /** JSON of up to 16 KB. An object is laid over the job's own params, key by key. */
  readonly params?: Params | undefined;
  /** Triggers with the same key make one run. A job remembers its last 1,000 keys, for a day. */
  readonly key?: string | undefined;
  /** The run takes the place of the next scheduled one. This fires a pending one-off early. */
  readonly insteadOfNext?: boolean | undefined;
}

/** A job by its name, or by its definition, which types the params. */
export type JobRef<Params> = string | { readonly name: string; readonly task: Task<Params, never> };

/** The job's own params fill in what a trigger leaves out. */
export type OptionsFor<Params> = TriggerOptions<NoInfer<unknown extends Params ? unknown : Partial<Params>>>;

export interface TriggeredRun {
  /** For `run` and `cancel`, on any replica. */
  readonly id: string;
  /** An earlier trigger had the same key, and this is its run. */
  readonly duplicate: boolean;
  /** Resolves with the run's last attempt, however that ended. */
  result(options?: { readonly signal?: AbortSignal | undefined }): Promise<RunRecord>;
}

export interface BackfillOptions {
  /** Both are included. */
  readonly from: Date | string;
  readonly to: Date | string;
}

const DAY_MS = 86_400_000;
/** Covers the retries of one write. */
const OWN_KEY_MS = 30_000;

/** A key has no `@`, so the job is whatever comes before the last one. */
export function jobOfRun(id: string): string {
  const end = typeof id === 'string' ? id.lastIndexOf('@') : -1;
  if (end < 1)
    throw new SolocronError('UNKNOWN_RUN', `${show(id)} is not a run id, use one such as run.id gives`);
  return id.slice(0, end);
}

export async function trigger(
  engine: Engine,
  name: string,
  options: TriggerOptions,
  trace?: TraceContext,
): Promise<Omit<TriggeredRun, 'result'>> {
  const owner = `trigger ${show(checkName(name, 'the name of the job to trigger'))}`;
  const read = new OptionReader(options, ['params', 'key', 'insteadOfNext'], owner);
  const given =
    options.key === undefined ? undefined : encodeURIComponent(checkName(options.key, `${owner}: key`));
  const text =
    options.params === undefined ? undefined : toJson(options.params, `${owner}: params`, MAX_PARAMS_BYTES);
  const params: unknown = text && JSON.parse(text);
  const run = {
    params,
    trace,
    key: given ?? newKey(),
    cause: read.flag('insteadOfNext') ? ('early' as const) : undefined,
  };
  const spec = await specFor(engine, name);
  if (spec?.options.inputs) checkInputs(name, spec.options.inputs, params);
  return request(engine, name, spec, run, given === undefined ? OWN_KEY_MS : DAY_MS);
}

/** Gives the id by which what is left of the backfill can be cancelled. */
export async function backfill(engine: Engine, name: string, options: BackfillOptions): Promise<string> {
  const owner = `backfill ${show(checkName(name, 'the name of the job to backfill'))}`;
  const read = new OptionReader(options, ['from', 'to'], owner);
  const [at, until] = [readInstant(read, 'from'), readInstant(read, 'to')];
  if (at === undefined || until === undefined || until < at)
    throw read.refuse('give a from, and a to that is no earlier');
  const spec = await specFor(engine, name);
  if (spec && spec.words === undefined) throw read.refuse('the job has no schedule, use trigger');
  const timeline = spec && timelineIn(engine, spec);
  if (timeline?.rest !== undefined)
    throw read.refuse('the job rests between runs, and so has no past instants: use trigger');
  if ((timeline?.next(at - 1) ?? at) > Math.min(until, engine.now())) {
    throw read.refuse(
      `the job was not due between ${new Date(at).toISOString()} and ${new Date(Math.min(until, engine.now())).toISOString()}`,
    );
  }
  return (await request(engine, name, spec, { at, until, key: `backfill-${newKey()}` }, OWN_KEY_MS)).id;
}

export async function cancel(engine: Engine, id: string): Promise<boolean> {
  const job = jobOfRun(id);
  let found = false;
  const lane = engine.lanes.of(job);
  lane.doubt(job);
  await lane.edit(job, (draft) => {
    // After a lost reply the run is gone, and it was this request that cancelled it.
    found = cancelIn(draft, job, id) || found;
  });
  return found;
}

/** A schedule of the user's own is known only to the replicas that declare it. */
function timelineIn(engine: Engine, spec: JobSpec): Timeline | undefined {
  try {
    return jobOf(engine, spec).timelineAt(0);
  } catch {
    return undefined;
  }
}

function newKey(): string {
  return randomBytes(8).toString('hex');
}

/** A trigger needs only the locker, so a store that fails does not stop it. */
async function specFor(engine: Engine, name: string): Promise<JobSpec | undefined> {
  const local = localSpec(engine, name);
  if (local) return local;
  const [spec] = await select(engine, name, 'trigger').catch(() => []);
  // The request would wait for ever in a locker that nobody looks into for this job.
  if (spec?.ownLocker) {
    throw new SolocronError(
      'UNKNOWN_JOB',
      `job ${show(name)} has a locker of its own, ask a scheduler that declares it`,
    );
  }
  return spec;
}

async function request(
  engine: Engine,
  name: string,
  spec: JobSpec | undefined,
  run: Partial<Waiting> & { readonly key: string },
  remember: number,
): Promise<Omit<TriggeredRun, 'result'>> {
  const nonce = randomInt(2 ** 32);
  const answer = await engine.lanes.of(name).edit(name, (draft) => {
    if (!spec && draft.record.plans.length === 0) return 'unknown';
    return submit(draft, { ...run, at: run.at ?? draft.now, attempt: 1, requested: true }, remember, nonce);
  });
  if (answer === 'unknown') throw await unknownJob(engine, name);
  if (answer === 'full') {
    throw new SolocronError(
      'QUEUE_FULL',
      `job ${show(name)} has ${MAX_WAITING} runs waiting already, try again when some have started`,
    );
  }
  return { id: runId(name, { at: 0, key: run.key }), duplicate: answer === 'duplicate' };
}
