// The way of a request: place, origin, role, route, input, handler. No handler is reached any other way.
import type { Clock, Scheduler } from '@solocron/core';
import { toError } from '@solocron/core/internal';
import { handlersOf } from './api/handlers.ts';
import { apiRoutes } from './api/router.ts';
import type { Failure } from './api/schemas.ts';
import { Live } from './fleet/live.ts';
import { FleetView } from './fleet/view.ts';
import { json } from './http/json.ts';
import { pageResponse } from './http/page.ts';
import { Refusal, refusalOf } from './http/refusal.ts';
import { createApp, type HttpApp, type HttpContext, type Transport } from './http/stack.ts';
import type { Settings } from './options.ts';
import { Guard } from './security/guard.ts';
import { Redactor } from './security/redact.ts';
import { SECURITY_HEADERS } from './security/site.ts';

export interface AdminApp {
  readonly app: HttpApp;
  /** Ends the open event streams, as stopping the scheduler does. */
  close(): void;
}

export function adminApp(scheduler: Scheduler, settings: Settings, clock: Clock): AdminApp {
  const { auth, basePath, log, tasks = scheduler.tasks } = settings;
  const redactor = new Redactor(typeof auth === 'object' ? auth.values() : [], process.env);
  const guard = new Guard(settings, scheduler.namespace, clock);
  const view = new FleetView(scheduler, redactor, clock);
  const live = new Live(view, clock, explain);
  const handlers = handlersOf({ scheduler, view, live, guard, redactor, tasks });

  function explain(thrown: unknown): Failure {
    const { code, message } = refusalOf(thrown);
    if (code === 'INTERNAL') {
      const error = toError(thrown);
      log.error({ error: redactor.text(error.stack ?? error.message) }, 'a request to the admin failed');
    }
    return { error: { code, message: redactor.text(message) } };
  }

  function refuse(error: Error, c: HttpContext): Response {
    const { status, headers } = refusalOf(error);
    return json(c, explain(error), status, headers);
  }

  const baseOf = ({ mount }: Transport): string => basePath ?? mount ?? '';

  /** Empty for the mount itself, and undefined for a path outside it. */
  function pathBelowMount(transport: Transport): string | undefined {
    const base = baseOf(transport);
    return `${transport.path}/`.startsWith(`${base}/`) ? transport.path.slice(base.length) : undefined;
  }

  // Hono may run no middleware for an empty path.
  const app = createApp(refuse, (transport) => pathBelowMount(transport) || '/');
  app.use((c, next) => {
    for (const [name, value] of Object.entries(SECURITY_HEADERS)) c.header(name, value);
    guard.checkPlace(c);
    if (pathBelowMount(c.env) === undefined)
      throw new Refusal('NOT_FOUND', `the admin is mounted under ${baseOf(c.env)}/`);
    return next();
  });
  app.route('/', apiRoutes(handlers, guard, log));
  app.all('*', (c) => pageResponse(c, pathBelowMount(c.env) ?? ''));

  const close = (): void => live.close();
  scheduler.on('scheduler.stopped', close);
  return { app, close };
}
