import { type AdapterContext, SolocronError } from '@solocron/core';
import { formatDuration } from '@solocron/core/internal';
import { BorrowedLink } from './borrowed-link.ts';
import { copyClient, createClient } from './create-client.ts';
import { isReply, translate } from './errors.ts';
import type { Link, Use } from './link.ts';
import { OwnLink } from './own-link.ts';
import { type Replication, writeAndWait } from './replication.ts';
import { type Route, routeOf } from './route.ts';
import { prefixOf, type Script } from './script.ts';
import { addressOf, type Client, checkSource, type RedisSource } from './source.ts';
import { parseUrl } from './url.ts';

type Args = readonly (string | number)[];

/** An adapter's way to Redis. Calls reject with a `SolocronError` that is safe to log. */
export interface Connection {
  /** What every key of the namespace starts with. */
  readonly prefix: string;
  /**
   * Runs a script with `prefix` as its first key: Lua builds the others as `KEYS[1] .. 'name'`.
   *
   * With `replication`, rejects unless enough replicas acknowledge; the master keeps the writes even so. Redis
   * may wait only for what this socket wrote, so a script that is repeated must write something again.
   */
  run(script: Script, args: Args, replication?: Replication): Promise<unknown>;
  /**
   * Sends plain commands. The client may be another one next time: do not keep it. `blocksFor` is how many
   * milliseconds they ask Redis to hold its answer back.
   */
  call<T>(use: Use<T>, blocksFor?: number): Promise<T>;
  /** Where the last call went, if that is known. Throws if the client has a setting that is not plain data. */
  route(): Route | undefined;
  /** Lets go at once. A client that was passed in stays open. */
  close(): void;
}

/**
 * Connects on the first call, and again whenever that is needed.
 *
 * @example
 * const connection = connect('redis://127.0.0.1:6379', context);
 * const now = await connection.run(defineScript(`${PRELUDE} return now`), []);
 * connection.close();
 */
export function connect(source: RedisSource, context: AdapterContext): Connection {
  checkSource(source);
  const link = typeof source === 'string' ? linkTo(source) : new BorrowedLink(source);
  return over(link, addressOf(source), prefixOf(context.namespace), context);
}

/**
 * As `connect`, but never through the caller's client, of which it takes only the settings: for commands that
 * block, and libraries that change a client. Any `keyPrefix` is part of `prefix`, and is not added to keys.
 *
 * @example
 * const connection = connectApart(redis, context);
 * await connection.call((client) => client.blpop(`${connection.prefix}list`, 1), 1000);
 */
export function connectApart(source: RedisSource, context: AdapterContext): Connection {
  if (typeof source === 'string') return connect(source, context);
  checkSource(source);
  const prefix = `${source.options.keyPrefix ?? ''}${prefixOf(context.namespace)}`;
  return over(new OwnLink(() => copyClient(source)), addressOf(source), prefix, context);
}

function linkTo(url: string): Link {
  const target = parseUrl(url);
  return new OwnLink(() => createClient(target));
}

function over(link: Link, address: string, prefix: string, context: AdapterContext): Connection {
  let policyAsked = false;
  let closed: Error | undefined;
  let lastClient: Client | undefined;

  async function checkPolicy(client: Client): Promise<void> {
    policyAsked = true;
    try {
      const policy = /^maxmemory_policy:(\S+)/m.exec(await client.info('memory'))?.[1];
      if (!policy || policy === 'noeviction' || closed) return;
      context.warn(
        `${address} has maxmemory-policy ${policy}: short of memory, it may evict the record of what has run; use noeviction`,
      );
    } catch (error) {
      // Hosted servers and ACLs may refuse INFO. Anything else is worth asking again.
      policyAsked = isReply(error);
    }
  }

  async function evaluate(client: Client, script: Script, args: Args): Promise<unknown> {
    // Neither key exists. While a Cluster moves their slot, it would run a script with one missing key on the
    // new node, before the data has arrived there; a script with two it refuses until the move is over.
    const keys = [prefix, `${prefix}-`];
    try {
      return await client.evalsha(script.sha, keys.length, ...keys, ...args);
    } catch (error) {
      if (!isReply(error) || !error.message.startsWith('NOSCRIPT')) throw error;
      return client.eval(script.lua, keys.length, ...keys, ...args);
    }
  }

  async function call<T>(use: Use<T>, blocksFor = 0): Promise<T> {
    try {
      if (closed) throw closed;
      return await link.send((client) => {
        lastClient = client;
        if (!policyAsked) void checkPolicy(client);
        return use(client);
      }, blocksFor);
    } catch (error) {
      throw translate(error, address);
    }
  }

  return {
    prefix,
    call,
    async run(script, args, replication) {
      if (!replication?.replicas) return call((client) => evaluate(client, script, args));
      const { replicas, timeout } = replication;
      const { reply, acknowledged } = await call(
        (client) => writeAndWait(client, prefix, replication, () => evaluate(client, script, args)),
        timeout,
      );
      if (acknowledged >= replicas) return reply;
      throw new SolocronError(
        'BACKEND_UNAVAILABLE',
        `${address}: ${acknowledged} of ${replicas} required replicas acknowledged the write within ${formatDuration(timeout)}`,
      );
    },
    route: () => lastClient && routeOf(lastClient, prefix),
    close() {
      lastClient = undefined;
      closed = new Error('this connection has been closed');
      link.close(closed);
    },
  };
}
