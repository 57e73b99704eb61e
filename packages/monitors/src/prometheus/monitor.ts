// prom-client hashes a series' labels on every observation, which costs more than the rest of a run.
// So events only add to plain numbers (tally.ts), and series are made from those at a scrape (*-metrics.ts).
import { type Monitor, SolocronError } from '@solocron/core';
import { OptionReader, show } from '@solocron/core/internal';
import { Gauge, Registry, type RegistryContentType } from 'prom-client';
import { DEFAULT_MAX_JOBS } from '../job-labels.ts';
import type { Labels, MetricDefinition } from './definition.ts';
import { JOB_METRICS } from './job-metrics.ts';
import { REPLICA_METRICS } from './replica-metrics.ts';
import { Tally } from './tally.ts';

export interface PrometheusMonitorOptions {
  /** Where to register the metrics. Default: a new registry, never prom-client's global one. */
  readonly registry?: Registry<RegistryContentType>;
  /** How many jobs of a namespace get series of their own. The rest count under an empty `job_name`. Default 500. */
  readonly maxJobs?: number | undefined;
}

export interface PrometheusMonitor extends Monitor {
  /** Serve `await registry.metrics()` with the type `registry.contentType`. */
  readonly registry: Registry<RegistryContentType>;
}

const METRICS: readonly MetricDefinition[] = [...JOB_METRICS, ...REPLICA_METRICS];

type Tallies = Map<string, Tally>;
type Scraped = Awaited<ReturnType<Gauge['get']>>;

/** A metric of any type that is read from tallies. It extends Gauge only to be accepted by a registry. */
class TalliedMetric extends Gauge {
  readonly tallies: Tallies;
  readonly #definition: MetricDefinition;

  constructor(definition: MetricDefinition, tallies: Tallies) {
    super({ name: definition.name, help: definition.help, registers: [] });
    Object.assign(this, { type: definition.type });
    this.tallies = tallies;
    this.#definition = definition;
  }

  override async get(): Promise<Scraped> {
    const { name, read, needsHealth } = this.#definition;
    if (needsHealth) await Promise.all(Array.from(this.tallies.values(), (tally) => tally.refresh()));
    const values: Array<{ value: number; labels: Labels; metricName?: string }> = [];
    for (const [namespace, tally] of this.tallies) {
      read(tally, (value, own, suffix) => {
        // Not `namespace`: in Kubernetes, Prometheus gives that label to the pod's.
        const labels = { solocron_namespace: namespace, ...own };
        values.push(suffix ? { value, labels, metricName: name + suffix } : { value, labels });
      });
    }
    return { ...(await super.get()), values };
  }
}

/** The tallies behind the registry's Solocron metrics, which the first monitor registers. */
function talliesIn(registry: Registry<RegistryContentType>): Tallies {
  const registered = METRICS.flatMap(({ name }) => {
    const metric = registry.getSingleMetric(name);
    if (metric === undefined) return [];
    if (metric instanceof TalliedMetric) return [metric];
    throw new SolocronError(
      'INVALID_OPTION',
      `prometheusMonitor: the registry has another metric named ${show(name)}, rename it or use another registry`,
    );
  });
  if (registered[0]) return registered[0].tallies;
  const tallies: Tallies = new Map();
  for (const definition of METRICS) registry.registerMetric(new TalliedMetric(definition, tallies));
  return tallies;
}

/**
 * Prometheus metrics for any number of schedulers, told apart by the label `solocron_namespace`.
 *
 * @example
 * const metrics = prometheusMonitor(); // or prometheusMonitor({ registry })
 * const scheduler = createScheduler({ monitors: [metrics] });
 * app.get('/metrics', async (_request, response) => {
 *   response.type(metrics.registry.contentType).send(await metrics.registry.metrics());
 * });
 */
export function prometheusMonitor(options: PrometheusMonitorOptions = {}): PrometheusMonitor {
  if (options instanceof Object && 'registerMetric' in options) {
    throw new SolocronError('INVALID_OPTION', 'prometheusMonitor: pass the registry as { registry }');
  }
  const read = new OptionReader(options, ['registry', 'maxJobs'], 'prometheusMonitor');
  const maxJobs = read.count('maxJobs', 0) ?? DEFAULT_MAX_JOBS;
  const { registry = new Registry<RegistryContentType>() } = options;
  if (typeof registry?.registerMetric !== 'function') {
    throw new SolocronError(
      'INVALID_OPTION',
      `prometheusMonitor: registry ${show(registry)} is not a Registry of prom-client`,
    );
  }
  const tallies = talliesIn(registry);
  return {
    registry,
    onEvent(event, source) {
      let tally = tallies.get(source.namespace);
      if (!tally) {
        tally = new Tally(maxJobs);
        tallies.set(source.namespace, tally);
      }
      tally.record(event, source);
    },
  };
}
