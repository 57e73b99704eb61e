/**
 * The heartbeat thread's way to the namespace, as JavaScript source. It defines `Link`, which follows a `Route`
 * through a failover: the main thread cannot say where the master has gone while it is blocked.
 */
export const THREAD_LINK: string = String.raw`
const SENTINEL_TIMEOUT_MS = 1000;

const addressOf = ({ socket }) => socket.host + ':' + socket.port;

// Connects when it is used. A connection that was kept idle could have died unnoticed by the time it is needed.
class Link {
  #route;
  #servers;
  #current = 0;
  #nextSentinel = 0;
  #askingSentinel = false;
  #client;

  constructor(route) {
    this.#route = route;
    this.#servers = route.servers;
  }

  // Two keys, as in every script, so that a Cluster refuses it while the slot is being moved.
  command(script, args) {
    const { prefix } = this.#route;
    return ['EVAL', script, 2, prefix, prefix + '-', ...args];
  }

  get server() {
    return this.#servers[this.#current];
  }

  async run(script, args, timeout) {
    // Not waited for: a sentinel that hangs must not hold up a master that answers.
    void this.#askSentinel();
    try {
      if (!this.#client || this.#client.closed) this.#client = new Client(this.server);
      return await this.#client.call(this.command(script, args), timeout);
    } catch (error) {
      // A node may name an address that only the Cluster can reach. Trying each in turn also finds the master.
      const movedTo = /^MOVED \d+ (\S+)/.exec(error.message)?.[1];
      const named = this.#servers.findIndex((server) => addressOf(server) === movedTo);
      this.#current = named >= 0 ? named : (this.#current + 1) % this.#servers.length;
      throw error;
    }
  }

  disconnect() {
    this.#client?.close();
    this.#client = undefined;
  }

  // At each renewal, and not only after a failure: a master that was replaced accepts writes for some seconds more.
  async #askSentinel() {
    if (!this.#route.sentinels || this.#askingSentinel) return;
    const { endpoints, master, natMap } = this.#route.sentinels;
    this.#askingSentinel = true;
    try {
      const question = ['SENTINEL', 'get-master-addr-by-name', master];
      const [host, port] = await callOnce(endpoints[this.#nextSentinel], question, SENTINEL_TIMEOUT_MS);
      if (!host) throw new Error('this sentinel does not know the master');
      const server = { ...this.server, socket: natMap[host + ':' + port] ?? { host, port: Number(port) } };
      if (addressOf(server) === addressOf(this.server)) return;
      this.#servers = [server];
      this.disconnect();
    } catch {
      this.#nextSentinel = (this.#nextSentinel + 1) % endpoints.length;
    } finally {
      this.#askingSentinel = false;
    }
  }
}
`;
