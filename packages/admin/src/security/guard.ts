import type { Clock } from '@solocron/core';
import type { Route, Session } from '../api/schemas.ts';
import type { Incoming } from '../http/exchange.ts';
import { Refusal } from '../http/refusal.ts';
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
  checkPlace(request: Incoming): void {
    if (this.kind === 'open') checkLoopback(request);
    if (this.kind !== 'token') checkHost(request, this.#settings.origins);
  }

  /** For the API. Gives the caller's role, if that is at least `needed`. */
  async admit(request: Incoming, needed: Route['role']): Promise<Session['role']> {
    checkOrigin(request, this.#settings.origins);
    const role = await this.#roleOf(request);
    if (role === 'none' && needed !== 'none') {
      throw this.#tokens
        ? unauthenticated('sign in, or send a Bearer token in the Authorization header')
        : new Refusal('UNAUTHENTICATED', 'sign in to the application first');
    }
    if (role === 'reader' && needed === 'admin')
      throw new Refusal('READ_ONLY', 'this changes the fleet, and your access is read-only');
    return role;
  }

  async #roleOf(request: Incoming): Promise<Session['role']> {
    const { auth } = this.#settings;
    if (auth === 'loopback') return 'admin';
    const role = typeof auth === 'function' ? await auth(request.native) : this.tokens.roleOf(request);
    return role === 'admin' || role === 'reader' ? role : 'none';
  }
}
