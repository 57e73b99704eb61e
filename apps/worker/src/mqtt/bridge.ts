// Wires MQTT to a scheduler. The worker imports this only for a job file that has an `mqtt` section.
import { setTimeout as sleep } from 'node:timers/promises';
import { isDeepStrictEqual } from 'node:util';
import { type JobDefinition, PermanentError, type Run, type Scheduler } from '@solocron/core';
import { show, toError } from '@solocron/core/internal';
import type { Logger } from 'pino';
import { asText, paramsOf } from '../actions/variables.ts';
import type { JobFile } from '../job-file/job-file.ts';
import { checkAllowedTopic } from './command.ts';
import { expressionsIn, fill, holds, type Scope, valuesIn } from './expressions.ts';
import { inboxJob } from './inbox.ts';
import { Intake } from './intake.ts';
import { type Address, Link } from './link.ts';
import { type Current, Listeners } from './listeners.ts';
import { OURS, TASK } from './names.ts';
import type { Made, Saver } from './obey.ts';
import type { Delivery, MqttSection, Outgoing } from './schema.ts';
import { HOPS, Subscriptions } from './subscriptions.ts';
import { checkTopic } from './topics.ts';

const MAX_OUTGOING_BYTES: number = 256 * 1024;
/** How soon a replica subscribes for a rule or a value that another has saved. */
const FOLLOW_MS = 1000;

function addressOf({ url, username, password, ca, cert, key }: MqttSection): Address {
  return { url, username, password, ca, cert, key };
}

/** For a check that another attempt would fail too. */
function forGood(check: () => string): string {
  try {
    return check();
  } catch (error) {
    throw new PermanentError(toError(error).message);
  }
}

/** The task and the hook that the scheduler needs before the bridge can exist. */
export function schedulerOptions(bridge: () => Bridge | undefined): {
  readonly tasks: Record<string, (run: Run) => unknown>;
  readonly hooks: { before(run: Run): unknown };
} {
  return {
    tasks: { [TASK]: (run) => bridge()?.runMade(run) },
    hooks: { before: (run) => bridge()?.admits(run) },
  };
}

export class Bridge {
  /** To declare beside the file's jobs. */
  readonly inbox: JobDefinition;
  readonly #stopping = new AbortController();
  readonly #scheduler: Scheduler;
  readonly #log: Logger;
  readonly #listeners: Listeners;
  readonly #intake: Intake;
  // Two connections: the one that listens reads nothing, confirmations included, while it acts on a message.
  readonly #incoming: Link;
  readonly #outgoing: Link;
  #subscriptions: Subscriptions | undefined;
  #current: Current;
  #conditions: ReadonlyMap<string, string | undefined> = new Map();

  /** `scheduler` was made with `schedulerOptions`. */
  constructor(scheduler: Scheduler, section: MqttSection, log: Logger) {
    const current = (): Current => this.#current;
    const address = (): Address => addressOf(this.#current.section);
    this.#current = { section, jobs: [], timezone: 'UTC' };
    this.#scheduler = scheduler;
    this.#log = log;
    this.#incoming = new Link(address, log.child({ connection: 'incoming' }));
    this.#outgoing = new Link(address, log.child({ connection: 'outgoing' }));
    this.#listeners = new Listeners(scheduler as Saver, current);
    this.#intake = new Intake({
      scheduler: scheduler as Saver,
      listeners: this.#listeners,
      log,
      stopping: this.#stopping.signal,
      current,
      publish: (topic, text, hops) => this.#send(topic, text, { retain: false }, hops),
    });
    this.inbox = inboxJob((message, run) => this.#intake.act(message, run));
  }

