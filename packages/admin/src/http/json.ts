import type { ContentfulStatusCode } from 'hono/utils/http-status';
import type { ReplyHeaders } from './refusal.ts';
import type { HttpContext } from './stack.ts';

/** As `c.json`, with a charset, and a final newline for those who read it in a terminal. */
export function json(
  c: HttpContext,
  value: unknown,
  status: ContentfulStatusCode,
  headers: ReplyHeaders = {},
): Response {
  return c.body(`${JSON.stringify(value)}\n`, status, {
    'content-type': 'application/json; charset=utf-8',
    ...headers,
  });
}
