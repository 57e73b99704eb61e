import { describe, expect, it } from 'vitest';
import { parseJobFile } from './job-file.ts';

const parse = (text: string) => parseJobFile('jobs.yaml', text, { env: {} });
/** A file with one job, whose `lines` start on line 3. */
const job = (...lines: string[]) => `jobs:\n  - name: a\n${lines.map((line) => `    ${line}\n`).join('')}`;
const next = ({ schedule }) => schedule.next(new Date('2030-01-01T00:00:00Z')).toISOString();

function problem(text: string) {
  try {
    parse(text);
  } catch (error) {
    expect(error.code).toBe('INVALID_JOB');
    return error.message;
  }
  throw new Error('the file was accepted');
}

describe('a job file', () => {
  it('gives each job its schedule and action', () => {
    const { timezone, jobs } = parse(`
timezone: Europe/Berlin
jobs:
  - name: ping
    cron: "0 9 * * *"
    timezone: Asia/Tokyo
    http: { url: "http://127.0.0.1:8080/ping", method: post }
  - name: backup
    every: 1h
    command: ./backup.sh
`);
    expect(timezone).toBe('Europe/Berlin');
    expect(jobs).toMatchObject([
      { name: 'ping', action: { http: { url: new URL('http://127.0.0.1:8080/ping'), method: 'POST' } } },
      { name: 'backup', action: { command: './backup.sh' } },
    ]);
    expect(jobs.map(next)).toEqual(['2030-01-02T00:00:00.000Z', '2030-01-01T01:00:00.000Z']);
  });

  it('passes on every option of the library', () => {
    const text = job(
      ...['daily: 09:00', 'timezone: Asia/Tokyo', 'command: x', 'overlap: Queue', 'catchUp: all'],
      ...['catchUpWindow: 2h', 'onCrash: rerun', 'timeout: 90s', 'slowAfter: 1s', 'pauseAfterFailures: 4'],
      ...['retry: { attempts: 3, delay: 0s, factor: 1.5, maxDelay: 1m }', 'maxRuns: 7', 'jitter: 2s'],
      ...[
        'startAt: 2030-01-02',
        'stopAt: 2030-01-02',
        'runOnStart: yes',
        'paused: False',
        'everyReplica: true',
      ],
      ...['group: { name: db, limit: 2 }', 'tags: 007', 'description: Words'],
      'inputs: [{ name: day, required: true, default: 01, description: Which }]',
    );
    expect(parse(text).jobs).toMatchObject([
      {
        ...{ overlap: 'queue', catchUp: 'all', catchUpWindow: 7_200_000, onCrash: 'rerun', timeout: 90_000 },
        ...{ slowAfter: 1000, pauseAfterFailures: 4, maxRuns: 7, jitter: 2000, tags: ['007'] },
        ...{ runOnStart: true, paused: false, locker: false, description: 'Words' },
        retry: { attempts: 3, delay: 0, factor: 1.5, maxDelay: 60_000 },
        startAt: new Date('2030-01-01T15:00:00Z'),
        stopAt: new Date('2030-01-02T14:59:59.999Z'),
        group: { name: 'db', limit: 2 },
        inputs: [{ name: 'day', required: true, default: '01', description: 'Which' }],
      },
    ]);
  });

  it("lays a job's options over the defaults", () => {
    const { jobs, concurrency } = parse(`
concurrency: { limit: 2, queue: 0 }
defaults: { timeout: 1m, retry: 3, everyReplica: true }
jobs:
  - { name: a, http: { url: "http://127.0.0.1/" } }
  - { name: b, command: x, retry: 1, everyReplica: false }
`);
    expect(concurrency).toEqual({ limit: 2, queue: 0 });
    expect(jobs.map(({ timeout, retry, locker }) => [timeout, retry, locker])).toEqual([
      [60_000, 3, false],
      [60_000, 1, undefined],
    ]);
  });

  it('takes its own keys over merged ones, and an earlier merge over a later', () => {
    const text = `
$schema: anything
x-one: &one { retry: 1, maxRuns: 1 }
x-two: &two { retry: 2, maxRuns: 2, command: x }
jobs: [{ name: a, maxRuns: 3, <<: [*one, *two] }]`;
    expect(parse(text).jobs).toMatchObject([{ retry: 1, maxRuns: 3, action: { command: 'x' } }]);
  });

  it('gives a timeout to a request that has none, but not to a command', () => {
    const timeout = (...lines: string[]) => parse(job('every: 1s', ...lines)).jobs[0].timeout;
    expect(timeout('http: { url: "http://127.0.0.1/" }')).toBe(300_000);
    expect(timeout('http: { url: "http://127.0.0.1/" }', 'timeout: 1h')).toBe(3_600_000);
    expect(timeout('command: x')).toBeUndefined();
  });

  it('keeps as text what looks like a number or a boolean', () => {
    expect(parse('jobs: [{ name: 001, every: 1s, command: true }]').jobs).toMatchObject([
      { name: '001', action: { command: 'true' } },
    ]);
  });

  it('may be JSON, even indented with tabs', () => {
    const text = JSON.stringify({ jobs: [{ name: 'a', every: '1s', command: 'x' }] }, null, '\t');
    expect(parse(text).jobs).toMatchObject([{ name: 'a', action: { command: 'x' } }]);
  });

  it('lets one job borrow from another', () => {
    expect(parse('jobs:\n- &a { name: a, every: 1s, command: x }\n- { <<: *a, name: b }').jobs).toMatchObject(
      [{ name: 'a' }, { name: 'b', action: { command: 'x' } }],
    );
  });
});

