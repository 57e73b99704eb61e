import { damageRecord, repairRecord } from './damage.ts';
import type { Fleet } from './fleet.ts';

export interface Fault {
  /** What it takes hold of. Faults that hold different things may happen at once. */
  readonly holds: 'process' | 'network' | 'latency' | 'redis' | 'record' | 'every process';
  /** The shortest and the longest that it lasts, in leases. */
  readonly lasts: readonly [number, number];
  /** Resolves when the fault is over. */
  strike(fleet: Fleet, replica: number, ms: number): Promise<unknown>;
}

const kill: Fault['strike'] = async (fleet, replica, ms) => {
  await fleet.during('killed', replica, () => fleet.process(replica).kill());
  await fleet.sleep(ms);
  await fleet.launch(replica);
};

const killBeforeSend: Fault['strike'] = async (fleet, replica, ms) => {
  await fleet.during('killed', replica, () => fleet.process(replica).killBeforeSend());
  await fleet.sleep(ms);
  await fleet.launch(replica);
};

const stop: Fault['strike'] = async (fleet, replica, ms) => {
  await fleet.process(replica).stop();
  await fleet.sleep(ms);
  await fleet.launch(replica);
};

const freeze: Fault['strike'] = (fleet, replica, ms) =>
  fleet.during('frozen', replica, async () => {
    fleet.process(replica).signal('SIGSTOP');
    await fleet.sleep(ms);
    fleet.process(replica).signal('SIGCONT');
  });

const block: Fault['strike'] = (fleet, replica, ms) => {
  const child = fleet.process(replica);
  const over = fleet.written(
    child,
    (it) => it.type === 'heal' && it.harm === 'blocked' && it.replica === replica,
    ms,
  );
  child.tell({ type: 'block', ms });
  return over;
};

/** Each way. With the default lease, a round trip takes twice as long as one replica waits for another's claim. */
const LATENCY_IN_LEASES = 0.02;

const slowLink: Fault['strike'] = (fleet, replica, ms) =>
  fleet.during('slow', replica, async () => {
    fleet.proxy(replica).delay(fleet.lease * LATENCY_IN_LEASES);
    await fleet.sleep(ms);
    fleet.proxy(replica).delay(0);
  });

const damage: Fault['strike'] = (fleet, _, ms) =>
  fleet.during('damaged', undefined, async () => {
    await damageRecord(fleet, ms);
    await fleet.sleep(ms);
    await repairRecord(fleet);
  });

function partition(how: 'cut' | 'swallow' | 'swallowReplies'): Fault['strike'] {
  return (fleet, replica, ms) =>
    fleet.during('unreachable', replica, async () => {
      fleet.proxy(replica)[how]();
      await fleet.sleep(ms);
      fleet.proxy(replica).heal();
    });
}

const restartRedis: Fault['strike'] = (fleet, _, ms) =>
  fleet.during('unreachable', undefined, async () => {
    await fleet.redis.kill();
    await fleet.sleep(ms);
    await fleet.redis.restart();
  });

const killAll: Fault['strike'] = (fleet, _, ms) =>
  Promise.all(fleet.replicas.map((replica) => kill(fleet, replica, ms)));

const wipe: Fault['strike'] = (fleet) => fleet.during('wiped', undefined, () => fleet.client.flushall());

export const FAULTS = {
  kill: { holds: 'process', lasts: [0, 1.2], strike: kill },
  stop: { holds: 'process', lasts: [0, 0.5], strike: stop },
  'short-freeze': { holds: 'process', lasts: [0.05, 0.8], strike: freeze },
  'long-freeze': { holds: 'process', lasts: [1, 1.5], strike: freeze },
  block: { holds: 'process', lasts: [0.3, 2], strike: block },
  'jitter-edit': {
    holds: 'process',
    lasts: [0, 0],
    strike: async (fleet, replica) => fleet.editJitter(replica),
  },
  cut: { holds: 'network', lasts: [0.05, 1.5], strike: partition('cut') },
  'long-cut': { holds: 'network', lasts: [1.5, 3.8], strike: partition('cut') },
  swallow: { holds: 'network', lasts: [0.05, 1.5], strike: partition('swallow') },
  'swallow-replies': { holds: 'network', lasts: [0.05, 1.5], strike: partition('swallowReplies') },
  'slow-link': { holds: 'latency', lasts: [0.5, 2], strike: slowLink },
  'redis-restart': { holds: 'redis', lasts: [0, 1.2], strike: restartRedis },
  'long-outage': { holds: 'redis', lasts: [1.1, 2], strike: restartRedis },
  damage: { holds: 'record', lasts: [0.2, 1], strike: damage },
  'script-flush': { holds: 'redis', lasts: [0, 0], strike: (fleet) => fleet.client.script('FLUSH') },
  'all-down': { holds: 'every process', lasts: [0.1, 1.2], strike: killAll },
  wipe: { holds: 'redis', lasts: [0, 0], strike: wipe },
  'kill-before-send': { holds: 'process', lasts: [0, 0], strike: killBeforeSend },
} satisfies Record<string, Fault>;

export type FaultName = keyof typeof FAULTS;

/** These are measured alone: after a wipe less is promised, and only a fleet with a queue sends anything. */
export const TARGET_FAULTS: readonly FaultName[] = ['wipe', 'kill-before-send'];

export const RANDOM_FAULTS: readonly FaultName[] = (Object.keys(FAULTS) as FaultName[]).filter(
  (name) => !TARGET_FAULTS.includes(name),
);
