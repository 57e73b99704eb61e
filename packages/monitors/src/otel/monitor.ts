import {
  defaultTextMapGetter,
  defaultTextMapSetter,
  isSpanContextValid,
  ROOT_CONTEXT,
  type Span,
  SpanKind,
  SpanStatusCode,
  trace,
} from '@opentelemetry/api';
import type { Monitor, RunResult } from '@solocron/core';
import manifest from '../../package.json' with { type: 'json' };
import { registeredSdk } from './sdk.ts';

const FAILURES: ReadonlyArray<RunResult['status']> = ['failure', 'timeout', 'lost'];

function describe(span: Span, { status, reason, error }: RunResult): void {
  span.setAttributes({ 'solocron.run.status': status, ...(reason && { 'solocron.run.reason': reason }) });
  if (!FAILURES.includes(status)) return;
  span.setAttribute('error.type', error?.name ?? status);
  span.setStatus({ code: SpanStatusCode.ERROR, message: error?.message ?? reason });
  if (error) span.recordException(error);
}

/**
 * A span for each attempt, which is the active one in its task, hooks and middleware. It uses the SDK that your
 * program registers, before or after this call, and does nothing without one.
 *
 * @example
 * const scheduler = createScheduler({ monitors: [otelMonitor()] });
 */
export function otelMonitor(): Monitor {
  return {
    onEvent() {},

    async wrapAttempt({ run, parent, ended }, enter, { namespace }) {
      const sdk = registeredSdk();
      if (!sdk.trace) return enter();
      // From the root: whatever was active when the scheduler was made is no parent of next week's runs.
      const cause =
        (parent && sdk.propagation?.extract(ROOT_CONTEXT, parent, defaultTextMapGetter)) ?? ROOT_CONTEXT;
      const attributes = {
        'solocron.namespace': namespace,
        'solocron.replica': run.replica,
        'solocron.job.name': run.job,
        'solocron.run.id': run.id,
        'solocron.run.attempt': run.attempt,
        'solocron.run.scheduled_at': new Date(run.scheduledAt).toISOString(),
        ...(run.jitter && { 'solocron.run.jitter_ms': run.jitter }),
      };
      const kind = parent ? SpanKind.CONSUMER : SpanKind.INTERNAL;
      const span = sdk.trace
        .getTracer('solocron', manifest.version)
        .startSpan(run.job, { kind, attributes }, cause);
      const own = span.spanContext();
      const ids = isSpanContextValid(own) ? { traceId: own.traceId, spanId: own.spanId } : undefined;
      if (sdk.context) sdk.context.with(trace.setSpan(cause, span), enter, undefined, ids);
      else enter(ids);
      const result = await ended;
      if (result) describe(span, result);
      span.end();
    },

    traceContext() {
      const { context, propagation } = registeredSdk();
      const headers = {};
      if (context) propagation?.inject(context.active(), headers, defaultTextMapSetter);
      return headers;
    },
  };
}
