import { type RedisServer, startRedis } from './redis-server.ts';
import { passwordArgs, startReplica } from './replica.ts';
import { waitFor } from './wait-for.ts';

/** A master, its replica and one sentinel, which promotes the replica a second after `master.kill`. */
export interface SentinelGroup {
  readonly url: string;
  /** What the sentinel calls the master. */
  readonly name: string;
  /** The servers by the roles that they started in. */
  readonly master: RedisServer;
  readonly replica: RedisServer;
  readonly sentinel: RedisServer;
  /** Has the sentinel promote the replica while the master lives, and resolves when it has. */
  failover(): Promise<void>;
  stop(): Promise<void>;
}

/** How long the sentinel bears with a silent master: one that a test has killed, and one that is merely slow. */
const KILLED_MS = 1000;
const SLOW_MS = 600_000;

/** `password` guards the master and the replica, and `sentinelPassword` the sentinel. */
export async function startSentinel(
  options: { readonly password?: string; readonly sentinelPassword?: string } = {},
): Promise<SentinelGroup> {
  const { password, sentinelPassword } = options;
  const name = 'main';
  const master = await startRedis({ args: passwordArgs(password) });
  const replica = await startReplica(master, password);
  const settings = [
    ['monitor', name, '127.0.0.1', String(master.port), '1'],
    ['down-after-milliseconds', name, String(SLOW_MS)],
    ['failover-timeout', name, '5000'],
    ...(password ? [['auth-pass', name, password]] : []),
  ];
  const sentinel = await startRedis({
    args: [
      ...settings.flatMap((words) => ['--sentinel', ...words]),
      ...(sentinelPassword ? ['--requirepass', sentinelPassword] : []),
    ],
  });
  const admin = sentinel.client({ password: sentinelPassword });
  const ask = async (question: string): Promise<string> =>
    String(await admin.call('SENTINEL', question, name));
  // A sentinel that is kept waiting for 2 s does nothing for 30 s ("TILT"). If the master dies meanwhile, the replica
  // has by then been cut off for too long to be promoted at all. Redis 6 lacks this setting.
  await admin.call('SENTINEL', 'DEBUG', 'tilt-trigger', SLOW_MS).catch((error: Error) => {
    if (!/unknown/i.test(error.message)) throw error;
  });
  // Not awaited: a test may have frozen or killed the sentinel too.
  const failOverAfter = (ms: number): void =>
    void admin.call('SENTINEL', 'SET', name, 'down-after-milliseconds', ms).catch(() => {});
  const { kill } = master;
  master.kill = async (signal) => {
    await kill(signal);
    failOverAfter(KILLED_MS);
  };
  const listener = sentinel
    .client({ password: sentinelPassword })
    .on('message', () => failOverAfter(SLOW_MS));
  await listener.subscribe('+switch-master');
  await waitFor(async () => (await ask('REPLICAS')).includes('master-link-status,ok'), 20_000);

  const credentials = password ? `:${encodeURIComponent(password)}@` : '';
  const query = sentinelPassword ? `?sentinelPassword=${encodeURIComponent(sentinelPassword)}` : '';
  return {
    url: `redis+sentinel://${credentials}127.0.0.1:${sentinel.port}/${name}${query}`,
    name,
    master,
    replica,
    sentinel,
    async failover() {
      await waitFor(() => ask('FAILOVER'));
      await waitFor(async () => (await ask('GET-MASTER-ADDR-BY-NAME')).endsWith(`,${replica.port}`), 20_000);
    },
    async stop() {
      await Promise.all([sentinel, replica, master].map((server) => server.stop()));
    },
  };
}
