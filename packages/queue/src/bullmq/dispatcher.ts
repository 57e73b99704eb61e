import type { Dispatcher } from '@solocron/core';
import { checkSource, connectApart, type RedisSource } from '@solocron/redis';
import { Receiver } from './receiver.ts';
import { RunQueue } from './run-queue.ts';

/**
 * Carries claimed runs to executors on a BullMQ queue. `redis` is a URL, or your own ioredis client, of which only
 * the settings are used: the dispatcher has connections of its own. Nothing connects until the scheduler starts.
 *
 * @example
 * const scheduler = createScheduler({ locker: redisLocker(url), dispatcher: bullmqDispatcher(url) });
 */
export function bullmqDispatcher(redis: RedisSource): Dispatcher {
  checkSource(redis);
  return {
    open(context) {
      const connection = connectApart(redis, context);
      // The first connection already warns of the server's settings.
      const blocking = connectApart(redis, { ...context, warn() {} });
      const warn = (message: string): void => context.warn(message);
      const queue = new RunQueue(connection, blocking, warn);
      const receiver = new Receiver(queue, warn);
      return {
        send: (runs) => queue.add(runs),
        receive: (limit, execute) => receiver.start(limit, execute),
        drain: () => receiver.drain(),
        close() {
          receiver.stop();
          connection.close();
        },
      };
    },
  };
}
