import { randomBytes } from 'node:crypto';
import { EventEmitter, once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { settlesWithin, systemClock } from '@solocron/core/internal';
import { connect, type IClientPublishOptions, type MqttClient } from 'mqtt';
import type { Logger } from 'pino';
import { decoded } from '../decoded.ts';
import type { MqttSection } from './schema.ts';

export type Address = Pick<MqttSection, 'url' | 'username' | 'password' | 'ca' | 'cert' | 'key'>;

const RECONNECT_MS = 1000;
const PUBLISH_TIMEOUT_MS = 5000;
const GOODBYE_MS = 500;

/**
 * A connection that is kept up. Each attempt has a client of its own: one that reconnected by itself would
 * send, late and out of order, what a run has already reported as failed.
 */
export class Link {
  readonly #events = new EventEmitter().setMaxListeners(0);
  readonly #stopping = new AbortController();
  readonly #address: () => Address;
  readonly #log: Logger;
  #client: MqttClient | undefined;
  #problem = 'no answer yet';

  constructor(address: () => Address, log: Logger) {
    this.#address = address;
    this.#log = log;
  }

  /** Connects, again and again until `stop`. */
  async keepUp(onConnect?: (client: MqttClient) => void): Promise<void> {
    const { signal } = this.#stopping;
    let reported: string | undefined;
    while (!signal.aborted) {
      const client = this.#open();
      const broker = new URL(this.#address().url).host;
      let problem = 'the connection closed';
      client.on('error', (error) => {
        problem = error.message || String((error as NodeJS.ErrnoException).code);
      });
      client.once('connect', () => {
        reported = undefined;
        this.#log.info({ broker }, `connected to the MQTT broker ${broker}`);
        onConnect?.(client);
        this.#events.emit('connect');
      });
      await new Promise<void>((resolve) => client.once('close', resolve));
      client.end(true);
      if (signal.aborted) return;
      if (problem !== reported)
        this.#log.warn({ broker }, `no MQTT broker at ${broker}, retrying: ${problem}`);
      reported = problem;
      this.#problem = problem;
      await sleep(RECONNECT_MS, undefined, { signal }).catch(() => {});
    }
  }

  /** Resolves when the broker has the message, or at QoS 0 when the socket has. */
  async publish(
    topic: string,
    text: string,
    options: IClientPublishOptions,
    run?: AbortSignal,
  ): Promise<void> {
    const patience = new AbortController();
    const giveUp = (): void => patience.abort();
    const cancel = systemClock.setTimer(PUBLISH_TIMEOUT_MS, giveUp);
    const signals = run ? [run, this.#stopping.signal] : [this.#stopping.signal];
    try {
      for (const signal of signals) signal.throwIfAborted();
      run?.addEventListener('abort', giveUp);
      this.#events.on('stop', giveUp);
      if (!this.#client?.connected) {
        await once(this.#events, 'connect', { signal: patience.signal }).catch(() => {
          throw new Error(`the MQTT broker is away: ${this.#problem}`);
        });
      }
      const silence = once(patience.signal, 'abort').then(() => {
        throw new Error('the MQTT broker did not confirm the message');
      });
      await Promise.race([this.#client?.publishAsync(topic, text, options), silence]);
    } finally {
      cancel();
      run?.removeEventListener('abort', giveUp);
      this.#events.off('stop', giveUp);
    }
  }

  /** Starts over, with the address as it is now. */
  reconnect(): void {
    this.#client?.stream.destroy();
  }

  async stop(): Promise<void> {
    this.#stopping.abort();
    const client = this.#client;
    if (client?.connected) await settlesWithin(systemClock, GOODBYE_MS, client.endAsync());
    this.#events.emit('stop');
    client?.end(true);
    client?.stream.destroy();
  }

  #open(): MqttClient {
    const { url, username, password, ...tls } = this.#address();
    const given = new URL(url);
    this.#client = connect(Object.assign(new URL(url), { username: '', password: '' }).href, {
      ...tls,
      username: username ?? (decoded(given.username) || undefined),
      password: password ?? (decoded(given.password) || undefined),
      // 23 letters and digits are what every broker has to accept.
      clientId: `solocron${randomBytes(7).toString('hex')}`,
      protocolVersion: 5,
      // A session that outlived its replica would go on being dealt its share of the messages.
      clean: true,
      reconnectPeriod: 0,
      connectTimeout: 10_000,
      keepalive: 20,
      properties: { maximumPacketSize: 1024 * 1024 },
      // Its debug output holds the password.
      log: () => {},
    });
    return this.#client;
  }
}
