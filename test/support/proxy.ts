import { once } from 'node:events';
import { type AddressInfo, connect, createServer, type Socket } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';

/** A network that can be made to fail, between clients and one local server. */
export interface TcpProxy {
  readonly port: number;
  /** The proxy as a Redis URL. */
  readonly url: string;
  /** Closes every connection, and each new one. */
  cut(): void;
  /** Keeps connections open, and loses what is sent either way. */
  swallow(): void;
  /** Delivers requests, and loses their replies. */
  swallowReplies(): void;
  /** Forwards again. Connections that lost data are closed, since TCP never delivers a stream with a hole. */
  heal(): void;
  /** From now on, all that is forwarded takes this long each way. `heal` leaves that as it is. */
  delay(ms: number): void;
  stop(): Promise<void>;
}

/** Does each step after its own delay, and never before a step that was given earlier. */
function inOrder(): (ms: number, step: () => void) => void {
  let waiting = 0;
  let last: Promise<void> = Promise.resolve();
  return (ms, step) => {
    if (ms === 0 && waiting === 0) return step();
    waiting++;
    last = Promise.all([last, sleep(ms)]).then(() => {
      waiting--;
      step();
    });
  };
}

export async function startProxy(target: number): Promise<TcpProxy> {
  const sockets = new Set<Socket>();
  const damaged = new Set<Socket>();
  let mode: 'forward' | 'cut' | 'swallow' | 'swallowReplies' = 'forward';
  let latency = 0;

  function relay(from: Socket, to: Socket, passes: () => boolean): void {
    sockets.add(from);
    const later = inOrder();
    from.on('data', (data) => (passes() ? later(latency, () => to.write(data)) : damaged.add(from)));
    from.on('error', () => from.destroy());
    from.on('close', () => {
      sockets.delete(from);
      damaged.delete(from);
      later(0, () => to.destroySoon());
    });
  }

  function cut(): void {
    mode = 'cut';
    for (const socket of sockets) socket.destroy();
  }

  const server = createServer({ noDelay: true }, (client) => {
    if (mode === 'cut') return void client.destroy();
    const upstream = connect({ host: '127.0.0.1', port: target, noDelay: true });
    relay(client, upstream, () => mode !== 'swallow');
    relay(upstream, client, () => mode === 'forward');
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address() as AddressInfo;

  return {
    port,
    url: `redis://127.0.0.1:${port}`,
    cut,
    swallow() {
      mode = 'swallow';
    },
    swallowReplies() {
      mode = 'swallowReplies';
    },
    heal() {
      mode = 'forward';
      for (const socket of damaged) socket.destroy();
    },
    delay(ms) {
      latency = ms;
    },
    stop() {
      cut();
      return new Promise((resolve) => server.close(() => resolve()));
    },
  };
}
