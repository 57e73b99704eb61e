import { matches } from '@solocron/core/internal';
import { describe, expect, it } from 'vitest';
import { parseJobFile } from '../job-file/job-file.ts';
import { checkMqtt } from './check.ts';
import { readCommand } from './command.ts';
import { fill, holds } from './expressions.ts';
import { type MqttSection, readPath } from './schema.ts';
import { covers } from './topics.ts';

function load(text: string) {
  const file = parseJobFile('jobs.yaml', text, { env: {} });
  return checkMqtt('jobs.yaml', file, file.mqtt as MqttSection);
}

const HEAD = 'mqtt: { url: "mqtt://127.0.0.1", prefix: p, allow: { subscribe: [in/+, p/#] } }\n';
const read = (message: unknown) =>
  readCommand(JSON.stringify(message), load(HEAD).mqtt as MqttSection, 'Europe/Berlin');

describe('a command', () => {
  const now = Date.parse('2027-01-01T12:00Z');

  it.each([
    [{}, 0, 30_000, 1],
    [{ start: '10 min', until: '10 times' }, 600_000, 30_000, 10],
    [{ interval: '1 min', until: '5 min' }, 0, 60_000, 6],
    [{ start: '14:00', interval: '1h', until: '01:30' }, 3_600_000, 3_600_000, 12],
    [{ start: '12:00' }, 23 * 3_600_000, 30_000, 1],
  ])('times %j', (keys, delay, interval, count) => {
    const command = read({ id: 'a', ...keys });
    expect(command.kind === 'timer' && command.times(now, 0)).toEqual({
      first: now + delay,
      interval,
      count,
    });
  });

  it.each([
    [{ id: undefined }, 'id is missing'],
    [{ id: 'a/b' }, 'use up to 90 letters'],
    [{ command: 'ls' }, 'a timer has no key "command"'],
    [{ intervall: '1s' }, 'did you mean "interval"'],
    [{ interval: 5 }, 'use text such as "10 min"'],
    [{ interval: '1ms' }, 'interval'],
    [{ start: '25:00' }, 'use a time of day'],
    [{ until: '0 times' }, 'or more'],
    [{ until: '99999999999 times' }, 'over ten years'],
    [{ message: [] }, 'empty list'],
    [{ topic: 'p/set' }, "the worker's own"],
    [{ topic: 'p/+' }, 'has a wildcard'],
    [{ topic: '$SYS/a' }, "the broker's"],
    [{ topic: 'p/\n' }, 'control character'],
    [{ topic: 'pq/a' }, 'not in "allow.publish"'],
    [{ enable: 'no' }, 'use true or false'],
    [{ onMessage: 'in/#' }, 'allow.subscribe'],
    [{ onMessage: 'p/#' }, 'trigger itself'],
    [{ when: 'process.env' }, 'Unknown variable: process'],
    [{ when: 'payload.all(x, x > 0)' }, 'all() is only for the job file'],
    [{ message: '{{ [{"a": topic.matches("a+")}] }}' }, 'matches() is only for the job file'],
    [{ from: 'in/a', path: '$..a' }, 'does not lead to one value'],
  ])('is refused with %j', (keys, problem) => {
    expect(() => read({ id: 'a', ...keys })).toThrow(problem);
  });
});

it.each([
  ['jobs: [{ name: a, mqtt: { topic: a, message: b } }]', 'needs an "mqtt" section'],
  ['mqtt: { url: "http://a", prefix: p }', 'url is not valid'],
  ['mqtt: { url: "mqtt://a", prefix: p, ca: a.pem }', 'certificates are for TLS'],
  ['mqtt: { url: "mqtts://a", prefix: p, ca: none.pem }', 'mqtt.ca: ENOENT'],
  [`${HEAD}jobs: [{ name: a, mqtt: { topic: a } }]`, 'either "message" or "json"'],
  [`${HEAD}jobs: [{ name: a, mqtt: { topic: a/#, message: b } }]`, 'has a wildcard'],
  [`${HEAD}jobs: [{ name: a, onMessage: a/#/b, command: x }]`, 'is not valid'],
  [`${HEAD}jobs: [{ name: a, when: "1 <", command: x }]`, 'jobs.yaml:2: job "a": expression "1 <"'],
  [
    'mqtt: { url: "mqtt://a", prefix: p }\njobs: [{ name: a, when: values.x, command: x }]',
    'unknown value "x"',
  ],
])('refuses the file %j', (text, problem) => {
  expect(() => load(text)).toThrow(problem);
});

describe('an expression', () => {
  const scope = { topic: 't', payload: { n: 2, text: '{{ topic }}' }, values: {}, params: {}, run: {} };

  it('keeps its type when alone, and does not evaluate what a payload holds', () => {
    const data = { a: '{{ payload.n * 2 }}', b: ['{{ 1 }}{{ topic }}'], c: 'x {{ payload.text }}' };
    expect(fill(data, scope)).toEqual({ a: 4, b: ['1t'], c: 'x {{ topic }}' });
  });

  it.each(['payload.constructor', 'payload.__proto__', 'payload["toString"]', 'topic.length'])(
    'does not see %s',
    (source) => expect(() => fill(`{{ ${source} }}`, scope)).toThrow('expression'),
  );

  it('is a condition only if it gives true or false', () => {
    expect(holds('has(values.x) || payload.n == 2', scope)).toBe(true);
    expect(() => holds('payload.n', scope)).toThrow('make it give true or false');
  });
});

it.each([
  ['a/#', 'a', true],
  ['a/+', 'a/', true],
  ['a/+', 'a', false],
  ['a/+', 'a/b/c', false],
  ['a/+', 'a/#', false],
  ['a/b', 'a/+', false],
  ['#', '$SYS/a', false],
])('knows whether %s covers %s', (filter, other, answer) => {
  expect(covers(filter, other)).toBe(answer);
});

it('matches ids by stars alone', () => {
  expect(['a*', '*b*', 'abc', 'a.c', 'ab*bc', 'b*'].filter((id) => matches(id, 'abc'))).toEqual([
    'a*',
    '*b*',
    'abc',
  ]);
});

it('reads JSON paths', () => {
  expect(['$', 'a.b', `$.a[0]['b c']`].map(readPath)).toEqual([[], ['a', 'b'], ['a', '0', 'b c']]);
});
