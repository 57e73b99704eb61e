// The election of client-go's leaderelection package, so that tools which know its Leases can read ours.
//
// Invariant: a Lease is taken from its holder only by a write that names the version which we have seen stand
// unrenewed for the holder's whole duration, on our own monotonic clock. The times in the Lease come from other
// machines, and are only ever compared for equality.
import { randomUUID } from 'node:crypto';
import type { AdapterContext, Clock, ElectorSession } from '@solocron/core';
import { type Lease, type LeaseAddress, LeaseApi, type LeaseSpec } from './lease-api.ts';

const SLOWEST_POLL_MS = 1000;
/** A conflict need not mean a new leader: someone may have added a label. */
const TRIES = 3;
/** The API refuses a greater number. */
const MAX_INT32 = 2 ** 31 - 1;

/** The API refuses a time without exactly six decimals. */
function microTime(ms: number): string {
  return new Date(ms).toISOString().replace('Z', '000Z');
}

/** A Lease that was edited by hand may hold numbers that would stop every election. They count as absent. */
function readable(spec: LeaseSpec | undefined): LeaseSpec {
  const { leaseDurationSeconds: seconds, leaseTransitions: term, ...rest } = spec ?? {};
  const isCount = (value: number | undefined): value is number =>
    Number.isInteger(value) && Number(value) >= 0 && Number(value) < MAX_INT32;
  return {
    ...rest,
    ...(isCount(seconds) && { leaseDurationSeconds: seconds }),
    ...(isCount(term) && { leaseTransitions: term }),
  };
}

export class LeaseSession implements ElectorSession {
  readonly lease: number;
  readonly poll: number;
  readonly #api: LeaseApi;
  readonly #clock: Clock;
  readonly #replica: string;
  /** New after each resignation, so that one that arrives late cannot end a term won since. */
  #identity: string;
  /** The Lease as last seen, if there was one. */
  #known: Lease | undefined;
  /** Outlives a Lease that is deleted: its holder does not know yet, and terms must go on growing. */
  #record: LeaseSpec | undefined;
  #changedAt = 0;
  #renewedAt = 0;
  #highestTerm = -1;
  #lastAttempt: Promise<unknown> | undefined;

  constructor(address: LeaseAddress, { clock, replica }: AdapterContext, lease: number) {
    this.lease = lease;
    this.poll = Math.min(SLOWEST_POLL_MS, lease / 10);
    this.#api = new LeaseApi(address, clock, lease / 3);
    this.#clock = clock;
    this.#replica = replica;
    this.#identity = this.#newIdentity();
  }

  async acquire(): Promise<number | null> {
    const identity = this.#identity;
    const attempt = this.#change(identity, () => this.#bid(identity));
    this.#lastAttempt = attempt;
    const won = await attempt;
    return won && identity === this.#identity ? (won.leaseTransitions ?? 0) : null;
  }

  async resign(): Promise<void> {
    const identity = this.#identity;
    this.#identity = this.#newIdentity();
    await Promise.allSettled([this.#lastAttempt]);
    const release = { holderIdentity: '', leaseDurationSeconds: 1 };
    await this.#change(identity, () =>
      this.#record?.holderIdentity === identity ? { ...this.#record, ...release } : undefined,
    );
  }

  close(): void {
    this.#api.close();
  }

  /** Writes what `decide` makes of the latest Lease, and gives it. Gives nothing if `decide` does. */
  async #change(identity: string, decide: () => LeaseSpec | undefined): Promise<LeaseSpec | undefined> {
    for (let tried = 0; tried < TRIES; tried++) {
      // A holder need not read first: if its copy is stale, the write is refused.
      if (tried > 0 || this.#record?.holderIdentity !== identity) this.#observe(await this.#api.get());
      const spec = decide();
      if (!spec) return undefined;
      const written = await this.#api.write(this.#known, spec);
      if (!written) continue;
      this.#observe(written);
      return spec;
    }
    throw this.#api.unavailable(`the Lease changed under ${TRIES} writes in a row`);
  }

  #observe(lease: Lease | undefined): void {
    const record = lease ? readable(lease.spec) : this.#record;
    // A deletion counts as a change, since the holder may have renewed just before it.
    if (!lease !== !this.#known || JSON.stringify(record) !== JSON.stringify(this.#record)) {
      this.#changedAt = this.#clock.monotonic();
    }
    this.#known = lease;
    this.#record = record;
    if (record) this.#highestTerm = Math.max(this.#highestTerm, record.leaseTransitions ?? 0);
  }

  #bid(identity: string): LeaseSpec | undefined {
    const { holderIdentity: holder, leaseDurationSeconds: seconds = this.lease / 1000 } = this.#record ?? {};
    const held = holder && this.#clock.monotonic() < this.#changedAt + seconds * 1000;
    if (held && holder !== identity) return undefined;
    // Followers know a renewal by its new time, so it differs even if the wall clock stands still.
    this.#renewedAt = Math.max(Math.floor(this.#clock.now()), this.#renewedAt + 1);
    const renewTime = microTime(this.#renewedAt);
    const renewal = { leaseDurationSeconds: Math.ceil(this.lease / 1000), renewTime };
    if (holder === identity && this.#record?.leaseTransitions !== undefined)
      return { ...this.#record, ...renewal };
    return {
      holderIdentity: identity,
      acquireTime: renewTime,
      leaseTransitions: this.#highestTerm + 1,
      ...renewal,
    };
  }

  #newIdentity(): string {
    return `${this.#replica}_${randomUUID()}`;
  }
}
