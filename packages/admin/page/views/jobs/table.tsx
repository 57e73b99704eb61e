import type { VNode } from 'preact';
import { Strip } from '../../charts/strip.tsx';
import { here, href } from '../../data/route.ts';
import type { Job } from '../../data/types.ts';
import { capital, percent } from '../../text/format.ts';
import { lookOf, PAUSED } from '../../text/statuses.ts';
import { Status } from '../../ui/status.tsx';
import { followRow } from '../../ui/surfaces.tsx';
import { Ago, Coming, None } from '../../ui/time.tsx';
import type { Filter } from './filters.tsx';

const SHOWN_TAGS = 2;

export function scheduleOf({ schedule, problem }: Job): string {
  if (schedule !== undefined) return capital(schedule);
  return problem ? 'Unknown' : 'When triggered';
}

export function NextRun({ job: { next, paused, problems } }: { job: Job }): VNode {
  if (next[0] === undefined) return paused ? <span class="muted">{PAUSED.label}</span> : <None />;
  if (!problems.includes('overdue')) return <Coming at={next[0]} />;
  return (
    <span class="ink" data-tone="warn">
      <Ago at={next[0]} />
    </span>
  );
}

export function JobsTable({ jobs, filter }: { jobs: readonly Job[]; filter: Filter }): VNode {
  function sortable(sort: Filter['sort'], label: string, kind: string): VNode {
    const order = filter.sort === sort && (filter.order === 'asc' ? 'ascending' : 'descending');
    return (
      <th class={kind} aria-sort={order || undefined}>
        <a href={here({ sort, order: order === 'ascending' ? 'desc' : undefined, page: undefined })}>
          {label}
        </a>
      </th>
    );
  }
  return (
    <table aria-label="Jobs">
      <thead>
        <tr>
          {sortable('name', 'Job', '')}
          {sortable('problem', 'Status', 'w-m')}
          <th class="w-schedule from-desktop">Schedule</th>
          {sortable('next', 'Next run', 'w-s')}
          {sortable('last', 'Last run', 'w-s from-tablet')}
          <th class="w-l from-tablet">Recent</th>
          {sortable('successRate', 'Success', 'w-s end from-tablet')}
        </tr>
      </thead>
      <tbody>
        {jobs.map((job) => (
          <Row key={job.name} job={job} />
        ))}
      </tbody>
    </table>
  );
}

function Row({ job }: { job: Job }): VNode {
  const { name, tags, lastRun, successRate } = job;
  return (
    <tr class="linked" onClick={followRow}>
      <td>
        <div class="row">
          <a data-row class="clip" href={href('jobs', name)} title={job.description ?? name}>
            {name}
          </a>
          <span class="row job-tags from-tablet">
            {tags.slice(0, SHOWN_TAGS).map((tag) => (
              <a key={tag} class="tag" tabIndex={-1} href={here({ tag, page: undefined })}>
                {tag}
              </a>
            ))}
            {tags.length > SHOWN_TAGS && (
              <span class="muted small" title={tags.join(', ')}>
                +{tags.length - SHOWN_TAGS}
              </span>
            )}
          </span>
        </div>
      </td>
      <td>
        <Status look={lookOf(job)} />
      </td>
      <td class="muted from-desktop" title={scheduleOf(job)}>
        {scheduleOf(job)}
      </td>
      <td>
        <NextRun job={job} />
      </td>
      <td class="muted from-tablet">
        {lastRun ? <Ago at={lastRun.endedAt ?? lastRun.scheduledAt} /> : <None />}
      </td>
      <td class="from-tablet">
        <Strip recent={job.recent} />
      </td>
      <td class="figure end from-tablet">{successRate === undefined ? <None /> : percent(successRate)}</td>
    </tr>
  );
}
