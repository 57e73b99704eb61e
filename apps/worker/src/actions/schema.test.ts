import { expect, it } from 'vitest';
import { parseJobFile } from '../job-file/job-file.ts';

const parse = (...lines: string[]) =>
  parseJobFile('jobs.yaml', `jobs:\n  - name: a\n${lines.map((line) => `    ${line}\n`).join('')}`, {
    env: {},
  });
const URL = 'url: "http://127.0.0.1/"';

it.each([
  [['command: []'], '3:14: command names no program'],
  [['command: x', 'commands: [y]'], 'has both "command" and "commands"'],
  [['command: "echo {{ params.day }}"'], 'params reach a command as variables'],
  [['command: x', 'inputs: [{ name: a-b }, { name: a_b }]'], 'two inputs would be SOLOCRON_PARAM_A_B'],
  [['command: x', 'env: { "A=hunter2": b }'], 'this is not the name of a variable'],
  [['module: none.mjs'], 'there is no file'],
  [[`http: { ${URL} }`, 'env: { A: b }'], '"env" is for commands'],
  [['http: []'], 'http takes 1 to 50 requests'],
  [['http: { url: "127.0.0.1/hunter2" }'], 'url is not valid'],
  [['http: { url: "http://{{params.a}}/" }'], "a placeholder cannot choose the URL's host"],
  [[`http: { ${URL}, json: {}, form: {} }`], 'has both "json" and "form"'],
  [[`http: { ${URL}, json: hunter2 }`], 'json is text that is not JSON'],
  [[`http: { ${URL}, body: "{{ run.id }}" }`], '"body" is sent as it is'],
  [
    [`http: { ${URL}, query: { a: "{{ params.dya }}" } }`, 'inputs: [{ name: day }]'],
    'did you mean "params.day"?',
  ],
  [[`http: { ${URL}, headers: { "Authorization: hunter2": x } }`], 'not the name of a header'],
  [[`http: { ${URL}, headers: { A: "hunter2\\nb" } }`], 'header "A" holds a line break'],
  [[`http: { ${URL}, auth: { bearer: hunter2, username: me } }`], 'auth takes either'],
  [[`http: { ${URL}, auth: { user: me, password: hunter2 } }`], 'did you mean "username"?'],
  [[`http: { ${URL}, expect: 99 }`], 'expect is "99", use a status'],
  [[`http: { ${URL}, ca: package.json }`], 'ca holds no certificate'],
  [
    ['http:', `  - { name: x, ${URL} }`, `  - { name: x, ${URL} }`],
    '5:17: job "a": two requests are named "x"',
  ],
  [
    ['http:', `  - { ${URL} }`, `  - { ${URL}, heders: {} }`],
    '5:37: unknown key "heders", did you mean "headers"?',
  ],
  [['command: x', 'webhook: {}'], 'secret is missing'],
  [['command: x', 'webhook: { secret: hunter2, params: { ref: a.b } }'], 'unknown param "ref"'],
  [['command: x', 'webhook: { secret: hunter2, maxBody: 1GB }'], 'use a size such as 64KB'],
  [['command: x', `notify: { ${URL}, on: fialure }`], 'did you mean "failure"?'],
  [['command: x', `notify: { ${URL}, json: { a: "{{ run.txt }}" } }`], 'did you mean "run.text"?'],
])('refuses %j with %s, and quotes no secret', (lines, message) => {
  expect(() => parse(...lines)).toThrow(message);
  expect(() => parse(...lines)).not.toThrow('hunter2');
});

it('keeps the types of a JSON body, and as text what a number would change', () => {
  const [job] = parse(
    `http: { ${URL}, json: [1, "1", -2.50, 1e3, false, no, 010, 12345678901234567890] }`,
  ).jobs;
  expect(job.action.http.json).toEqual([1, '1', -2.5, 1000, false, 'no', '010', '12345678901234567890']);
});

it('gives a job the time that its requests may take', () => {
  expect(parse(`http: { ${URL}, timeout: 1h }`).jobs[0].timeout).toBeGreaterThan(3_600_000);
});
