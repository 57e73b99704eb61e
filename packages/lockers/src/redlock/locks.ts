import { PRELUDE } from '@solocron/redis';
import Redlock, { type Client, ExecutionError, Lock, ResourceLockedError } from 'redlock';
import type { Server, Servers } from './servers.ts';

/**
 * `taken`: every server that answered has the lock for others. `outvoted`: a majority has, and the rest gave it
 * to us. `split`: neither side has a majority among those that answered.
 */
export type Vote = 'won' | 'taken' | 'outvoted' | 'split';

// In place of redlock's own scripts, which would also change a namespace that is in a newer format.
const HOLD: string = `${PRELUDE}
local lock, owner, ms = prefix .. ARGV[1], ARGV[2], ARGV[3]
local holder = redis.call('GET', lock)
if holder and holder ~= owner then return 0 end
redis.call('SET', lock, owner, 'PX', ms)
return 1
`;

const RELEASE: string = `${PRELUDE}
local lock, owner = prefix .. ARGV[1], ARGV[2]
if redis.call('GET', lock) ~= owner then return 0 end
return redis.call('DEL', lock)
`;

function clientOf(server: Server): Client {
  return {
    // Makes redlock send the script itself. A resend after a real NOSCRIPT could be overtaken by a later call.
    evalsha: () => Promise.reject(new Error('NOSCRIPT')),
    // As in every script of ours, the prefix is the key. The lock's name becomes the first argument.
    eval: (lua, _keys, args) =>
      server.ask(({ call, prefix }) => call((client) => client.eval(lua, 1, prefix, ...args))),
  };
}

/** Redlock's locks, with contention told from outage: the first is a `Vote`, and only the second rejects. */
export class Locks {
  readonly #servers: Servers;
  readonly #redlock: Redlock;

  constructor(servers: Servers) {
    this.#servers = servers;
    const scripts = { extendScript: () => HOLD, releaseScript: () => RELEASE };
    this.#redlock = new Redlock(servers.all.map(clientOf), { retryCount: 0 }, scripts);
  }

  /**
   * Takes or extends a lock. Not redlock's `acquire`, whose random value would make a lock foreign to its own
   * holder after a lost reply. An extension also takes the lock on a server that has come back without it.
   */
  hold(name: string, ms: number, owner: string): Promise<Vote> {
    return this.#count(this.#lock(name, owner).extend(ms));
  }

  async release(name: string, owner: string): Promise<void> {
    await this.#count(this.#lock(name, owner).release());
  }

  #lock(name: string, owner: string): Lock {
    return new Lock(this.#redlock, [name], owner, [], Infinity);
  }

  async #count(poll: Promise<unknown>): Promise<Vote> {
    try {
      await poll;
      return 'won';
    } catch (error) {
      const stats = error instanceof ExecutionError ? await error.attempts[0] : undefined;
      if (!stats) throw error;
      const against = [...stats.votesAgainst.values()];
      const failures = against.filter((reason) => !(reason instanceof ResourceLockedError));
      this.#servers.checkMajority(failures);
      if (stats.votesFor.size === 0) return 'taken';
      return against.length - failures.length >= this.#servers.majority ? 'outvoted' : 'split';
    }
  }
}
