import type { VNode } from 'preact';
import { Durations } from '../../charts/durations.tsx';
import { quantile } from '../../charts/scale.ts';
import { Strip } from '../../charts/strip.tsx';
import { useQuery } from '../../data/query.ts';
import { href, runHref } from '../../data/route.ts';
import type { Job, Problem, Run } from '../../data/types.ts';
import { duration, percent, plural } from '../../text/format.ts';
import { diagnose, elapsed, lookOf, mayHaveStarted, PAUSED, PROBLEMS } from '../../text/statuses.ts';
import { RunList } from '../../ui/run-list.tsx';
import { Empty, Notice, Pending } from '../../ui/states.tsx';
import { LookBadge } from '../../ui/status.tsx';
import { Card, Tile } from '../../ui/surfaces.tsx';
import { Ago, None, Time } from '../../ui/time.tsx';
import { NextRun } from '../jobs/table.tsx';
import { Actions } from './actions.tsx';
import { ComingRuns, Settings } from './details.tsx';

export function JobView({ name }: { name: string }): VNode {
  const query = useQuery('job', { params: { name } }, { job: name });
  const history = useQuery('jobRuns', { params: { name }, query: { limit: 200 } }, { job: name });
  const job = query.error?.status === 404 ? undefined : query.data;
  const runs = history.data?.runs ?? [];
  const started = runs.filter(({ startedAt }) => startedAt !== undefined);
  return (
    <>
      <div class="heading titled">
        <div>
          <nav class="crumbs" aria-label="Breadcrumb">
            <a href="#/jobs">Jobs</a>
          </nav>
          <div class="row wrap">
            <h1>{name}</h1>
            {job && <LookBadge look={lookOf(job)} />}
            {job?.paused && lookOf(job) !== PAUSED && <LookBadge look={PAUSED} />}
            {job?.tags.map((tag) => (
              <a key={tag} class="tag" href={href('jobs', undefined, { tag })}>
                {tag}
              </a>
            ))}
          </div>
          {job?.description && <p class="muted">{job.description}</p>}
        </div>
        {job && <Actions job={job} />}
      </div>
      {job ? (
        <>
          {job.problems.map((problem) => (
            <Diagnosis key={problem} job={job} problem={problem} />
          ))}
          <Figures job={job} runs={started} />
          <div class="columns">
            <div class="stack">
              {started.length > 0 && (
                <Card title="Duration">
                  <Durations runs={started} />
                </Card>
              )}
              {runs.length > 0 ? (
                <RunList title="History" runs={runs} oneJob />
              ) : (
                <Card title="History">
                  {history.data ? (
                    <Empty icon="history" title="No runs yet">
                      Each run shows here with its duration, error and log.
                    </Empty>
                  ) : (
                    <Pending query={history} what="the history" />
                  )}
                </Card>
              )}
            </div>
            <div class="stack">
              <ComingRuns job={job} />
              <Settings job={job} />
            </div>
          </div>
        </>
      ) : (
        <div class="card">
          <Pending query={query} what="this job" />
        </div>
      )}
    </>
  );
}

function Diagnosis({ job, problem }: { job: Job; problem: Problem }): VNode {
  const { icon, tone, label, meaning } = PROBLEMS[problem];
  const { text, run } = diagnose(job, problem);
  return (
    <Notice icon={icon} tone={tone}>
      <p class="row wrap tight">
        <strong>{run ? meaning : label}</strong>
        {run && (
          <>
            <span class="muted">
              <Ago at={run.endedAt ?? run.scheduledAt} />
              {mayHaveStarted(run) && run.replica && ` on ${run.replica}`}
            </span>
            <a class="push link" href={runHref(run)}>
              See the run
            </a>
          </>
        )}
      </p>
      <p class={run?.error && !run.reason ? 'mono clamp' : undefined}>{text}</p>
    </Notice>
  );
}

function Figures({ job, runs }: { job: Job; runs: readonly Run[] }): VNode {
  const { next, lastSuccessAt, successRate, counts, recent } = job;
  const times = runs.filter(({ status }) => status === 'success').map((run) => elapsed(run, 0) ?? 0);
  const [median, slow] = [quantile(times, 0.5), quantile(times, 0.95)];
  const total = Object.values(counts).reduce((sum, each) => sum + each, 0);
  return (
    <dl class="card tiles">
      <Tile label="Next run" note={next[0] !== undefined && <Time at={next[0]} />}>
        <NextRun job={job} />
      </Tile>
      <Tile label="Last success" note={lastSuccessAt !== undefined && <Time at={lastSuccessAt} />}>
        {lastSuccessAt === undefined ? <None /> : <Ago at={lastSuccessAt} />}
      </Tile>
      <Tile label="Success rate" note={<Strip recent={recent} />}>
        {successRate === undefined ? <None /> : percent(successRate)}
        {total > 0 && <small> {plural(total, 'run')}</small>}
      </Tile>
      <Tile label="Usual duration" note={slow !== undefined && `95% within ${duration(slow)}`}>
        {median === undefined ? <None /> : duration(median)}
      </Tile>
    </dl>
  );
}
