// Where a connected client finds a namespace, as plain data that another thread can use without ioredis.
import type { Cluster, Redis, RedisOptions } from 'ioredis';
import { masterOf } from './replication.ts';
import type { Client } from './source.ts';

/** One server, and how to log in to it. */
export interface Endpoint {
  /** For `net.connect`. */
  readonly socket: object;
  /** What `tls.connect` takes besides. Undefined without TLS. */
  readonly tls: object | undefined;
  readonly username: string | undefined;
  readonly password: string | undefined;
  readonly db: number;
}

export interface Sentinels {
  readonly endpoints: readonly Endpoint[];
  readonly master: string;
  /** Where to connect instead, by the `host:port` that a sentinel gives. */
  readonly natMap: Readonly<Record<string, object>>;
}

export interface Route {
  /** The namespace's prefix, after any `keyPrefix`. */
  readonly prefix: string;
  /** The master first. On a Cluster the other nodes follow, at the addresses that `natMap` gave. */
  readonly servers: readonly Endpoint[];
  readonly sentinels?: Sentinels | undefined;
}

const SENTINEL_PORT = 26_379;

/** Names the option, where a failure to copy it would quote the function's source. */
function copyTls(tls: RedisOptions['tls']): object | undefined {
  for (const [name, value] of Object.entries(tls ?? {})) {
    if (typeof value === 'function' || (name === 'secureContext' && value)) {
      throw new Error(`the client's tls.${name} cannot be copied to a thread`);
    }
  }
  return tls ? { ...(tls as object) } : undefined;
}

function endpointOf({ options, condition }: Redis): Endpoint {
  if (options.Connector) throw new Error("the client's Connector cannot be copied to a thread");
  const { path, host, port, family, tls, username, password } = options;
  // The caller may have sent SELECT since.
  const db = Number(condition?.select ?? options.db ?? 0);
  return { socket: path ? { path } : { host, port, family }, tls: copyTls(tls), username, password, db };
}

function sentinelsOf({ options }: Redis): Sentinels | undefined {
  const { sentinels = [], name = '', natMap, sentinelUsername, sentinelPassword, sentinelTLS } = options;
  // Another thread cannot call it, and so has no use for what a sentinel says.
  if (typeof natMap === 'function') return undefined;
  const endpoints = sentinels.map(({ host, port, family }) => ({
    socket: { host, port: port || SENTINEL_PORT, family: family || options.family },
    tls: copyTls(sentinelTLS),
    username: sentinelUsername,
    password: sentinelPassword,
    db: 0,
  }));
  return { endpoints, master: name, natMap: { ...natMap } };
}

function throughSentinels(client: Redis): Omit<Route, 'prefix'> | undefined {
  // `_host` is the name that was dialled, if it was a name. A certificate is checked against that.
  const { _host, remoteAddress, remotePort }: Redis['stream'] & { _host?: string | null } = client.stream;
  if (remotePort === undefined) return undefined;
  const { tls, ...login } = endpointOf(client);
  const master = {
    ...login,
    socket: { host: _host ?? remoteAddress, port: remotePort },
    tls: client.options.enableTLSForSentinelMode ? tls : undefined,
  };
  return { servers: [master], sentinels: sentinelsOf(client) };
}

function throughCluster(cluster: Cluster, prefix: string): Omit<Route, 'prefix'> | undefined {
  const master = masterOf(cluster, prefix);
  if (!master) return undefined;
  return { servers: [master, ...cluster.nodes('all').filter((node) => node !== master)].map(endpointOf) };
}

/** Undefined while the client does not know its master. Throws if a setting is not plain data. */
export function routeOf(client: Client, prefix: string): Route | undefined {
  const keys = { prefix: `${client.options.keyPrefix ?? ''}${prefix}` };
  const redis = client as Redis;
  if (!client.isCluster && !redis.options.sentinels) return { ...keys, servers: [endpointOf(redis)] };
  const way = client.isCluster ? throughCluster(client as Cluster, prefix) : throughSentinels(redis);
  return way && { ...keys, ...way };
}
