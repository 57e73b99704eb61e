import { createHash } from 'node:crypto';
import { asset } from '../assets.ts';
import { Refusal } from './refusal.ts';
import type { HttpContext } from './stack.ts';

const tags: Map<string, string> = new Map();

/** The page's files hold no data, so they need no token: the sign-in is among them. */
export function pageResponse(c: HttpContext, path: string): Response {
  const whole = c.env.path;
  // Relative, so that it holds behind a proxy that strips a prefix.
  if (path === '') return c.redirect(`./${whole.slice(whole.lastIndexOf('/') + 1)}/`, 307);
  const name = path === '/' ? 'index.html' : path.slice(1);
  const file = asset(name);
  if (!file)
    throw new Refusal('NOT_FOUND', `there is nothing here, the page is at ${whole.slice(0, -path.length)}/`);
  if (c.req.method !== 'GET' && c.req.method !== 'HEAD')
    throw new Refusal('METHOD_NOT_ALLOWED', 'use GET', { allow: 'GET, HEAD' });
  const etag = tags.get(name) ?? `"${createHash('sha256').update(file.body).digest('base64url')}"`;
  tags.set(name, etag);
  const headers = { etag, 'cache-control': 'no-cache' };
  if (c.req.header('if-none-match')?.includes(etag)) return c.body(null, 304, headers);
  return c.body(file.body, 200, { ...headers, 'content-type': file.type });
}
