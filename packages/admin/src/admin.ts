import { type Scheduler, SolocronError } from '@solocron/core';
import { systemClock } from '@solocron/core/internal';
import { adminApp } from './app.ts';
import { serveFetch } from './http/fetch.ts';
import { serveNode } from './http/node.ts';
import type { NodeRequest, NodeResponse } from './http/node-types.ts';
import { type AdminOptions, settingsOf } from './options.ts';

/** The API and the web page. Call it as a handler of node:http, Express or Fastify. */
export interface Admin {
  (request: NodeRequest, response: NodeResponse): Promise<void>;
  /** For a server that takes a `Request`. `address` is the caller's: it tells callers apart who guess tokens. */
  fetch(request: Request, caller?: { readonly address?: string | undefined }): Promise<Response>;
  /** Ends the open event streams, which would keep a server from closing. Stopping the scheduler does so too. */
  close(): void;
}

/**
 * Makes the handler that shows and steers a scheduler's whole fleet.
 *
 * @example
 * app.use('/ops/cron', createAdmin(scheduler, { auth: { token: process.env.SOLOCRON_TOKEN } }));
 */
export function createAdmin<HostRequest = unknown>(
  scheduler: Scheduler,
  options: AdminOptions<HostRequest>,
): Admin {
  if (typeof scheduler?.fleet !== 'function')
    throw new SolocronError('INVALID_OPTION', 'createAdmin: give the scheduler first, then the options');
  const { app, close } = adminApp(scheduler, settingsOf(options as AdminOptions), systemClock);
  return Object.assign((request: NodeRequest, response: NodeResponse) => serveNode(app, request, response), {
    fetch: (request: Request, caller?: Parameters<Admin['fetch']>[1]) =>
      serveFetch(app, request, caller?.address),
    close,
  });
}
