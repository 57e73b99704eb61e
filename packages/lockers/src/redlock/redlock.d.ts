// The package's `exports` hide its own types. This is the part of it that we use.
declare module 'redlock' {
  export interface Client {
    evalsha(sha: string, keys: number, args: Array<string | number>): Promise<unknown>;
    eval(lua: string, keys: number, args: Array<string | number>): Promise<unknown>;
  }

  export interface Stats {
    readonly votesFor: ReadonlySet<Client>;
    readonly votesAgainst: ReadonlyMap<Client, Error>;
  }

  export class ResourceLockedError extends Error {}

  export class ExecutionError extends Error {
    /** Each resolves when every server has voted. */
    readonly attempts: ReadonlyArray<Promise<Stats>>;
  }

  export class Lock {
    constructor(redlock: Redlock, keys: string[], value: string, attempts: never[], expiration: number);
    extend(ms: number): Promise<Lock>;
    release(): Promise<unknown>;
  }

  export default class Redlock {
    constructor(
      clients: Iterable<Client>,
      settings: { readonly retryCount: number },
      scripts: { readonly extendScript: () => string; readonly releaseScript: () => string },
    );
  }
}
