import type { VNode } from 'preact';
import { useCell } from '../../data/cell.ts';
import { type Live, live } from '../../data/live.ts';
import { href } from '../../data/route.ts';
import type { Status as Outcome, Overview, Problem } from '../../data/types.ts';
import { count, plural } from '../../text/format.ts';
import { type Look, PROBLEMS, STATUSES } from '../../text/statuses.ts';
import { Icon } from '../../ui/icon.tsx';
import { Empty, Skeleton } from '../../ui/states.tsx';
import { Status } from '../../ui/status.tsx';
import { Card, Tile } from '../../ui/surfaces.tsx';
import { Activity, useActivity } from '../timeline/activity.tsx';
import { Attention } from './attention.tsx';
import { isSkewed, Replicas } from './replicas.tsx';

/** The worst thing that is true. */
function verdict({ jobs, replicas, problems }: Overview, state: Live['state']): Look {
  const warn = (label: string): Look => ({ label, icon: 'warning', tone: 'warn' });
  const silent = replicas.filter((replica) => replica.state === 'silent').length;
  const skewed = replicas.filter(isSkewed).length;
  if (state !== 'live') return { label: 'Last known state', icon: 'history', tone: 'plain' };
  if (replicas.length === 0) return { label: 'No replica is running', icon: 'cross', tone: 'bad' };
  if (jobs.troubled > 0) {
    const label = `${plural(jobs.troubled, 'job needs', 'jobs need')} attention`;
    return problems.damaged + problems.failing + problems.lost > 0
      ? { label, icon: 'cross', tone: 'bad' }
      : warn(label);
  }
  if (silent > 0) return warn(`${plural(silent, 'replica is', 'replicas are')} silent`);
  if (skewed > 0) return warn(`${plural(skewed, 'clock is', 'clocks are')} off`);
  if (jobs.total === 0) return { label: 'Ready for jobs', icon: 'ring', tone: 'plain' };
  return { label: 'All jobs are healthy', icon: 'check', tone: 'good' };
}

export function OverviewView(): VNode {
  const { overview, state } = useCell(live);
  const activity = useActivity('5m');
  if (!overview) {
    return (
      <>
        <h1 class="heading">Overview</h1>
        <div class="card">
          {state === 'connecting' ? (
            <Skeleton />
          ) : (
            <Empty icon="pulse" title="Nothing is known of the fleet yet">
              Its jobs and replicas appear here as soon as they can be read.
            </Empty>
          )}
        </div>
      </>
    );
  }
  const { jobs, replicas, problems, totals } = overview;
  const { label, icon, tone } = verdict(overview, state);
  // Damage is too rare for a tile that says 0.
  const tiles = (Object.keys(PROBLEMS) as Problem[]).filter((it) => it !== 'damaged' || problems.damaged > 0);
  return (
    <>
      <div class="heading verdict" data-tone={tone}>
        <Icon name={icon} size={20} />
        <div>
          <h1>{label}</h1>
          <p class="muted dotted">
            <a href="#/jobs">
              {plural(jobs.total, 'job')} on {plural(replicas.length, 'replica')}
            </a>
            <a href="#/jobs?state=running">{count(jobs.running)} running</a>
            <a href="#/jobs?state=paused">{count(jobs.paused)} paused</a>
          </p>
        </div>
      </div>
      <dl class="card tiles problems">
        {tiles.map((problem) => (
          <Tile
            key={problem}
            label={<a href={href('jobs', undefined, { problem })}>{PROBLEMS[problem].label}</a>}
            tone={problems[problem] > 0 ? PROBLEMS[problem].tone : undefined}
            note={PROBLEMS[problem].meaning}
          >
            {count(problems[problem])}
          </Tile>
        ))}
      </dl>
      <div class="columns">
        <div class="stack">
          <Attention overview={overview} />
          <Card title="Last 5 minutes" aside={<a href="#/timeline">Open the timeline</a>}>
            <Activity activity={activity} />
          </Card>
        </div>
        <div class="stack">
          <Replicas overview={overview} state={state} />
          <Card title="All runs so far">
            <ul class="card-body tally">
              {(Object.keys(totals) as Outcome[]).map((status) => (
                <li key={status} class="row">
                  <Status look={STATUSES[status]} />
                  <span class={totals[status] > 0 ? 'figure push' : 'figure push muted'}>
                    {count(totals[status])}
                  </span>
                </li>
              ))}
            </ul>
          </Card>
        </div>
      </div>
    </>
  );
}
