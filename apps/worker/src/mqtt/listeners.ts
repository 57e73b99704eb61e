// Who wants which topic: the rules and values of the file, and those that messages made.

import { isDeepStrictEqual } from 'node:util';
import type { JobInfo } from '@solocron/core';
import type { FileJob } from '../job-file/job-file.ts';
import { valueAt } from '../json-tree.ts';
import { mayListen } from './command.ts';
import { idOf, LISTENS, nameOf, TASK } from './names.ts';
import { madeOf, type Saver } from './obey.ts';
import type { Feed, MqttSection } from './schema.ts';
import type { Message } from './subscriptions.ts';

/** A value, with where it came from: it says nothing of a name that has since been defined anew. */
interface Reading {
  readonly source: readonly string[];
  readonly value: unknown;
}

export interface Current {
  readonly section: MqttSection;
  readonly jobs: readonly FileJob[];
  readonly timezone: string;
}

/** JSON, or else the text itself. */
export function payloadOf(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return text;
  }
}

const sourceOf = ({ topic, path }: Feed): string[] => [topic, ...path];

export class Listeners {
  readonly #scheduler: Saver;
  readonly #current: () => Current;
  /** What this replica has heard on its present connection. It can be ahead of the store, and never behind. */
  readonly #heard = new Map<string, Reading>();
  /** The last message by filter, for a value that was defined after it came. */
  readonly #latest = new Map<string, Message>();
  #made: readonly JobInfo[] = [];

  constructor(scheduler: Saver, current: () => Current) {
    this.#scheduler = scheduler;
    this.#current = current;
  }

  /** Reads what messages have made. */
  async refresh(): Promise<void> {
    const possible = this.#current().section.allow.subscribe.length > 0;
    this.#made = possible ? await this.#scheduler.jobs({ tag: LISTENS }) : [];
    const feeds = this.#feeds();
    for (const name of this.#heard.keys()) if (!feeds.has(name)) this.#heard.delete(name);
    const filters = new Set(this.filters());
    for (const filter of this.#latest.keys()) if (!filters.has(filter)) this.#latest.delete(filter);
  }

  filters(): string[] {
    return [...this.#rules().values(), ...Array.from(this.#feeds().values(), ({ topic }) => topic)];
  }

  /** The names of the jobs that messages through `filter` trigger. */
  rulesOf(filter: string): string[] {
    return [...this.#rules()].flatMap(([name, topic]) => (topic === filter ? [name] : []));
  }

  overhear(message: Message): void {
    this.#latest.set(message.filter, message);
    // The store may have a later value, from a message that was not retained.
    if (message.retained) return;
    for (const [name, reading] of this.#readings(message)) this.#heard.set(name, reading);
  }

  forgetHeard(): void {
    this.#heard.clear();
  }

  /** Keeps the values in a message for the replicas that did not hear it. */
  async store(message: Message): Promise<void> {
    for (const [name, params] of this.#readings(message))
      await this.#scheduler.save({ name: nameOf('value', name), task: TASK, params });
  }

  /** Those that have no value and no default are left out. */
  async values(names: readonly string[]): Promise<Record<string, unknown>> {
    if (names.some((name) => !this.#feeds().has(name))) await this.refresh();
    const feeds = this.#feeds();
    const values: Record<string, unknown> = {};
    for (const name of new Set(names)) {
      const feed = feeds.get(name);
      if (!feed) continue;
      const fits = (it: Reading | undefined): it is Reading => isDeepStrictEqual(it?.source, sourceOf(feed));
      let reading = this.#heard.get(name);
      if (!fits(reading)) {
        const [job] = await this.#scheduler.jobs({ match: nameOf('value', name) });
        reading = job?.saved?.params as Reading | undefined;
      }
      const latest = this.#latest.get(feed.topic);
      if (!fits(reading) && latest) reading = new Map(this.#readings(latest)).get(name);
      const value = fits(reading) ? reading.value : feed.default;
      if (value !== undefined) values[name] = value;
    }
    return values;
  }

  #readings({ filter, text }: Message): Array<[string, Reading]> {
    return [...this.#feeds()].flatMap(([name, feed]): Array<[string, Reading]> => {
      if (feed.topic !== filter || text === '') return [];
      const value = valueAt(payloadOf(text), feed.path);
      return value === undefined ? [] : [[name, { source: sourceOf(feed), value }]];
    });
  }

  #rules(): Map<string, string> {
    const { section, jobs } = this.#current();
    const rules = new Map<string, string>();
    for (const { name, fields } of jobs) if (fields.onMessage) rules.set(name, fields.onMessage);
    for (const job of this.#made) {
      const { onMessage } = madeOf(job);
      if (onMessage && mayListen(onMessage, section)) rules.set(job.name, onMessage);
    }
    return rules;
  }

  #feeds(): Map<string, Feed> {
    const { section } = this.#current();
    const feeds = new Map<string, Feed>();
    for (const job of this.#made) {
      const { feed } = madeOf(job);
      if (feed && mayListen(feed.topic, section)) feeds.set(idOf(job.name), feed);
    }
    for (const [name, { default: text, ...feed }] of Object.entries(section.values))
      feeds.set(name, { ...feed, default: typeof text === 'string' ? payloadOf(text) : text });
    return feeds;
  }
}
