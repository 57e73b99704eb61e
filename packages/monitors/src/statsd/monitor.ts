import { type Duration, type Monitor, type MonitorSource, SolocronError } from '@solocron/core';
import { OptionReader, toError } from '@solocron/core/internal';
import { DEFAULT_MAX_JOBS } from '../job-labels.ts';
import { Batch, tag } from './batch.ts';
import { pack, send } from './datagrams.ts';
import { FleetLines } from './fleet-lines.ts';

export interface StatsdMonitorOptions {
  /** The agent's name or address. Default `'127.0.0.1'`. */
  readonly host?: string | undefined;
  /** Default 8125. */
  readonly port?: number | undefined;
  /** Goes before each metric's name. Default `'solocron.'`. */
  readonly prefix?: string | undefined;
  /** For every metric, such as `{ env: 'prod' }`. */
  readonly tags?: Readonly<Record<string, string>> | undefined;
  /** How often gauges and what has gathered are sent. Default `'2s'`. */
  readonly interval?: Duration | undefined;
  /** How many jobs of a namespace get a `job_name` tag. Default 500. */
  readonly maxJobs?: number | undefined;
}

/** While look-ups hang, further batches are dropped. */
const MAX_SENDING = 100;
const MAX_INTERVAL_MS = 3_600_000;

function settingsOf(options: StatsdMonitorOptions) {
  const read = new OptionReader(
    options,
    ['host', 'port', 'prefix', 'tags', 'interval', 'maxJobs'],
    'statsdMonitor',
  );
  const matches = (pattern: RegExp) => (value: unknown) => typeof value === 'string' && pattern.test(value);
  const isPort = (value: unknown): boolean =>
    Number.isInteger(value) && Number(value) > 0 && Number(value) < 65_536;
  const isTags = (value: unknown): boolean =>
    value?.constructor === Object && Object.values(value).every((each) => typeof each === 'string');
  const tags = read.check('tags', isTags, 'an object of text, such as { env: "prod" }') ?? {};
  const interval = read.duration('interval') ?? 2000;
  if (interval > MAX_INTERVAL_MS) throw read.refuse('interval is too long, use up to "1h"');
  const isHost = matches(/^([\w.-]+|[\da-f.]*(:[\da-f.]*){2,7})$/i);
  return {
    host: read.check('host', isHost, 'a name or an address, with no scheme or port') ?? '127.0.0.1',
    port: read.check('port', isPort, 'a number from 1 to 65535') ?? 8125,
    prefix: read.check('prefix', matches(/^[\w.]*$/), 'letters, digits, "_" and "."') ?? 'solocron.',
    tags: Object.entries(tags).map(([name, value]) => tag(name, value)),
    maxJobs: read.count('maxJobs', 0) ?? DEFAULT_MAX_JOBS,
    interval,
  };
}

/**
 * Sends metrics with DogStatsD tags over UDP, in batches. It holds no socket open, and keeps no process alive.
 *
 * @example
 * const statsd = statsdMonitor({ host: process.env.DD_AGENT_HOST, tags: { env: 'prod' } });
 * const scheduler = createScheduler({ monitors: [statsd] });
 */
export function statsdMonitor(options: StatsdMonitorOptions = {}): Monitor {
  const { host, port, prefix, tags, interval, maxJobs } = settingsOf(options);
  const batch = new Batch(prefix);
  const fleets = new Map<string, FleetLines>();
  const running = new Map<MonitorSource, FleetLines>();
  let timer: NodeJS.Timeout | undefined;
  let sending = 0;
  let failure: Error | undefined;

  function flush(): void {
    const lines = batch.take();
    if (lines.length === 0 || sending >= MAX_SENDING) return;
    sending++;
    void send(pack(lines), host, port)
      .catch((thrown: unknown) => {
        const cause = toError(thrown);
        const text = `statsdMonitor: cannot send to ${host}:${port}: ${cause.message}`;
        failure = new SolocronError('BACKEND_UNAVAILABLE', text, { cause });
      })
      .then(() => sending--);
  }

  function tick(): void {
    for (const [source, fleet] of running) fleet.gauges(source);
    flush();
    timer = running.size > 0 ? timer?.refresh() : undefined;
  }

  return {
    onEvent(event, source) {
      let fleet = fleets.get(source.namespace);
      if (!fleet) {
        fleet = new FleetLines(batch, [...tags, tag('solocron_namespace', source.namespace)].join(), maxJobs);
        fleets.set(source.namespace, fleet);
      }
      fleet.record(event, source);
      if (event.type === 'scheduler.started') running.set(source, fleet);
      const stopped = event.type === 'scheduler.stopped' && running.delete(source);
      if (stopped) fleet.gauges(source);
      if (stopped || batch.full) flush();
      timer ??= setTimeout(tick, interval).unref();
      // The scheduler logs the first thing that a monitor throws, and a send has no other way to its log.
      const unreported = failure;
      failure = undefined;
      if (unreported) throw unreported;
    },
  };
}
