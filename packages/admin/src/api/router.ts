// Makes Hono's routes from the table in ./schemas.ts.
import { Hono } from 'hono';
import { readJson } from '../http/body.ts';
import { json } from '../http/json.ts';
import { Refusal, type ReplyHeaders } from '../http/refusal.ts';
import type { HttpApp, HttpContext, HttpEnv } from '../http/stack.ts';
import type { Stream } from '../http/stream.ts';
import type { Settings } from '../options.ts';
import type { Guard } from '../security/guard.ts';
import type { Call, Handlers } from './handlers.ts';
import { PARAMETER, type Route, type RouteName, routes } from './schemas.ts';
import { IN_QUERY } from './url.ts';
import { validate } from './validate.ts';

/** These keep compressing middleware and nginx from holding events back. */
const STREAM_HEADERS: ReplyHeaders = {
  'content-type': 'text/event-stream; charset=utf-8',
  'cache-control': 'no-store, no-transform',
  'x-accel-buffering': 'no',
};

const honoPath = (path: string): string => path.replace(PARAMETER, ':$1');

/** The job's name or the run's id, and what is left of the query. */
function readTarget(
  { req }: HttpContext,
  route: Route,
): { readonly subject: string; readonly query: Record<string, string> } {
  const query = Object.fromEntries(new URL(req.url).searchParams);
  const [placeholder, key = ''] = PARAMETER.exec(route.path) ?? [];
  if (!placeholder) return { subject: '', query };
  // Not `req.param`, which lets a broken escape pass, and cannot tell `-` from `%2D`.
  const segment = req.path.split('/')[route.path.split('/').indexOf(placeholder)] ?? '';
  const { [key]: inQuery, ...rest } = query;
  if (segment === IN_QUERY && inQuery !== undefined) return { subject: inQuery, query: rest };
  try {
    return { subject: decodeURIComponent(segment), query };
  } catch {
    throw new Refusal('INVALID_REQUEST', `the ${key} in the path is not URL-encoded, write % as %25`);
  }
}

export function apiRoutes(handlers: Handlers, guard: Guard, log: Settings['log']): HttpApp {
  async function answer(c: HttpContext, name: RouteName, route: Route): Promise<Response> {
    const role = await guard.admit(c, route.role);
    const { subject, query: given } = readTarget(c, route);
    const query = validate(route.query, given, 'query');
    const sent = route.method === 'GET' ? undefined : await readJson(c);
    const body = validate(route.body, sent === undefined ? {} : sent, 'body');
    const handle = handlers[name] as (call: Call) => unknown;
    const result = await handle({ c, role, subject, query, body });
    if (route.role === 'admin')
      log.info({ action: name, subject, address: c.env.address }, `${name} ${subject}, through the API`);
    if (!route.stream) return json(c, result, route.status ?? 200);
    // Hono gives a HEAD to the handler of the GET.
    return c.newResponse(
      c.req.method === 'HEAD' ? null : c.env.stream(result as Stream),
      200,
      STREAM_HEADERS,
    );
  }

  /** A caller has to be let in before hearing which routes there are. */
  async function refuse(c: HttpContext, ...reason: ConstructorParameters<typeof Refusal>): Promise<never> {
    await guard.admit(c, 'reader');
    throw new Refusal(...reason);
  }

  const api = new Hono<HttpEnv>();
  const table = Object.entries(routes) as Array<[RouteName, Route]>;
  for (const [name, route] of table)
    api.on(route.method, honoPath(route.path), (c) => answer(c, name, route));
  for (const path of new Set(table.map(([, route]) => route.path))) {
    const allow = table.flatMap(([, route]) => (route.path === path ? [route.method] : [])).join(', ');
    api.all(honoPath(path), (c) => refuse(c, 'METHOD_NOT_ALLOWED', `use ${allow}`, { allow }));
  }
  return api.all('/api/*', (c) =>
    refuse(c, 'NOT_FOUND', 'there is no such route, see api/openapi.json; a name must be URL-encoded'),
  );
}
