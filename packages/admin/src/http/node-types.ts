// Apart from ./node.ts, so that the package's public types do not import Hono's.
import type { IncomingMessage, ServerResponse } from 'node:http';

/** Of node:http, Express or Fastify. */
export type NodeRequest = IncomingMessage | { readonly raw: IncomingMessage };
export type NodeResponse = ServerResponse | { readonly raw: ServerResponse; hijack(): unknown };
