export { otelMonitor } from './otel/monitor.ts';
export {
  type PrometheusMonitor,
  type PrometheusMonitorOptions,
  prometheusMonitor,
} from './prometheus/monitor.ts';
export { type StatsdMonitorOptions, statsdMonitor } from './statsd/monitor.ts';
