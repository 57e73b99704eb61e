import type { Duration, Locker } from '@solocron/core';
import { OptionReader } from '@solocron/core/internal';
import { addressOf, checkSource, parseUrl, type RedisSource } from '@solocron/redis';
import { readTtl, refusal } from '../mutex/limits.ts';
import type { MutexLockerOptions } from '../mutex/locker.ts';
import { MutexSession } from '../mutex/session.ts';
import { JobLocks } from './job-locks.ts';
import { Locks } from './locks.ts';
import { RunKeys } from './run-keys.ts';
import { Servers } from './servers.ts';

export interface RedlockLockerOptions extends MutexLockerOptions {
  /** How long a job stays locked after its replica was last heard. Default `'10s'`. */
  readonly lease?: Duration | undefined;
}

const DEFAULT_LEASE_MS = 10_000;
const SHORTEST_LEASE_MS = 1000;
const SERVER_DEADLINE_MS = 500;

/**
 * Gives each run to one replica by a majority of independent Redis servers, so that any minority of them may be
 * down. Each is a URL, or your own ioredis client, which is left open. Nobody reports a crashed run or what fell
 * due while all replicas were down, and jobs whose options need shared records are refused.
 *
 * @example
 * const locker = redlockLocker(['redis://cache-1:6379', 'redis://cache-2:6379', 'redis://cache-3:6379']);
 */
export function redlockLocker(servers: readonly RedisSource[], options: RedlockLockerOptions = {}): Locker {
  const read = new OptionReader(options, ['lease', 'ttl'], 'redlockLocker');
  const problem = problemOf(servers);
  if (problem) throw read.refuse(problem);
  const sources = [...servers];
  const ttl = readTtl(read);
  const lease = read.duration('lease', SHORTEST_LEASE_MS) ?? DEFAULT_LEASE_MS;

  return {
    open(context) {
      const quorum = new Servers(sources, context, Math.min(SERVER_DEADLINE_MS, Math.ceil(lease / 4)));
      const locks = new Locks(quorum);
      const keys = new RunKeys(quorum, locks, context);
      const guard = new JobLocks(quorum, locks, lease);
      return new MutexSession(
        { take: keys.take.bind(keys), guard, close: () => quorum.close() },
        ttl,
        context,
      );
    },
    refuse: (job) => refusal('redlockLocker', ttl, job),
  };
}

function problemOf(servers: readonly RedisSource[]): string | undefined {
  if (!Array.isArray(servers)) return 'servers is not a list, use [url, url, url]';
  // An even number survives no more failures than one fewer, and redlock never settles a tie.
  if (servers.length % 2 === 0)
    return `there are ${servers.length} servers, use an odd number such as 3 or 5`;
  for (const server of servers) checkSource(server);
  const places = servers.map(placeOf);
  const twice = servers.find((_, index) => places.indexOf(places[index]) < index);
  return twice && `${addressOf(twice)} is listed twice, use independent servers`;
}

/** Equal for sources that are plainly one server. Two databases of a server fail together. */
function placeOf(source: RedisSource): unknown {
  if (typeof source !== 'string') return source;
  const { addresses, master } = parseUrl(source);
  return JSON.stringify([addresses, master]);
}
