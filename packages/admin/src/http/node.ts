// Serves an app in node:http, and in the servers that are built on it.
import type { IncomingMessage, ServerResponse } from 'node:http';
import type { NodeRequest, NodeResponse } from './node-types.ts';
import type { HttpApp, Transport } from './stack.ts';
import { MAX_BACKLOG_BYTES, type Stream } from './stream.ts';

/** What Express and Fastify add to a request. */
interface Additions {
  readonly originalUrl?: string;
  readonly baseUrl?: string;
  readonly ip?: string;
  readonly body?: unknown;
}

const HEADER_NAME: RegExp = /^[\w!#$%&'*+.^`|~-]+$/;
const NOT_IN_HEADER_VALUE: RegExp = /[^\t -\xff]/g;

/** `Request` throws on some of what Node lets in, and on some of what middleware writes into the headers. */
function fetchRequestOf(raw: IncomingMessage, path: string, search: string): Request {
  const request = new Request(Object.assign(new URL('http://localhost'), { pathname: path, search }));
  for (const [name, value] of Object.entries(raw.headers)) {
    if (value === undefined || value === null || !HEADER_NAME.test(name)) continue;
    request.headers.set(name, String(value).replace(NOT_IN_HEADER_VALUE, '?'));
  }
  // The constructor refuses TRACE.
  return Object.defineProperty(request, 'method', { value: raw.method ?? 'GET' });
}

async function* unreadBody(raw: IncomingMessage): AsyncIterable<Uint8Array> {
  try {
    yield* raw.iterator({ destroyOnReturn: false });
  } finally {
    // Drops what comes past a limit: a sender may read no answer until it has sent everything.
    raw.resume();
  }
}

/** Turns what the host's body parser has made back into bytes, so that the same rules hold for it. */
function parsedBody({ headers }: IncomingMessage, body: unknown): Uint8Array[] {
  if (Number(headers['content-length'] ?? (headers['transfer-encoding'] ? Number.NaN : 0)) === 0) return [];
  if (body === undefined)
    throw new Error('the host has read the body and kept nothing: mount the admin first');
  if (body instanceof Uint8Array) return [body];
  return [Buffer.from(typeof body === 'string' ? body : JSON.stringify(body))];
}

function sendStream(stream: Stream, response: ServerResponse): void {
  const stop = stream({
    write(text) {
      response.write(text);
      return response.writableLength < MAX_BACKLOG_BYTES;
    },
    // An end would wait for ever behind what a reader does not take.
    end: () => void (response.writableNeedDrain ? response.destroy() : response.end()),
  });
  response.once('close', stop);
}

/** Resolves when the answer is written, or its stream has begun. */
export async function serveNode(app: HttpApp, request: NodeRequest, given: NodeResponse): Promise<void> {
  if ('hijack' in given) given.hijack();
  const response = 'hijack' in given ? given.raw : given;
  const raw = 'raw' in request ? request.raw : request;
  const added = request as Additions;
  const target = added.originalUrl ?? raw.url ?? '/';
  const [path = ''] = target.split('?', 1);
  let stream: Stream | undefined;
  const answer = await app.fetch(fetchRequestOf(raw, path, target.slice(path.length)), {
    path,
    mount: added.baseUrl || undefined,
    host: raw.headers.host ?? raw.headers[':authority']?.toString(),
    peer: raw.socket.remoteAddress,
    address: added.ip ?? raw.socket.remoteAddress,
    native: request,
    body: () => (raw.readableEnded ? parsedBody(raw, added.body) : unreadBody(raw)),
    stream(source) {
      stream = source;
      return null;
    },
  } satisfies Transport);
  const body = answer.body ? Buffer.from(await answer.arrayBuffer()) : undefined;

  // The caller has left, or the host's own timeout has answered.
  if (response.destroyed || response.headersSent) return;
  response.statusCode = answer.status;
  for (const [name, value] of answer.headers) {
    // The host may have set cookies of its own.
    if (name === 'set-cookie') response.appendHeader(name, value);
    else response.setHeader(name, value);
  }
  if (stream) sendStream(stream, response);
  else response.end(body);
}
