import { SolocronError } from '@solocron/core';
import { OptionReader } from '@solocron/core/internal';
import { parseUrl } from './security/site.ts';

/**
 * What a caller may do: an `'admin'` everything, and a `'reader'` nothing that changes the fleet.
 *
 * @example
 * const auth = (request: { user: { onCall: boolean } }): AdminRole => (request.user.onCall ? 'admin' : 'reader');
 */
export type AdminRole = 'admin' | 'reader';

type Verdict = AdminRole | false | null | undefined;

interface Log {
  info(fields: object, message: string): void;
  error(fields: object, message: string): void;
}

export interface AdminOptions<HostRequest = unknown> {
  /**
   * Who may call. There is no default.
   *
   * - Tokens, for `Authorization: Bearer` and the page's sign-in. `readToken` changes nothing.
   * - Your own check. It gets the request as your server made it, and gives `'admin'`, `'reader'` or `false`.
   * - `'loopback'`: anyone on this machine, and nobody else.
   */
  readonly auth:
    | { readonly token?: string | undefined; readonly readToken?: string | undefined }
    | ((request: HostRequest) => Verdict | Promise<Verdict>)
    | 'loopback';
  /** The path that it is mounted under, such as `'/ops/cron'`. Express tells it by itself. */
  readonly basePath?: string | undefined;
  /** Where browsers reach it, such as `'https://ops.example.com'`. Your own check needs this for any host name. */
  readonly origins?: readonly string[] | undefined;
  /** The tasks that a job saved through the API may name. Default: all the scheduler's. */
  readonly tasks?: readonly string[] | undefined;
  /** A pino logger, for each change that is made and for unexpected errors. Default: those errors as warnings. */
  readonly logger?: Log | undefined;
}

export interface Settings {
  readonly auth: ReadonlyMap<AdminRole, string> | ((request: unknown) => unknown) | 'loopback';
  readonly basePath: string | undefined;
  readonly origins: readonly URL[];
  readonly tasks: readonly string[] | undefined;
  readonly log: Log;
}

const WARNINGS: Log = {
  info() {},
  error: (fields, message) => process.emitWarning(message, { detail: JSON.stringify(fields) }),
};

function refuse(problem: string): SolocronError {
  return new SolocronError('INVALID_OPTION', `createAdmin: ${problem}`);
}

/** No error here quotes a value, since it may be a token. */
function authOf(auth: AdminOptions['auth']): Settings['auth'] {
  if (auth === 'loopback' || typeof auth === 'function') return auth;
  if (typeof auth !== 'object' || auth === null)
    throw refuse("say who may call, with auth: { token }, auth: (request) => role, or auth: 'loopback'");
  const { token, readToken, ...others } = auth;
  if (Object.keys(others).length > 0) throw refuse('auth has an unknown key, use token and readToken');
  const tokens = new Map<AdminRole, string>();
  for (const [role, name, value] of [
    ['admin', 'token', token],
    ['reader', 'readToken', readToken],
  ] as const) {
    if (value === undefined) continue;
    // A file of secrets often ends in a newline.
    if (typeof value !== 'string' || !/^[ -~]+$/.test(value.trim()))
      throw refuse(`auth.${name} is empty or cannot be sent in a header, use one from: openssl rand -hex 32`);
    tokens.set(role, value.trim());
  }
  if (tokens.size === 0) throw refuse('auth.token is undefined: is its variable set?');
  if (tokens.get('admin') === tokens.get('reader'))
    throw refuse('auth.readToken is the same as auth.token, and so not read-only: use another');
  return tokens;
}

export function settingsOf(options: AdminOptions): Settings {
  const auth = authOf(options?.auth);
  const read = new OptionReader(options, ['auth', 'basePath', 'origins', 'tasks', 'logger'], 'createAdmin');
  const listOf = (fits: (text: string) => boolean) => (value: unknown) =>
    Array.isArray(value) && value.every((item) => typeof item === 'string' && fits(item));
  const isPath = (value: unknown): boolean => typeof value === 'string' && /^\/[^?#]*$/.test(value);
  const isOrigin = (text: string): boolean => /^https?:$/.test(parseUrl(text)?.protocol ?? '');
  const basePath = read.check('basePath', isPath, 'a path such as "/ops/cron"');
  const origins = read.check('origins', listOf(isOrigin), 'a list such as ["https://ops.example.com"]') ?? [];
  return {
    auth,
    basePath: basePath && new URL(`http://localhost${basePath}`).pathname.replace(/\/+$/, ''),
    origins: origins.map((origin) => new URL(origin)),
    tasks: read.check('tasks', listOf(Boolean), 'a list of names'),
    log: read.having('logger', 'error', 'a pino logger') ?? WARNINGS,
  };
}
