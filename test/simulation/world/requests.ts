import { at, every, SolocronError } from '@solocron/core';
import type { Journal } from '../journal.ts';
import { lastInstantOf, type Request, T0 } from '../scenario.ts';
import type { Process } from './process.ts';

/** A backend is away; no replica has described the job yet; the time asked for passed while the call waited. */
const REFUSALS: readonly string[] = ['BACKEND_UNAVAILABLE', 'UNKNOWN_JOB', 'INVALID_OPTION', 'INVALID_JOB'];

/** Makes a control call as an application would, and writes down what was acknowledged. */
export async function ask(journal: Journal, process: Process, request: Request): Promise<void> {
  const { name } = process.host;
  try {
    const answer = await call(journal, process, request);
    journal.say(name, () => `${request.kind} ${request.job} gives ${JSON.stringify(answer)}`);
  } catch (error) {
    journal.say(name, () => `${request.kind} ${request.job} fails: ${error}`);
    if (error instanceof SolocronError && REFUSALS.includes(error.code)) return;
    const isDamaged = journal.troubles.some(({ kind, job }) => kind === 'damage' && job === request.job);
    if (isDamaged && error instanceof SolocronError && error.code === 'INVALID_DATA') return;
    journal.mishaps.push(`${request.kind} ${request.job} threw ${error}`);
  }
}

async function call(journal: Journal, { scheduler }: Process, request: Request): Promise<unknown> {
  const { job } = request;
  const { receipts, now } = journal;
  const askedAt = now();
  switch (request.kind) {
    case 'trigger': {
      const { key, insteadOfNext = false } = request;
      const { id, duplicate } = await scheduler.trigger(job, { key, insteadOfNext });
      receipts.push({ kind: 'trigger', job, id, duplicate, insteadOfNext, askedAt, at: now() });
      return { id, duplicate };
    }
    case 'backfill': {
      const { from, to } = request;
      const id = await scheduler.backfill(job, { from: new Date(T0 + from), to: new Date(T0 + to) });
      receipts.push({ kind: 'backfill', job, id, range: { from, to }, askedAt, at: now() });
      return id;
    }
    case 'cancel': {
      const id = (await scheduler.runs(job)).find(({ endedAt }) => endedAt === undefined)?.id;
      if (id === undefined || !(await scheduler.cancel(id))) return false;
      receipts.push({ kind: 'cancel', job, id, askedAt, at: now() });
      return id;
    }
    case 'pause':
      return scheduler.pause(job, request.for ? { until: new Date(T0 + askedAt + request.for) } : {});
    case 'resume':
      return scheduler.resume(job);
    case 'repair':
      return scheduler.repair(job);
    case 'save': {
      const catchUp = 'in' in request ? undefined : 'all';
      const common = { name: job, task: 'saved', onCrash: 'rerun', catchUp } as const;
      const instant = 'in' in request ? askedAt + request.in : undefined;
      if ('in' in request) await scheduler.save({ ...common, schedule: at(T0 + askedAt + request.in) });
      else {
        const schedule = every(request.rhythm.every, { offset: request.rhythm.offset });
        await scheduler.save({ ...common, schedule, stopAt: new Date(T0 + lastInstantOf(journal.scenario)) });
      }
      receipts.push({ kind: 'save', job, instant, askedAt, at: now() });
      return instant;
    }
    case 'unsave': {
      const names = await scheduler.unsave(job);
      if (names.includes(job)) receipts.push({ kind: 'unsave', job, askedAt, at: now() });
      return names;
    }
  }
}