describe('a bad job file', () => {
  it.each([
    ['', '1:1: the file is empty, use "jobs:"'],
    ['- name: a', '1:1: the file is a list, use "jobs:"'],
    ['jobs: []', '1:7: jobs is empty, add a job'],
    ['jobs:\n  a: { every: 1s }', '2:3: jobs is a mapping, use a list'],
    ['timezone: Mars/Base\njobs: []', '1:11: '],
    ['jobs:\n  - every: 1s', '2:5: name is missing'],
    ['jobs:\n\t- name: a', '2:1: YAML cannot be indented with tabs'],
    ['jobs: []\n---\njobs: []', '2:1: a second YAML document starts here'],
    ['timezone:\u00a0UTC\njobs: []', '1:1: this line has a no-break space'],
    ['```yaml\njobs: []\n```', '1:1: this is a Markdown fence'],
    ['// mine\n{\n  "jobs": []\n}', '1:1: a comment starts with "#"'],
    [job('evry: 1s', 'command: x'), '3:5: unknown key "evry", did you mean "every"?'],
    [job('every: 1s', 'every: 2s'), '4:5: key "every" is given twice'],
    [job('every: 60', 'command: x'), '3:12: every "60" has no unit, write 60s or 60ms'],
    [job('every: often', 'command: x'), '3:12: every "often" is not a duration, use text such as "90s"'],
    [job('cron: "0 25 * * *"', 'command: x'), '3:11: job "a": cron "0 25 * * *": hour 25 is out of range'],
    [job('cron: */5 * * * *', 'command: x'), 'put the expression in quotes: cron: "*/5 * * * *"'],
    [job('cron: * * * * *', 'command: x'), 'put the expression in quotes: cron: "* * * * *"'],
    [job('cron: @daily', 'command: x'), 'put the expression in quotes: cron: "@daily"'],
    [job('every: 1s'), '2:5: job "a": has nothing to do, add "command", "http", "module" or "mqtt"'],
    [job('cron: "@daily"', 'every: 1s', 'command: x'), '4:12: job "a": has both "cron" and "every"'],
    [job('every: 1s', 'command: x', 'http: { url: "http://127.0.0.1" }'), 'has both "command" and "http"'],
    [job('every: 1d', 'timezone: UTC', 'command: x'), '4:15: job "a": "every" does not depend on a zone'],
    [job('command: x', 'retry: 2.5'), '4:12: retry is "2.5", use a whole number from 1'],
    [job('command: x', 'retry: { atempts: 2 }'), '4:14: unknown key "atempts", did you mean "attempts"?'],
    [job('command: x', 'paused: maybe'), '4:13: paused is "maybe", use true or false'],
    [job('command: x', 'startAt: 01/02/2030'), '4:14: startAt is "01/02/2030", use a date such as'],
    [job('command: x', 'startAt: 2030-02-01', 'stopAt: 2030-01-01'), '2:5: job "a": stopAt 2030-01-01T'],
    [job('command: x', 'params: [name: p]'), '4:5: unknown key "params", did you mean "inputs"?'],
    [job('command: x', 'inputs: [name: p, name: p]'), '4:23: job "a": input "p" is declared twice'],
    [
      job('every: 1s', 'command: x', 'inputs: [{ name: p, required: true }]'),
      'nobody gives it to a scheduled run',
    ],
    [job('command: x', '__proto__: { every: 1s }'), '4:5: unknown key "__proto__"'],
    [job('command: x', 'description: {{ words }}'), 'put a value with "{{" in quotes'],
    ['defaults: { every: 1s }\njobs: []', '1:13: unknown key "every"'],
    ['jobs: &jobs [*jobs]', '1:14: there is no anchor "jobs"'],
    [`jobs: ${'['.repeat(100)}${']'.repeat(100)}`, 'nested too deeply'],
    ['*/5 * * * * ./backup.sh', 'this looks like a crontab'],
    [job('every: 1s', 'command: ""'), '4:14: command is empty'],
    [job('every: 1s', 'command: ! grep x y'), 'YAML drops a leading "!"'],
    [job('every: 1s', 'command: echo a: b'), 'put a value that holds ": " in quotes'],
    [job('every: 1s', 'command: "a\\0b"'), '4:14: command holds a zero byte'],
    [job('every: 1s', 'command: x', 'overlap: skp'), '5:14: unknown overlap "skp", did you mean "skip"?'],
    [job('every: 1s', 'http: { url: 127.0.0.1/ping }'), '4:18: url is not valid, use http://'],
    [
      `${job('every: 1s', 'command: x')}  - { name: a, every: 1s, command: x }`,
      '5:13: two jobs are named "a", rename this one or that at jobs.yaml:2',
    ],
  ])('%j is refused with %s', (text, message) => {
    expect(problem(text)).toMatch(/^jobs\.yaml:\d+:\d+: .*$/);
    expect(problem(text)).toContain(message);
  });

  it.each([
    'http: { url: "ftp://user:hunter2@127.0.0.1/" }',
    'http: { url: "http://user:hunter2/@127.0.0.1/" }',
    'http: { url: "htp://127.0.0.1/?key=hunter2" }',
    'http: http://user:hunter2@127.0.0.1/',
    'http: { url: "http://user:hunter2@127.0.0.1/ }',
  ])('does not show the secret in %s', (line) => {
    expect(problem(job('every: 1s', line))).not.toContain('hunter2');
  });

  it('is refused unread when it packs millions of values into a few megabytes', () => {
    expect(problem('['.repeat(4_000_000))).toBe('jobs.yaml: has too many values for one job file, split it');
  });

  it('is refused when a few aliases stand for much', () => {
    expect(problem(`x-a: &a [${'a,'.repeat(2000)}]\njobs: [${'*a,'.repeat(2000)}]`)).toContain('too large');
  });

  it.each([
    ['aliases', (list: string) => `[${list}]`],
    ['merges', (list: string) => `{ <<: [${list}] }`],
  ])('is refused when its %s would grow without end', (_kind, wrap) => {
    const levels = Array.from(
      { length: 12 },
      (_, n) => `a${n + 1}: &a${n + 1} ${wrap(`*a${n}, `.repeat(9))}`,
    );
    expect(problem(['a0: &a0 { x: y }', ...levels].join('\n'))).toMatch(/alias/);
  });
});
