// The keys of a job file that are about MQTT. Only this file and topics.ts load without an `mqtt` section.
import type { JobInput } from '@solocron/core';
import { show } from '@solocron/core/internal';
import type { z } from 'zod';
import { anyText, type Fields, named, requestFields, secret } from '../actions/request-schema.ts';
import { choice, count, flag, mapping, oneOrMore, text } from '../job-file/fields.ts';
import { checkFilter, checkTopic } from './topics.ts';

export interface Delivery {
  readonly qos?: 0 | 1 | 2 | undefined;
  readonly retain?: boolean | undefined;
}

/** What to publish. Its texts may hold `{{ expressions }}`. */
export interface Outgoing extends Delivery {
  readonly topic: string;
  readonly message?: string | undefined;
  readonly json?: unknown;
}

/** Where a named value comes from. */
export interface Feed {
  readonly topic: string;
  /** The keys that lead to the value in the payload. */
  readonly path: readonly string[];
  readonly default?: unknown;
}

export interface MqttSection extends Delivery {
  readonly url: string;
  readonly prefix: string;
  readonly username?: string | undefined;
  readonly password?: string | undefined;
  readonly ca?: string | undefined;
  readonly cert?: string | undefined;
  readonly key?: string | undefined;
  readonly values: Readonly<Record<string, Feed>>;
  /** What messages may reach. */
  readonly allow: {
    readonly publish: readonly string[];
    readonly subscribe: readonly string[];
    readonly jobs: readonly string[];
    readonly max: number;
  };
}

export interface MqttJobFields {
  readonly mqtt?: Outgoing | undefined;
  readonly onMessage?: string | undefined;
  readonly when?: string | undefined;
}

/** The params that a message gives to the job that it triggers. */
export const MESSAGE_INPUTS: readonly JobInput[] = [
  { name: 'topic', description: "The message's topic." },
  { name: 'payload', description: "The message's JSON or text." },
  { name: 'hops', description: 'How many rules led to the message.' },
];

export function checkValueName(name: string): string | undefined {
  if (/^[A-Za-z]\w{0,63}$/.test(name)) return undefined;
  return `${show(name)} cannot name a value, use a letter and up to 63 more letters, digits or "_"`;
}

export function readPath(path: string): string[] {
  const steps = path.replace(/^\$(?=$|[.[])/, '').replace(/^(?=[^.[])/, '.');
  const found = [...steps.matchAll(/\.([^.[\]*\s]+)|\[(\d+)\]|\['([^']*)'\]|\["([^"]*)"\]/gy)];
  if (found.map(([step]) => step).join('') === steps) return found.map((step) => step.slice(1).join(''));
  throw new Error(`path ${show(path)} does not lead to one value, use one such as $.sensors[0].lux`);
}

function readUrl(value: string): string {
  const url = URL.canParse(value) ? new URL(value) : undefined;
  if (url?.hostname && /^(mqtt|ws)s?:$/.test(url.protocol)) return url.href;
  // Not quoted: in a broken URL, nothing tells where the password is.
  throw new Error('url is not valid, use mqtt://host:1883, or mqtts://, ws:// or wss://');
}

function readPrefix(value: string): string {
  if (value.endsWith('/')) throw new Error(`prefix ${show(value)} ends in "/", remove that`);
  return checkTopic(value);
}

const filter = (key: string): z.ZodType<string> => text(key, 'a topic such as home/+/motion', checkFilter);
const filters = (key: string): z.ZodType<string[]> => oneOrMore(key, 'a topic', filter(key));
const pem = (key: string): z.ZodType<string> => text(key, 'the path of a PEM file', String);

const delivery: Fields<Delivery> = {
  qos: choice('qos', ['0', '1', '2'])
    .meta({ anyOf: [{ enum: [0, 1, 2] }, { type: 'string' }] })
    .transform((level) => Number(level) as 0 | 1 | 2)
    .optional()
    .describe('Of what is published. Default 1.'),
  retain: flag('retain').optional().describe('Whether the broker keeps what is published. Default false.'),
};

const feed: z.ZodType<Feed> = mapping('a value', '{ topic: home/sensor, path: $.lux }', {
  topic: filter('topic'),
  path: text('path', 'a path such as $.lux', readPath).default([]).describe('Default the whole payload.'),
  default: anyText('default').optional().describe('JSON or text, until a message brings a value.'),
});

export const mqttSection: z.ZodType<MqttSection> = mapping('mqtt', '{ url: "mqtt://host", prefix: timers }', {
  url: text('url', 'a URL such as mqtt://host:1883', readUrl),
  prefix: text('prefix', 'a topic such as timers', readPrefix).describe('Commands come on PREFIX/set.'),
  username: text('username', 'text', String).optional(),
  password: secret('password').optional(),
  ca: pem('ca').optional().describe('The certificates to trust.'),
  cert: pem('cert').optional().describe("The worker's certificate."),
  key: pem('key').optional().describe('Its private key.'),
  ...delivery,
  values: named('values', feed, checkValueName)
    .default({})
    .describe('Named values that topics keep up to date, for conditions and messages.'),
  allow: mapping('allow', '{ publish: "home/#", jobs: "light*" }', {
    publish: filters('publish').optional().describe('Where, besides under the prefix, they may publish.'),
    subscribe: filters('subscribe').optional().describe('What their rules and values may listen to.'),
    jobs: oneOrMore('jobs', 'a name such as light*', text('jobs', 'a name such as light*', String))
      .optional()
      .describe('The jobs of this file that they may pause and resume.'),
    max: count('max', 0).optional().describe('How many timers, rules and values. Default 100.'),
  })
    .optional()
    .describe('What messages on PREFIX/set may do.'),
})
  .refine(({ cert, key }) => !cert === !key, 'mqtt needs both "cert" and "key", or neither')
  .refine(
    ({ url, ca, cert }) => !(ca || cert) || /^(mqtts|wss):/.test(url),
    'certificates are for TLS, use an mqtts:// or wss:// url',
  )
  .transform(({ allow: { publish = [], subscribe = [], jobs = [], max = 100 } = {}, ...section }) => ({
    ...section,
    allow: { publish, subscribe, jobs, max },
  }));

export const mqttJobFields: Fields<MqttJobFields> = {
  mqtt: mapping('mqtt', '{ topic: home/lights, message: "off" }', {
    topic: text('topic', 'a topic such as home/lights', String),
    message: anyText('message').optional().describe('Text.'),
    json: requestFields.json,
    ...delivery,
  })
    .refine(
      ({ message, json }) => (message === undefined) !== (json === undefined),
      'mqtt needs either "message" or "json"',
    )
    .optional()
    .describe('A message to publish.'),
  onMessage: filter('onMessage').optional().describe('A topic whose messages trigger the job.'),
  when: text('when', 'a condition such as values.lux < 50', String)
    .optional()
    .describe('A condition, in CEL. A run for which it is false is skipped.'),
};
