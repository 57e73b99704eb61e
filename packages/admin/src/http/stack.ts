// The HTTP stack of the admin and the worker. Hono routes requests and builds responses; version 4, since 5 needs
// Node 22. ./node.ts stands in for @hono/node-server, which cannot take a body that Express or Fastify has parsed,
// overwrites the host's cookies, and refuses or rewrites paths that hold job names such as `..`.
import { toError } from '@solocron/core/internal';
import { type Context, Hono } from 'hono';
import type { Stream } from './stream.ts';

/** What the server that carries a request adds to it. A handler finds this in `c.env`. */
export interface Transport {
  /** As it was sent, with the mount's path, and still encoded. */
  readonly path: string;
  /** The mount's path, if the server tells it. */
  readonly mount: string | undefined;
  /** The `Host` header or what stands for it, which may be malformed. `c.req.url` does not tell it. */
  readonly host: string | undefined;
  /** The other end of the socket. */
  readonly peer: string | undefined;
  /** The caller's address, as far as the server trusts its proxies to tell it. */
  readonly address: string | undefined;
  /** The server's own object, for the host application's check. */
  readonly native: unknown;
  /** For `readBytes`, which holds it to a limit. On Node, `c.req` has no body. */
  body(): AsyncIterable<Uint8Array> | Iterable<Uint8Array>;
  /** Sends a stream as the response's body. Give the result to `c.body`. */
  stream(source: Stream): ReadableStream<Uint8Array> | null;
}

export type HttpEnv = { Bindings: Transport };
export type HttpApp = Hono<HttpEnv>;
export type HttpContext = Context<HttpEnv>;

/**
 * An app to give to `serveNode` or `serveFetch`. It answers every failure with `onError`.
 *
 * It routes by the path as it was sent. Hono's own way would decode that first, and take `/%61pi` for `/api`.
 */
export function createApp(
  onError: (error: Error, c: HttpContext) => Response,
  pathOf: (transport: Transport) => string = ({ path }) => path,
): HttpApp {
  const app = new Hono<HttpEnv>({ getPath: (_, options) => pathOf(options?.env as Transport) });
  app.onError(onError);
  // Hono gives `onError` only an Error, and a user's function may throw anything.
  app.use((_, next) => next().catch((thrown: unknown) => Promise.reject(toError(thrown))));
  return app;
}
