import type { VNode } from 'preact';
import { Strip } from '../../charts/strip.tsx';
import { href, runHref } from '../../data/route.ts';
import type { Job, Overview } from '../../data/types.ts';
import { count } from '../../text/format.ts';
import { diagnose, PAUSED, PROBLEMS } from '../../text/statuses.ts';
import { Empty } from '../../ui/states.tsx';
import { LookBadge } from '../../ui/status.tsx';
import { Card, followRow } from '../../ui/surfaces.tsx';
import { Ago, Coming } from '../../ui/time.tsx';
import { Repair } from '../job/repair.tsx';
import { NoJobs } from '../jobs/no-jobs.tsx';

const SHOWN = 8;

export function Attention({ overview: { jobs, troubled } }: { overview: Overview }): VNode {
  const all = jobs.troubled > SHOWN && <a href="#/jobs?problem=any">See all {count(jobs.troubled)}</a>;
  return (
    <Card title="Needs attention" aside={all}>
      {jobs.total === 0 && <NoJobs />}
      {jobs.total > 0 && troubled.length === 0 && (
        <Empty icon="check" tone="good" title="Nothing is wrong">
          A job shows here when it fails, is late, or has no replica to run on.
        </Empty>
      )}
      <ul class="lines">
        {troubled.slice(0, SHOWN).map((job) => (
          <Trouble key={job.name} job={job} />
        ))}
      </ul>
    </Card>
  );
}

function Trouble({ job }: { job: Job }): VNode {
  const { text, run } = diagnose(job, job.problems[0] ?? 'failing');
  const at = run ? (run.endedAt ?? run.scheduledAt) : job.next[0];
  return (
    // biome-ignore lint/a11y/useKeyWithClickEvents: the link in it takes the keyboard
    <li class="trouble linked" onClick={followRow}>
      <div class="row">
        <a data-row class="clip" href={href('jobs', job.name)}>
          {job.name}
        </a>
        {job.problems.map((problem) => (
          <LookBadge key={problem} look={PROBLEMS[problem]} />
        ))}
        {job.paused && <LookBadge look={PAUSED} />}
      </div>
      <Strip recent={job.recent} />
      <p class={run?.error && !run.reason ? 'clip muted mono' : 'clip muted'} title={text}>
        {run ? <a href={runHref(run)}>{text}</a> : text}
      </p>
      {job.problem ? (
        <div class="push">
          <Repair job={job} />
        </div>
      ) : (
        <p class="muted end">
          {!run && at !== undefined && 'due '}
          {at !== undefined && (run ? <Ago at={at} /> : <Coming at={at} />)}
        </p>
      )}
    </li>
  );
}
