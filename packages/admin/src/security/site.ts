// Keeps other sites from using the operator's browser as their way in.
import { isIP } from 'node:net';
import { show } from '@solocron/core/internal';
import { Refusal, type ReplyHeaders } from '../http/refusal.ts';
import type { HttpContext } from '../http/stack.ts';

export const SECURITY_HEADERS: ReplyHeaders = {
  'content-security-policy': [
    "default-src 'none'",
    "script-src 'self'",
    "style-src 'self'",
    "font-src 'self'",
    "img-src 'self' data:",
    "connect-src 'self'",
    "base-uri 'none'",
    "form-action 'none'",
    "frame-ancestors 'none'",
  ].join('; '),
  'cross-origin-opener-policy': 'same-origin',
  'cross-origin-resource-policy': 'same-origin',
  'referrer-policy': 'same-origin',
  'x-content-type-options': 'nosniff',
  'x-frame-options': 'DENY',
  'cache-control': 'no-store',
};

const PROXY_HEADERS: readonly string[] = ['forwarded', 'x-forwarded-for', 'x-forwarded-host', 'x-real-ip'];

export function parseUrl(text: string): URL | undefined {
  return URL.canParse(text) ? new URL(text) : undefined;
}

/** No site has an address, or `localhost`, for its name, unless it is this very server. */
function cannotBeRebound(hostname: string): boolean {
  return /(^|\.)localhost$/.test(hostname) || isIP(hostname.replace(/^\[|\]$/g, '')) !== 0;
}

/**
 * A site can point its own name at this server, and is then of the same origin. That gets it no token and no
 * cookie, but it does pass a check that goes by where a request comes from.
 */
export function checkHost(c: HttpContext, origins: readonly URL[]): void {
  const host = c.env.host ?? '';
  const hostname = parseUrl(`http://${host}`)?.hostname ?? '';
  if (cannotBeRebound(hostname) || origins.some((origin) => origin.hostname === hostname)) return;
  throw new Refusal(
    'FORBIDDEN_HOST',
    `the host ${show(host)} is not known here: use localhost, set a token, or list it in origins`,
  );
}

export function checkLoopback(c: HttpContext): void {
  const { peer } = c.env;
  if (peer === undefined) {
    throw new Refusal(
      'FORBIDDEN_HOST',
      "the caller's address is unknown: set a token, or call admin.fetch(request, { address })",
    );
  }
  // A proxy on this machine makes every caller look local.
  const proxied = PROXY_HEADERS.some((name) => c.req.header(name) !== undefined);
  if (proxied || !/^(::1$|(::ffff:)?127\.)/.test(peer))
    throw new Refusal('FORBIDDEN_HOST', 'only this machine may call, and not through a proxy: set a token');
}

/** Browsers set both headers themselves. A caller that sends neither is not a page. */
export function checkOrigin(c: HttpContext, origins: readonly URL[]): void {
  const site = c.req.header('sec-fetch-site');
  const origin = c.req.header('origin');
  // The browser's word holds also behind a proxy that rewrites Host. It gives none over plain HTTP.
  if (site === 'same-origin') return;
  if (site === undefined || site === 'none') {
    if (origin === undefined || origins.some((known) => known.origin === origin)) return;
    const url = parseUrl(origin);
    if (url && url.host === parseUrl(`${url.protocol}//${c.env.host}`)?.host) return;
  }
  throw new Refusal(
    'FORBIDDEN_ORIGIN',
    'the request comes from another site; if a proxy rewrites Host, list the public address in origins',
  );
}
