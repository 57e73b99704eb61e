import type { JobOptions, RunRecord, Scheduler } from '@solocron/core';
import { scheduleFromJSON, show } from '@solocron/core/internal';
import type { z } from 'zod';
import type { Live } from '../fleet/live.ts';
import { presentDetail, presentRun } from '../fleet/present.ts';
import { overviewOf, pageOfJobs, timelineOf } from '../fleet/queries.ts';
import type { FleetView } from '../fleet/view.ts';
import { Refusal } from '../http/refusal.ts';
import type { HttpContext } from '../http/stack.ts';
import type { Stream } from '../http/stream.ts';
import type { Guard } from '../security/guard.ts';
import type { Redactor } from '../security/redact.ts';
import { openApiDocument } from './openapi.ts';
import type { AnswerOf, Job, RouteName, Routes, Session } from './schemas.ts';

export interface Call<Query = unknown, Body = unknown> {
  readonly c: HttpContext;
  readonly role: Session['role'];
  /** The job's name or the run's id. */
  readonly subject: string;
  readonly query: Query;
  readonly body: Body;
}

type Parsed<Route, Part extends string> = Route extends Record<Part, infer It> ? z.output<It> : undefined;
type Result<Name extends RouteName> = Routes[Name] extends { stream: true } ? Stream : AnswerOf<Name>;
export type Handlers = {
  readonly [Name in RouteName]: (
    call: Call<Parsed<Routes[Name], 'query'>, Parsed<Routes[Name], 'body'>>,
  ) => Result<Name> | Promise<Result<Name>>;
};

export interface Services {
  readonly scheduler: Scheduler;
  readonly view: FleetView;
  readonly live: Live;
  readonly guard: Guard;
  readonly redactor: Redactor;
  readonly tasks: readonly string[];
}

const OWN_KEYS: readonly string[] = ['name', 'task', 'schedule', 'params'];

export function handlersOf({ scheduler, view, live, guard, redactor, tasks }: Services): Handlers {
  const { namespace, replica } = scheduler;
  const sessionOf = (role: Session['role']): Session =>
    role === 'none' ? { role, auth: guard.kind } : { role, auth: guard.kind, namespace, replica };

  async function changed(name: string): Promise<Job> {
    const job = await view.job(name);
    view.changed(name, job);
    return job;
  }

  async function findRun(id: string, attempt?: number): Promise<RunRecord> {
    let run = await scheduler.run(id);
    if (run && attempt !== undefined && attempt !== run.attempt) {
      const all = await scheduler.runs(run.job, { limit: Number.MAX_SAFE_INTEGER });
      run = all.find((it) => it.id === id && it.attempt === attempt);
    }
    if (run) return run;
    const what = attempt === undefined ? 'run' : `attempt ${attempt} at run`;
    throw new Refusal('UNKNOWN_RUN', `there is no ${what} ${show(id)}, or the history no longer keeps it`);
  }

  return {
    session: ({ role }) => sessionOf(role),
    signIn({ c, body }) {
      const { role, cookie } = guard.tokens.signIn(c, body.token);
      c.header('set-cookie', cookie);
      return sessionOf(role);
    },
    signOut({ c }) {
      c.header('set-cookie', guard.tokens.signOut(c));
      return sessionOf('none');
    },

    overview: async () => overviewOf(await view.snapshot()),
    fleet: () => view.fleet(),
    events: () => live.open(),
    jobs: async ({ query }) => pageOfJobs(await view.snapshot(), query),
    job: ({ subject }) => view.job(subject),
    async jobRuns({ subject, query }) {
      const runs = await scheduler.runs(subject, query);
      if (runs.length === 0) await view.job(subject);
      return { runs: runs.map((run) => presentRun(run, redactor)) };
    },
    runs: async ({ query }) => timelineOf(...(await Promise.all([view.snapshot(), view.ended()])), query),
    run: async ({ subject, query }) => presentDetail(await findRun(subject, query.attempt), redactor),
    tasks: () => ({ tasks: [...tasks] }),
    openapi: openApiDocument,

    async trigger({ subject, body }) {
      const { id, duplicate } = await scheduler.trigger(subject, body);
      return { id, duplicate };
    },
    async pause({ subject, body }) {
      await scheduler.pause(subject, body);
      return changed(subject);
    },
    async resume({ subject }) {
      await scheduler.resume(subject);
      return changed(subject);
    },
    async repair({ subject }) {
      const repaired = await scheduler.repair(subject);
      return { repaired, job: await changed(subject) };
    },
    backfill: async ({ subject, body }) => ({ id: await scheduler.backfill(subject, body) }),
    async cancel({ subject }) {
      if (await scheduler.cancel(subject)) return { id: subject };
      const { status } = await findRun(subject);
      throw new Refusal('RUN_OVER', `run ${show(subject)} is over already, with the status ${status}`);
    },
    async save({ subject, body: { task, schedule, params, options = {} } }) {
      if (!tasks.includes(task)) {
        const accepted = tasks.length > 0 ? `use ${tasks.map(show).join(', ')}` : 'and neither is any other';
        throw new Refusal('UNKNOWN_TASK', `task ${show(task)} is not declared, ${accepted}`);
      }
      const misplaced = OWN_KEYS.find((key) => key in options);
      if (misplaced)
        throw new Refusal('INVALID_REQUEST', `body: ${show(misplaced)} is not one of the options`);
      // The scheduler checks the options, and refuses any that are not a job's.
      const job = { ...(options as JobOptions), name: subject, task, params };
      await scheduler.save({ ...job, schedule: schedule && scheduleFromJSON(schedule) });
      return changed(subject);
    },
    async unsave({ subject }) {
      if ((await scheduler.unsave(subject)).length === 0) {
        await view.job(subject);
        throw new Refusal(
          'NOT_SAVED',
          `job ${show(subject)} is declared in code: remove it there, or pause it`,
        );
      }
      view.changed(subject, undefined);
      return { name: subject };
    },
  };
}
