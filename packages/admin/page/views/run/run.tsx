import type { VNode } from 'preact';
import { useRef } from 'preact/hooks';
import { useQuery } from '../../data/query.ts';
import { href } from '../../data/route.ts';
import type { RunDetail } from '../../data/types.ts';
import { duration, moment, percent, plural, SECOND } from '../../text/format.ts';
import { dueAt, explain, isOpen, mayHaveStarted, STATUSES } from '../../text/statuses.ts';
import { Empty, Notice, Pending } from '../../ui/states.tsx';
import { LookBadge } from '../../ui/status.tsx';
import { Card, Facts, Segments } from '../../ui/surfaces.tsx';
import { Elapsed, Time } from '../../ui/time.tsx';
import { CancelRun } from './cancel.tsx';
import { Log } from './log.tsx';

export function RunView({ id, attempt }: { id: string; attempt: number | undefined }): VNode {
  const job = id.replace(/@[^@]*$/, '');
  // No event tells of a new log line, so the run is polled until it is over.
  const over = useRef(false);
  const refresh = { job, every: over.current ? undefined : SECOND / 2 };
  const query = useQuery('run', { params: { id }, query: { attempt } }, refresh);
  const run = query.data;
  over.current = run ? !isOpen(run) : query.error !== undefined;
  return (
    <>
      <div class="heading titled">
        <div>
          <nav class="crumbs" aria-label="Breadcrumb">
            <a href="#/jobs">Jobs</a>
            <a class="clip" href={href('jobs', job)}>
              {job}
            </a>
          </nav>
          <div class="row wrap">
            <h1>{run ? `Run of ${moment(run.scheduledAt)}` : 'Run'}</h1>
            <span class="row" role="status">
              {run && <LookBadge look={STATUSES[run.status]} />}
            </span>
          </div>
        </div>
        <div class="row wrap">
          {run && (run.attempt > 1 || run.retried) && <Attempts run={run} />}
          <CancelRun run={run && isOpen(run) ? run : undefined} />
        </div>
      </div>
      {run ? (
        <div class="columns">
          <div class="stack">
            <Outcome run={run} />
            <Card title="Log" aside={run.log.length > 0 && plural(run.log.length, 'line')}>
              {run.log.length > 0 ? (
                <Log lines={run.log} />
              ) : (
                <Empty icon="list" title={isOpen(run) ? 'Nothing logged yet' : 'No log was kept'}>
                  What a task writes to <code>run.log</code> shows here as it happens.
                </Empty>
              )}
            </Card>
          </div>
          <Details run={run} />
        </div>
      ) : (
        <div class="card">
          <Pending query={query} what="this run" />
        </div>
      )}
    </>
  );
}

function Attempts({ run: { id, attempt, retried } }: { run: RunDetail }): VNode {
  const near = [attempt - 1, attempt, retried ? attempt + 1 : 0].filter((it) => it > 0);
  const segments = near.map((it) => ({
    label: `Attempt ${it}`,
    href: href('runs', id, { attempt: it }),
    current: it === attempt,
  }));
  return <Segments label="Attempts" segments={segments} />;
}

function Outcome({ run }: { run: RunDetail }): VNode | null {
  const { status, progress, error } = run;
  const { icon, tone } = STATUSES[status];
  if (status === 'running' && progress) {
    return (
      <label class="card card-body tally">
        <span class="row">
          <span class="clip">{progress.message ?? 'Progress'}</span>
          <span class="figure muted push">{percent(progress.fraction)}</span>
        </span>
        <progress value={progress.fraction} />
      </label>
    );
  }
  const text = explain(run);
  if (!text) return null;
  // A stack begins with the message, which is shown already.
  const frames = error?.stack?.slice(Math.max(0, error.stack.search(/^\s+at /m)));
  return (
    <Notice icon={icon} tone={tone}>
      <strong class="verbatim">{text}</strong>
      {frames && !run.reason && <pre class="verbatim muted frames">{frames.replace(/^ +/gm, '')}</pre>}
    </Notice>
  );
}

function Details({ run }: { run: RunDetail }): VNode {
  const { id, replica, jitter, through, startedAt, endedAt, attempt, fence, count } = run;
  const started = startedAt !== undefined;
  return (
    <Card title="Details">
      <Facts
        facts={[
          [mayHaveStarted(run) ? 'Replica' : 'Handled by', replica],
          ['Due', <Time key="due" at={dueAt(run)} />],
          ['Jitter', !!jitter && duration(jitter)],
          ['Through', through !== undefined && <Time at={through} />],
          ['Stands for', count !== undefined && plural(count, 'run')],
          ['Started', started ? <Time at={startedAt} /> : mayHaveStarted(run) && 'Not known'],
          ['Start delay', started && duration(startedAt - dueAt(run))],
          ['Ended', endedAt !== undefined && <Time at={endedAt} />],
          ['Duration', started && <Elapsed run={run} />],
          ['Attempt', attempt],
          ['Fence', fence > 0 && <code>{fence}</code>],
          ['Run id', <code key="id">{id}</code>],
        ]}
      />
    </Card>
  );
}
