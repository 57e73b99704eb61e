import { randomBytes, randomInt } from 'node:crypto';
import type { Coordinators } from '../coordinator/coordinators.ts';
import { checkName, readInstant } from '../jobs/options.ts';
import { checkInputs, MAX_PARAMS_BYTES, toJson } from '../jobs/params.ts';
import type { TriggeredRun, TriggerOptions } from '../jobs/run.ts';
import type { JobSpec } from '../jobs/spec.ts';
import { OptionReader } from '../model/option-reader.ts';
import type { TraceContext } from '../ports/monitor.ts';
import { MAX_WAITING } from '../protocol/overlap.ts';
import { runId, type WaitingRun } from '../protocol/record.ts';
import { damageError } from '../protocol/repair.ts';
import { cancelRun, submitRun } from '../protocol/requests.ts';
import type { JobRegistry } from '../registry/job-registry.ts';
import { plainOf, type Timeline } from '../schedules/timeline.ts';
import { SolocronError, show } from '../util/errors.ts';
import { localSpec, type SelectParts, select, unknownJob } from './select.ts';

export interface BackfillOptions {
  /** Both are included. */
  readonly from: Date | string;
  readonly to: Date | string;
}

/** `era` is the locker's when it took the run. */
type Submitted = Omit<TriggeredRun, 'result'> & { readonly era: number };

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
  parts: SelectParts,
  name: string,
  options: TriggerOptions,
  trace?: TraceContext,
): Promise<Submitted> {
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
  const spec = await specFor(parts, name);
  if (spec?.options.inputs) checkInputs(name, spec.options.inputs, params);
  return request(parts, name, spec, run, given === undefined ? OWN_KEY_MS : DAY_MS);
}

/** Gives the id by which what is left of the backfill can be cancelled. */
export async function backfill(parts: SelectParts, name: string, options: BackfillOptions): Promise<string> {
  const owner = `backfill ${show(checkName(name, 'the name of the job to backfill'))}`;
  const read = new OptionReader(options, ['from', 'to'], owner);
  const [at, until] = [readInstant(read, 'from'), readInstant(read, 'to')];
  if (at === undefined || until === undefined || until < at)
    throw read.refuse('give a from, and a to that is no earlier');
  const spec = await specFor(parts, name);
  if (spec && spec.words === undefined) throw read.refuse('the job has no schedule, use trigger');
  const timeline = spec && timelineIn(parts.jobs, spec);
  if (timeline?.rest !== undefined)
    throw read.refuse('the job rests between runs, and so has no past instants: use trigger');
  if ((timeline?.next(at - 1) ?? at) > Math.min(until, parts.coordinators.now())) {
    throw read.refuse(
      `the job was not due between ${new Date(at).toISOString()} and ${new Date(Math.min(until, parts.coordinators.now())).toISOString()}`,
    );
  }
  return (await request(parts, name, spec, { at, until, key: `backfill-${newKey()}` }, OWN_KEY_MS)).id;
}

export async function cancel(coordinators: Coordinators, id: string): Promise<boolean> {
  const job = jobOfRun(id);
  let found = false;
  const coordinator = coordinators.forName(job);
  coordinator.refresh(job);
  await coordinator.edit(job, (tx) => {
    // After a lost reply the run is gone, and it was this request that cancelled it.
    found = cancelRun(tx, job, id) || found;
  });
  return found;
}

/** A schedule of the user's own is known only to the replicas that declare it. */
function timelineIn(jobs: JobRegistry, spec: JobSpec): Timeline | undefined {
  try {
    return plainOf(jobs.inspect(spec).timelineAt(0));
  } catch {
    return undefined;
  }
}

function newKey(): string {
  return randomBytes(8).toString('hex');
}

/** A trigger needs only the locker, so a store that fails does not stop it. */
async function specFor(parts: SelectParts, name: string): Promise<JobSpec | undefined> {
  const local = localSpec(parts, name);
  if (local) return local;
  const [spec] = await select(parts, name, 'trigger').catch(() => []);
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
  parts: SelectParts,
  name: string,
  spec: JobSpec | undefined,
  run: Partial<WaitingRun> & { readonly key: string },
  remember: number,
): Promise<Submitted> {
  if (spec?.problem && parts.settings.has('saved', name)) throw damageError(name, spec.problem);
  let era = 0;
  const nonce = randomInt(2 ** 32);
  const answer = await parts.coordinators.forName(name).edit(name, (tx) => {
    era = tx.fleet.era;
    if (!spec && tx.record.schedules.length === 0) return 'unknown';
    return submitRun(tx, { ...run, at: run.at ?? tx.now, attempt: 1, requested: true }, remember, nonce);
  });
  if (answer === 'unknown') throw await unknownJob(parts, name);
  if (answer === 'full') {
    throw new SolocronError(
      'QUEUE_FULL',
      `job ${show(name)} has ${MAX_WAITING} runs waiting already, try again when some have started`,
    );
  }
  return { id: runId(name, { at: 0, key: run.key }), duplicate: answer === 'duplicate', era };
}
