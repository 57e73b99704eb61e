import { type Cluster, Command, type Redis } from 'ioredis';
import type { Client } from './source.ts';

/** How far a script's writes must have spread before it counts as done. */
export interface Replication {
  /** How many Redis replicas must acknowledge them. With 0, nothing is waited for. */
  readonly replicas: number;
  /** Milliseconds to wait, from 1: to Redis, 0 means for ever. Every other command on the same client waits too. */
  readonly timeout: number;
}

/** The client of the server that holds `key`. */
export function masterOf(client: Client, key: string): Redis | undefined {
  if (!client.isCluster) return client as Redis;
  const cluster = client as Cluster;
  const slot = new Command('get', [`${cluster.options.keyPrefix ?? ''}${key}`]).getSlot();
  const address = cluster.slots[Number(slot)]?.[0];
  return cluster.nodes('master').find(({ options }) => `${options.host}:${options.port}` === address);
}

/**
 * Calls `write`, then asks how many replicas have what it wrote to `key`. WAIT speaks only for the socket that
 * it is sent on: on another, which may even lead to a new master, its answer proves nothing.
 */
export async function writeAndWait(
  client: Client,
  key: string,
  { replicas, timeout }: Replication,
  write: () => Promise<unknown>,
): Promise<{ reply: unknown; acknowledged: number }> {
  const master = masterOf(client, key);
  const reply = await write();
  if (!master || master !== masterOf(client, key)) {
    throw new Error('the namespace moved to another node before replicas acknowledged the write');
  }
  const socket = master.stream;
  const acknowledged = Number(await master.wait(replicas, timeout));
  // The caller's client may have reconnected, and sent WAIT again.
  if (master.stream !== socket) {
    throw new Error('the connection was lost before replicas acknowledged the write');
  }
  return { reply, acknowledged };
}
