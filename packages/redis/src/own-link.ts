import { IndexedSet } from '@solocron/core/internal';
import { isReply } from './errors.ts';
import type { Link, Use } from './link.ts';
import type { Client } from './source.ts';
import { type Call, Watchdog } from './watchdog.ts';

const RECONNECT_MS = 100;
/** Replies that mean we are talking to the wrong server, or on the wrong terms. Redis 6 wraps a script's. */
const START_OVER: RegExp = /(^|: -)(READONLY|MASTERDOWN|CLUSTERDOWN|NOAUTH)\b/;

interface OwnCall extends Call {
  start(client: Client): void;
}

/**
 * The link on sockets of our own. Each client lives for one connection: at any sign of trouble it is dropped
 * together with every call on it, and the next call makes a new one, which asks DNS, the sentinels or the Cluster
 * afresh. So nothing is queued across an outage, and nothing is sent after its caller was told that it failed.
 */
export class OwnLink implements Link {
  readonly #createClient: () => Client;
  readonly #calls: IndexedSet<OwnCall> = new IndexedSet();
  readonly #watchdog: Watchdog = new Watchdog(this.#calls, (reason) => this.close(reason));
  #client: Client | undefined;
  #ready = false;
  #dialledAt = -Infinity;
  #dialTimer: NodeJS.Timeout | undefined;

  constructor(createClient: () => Client) {
    this.#createClient = createClient;
  }

  send<T>(use: Use<T>, blocksFor: number): Promise<T> {
    return new Promise((resolve, reject) => {
      const call: OwnCall = {
        place: 0,
        blocksFor,
        reject,
        start: async (client) => {
          try {
            resolve(await use(client));
          } catch (error) {
            reject(error);
            if (client === this.#client && isLinkFault(error, client)) this.close(error);
          }
          if (this.#calls.delete(call)) this.#watchdog.reset();
        },
      };
      this.#calls.add(call);
      this.#watchdog.start();
      if (this.#client && this.#ready) call.start(this.#client);
      else if (!this.#client) {
        this.#dialTimer ??= setTimeout(
          () => this.#dial(),
          Math.max(0, this.#dialledAt + RECONNECT_MS - performance.now()),
        );
      }
    });
  }

  close(reason: unknown): void {
    const client = this.#client;
    clearTimeout(this.#dialTimer);
    this.#watchdog.stop();
    this.#client = undefined;
    this.#dialTimer = undefined;
    this.#ready = false;
    client?.disconnect();
    for (const call of this.#calls.clear()) call.reject(reason);
  }

  #dial(): void {
    const client = this.#createClient();
    const drop = (reason: unknown): void => {
      if (client === this.#client) this.close(reason);
    };
    this.#client = client;
    this.#dialledAt = performance.now();
    // Any error is fatal: after a refused SELECT, ioredis would carry on in database 0.
    client.on('error', drop);
    client.on('end', () => drop(new Error('the connection was closed')));
    client.once('ready', () => {
      if (client !== this.#client) return;
      this.#ready = true;
      this.#watchdog.reset();
      for (const call of this.#calls.all()) call.start(client);
    });
  }
}

/** A Cluster stays "ready" when the node that we need is gone; only its commands tell. */
function isLinkFault(error: unknown, client: Client): boolean {
  return isReply(error) ? START_OVER.test(error.message) : client.isCluster;
}
