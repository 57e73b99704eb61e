import { createHash } from 'node:crypto';
import type { IncomingMessage } from 'node:http';
import { type JobInput, type Scheduler, SolocronError } from '@solocron/core';
import { show } from '@solocron/core/internal';
import type { Logger } from 'pino';
import { decoded } from '../decoded.ts';
import { valueAt } from '../json-tree.ts';
import type { Handler } from '../run/server.ts';
import type { Webhook } from './schema.ts';
import { checkSignature, headerOf } from './verify.ts';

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

/** Past the limit it drops what comes, and leaves the connection open for the answer. */
function readBody(request: IncomingMessage, limit: number): Promise<Buffer> {
  return new Promise((resolve, reject) => {
    const refuse = (): void =>
      reject(new Refusal('BODY_TOO_LARGE', `the body is larger than ${limit} bytes`));
    const chunks: Buffer[] = [];
    let bytes = 0;
    if (Number(request.headers['content-length']) > limit) return refuse();
    request.on('data', (chunk: Buffer) => {
      bytes += chunk.length;
      if (bytes <= limit) chunks.push(chunk);
      else if (bytes - chunk.length <= limit) refuse();
    });
    request.on('end', () => resolve(Buffer.concat(chunks)));
    request.on('error', () => reject(new Refusal('INVALID_REQUEST', 'the body broke off')));
  });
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
  request: IncomingMessage,
  body: Buffer,
  { inputs = [] }: HookedJob,
  webhook: Webhook,
): object | undefined {
  if (inputs.length === 0) return undefined;
  const data = parseBody(body, request.headers['content-type']);
  return Object.fromEntries(
    inputs.map(({ name }) => [name, valueAt(data, webhook.params.get(name) ?? [name]) ?? undefined]),
  );
}

function keyOf({ headers }: IncomingMessage, { deliveryHeader }: Webhook): string | undefined {
  const id = (deliveryHeader ? [deliveryHeader] : DELIVERY_HEADERS)
    .map((name) => headerOf(headers, name))
    .find(Boolean);
  if (id === undefined && deliveryHeader)
    throw new Refusal('INVALID_REQUEST', `${deliveryHeader} is missing, send the delivery's id`);
  // The key becomes part of the run's id, which commands, logs and URLs get to see.
  return id && `webhook-${/^[\w.-]{1,64}$/.test(id) ? id : createHash('sha256').update(id).digest('hex')}`;
}

async function deliver(
  scheduler: Scheduler,
  request: IncomingMessage,
  job: HookedJob | undefined,
): Promise<[number, object]> {
  const webhook = job?.fields?.webhook;
  if (!webhook) throw new Refusal('NOT_FOUND', 'no job of this name has a webhook');
  if (request.method !== 'POST') throw new Refusal('METHOD_NOT_ALLOWED', 'use POST');
  const body = await readBody(request, webhook.maxBody);
  const problem = checkSignature(webhook, request.headers, body);
  if (problem) throw new Refusal('UNAUTHENTICATED', problem);
  // GitHub sends this when the webhook is set up, which is no reason to deploy.
  if (request.headers['x-github-event'] === 'ping') return [200, { pong: true }];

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
export function webhooks(scheduler: Scheduler, jobs: () => readonly HookedJob[], log: Logger): Handler {
  return async (request, response, path) => {
    if (!path.startsWith(PREFIX)) return false;
    const name = decoded(path.slice(PREFIX.length));
    const job = jobs().find((candidate) => candidate.name === name);
    const answer = (status: number, body: object): void => {
      const headers = { 'content-type': 'application/json', ...(status === 405 && { allow: 'POST' }) };
      response.writeHead(status, headers).end(`${JSON.stringify(body)}\n`);
    };
    try {
      const [status, body] = await deliver(scheduler, request, job);
      if (status === 202) log.info({ job: name, ...body }, 'triggered by its webhook');
      answer(status, body);
    } catch (error) {
      const { code, message } = refusalOf(error);
      const status = STATUSES[code];
      // Anyone can send these, and must not be able to fill the log.
      const unsigned = [401, 404, 405, 413].includes(status) || !request.complete;
      log[unsigned ? 'debug' : 'warn'](
        { job: job?.name, err: error },
        `webhook answered ${status}: ${message}`,
      );
      answer(status, { error: { code, message } });
    }
    return true;
  };
}
