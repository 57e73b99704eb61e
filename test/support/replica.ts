import { type RedisServer, startRedis } from './redis-server.ts';
import { waitFor } from './wait-for.ts';

/** Arguments for a server that has `password`, as do its master and replicas. */
export function passwordArgs(password: string | undefined): string[] {
  return password ? ['--requirepass', password, '--masterauth', password] : [];
}

/** A replica shows as online up to a second before it is sent any writes. */
export async function untilAcknowledging(
  master: RedisServer,
  replica: RedisServer,
  password: string | undefined,
): Promise<void> {
  const admin = master.client({ password });
  // Its pings move the replication offset without touching a key.
  await admin.config('SET', 'repl-ping-replica-period', '1');
  const acknowledging = new RegExp(`port=${replica.port},state=online,offset=[1-9]`);
  await waitFor(async () => acknowledging.test(await admin.info('replication')), 20_000);
  admin.disconnect();
}

/** Stops replication for good. The replica keeps its data, and a sentinel can still promote it for ten seconds. */
export async function cutOff(replica: RedisServer): Promise<void> {
  const admin = replica.client();
  // A refused login is tried again once a second. A refused SYNC would be tried again at once, in a busy loop.
  await admin.config('SET', 'masteruser', 'nobody');
  await admin.config('SET', 'masterauth', 'wrong');
  await admin.call('CLIENT', 'KILL', 'TYPE', 'master');
  admin.disconnect();
}

/** Starts a replica of `master`, and resolves when it acknowledges writes. */
export async function startReplica(master: RedisServer, password?: string): Promise<RedisServer> {
  await master.client({ password }).config('SET', 'repl-diskless-sync-delay', '0');
  const replica = await startRedis({
    args: ['--replicaof', '127.0.0.1', String(master.port), ...passwordArgs(password)],
  });
  await untilAcknowledging(master, replica, password);
  return replica;
}
