import { once } from 'node:events';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { createApp, type HttpApp, type HttpContext, type HttpEnv, serveNode } from '@solocron/admin/internal';
import type { SchedulerStatus } from '@solocron/core';
import type { PrometheusMonitor } from '@solocron/monitors';
import { type Handler, Hono } from 'hono';
import type { ContentfulStatusCode } from 'hono/utils/http-status';
import { usageError } from '../flags.ts';
import { hideUrlPasswords } from '../secrets.ts';
import { DEFAULT_PORT } from './settings.ts';

export interface Listener {
  readonly url: string;
  close(): void;
}

/** For a request to arrive whole. Until then its sender, who may be anyone, holds some of our memory. */
const REQUEST_TIMEOUT_MS = 30_000;
const LISTEN_PROBLEMS: Readonly<Record<string, string>> = {
  EADDRINUSE: 'the port is in use, choose another with --port (0 takes a free one)',
  EACCES: 'the port needs privileges, choose one above 1023 with --port',
  EADDRNOTAVAIL: 'this machine has no such address, use --host 127.0.0.1 or 0.0.0.0',
  ENOTFOUND: 'the name is unknown, use --host 127.0.0.1 or 0.0.0.0',
};

function text(c: HttpContext, line: string, status: ContentfulStatusCode = 200): Response {
  return c.body(`${line}\n`, status, { 'content-type': 'text/plain; charset=utf-8' });
}

export function operatorRoutes(status: () => SchedulerStatus, { registry }: PrometheusMonitor): HttpApp {
  const metrics: Handler<HttpEnv> = async (c) =>
    c.body(await registry.metrics(), 200, { 'content-type': registry.contentType });
  const readiness: Handler<HttpEnv> = (c) => {
    const { ready, state } = status();
    if (ready) return text(c, 'ready');
    return text(c, state === 'running' ? 'Redis or the elector does not answer' : state, 503);
  };
  const useGet: Handler<HttpEnv> = (c) => {
    c.header('allow', 'GET, HEAD');
    return text(c, 'use GET', 405);
  };
  const handlers: Array<[string, Handler<HttpEnv>]> = [
    ['/metrics', metrics],
    ['/readyz', readiness],
    // Never asks Redis: its outage would have every replica restarted at once.
    ['/healthz', (c) => text(c, 'ok')],
  ];
  const routes = new Hono<HttpEnv>();
  for (const [path, handler] of handlers) routes.get(path, handler).all(path, useGet);
  return routes;
}

async function listen(server: Server, host: string, port: number | undefined): Promise<void> {
  try {
    await once(server.listen(port ?? DEFAULT_PORT, host), 'listening');
  } catch (error) {
    const { code = '', message } = error as NodeJS.ErrnoException;
    // Nobody asked for the default port, so a second replica on this host need not fail over it.
    if (code === 'EADDRINUSE' && port === undefined) return listen(server, host, 0);
    throw usageError(`cannot listen on ${host}:${port ?? DEFAULT_PORT}: ${LISTEN_PROBLEMS[code] ?? message}`);
  }
}

/** Of several routes that fit a request, the first one answers. */
export async function serve(
  routes: readonly HttpApp[],
  host: string,
  port: number | undefined,
): Promise<Listener> {
  const app = createApp((error, c) => text(c, hideUrlPasswords(error.message), 500));
  for (const group of routes) app.route('/', group);
  app.notFound((c) => text(c, 'not found, try /metrics, /readyz, /healthz', 404));
  const server = createServer({ requestTimeout: REQUEST_TIMEOUT_MS }, (request, response) =>
    serveNode(app, request, response),
  );
  await listen(server, host, port);
  const bound = server.address() as AddressInfo;
  return {
    url: `http://${bound.family === 'IPv6' ? `[${bound.address}]` : bound.address}:${bound.port}`,
    close() {
      server.close();
      server.closeAllConnections();
    },
  };
}
