import type { Backends } from '../events/backends.ts';
import type { Claim } from '../lane/claim.ts';
import type { Cancel, Clock } from '../time/clock.ts';
import { withDeadline } from '../time/deadline.ts';
import { DISPATCH_BATCH, type DispatcherSession } from './dispatcher.ts';

const SWEEP_MS = 1000;
/** Until this replica has seen that an executor took a run, a wipe would put the run in doubt. */
const LOOK_MS = 250;
const DEADLINE_MS = 2000;
const FIRST_REPEAT_MS = 3000;
const LAST_REPEAT_MS = 30_000;

interface Entry {
  sends: number;
  sendAt: number;
  sweeps: number;
}

/** The runs that this replica has claimed for executors. Each is sent, and sent again, until one takes it over. */
export class Outbox {
  readonly #entries = new Map<Claim, Entry>();
  readonly #looks = new Set<Cancel>();
  readonly #session: DispatcherSession;
  readonly #clock: Clock;
  readonly #backends: Backends;
  #due: Claim[] = [];
  #sending: Promise<void> | undefined;
  #cancelSweep: Cancel | undefined;

  constructor(session: DispatcherSession, clock: Clock, backends: Backends) {
    this.#session = session;
    this.#clock = clock;
    this.#backends = backends;
  }

  /** How many runs have been in the queue for a second or two. Of newer ones, this replica has not asked yet. */
  get waiting(): number {
    let count = 0;
    for (const [claim, { sweeps }] of this.#entries) if (sweeps > 1 && isQueued(claim)) count++;
    return count;
  }

  /** Resolves after a first try at the backend. */
  start(): Promise<void> {
    return this.#sweep();
  }

  add(claim: Claim): void {
    claim.holder = {
      revoke() {
        claim.release({ kind: 'unstarted' });
        return false;
      },
    };
    // The next to write the record will be an executor.
    claim.slot.stale = true;
    this.#entries.set(claim, { sends: 0, sendAt: Infinity, sweeps: 0 });
    this.#due.push(claim);
    this.#sending ??= this.#send();
  }

  /** Puts the runs that no executor has taken back in their lines, for another replica to send. */
  close(): void {
    this.#cancelSweep?.();
    for (const cancel of this.#looks) cancel();
    for (const claim of this.#entries.keys()) if (isQueued(claim)) claim.release({ kind: 'unstarted' });
    this.#entries.clear();
    this.#due = [];
  }

  #sweep(): Promise<void> {
    const now = this.#clock.monotonic();
    this.#cancelSweep = this.#clock.setTimer(SWEEP_MS, () => void this.#sweep());
    for (const [claim, entry] of this.#entries) {
      if (!isQueued(claim)) {
        this.#entries.delete(claim);
        continue;
      }
      if (++entry.sweeps > 1) claim.lane.doubt(claim.slot.name);
      if (entry.sendAt > now) continue;
      entry.sendAt = Infinity;
      this.#due.push(claim);
    }
    // With nothing due this still asks the backend, so that an executor too knows when it is away.
    this.#sending ??= this.#send();
    return this.#sending;
  }

  async #send(): Promise<void> {
    // Gathers the other runs of the same write.
    await undefined;
    do {
      const batch = this.#due.splice(0, DISPATCH_BATCH).filter(isQueued);
      if (batch.length > 0) this.#lookSoon(batch);
      const sent = await this.#post(batch).then(
        () => true,
        () => false,
      );
      for (const claim of sent ? batch : [...batch, ...this.#due.splice(0)]) {
        const entry = this.#entries.get(claim);
        if (!entry) continue;
        const pause = sent ? Math.min(FIRST_REPEAT_MS * 2 ** entry.sends++, LAST_REPEAT_MS) : 0;
        entry.sendAt = this.#clock.monotonic() + pause;
      }
    } while (this.#due.length > 0);
    this.#sending = undefined;
  }

  #lookSoon(batch: readonly Claim[]): void {
    const cancel = this.#clock.setTimer(LOOK_MS, () => {
      this.#looks.delete(cancel);
      for (const { lane, slot } of batch.filter(isQueued)) lane.doubt(slot.name);
    });
    this.#looks.add(cancel);
  }

  async #post(batch: readonly Claim[]): Promise<void> {
    const answer = this.#session.send(
      batch.map(({ slot, ticket }) => ({ job: slot.name, fence: ticket.fence })),
    );
    return this.#backends.watch(
      'dispatcher',
      'send',
      withDeadline(this.#clock, DEADLINE_MS, 'the dispatcher', answer),
    );
  }
}

function isQueued(claim: Claim): boolean {
  return !claim.ending && claim.slot.claims.includes(claim);
}
