// From a request as the file gives it to the one that is sent.
import { isSecretName } from '@solocron/admin/internal';
import { PermanentError, type TraceContext } from '@solocron/core';
import { show } from '@solocron/core/internal';
import { decoded } from '../decoded.ts';
import { MIN_KEY_LENGTH } from './mask.ts';
import { fillData, fillPairs, fillUrl, type Pairs, type Values } from './placeholders.ts';
import { digestOf } from './signature.ts';

export interface HttpRequest {
  readonly url: URL;
  readonly method: string;
  readonly headers?: Pairs | undefined;
  readonly query?: Pairs | undefined;
  readonly form?: Pairs | undefined;
  readonly json?: unknown;
  /** Sent as it is. */
  readonly body?: string | undefined;
  readonly auth?:
    | { readonly bearer: string }
    | { readonly username: string; readonly password: string }
    | undefined;
  /** Ranges of statuses, both ends included. Default 2xx. */
  readonly expect?: ReadonlyArray<readonly [from: number, to: number]> | undefined;
  readonly timeout?: number | undefined;
  /** Certificates in PEM, trusted in place of Node's. */
  readonly ca?: string | undefined;
  readonly insecure?: boolean | undefined;
  readonly sign?:
    | { readonly secret: string; readonly header: string; readonly timestampHeader: string }
    | undefined;
}

export interface Message {
  readonly url: URL;
  readonly headers: Readonly<Record<string, string>>;
  readonly body: Buffer | undefined;
}

const PLAIN_HEADERS: RegExp = /^(accept.*|content-.*|user-agent|host|cache-control)$/i;

/** A header holds only ASCII, and a run's id holds its job's name. `%` is escaped too, so keys stay distinct. */
function asciiOf(key: string): string {
  return key.replace(/[^!-$&-~]+/g, (text) =>
    Buffer.from(text).toString('hex').toUpperCase().replace(/../g, '%$&'),
  );
}

function credentialsOf({ auth, url }: HttpRequest): string | undefined {
  if (auth && 'bearer' in auth) return `Bearer ${auth.bearer}`;
  const { username, password } = auth ?? { username: decoded(url.username), password: decoded(url.password) };
  return username || password
    ? `Basic ${Buffer.from(`${username}:${password}`).toString('base64')}`
    : undefined;
}

function bodyOf({ json, form, body }: HttpRequest, values: Values): [type?: string, text?: string] {
  if (json !== undefined) return ['application/json', JSON.stringify(fillData(json, values) ?? null)];
  if (form)
    return ['application/x-www-form-urlencoded', String(new URLSearchParams(fillPairs(form, values)))];
  return body === undefined ? [] : ['text/plain; charset=utf-8', body];
}

export function messageOf(
  request: HttpRequest,
  values: Values,
  idempotencyKey: string,
  trace: TraceContext = {},
): Message {
  const url = Object.assign(fillUrl(request.url, values), { username: '', password: '' });
  // Added as text: the URL's own query may be signed, and must stay as it was spelled.
  const query = String(new URLSearchParams(fillPairs(request.query, values))).replaceAll('+', '%20');
  url.search = [url.search, query].filter(Boolean).join('&');
  const [type, text] = bodyOf(request, values);
  const body = text === undefined ? undefined : Buffer.from(text);

  // By lower-case name, so that the file's headers replace ours however they are spelled.
  const headers = new Map<string, [string, string]>();
  const set = (name: string, value: string | undefined): void => {
    if (value !== undefined) headers.set(name.toLowerCase(), [name, value]);
  };
  set('User-Agent', 'solocron');
  set('Idempotency-Key', asciiOf(idempotencyKey));
  for (const [name, value] of Object.entries(trace)) set(name, value);
  set('Content-Type', type);
  set('Authorization', credentialsOf(request));
  for (const [name, value] of fillPairs(request.headers, values)) {
    if (/[^\t\P{Cc}]/u.test(value))
      throw new PermanentError(`header ${show(name)} would hold a line break or another control character`);
    // Node writes each character of a header as one byte.
    set(name, Buffer.from(value).toString('latin1'));
  }
  set('Content-Length', body && String(body.length));
  if (request.sign) {
    const { secret, header, timestampHeader } = request.sign;
    const timestamp = String(Math.floor(Date.now() / 1000));
    set(timestampHeader, timestamp);
    set(header, `sha256=${digestOf(secret, body ?? Buffer.alloc(0), timestamp).toString('hex')}`);
  }
  return { url, headers: Object.fromEntries(headers.values()), body };
}

function entriesIn(data: unknown, key = ''): Array<[string, string]> {
  if (typeof data === 'string') return [[key, data]];
  if (typeof data !== 'object' || data === null) return [];
  return Object.entries(data).flatMap(([name, item]) => entriesIn(item, Array.isArray(data) ? key : name));
}

/** Whatever in a request could be a secret, in case the server says it back. */
export function secretsOfRequest(request: HttpRequest): string[] {
  const { url, auth, sign } = request;
  const addressing = [
    ...entriesIn(request.headers).filter(([name]) => !PLAIN_HEADERS.test(name)),
    ...entriesIn(request.query),
    ...url.searchParams,
    ...url.pathname.split('/').map((segment) => ['', decoded(segment)] as const),
  ].filter(([name, value]) => isSecretName(name) || value.length >= MIN_KEY_LENGTH);
  const content = entriesIn([request.form, request.json]).filter(([name]) => isSecretName(name));
  return [
    // The last word too, for a token that follows its scheme.
    ...addressing.flatMap(([, value]) => [value, value.split(' ').at(-1)]),
    ...content.map(([, value]) => value),
    credentialsOf(request)?.replace(/^\w+ /, ''),
    (auth && 'username' in auth ? auth.password || auth.username : undefined) ??
      decoded(url.password || url.username),
    sign?.secret,
  ].filter((secret) => secret !== undefined);
}
