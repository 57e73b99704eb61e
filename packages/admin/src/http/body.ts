import { Refusal } from './refusal.ts';
import type { HttpContext } from './stack.ts';

/** Twice the largest saved job. */
const MAX_JSON_BYTES = 131_072;

/** The body, or why there is none. It never keeps more than `limit` bytes. */
export async function readBytes(c: HttpContext, limit: number): Promise<Buffer | 'too large' | 'cut off'> {
  if (Number(c.req.header('content-length')) > limit) return 'too large';
  const source = c.env.body();
  const chunks: Uint8Array[] = [];
  let size = 0;
  try {
    for await (const chunk of source) {
      size += chunk.length;
      if (size > limit) break;
      chunks.push(chunk);
    }
  } catch {
    return 'cut off';
  }
  return size > limit ? 'too large' : Buffer.concat(chunks);
}

/** The JSON body of a call to the API, or `undefined` if it is empty. */
export async function readJson(c: HttpContext): Promise<unknown> {
  const bytes = await readBytes(c, MAX_JSON_BYTES);
  if (bytes === 'cut off') throw new Refusal('INVALID_REQUEST', 'the body was cut off');
  if (bytes === 'too large') {
    // Closing spares us the rest of it.
    throw new Refusal('BODY_TOO_LARGE', `the body is too large, send at most ${MAX_JSON_BYTES} bytes`, {
      connection: 'close',
    });
  }
  if (bytes.length === 0) return undefined;
  // A form on another site cannot send this type.
  if (!/^application\/json\s*(;|$)/i.test(c.req.header('content-type') ?? ''))
    throw new Refusal('NOT_JSON', 'the body must be JSON, send it with Content-Type: application/json');
  try {
    return JSON.parse(new TextDecoder('utf-8', { fatal: true }).decode(bytes));
  } catch {
    // The parser's message quotes the body, which may hold a token.
    throw new Refusal('INVALID_REQUEST', 'the body is not valid JSON');
  }
}
