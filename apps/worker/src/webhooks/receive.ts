import { createHash } from 'node:crypto';
import { type HttpApp, type HttpContext, type HttpEnv, readBytes } from '@solocron/admin/internal';
import { type JobInput, type Scheduler, SolocronError } from '@solocron/core';
import { show } from '@solocron/core/internal';
import { Hono, type HonoRequest } from 'hono';
import type { ContentfulStatusCode } from 'hono/utils/http-status';
import type { Logger } from 'pino';
import { decoded } from '../decoded.ts';
import { valueAt } from '../json-tree.ts';
import type { Webhook } from './schema.ts';
import { checkSignature } from './verify.ts';

export interface HookedJob {
  readonly name: string;
  readonly inputs?: readonly JobInput[] | undefined;
  readonly fields?: { readonly webhook?: Webhook | undefined };
}

const PREFIX = '/webhooks/';
const DELIVERY_HEADERS: readonly string[] = ['X-GitHub-Delivery', 'Idempotency-Key'];
/** The API's codes, since it answers on the same port. Only JOB_PAUSED is a webhook's own. */
const STATUSES = {
  INVALID_REQUEST: 400,
  INVALID_DATA: 400,
  UNAUTHENTICATED: 401,
  NOT_FOUND: 404,
  UNKNOWN_JOB: 404,
  METHOD_NOT_ALLOWED: 405,
  JOB_PAUSED: 412,
  BODY_TOO_LARGE: 413,
  QUEUE_FULL: 429,
  BACKEND_UNAVAILABLE: 503,
} as const;

type Code = keyof typeof STATUSES;

/** The scheduler's errors that a sender may read. Where Redis is, and why it is away, is not its business. */
const PASSED_ON: readonly Code[] = ['INVALID_DATA', 'UNKNOWN_JOB', 'QUEUE_FULL'];

class Refusal extends Error {
  readonly code: Code;

  constructor(code: Code, message: string) {
    super(message);
    this.code = code;
  }
}

function parseBody(body: Buffer, type = ''): unknown {
  const text = new TextDecoder().decode(body).trim();
  try {
    // curl calls any body a form, unless it is told otherwise.
    if (!/^application\/x-www-form-urlencoded/i.test(type) || text.startsWith('{'))
      return JSON.parse(text || '{}');
    const form = new URLSearchParams(text);
    // GitHub's form has one field, which holds the JSON.
    return form.size === 1 && form.has('payload')
      ? JSON.parse(form.get('payload') ?? '')
      : Object.fromEntries(form);
  } catch {
    throw new Refusal('INVALID_REQUEST', 'the body is neither JSON nor a form');
  }
}

/** Only declared params are taken, and only from the body: nothing else is signed. */
function paramsFrom(
  request: HonoRequest,
  body: Buffer,
  { inputs = [] }: HookedJob,
  webhook: Webhook,
): object | undefined {
  if (inputs.length === 0) return undefined;
  const data = parseBody(body, request.header('content-type'));
  return Object.fromEntries(
    inputs.map(({ name }) => [name, valueAt(data, webhook.params.get(name) ?? [name]) ?? undefined]),
  );
}

function keyOf(request: HonoRequest, { deliveryHeader }: Webhook): string | undefined {
  const id = (deliveryHeader ? [deliveryHeader] : DELIVERY_HEADERS)
    .map((name) => request.header(name))
    .find(Boolean);
  if (id === undefined && deliveryHeader)
    throw new Refusal('INVALID_REQUEST', `${deliveryHeader} is missing, send the delivery's id`);
  // The key becomes part of the run's id, which commands, logs and URLs get to see.
  return id && `webhook-${/^[\w.-]{1,64}$/.test(id) ? id : createHash('sha256').update(id).digest('hex')}`;
}

/** Gives a request's body, once it is known to come from somebody who has the secret. */
async function signedBody(c: HttpContext, webhook: Webhook): Promise<Buffer> {
  if (c.req.method !== 'POST') throw new Refusal('METHOD_NOT_ALLOWED', 'use POST');
  const body = await readBytes(c, webhook.maxBody);
  if (body === 'too large')
    throw new Refusal('BODY_TOO_LARGE', `the body is larger than ${webhook.maxBody} bytes`);
  if (body === 'cut off') throw new Refusal('INVALID_REQUEST', 'the body broke off');
  const problem = checkSignature(webhook, c.req.raw.headers, body);
  if (problem) throw new Refusal('UNAUTHENTICATED', problem);
  return body;
}

async function deliver(
  scheduler: Scheduler,
  request: HonoRequest,
  body: Buffer,
  job: HookedJob,
  webhook: Webhook,
): Promise<[200 | 202, object]> {
  // GitHub sends this when the webhook is set up, which is no reason to deploy.
  if (request.header('x-github-event') === 'ping') return [200, { pong: true }];

  const options = { params: paramsFrom(request, body, job, webhook), key: keyOf(request, webhook) };
  if (scheduler.status().state !== 'running')
    throw new Refusal('BACKEND_UNAVAILABLE', 'this replica is starting or stopping, try again');
  const [info] = await scheduler.jobs(job.name);
  if (info?.paused) throw new Refusal('JOB_PAUSED', `job ${show(job.name)} is paused`);
  const { id, duplicate } = await scheduler.trigger(job.name, options);
  return [duplicate ? 200 : 202, { id, duplicate }];
}

function refusalOf(error: unknown): Refusal {
  if (error instanceof Refusal) return error;
  const code = error instanceof SolocronError && PASSED_ON.find((known) => known === error.code);
  return code
    ? new Refusal(code, error.message)
    : new Refusal('BACKEND_UNAVAILABLE', 'the run could not be stored, try again');
}

/** Answers `POST /webhooks/JOB`. `jobs` is asked at each request, since a reload replaces them. */
export function webhooks(scheduler: Scheduler, jobs: () => readonly HookedJob[], log: Logger): HttpApp {
  return new Hono<HttpEnv>().all(`${PREFIX}*`, async (c, next) => {
    // Hono's pattern also fits the prefix without its last slash.
    if (!c.req.path.startsWith(PREFIX)) return next();
    const name = decoded(c.req.path.slice(PREFIX.length));
    const job = jobs().find((candidate) => candidate.name === name);
    const answer = (status: ContentfulStatusCode, body: object): Response =>
      c.body(`${JSON.stringify(body)}\n`, status, { 'content-type': 'application/json' });
    let signed = false;
    try {
      const webhook = job?.fields?.webhook;
      if (!webhook) throw new Refusal('NOT_FOUND', 'no job of this name has a webhook');
      const body = await signedBody(c, webhook);
      signed = true;
      const [status, result] = await deliver(scheduler, c.req, body, job, webhook);
      if (status === 202) log.info({ job: name, ...result }, 'triggered by its webhook');
      return answer(status, result);
    } catch (error) {
      const { code, message } = refusalOf(error);
      const status = STATUSES[code];
      // Anyone can send an unsigned request, and must not be able to fill the log.
      const level = signed && status !== 404 ? 'warn' : 'debug';
      log[level]({ job: job?.name, err: error }, `webhook answered ${status}: ${message}`);
      if (status === 405) c.header('allow', 'POST');
      return answer(status, { error: { code, message } });
    }
  });
}
