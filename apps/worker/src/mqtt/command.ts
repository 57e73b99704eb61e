// Reads what comes on `<prefix>/set`. Nothing here changes anything, so a bad message cannot.
import { daily } from '@solocron/core';
import { show, toError } from '@solocron/core/internal';
import { readDuration } from '../duration.ts';
import { suggest } from '../suggest.ts';
import { checkExpression, expressionsIn, outline, valuesIn } from './expressions.ts';
import { checkValueName, type Feed, type MqttSection, readPath } from './schema.ts';
import { checkFilter, checkTopic, covers } from './topics.ts';

/** What a timer or a rule publishes. */
export interface Output {
  readonly topic: string;
  readonly messages: readonly unknown[];
  readonly when?: string | undefined;
}

export interface Times {
  readonly first: number;
  readonly interval: number;
  readonly count: number;
}

export type Command = { readonly id: string } & (
  | { readonly kind: 'switch'; readonly enable: boolean }
  | { readonly kind: 'value'; readonly feed: Feed }
  | { readonly kind: 'rule'; readonly onMessage: string; readonly output: Output }
  | { readonly kind: 'timer'; readonly output: Output; times(now: number, earliest: number): Times }
);

type Written = Readonly<Record<string, unknown>>;

const KEYS: Readonly<Record<Command['kind'], readonly string[]>> = {
  switch: ['id', 'enable'],
  value: ['id', 'from', 'path', 'default'],
  rule: ['id', 'onMessage', 'when', 'topic', 'message'],
  timer: ['id', 'start', 'interval', 'until', 'when', 'topic', 'message'],
};
const MIN_INTERVAL_MS = 100;
const MAX_AHEAD_MS: number = 10 * 365 * 86_400_000;

function textAt(written: Written, key: string): string | undefined {
  const value = written[key];
  if (value === undefined || typeof value === 'string') return value;
  const example = ['start', 'interval', 'until'].includes(key) ? ' such as "10 min"' : '';
  throw new Error(`${key} is ${show(value)}, use text${example}`);
}

/** Gives `topic` if a job that a message made may publish to it. */
export function checkAllowedTopic(topic: string, { prefix, allow }: MqttSection): string {
  checkTopic(topic);
  if (topic === `${prefix}/set` || topic === `${prefix}/error`)
    throw new Error(`topic ${show(topic)} is the worker's own, use another`);
  const allowed = [`${prefix}/#`, ...allow.publish];
  if (allowed.some((filter) => covers(filter, topic))) return topic;
  throw new Error(`topic ${show(topic)} is not in "allow.publish", use one in ${allowed.join(', ')}`);
}

export function mayListen(filter: string, { allow }: MqttSection): boolean {
  return allow.subscribe.some((allowed) => covers(allowed, filter));
}

function readFilter(written: Written, key: string, section: MqttSection): string {
  const filter = checkFilter(textAt(written, key) ?? '');
  if (mayListen(filter, section)) return filter;
  throw new Error(`${key} ${show(filter)} is not in the job file's "allow.subscribe"`);
}

function readOutput(written: Written, home: string, section: MqttSection): Output {
  const topic = textAt(written, 'topic') ?? `${section.prefix}/${home}/${written.id}/event`;
  const when = textAt(written, 'when');
  const { message = written.id } = written;
  // With placeholders, where it leads is known only when it is published.
  if (outline(topic) === topic) checkAllowedTopic(topic, section);
  else checkTopic(outline(topic));
  for (const source of [...(when === undefined ? [] : [when]), ...expressionsIn([topic, message])]) {
    checkExpression(source, 'message');
    valuesIn(source);
  }
  const messages = home === 'timers' && Array.isArray(message) ? message : [message];
  if (messages.length === 0) throw new Error('message is an empty list, add one');
  return { topic, messages, when };
}

function readTimes(written: Written, timezone: string, now: number, earliest: number): Times {
  const moment = (key: string, text: string, from: number): number => {
    if (!text.includes(':')) return from + readDuration(text, key, 0);
    try {
      return Number(daily(text.trim(), { timezone }).next(new Date(from)));
    } catch {
      throw new Error(`${key} is ${show(text)}, use a time of day such as "22:30", or a duration`);
    }
  };
  const [start = 'now', until = 'once'] = [textAt(written, 'start'), textAt(written, 'until')];
  const interval = readDuration(textAt(written, 'interval') ?? '30s', 'interval', MIN_INTERVAL_MS);
  const first = Math.max(earliest, start === 'now' ? now : moment('start', start, now));
  const times = until === 'once' ? '1' : /^\s*(\d+) *times?\s*$/i.exec(until)?.[1];
  const count = times ? Number(times) : Math.floor((moment('until', until, first) - first) / interval) + 1;
  if (count < 1) throw new Error(`until is ${show(until)}, use "1 time" or more`);
  if (first + (count - 1) * interval > now + MAX_AHEAD_MS)
    throw new Error('the timer would end over ten years from now, use an earlier start or until');
  return { first, interval, count };
}

function readObject(text: string): Written {
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch (error) {
    throw new Error(`the message is not JSON: ${toError(error).message}`);
  }
  if (typeof value === 'object' && value !== null && !Array.isArray(value)) return value as Written;
  throw new Error(`the message is ${show(value)}, use an object such as {"id": "tea", "start": "3 min"}`);
}

/** Throws what is wrong with the message, for its sender. */
export function readCommand(text: string, section: MqttSection, timezone: string): Command {
  const written = readObject(text);
  const has = (key: string): boolean => Object.hasOwn(written, key);
  const kind = has('enable') ? 'switch' : has('from') ? 'value' : has('onMessage') ? 'rule' : 'timer';
  const stray = Object.keys(written).find((key) => !KEYS[kind].includes(key));
  if (stray !== undefined)
    throw new Error(`a ${kind} has no key ${show(stray)}, ${suggest(stray, KEYS[kind])}`);
  const id = textAt(written, 'id');
  if (!id) throw new Error('id is missing, add one such as "tea"');

  if (kind === 'switch') {
    const { enable } = written;
    if (typeof enable !== 'boolean') throw new Error(`enable is ${show(enable)}, use true or false`);
    if (id.length > 200) throw new Error('id is too long, use at most 200 characters');
    return { kind, id, enable };
  }
  if (kind === 'value') {
    const problem = checkValueName(id);
    if (problem) throw new Error(problem);
    if (Object.hasOwn(section.values, id))
      throw new Error(`value ${show(id)} is the job file's, use another id`);
    const [topic, path] = [readFilter(written, 'from', section), readPath(textAt(written, 'path') ?? '$')];
    return { kind, id, feed: { topic, path, default: written.default } };
  }
  if (!/^[\p{L}\p{N}_ .-]{1,90}$/u.test(id))
    throw new Error(`id is ${show(id)}, use up to 90 letters, digits, spaces, "_", "." or "-"`);
  if (kind === 'timer') {
    const times = (now: number, earliest: number): Times => readTimes(written, timezone, now, earliest);
    times(Date.now(), 0);
    return { kind, id, output: readOutput(written, 'timers', section), times };
  }
  const onMessage = readFilter(written, 'onMessage', section);
  const output = readOutput(written, 'rules', section);
  if (covers(onMessage, output.topic))
    throw new Error(`the rule would trigger itself through ${show(output.topic)}, use another topic`);
  return { kind, id, onMessage, output };
}