  /** Follows this version of the file from now on. */
  use({ mqtt: section = this.#current.section, jobs, timezone }: JobFile): void {
    const moved = !isDeepStrictEqual(addressOf(section), addressOf(this.#current.section));
    this.#current = { section, jobs, timezone };
    this.#conditions = new Map(jobs.map(({ name, fields }) => [name, fields.when]));
    if (moved) for (const link of [this.#incoming, this.#outgoing]) link.reconnect();
    else this.#subscribe();
  }

  start(): void {
    const group = `solocron-${encodeURIComponent(this.#scheduler.namespace)}`;
    const failed = (error: unknown): void => this.#log.error(`MQTT has stopped: ${toError(error).message}`);
    this.#outgoing.keepUp().catch(failed);
    this.#incoming
      .keepUp((client) => {
        client.once('close', () => this.#listeners.forgetHeard());
        this.#subscriptions = new Subscriptions(client, group, this.#intake, this.#log);
        this.#subscribe();
      })
      .catch(failed);
    void this.#follow();
  }

  /** Returns within two seconds, whatever the broker does. */
  async stop(): Promise<void> {
    const subscriptions = this.#subscriptions;
    this.#subscriptions = undefined;
    await subscriptions?.drain();
    this.#stopping.abort();
    await Promise.all([this.#incoming.stop(), this.#outgoing.stop()]);
  }

  /** Whether the run's condition, if it has one, holds. */
  async admits(run: Run): Promise<boolean> {
    const made: Made = run.job.startsWith(OURS) ? paramsOf(run) : {};
    const when = made.output?.when ?? this.#conditions.get(run.job);
    return when === undefined || holds(when, await this.#scopeFor([when], run));
  }

  /** The `mqtt` action. */
  async runAction({ topic, message, json, ...delivery }: Outgoing, run: Run): Promise<void> {
    const scope = await this.#scopeFor(expressionsIn([topic, message, json]), run);
    const body = json === undefined ? asText(fill(message, scope)) : JSON.stringify(fill(json, scope));
    await this.publish(run, asText(fill(topic, scope)), body, delivery);
  }

  /** The task of timers and rules that messages made. */
  async runMade(run: Run): Promise<void> {
    const { output, times }: Made = paramsOf(run);
    // The instant says whose turn it is, so a timer needs no state.
    const turn = times ? Math.floor((run.scheduledAt.getTime() - times.first) / times.interval) : 0;
    if (!output) return;
    const message = output.messages[Math.max(0, turn) % output.messages.length];
    const scope = await this.#scopeFor(expressionsIn([output.topic, message]), run);
    // Again now: placeholders choose the topic, and the file may allow less than it did.
    const topic = forGood(() => checkAllowedTopic(asText(fill(output.topic, scope)), this.#current.section));
    await this.publish(run, topic, fill(message, scope));
  }

  /** Text goes as it is, and anything else as JSON. */
  async publish(run: Run, topic: string, message: unknown, delivery: Delivery = {}): Promise<void> {
    const text = typeof message === 'string' ? message : (JSON.stringify(message) ?? '');
    forGood(() => checkTopic(topic));
    if (Buffer.byteLength(text) > MAX_OUTGOING_BYTES)
      throw new PermanentError(
        `the message for ${topic} is too large, use ${MAX_OUTGOING_BYTES} bytes at most`,
      );
    if (![undefined, 0, 1, 2].includes(delivery.qos))
      throw new PermanentError(`qos is ${show(delivery.qos)}, use 0, 1 or 2`);
    const { hops } = paramsOf(run);
    await this.#send(topic, text, delivery, typeof hops === 'number' ? hops + 1 : 0, run.signal);
  }

  #send(topic: string, text: string, delivery: Delivery, hops: number, signal?: AbortSignal): Promise<void> {
    const { section } = this.#current;
    const { qos = section.qos ?? 1, retain = section.retain ?? false } = delivery;
    const properties = hops > 0 ? { userProperties: { [HOPS]: String(hops) } } : {};
    return this.#outgoing.publish(topic, text, { qos, retain, properties }, signal);
  }

  async #scopeFor(sources: readonly string[], run: Run): Promise<Scope> {
    const params = paramsOf(run);
    const { id, job, attempt, scheduledAt } = run;
    return {
      topic: params.topic ?? null,
      payload: params.payload ?? null,
      values: await this.#listeners.values(sources.flatMap(valuesIn)),
      params,
      run: { id, job, attempt, scheduledAt: scheduledAt.toISOString() },
    };
  }

  #subscribe(): void {
    void this.#subscriptions?.set(
      new Set([`${this.#current.section.prefix}/set`, ...this.#listeners.filters()]),
    );
  }

  async #follow(): Promise<void> {
    const { signal } = this.#stopping;
    while (!signal.aborted) {
      // The scheduler reports a store that is away, and what was last read stays in force.
      if (this.#scheduler.status().ready) await this.#listeners.refresh().catch(() => {});
      this.#subscribe();
      await sleep(FOLLOW_MS, undefined, { signal }).catch(() => {});
    }
  }
}
