// The API's routes. Validation, access checks and the OpenAPI document are all made from this table.
import { z } from 'zod';
import { Fleet, Job, LiveEvent, Overview, Problem, Run, RunDetail, Session } from './models.ts';

export * from './models.ts';

export interface Route {
  readonly method: 'GET' | 'POST' | 'PUT' | 'DELETE';
  /** Below the mount. `urlOf` fills in `{name}` and `{id}`. */
  readonly path: string;
  readonly summary: string;
  /** The least that a caller must be. */
  readonly role: 'none' | 'reader' | 'admin';
  readonly query?: z.ZodObject;
  readonly body?: z.ZodObject;
  /** On success. Default 200. */
  readonly status?: 202;
  /** The answer is a stream of server-sent events, each a `response`. */
  readonly stream?: true;
  readonly response: z.ZodType;
}

/** Finds `{name}` or `{id}` in a route's path, which has one at most. */
export const PARAMETER: RegExp = /\{(\w+)\}/;

const whole = (min: number, max: number = Number.MAX_SAFE_INTEGER) =>
  z.coerce.number<number>().int().min(min).max(max);
const instant = z.string().describe('ISO 8601 with a zone, such as 2027-01-04T06:00Z');

export const routes = {
  session: {
    method: 'GET',
    path: '/api/session',
    summary: "The caller's role",
    role: 'none',
    response: Session,
  },
  signIn: {
    method: 'POST',
    path: '/api/session',
    summary: 'Trade a token for a session cookie that every replica accepts',
    role: 'none',
    body: z.strictObject({ token: z.string() }),
    response: Session,
  },
  signOut: {
    method: 'DELETE',
    path: '/api/session',
    summary: 'Drop the session cookie',
    role: 'none',
    response: Session,
  },
  overview: {
    method: 'GET',
    path: '/api/overview',
    summary: 'What is wrong, with the replicas and totals',
    role: 'reader',
    response: Overview,
  },
  fleet: {
    method: 'GET',
    path: '/api/fleet',
    summary: 'The live replicas, the leader, and totals by status',
    role: 'reader',
    response: Fleet,
  },
  events: {
    method: 'GET',
    path: '/api/events',
    summary: 'Live events of the whole fleet',
    role: 'reader',
    stream: true,
    response: LiveEvent,
  },
  jobs: {
    method: 'GET',
    path: '/api/jobs',
    summary: 'A page of jobs',
    role: 'reader',
    query: z.strictObject({
      search: z.string().max(200).optional().describe('Words, each in the name, description or a tag'),
      tag: z.string().optional(),
      problem: z.enum([...Problem.options, 'any']).optional(),
      state: z.enum(['paused', 'running', 'saved']).optional(),
      sort: z
        .enum(['name', 'next', 'last', 'successRate', 'problem'])
        .default('name')
        .describe(
          'Ascending, problem puts the worst first. Jobs without the value come last in either order',
        ),
      order: z.enum(['asc', 'desc']).default('asc'),
      offset: whole(0).default(0),
      limit: whole(1, 500).default(100),
    }),
    response: z.object({
      now: Fleet.shape.now,
      total: z.number().describe('How many jobs fit the filters'),
      jobs: z.array(Job),
    }),
  },
  job: { method: 'GET', path: '/api/jobs/{name}', summary: 'One job', role: 'reader', response: Job },
  jobRuns: {
    method: 'GET',
    path: '/api/jobs/{name}/runs',
    summary: "A job's attempts, newest first, starting with those that wait or go on",
    role: 'reader',
    query: z.strictObject({ limit: whole(1, 1000).default(100).describe('Of the ended attempts') }),
    response: z.object({ runs: z.array(Run) }),
  },
  runs: {
    method: 'GET',
    path: '/api/runs',
    summary: 'The running and the latest ended attempts of all jobs, newest first: a timeline',
    role: 'reader',
    query: z.strictObject({
      since: whole(0).default(0).describe('Leaves out attempts that ended earlier. Unix milliseconds'),
      limit: whole(1, 2000).default(500).describe('Of the running attempts, and of the ended ones'),
    }),
    response: z.object({
      now: Fleet.shape.now,
      runs: z.array(Run),
      truncated: z.boolean().describe('Older attempts in the range may be left out, or are no longer kept'),
    }),
  },
  run: {
    method: 'GET',
    path: '/api/runs/{id}',
    summary: 'An attempt with its log, which grows while it goes on',
    role: 'reader',
    query: z.strictObject({ attempt: whole(1).optional().describe('Default: the latest') }),
    response: RunDetail,
  },
  tasks: {
    method: 'GET',
    path: '/api/tasks',
    summary: 'The tasks that a job saved through the API may name',
    role: 'reader',
    response: z.object({ tasks: z.array(z.string()) }),
  },
  trigger: {
    method: 'POST',
    path: '/api/jobs/{name}/trigger',
    summary: 'Ask for a run now',
    role: 'admin',
    body: z.strictObject({
      params: z.unknown().optional().describe("JSON of up to 16 KB, laid over the job's own params"),
      key: z.string().optional().describe('Triggers with one key make one run'),
      insteadOfNext: z.boolean().optional().describe('The run takes the place of the next scheduled one'),
    }),
    status: 202,
    response: z.object({ id: z.string(), duplicate: z.boolean() }),
  },
  pause: {
    method: 'POST',
    path: '/api/jobs/{name}/pause',
    summary: "Stop a job's scheduled runs",
    role: 'admin',
    body: z.strictObject({ until: instant.optional() }),
    response: Job,
  },
  resume: {
    method: 'POST',
    path: '/api/jobs/{name}/resume',
    summary: 'Let a paused job go on from now',
    role: 'admin',
    response: Job,
  },
  repair: {
    method: 'POST',
    path: '/api/jobs/{name}/repair',
    summary: 'Let a damaged job run again. Runs that may have started are reported as missed',
    role: 'admin',
    response: z.object({ repaired: z.boolean().describe('False if nothing was damaged'), job: Job }),
  },
  backfill: {
    method: 'POST',
    path: '/api/jobs/{name}/backfill',
    summary: 'Run a job for each of its past instants in a range. Cancel the id to drop the rest',
    role: 'admin',
    body: z.strictObject({ from: instant, to: instant }),
    status: 202,
    response: z.object({ id: z.string() }),
  },
  cancel: {
    method: 'POST',
    path: '/api/runs/{id}/cancel',
    summary: 'Abort a run wherever it is, or take it out of the line',
    role: 'admin',
    status: 202,
    response: z.object({ id: z.string() }),
  },
  save: {
    method: 'PUT',
    path: '/api/jobs/{name}',
    summary: 'Save a job, in place of any saved under its name',
    role: 'admin',
    body: z.strictObject({
      task: z.string().describe('One of /api/tasks'),
      schedule: z
        .looseObject({ type: z.string() })
        .optional()
        .describe('A built-in schedule as JSON, such as {"type":"cron","expression":"0 2 * * *"}'),
      params: z.unknown().optional(),
      options: z
        .record(z.string(), z.unknown())
        .optional()
        .describe('Any job options, such as tags or retry'),
    }),
    response: Job,
  },
  unsave: {
    method: 'DELETE',
    path: '/api/jobs/{name}',
    summary: 'Remove a saved job, with its history and state',
    role: 'admin',
    response: z.object({ name: z.string() }),
  },
  openapi: {
    method: 'GET',
    path: '/api/openapi.json',
    summary: 'This document',
    role: 'reader',
    response: z.looseObject({ openapi: z.string() }),
  },
} as const satisfies Record<string, Route>;

export type Routes = typeof routes;
export type RouteName = keyof Routes;

/** What a caller sends in the query and as the JSON body, and what it gets. Any other status has a `Failure`. */
export type QueryOf<Name extends RouteName> = Routes[Name] extends { query: infer It } ? z.input<It> : never;
export type BodyOf<Name extends RouteName> = Routes[Name] extends { body: infer It } ? z.input<It> : never;
export type AnswerOf<Name extends RouteName> = z.output<Routes[Name]['response']>;
