// Writes down all that users may rely on, and compares it with docs/surface.md. `npm run surface` rewrites that.
import { execFile } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { prometheusMonitor } from '@solocron/monitors';
import { expect, it } from 'vitest';
import { routes } from '../../packages/admin/src/api/schemas.ts';
import { EVENT_TYPES } from '../../packages/core/src/model/events.ts';
import { FleetLines } from '../../packages/monitors/src/statsd/fleet-lines.ts';
import { ROOT } from '../../scripts/workspace.mjs';
import { readDeclarations } from './declarations.ts';

const block = (lines, language = 'text') => `\`\`\`${language}\n${lines.join('\n')}\n\`\`\``;
const unique = (items) => [...new Set(items)].sort();

/** What a pattern captures in the sources under a path, for the names that no module exports. */
function inSource(path, pattern) {
  const files = path.endsWith('.ts') ? [''] : readdirSync(join(ROOT, path), { recursive: true });
  const found = files
    .map((file) => join(ROOT, path, file))
    .filter((file) => /(?<!\.test)\.ts$/.test(file))
    .flatMap((file) => [...readFileSync(file, 'utf8').matchAll(pattern)])
    .map((match) => match.slice(1).join(' ').replaceAll("'", ''));
  expect(found, `${pattern} in ${path}`).not.toEqual([]);
  return unique(found);
}

async function commands() {
  const help = async (...args) =>
    (await promisify(execFile)(process.execPath, [join(ROOT, 'dist/cli.js'), ...args, '--help'])).stdout;
  const top = await help();
  const names = /^Commands:\n(.+?)\n\n/ms.exec(top)[1].match(/(?<=^ {2})\S+/gm);
  return [top, ...(await Promise.all(names.map((name) => help(name))))].flatMap((text) => [
    /^Usage: (.+)/m.exec(text)[1],
    ...Array.from(
      text.matchAll(/^ {2}(--[a-z-]+(?: [A-Z]+(?:=[A-Z]+)?(?![a-z]))?).*?( \[[A-Z_]+\])?$/gm),
      ([, flag, variable = '']) => `  ${flag}${variable}`,
    ),
  ]);
}

function apiRoutes() {
  const keys = (mark, schema) => (schema?.shape ? ` ${mark}{${Object.keys(schema.shape).join(', ')}}` : '');
  return Object.values(routes).map(
    ({ method, path, role, query, body }) =>
      `${method} ${path} (${role})${keys('?', query)}${keys('', body)}`,
  );
}

// A replica to which everything happens, so that a monitor shows every series that it has.
const source = {
  namespace: 'shop',
  replica: 'a',
  status: () => ({ state: 'running', ready: true, leader: true, active: 0, waiting: 0, clockOffset: 0 }),
  upcoming: () => [['mail', 1]],
  isPaused: () => false,
  health: async () => [{ lastSuccessAt: 1, successDeadline: 2, inLine: 0, damaged: true }],
  timeCalls: (listener) => listener('locker', 'write', 1),
};
const run = { job: 'mail', attempt: 1, count: 1, scheduledAt: 1, startedAt: 1, endedAt: 2 };
const events = ['job.added', ...EVENT_TYPES]
  .filter((type) => !['job.removed', 'scheduler.stopped'].includes(type))
  .flatMap((type) =>
    [{ status: 'success' }, { status: 'lost', reason: 'crash' }].map((outcome) => ({
      type,
      job: 'mail',
      jobs: ['mail'],
      ms: 2000,
      leader: true,
      backend: 'locker',
      run: { ...run, ...outcome },
    })),
  );

async function prometheusMetrics() {
  const monitor = prometheusMonitor();
  for (const event of events) monitor.onEvent(event, source);
  return (await monitor.registry.getMetricsAsJSON()).map(({ name, type, values }) => {
    expect(values, `the series of ${name}`).not.toEqual([]);
    return `${name} ${type} {${unique(values.flatMap(({ labels }) => Object.keys(labels))).join(', ')}}`;
  });
}

function statsdMetrics() {
  const tagsOf = new Map();
  const record = (type) => (name, tags) => {
    const key = `${name} ${type}`;
    tagsOf.set(key, [...(tagsOf.get(key) ?? []), ...tags.match(/\w+(?=:)/g)]);
  };
  const batch = { count: record('counter'), time: record('distribution'), gauge: record('gauge') };
  const lines = new FleetLines(batch, 'solocron_namespace:shop', 1);
  for (const event of [...events, { type: 'job.removed', job: 'mail' }]) lines.record(event, source);
  lines.gauges(source);
  return Array.from(tagsOf, ([key, tags]) => `${key} {${unique(tags).join(', ')}}`).sort();
}

const types = readDeclarations(ROOT);

it('explains every exported function and class, and every method of a scheduler, with an example', () => {
  expect(types.undocumented).toEqual([]);
});

it('has the public surface of docs/surface.md, which `npm run surface` rewrites', async () => {
  const worker = 'apps/worker/src';
  const sections = {
    Entries: Array.from(types.entries, ([entry, names]) => `### ${entry}\n\n${block(names)}`).join('\n\n'),
    Commands: block(await commands()),
    'Variables that the command reads': block(inSource(worker, /'(SOLOCRON_[A-Z_]+|REDIS_URL)'/g)),
    "Variables that a job's command gets": block(
      inSource(`${worker}/actions/variables.ts`, /\b(SOLOCRON_[A-Z_]+)/g),
    ),
    'Routes of the API': block(apiRoutes()),
    'Other routes of the worker': block([
      ...inSource(`${worker}/run/server.ts`, /\['(\/\w+)',/g),
      ...inSource(`${worker}/webhooks`, /PREFIX = '(\/.+)'/g).map((prefix) => `${prefix}{job}`),
    ]),
    Events: block(unique(EVENT_TYPES)),
    'Run statuses': block(types.literals('RunStatus')),
    'Run reasons': block(types.literals('RunReason')),
    'Error codes': block(types.literals('ErrorCode')),
    'Error codes of the API': block(
      inSource('packages/admin/src/http/refusal.ts', /^ +([A-Z_]+): (\d{3}),/gm),
    ),
    'Error codes of webhooks': block(inSource(`${worker}/webhooks/receive.ts`, /^ +([A-Z_]+): (\d{3}),/gm)),
    'Prometheus metrics': block(unique(await prometheusMetrics())),
    'Prometheus metrics of the worker': block(
      inSource(worker, /name: '(solocron_\w+)',.*?labelNames: (\[.*?\])/gs),
    ),
    'StatsD metrics': block(statsdMetrics()),
    'Span attributes': block(inSource('packages/monitors/src/otel', /'(solocron\.[\w.]+)':/g)),
    'Exported declarations': block(types.exported, 'dts'),
    'Declarations that those refer to': `Their shapes are public, and their names are not.\n\n${block(types.reachable, 'dts')}`,
  };
  const report = [
    '# Public surface',
    'Generated by `npm run surface`, and compared by `npm test`. A line that changes or goes may break a user.\n' +
      "The job file's keys are in [its schema](../apps/worker/src/job-file/job-file.schema.json).",
    ...Object.entries(sections).map(([title, body]) => `## ${title}\n\n${body}`),
  ];
  await expect(`${report.join('\n\n')}\n`).toMatchFileSnapshot(join(ROOT, 'docs/surface.md'));
}, 120_000);
