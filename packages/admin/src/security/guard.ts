import type { Clock } from '@solocron/core';
import type { Route, Session } from '../api/schemas.ts';
import { Refusal } from '../http/refusal.ts';
import type { HttpContext } from '../http/stack.ts';
import type { Settings } from '../options.ts';
import { checkHost, checkLoopback, checkOrigin } from './site.ts';
import { Tokens, unauthenticated } from './tokens.ts';

/** Decides who a caller is, and whether that is enough. */
export class Guard {
  readonly kind: Session['auth'];
  readonly #settings: Settings;
  readonly #tokens: Tokens | undefined;

  constructor(settings: Settings, namespace: string, clock: Clock) {
    const { auth } = settings;
    this.#settings = settings;
    this.kind = auth === 'loopback' ? 'open' : typeof auth === 'function' ? 'host' : 'token';
    this.#tokens = typeof auth === 'object' ? new Tokens(auth, namespace, clock) : undefined;
  }

  get tokens(): Tokens {
    if (this.#tokens) return this.#tokens;
    throw new Refusal('INVALID_REQUEST', 'no token is set here, so there is no signing in or out');
  }

  /** For every request, the page's files included. */
  checkPlace(c: HttpContext): void {
    if (this.kind === 'open') checkLoopback(c);
    if (this.kind !== 'token') checkHost(c, this.#settings.origins);
  }

  /** For the API. Gives the caller's role, if that is at least `needed`. */
  async admit(c: HttpContext, needed: Route['role']): Promise<Session['role']> {
    checkOrigin(c, this.#settings.origins);
    const role = await this.#roleOf(c);
    if (role === 'none' && needed !== 'none') {
      throw this.#tokens
        ? unauthenticated('sign in, or send a Bearer token in the Authorization header')
        : new Refusal('UNAUTHENTICATED', 'sign in to the application first');
    }
    if (role === 'reader' && needed === 'admin')
      throw new Refusal('READ_ONLY', 'this changes the fleet, and your access is read-only');
    return role;
  }

  async #roleOf(c: HttpContext): Promise<Session['role']> {
    const { auth } = this.#settings;
    if (auth === 'loopback') return 'admin';
    const role = typeof auth === 'function' ? await auth(c.env.native) : this.tokens.roleOf(c);
    return role === 'admin' || role === 'reader' ? role : 'none';
  }
}
