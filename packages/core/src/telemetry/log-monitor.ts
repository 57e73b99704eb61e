import type { Level, Logger } from 'pino';
import type { Backend, RunInfo, RunResult, RunStatus, SchedulerEvent, SpanIds } from '../model/events.ts';
import type { Monitor } from '../ports/monitor.ts';
import type { Clock } from '../time/clock.ts';
import { formatDuration } from '../time/duration.ts';
import { show } from '../util/errors.ts';

const LEVELS: Record<RunStatus, Level> = {
  success: 'debug',
  cancelled: 'warn',
  skipped: 'warn',
  missed: 'warn',
  failure: 'error',
  timeout: 'error',
  lost: 'error',
};
/** A backend that is away fails several calls a second. */
const REPEAT_MS = 30_000;

/** Writes events to the log. Above `debug`, it says nothing unless something is wrong. */
export function logMonitor(log: Logger, clock: Clock): Monitor {
  const complainedAt = new Map<Backend, number>();

  function failed({ backend, operation, error }: Extract<SchedulerEvent, { type: 'backend.failed' }>): void {
    const now = clock.monotonic();
    if (now - (complainedAt.get(backend) ?? -Infinity) < REPEAT_MS) return;
    complainedAt.set(backend, now);
    log.error({ backend, operation }, `${backend} failed, and will be tried again: ${error.message}`);
  }

  function ended(run: RunResult, level: Level, suffix: string): void {
    if (!log.isLevelEnabled(level)) return;
    const { status, reason, error, count, through, startedAt, endedAt } = run;
    const range = through === undefined ? {} : { count, through: new Date(through).toISOString() };
    const durationMs = startedAt === undefined ? undefined : endedAt - startedAt;
    const why = reason ?? error?.message;
    const text = `${count === 1 ? 'run' : `${count} runs`} ${VERBS[status]}${why ? ` (${why})` : ''}${suffix}`;
    log[level]({ ...fieldsOf(run), status, reason, durationMs, ...range, err: error }, text);
  }

  return {
    onEvent(event) {
      switch (event.type) {
        case 'run.started':
          return log.isLevelEnabled('debug') ? log.debug(fieldsOf(event.run), 'run started') : undefined;
        case 'run.slow':
          return log.warn(fieldsOf(event.run), 'run is slow');
        case 'run.ended':
          return ended(event.run, isWished(event.run) ? 'debug' : LEVELS[event.run.status], '');
        case 'run.retrying':
          return ended(event.run, 'warn', ', and will be tried again');
        case 'job.paused':
        case 'job.resumed':
          return log.debug({ job: event.job }, event.type.replace('.', ' '));
        case 'schedule.failed':
          return log.error(
            { job: event.job, err: event.error },
            'the job will not be due again on this replica',
          );
        case 'job.damaged':
          return log.error({ job: event.job, err: event.error.cause }, event.error.message);
        case 'loop.blocked':
          return log.warn({ ms: event.ms, jobs: event.jobs.slice(0, NAMED_JOBS) }, blockedText(event));
        case 'leader.changed':
          return log.debug({ term: event.term }, event.leader ? 'became the leader' : 'stepped down');
        case 'lease.lost':
          return log.warn(
            { runs: event.runs },
            event.runs === 0
              ? "this replica's lease ran out: it starts no run until that is renewed, and those that it has go on for their own lease"
              : `the lease ran out, and ${event.runs} runs were aborted`,
          );
        case 'data.lost':
          return log.error(
            'the locker has lost data: runs in doubt are reported as missed, and jobs go on from now',
          );
        case 'clock.skewed':
          return log.warn(
            { offset: event.offset },
            `this host's clock is ${formatDuration(Math.abs(event.offset))} ${event.offset > 0 ? 'ahead of' : 'behind'} ` +
              "the fleet's; runs follow the fleet's",
          );
        case 'backend.failed':
          return failed(event);
        case 'backend.recovered':
          return complainedAt.delete(event.backend) ? log.warn(`${event.backend} answers again`) : undefined;
      }
    },
  };
}

const NAMED_JOBS = 10;

function blockedText({ ms, jobs }: Extract<SchedulerEvent, { type: 'loop.blocked' }>): string {
  const names =
    jobs.slice(0, NAMED_JOBS).map(show).join(', ') + (jobs.length > NAMED_JOBS ? ' and others' : '');
  const whose = jobs.length === 1 ? `job ${names}` : `one of the jobs ${names}`;
  const advice = 'this replica took no new runs meanwhile, move long computations to a worker thread';
  return `the event loop was blocked for ${formatDuration(ms)} during a run of ${whose}: ${advice}`;
}

const VERBS: Record<RunStatus, string> = {
  success: 'succeeded',
  failure: 'failed',
  timeout: 'timed out',
  cancelled: 'cancelled',
  lost: 'lost',
  skipped: 'skipped',
  missed: 'missed',
};

/** The program itself chose not to run it. */
function isWished({ status, reason }: RunResult): boolean {
  return status === 'skipped' && (reason === 'vetoed' || reason === 'replaced');
}

function fieldsOf({ job, id, attempt, scheduledAt, span }: RunInfo): object {
  return { job, runId: id, attempt, scheduledAt: new Date(scheduledAt).toISOString(), ...traceFields(span) };
}

/** Under the names that OpenTelemetry gives them in logs. */
export function traceFields(span: SpanIds | undefined): object | undefined {
  return span && { trace_id: span.traceId, span_id: span.spanId };
}
