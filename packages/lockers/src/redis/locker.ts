import type { Duration, Locker } from '@solocron/core';
import { OptionReader } from '@solocron/core/internal';
import { checkSource, connect, type RedisSource } from '@solocron/redis';
import { RedisLockerSession } from './session.ts';

export interface RedisLockerOptions {
  /** How long a replica may go unheard before its runs count as crashed. Default `'10s'`. */
  readonly lease?: Duration | undefined;
  /**
   * How many Redis replicas must have a claim before its run starts, so that a failover cannot undo it. While
   * fewer acknowledge within half a second, nothing starts. Default 0.
   */
  readonly waitForReplicas?: number | undefined;
}

const DEFAULT_LEASE_MS = 10_000;
const DEFAULT_RUN_LEASE_MS = 120_000;
const WAIT_MS = 500;
/** Also catches a number that was meant as seconds. */
const SHORTEST_LEASE_MS = 200;

/**
 * Gives each run to one replica of all that use the same Redis and namespace. `redis` is a URL, or your own
 * ioredis client, which is left open. Nothing connects until the scheduler starts.
 *
 * @example
 * const scheduler = createScheduler({ locker: redisLocker('redis://127.0.0.1:6379') });
 */
export function redisLocker(redis: RedisSource, options: RedisLockerOptions = {}): Locker {
  checkSource(redis);
  const read = new OptionReader(options, ['lease', 'waitForReplicas'], 'redisLocker');
  const given = read.duration('lease', SHORTEST_LEASE_MS);
  const lease = given ?? DEFAULT_LEASE_MS;
  const defaultRunLease = given === undefined ? DEFAULT_RUN_LEASE_MS : undefined;
  const replicas = read.count('waitForReplicas', 0) ?? 0;
  const replication = { replicas, timeout: Math.min(WAIT_MS, Math.ceil(lease / 4)) };
  const settings = { lease, defaultRunLease, replication };
  return { open: (context) => new RedisLockerSession(connect(redis, context), context, settings) };
}
