import type { RunStatus } from '@solocron/core';
import type { z } from 'zod';
import type { HttpRequest } from '../actions/request.ts';
import { readRequest, requestFields, type WrittenRequest } from '../actions/request-schema.ts';
import { choice, either, mapping, oneOrMore, type Refuse, text } from '../job-file/fields.ts';

export type WrittenNotify = WrittenRequest & { readonly on?: readonly RunStatus[] | undefined };

export interface Notify extends HttpRequest {
  readonly on: readonly RunStatus[];
}

/** What a notification can say of a run. Without a body of its own, it says all of it. */
export const NEWS = [
  ...['text', 'namespace', 'job', 'id', 'status', 'reason', 'error'],
  ...['scheduledAt', 'attempt', 'count', 'replica'],
] as const;

const TROUBLE: readonly RunStatus[] = ['failure', 'timeout', 'lost', 'missed'];
const TIMEOUT_MS = 10_000;
const WHAT = '{ url: "https://…" }, or false';

export const notifyField: z.ZodType<WrittenNotify | false> = either(
  'notify',
  WHAT,
  text('notify', WHAT, (value): false => {
    if (/^(false|no|off|none)$/i.test(value.trim())) return false;
    throw new Error(`notify is text, use ${WHAT}`);
  }),
  mapping('notify', WHAT, {
    ...requestFields,
    on: oneOrMore('on', 'a status', choice('status', [...TROUBLE, 'success', 'cancelled', 'skipped']))
      .optional()
      .describe('The statuses to tell of. Default failure, timeout, lost and missed.'),
  }),
);

export function readNotify(written: WrittenNotify, folder: string, refuse: Refuse): Notify {
  const { on = TROUBLE, timeout = TIMEOUT_MS, form, body, method } = written;
  const bare = form === undefined && body === undefined && method !== 'GET' && method !== 'HEAD';
  const all = Object.fromEntries(NEWS.map((name) => [name, `{{ run.${name} }}`]));
  const request = { ...written, on, timeout, json: written.json ?? (bare ? all : undefined) };
  const known = NEWS.map((name) => `run.${name}`);
  return readRequest(request, known, folder, (problem, ...path) => refuse(problem, 'notify', ...path));
}
