import { createHash } from 'node:crypto';
import { FAULTS, type Fault, type FaultName } from './faults.ts';
import type { Fleet } from './fleet.ts';
import { replicaOf } from './journal.ts';

/** Times are in leases. */
export interface Blow {
  readonly name: FaultName;
  /** The wait since the blow before it began. */
  readonly after: number;
  readonly lasts: number;
  /** `'busy'` is whichever replica last started a task: with an elector, the leader. */
  readonly replica: number | 'busy';
}

/** An endless sequence that the seed decides. Every fault comes once before any comes again. */
export function* blows(seed: number, names: readonly FaultName[], replicas: number): Generator<Blow, never> {
  let draws = 0;
  const between = (low: number, high: number): number =>
    low +
    ((high - low) * createHash('sha256').update(`${seed} ${draws++}`).digest().readUInt32BE()) / 2 ** 32;
  for (;;) {
    for (const deck = [...names]; deck.length > 0; ) {
      const name = deck.splice(Math.floor(between(0, deck.length)), 1)[0] as FaultName;
      const replica = between(0, 1) < 0.5 ? 'busy' : Math.floor(between(0, replicas));
      yield { name, after: between(0.05, 0.7), lasts: between(...FAULTS[name].lasts), replica };
    }
  }
}

/** Deals blows for `ms`, and resolves when the last is over. */
export async function storm(fleet: Fleet, sequence: Iterable<Blow>, ms: number): Promise<void> {
  const end = Date.now() + ms;
  const holders = new Map<string, Promise<unknown>>();
  try {
    for (const { name, after, lasts: leases, replica: aim } of sequence) {
      await fleet.sleep(Math.max(0, Math.min(after * fleet.lease, end - Date.now())));
      const fault: Fault = FAULTS[name];
      const replica = aim === 'busy' ? busyReplica(fleet) : aim;
      const held = heldBy(fault, replica, fleet);
      await Promise.all(held.map((thing) => holders.get(thing)));
      if (Date.now() >= end) break;
      const lasts = Math.round(leases * fleet.lease);
      const single = isOfOneReplica(fault);
      fleet.journal.write({ type: 'fault', name, lasts, ...(single && { replica }) });
      const over = fault.strike(fleet, replica, lasts);
      // Its failure is thrown by whoever waits for it next.
      over.catch(() => {});
      for (const thing of held) holders.set(thing, over);
    }
  } finally {
    // No fault may be left to start a process after the fleet has been closed.
    await Promise.allSettled(holders.values());
  }
  await Promise.all(holders.values());
}

function busyReplica({ journal }: Fleet): number {
  const last = journal.read().findLast((entry) => entry.type === 'start');
  return last ? replicaOf(last.process) : 0;
}

function isOfOneReplica({ holds }: Fault): boolean {
  return holds === 'process' || holds === 'network' || holds === 'latency';
}

function heldBy(fault: Fault, replica: number, { replicas }: Fleet): string[] {
  const { holds } = fault;
  if (holds === 'every process') return replicas.map((each) => `process ${each}`);
  return [isOfOneReplica(fault) ? `${holds} ${replica}` : holds];
}
