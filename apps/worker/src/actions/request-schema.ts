// The keys of a request, which jobs and notifications share.
import { X509Certificate } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { show } from '@solocron/core/internal';
import { z } from 'zod';
import {
  choice,
  duration,
  either,
  expected,
  flag,
  mapping,
  oneOrMore,
  type Refuse,
  text,
} from '../job-file/fields.ts';
import { suggest } from '../suggest.ts';
import { type Pairs, placeholdersIn } from './placeholders.ts';
import type { HttpRequest } from './request.ts';

/** As in the file: `ca` may be a path, and `method` follows from the body. */
export type WrittenRequest = Omit<HttpRequest, 'method'> & { readonly method?: string | undefined };
export type Fields<T> = { readonly [Key in keyof T]-?: z.ZodType<T[Key]> };

const HEADER_NAME: RegExp = /^[\w!#$%&'*+.^`|~-]+$/;
const PEM = '-----BEGIN ';

/** It quotes nothing: any part of a URL may be secret. */
function readUrl(value: string): URL {
  const url = URL.canParse(value) ? new URL(value) : undefined;
  if (url?.protocol !== 'http:' && url?.protocol !== 'https:')
    throw new Error('url is not valid, use http://host/path or https://host/path');
  if (/\{\{|%7B%7B/.test(url.host + url.username + url.password))
    throw new Error("a placeholder cannot choose the URL's host or user, use it in the path or query");
  return url;
}

function readStatuses(value: string): readonly [number, number] {
  const [, hundred, from, to = from] =
    /^(?:([1-5])xx|([1-5]\d\d)(?: *- *([1-5]\d\d))?)$/i.exec(value.trim()) ?? [];
  if (hundred) return [Number(`${hundred}00`), Number(`${hundred}99`)];
  if (from && Number(from) <= Number(to)) return [Number(from), Number(to)];
  throw new Error(`expect is ${show(value)}, use a status such as 200, a class such as 2xx, or 200-399`);
}

function readJson(value: string): unknown {
  try {
    return JSON.parse(value);
  } catch {
    throw new Error('json is text that is not JSON, use a mapping, or "body" to send it as it is');
  }
}

/** Without the line break that a value from a file often ends in. */
export function secret(key: string): z.ZodType<string, string> {
  return text(key, `text, or a variable such as \${TOKEN}`, (value) => value.replace(/[\r\n]+$/, ''));
}

export function headerName(key: string): z.ZodType<string, string> {
  return text(key, "a header's name", (value) => {
    if (HEADER_NAME.test(value)) return value;
    throw new Error(`${key} is not the name of a header, use letters, digits and "-"`);
  });
}

/** A mapping with keys of the author's choice. `check` says what is wrong with an entry. */
export function named<T>(
  key: string,
  value: z.ZodType<T>,
  check?: (name: string, value: T) => string | undefined,
): z.ZodType<Record<string, T>> {
  const error = expected(key, 'a mapping of names to values');
  return z.record(z.string(), value, { error }).superRefine((entries, context) => {
    for (const [name, item] of Object.entries(entries)) {
      const message = check?.(name, item);
      if (message) context.addIssue({ code: 'custom', message, path: [name] });
    }
  });
}

/** May be empty. */
export function anyText(key: string): z.ZodType<string> {
  return z.string({ error: expected(key, 'text; put "" and anything that starts with "{{" in quotes') });
}

function pairs(key: string): z.ZodType<Pairs> {
  return named(key, oneOrMore(`a value of ${key}`, 'text', anyText(`a value of ${key}`)));
}

const headers: z.ZodType<Pairs> = named(
  'headers',
  anyText('a header').transform((value) => value.trim()),
  (name, value) => {
    if (!HEADER_NAME.test(name)) return 'this is not the name of a header, use letters, digits and "-"';
    if (/^(content-length|transfer-encoding)$/i.test(name)) return `${name} follows from the body, remove it`;
    return /[^\t\P{Cc}]/u.test(value) ? `header ${show(name)} holds a line break, remove it` : undefined;
  },
);

const auth: z.ZodType<HttpRequest['auth']> = mapping('auth', '{ bearer }, or { username, password }', {
  bearer: secret('bearer').optional(),
  username: text('username', 'a name', String).optional(),
  password: secret('password').optional(),
}).transform(({ bearer, username, password }, context) => {
  if (bearer && !username && !password && /^[ -~]+$/.test(bearer)) return { bearer };
  if (username && !bearer && !username.includes(':')) return { username, password: password ?? '' };
  context.addIssue(
    'auth takes either "bearer", in ASCII on one line, or "username" without a colon and "password"',
  );
  return z.NEVER;
});

export const requestFields: Fields<WrittenRequest> = {
  url: text('url', 'an http or https URL', readUrl),
  method: choice('method', ['GET', 'POST', 'PUT', 'PATCH', 'DELETE', 'HEAD', 'OPTIONS'])
    .optional()
    .describe('Default GET, or POST with a body.'),
  headers: headers.optional(),
  query: pairs('query').optional().describe("Added to the URL's own."),
  form: pairs('form').optional().describe('A URL-encoded body.'),
  json: either(
    'json',
    'a mapping, a list, or the text of a JSON value',
    text('json', 'a mapping', readJson),
    z.union([z.record(z.string(), z.unknown()), z.array(z.unknown())]),
  )
    .optional()
    .describe('A JSON body.'),
  body: anyText('body').optional().describe('A body that is sent as it is.'),
  auth: auth.optional(),
  expect: oneOrMore('expect', 'a status', text('expect', 'a status such as 200 or 2xx', readStatuses))
    .refine(({ length }) => length > 0, 'expect is empty, add a status')
    .optional()
    .describe('The statuses that mean success. Default 2xx.'),
  timeout: duration('timeout').optional().describe('For this request, to its last byte.'),
  ca: text('ca', 'the path of a PEM file', String).optional().describe('The certificates to trust, in PEM.'),
  insecure: flag('insecure').optional().describe('Accepts any certificate.'),
  sign: mapping('sign', `{ secret: "\${SECRET}" }`, {
    secret: secret('secret'),
    header: headerName('header').default('X-Solocron-Signature'),
    timestampHeader: headerName('timestampHeader').default('X-Solocron-Timestamp'),
  })
    .optional()
    .describe('Signs the time and the body with HMAC-SHA256.'),
};

function readCertificates(ca: string, folder: string): string {
  const path = resolve(folder, ca);
  let pem: string;
  try {
    pem = ca.includes(PEM) ? ca : readFileSync(path, 'utf8');
  } catch (error) {
    throw new Error(`ca: cannot read ${path} (${(error as NodeJS.ErrnoException).code})`);
  }
  try {
    // Node ignores what is not a certificate, and would then trust nobody.
    return new X509Certificate(pem) && pem;
  } catch {
    throw new Error('ca holds no certificate in PEM');
  }
}

/** Checks what spans several keys. `known` are the placeholders that will have a value. */
export function readRequest<Written extends WrittenRequest>(
  written: Written,
  known: readonly string[],
  folder: string,
  refuse: Refuse,
): Written & HttpRequest {
  const { url, auth, ca, insecure } = written;
  const [body, second] = (['json', 'form', 'body'] as const).filter((key) => written[key] !== undefined);
  if (second) refuse(`a request has both "${body}" and "${second}", keep one`, second);
  if (ca && insecure) refuse('"insecure" would ignore "ca", keep one', 'insecure');
  const header = Object.keys(written.headers ?? {}).some((name) => /^authorization$/i.test(name));
  if (auth && (header || url.username || url.password))
    refuse(`a request has credentials in "auth" and in its ${header ? 'headers' : 'URL'}, keep one`, 'auth');
  if (placeholdersIn(written.body).length > 0)
    refuse('"body" is sent as it is, use "json" or "form" to have placeholders filled in', 'body');
  for (const key of ['url', 'headers', 'query', 'form', 'json'] as const) {
    const unknown = placeholdersIn(written[key]).find((name) => !known.includes(name));
    if (unknown === undefined) continue;
    const kin = known.filter((name) => name.startsWith(unknown.slice(0, 4)));
    const advice = kin.length > 0 ? suggest(unknown, kin) : 'no such param is declared in "inputs"';
    refuse(`unknown placeholder ${show(unknown)}, ${advice}`, key);
  }
  try {
    return {
      ...written,
      method: written.method ?? (body ? 'POST' : 'GET'),
      ca: ca && readCertificates(ca, folder),
    };
  } catch (error) {
    return refuse((error as Error).message, 'ca');
  }
}
