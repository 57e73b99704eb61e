// Serves an app in servers that take a Request and give a Response.
import type { HttpApp, Transport } from './stack.ts';
import { MAX_BACKLOG_BYTES, type Stream } from './stream.ts';

function readableOf(stream: Stream): ReadableStream<Uint8Array> {
  let stop = (): void => {};
  return new ReadableStream<Uint8Array>(
    {
      start(controller) {
        stop = stream({
          write(text) {
            controller.enqueue(Buffer.from(text));
            return (controller.desiredSize ?? 0) > 0;
          },
          end: () => controller.close(),
        });
      },
      cancel: () => stop(),
    },
    { highWaterMark: MAX_BACKLOG_BYTES, size: (chunk) => chunk.length },
  );
}

export async function serveFetch(app: HttpApp, request: Request, address?: string): Promise<Response> {
  const url = new URL(request.url);
  return app.fetch(request, {
    path: url.pathname,
    mount: undefined,
    host: request.headers.get('host') ?? url.host,
    peer: address,
    address,
    native: request,
    body() {
      if (request.bodyUsed)
        throw new Error('the host has read the body: give admin.fetch a clone made before');
      return request.body ?? [];
    },
    stream: readableOf,
  } satisfies Transport);
}
