// A session is a cookie signed with a key made from the token. So every replica that has the token accepts it,
// also while Redis is away, and changing the token ends all its sessions.
import { createHash, createHmac, randomBytes, scryptSync, timingSafeEqual } from 'node:crypto';
import type { Clock } from '@solocron/core';
import { Refusal } from '../http/refusal.ts';
import type { HttpContext } from '../http/stack.ts';
import type { AdminRole } from '../options.ts';
import { Attempts } from './attempts.ts';

const SESSION_MS = 12 * 3_600_000;
const MAX_KNOWN_SESSIONS = 1000;
const SESSION: RegExp = /^((admin|reader)\.(\d{1,16})\.[\w-]{22})\.([\w-]{43})$/;

const digest = (text: string): Buffer => createHash('sha256').update(text).digest();
const same = (a: string, b: string): boolean => timingSafeEqual(digest(a), digest(b));

export function unauthenticated(message: string): Refusal {
  return new Refusal('UNAUTHENTICATED', message, { 'www-authenticate': 'Bearer realm="solocron"' });
}

export class Tokens {
  readonly #tokens: ReadonlyMap<AdminRole, string>;
  readonly #namespace: string;
  readonly #keys: Partial<Record<AdminRole, Buffer>> = {};
  readonly #clock: Clock;
  readonly #attempts: Attempts;
  /** Cookies go to every port of a host, so each fleet has a name of its own. */
  readonly #cookie: string;
  /** Sessions that were found good. They go on while somebody at the same address is locked out. */
  readonly #known = new Set<string>();

  constructor(tokens: ReadonlyMap<AdminRole, string>, namespace: string, clock: Clock) {
    this.#tokens = tokens;
    this.#namespace = namespace;
    this.#clock = clock;
    this.#attempts = new Attempts(clock);
    this.#cookie = `solocron-${digest(namespace).toString('hex').slice(0, 8)}`;
  }

  /** Throws on a wrong token. A session that is no longer good is the same as none. */
  roleOf(c: HttpContext): AdminRole | undefined {
    // Any other scheme is meant for a proxy on the way.
    const bearer = /^Bearer +(.*)$/i.exec(c.req.header('authorization') ?? '')?.[1];
    if (bearer !== undefined) return this.#roleOfToken(c, bearer);
    const prefix = `${this.#cookie}=`;
    const pair = (c.req.header('cookie') ?? '').split(/; */).find((it) => it.startsWith(prefix));
    return pair === undefined ? undefined : this.#roleOfSession(c, pair.slice(prefix.length));
  }

  signIn(c: HttpContext, token: string): { readonly role: AdminRole; readonly cookie: string } {
    const role = this.#roleOfToken(c, token.trim());
    const claim = `${role}.${Math.round(this.#clock.now()) + SESSION_MS}.${randomBytes(16).toString('base64url')}`;
    const session = `${claim}.${this.#sign(role, claim)}`;
    this.#remember(session);
    return { role, cookie: this.#setCookie(c, session, SESSION_MS) };
  }

  /** Gives the `Set-Cookie`. */
  signOut(c: HttpContext): string {
    return this.#setCookie(c, '', 0);
  }

  #roleOfToken(c: HttpContext, given: string): AdminRole {
    const verify = (): AdminRole | undefined =>
      [...this.#tokens].filter(([, token]) => same(token, given))[0]?.[0];
    const role = this.#attempts.judge(c.env.address, given, verify);
    if (!role) throw unauthenticated('the token is wrong');
    return role;
  }

  #roleOfSession(c: HttpContext, session: string): AdminRole | undefined {
    const [, claim = '', named, expiry, signature = ''] = SESSION.exec(session) ?? [];
    const role = named as AdminRole;
    if (!this.#tokens.has(role) || Number(expiry) <= this.#clock.now()) return undefined;
    if (this.#known.has(session)) return role;
    // A cookie made from a guessed token is a guess too.
    const verify = (): AdminRole | undefined => (same(this.#sign(role, claim), signature) ? role : undefined);
    if (!this.#attempts.judge(c.env.address, session, verify)) return undefined;
    this.#remember(session);
    return role;
  }

  #sign(role: AdminRole, claim: string): string {
    // Slow, and done once: a stolen cookie must not make guessing the token cheap.
    this.#keys[role] ??= scryptSync(this.#tokens.get(role) as string, `solocron ${this.#namespace}`, 32);
    return createHmac('sha256', this.#keys[role]).update(claim).digest('base64url');
  }

  #remember(session: string): void {
    if (this.#known.size >= MAX_KNOWN_SESSIONS) this.#known.clear();
    this.#known.add(session);
  }

  /** Without a Path, a browser keeps the cookie to the API's folder as it sees it, whatever proxies rewrite. */
  #setCookie(c: HttpContext, value: string, ms: number): string {
    const secure = c.req.header('origin')?.startsWith('https:') ? '; Secure' : '';
    return `${this.#cookie}=${value}; Max-Age=${ms / 1000}; HttpOnly; SameSite=Strict${secure}`;
  }
}
