import type { VNode } from 'preact';
import { runHref } from '../data/route.ts';
import type { Run } from '../data/types.ts';
import { plural } from '../text/format.ts';
import { dueAt, explain, keyOf, STATUSES } from '../text/statuses.ts';
import { Badge, Status } from './status.tsx';
import { followRow } from './surfaces.tsx';
import { Ago, Elapsed, None, Time } from './time.tsx';

/** Rows are named by their job, or by their instant when `oneJob`. */
export function RunsTable({ runs, oneJob }: { runs: readonly Run[]; oneJob?: boolean }): VNode {
  return (
    <table>
      <thead>
        <tr>
          <th class={oneJob ? 'w-due' : 'w-job'}>{oneJob ? 'Due' : 'Job'}</th>
          <th class="w-m">Status</th>
          <th class="from-tablet">Detail</th>
          <th class="w-m from-desktop">Replica</th>
          {!oneJob && <th class="w-s end from-tablet">When</th>}
          <th class="w-s end">Took</th>
        </tr>
      </thead>
      <tbody>
        {runs.map((run) => (
          <tr key={keyOf(run)} class="linked" onClick={followRow}>
            <td>
              <a data-row href={runHref(run)}>
                {oneJob ? <Time at={run.scheduledAt} /> : run.job}
              </a>
            </td>
            <td>
              <Status look={STATUSES[run.status]} />
            </td>
            <td class="from-tablet">
              <div class="row">
                {run.attempt > 1 && <Badge>Attempt {run.attempt}</Badge>}
                {run.count !== undefined && <Badge>{plural(run.count, 'run')}</Badge>}
                <span class="clip muted" title={explain(run)}>
                  {explain(run)}
                </span>
              </div>
            </td>
            <td class="muted from-desktop" title={run.replica}>
              {run.replica ?? <None />}
            </td>
            {!oneJob && (
              <td class="muted end from-tablet">
                <Ago at={run.startedAt ?? run.endedAt ?? dueAt(run)} />
              </td>
            )}
            <td class="end">
              <Elapsed run={run} />
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
