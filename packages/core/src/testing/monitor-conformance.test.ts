import { pino } from 'pino';
import { describe, expect, it } from 'vitest';
import { logMonitor } from '../telemetry/log-monitor.ts';
import { fakeClock } from './fake-clock.ts';
import { monitorConformance } from './monitor-conformance.ts';

describe('the log monitor', () => {
  const log = pino(
    { level: 'debug' },
    { write: (line) => expect(JSON.parse(line).msg).not.toMatch(/undefined|NaN/) },
  );
  for (const { name, run } of monitorConformance(() => logMonitor(log, fakeClock()))) it(name, run);
});

const once = (seen, key) => {
  if (seen.has(key)) throw new Error('registered already');
  seen.set(key, {});
};

it.each([
  ['takes every run to have started', 'every event', ({ run }) => run?.startedAt.toFixed()],
  ['rejects', 'every event', async ({ run }) => run?.error.message],
  ['changes an event', 'every event', ({ run }) => delete run?.error],
  [
    'cannot restart',
    'starts again',
    ({ type }, source, seen) => type === 'scheduler.started' && once(seen, source),
  ],
  [
    'serves one replica',
    'one namespace',
    ({ type }, source, seen) => type === 'job.added' && once(seen, source.namespace),
  ],
  [
    'must see a job added',
    'as its first',
    ({ type, run }, { namespace }, seen) =>
      type === 'job.added' ? once(seen, namespace) : run && seen.get(namespace).runs,
  ],
])('fails a monitor that %s', async (_, name, onEvent) => {
  const seen = new Map();
  const checks = monitorConformance(() => ({ onEvent: (event, source) => onEvent(event, source, seen) }));
  const check = checks.find((each) => each.name.includes(name));
  await expect(check.run()).rejects.toMatchObject({ code: 'ERR_ASSERTION' });
});
