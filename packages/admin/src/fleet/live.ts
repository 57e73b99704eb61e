// Live events come from following the backends. The scheduler's own events would tell of one replica alone.
import type { Clock } from '@solocron/core';
import type { Failure, Job, LiveEvent } from '../api/schemas.ts';
import { Refusal } from '../http/refusal.ts';
import type { Sink, Stream } from '../http/stream.ts';
import { overviewOf, runningOf } from './queries.ts';
import { type FleetView, recordOf } from './view.ts';

const TICK_MS = 1000;
const MAX_STREAMS = 200;
const MAX_NAMES = 100;
/** A client then connects again, and so has its access checked again. */
const LIFETIME_MS = 15 * 60_000;

interface Seen {
  readonly runs: ReadonlySet<string>;
  readonly jobs: ReadonlyMap<string, Job>;
}

const frame = (event: LiveEvent): string => `data: ${JSON.stringify(event)}\n\n`;

function changedJobs(before: Seen['jobs'], after: Seen['jobs']): string[] {
  const names = [...before.keys()].filter((name) => !after.has(name));
  for (const [name, job] of after) {
    if (names.length > MAX_NAMES) break;
    const old = before.get(name);
    if (old !== job && JSON.stringify(old) !== JSON.stringify(job)) names.push(name);
  }
  return names;
}

/** One loop for all open streams. It runs only while there are any. */
export class Live {
  readonly #view: FleetView;
  readonly #clock: Clock;
  readonly #explain: (error: unknown) => Failure;
  /** With the time at which each ends. */
  readonly #sinks = new Map<Sink, number>();
  #following = false;
  #cancelTick: (() => void) | undefined;
  #seen: Seen | undefined;
  /** The last `overview` or `unavailable`, for a newcomer. */
  #state = '';

  constructor(view: FleetView, clock: Clock, explain: (error: unknown) => Failure) {
    this.#view = view;
    this.#clock = clock;
    this.#explain = explain;
  }

  open(): Stream {
    if (this.#sinks.size >= MAX_STREAMS)
      throw new Refusal('TOO_MANY_STREAMS', `this replica has ${MAX_STREAMS} streams open, try again later`);
    return (sink) => {
      this.#sinks.set(sink, this.#clock.monotonic() + LIFETIME_MS);
      sink.write(`retry: ${TICK_MS}\n\n${this.#state}`);
      if (!this.#following) void this.#tick();
      return () => this.#drop(sink);
    };
  }

  close(): void {
    for (const sink of this.#sinks.keys()) {
      this.#drop(sink);
      sink.end();
    }
  }

  #drop(sink: Sink): void {
    this.#sinks.delete(sink);
    if (this.#sinks.size === 0 && this.#cancelTick) this.#rest();
  }

  #rest(): void {
    this.#cancelTick?.();
    this.#cancelTick = undefined;
    this.#following = false;
    this.#seen = undefined;
    this.#state = '';
  }

  async #tick(): Promise<void> {
    this.#following = true;
    this.#cancelTick = undefined;
    const text = await this.#look().catch((error: unknown) => {
      this.#state = frame({ type: 'unavailable', ...this.#explain(error) });
      return this.#state;
    });
    for (const [sink, until] of this.#sinks) {
      if (sink.write(text) && this.#clock.monotonic() < until) continue;
      this.#sinks.delete(sink);
      sink.end();
    }
    if (this.#sinks.size === 0) this.#rest();
    else this.#cancelTick = this.#clock.setTimer(TICK_MS, () => void this.#tick());
  }

  async #look(): Promise<string> {
    const [snapshot, ended] = await Promise.all([this.#view.snapshot(), this.#view.ended()]);
    const all = [...runningOf(snapshot, ended), ...ended];
    const before = this.#seen;
    this.#seen = { runs: new Set(all.map(recordOf)), jobs: snapshot.jobs };
    this.#state = frame({ type: 'overview', overview: overviewOf(snapshot) });
    if (!before) return this.#state;
    const runs = all.filter((run) => !before.runs.has(recordOf(run))).reverse();
    const names = changedJobs(before.jobs, snapshot.jobs);
    const more = names.length > MAX_NAMES;
    return [
      runs.length > 0 ? frame({ type: 'runs', runs }) : '',
      names.length > 0 ? frame({ type: 'jobs', names: names.slice(0, MAX_NAMES), more }) : '',
      this.#state,
    ].join('');
  }
}
