import { once } from 'node:events';
import { type AddressInfo, connect, createServer, type Socket } from 'node:net';
import type { TestContext } from 'vitest';

/** Gives the URL of a local Redis that is `ms` milliseconds away in each direction, until the test ends. */
export async function startRelay(context: TestContext, target: number, ms: number): Promise<string> {
  const sockets: Socket[] = [];

  function forward(from: Socket, to: Socket): void {
    sockets.push(from);
    // Timers of equal length fire in order.
    from.on('data', (data) => setTimeout(() => to.write(data), ms));
    from.on('close', () => setTimeout(() => to.destroy(), ms));
    from.on('error', () => from.destroy());
  }

  const server = createServer({ noDelay: true }, (client) => {
    const upstream = connect({ host: '127.0.0.1', port: target, noDelay: true });
    forward(client, upstream);
    forward(upstream, client);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  context.onTestFinished(() => {
    for (const socket of sockets) socket.destroy();
    server.close();
  });
  return `redis://127.0.0.1:${(server.address() as AddressInfo).port}`;
}
