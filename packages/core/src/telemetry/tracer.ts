// A monitor never holds the user's code, so it cannot fail it, delay it or call it twice. Its `enter` only takes a
// snapshot of the async context. The scheduler calls the user's code in that snapshot, and does its own work outside:
// a timer set from within a span would put every later heartbeat in that span's trace.
import { AsyncResource } from 'node:async_hooks';
import type { RunInfo, RunResult, SpanIds } from '../model/events.ts';
import type { Monitor, MonitorSource, TraceContext } from '../ports/monitor.ts';
import type { Emitter } from './emitter.ts';

/** Up to 100 waiting runs keep theirs in the job's record, which every claim writes. */
const MAX_STORED_LENGTH = 1024;

/** The context that the monitors have made for one attempt. */
export interface Scope {
  readonly span: SpanIds | undefined;
  run<T>(code: () => T): T;
  end(result: RunResult | undefined): void;
}

/** Calls the monitors' optional methods. A scheduler has one only if a monitor has either of them. */
export class Tracer {
  readonly #monitors: readonly Monitor[];
  readonly #source: MonitorSource;
  readonly #emitter: Emitter;
  readonly #outside = new AsyncResource('Solocron');

  constructor(monitors: readonly Monitor[], source: MonitorSource, emitter: Emitter) {
    this.#monitors = monitors;
    this.#source = source;
    this.#emitter = emitter;
  }

  static of(monitors: readonly Monitor[], source: MonitorSource, emitter: Emitter): Tracer | undefined {
    const tracing = monitors.filter((monitor) => monitor.wrapAttempt || monitor.traceContext);
    return tracing.length > 0 ? new Tracer(tracing, source, emitter) : undefined;
  }

  open(run: RunInfo, parent: TraceContext | undefined): Scope {
    let end: Scope['end'] = () => {};
    const ended = new Promise<RunResult | undefined>((resolve) => {
      end = resolve;
    });
    let inside = this.#outside;
    let span: SpanIds | undefined;
    for (const monitor of this.#monitors) {
      const enter = (ids?: SpanIds): void => {
        inside = new AsyncResource('SolocronAttempt');
        span = ids ?? span;
      };
      const wrap = (): unknown => monitor.wrapAttempt?.({ run, parent, ended }, enter, this.#source);
      inside.runInAsyncScope(() => this.#emitter.guard(monitor, 'wrapAttempt', wrap));
    }
    // A monitor that enters late changes nothing.
    const scope = inside;
    return { span, run: (code) => scope.runInAsyncScope(code), end };
  }

  /** The trace context of whoever calls this. */
  current(): TraceContext {
    const all: Record<string, string> = {};
    for (const monitor of this.#monitors) {
      this.#emitter.guard(monitor, 'traceContext', () => {
        const context = monitor.traceContext?.();
        for (const [name, value] of Object.entries(context ?? {})) {
          if (typeof value === 'string') all[name] = value;
        }
        return context;
      });
    }
    return all;
  }

  /** Calls `request` outside the caller's trace, with as much of that trace's context as a record may keep. */
  handOver<T>(request: (trace: TraceContext | undefined) => T): T {
    const entries = Object.entries(this.current()).sort(([, a], [, b]) => a.length - b.length);
    let room = MAX_STORED_LENGTH;
    const kept = entries.filter(([name, value]) => {
      room -= name.length + value.length;
      return room >= 0;
    });
    return this.#outside.runInAsyncScope(
      request,
      undefined,
      kept.length > 0 ? Object.fromEntries(kept) : undefined,
    );
  }
}
