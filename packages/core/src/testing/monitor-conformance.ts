import assert from 'node:assert/strict';
import type { RunResult, SchedulerEvent } from '../model/events.ts';
import type { Monitor, MonitorSource, SchedulerStatus } from '../ports/monitor.ts';
import { toError } from '../util/errors.ts';
import type { ConformanceCheck } from './check.ts';
import { sampleEvents } from './monitor-conformance-events.ts';

type Story = ReadonlyArray<readonly [SchedulerEvent, MonitorSource]>;

const TRACEPARENT = `00-${'1'.repeat(32)}-${'2'.repeat(16)}-01`;

/** The events of one scheduler, from its first job to its stop. */
function life(namespace: string, replica: string, leader?: boolean): Story {
  const status: SchedulerStatus = {
    state: 'running',
    ready: true,
    leader,
    active: 1,
    waiting: 2,
    clockOffset: -20,
  };
  const source: MonitorSource = {
    namespace,
    replica,
    status: () => status,
    *upcoming() {
      yield ['report', Date.UTC(2027, 0, 2)];
    },
    isPaused: () => leader === true,
    async health(jobs) {
      if (leader === false) throw new Error('the store is away');
      return jobs.map(() => ({
        lastSuccessAt: Date.UTC(2027, 0, 1),
        successDeadline: undefined,
        inLine: 3,
        damaged: leader,
      }));
    },
    timeCalls: (listener) => listener('locker', 'write', 0.25),
  };
  return sampleEvents().map((event) => [event, source]);
}

function together(...stories: Story[]): Story {
  return stories[0]?.flatMap((_, step) => stories.flatMap((story) => story.slice(step, step + 1))) ?? [];
}

/** Attempts with no parent, a sound one and a damaged one, that end with a result and without. */
async function trace(monitor: Monitor, run: RunResult, source: MonitorSource): Promise<void> {
  if (!monitor.wrapAttempt) return void monitor.traceContext?.();
  for (const parent of [
    undefined,
    { traceparent: TRACEPARENT, baggage: 'a=b' },
    { traceparent: '語', baggage: '%=;' },
  ]) {
    let entered = 0;
    const enter = (): void => {
      entered++;
      for (const value of Object.values(monitor.traceContext?.() ?? {})) assert.equal(typeof value, 'string');
    };
    const ended = Promise.resolve(parent ? run : undefined);
    const wrapped = monitor.wrapAttempt({ run, parent, ended }, enter, source);
    assert.equal(entered, 1, 'wrapAttempt must call enter once, before it returns');
    await wrapped;
  }
}

const STORIES: Readonly<Record<string, () => Story>> = {
  'accepts every event': () => life('shop', 'web-1'),
  'accepts a scheduler that stops, and starts again': () => {
    const story = life('shop', 'web-1', true);
    return [...story, ...story];
  },
  'accepts each event as its first, since it can be attached at any time': () =>
    sampleEvents().flatMap((_, step) => life(`shop-${step}`, 'web-1').slice(step)),
  'accepts events about a job that was removed, and from a scheduler that has stopped': () =>
    life('shop', 'web-1').toReversed(),
  'serves two namespaces at once': () => together(life('shop', 'web-1'), life('bank "語"', 'web-1', false)),
  'serves two schedulers of one namespace at once': () =>
    together(life('shop', 'web-1', true), life('shop', 'web-2', false)),
};

/**
 * What every `Monitor` must do: take any event from any number of schedulers, without throwing, and without
 * changing it for the next monitor. One that wraps attempts must enter each at once. `inspect` is called after each
 * event, to scrape or flush what a monitor computes on demand; it fails the check by throwing.
 *
 * @example
 * for (const { name, run } of monitorConformance(() => myMonitor())) it(name, run);
 */
export function monitorConformance<M extends Monitor>(
  create: () => M | Promise<M>,
  options: { readonly inspect?: (monitor: M) => unknown } = {},
): ConformanceCheck[] {
  return Object.entries(STORIES).map(([name, story]) => ({
    name,
    async run() {
      const monitor = await create();
      for (const [event, source] of story()) {
        const before = structuredClone(event);
        try {
          await monitor.onEvent(event, source);
          if (event.type === 'run.ended') await trace(monitor, event.run, source);
        } catch (thrown) {
          const cause = toError(thrown);
          const message = `the monitor threw on ${before.type}: ${cause.message}`;
          throw Object.assign(new assert.AssertionError({ message }), { cause });
        }
        assert.deepEqual(event, before, `the monitor changed a ${before.type} event`);
        await options.inspect?.(monitor);
      }
    },
  }));
}
